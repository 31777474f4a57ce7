import { expect, test } from 'vitest'
import type { Driver } from './driver.ts'

const input = (path: string, type: string, attributes = {}) => ({
  path,
  attributes: { type, ...attributes },
})

export function controls(driver: () => Driver) {
  test.each(['number', 'text'])(
    'editing a number in a %s input disturbs neither text nor caret',
    async (type) => {
      const { mount, control, keyboard, values } = driver()
      await mount({ n: 1.25 }, [input('n', type)])
      await control('n').press('End')
      await keyboard.press('Backspace')
      await keyboard.press('Backspace')
      expect(await values()).toEqual({ n: 1 })
      await keyboard.type('05')
      expect(await values()).toEqual({ n: 1.05 })
      await control('n').clear()
      expect(await values()).toEqual({ n: null })
      await keyboard.type('-')
      expect(await values()).toEqual({ n: null })
      await keyboard.type('0.50')
      expect([await values(), await control('n').inputValue()]).toEqual([{ n: -0.5 }, '-0.50'])
    },
  )

  test('numbers are read as people type them', async () => {
    const { mount, control, values, errors } = driver()
    const typed = { en: ' 12 ', de: '1,5', fr: '1 234,50', ja: '１２', 'en-GB': '1,5' }
    const langs = Object.keys(typed)
    await mount(
      Object.fromEntries(langs.map((lang) => [lang, 0])),
      langs.map((lang) => input(lang, 'text', { lang })),
    )
    for (const [lang, text] of Object.entries(typed)) await control(lang).fill(text)
    expect(await values()).toEqual({ en: 12, de: 1.5, fr: 1234.5, ja: 12, 'en-GB': null })
    expect(await errors()).toEqual([
      { path: 'en-GB', message: 'Ambiguous number: use "." for decimals' },
    ])
  })

  test('a half-entered date blocks submit until it is finished or cleared', async () => {
    const { mount, control, keyboard, errors } = driver()
    await mount({ day: null }, [input('day', 'date')])
    await control('day').pressSequentially('05')
    expect(await errors()).toEqual([{ path: 'day', message: expect.stringMatching(/incomplete/) }])
    await keyboard.press('ArrowLeft')
    await keyboard.press('Backspace')
    expect(await errors()).toEqual([])
    await keyboard.type('05032024')
    expect([await errors(), await control('day').inputValue()]).toEqual([[], '2024-05-03'])
  })

  test.each([
    ['America/New_York', 'Pacific/Auckland', '2024-05-04T01:30'],
    ['Pacific/Auckland', 'America/New_York', '2024-05-02T17:30'],
  ])(
    'a day picked in %s is the same day in %s, and a time the same instant',
    async (mine, theirs, theirTime) => {
      const { page, mount, control, values, travelTo } = driver()
      const specs = [input('day', 'date'), input('at', 'datetime-local')]
      await travelTo(mine)
      await mount({ day: null, at: null }, specs)
      await control('day').fill('2024-05-03')
      await control('at').fill('2024-05-03T09:30')
      const sent = await values()
      expect(sent).toMatchObject({ day: new Date('2024-05-03T00:00Z') })

      for (const [zone, time] of [
        [mine, '2024-05-03T09:30'],
        [theirs, theirTime],
      ] as const) {
        await travelTo(zone)
        await page.getByText('Reset').click()
        await page.evaluate((received) => stage.asPeer((form) => form.set(received)), sent)
        expect(await control('day').inputValue()).toBe('2024-05-03')
        expect(await control('at').inputValue()).toBe(time)
      }
    },
  )

  test('radios, a multiple select and files keep their types', async () => {
    const { mount, page, control, values } = driver()
    await mount({ choice: 1, many: [1], file: null }, [
      { ...input('choice', 'radio'), choices: ['1', '2'] },
      { path: 'many', tag: 'select', attributes: { multiple: '' }, choices: ['1', '2', '3'] },
      input('file', 'file'),
    ])
    const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') }
    await control('file').setInputFiles(file)
    expect(await page.evaluate(() => (stage.form.get('file') as File).name)).toBe('a.txt')
    await control('file').setInputFiles([])
    expect(await page.evaluate(() => stage.form.isDirty)).toBe(false)

    await control('choice').last().click()
    await control('many').selectOption(['2', '3'])
    expect(await values()).toEqual({ choice: 2, many: [2, 3], file: null })

    await control('file').setInputFiles(file)
    await page.getByText('Reset').click()
    expect(await control('file').inputValue()).toBe('')
  })

  test('read-only radios and selects resist the mouse and the keyboard', async () => {
    const { mount, page, control } = driver()
    const specs = [
      { ...input('radio', 'radio'), choices: ['a', 'b'] },
      { path: 'select', tag: 'select', choices: ['a', 'b'] },
    ]
    await mount({ radio: 'a', select: 'a' }, specs, { '*': { readonly: true } })
    await control('radio').last().click({ force: true })
    await control('radio').first().press('ArrowDown')
    await control('select').press('ArrowDown')
    expect(await control('radio').first().isChecked()).toBe(true)
    expect(await control('select').inputValue()).toBe('a')
    expect(await page.evaluate(() => stage.form.isDirty)).toBe(false)
  })

  test('what was entered before hydration is kept, and typing carries on at the caret', async () => {
    const { page, control, keyboard, values, focused } = driver()
    const initial = { text: '', notes: 'Hello', box: false, radio: 'x', range: 3 }
    const specs = [
      input('text', 'text'),
      { path: 'notes', tag: 'textarea' },
      input('box', 'checkbox'),
      { ...input('radio', 'radio'), choices: ['x', 'y'] },
      input('range', 'range', { max: '10' }),
    ]
    await page.evaluate(
      async (args) => {
        globalThis.hydrate = await stage.prerender(args.initial, args.specs)
      },
      { initial, specs },
    )
    await control('notes').fill('Goodbye')
    await control('box').click()
    await control('radio').last().click()
    await control('text').pressSequentially('ac')
    await keyboard.press('ArrowLeft')
    await page.evaluate(() => hydrate())
    await keyboard.type('b')
    expect(await values()).toEqual({
      text: 'abc',
      notes: 'Goodbye',
      box: true,
      radio: 'y',
      range: 3,
    })
    expect(await focused()).toBe('text: ab|c')
  })

  test('a failed submit focuses the first invalid control that can take focus', async () => {
    const { mount, page, control, focused } = driver()
    const specs = [input('hidden', 'hidden'), input('b', 'text'), input('a', 'text')]
    await mount({ a: '', b: '', hidden: '' }, specs, { '*': { required: true } })
    await page.getByText('Save').click()
    await expect.poll(focused).toBe('b: |')
    expect(await control('b').getAttribute('aria-invalid')).toBe('true')
    const id = await control('b').getAttribute('aria-describedby')
    expect(await page.locator(`[id="${id}"]`).textContent()).toBe('Required')
  })
}
