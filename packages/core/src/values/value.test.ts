import { runInNewContext } from 'node:vm'
import { describe, expect, test, vi } from 'vitest'
import { reactive, readonly } from 'vue'
import { deepFreeze } from '../../test/helpers.ts'
import { addItem, createForm, isEqual, removeItem } from '../index.ts'

describe('equality', () => {
  test.each([
    [NaN, NaN],
    [0, -0],
    [new Date(5), new Date(5)],
    [new Date(NaN), new Date(NaN)],
    [{ a: undefined }, {}],
    [{}, { constructor: undefined }],
    [{ a: [1, { b: 2 }] }, runInNewContext('({ a: [1, { b: 2 }] })')],
    [Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
  ])('%o equals %o', (a, b) => {
    expect([isEqual(a, b), isEqual(b, a)]).toEqual([true, true])
  })

  test.each([
    [null, undefined],
    ['1', 1],
    [[], {}],
    [[undefined], []],
    [{ a: null }, {}],
    [new Date(5), 5],
    [new Map(), new Map()],
    [new File([], 'a'), new File([], 'a')],
  ])('%o differs from %o', (a, b) => {
    expect([isEqual(a, b), isEqual(b, a)]).toEqual([false, false])
  })
})

describe('what is handed in', () => {
  test.each([
    ['frozen', deepFreeze],
    ['reactive', reactive],
    ['readonly', readonly],
  ])('may be %s, and stays as it was', (_, wrap) => {
    const source = wrap({ name: 'a', rows: [{ qty: 1 }] })
    const form = createForm({ initialValues: source })
    form.set('name', 'b')
    form.set('rows.0.qty', 2)
    form.insert('rows', source.rows[0])
    expect(structuredClone(form.values)).toEqual({ name: 'b', rows: [{ qty: 2 }, { qty: 1 }] })
    expect(source).toEqual({ name: 'a', rows: [{ qty: 1 }] })
  })

  test('can be changed afterwards without reaching the form', () => {
    const initialValues = { rows: [{ n: 0 }], when: new Date(1) }
    const form = createForm({ initialValues })
    const row = { n: 1 }
    const next = { n: 2 }
    form.insert('rows', row)
    form.apply([{ type: 'set', path: ['extra'], previous: undefined, next }])
    row.n = next.n = initialValues.rows[0].n = 9
    initialValues.when.setTime(9)
    expect(form.values).toEqual({ rows: [{ n: 0 }, { n: 1 }], when: new Date(1), extra: { n: 2 } })
  })

  test('may hold one object twice, and each place is then its own', () => {
    const address = { city: 'Oslo' }
    const form = createForm({ initialValues: { billing: address, shipping: address } })
    form.set('billing.city', 'Lima')
    expect(form.get('shipping.city')).toBe('Oslo')
  })
})

describe('what is handed out', () => {
  test('never changes, and shares what is unchanged with later snapshots', () => {
    const form = createForm({ initialValues: { a: { n: 0 }, b: { n: 0 } } })
    form.set('a.n', 1)
    form.set('b.n', 1)
    const first = form.values
    expect(form.values).toBe(first)
    form.set('a.n', 2)
    const part = form.get('a')
    form.set('a.n', 3)
    expect(first).toEqual({ a: { n: 1 }, b: { n: 1 } })
    expect(part).toEqual({ n: 2 })
    expect(form.values.b).toBe(first.b)
  })

  test('includes the values in a change', () => {
    const form = createForm({ initialValues: { rows: [] } })
    const listener = vi.fn()
    form.on('commit', listener)
    form.insert('rows', { n: 1 })
    form.set('rows.0.n', 2)
    expect(listener.mock.calls[0][0].changes[0].value).toEqual({ n: 1 })
  })
})

test('addItem and removeItem leave their input alone', () => {
  const list = deepFreeze(['a', 'b'])
  expect(addItem(list, 'c')).toEqual(['a', 'b', 'c'])
  expect(addItem(list, 'c', 0)).toEqual(['c', 'a', 'b'])
  expect(removeItem(list, 0)).toEqual(['b'])
  for (const index of [-1, 2, 0.5]) expect(removeItem(list, index)).toEqual(list)
})
