import Decimal from 'decimal.js'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { paths } from '../test/helpers.ts'
import { createForm } from './index.ts'
import { writeAs } from './internal/inside.ts'

describe('compute', () => {
  const item = (id, qty, price) => ({ id, qty, price, sum: 0 })
  const order = (options) =>
    createForm({
      initialValues: { items: [item(1, 1, 10), item(2, 2, 5)], total: 0, gross: 0 },
      // Each is declared before what it reads.
      fields: {
        gross: { compute: ({ get }) => get('total') * 2 },
        total: { compute: ({ get }) => get('items').reduce((total, it) => total + it.sum, 0) },
        'items.*.sum': {
          compute: ({ get, path }) =>
            get(['items', path[1], 'qty']) * get(['items', path[1], 'price']),
        },
      },
      ...options,
    })
  const results = ({ values: { items, total, gross } }) => [items.map((it) => it.sum), total, gross]

  test('holds from the start, and leaves the form clean', () => {
    const form = order()
    expect(results(form)).toEqual([[10, 10], 20, 40])
    expect([form.isDirty, form.dirtyPaths, form.isModifiedAt('')]).toEqual([false, [], false])
  })

  test.each([
    ['set', (form) => form.set('items.0.qty', 3), [30, 10]],
    ['insert', (form) => form.insert('items', item(3, 7, 1), 0), [7, 10, 10]],
    ['remove', (form) => form.remove('items', 0), [10]],
    ['a new list', (form) => form.set('items', [item(2, 1, 5), item(4, 1, 1)]), [5, 1]],
    ['reset', (form) => form.reset({ items: [item(1, 4, 1)], total: 99, gross: 99 }), [4]],
    ['resetAt', (form) => form.resetAt('items.1', item(2, 1, 1)), [10, 1]],
    ['rebase', (form) => form.rebase({ items: [item(2, 3, 1)], total: 99 }), [3]],
    [
      'a peer',
      (form) => form.batch(() => form.set('items.1.qty', 0), { origin: 'remote' }),
      [10, 0],
    ],
  ])('follows %s in the same commit', (_, write, sums) => {
    const form = order()
    const seen = []
    form.on('commit', () => seen.push(results(form)))
    write(form)
    const total = sums.reduce((a, b) => a + b)
    expect(seen).toEqual([[sums, total, total * 2]])
  })

  test('is never dirty or modified, though its inputs are', () => {
    const form = order()
    form.set('items.0.qty', 3)
    expect(form.dirtyPaths).toEqual(['items.0.qty'])
    expect([form.isDirtyAt('total'), form.isModifiedAt('total')]).toEqual([false, false])
    form.set('items.0.qty', 1)
    expect(form.isDirty).toBe(false)
  })

  test('is no edit that would keep a row which the server has removed', () => {
    const form = order()
    form.rebase({ items: [item(2, 2, 5)] })
    expect(results(form)).toEqual([[10], 10, 20])
  })

  test('reaches the schema and the handler', async () => {
    const form = order({ schema: z.object({ total: z.number().max(30) }), submit: (it) => it })
    expect(await form.submit()).toEqual({ ok: true, result: { total: 20 } })
    form.set('items.0.qty', 3)
    expect(paths((await form.submit()).errors)).toEqual(['total'])
  })

  test('is read-only, and a write to it is reported', () => {
    const onError = vi.fn()
    const form = order({ onError })
    form.set('total', 1)
    form.resetAt('total', 1)
    expect([form.get('total'), form.isReadonlyAt('items.0.sum')]).toEqual([20, true])
    expect(onError.mock.calls.join()).toMatch(/computed field .* "total"/)
  })

  test('is up to date inside a batch, and goes back with one that throws', () => {
    const form = order()
    const write = () => {
      form.set('items.0.qty', 3)
      expect(form.get('gross')).toBe(80)
      throw Error('Stop')
    }
    expect(() => form.batch(write)).toThrow('Stop')
    expect(results(form)).toEqual([[10, 10], 20, 40])
    form.set('items.0.qty', 3)
    expect(results(form)).toEqual([[30, 10], 40, 80])
  })

  test('runs again only when what it read has changed', () => {
    const compute = vi.fn(({ get }) => get('a'))
    const form = createForm({ initialValues: { a: 1, b: 1 }, fields: { c: { compute } } })
    compute.mockClear()
    form.set('b', 2)
    expect(compute).not.toHaveBeenCalled()
  })

  test('can be a row’s place, or a running total over many rows', () => {
    const form = createForm({
      initialValues: { rows: Array.from({ length: 80 }, (_, id) => ({ id })) },
      fields: {
        'rows.*.place': { compute: ({ path }) => path[1] },
        'rows.*.left': {
          compute: ({ get, path }) => (get(['rows', path[1] + 1, 'left']) ?? 0) + 1,
        },
      },
    })
    form.move('rows', 79, 0)
    expect(form.get('rows.0')).toEqual({ id: 79, place: 0, left: 80 })
  })

  test('can be a running total that reads whole rows, however many', () => {
    const form = createForm({
      initialValues: { rows: Array.from({ length: 80 }, () => ({})) },
      fields: {
        'rows.*.left': { compute: ({ get, path }) => (get(['rows', path[1] + 1])?.left ?? 0) + 1 },
      },
    })
    expect(form.get('rows.0.left')).toBe(80)
  })

  test('can be a list or an object', () => {
    const form = createForm({
      initialValues: { text: 'a b' },
      fields: { words: { compute: ({ get }) => ({ all: get('text').split(' ') }) } },
    })
    form.editText('text', 'b c d')
    expect([form.get('words.all'), form.dirtyPaths]).toEqual([['b', 'c', 'd'], ['text']])
  })

  test.each([
    ['that grows', (value) => (value ?? 0) + 1],
    ['that stands still', (value) => value],
  ])('a cycle %s throws, naming its paths', (_, next) => {
    const fields = {
      a: { compute: ({ get }) => next(get('b')) },
      b: { compute: ({ get }) => next(get('a')) },
    }
    expect(() => createForm({ initialValues: {}, fields })).toThrow(/cycle: a, b/)
  })

  test('a write that closes a cycle throws, and changes nothing', () => {
    const form = createForm({
      initialValues: { isLinked: false, n: 1 },
      fields: {
        a: { compute: ({ get }) => get(get('isLinked') ? 'b' : 'n') },
        b: { compute: ({ get }) => get('a') + 1 },
      },
    })
    expect(() => form.set('isLinked', true)).toThrow(/cycle/)
    form.set('n', 5)
    expect(form.values).toEqual({ isLinked: false, n: 5, a: 5, b: 6 })
  })

  test('one that throws is reported, holds no stale value and stops a submit', async () => {
    const [onError, submit] = [vi.fn(), vi.fn()]
    const form = createForm({
      initialValues: { json: '1' },
      fields: { parsed: { compute: ({ get }) => JSON.parse(get('json')) } },
      onError,
      submit,
    })
    form.editText('json', '{')
    expect(form.values).toEqual({ json: '{' })
    expect(onError.mock.calls.join()).toMatch(/"parsed"/)
    await expect(form.submit()).rejects.toThrow(/"parsed"/)
    expect(submit).not.toHaveBeenCalled()
    form.editText('json', '2')
    expect([form.get('parsed'), (await form.submit()).ok]).toEqual([2, true])
  })

  test('one that throws in a disabled field stops no submit', async () => {
    const form = createForm({
      initialValues: { json: '{' },
      fields: { parsed: { enabled: false, compute: ({ get }) => JSON.parse(get('json')) } },
      onError() {},
    })
    expect((await form.submit()).ok).toBe(true)
  })

  test('a submit sends what it gives now, whatever it reads', async () => {
    let rate = 2
    const form = createForm({
      initialValues: { net: 5 },
      fields: { gross: { compute: ({ get }) => get('net') * rate } },
      submit: (values) => values.gross,
    })
    rate = 3
    expect(await form.submit()).toEqual({ ok: true, result: 15 })
  })
})

