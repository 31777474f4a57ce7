import { createForm } from '@formweave/core'
import { noteEmptied, writeAs } from '@formweave/core/internal'
import { describe, expect, test } from 'vitest'
import { Money, money } from '../../test/money.ts'
import { createRoomBridge } from '../bridge/bridge.ts'
import { createHistory, invertOp } from '../index.ts'

function setup(initialValues, fields = {}) {
  const form = createForm<unknown>({ initialValues, fields, valueTypes: [money] })
  const history = createHistory(form, { groupMs: Infinity })
  const sent = []
  const bridge = createRoomBridge(form, { send: (op) => sent.push(op) })
  const undoAll = (path = '') => {
    const seen = []
    while (history.undo()) seen.push(form.get(path))
    return seen
  }
  return {
    form,
    history,
    undoAll,
    peer(write) {
      bridge.dispose()
      form.batch(write, { origin: 'remote' })
    },
    /** Rolls the latest `count` ops back at once. */
    refuse: (count = 1) => bridge.rollBack(invertOp(sent.splice(-count).flat())),
  }
}

test('a rebase and a restored draft are no edits', () => {
  const { form, undoAll } = setup({ a: 1, b: 1, c: 1 })
  form.set('a', 2)
  form.rebase({ a: 1, b: 5, c: 1 })
  writeAs(form, 'local', 'load', () => form.set('c', 7))
  expect(undoAll()).toEqual([{ a: 1, b: 5, c: 7 }])
})

describe('a refused edit leaves the history, and the edits before it stay', () => {
  test.each([
    ['a paste over a text', (form) => form.editText('city', 'Bergen')],
    ['a deletion', (form) => form.editText('city', 'Oo')],
    ['one more key', (form) => form.editText('city', 'Oslo!')],
    ['a set', (form) => form.set('city', 'Bergen')],
    ['typing in an absent field', (form) => form.editText('address.zip', '1')],
    ['a new list', (form) => form.set('tags', ['a'])],
    ['a new row', (form) => form.insert('rows', { id: 3 })],
    ['a removal', (form) => form.remove('rows', 0)],
    ['a move', (form) => form.move('rows', 0, 1)],
    ['a move to another list', (form) => form.moveTo('rows', 0, 'done')],
  ])('%s', (_, edit) => {
    for (const fields of [{}, { city: { merge: 'replace' } }, { city: { merge: 'text' } }]) {
      const initial = { city: '', rows: [{ id: 1 }, { id: 2 }], done: [] }
      const { form, undoAll, refuse } = setup(initial, fields)
      form.set('rows.0.qty', 1)
      form.editText('city', 'Oslo')
      form.blur('city')
      edit(form)
      refuse()
      expect(undoAll()).toEqual([{ ...initial, rows: [{ id: 1, qty: 1 }, { id: 2 }] }, initial])
    }
  })

  test.each([
    ['backwards', ['Osl', 'Os', 'O'], 'Os'],
    ['forwards', ['slo', 'lo', 'o'], 'lo'],
  ])('the last key of a run of deleting %s', (_, texts, left) => {
    const { form, undoAll, refuse } = setup({ city: 'Oslo' })
    for (const text of texts) form.editText('city', text)
    refuse()
    expect([form.get('city'), ...undoAll('city')]).toEqual([left, 'Oslo'])
  })

  test('the last digit of a number, or several values at once', () => {
    const { form, undoAll, refuse } = setup({ qty: 1, size: 1 })
    for (const size of [2, 3, 4]) form.set('size', size)
    refuse(2)
    form.focus('qty')
    for (const qty of [9, 99, 999]) form.set('qty', qty)
    refuse()
    expect(undoAll()).toEqual([
      { qty: 1, size: 2 },
      { qty: 1, size: 1 },
    ])
  })
})

describe('derived values', () => {
  test('computed fields are never recorded, and are right after each undo and redo', () => {
    const { form, history, peer, undoAll } = setup(
      { rate: 2, rows: [] },
      {
        'rows.*.sum': {
          compute: ({ get, path }) => get('rate') * get([...path.slice(0, 2), 'qty']),
        },
      },
    )
    form.insert('rows', { qty: 1 })
    form.set('rows.0.qty', 2)
    peer(() => form.set('rate', 3))
    expect(undoAll('rows')).toEqual([[{ qty: 1, sum: 3 }], []])
    history.redo()
    expect(form.get('rows')).toEqual([{ qty: 1, sum: 3 }])
  })

  test('what onEdit writes is undone with its edit, through a run of typing too', () => {
    const title = { onEdit: (text, { form }) => form.set('slug', text.toLowerCase()) }
    const { form, history, undoAll } = setup({ title: '', slug: 'own' }, { title })
    for (const text of ['A', 'AB', 'ABC']) form.editText('title', text)
    expect(undoAll()).toEqual([{ title: '', slug: 'own' }])
    history.redo()
    expect(form.values).toEqual({ title: 'ABC', slug: 'abc' })
  })
})

