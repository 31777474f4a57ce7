import { describe, expect, test } from 'vitest'
import { createForm } from '../index.ts'

/** The rows of a form that started with `base`, was given `mine` and then rebased on `theirs`. */
function merged(base, mine, theirs, rowKey) {
  const form = createForm({ initialValues: { rows: base }, fields: rowKey && { rows: { rowKey } } })
  form.set('rows', mine)
  form.rebase({ rows: theirs })
  expect(form.initialValues.rows).toEqual(theirs)
  return form.get('rows')
}

describe.each([
  ['id', undefined, (id) => ({ id })],
  ['a named key', 'sku', (sku) => ({ sku, id: 7 })],
  ['a function', (row) => row.ref.n, (n) => ({ ref: { n } })],
])('rows known by %s', (_, rowKey, keyed) => {
  const row = (key, name, rank = 0) => ({ ...keyed(key), name, rank })
  const [ann, bob, cy] = [row(0, 'Ann', 1), row(1, 'Bob', 2), row(2, 'Cy', 3)]
  const anna = row(0, 'Anna', 1)

  test.each([
    [
      'an edit follows its row when order and ranks are swapped',
      [anna, bob],
      [row(1, 'Bob', 1), row(0, 'Ann', 2)],
      [row(1, 'Bob', 1), row(0, 'Anna', 2)],
    ],
    [
      'an edit follows its row when all but the keys is swapped',
      [anna, bob],
      [row(1, 'Ann', 1), row(0, 'Bob', 2)],
      [row(1, 'Ann', 1), row(0, 'Anna', 2)],
    ],
    [
      'news of a removed row reaches no other',
      [row(1, 'Bo', 2)],
      [row(0, 'Ann', 9), bob],
      [row(1, 'Bo', 2)],
    ],
    [
      'a look-alike with another key takes no edit',
      [anna, bob],
      [row(5, 'Ann', 1), bob],
      [row(5, 'Ann', 1), anna, bob],
    ],
    [
      'rows that both sides add are all kept',
      [ann, bob, cy],
      [ann, bob, row(3, 'Di')],
      [ann, bob, row(3, 'Di'), cy],
    ],
    [
      'a row that both sides add is there once',
      [ann, bob, row(2, 'Cyd', 3)],
      [cy, ann, bob],
      [row(2, 'Cyd', 3), ann, bob],
    ],
    ['each side removes a row', [ann], [bob], []],
    ['the user’s order stands', [bob, ann], [anna, bob], [bob, anna]],
  ])('%s', (_, mine, theirs, expected) => {
    expect(merged([ann, bob], mine, theirs, rowKey)).toEqual(expected)
  })

  test.each(['set', 'reset', 'rebase'])('state stays with the key through %s', (write) => {
    const form = createForm({
      initialValues: { rows: [ann, bob] },
      fields: { rows: { rowKey } },
    })
    const [annKey, bobKey] = form.keysAt('rows')
    form.focus('rows.0.name')
    form[write]({ rows: [row(1, 'Ann', 1), row(9, 'Bob', 2), row(0, 'Zed', 5)] })
    const keys = form.keysAt('rows')
    expect([keys[0], keys[2], form.focusedPath]).toEqual([bobKey, annKey, 'rows.2.name'])
    expect([annKey, bobKey]).not.toContain(keys[1])
  })

  test('a row that is removed and added again is the record that it was', () => {
    const form = createForm({ initialValues: { rows: [ann, bob] }, fields: { rows: { rowKey } } })
    form.remove('rows', 0)
    form.insert('rows', anna)
    form.rebase({ rows: [row(0, 'Ann', 7), bob] })
    expect(form.get('rows')).toEqual([bob, row(0, 'Anna', 7)])
  })

  test('a duplicate, made from a row and given its own key, is another row', () => {
    const form = createForm({ initialValues: { rows: [ann] }, fields: { rows: { rowKey } } })
    form.insert('rows', { ...form.get('rows.0'), ...keyed(8) }, 0)
    form.rebase({ rows: [row(0, 'Ann', 7)] })
    expect(form.get('rows')).toEqual([row(8, 'Ann', 1), row(0, 'Ann', 7)])
  })
})