describe('onEdit', () => {
  const address = () => {
    const onEdit = vi.fn((_, { form }) => form.set('city', ''))
    const form = createForm({
      initialValues: { country: 'NO', city: 'Oslo' },
      fields: { country: { onEdit } },
    })
    return { form, onEdit }
  }
  const peru = { country: 'PE', city: 'Lima' }

  test.each(['set', 'editText'])('is part of the commit of %s', (method) => {
    const { form, onEdit } = address()
    const commits = []
    form.on('commit', ({ changes, cause }) => commits.push([paths(changes).flat(), cause]))
    form[method]('country', 'PE')
    expect(commits).toEqual([[['country', 'city'], 'edit']])
    expect(onEdit.mock.calls).toEqual([['PE', { form, path: ['country'] }]])
  })

  test.each([
    ['reset', 'local', (form) => form.reset(peru)],
    ['rebase', 'local', (form) => form.rebase(peru)],
    ['peer', 'remote', (form) => form.batch(() => form.set(peru), { origin: 'remote' })],
    ['undo', 'history', (form) => form.batch(() => form.set(peru), { origin: 'history' })],
    ['load', 'local', (form) => writeAs(form, 'local', 'load', () => form.set(peru))],
    ['rollback', 'remote', (form) => writeAs(form, 'remote', 'rollback', () => form.set(peru))],
  ])('does not run for the cause %s, which events name', (cause, origin, write) => {
    const { form, onEdit } = address()
    const events = []
    for (const name of ['commit', 'change']) form.on(name, (event) => events.push(event))
    write(form)
    expect([form.values, onEdit.mock.calls]).toEqual([peru, []])
    expect(events).toMatchObject([
      { cause, origin },
      { cause, origin },
    ])
  })

  test('does not run for an equal value', () => {
    const { form, onEdit } = address()
    form.set('country', 'NO')
    expect(onEdit).not.toHaveBeenCalled()
  })

  test('gives way to a later write of the batch', () => {
    const { form } = address()
    form.batch(() => [form.set('country', 'PE'), form.set('city', 'Lima')])
    expect(form.values).toEqual(peru)
  })

  test('runs when a write to the parent changes the field', () => {
    const { form } = address()
    form.set({ country: 'PE', city: 'Oslo' })
    expect(form.values).toEqual({ country: 'PE', city: '' })
  })

  test('does not run for a field that comes or goes with its parent, as in a new row', () => {
    const onEdit = vi.fn()
    const form = createForm({ initialValues: { to: null }, fields: { 'to.country': { onEdit } } })
    form.set('to', { country: 'PE' })
    form.set('to.country', 'NO')
    form.set('to', null)
    expect(onEdit.mock.calls.map(([value]) => value)).toEqual(['NO'])
  })

  test('is told the row, and runs for a list when a part of it changes', () => {
    const [onCell, onList] = [vi.fn(), vi.fn()]
    const form = createForm({
      initialValues: { rows: [{ n: 1 }, { n: 2 }] },
      fields: { 'rows.*.n': { onEdit: onCell }, rows: { onEdit: onList } },
    })
    form.scope('rows.1').set('n', 5)
    form.swap('rows', 0, 1)
    form.remove('rows', 1)
    expect(onCell.mock.calls).toEqual([[5, { form, path: ['rows', 1, 'n'] }]])
    expect(onList).toHaveBeenCalledTimes(3)
  })

  test('chains, and two fields can keep each other in step', () => {
    const form = createForm({
      initialValues: { net: 1, gross: 2, note: 'x' },
      fields: {
        net: { onEdit: (net, { form }) => form.set('gross', net * 2) },
        gross: { onEdit: (gross, { form }) => form.set({ net: gross / 2, gross, note: '' }) },
      },
    })
    form.set('net', 4)
    expect(form.values).toEqual({ net: 4, gross: 8, note: '' })
  })

  test('one that throws takes the edit back', () => {
    const onEdit = () => JSON.parse('{')
    const form = createForm({ initialValues: { a: 1 }, fields: { a: { onEdit } } })
    expect(() => form.set('a', 2)).toThrow(SyntaxError)
    expect([form.values, form.isModifiedAt('a')]).toEqual([{ a: 1 }, false])
  })

  test('one that resets another field leaves the commit an edit', () => {
    const form = createForm({
      initialValues: { country: '', city: '' },
      fields: { country: { onEdit: (_, { form }) => form.resetAt('city') } },
    })
    form.set('city', 'Oslo')
    const listener = vi.fn()
    form.on('commit', listener)
    form.set('country', 'PE')
    expect([form.get('city'), listener.mock.calls]).toMatchObject(['', [[{ cause: 'edit' }]]])
  })
})

