import { noteControl } from '@formweave/core/internal'
import { describe, expect, test } from 'vitest'
import { bridged } from '../../test/bridged.ts'
import { Money, money } from '../../test/money.ts'
import { createHistory, fromDocument, toDocument } from '../index.ts'

const declared = (values, fields) => bridged(values, {}, { fields })

describe('merge', () => {
  test("any change in a 'replace' field is one replacement of all of it", () => {
    const replace = { merge: 'replace' }
    const fields = { phone: replace, stay: replace, route: replace }
    const { form, sent } = declared({ stay: { from: 1, to: 2 }, route: ['a'] }, fields)
    form.editText('phone', '5')
    form.editText('phone', '55')
    form.editText('phone', '')
    form.set('stay', { from: 3, to: 4 })
    form.insert('route', 'b')
    expect(sent).toEqual([
      [{ p: ['phone'], oi: '5' }],
      [{ p: ['phone'], od: '5', oi: '55' }],
      [{ p: ['phone'], od: '55' }],
      [{ p: ['stay'], od: { from: 1, to: 2 }, oi: { from: 3, to: 4 } }],
      [{ p: ['route'], od: ['a'], oi: ['a', 'b'] }],
    ])
  })

  test("a set of a 'text' field is typing", () => {
    const { form, sent } = declared({ notes: null }, { notes: { merge: 'text' } })
    form.set('notes', 'ac')
    form.set('notes', 'abc')
    expect(sent.flat()).toEqual([
      { p: ['notes'], od: null, oi: '' },
      { p: ['notes', 0], si: 'ac' },
      { p: ['notes', 1], si: 'b' },
    ])
  })

  test.each([
    ['a', 'b'],
    [{ code: 'a' }, { code: 'b' }],
  ])("an element of a 'set' is never replaced in place: %j", (before, after) => {
    const { form, sent } = declared({ tags: [before] }, { tags: { merge: 'set' } })
    form.set('tags', [after])
    expect(sent.flat()).toEqual([
      { p: ['tags', 0], ld: before },
      { p: ['tags', 0], li: after },
    ])
  })

  test('a new list or object is a start and its content, but a date or a range goes whole', () => {
    const { form, sent } = bridged({})
    form.set('trip', { tags: ['x'], day: new Date(0), hours: [9, 17] })
    expect(sent.flat()).toEqual([
      { p: ['trip'], oi: {} },
      { p: ['trip', 'tags'], oi: [] },
      { p: ['trip', 'tags', 0], li: 'x' },
      { p: ['trip', 'day'], oi: toDocument(new Date(0)) },
      { p: ['trip', 'hours'], oi: [9, 17] },
    ])
  })
})

