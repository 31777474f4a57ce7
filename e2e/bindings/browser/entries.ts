import { expect, test } from 'vitest'
import type { ControlSpec } from '../adapters/adapter.ts'
import type { Driver } from './driver.ts'

const typed = (type: string) => ({ attributes: { type } })
const TEXTAREA = { tag: 'textarea' }

/** Which edits of a control merge, which replace, and what it shows meanwhile. */
export function entries(driver: () => Driver) {
  /** Mounts one control, `a`. Its `log` has each splice as `[index, removed, inserted]`, and each set as its value. */
  async function open(a: unknown, spec: Partial<ControlSpec> = {}, merge?: string) {
    const { page, mount, control } = driver()
    await mount({ a }, [{ path: 'a', ...spec }], merge ? { a: { merge } } : {})
    const handle = await page.evaluateHandle(() => {
      const log: unknown[] = []
      stage.form.on('commit', ({ changes, origin }) => {
        for (const it of origin === 'local' ? changes : []) {
          if (it.type === 'splice') log.push([it.index, it.removed, it.inserted])
          if (it.type === 'set') log.push(it.next)
        }
      })
      return log
    })
    await control('a').focus()
    return {
      ...driver(),
      log: () => handle.jsonValue(),
      shown: () => control('a').inputValue(),
      peerSets: (value: unknown) =>
        page.evaluate((next) => stage.asPeer((form) => form.set('a', next)), value),
      peerTypes: (text: string) =>
        page.evaluate((next) => stage.asPeer((form) => form.editText('a', next)), text),
    }
  }

  test.each([
    ['text', typed('text'), undefined, [1, '', '2']],
    ['search', typed('search'), undefined, [1, '', '2']],
    ['textarea', TEXTAREA, undefined, [1, '', '2']],
    ['email', typed('email'), undefined, '12'],
    ['tel', typed('tel'), undefined, '12'],
    ['url', typed('url'), undefined, '12'],
    ['number', typed('number'), undefined, '12'],
    ['inputmode=decimal', { attributes: { inputMode: 'decimal' } }, undefined, '12'],
    ['tel', typed('tel'), 'text', [1, '', '2']],
    ['textarea', TEXTAREA, 'replace', '12'],
  ])('a key in %s, %j, with merge %s, writes %j', async (_, spec, merge, change) => {
    const { keyboard, log } = await open('1', spec, merge)
    await keyboard.press('End')
    await keyboard.type('2')
    expect(await log()).toEqual([change])
  })

  test('a control with a formatter replaces', async () => {
    const { page, select, keyboard, focused, values } = driver()
    await page.evaluate(() => stage.mount({ a: 'X' }, [{ path: 'a', format: (it) => `${it}` }]))
    await select('a', 1)
    await keyboard.type('1')
    await page.evaluate(() => stage.asPeer((form) => form.editText('a', 'YX1')))
    await keyboard.type('2')
    expect([await focused(), await values()]).toEqual(['a: X12|', { a: 'X12' }])
  })

  test.each([
    ['an empty input', '', {}, undefined, ['J', 'Jo']],
    ['a whole input', 'Jim', {}, undefined, ['J', 'Jo']],
    ['an input’s only letter', 'J', {}, undefined, ['Jo']],
    ['a whole textarea', 'Jim', TEXTAREA, undefined, ['J', 'Jo']],
    [
      'an empty textarea',
      '',
      TEXTAREA,
      undefined,
      [
        [0, '', 'J'],
        [1, '', 'o'],
      ],
    ],
    [
      'a whole input that is declared text',
      'Jim',
      {},
      'text',
      [
        [0, 'Jim', 'J'],
        [1, '', 'o'],
      ],
    ],
  ])('typing over %s', async (_, value, spec, merge, changes) => {
    const { keyboard, log } = await open(value, spec, merge)
    await keyboard.press('ControlOrMeta+a')
    await keyboard.type('Jo')
    expect(await log()).toEqual(changes)
  })

  test('a peer’s value waits until I leave, and my next key puts mine back whole', async () => {
    const { keyboard, peerSets, shown, values } = await open(null, typed('number'))
    await keyboard.type('1')
    await peerSets(2)
    await keyboard.type('5')
    expect(await values()).toEqual({ a: 15 })
    await peerSets(20)
    expect(await shown()).toBe('15')
    await keyboard.press('Tab')
    expect([await shown(), await values()]).toEqual(['20', { a: 20 }])
  })

  test('leaving half a number does not wipe the peer’s that was waiting', async () => {
    const { keyboard, peerSets, shown, values, errors } = await open(null, typed('number'))
    await keyboard.type('1e')
    await peerSets(20)
    await keyboard.press('Tab')
    expect([await shown(), await values(), await errors()]).toEqual(['20', { a: 20 }, []])
  })

  test('a pause ends an entry, and what stands is selected so that nothing is typed onto it', async () => {
    const { keyboard, peerSets, focused } = await open('')
    await keyboard.type('Jo')
    await peerSets('Brown')
    await expect.poll(focused).toBe('a: [Brown]')
  })

  test('a new line ends an entry in a textarea', async () => {
    const { keyboard, log } = await open('old', TEXTAREA)
    await keyboard.press('ControlOrMeta+a')
    await keyboard.type('a\nb')
    expect(await log()).toEqual(['a', [1, '', '\n'], [2, '', 'b']])
  })

  test('a peer who edits my entry ends it, and we write together', async () => {
    const { keyboard, peerTypes, focused, log } = await open('')
    await keyboard.type('J')
    await peerTypes('Dr J')
    await keyboard.type('o')
    expect([await focused(), await log()]).toEqual(['a: Dr Jo|', ['J', [4, '', 'o']]])
  })

  test.each([
    ['', 'text'],
    ['Smith', 'text'],
    ['Smith', 'email'],
  ])(
    'a peer’s value that arrives just before my first key over %j in %s is not typed onto',
    async (value, type) => {
      const { keyboard, peerSets, values } = await open(value, typed(type))
      await keyboard.press('ControlOrMeta+a')
      await peerSets('Smiths')
      await peerSets('Smithson')
      await keyboard.type('Jo')
      expect(await values()).toEqual({ a: 'Jo' })
    },
  )

  test.each([
    ['set', 'Brown', () => stage.form.set('a', 'ours'), 'ours'],
    ['reset', 'Brown', () => stage.form.reset(), ''],
    ['reset to the value that is waiting', '', () => stage.form.reset(), ''],
  ])('the app’s own %s shows at once', async (_, waiting, write, expected) => {
    const { page, keyboard, peerSets, shown } = await open('')
    await keyboard.type('Jo')
    await peerSets(waiting)
    expect(await shown()).toBe('Jo')
    await page.evaluate(write)
    expect(await shown()).toBe(expected)
  })

  test('a composition in an empty input replaces what a peer entered meanwhile', async () => {
    const { compose, commit, peerSets, values } = await open('')
    await compose('に')
    await peerSets('Brown')
    await commit('日本')
    expect(await values()).toEqual({ a: '日本' })
  })

  test('a paste replaces the selection, however alike the two are', async () => {
    const { paste, log } = await open('call 555-1234 now')
    await paste('a', '555-9834', [5, 13])
    expect(await log()).toEqual([[5, '555-1234', '555-9834']])
  })

  test('so does a composition', async () => {
    const { select, compose, commit, log } = await open('a日本b')
    await select('a', 1, 3)
    await compose('に')
    await commit('日光')
    expect(await log()).toEqual([[1, '日本', '日光']])
  })

  test('a correction replaces its word, though the caret is elsewhere', async () => {
    const { control, select, log } = await open('in teh end')
    await select('a', 10)
    // No browser lets a script choose a spelling suggestion, so these are the events of one.
    await control('a').evaluate((element: HTMLInputElement) => {
      const init = { inputType: 'insertReplacementText', data: 'the', bubbles: true }
      element.dispatchEvent(new InputEvent('beforeinput', init))
      element.setRangeText('the', 3, 6)
      element.dispatchEvent(new InputEvent('input', init))
    })
    expect(await log()).toEqual([[3, 'teh', 'the']])
  })

  test('dragging a word takes it out and puts it in, and touches nothing between', async () => {
    const { page, control, select, log } = await open('aaaaaa-bb-cc')
    await select('a', 0, 6)
    const { x, y, width, height } = (await control('a').boundingBox())!
    await page.mouse.move(x + 15, y + height / 2)
    await page.mouse.down()
    await page.mouse.move(x + width - 10, y + height / 2, { steps: 5 })
    await page.mouse.up()
    await expect.poll(log).toEqual([
      [0, 'aaaaaa', ''],
      [6, '', 'aaaaaa'],
    ])
  })

  test.each([
    ['a textarea', TEXTAREA, 'a\r\nb\r\n\r\nc', ['ControlOrMeta+End', 'x'], 'a\r\nb\r\n\r\ncx'],
    ['a textarea', TEXTAREA, 'a\r\nb\r\nc', ['ControlOrMeta+End', 'Home', 'Backspace'], 'a\r\nbc'],
    ['a textarea', TEXTAREA, 'a\rb', ['ControlOrMeta+End', 'Home', 'Enter', 'x'], 'a\r\n\nxb'],
    ['an input', {}, 'a\r\nb\nc', ['End', 'Backspace', 'x'], 'a\r\nbx\n'],
    ['a url input', typed('url'), ' ab ', ['Home', 'x', 'End', 'y'], ' xaby '],
    ['an email input', typed('email'), ' ab ', ['Home', 'x', 'End', 'y'], ' xaby '],
  ])('%s, %j, given %j, changes only what %j did', async (_, spec, value, keys, expected) => {
    const { keyboard, values } = await open(value, spec, 'text')
    for (const key of keys) await keyboard.press(key)
    expect(await values()).toEqual({ a: expected })
  })

  test('a selection and a composition keep their place among line ends that are not shown', async () => {
    const { select, peerTypes, focused, compose, commit, values } = await open(
      'a\r\nb\r\ncd',
      TEXTAREA,
    )
    await select('a', 4, 5)
    await peerTypes('a\r\nb\r\n\r\ncd')
    expect(await focused()).toBe('a: a\nb\n\n[c]d')
    await compose('に')
    await peerTypes('\r\na\r\nb\r\n\r\ncd')
    await commit('日')
    expect(await focused()).toBe('a: \na\nb\n\n日|d')
    expect(await values()).toEqual({ a: '\r\na\r\nb\r\n\r\n日d' })
  })
}
