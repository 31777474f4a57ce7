import { createForm, type Form } from '@formweave/core'
import { fireEvent } from '@testing-library/dom'
import Decimal from 'decimal.js'
import fc from 'fast-check'
import { beforeEach, describe, expect, test, vi, type Mock } from 'vitest'
import { bindInput } from './bind/element.ts'
import { persistDraft, type DraftOptions } from './draft.ts'

const key = 'draft'

function open(initialValues: object, options: Partial<DraftOptions> = {}, formOptions = {}) {
  const form = createForm({ initialValues, ...formOptions }) as Form
  const onError = vi.fn()
  return { form, onError, stop: persistDraft(form, { key, onError, ...options }) }
}

const messagesOf = (onError: Mock) => onError.mock.calls.map(([error]) => error.message)

beforeEach(() => localStorage.clear())

test('edits come back, dirty, on top of fresh initial values', () => {
  const { form } = open({ a: 'old', b: 'old', gone: 1, rows: [] })
  const rows = [{ day: new Date(5), $date: 'literal', $$: null }]
  form.set({ a: 'mine', b: 'old', rows })

  const reloaded = open({ a: 'old', b: 'fresh', gone: 1, rows: [] }).form
  expect(reloaded.values).toEqual({ a: 'mine', b: 'fresh', rows })
  expect(reloaded.isDirtyAt('a')).toBe(true)
})

test('the stored format is version 1', () => {
  open({ a: null }, { version: 3 }).form.set('a', new Date(0))
  expect(localStorage.getItem(key)).toBe(
    '{"format":1,"version":3,"edits":[{"path":["a"],"value":{"$date":"1970-01-01T00:00:00.000Z"}}]}',
  )
})

test('keys that look like marks come back, whether or not the writer escaped `constructor`', () => {
  const a = { constructor: 1, $constructor: 2, $date: '1970-01-01', $ref: { valueOf: new Date(0) } }
  open({ a: null }).form.set('a', a)
  expect(open({ a: null }).form.values).toEqual({ a })

  localStorage.setItem(
    key,
    '{"format":1,"edits":[{"path":["a"],"value":{"constructor":1,"$$constructor":2,"$$date":"1970-01-01","$$ref":{"valueOf":{"$date":"1970-01-01T00:00:00.000Z"}}}}]}',
  )
  expect(open({ a: null }).form.values).toEqual({ a })
})

test('what a draft cannot hold is reported once, and does not come back as something else', () => {
  class Zoned extends Date {}
  const edits = {
    day: new Date(NaN),
    count: NaN,
    map: new Map(),
    zoned: new Zoned(0),
    list: [1, NaN],
  }
  const initial = { day: 'a', count: 1, map: 'b', zoned: 'c', list: [], name: '', rows: [] }
  const { form, onError } = open(initial)
  form.set({ ...edits, name: '', rows: [{ ...edits, name: 'kept' }] })
  form.set('name', 'kept')
  const paths = ['day', 'count', 'map', 'zoned', 'list.1']
  const expected = [...paths, ...paths.map((path) => `rows.0.${path}`)].map((path) =>
    expect.stringContaining(`cannot hold the value at "${path}"`),
  )
  expect(messagesOf(onError)).toEqual(expected)

  const reloaded = open(initial)
  expect(reloaded.form.values).toEqual({ ...initial, name: 'kept', rows: [{ name: 'kept' }] })
  expect(messagesOf(reloaded.onError)).toEqual(expected)
})

test('restoring is a load: it is dirty, and calls no `onEdit`', () => {
  const initialValues = { country: 'NO', city: 'Oslo' }
  const fields = { country: { onEdit: (_, { form }) => form.set('city', '') } }
  const { form } = open(initialValues, {}, { fields })
  form.set('country', 'PE')
  form.set('city', 'Oslo')

  const reloaded = createForm({ initialValues, fields })
  const causes: string[] = []
  reloaded.on('commit', ({ cause }) => causes.push(cause))
  persistDraft(reloaded, { key })
  expect([reloaded.values, reloaded.isDirty, causes]).toEqual([
    { country: 'PE', city: 'Oslo' },
    true,
    ['load'],
  ])
})