describe('rows', () => {
  test('a move between lists is a move for the peer too, with its state and local fields', () => {
    const values = {
      groups: [
        { id: 1, pin: 'mine' },
        { id: 2, groups: [] },
      ],
    }
    const local = ['groups.*.pin', 'groups.*.groups.*.pin']
    const [ann, bob] = [bridged(values, { local }), bridged(values, { local })]
    bob.form.focus('groups.0.pin')
    ann.form.moveTo('groups', 0, 'groups.1.groups')
    expect(ann.sent.flat()).toEqual([
      { p: ['groups', 0], ld: { id: 1 } },
      { p: ['groups', 0, 'groups', 0], li: { id: 1 } },
    ])
    bob.bridge.receive(ann.sent[0])
    expect(bob.form.values).toEqual(ann.form.values)
    expect(bob.form.focusedPath).toBe('groups.0.groups.0.pin')
  })

  test.each([
    [
      { a: [1, 2], b: [3], c: [] },
      { a: [4], b: [], c: [2, 3, 1] },
    ],
    [
      { a: [4], b: [], c: [2, 3, 1] },
      { a: [1, 2], b: [3], c: [] },
    ],
  ])('a set of several lists moves the rows that change lists: %j', (...ids) => {
    const [before, after] = ids.map((lists) =>
      Object.fromEntries(
        Object.entries(lists).map(([name, list]) => [name, list.map((id) => ({ id }))]),
      ),
    )
    const [ann, bob] = [bridged(before), bridged(before)]
    const placeOf = (values) =>
      Object.keys(values).flatMap((name) =>
        values[name].flatMap(({ id }, index) => (id === 1 ? `${name}.${index}.id` : [])),
      )[0]
    bob.form.focus(placeOf(before))
    ann.form.set(after)
    bob.bridge.receive(ann.sent[0])
    expect([bob.form.values, bob.form.focusedPath]).toEqual([after, placeOf(after)])
  })

  const fields = { rows: { rowKey: 'sku' } }
  const rows = [
    { sku: 'a', rank: 1, pin: 'for a' },
    { sku: 'b', rank: 2, pin: 'for b' },
  ]
  const renumbered = [
    { sku: 'b', rank: 1 },
    { sku: 'c', rank: 2 },
  ]

  test.each([
    ['a load', (bridge) => bridge.load({ rows: renumbered })],
    ["a peer's new list", (bridge) => bridge.receive([{ p: ['rows'], od: [], oi: renumbered }])],
  ])('%s keeps state and local values with the row of their key', (_, write) => {
    const { form, bridge } = bridged({ rows }, { local: ['rows.*.pin'] }, { fields })
    form.focus('rows.1.rank')
    write(bridge)
    expect(form.get('rows')).toEqual([{ ...renumbered[0], pin: 'for b' }, renumbered[1]])
    expect(form.focusedPath).toBe('rows.0.rank')
  })

  test('a row that is set to one with another key is replaced whole, and leaves it no local value', () => {
    const user = () => bridged({ rows }, { local: ['rows.*.pin'] }, { fields })
    const [ann, bob] = [user(), user()]
    ann.form.set('rows.0', { sku: 'z', rank: 1 })
    expect(ann.sent).toEqual([
      [
        { p: ['rows', 0], ld: { sku: 'a', rank: 1 } },
        { p: ['rows', 0], li: { sku: 'z', rank: 1 } },
      ],
    ])
    bob.bridge.receive(ann.sent[0])
    expect(bob.form.get('rows.0')).toEqual({ sku: 'z', rank: 1 })
  })
})

describe('derived values', () => {
  const fields = {
    'rows.*.sum': { compute: ({ get, path }) => 2 * get([...path.slice(0, -1), 'qty']) },
    total: { compute: ({ get }) => get('rows').reduce((total, { sum }) => total + sum, 0) },
  }

  test('computed fields are in no op and no snapshot', () => {
    const { form, bridge, sent } = declared({ rows: [{ qty: 1 }] }, fields)
    form.set('rows.0.qty', 2)
    form.insert('rows', form.get('rows.0'))
    form.remove('rows', 0)
    expect(JSON.stringify(sent)).not.toMatch(/sum|total/)
    expect([bridge.snapshot(), form.get('total')]).toEqual([{ rows: [{ qty: 2 }] }, 4])
  })

  test("a stored total, and a peer's write to it, are ignored", () => {
    const { form, bridge, sent } = declared({ rows: [] }, fields)
    bridge.load({ rows: [{ qty: 1, sum: 9 }], total: 9 })
    bridge.receive([{ p: ['total'], od: 9, oi: 8 }])
    expect([form.values, form.isDirty, sent]).toEqual([
      { rows: [{ qty: 1, sum: 2 }], total: 2 },
      false,
      [],
    ])
  })

  test('a value that was computed in one list is shared once its row is in another', () => {
    const { form, bridge } = declared({ rows: [{ qty: 1 }], done: [] }, fields)
    form.moveTo('rows', 0, 'done')
    expect(bridge.snapshot()).toEqual({ rows: [], done: [{ qty: 1, sum: 2 }] })
  })

  test("no rule sees half of a peer's op", () => {
    const count = { compute: ({ get }) => (get('trip') ? get('trip').tags.length : 0) }
    const [ann, bob] = [declared({}, { count }), declared({}, { count })]
    ann.form.set('trip', { name: 'x', tags: ['a'] })
    bob.bridge.receive(ann.sent[0])
    expect([bob.form.get('count'), bob.errors]).toEqual([1, []])
  })

  test('what onEdit writes is in the op of its edit, and a load or a peer does not run it', () => {
    const country = { onEdit: (_, { form }) => form.set('city', '') }
    const { form, bridge, sent } = declared({ country: '', city: '' }, { country })
    const causes = []
    form.on('change', 'country', ({ cause }) => causes.push(cause))
    bridge.load({ country: 'NO', city: 'Oslo' })
    bridge.receive([{ p: ['country'], od: 'NO', oi: 'SE' }])
    form.set('country', 'FI')
    expect(causes).toEqual(['load', 'peer', 'edit'])
    expect(sent).toEqual([
      [
        { p: ['country'], od: 'SE', oi: 'FI' },
        { p: ['city'], od: 'Oslo', oi: '' },
      ],
    ])
  })
})