describe('keys', () => {
  test('two edited rows survive a server that sorts the list anew each time', () => {
    const rows = (...seeds) => seeds.map((id, seed) => ({ id, seed, note: '' }))
    const form = createForm({ initialValues: rows('a', 'b', 'c', 'd') })
    for (const at of [0, 1]) form.set([at, 'note'], `of ${form.get([at, 'id'])}`)
    for (const order of ['cdab', 'cdab', 'bdca']) form.rebase(rows(...order))
    expect(form.values.map(({ id, note }) => id + note)).toEqual(['bof b', 'd', 'c', 'aof a'])
  })

  test('nested lists have their own', () => {
    const order = (no, ...lines) => ({ no, lines })
    const line = (sku, qty, price) => ({ sku, qty, price })
    const form = createForm({
      initialValues: {
        orders: [order(1, line('a', 1, 1), line('b', 1, 2)), order(2, line('a', 1, 1))],
      },
      fields: { orders: { rowKey: 'no' }, 'orders.*.lines': { rowKey: 'sku' } },
    })
    form.set('orders.0.lines.0.qty', 5)
    form.rebase({ orders: [order(2, line('a', 1, 1)), order(1, line('b', 1, 1), line('a', 1, 2))] })
    expect(form.get('orders')).toEqual([
      order(2, line('a', 1, 1)),
      order(1, line('b', 1, 1), line('a', 5, 2)),
    ])
  })

  test('a scope and a form that is a list use them', () => {
    const rows = (...pairs) => pairs.map(([sku, n]) => ({ sku, n, note: '' }))
    const list = createForm({
      initialValues: rows(['a', 1], ['b', 2]),
      fields: { '': { rowKey: 'sku' } },
    })
    const scope = createForm({
      initialValues: { rows: rows(['a', 1], ['b', 2]) },
      fields: { rows: { rowKey: 'sku' } },
    }).scope('rows')
    for (const form of [list, scope]) {
      form.set('0.note', 'mine')
      form.rebase(rows(['b', 1], ['a', 2]))
      expect(form.get('1')).toEqual({ sku: 'a', n: 2, note: 'mine' })
    }
  })

  test('rows that share a key are told apart by their content', () => {
    const row = (name, qty = 0) => ({ id: 1, name, qty })
    expect(merged([row('a'), row('b')], [row('a', 5), row('b')], [row('b'), row('a')])).toEqual([
      row('b'),
      row('a', 5),
    ])
  })

  test('rows that share a key are told apart when both have changed', () => {
    const row = (name, price, qty = 0) => ({ id: 0, name, price, qty })
    const base = [row('a', 1), row('b', 2)]
    expect(merged(base, [row('a', 1, 5), base[1]], [row('b', 3), row('a', 4)])).toEqual([
      row('b', 3),
      row('a', 4, 5),
    ])
  })

  test('a key that is an instance of a class counts by its content', () => {
    const row = (time, note = '', n = 0) => ({ at: new Date(time), note, n })
    const base = [row(1, '', 1), row(2, '', 2)]
    const theirs = [row(2, '', 1), row(1, '', 2)]
    expect(merged(base, [row(1, 'mine', 1), base[1]], theirs, 'at')).toEqual([
      theirs[0],
      row(1, 'mine', 2),
    ])
  })

  test('a key that the user has edited still names the record that it came from', () => {
    const form = createForm({
      initialValues: { rows: [{ sku: 'a', price: 1 }] },
      fields: { rows: { rowKey: 'sku' } },
    })
    form.editText('rows.0.sku', 'ab')
    form.rebase({ rows: [{ sku: 'a', price: 2 }] })
    expect(form.get('rows')).toEqual([{ sku: 'ab', price: 2 }])
  })

  test('a key function is not asked about rows that are missing', () => {
    const rowKey = (row) => row.sku
    const form = createForm({ initialValues: { rows: [null] }, fields: { rows: { rowKey } } })
    form.set('rows', [{ sku: 'a' }, null, undefined])
    form.rebase({ rows: [null, { sku: 'b' }] })
    expect(form.get('rows').filter(Boolean)).toEqual([{ sku: 'a' }, { sku: 'b' }])
  })
})