test('a listener can tell an edit from a rebase by its cause', () => {
  const form = createForm({ initialValues: { country: 'NO', city: 'Oslo' } })
  form.on('change', 'country', ({ cause }) => cause === 'edit' && form.set('city', ''))
  form.rebase({ country: 'PE', city: 'Lima' })
  expect(form.get('city')).toBe('Lima')
  form.set('country', 'NO')
  expect(form.get('city')).toBe('')
})

test.each([() => new Decimal(1), Math.random])(
  'a computed value that is new at each run does not keep an async submit going',
  async (compute) => {
    let runs = 0
    const schema = z.object({}).refine(async () => ++runs < 10)
    const form = createForm({ initialValues: {}, schema, fields: { total: { compute } } })
    expect(await form.submit()).toMatchObject({ ok: true })
  },
)

describe('onEdit does not overwrite what the same edit entered', () => {
  test('in two fields that keep each other in step', () => {
    const cents = (amount) => Math.round(amount * 100) / 100
    const form = createForm({
      initialValues: { net: 0, gross: 0 },
      fields: {
        net: { onEdit: (net, { form }) => form.set('gross', cents(net * 1.19)) },
        gross: { onEdit: (gross, { form }) => form.set('net', cents(gross / 1.19)) },
      },
    })
    form.set('gross', 15)
    expect(form.values).toEqual({ net: 12.61, gross: 15 })
  })

  test('in a set of several fields', () => {
    const form = createForm({
      initialValues: { country: 'NO', city: 'Oslo' },
      fields: { country: { onEdit: (_, { form }) => form.set('city', '') } },
    })
    form.set({ country: 'CL', city: 'Santiago' })
    expect(form.get('city')).toBe('Santiago')
    form.set({ country: 'PE', city: 'Santiago' })
    expect(form.get('city')).toBe('')
  })
})