test('computed fields are not stored, and an older draft does not write them', () => {
  const fields = {
    'rows.*.total': { compute: ({ get, path }) => get(['rows', path[1], 'qty']) * 111 },
  }
  const initial = { rows: [{ qty: 1 }] }
  const { form } = open(initial, {}, { fields })
  form.set('rows.0.qty', 2)
  form.insert('rows', { qty: 3 })
  expect(localStorage.getItem(key)).not.toContain('total')
  expect(open(initial, {}, { fields }).form.values).toEqual(form.values)

  localStorage.setItem(key, '{"format":1,"edits":[{"path":["rows",0,"total"],"value":5}]}')
  const old = open(initial, {}, { fields, onError: expect.unreachable })
  expect([old.form.get('rows.0.total'), old.onError.mock.calls]).toEqual([111, []])
})

describe('typed values', () => {
  const decimal = {
    name: 'decimal',
    is: Decimal.isDecimal,
    equals: (a, b) => a.eq(b),
    encode: String,
    decode: (text) => new Decimal(text),
  }
  const valueTypes = [decimal]
  const initial = { price: null, id: 0n, note: '' }
  const edited = { price: new Decimal('0.1'), id: 2n ** 70n, note: '' }

  test('come back as they were, from a draft of format 2', () => {
    open(initial, {}, { valueTypes }).form.set(edited)
    expect(JSON.parse(localStorage.getItem(key)!)).toEqual({
      format: 2,
      edits: [
        { path: ['price'], value: { $$formweave: { type: 'decimal', value: '0.1' } } },
        {
          path: ['id'],
          value: { $$formweave: { type: 'bigint', value: '1180591620717411303424' } },
        },
      ],
    })
    expect(open(initial, {}, { valueTypes }).form.values).toEqual(edited)
  })

  test.each([
    ['lacks the type', []],
    ['cannot decode it', [{ ...decimal, decode: () => JSON.parse('') }]],
  ])('a form that %s says so, and keeps the value intact', (_, others) => {
    open(initial, {}, { valueTypes }).form.set(edited)
    const { form, onError } = open(initial, {}, { valueTypes: others })
    expect(messagesOf(onError)).toEqual([expect.stringContaining('reads the value at "price"')])
    form.set('note', 'x')
    expect(open(initial, {}, { valueTypes }).form.values).toEqual({ ...edited, note: 'x' })
  })
})