describe('rows without keys', () => {
  const row = (name, city, qty = 0) => ({ name, city, qty })
  const [ann, bob] = [row('Ann', 'Oslo'), row('Bob', 'Lima')]
  const mine = [row('Ann', 'Oslo', 5), bob]

  test.each([
    [
      'are matched by what they have in common',
      [row('Bob', 'Rome'), row('Ann', 'Bern')],
      [row('Bob', 'Rome'), row('Ann', 'Bern', 5)],
    ],
    ['give no edit to a stranger', [row('Cy', 'Rome'), bob], [row('Cy', 'Rome'), ...mine]],
    [
      'give no edit to a row that comes in front',
      [row('Cy', 'Rome'), row('Ann', 'Bern'), bob],
      [row('Cy', 'Rome'), row('Ann', 'Bern', 5), bob],
    ],
  ])('%s', (_, theirs, expected) => {
    expect(merged([ann, bob], mine, theirs)).toEqual(expected)
  })

  test('a blank row that the user added stays', () => {
    const blank = { name: '', city: '' }
    expect(merged([ann], [ann, blank, blank], [ann, bob])).toEqual([ann, bob, blank, blank])
  })

  test('a row that the user has begun is not taken for a record that has arrived', () => {
    const begun = { name: '', city: '', qty: 0 }
    expect(merged([ann], [ann, begun], [ann, bob])).toEqual([ann, bob, begun])
  })
})

describe('lists of plain values', () => {
  test.each([
    ['ab', 'ac', 'abc', 'ac'],
    ['ab', 'abc', 'abc', 'abc'],
    ['ab', 'abc', 'cab', 'cab'],
    ['ab', 'b', 'abc', 'bc'],
    ['ab', 'ba', 'abc', 'bac'],
    ['abc', 'ac', 'cba', 'ca'],
    ['', 'a', 'b', 'ba'],
    ['ab', 'ab', 'xx', 'xx'],
    ['ab', 'aab', 'ab', 'aab'],
    ['ab', 'a', 'ac', 'ac'],
  ])('%j, set to %j and rebased on %j, is %j', (base, mine, theirs, expected) => {
    expect(merged([...base], [...mine], [...theirs]).join('')).toBe(expected)
  })

  test('chosen numbers get no repeats', () => {
    expect(merged([1, 2], [1, 3], [1, 2, 3])).toEqual([1, 3])
  })

  test.each([
    [
      [1, 9],
      [1, 5],
      [5, 9],
      [5, 5],
    ],
    [
      [0, 0],
      [0, 5],
      [2, 0],
      [2, 5],
    ],
    [
      [1, 5],
      [5, 9],
      [1, 5],
      [5, 9],
    ],
    [
      [1, 9],
      [1, 5],
      [1, 7],
      [1, 5],
    ],
  ])('the range %j, set to %j and rebased on %j, is %j', (base, mine, theirs, expected) => {
    expect(merged(base, mine, theirs)).toEqual(expected)
  })
})

describe('an object', () => {
  test.each([
    ['that the user removed stays away', { a: 1 }, null, { a: 2 }, null],
    ['that is gone goes, if clean', { a: 1 }, { a: 1 }, null, null],
    ['that is gone stays, if edited', { a: 1 }, { a: 2 }, null, { a: 2 }],
    ['that both sides made is merged', null, { a: 1 }, { b: 2 }, { a: 1, b: 2 }],
  ])('%s', (_, base, mine, theirs, expected) => {
    expect(merged(base, mine, theirs)).toEqual(expected)
  })
})

