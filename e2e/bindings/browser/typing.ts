import { expect, test } from 'vitest'
import type { Driver } from './driver.ts'

export function typing(driver: () => Driver) {
  async function openRows() {
    const { mount, page } = driver()
    const rows = [{ a: 'one' }, { a: 'two' }, { a: 'three' }]
    await mount({ rows }, [{ list: 'rows', row: [{ path: 'a' }] }])
    const shown = () => page.$$eval('input', (inputs) => inputs.map((input) => input.value).join())
    return { ...driver(), shown }
  }

  test('the caret keeps its place under a formatter', async () => {
    const { page, keyboard, select, focused, values } = driver()
    await page.evaluate(() => {
      const parse = (text: string) => text.replace(/\D/g, '')
      const format = (digits: unknown) => `${digits}`.replace(/\d{4}(?=\d)/g, '$& ')
      stage.mount({ card: '12345678' }, [{ path: 'card', parse, format }])
    })
    await select('card', 3)
    for (const [key, expected] of [
      ['0', '1230| 4567 8'],
      ['9', '1230 9|456 78'],
      ['x', '1230 9|456 78'],
      ['Backspace', '1230 |4567 8'],
      ['Backspace', '1230| 4567 8'],
      ['Backspace', '123|4 5678'],
    ] as const) {
      await keyboard.press(key)
      expect(await focused()).toBe(`card: ${expected}`)
    }
    expect(await values()).toEqual({ card: '12345678' })
  })

  test('a peer’s edit leaves the selection, its direction and the scroll position', async () => {
    const { page, mount, control, keyboard, select, focused } = driver()
    const rest = '\nmore'.repeat(50)
    await mount({ a: `hello world${rest}` }, [{ path: 'a', tag: 'textarea' }])
    await select('a', 8)
    await keyboard.press('Shift+ArrowLeft')
    await control('a').evaluate((element) => (element.scrollTop = 100))
    await page.evaluate(() => stage.asPeer((form) => form.editText('a', `oh ${form.get('a')}`)))
    expect(await control('a').evaluate((element) => element.scrollTop)).toBe(100)
    await keyboard.press('Shift+ArrowLeft')
    expect(await focused()).toBe(`a: oh hello [wo]rld${rest}`)
  })

  test('a composition survives a peer’s edits, and both texts are there afterwards', async () => {
    const { page, mount, select, compose, commit, focused, values } = driver()
    await mount({ a: 'a-b' }, [{ path: 'a' }])
    await select('a', 1, 2)
    await compose('に')
    await page.evaluate(() => stage.asPeer((form) => form.editText('a', '<a-b')))
    await compose('にほん')
    await page.evaluate(() => stage.asPeer((form) => form.editText('a', '<a-b>')))
    expect(await focused()).toBe('a: aにほん|b')
    await commit('日本')
    expect([await focused(), await values()]).toEqual(['a: <a日本|b>', { a: '<a日本b>' }])
  })

  test('a formatter waits for the composition to end', async () => {
    const { page, select, compose, commit, focused } = driver()
    await page.evaluate(() =>
      stage.mount({ a: 'x' }, [{ path: 'a', format: (text) => `${text}`.toUpperCase() }]),
    )
    await select('a', 0)
    await compose('n')
    await compose('ni')
    expect(await focused()).toBe('a: ni|X')
    await commit('ni')
    expect(await focused()).toBe('a: NI|X')
  })

  test('a peer inserts a row above mine, and I keep typing in my row', async () => {
    const { page, keyboard, select, focused } = await openRows()
    await select('rows.1.a', 1)
    await page.evaluate(() => stage.asPeer((form) => form.insert('rows', { a: 'new' }, 0)))
    await keyboard.type('!')
    expect(await focused()).toBe('rows.2.a: t!|wo')
    expect(await page.evaluate(() => stage.form.get('rows.2.a'))).toBe('t!wo')
  })

  test('focus and selection stay in my row through every move, and it is never blurred', async () => {
    const { page, select, focused, shown } = await openRows()
    await select('rows.0.a', 1, 2)
    const blurs = await page.evaluateHandle(() => {
      const paths: string[] = []
      stage.form.on('blur', ({ path }) => paths.push(path))
      return paths
    })
    for (const [from, to, order] of [
      [0, 2, 'two,three,one'],
      [2, 0, 'one,two,three'],
      [0, 1, 'two,one,three'],
      [2, 0, 'three,two,one'],
      [2, 1, 'three,one,two'],
    ] as const) {
      await page.evaluate(([a, b]) => stage.asPeer((form) => form.move('rows', a!, b!)), [from, to])
      expect(await shown()).toBe(order)
      expect(await focused()).toBe(`rows.${order.split(',').indexOf('one')}.a: o[n]e`)
    }
    expect(await blurs.jsonValue()).toEqual([])
  })

  test.each([
    [0, 2, 'two,three,o日本ne'],
    [2, 0, 't日本hree,one,two'],
  ])('a composition survives its row’s move from %i to %i', async (from, to, order) => {
    const { page, select, compose, commit, shown, values, focused } = await openRows()
    await select(`rows.${from}.a`, 1)
    await compose('に')
    await page.evaluate(([a, b]) => stage.asPeer((form) => form.move('rows', a!, b!)), [from, to])
    await compose('にほん')
    await commit('日本')
    expect(await values()).toEqual({ rows: order.split(',').map((a) => ({ a })) })
    expect(await shown()).toBe(order)
    expect(await focused()).toMatch(RegExp(`^rows.${to}.a: .日本\\|`))
  })

  test('a keystroke in the same task as a move lands in my row', async () => {
    const { page, select, values, focused } = await openRows()
    await select('rows.0.a', 1)
    await page.evaluate(() => {
      stage.form.apply([{ type: 'move', path: ['rows'], from: 0, to: 2 }], { origin: 'remote' })
      document.execCommand('insertText', false, '!')
    })
    expect(await values()).toEqual({ rows: [{ a: 'two' }, { a: 'three' }, { a: 'o!ne' }] })
    expect(await focused()).toBe('rows.2.a: o!|ne')
  })
}
