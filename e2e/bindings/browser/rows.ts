import { expect, test } from 'vitest'
import type { Spec } from '../adapters/adapter.ts'
import type { Driver } from './driver.ts'

const rowsOf = (...texts: string[]) => texts.map((a) => ({ a }))

/** Where focus goes when its row leaves the list. */
export function rows(driver: () => Driver) {
  async function open(
    row: Spec[] = [{ path: 'a' }],
    todo: object[] = rowsOf('one', 'two', 'three'),
  ) {
    const lists = ['first', 'todo', 'last'].map((list) => ({ list, row }))
    await driver().mount({ first: [], todo, last: [] }, lists)
    return driver()
  }

  /** The focused element's tag, and the texts of the controls in it. */
  const around = () =>
    driver().page.evaluate(() => {
      const element = document.activeElement!
      return [element.localName, ...[...element.querySelectorAll('input')].map((it) => it.value)]
    })

  test.each([
    [1, 'three', rowsOf('one', 'three')],
    [2, 'two', rowsOf('one', 'two')],
  ])(
    'when a peer removes my row %i, focus is on the row %s, and my keys edit nothing',
    async (index, neighbour, todo) => {
      const { page, select, keyboard, values, control } = await open()
      await select(`todo.${index}.a`, 1)
      await page.evaluate((at) => stage.asPeer((form) => form.remove('todo', at)), index)
      await keyboard.type('x y\n')
      expect([await around(), await values()]).toEqual([
        ['li', neighbour],
        { first: [], todo, last: [] },
      ])
      await keyboard.press('Tab')
      expect(await control('todo.1.a').evaluate((it) => it.matches(':focus'))).toBe(true)
      expect(await page.locator('[tabindex]').count()).toBe(0)
    },
  )

  test('focus stays on the neighbour when that moves', async () => {
    const { page, select } = await open(undefined, rowsOf('one', 'two', 'three', 'four'))
    await select('todo.0.a', 1)
    await page.evaluate(() => stage.asPeer((form) => form.remove('todo', 0)))
    await page.evaluate(() => stage.asPeer((form) => form.move('todo', 0, 2)))
    expect(await around()).toEqual(['li', 'two'])
  })

  test('when the only row goes, focus is on the list', async () => {
    const { page, select } = await open(undefined, rowsOf('one'))
    await select('todo.0.a', 1)
    await page.evaluate(() => stage.asPeer((form) => form.remove('todo', 0)))
    expect(await around()).toEqual(['ul'])
  })

  test('focus that the app has placed stays there', async () => {
    const { page, select } = await open()
    await select('todo.0.a', 1)
    await page.evaluate(() => {
      stage.form.remove('todo', 0)
      document.querySelector('button')!.focus()
    })
    expect(await around()).toEqual(['button'])
  })

  test.each([
    ['first', 'remote'],
    ['last', 'remote'],
    ['first', 'local'],
    ['last', 'local'],
  ] as const)(
    'focus and selection follow my row to the %s list, by a %s move',
    async (list, origin) => {
      const { page, select, keyboard, focused } = await open()
      await select('todo.1.a', 1, 2)
      await page.evaluate(
        (it) => stage.form.batch(() => stage.form.moveTo('todo', 1, it.list), it),
        { list, origin },
      )
      expect(await focused()).toBe(`${list}.0.a: t[w]o`)
      await keyboard.type('!')
      expect(await page.evaluate((it) => stage.form.get(it), list)).toEqual(rowsOf('t!o'))
    },
  )

  test('what I was composing goes with my row', async () => {
    const { page, select, compose, focused, values } = await open()
    await select('todo.1.a', 1)
    await compose('に')
    await page.evaluate(() => stage.asPeer((form) => form.moveTo('todo', 1, 'last')))
    expect(await focused()).toBe('last.0.a: tに|wo')
    expect(await values()).toMatchObject({ last: rowsOf('tにwo') })
  })

  test('focus follows to the same checkbox of a group', async () => {
    const group = { path: 'a', attributes: { type: 'checkbox' }, choices: ['x', 'y', 'z'] }
    const { page, control, keyboard, values } = await open([group], [{ a: [] }])
    await control('todo.0.a').nth(1).focus()
    await page.evaluate(() => stage.asPeer((form) => form.moveTo('todo', 0, 'last')))
    await keyboard.press('Space')
    expect(await values()).toMatchObject({ last: [{ a: ['y'] }] })
  })

  test('among controls that name an index, focus follows my row, and leaves when it goes', async () => {
    const { page, mount, select, keyboard, focused, values } = driver()
    await mount({ tags: ['one', 'two', 'three'] }, [{ path: 'tags.0' }, { path: 'tags.1' }])
    await select('tags.0', 1)
    await page.evaluate(() => stage.asPeer((form) => form.move('tags', 0, 1)))
    await keyboard.type('!')
    expect(await focused()).toBe('tags.1: o!|ne')
    await page.evaluate(() => stage.asPeer((form) => form.remove('tags', 1)))
    await keyboard.type('?')
    expect([await around(), await values()]).toEqual([['p', 'three'], { tags: ['two', 'three'] }])
  })
}