describe('a save that gives new rows their ids', () => {
  const first = { id: 1, name: 'Tea', qty: 1 }
  const withIds = (rows) =>
    rows.map((row, index) => (row.id === 1 ? row : { ...row, id: 100 + index }))

  describe.each([
    ['no id', () => ({})],
    ['a null id', () => ({ id: null })],
    ['the id 0', () => ({ id: 0 })],
    ['a temporary id', (n) => ({ id: `new-${n}` })],
    ['a negative id', (n) => ({ id: -n })],
  ])('to rows with %s', (_, idOf) => {
    test.each(['in the handler', 'after the submit'])('answered %s', async (when) => {
      let answer
      const form = createForm({
        initialValues: { rows: [first] },
        async submit({ rows }, { form }) {
          answer = { rows: withIds(rows).reverse() }
          await null
          form.set('rows.1.qty', 7)
          if (when === 'in the handler') form.rebase(answer)
        },
      })
      form.insert('rows', { ...idOf(1), name: 'Milk', qty: 1 })
      form.insert('rows', { ...idOf(2), name: 'Salt', qty: 1 })
      const keys = form.keysAt('rows')
      await form.submit()
      if (when === 'after the submit') form.rebase(answer)
      expect(form.get('rows')).toEqual([
        { id: 102, name: 'Salt', qty: 1 },
        { id: 101, name: 'Milk', qty: 7 },
        first,
      ])
      expect(form.dirtyPaths).toEqual(['rows.1.qty'])
      expect(form.keysAt('rows')).toEqual(keys.toReversed())
    })
  })

  test.each([undefined, null, ''])('to rows with the id %j needs no `submit`', (id) => {
    const rows = [first, { id, name: 'Milk', qty: 1, note: '' }]
    expect(merged([first], rows, withIds(rows))).toEqual(withIds(rows))
  })

  test('may tidy their text', async () => {
    const form = createForm({ initialValues: { rows: [] } })
    form.insert('rows', { id: 'new', name: ' milk', qty: 1 })
    await form.submit()
    form.set('rows.0.qty', 7)
    form.rebase({ rows: [{ id: 5, name: 'Milk', qty: 1 }] })
    expect(form.get('rows')).toEqual([{ id: 5, name: 'Milk', qty: 7 }])
  })

  test('may fill in most of a row', async () => {
    const saved = { id: 5, name: 'Milk', price: 3, tax: 1, note: '' }
    const form = createForm({
      initialValues: { rows: [] },
      async submit(_, { form }) {
        form.set('rows.0.note', 'Cold')
        form.rebase({ rows: [saved] })
      },
    })
    form.insert('rows', { id: 'new', name: 'Milk', price: 0, tax: 0, note: '' })
    await form.submit()
    expect(form.get('rows')).toEqual([{ ...saved, note: 'Cold' }])
  })

  test('takes no stranger for a saved row that has kept its key', async () => {
    const form = createForm({ initialValues: { rows: [] } })
    form.insert('rows', { id: 'a', name: 'Milk', qty: 1 })
    await form.submit()
    form.set('rows.0.qty', 7)
    form.rebase({ rows: [{ id: 'b', name: 'Salt', qty: 1 }] })
    expect(form.get('rows')).toEqual([
      { id: 'b', name: 'Salt', qty: 1 },
      { id: 'a', name: 'Milk', qty: 7 },
    ])
  })
})

describe('a merge rule', () => {
  function rebased(merge, base, mine, theirs) {
    const form = createForm({ initialValues: { field: base }, fields: { field: { merge } } })
    form.set('field', mine)
    form.rebase({ field: theirs })
    return form.get('field')
  }

  test.each([
    [
      { from: 1, to: 5 },
      { from: 4, to: 5 },
      { from: 1, to: 2 },
    ],
    [['a'], ['a', 'b'], ['c', 'a']],
  ])("'replace' keeps one value whole: %j", (base, mine, theirs) => {
    expect(rebased('replace', base, mine, theirs)).toEqual(mine)
    expect(rebased('replace', base, base, theirs)).toEqual(theirs)
  })

  test.each([
    [[1, 2], [2, 3], [3, 1], [3]],
    [[1], [2], [3], [3, 2]],
    [null, [1, 2], [2, 1], [2, 1]],
    [
      [1, 2],
      [2, 1],
      [1, 2],
      [2, 1],
    ],
    [[], [{ n: 1 }], [{ n: 2 }, { n: 1 }], [{ n: 2 }, { n: 1 }]],
  ])("'set' keeps every tick and untick, once: %j, %j and %j", (base, mine, theirs, expected) => {
    expect(rebased('set', base, mine, theirs)).toEqual(expected)
  })
})