describe('rows', () => {
  const row = (sku: string, qty = 1, price = 5) => ({ sku, qty, price })
  const [a, b, c, d] = [row('a'), row('b'), row('c'), row('d')]
  const keyed = { fields: { rows: { rowKey: 'sku' } } }

  describe.each([
    ['with keys', keyed],
    ['without keys', {}],
  ])('%s', (_, options) => {
    function reload(before: object[], edit: (form: Form) => void, after: object[]) {
      edit(open({ rows: before }, {}, options).form)
      const { form, onError } = open({ rows: after }, {}, options)
      expect(open({ rows: after }, {}, options).form.values).toEqual(form.values)
      return [form.get('rows'), messagesOf(onError)]
    }

    test('an edit finds its row, which has moved and changed', () => {
      const found = reload([a, b], (form) => form.set('rows.0.qty', 2), [c, b, row('a', 1, 6)])
      expect(found).toEqual([[c, b, row('a', 2, 6)], []])
    })

    test('an edit of a row that is gone is reported, and lands on no other', () => {
      const found = reload([a, b], (form) => form.set('rows.0.qty', 2), [b])
      expect(found).toEqual([[b], [expect.stringContaining('of "rows" is no longer there')]])
    })

    test('nor on a row that has taken its place', () => {
      const found = reload([a, b], (form) => form.set('rows.0.qty', 2), [c, b])
      expect(found).toEqual([[c, b], [expect.stringContaining('no longer there')]])
    })

    test('removals, insertions and moves leave the fresh rows and values alone', () => {
      function edit(form: Form) {
        form.remove('rows', 1)
        form.move('rows', 1, 0)
        form.insert('rows', row('mine'))
      }
      const found = reload([a, b, c], edit, [row('a', 9), b, c, d])
      expect(found).toEqual([[c, row('a', 9), row('mine'), d], []])
    })

    test('the first rows of a list join those that it has gained', () => {
      expect(reload([], (form) => form.insert('rows', a), [b])).toEqual([[b, a], []])
      expect(localStorage.getItem(key)).toContain('"format":2')
    })

    test('a row whose key was edited is still that row', () => {
      const found = reload([a, b], (form) => form.set('rows.0.sku', 'z'), [b, row('a', 3)])
      expect(found).toEqual([[b, row('z', 3)], []])
    })
  })

  test('a new row that has been saved since is not doubled', () => {
    open({ rows: [a] }, {}, keyed).form.insert('rows', row('b', 2))
    expect(open({ rows: [b, a] }, {}, keyed).form.get('rows')).toEqual([row('b', 2), a])
  })

  test('nested lists go by `id`', () => {
    const order = (id: number, ...ids: number[]) => ({ id, parts: ids.map((id) => ({ id, n: 0 })) })
    open({ orders: [order(1, 1, 2), order(2, 1, 2)] }).form.set('orders.0.parts.0.n', 7)
    const { form } = open({ orders: [order(2, 1, 2), order(1, 2, 1)] })
    expect(form.dirtyPaths).toEqual(['orders.1.parts.1.n'])
  })

  test('a list of plain values is one value', () => {
    open({ tags: ['a', 'b'] }).form.set('tags.1', 'c')
    expect(open({ tags: ['c', 'a'] }).form.get('tags')).toEqual(['a', 'c'])
  })

  test('no secret is stored as the name of a row', () => {
    const initial = { rows: [{ sku: 'secret', name: 'Desk', qty: 1 }] }
    const options = { exclude: ['rows.*.sku'] }
    open(initial, options, keyed).form.set('rows.0.qty', 2)
    expect(localStorage.getItem(key)).not.toContain('secret')
    expect(open(initial, options, keyed).form.get('rows.0')).toEqual({ ...initial.rows[0], qty: 2 })
  })

  test('any edits come back whole on the same initial values', () => {
    const step = fc.tuple(fc.nat(4), fc.nat(20), fc.nat(20))
    const property = fc.property(fc.boolean(), fc.array(step), (hasKeys, steps) => {
      localStorage.clear()
      const reopen = () => open({ rows: [a, b, a, c] }, {}, hasKeys ? keyed : {})
      const { form } = reopen()
      for (const [kind, x, y] of steps) {
        const { length } = form.keysAt('rows')
        if (!kind || !length) form.insert('rows', [a, b, d][y % 3], x % (length + 1))
        else if (kind === 1) form.remove('rows', x % length)
        else if (kind === 2) form.move('rows', x % length, y % length)
        else if (kind === 3) form.set(`rows.${x % length}.qty`, y % 3)
        else form.set(`rows.${x % length}.sku`, 'abz'[y % 3])
      }
      const reloaded = reopen()
      expect([reloaded.form.values, messagesOf(reloaded.onError)]).toEqual([form.values, []])
    })
    fc.assert(property, { seed: 1, numRuns: 100 })
  })
})

test.each(['submit', 'reset'] as const)('a %s removes the draft', async (action) => {
  const { form } = open({ a: '' })
  form.set('a', 'x')
  expect(localStorage.length).toBe(1)
  await form[action]()
  expect(localStorage.length).toBe(0)
})

