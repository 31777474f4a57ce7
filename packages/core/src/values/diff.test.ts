import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { createForm } from '../index.ts'

function setUp(rows) {
  const form = createForm({ initialValues: { rows } })
  const log = []
  form.on('commit', ({ changes }) => log.push(...changes))
  return { form, log, keys: form.keysAt('rows') }
}

const named = (names) => [...names].map((name) => ({ name }))

test('the same rows, freshly parsed, change nothing', () => {
  const { form, log, keys } = setUp(named('abc'))
  const listener = vi.fn()
  form.on('change', listener)
  form.subscribe(listener)
  const { values } = form
  form.set('rows', JSON.parse(JSON.stringify(values.rows)))
  expect(listener).not.toHaveBeenCalled()
  expect(log).toEqual([])
  expect(form.keysAt('rows')).toBe(keys)
  expect(form.values).toBe(values)
})

test.each([
  ['abcde', 'bcdea', ['move']],
  ['abcde', 'eabcd', ['move']],
  ['abcde', 'aecdb', ['move', 'move']],
  ['abc', 'xabc', ['insert']],
  ['abc', 'ac', ['remove']],
  ['abc', 'axc', ['set']],
  ['abc', 'bcx', ['remove', 'insert']],
  ['aba', 'ba', ['remove']],
  ['ba', 'aba', ['insert']],
  ['aaaa', 'baab', ['set', 'set']],
])('%s to %s takes %j', (before, after, types) => {
  for (const rowsOf of [named, Array.from]) {
    const { form, log } = setUp(rowsOf(before))
    form.set('rows', rowsOf(after))
    expect(form.get('rows')).toEqual(rowsOf(after))
    expect(log.map((change) => change.type)).toEqual(types)
  }
})

test('equal rows are told apart by identity', () => {
  const { form, keys } = setUp(named('aaa'))
  form.set('rows', form.get('rows').slice(1))
  expect(form.keysAt('rows')).toEqual(keys.slice(1))
})

test('an edited copy of a row is still that row', () => {
  const { form, log, keys } = setUp([{ id: 1, qty: 1 }])
  form.set('rows', [{ qty: 5, id: 1 }])
  expect(log).toEqual([{ type: 'set', path: ['rows', 0, 'qty'], previous: 1, next: 5 }])
  expect(form.keysAt('rows')).toBe(keys)
})

test('any reordering keeps each row with its key, in the fewest moves', () => {
  const longestRise = (list) =>
    Math.max(
      ...list.reduce(
        (best, item) => [...best, 1 + Math.max(0, ...best.filter((_, i) => list[i] < item))],
        [],
      ),
    )
  const ids = [...Array(9).keys()]
  fc.assert(
    fc.property(fc.shuffledSubarray(ids, { minLength: 1 }), (order) => {
      const { form, log, keys } = setUp(ids.map((id) => ({ id })))
      form.set(
        'rows',
        order.map((id) => ({ id })),
      )
      expect(form.keysAt('rows')).toEqual(order.map((id) => keys[id]))
      expect(log).toHaveLength(ids.length - longestRise(order))
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('undefined removes a key, and keeps its place in an array', () => {
  const form = createForm({ initialValues: { a: 1, b: { c: 1, d: 1 }, list: [1] } })
  form.set('a', undefined)
  form.set('b', { c: 1 })
  form.set('list.0', undefined)
  form.set('absent.key', undefined)
  expect(form.values).toStrictEqual({ b: { c: 1 }, list: [undefined] })
})