describe('passwords', () => {
  test('are local, also in a row that moves to a list without such a control', () => {
    const { form, bridge, sent, errors } = bridged({ rows: [{ pin: '' }], done: [] })
    noteControl(form, 'rows.0.pin', 'secret')
    form.editText('rows.0.pin', 'secret')
    bridge.receive([{ p: ['rows', 0, 'pin', 0], si: 'planted' }])
    form.moveTo('rows', 0, 'done')
    form.set('done.0.pin', 'secret 2')
    expect(JSON.stringify(sent)).not.toContain('secret')
    expect([form.get('done.0.pin'), errors]).toEqual(['secret 2', []])
  })

  test('are shared where the field declares how it merges', () => {
    const { form, sent } = declared({ wifi: '' }, { wifi: { merge: 'replace' } })
    noteControl(form, 'wifi', 'secret')
    form.editText('wifi', 'x')
    expect(sent).toEqual([[{ p: ['wifi'], od: '', oi: 'x' }]])
  })
})

describe('value types', () => {
  const json = (amount) => ({ $$formweave: { type: 'money', value: { amount, currency: 'EUR' } } })
  const typed = (values) => bridged(values, {}, { valueTypes: [money] })

  test('are replaced whole, and arrive as what they were', () => {
    const [ann, bob] = [typed({}), typed({})]
    ann.form.set('price', new Money('1'))
    ann.form.set('price', new Money('2'))
    ann.form.set('id', 2n ** 70n)
    expect(ann.sent.slice(0, 2)).toEqual([
      [{ p: ['price'], oi: json('1') }],
      [{ p: ['price'], od: json('1'), oi: json('2') }],
    ])
    ann.sent.forEach(bob.bridge.receive)
    expect(bob.form.values).toStrictEqual({ price: new Money('2'), id: 2n ** 70n })
  })

  test("another client's edit inside one gives the new value", () => {
    const { form, bridge } = typed({ price: new Money('1') })
    bridge.receive([{ p: ['price', '$$formweave', 'value', 'amount', 1], si: '0' }])
    expect(form.get('price')).toStrictEqual(new Money('10'))
  })

  test('stay intact with a client that lacks the type', () => {
    const rows = ['1', '2', '3'].map((amount) => ({ price: json(amount) }))
    const { form, bridge, errors } = bridged({})
    const history = createHistory(form)
    bridge.load({ rows, done: [] })
    form.set('rows', [{}].concat(form.get('rows').toReversed()))
    form.moveTo('rows', 1, 'done')
    form.set('copy', form.get('done'))
    expect(bridge.snapshot()).toEqual({
      rows: [{}, rows[1], rows[0]],
      done: [rows[2]],
      copy: [rows[2]],
    })
    form.set('rows', [])
    while (history.undo());
    expect([bridge.snapshot(), errors]).toEqual([{ rows, done: [] }, []])
  })

  test('go through toDocument and fromDocument, with the types or without', () => {
    const values = { price: new Money('1'), id: 5n }
    const document = toDocument(values, [money])
    expect(fromDocument(document, [money])).toStrictEqual(values)
    expect([document].map(fromDocument).map(toDocument)).toEqual([document])
    expect(() => toDocument(values)).toThrow('cannot hold a Money at "price"')
  })
})