describe('a move between lists', () => {
  const lists = { todo: [{ name: 'a' }, { name: 'b' }], done: [] }

  test("is undone as a move, with the row's state and what a peer has written in it", () => {
    const { form, history, peer } = setup(lists)
    form.focus('todo.0.name')
    form.moveTo('todo', 0, 'done')
    peer(() => form.editText('done.0.name', 'a!'))
    history.undo()
    expect(form.values).toEqual({ todo: [{ name: 'a!' }, { name: 'b' }], done: [] })
    expect(form.focusedPath).toBe('todo.0.name')
    history.redo()
    expect(form.values).toEqual({ todo: [{ name: 'b' }], done: [{ name: 'a!' }] })
  })

  test("takes my entries along when it is a peer's", () => {
    const { form, peer, undoAll } = setup(lists)
    form.insert('todo', { name: '' })
    form.editText('todo.2.name', 'c')
    peer(() => form.moveTo('todo', 2, 'done'))
    expect(undoAll('done')).toEqual([[{ name: '' }], []])
  })

  test.each([
    ['removed the row', (form) => form.remove('done', 0)],
    ['moved it on', (form) => form.moveTo('done', 0, 'later')],
    ['removed the list that it came from', (form) => form.set('todo', undefined)],
  ])('is not undone once a peer has %s', (_, edit) => {
    const { form, history, peer } = setup(lists)
    form.moveTo('todo', 0, 'done')
    peer(() => edit(form))
    expect(history.undo()).toBe(false)
  })
})

describe('merge', () => {
  test.each([
    ['555', (form) => form.editText('field', '5551'), (form) => form.editText('field', '05551')],
    [{ from: 1, to: 5 }, (form) => form.set('field.to', 9), (form) => form.set('field.from', 7)],
    [['a'], (form) => form.insert('field', 'b'), (form) => form.insert('field', 'c')],
  ])("a 'replace' field that a peer has changed since stays whole: %j", (field, mine, theirs) => {
    const { form, history, peer } = setup({ field }, { field: { merge: 'replace' } })
    mine(form)
    peer(() => theirs(form))
    expect(history.undo()).toBe(false)
  })

  test.each([[[]], [['b']]])(
    "a 'set' gets no duplicate of what a peer ticked again: %j",
    (tags) => {
      const { form, peer, undoAll } = setup({ tags: [] }, { tags: { merge: 'set' } })
      form.set('tags', ['a'])
      form.set('tags', tags)
      peer(() => form.insert('tags', 'a'))
      undoAll()
      expect(form.get('tags')).toEqual(['a'])
    },
  )
})

describe('one entry into a focused field is one edit', () => {
  test.each([
    ['old', ['a', 'an', 'an@', 'an@x']],
    ['', ['(5', '(555', '(555) 1']],
    [null, ['k', 'か', 'かn', '漢']],
    [1n, [2n, 25n]],
    [new Money('1'), [new Money('2'), new Money('2.0'), new Money('2.05')]],
  ])('from %s', (field, values) => {
    const { form, undoAll } = setup({ field })
    form.focus('field')
    for (const value of values) form.set('field', value)
    expect(undoAll('field')).toEqual([field])
  })

  test.each(['set', 'editText'])(
    "typing and deleting alike, by %s in a 'replace' field",
    (write) => {
      const { form, undoAll } = setup({ field: '1' }, { field: { merge: 'replace' } })
      form.focus('field')
      for (const text of ['12', '123', '12', '124']) form[write]('field', text)
      expect(undoAll('field')).toEqual(['1'])
    },
  )
})

test.each([
  (form, text) => form.editText('address.city', text),
  (form, text) =>
    form.batch(() => {
      form.set('address.city', text)
      noteEmptied(form, 'address.city')
    }),
])('emptying a field back to absent joins the deleting before it (%#)', (write) => {
  const { form, undoAll } = setup({})
  form.focus('address.city')
  for (const text of ['a', 'ab', 'abc', 'ab', 'a', '']) write(form, text)
  expect([form.values, ...undoAll()]).toEqual([{}, { address: { city: 'abc' } }, {}])
})