test('nothing is stored once stopped', () => {
  const { form, stop } = open({ a: '' })
  stop()
  form.set('a', 'x')
  expect(localStorage.length).toBe(0)
})

test('a draft of another version is discarded', () => {
  open({ a: '' }, { version: 1 }).form.set('a', 'x')
  const { form, onError } = open({ a: '' }, { version: 2 })
  expect([form.isDirty, localStorage.length, onError.mock.calls]).toEqual([false, 0, []])
})

test('excluded paths and files are never stored, inside new rows either', () => {
  const initial = { pin: '', file: null, files: [], cards: [] }
  const file = new File(['secret'], 'secret')
  const { form } = open(initial, { exclude: ['pin', 'cards.*.number'] })
  form.set({
    pin: 'secret',
    file,
    files: [file],
    cards: [{ name: 'a', number: 'secret', scan: file }],
  })
  expect(localStorage.getItem(key)).not.toContain('secret')
  expect(open(initial).form.values).toEqual({
    ...initial,
    cards: [{ name: 'a', number: '', scan: null }],
  })
})

test('a password is never stored, once shown, unbound or moved', () => {
  const { form } = open({ users: [] })
  form.set('users', [{ password: '' }, { password: '' }])
  const input = Object.assign(document.createElement('input'), { type: 'password' })
  const unbind = bindInput(input, form.scope('users.0') as Form, 'password')
  Object.assign(input, { type: 'text', value: 'secret' }).dispatchEvent(new Event('input'))
  unbind()
  form.move('users', 0, 1)
  expect(form.get('users.1.password')).toBe('secret')
  expect(localStorage.getItem(key)).not.toContain('secret')
})

test.each([
  '{"format":1,"ed',
  'null',
  '{"format":3,"edits":[]}',
  '{"format":2,"edits":[{"path":["a"],"initial":[],"rows":7}]}',
  '{"format":1,"edits":[7]}',
  '{"format":1,"edits":[{"path":["a"],"value":"x"},{"path":["__proto__","x"],"value":1}]}',
])('a corrupt draft is reported and changes nothing: %s', (text) => {
  localStorage.setItem(key, text)
  const { form, onError } = open({ a: '' })
  expect(form.isDirty).toBe(false)
  expect(onError.mock.calls).toMatchObject([
    [{ message: expect.stringContaining('restore the draft "draft"') }],
  ])
  form.set('a', 'y')
  expect(open({ a: '' }).form.values).toEqual({ a: 'y' })
})

test('a full storage is reported once, and saving resumes when there is room', () => {
  const { form, onError } = open({ a: '' })
  form.set('a', 'x'.repeat(6e6))
  form.set('a', 'y'.repeat(6e6))
  expect(onError.mock.calls).toMatchObject([[{ cause: { name: 'QuotaExceededError' } }]])
  form.set('a', 'z')
  expect(open({ a: '' }).form.values).toEqual({ a: 'z' })
})

test('unreadable text is not stored as a blank', () => {
  const initial = { a: 5, rows: [] }
  const { form, onError } = open(initial)
  form.insert('rows', { name: 'new', qty: 1 })
  const [a] = ['a', 'rows.0.qty'].map((path) => {
    const control = document.createElement('input')
    bindInput(control, form, path)
    for (const value of ['', '12,5']) fireEvent.input(control, { target: { value } })
    return control
  })
  expect(onError).not.toHaveBeenCalled()

  const reloaded = open(initial)
  expect(reloaded.form.values).toStrictEqual({ a: 5, rows: [{ name: 'new' }] })
  expect(messagesOf(reloaded.onError)).toEqual([
    expect.stringContaining('"a"'),
    expect.stringContaining('"rows.0.qty"'),
  ])
  fireEvent.input(a!, { target: { value: '' } })
  expect(open(initial).form.get('a')).toBe(null)
})
