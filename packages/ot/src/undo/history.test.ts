import { createForm } from '@formweave/core'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createHistory } from './history.ts'

function setup(initialValues, options?) {
  const form = createForm<unknown>({ initialValues })
  const history = createHistory(form, options)
  const peer = (write) => form.batch(write, { origin: 'remote' })
  const type = (path, text, at = (form.get(path) ?? '').length) => {
    for (const character of text) {
      const before = form.get(path) ?? ''
      form.editText(path, before.slice(0, at) + character + before.slice(at), at + character.length)
      at += character.length
    }
  }
  const undoAll = (path) => {
    const seen = []
    while (history.undo()) seen.push(form.get(path))
    return seen
  }
  return { form, history, peer, type, undoAll }
}

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

describe('on a solo form', () => {
  test('undoes and redoes each edit as one commit of origin history', () => {
    const { form, history } = setup({ a: 1, rows: ['x', 'y', 'z'] })
    form.batch(() => {
      form.set('a', 2)
      form.swap('rows', 0, 2)
    })
    const origins = []
    form.on('commit', ({ origin }) => origins.push(origin))

    expect(history.undo()).toBe(true)
    expect(form.values).toEqual({ a: 1, rows: ['x', 'y', 'z'] })
    expect(history.undo()).toBe(false)
    expect(history.redo()).toBe(true)
    expect(form.values).toEqual({ a: 2, rows: ['z', 'y', 'x'] })
    expect(history.redo()).toBe(false)
    expect(origins).toEqual(['history', 'history'])
  })

  test('a new edit ends redo', () => {
    const { form, history } = setup({ a: 1 })
    form.set('a', 2)
    history.undo()
    form.set('a', 3)
    expect(history.canRedo).toBe(false)
  })

  test('a reset is an edit like any other', () => {
    const { form, history, type } = setup({ notes: '' })
    type('notes', 'draft')
    form.reset()
    history.undo()
    expect(form.get('notes')).toBe('draft')
  })

  test('removes the parents that an edit created', () => {
    const { form, history, type } = setup({})
    type('address.city', 'Oslo')
    history.undo()
    expect(form.values).toEqual({})
  })

  test('an edit that cancelled itself out costs no other entry', () => {
    const { form, history } = setup({ a: 1, b: 1 })
    form.set('a', 2)
    form.batch(() => {
      form.set('b', 2)
      form.set('b', 1)
    })
    history.undo()
    form.set('b', 3)
    while (history.undo());
    expect(form.values).toEqual({ a: 1, b: 1 })
  })

  test('keeps only the latest edits', () => {
    const { form, undoAll } = setup({ a: 0 }, { depth: 2 })
    for (const value of [1, 2, 3, 4]) form.set('a', value)
    expect(undoAll('a')).toEqual([3, 2])
  })

  test('over a scope, leaves the rest of the form alone', () => {
    const form = createForm({ initialValues: { title: '', address: { city: '' } } })
    const history = createHistory(form.scope('address'))
    form.editText('address.city', 'Oslo')
    form.editText('title', 'Order')
    history.undo()
    expect(form.values).toEqual({ title: 'Order', address: { city: '' } })
  })

  test("over a row's scope, follows the row when it moves", () => {
    const form = createForm({ initialValues: { rows: [{ name: '' }, { name: 'same' }] } })
    const history = createHistory(form.scope('rows.0'))
    form.batch(() => {
      form.editText('rows.0.name', 'same')
      form.move('rows', 0, 1)
    })
    history.undo()
    expect(form.values).toEqual({ rows: [{ name: 'same' }, { name: '' }] })
  })

  test('tells subscribers only when canUndo or canRedo changes, whichever of them throws', () => {
    const { form, history } = setup({ a: 1 })
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const seen = []
    history.subscribe(() => {
      throw new Error('listener')
    })
    const stop = history.subscribe(() => seen.push([history.canUndo, history.canRedo]))
    form.set('a', 2)
    form.set('a', 3)
    history.undo()
    history.clear()
    stop()
    form.set('a', 4)
    expect(seen).toEqual([
      [true, false],
      [true, true],
      [false, false],
    ])
    expect(logged).toHaveBeenCalledTimes(4)
  })

  test('records nothing once disposed', () => {
    const { form, history } = setup({ a: 1 })
    form.set('a', 2)
    history.dispose()
    form.set('a', 3)
    expect(history.undo()).toBe(false)
  })

  test('does not record what a listener derives under the origin history', () => {
    const { form, history, undoAll } = setup({ qty: 1, total: 10 })
    form.on('change', 'qty', ({ next }) =>
      form.batch(() => form.set('total', next * 10), { origin: 'history' }),
    )
    form.set('qty', 2)
    form.set('qty', 3)
    expect(undoAll('total')).toEqual([20, 10])
    history.redo()
    expect(form.values).toEqual({ qty: 2, total: 20 })
  })

  test('can undo from a listener', () => {
    const { form, history } = setup({ a: 1, b: 1 })
    form.set('b', 2)
    form.on('change', 'a', ({ next }) => next === 13 && history.undo())
    form.set('a', 13)
    expect(form.values).toEqual({ a: 1, b: 2 })
    history.undo()
    expect(form.values).toEqual({ a: 1, b: 1 })
  })

  test('removes no other row when called in a batch that moved rows behind its back', () => {
    const { form, history } = setup({ rows: [] })
    form.insert('rows', 'mine')
    const write = () => {
      form.insert('rows', 'other', 0)
      history.undo()
    }
    expect(() => form.batch(write)).toThrow('ahead of its history')
    expect(form.get('rows')).toEqual(['mine'])
    expect(history.canUndo).toBe(false)
  })
})

describe('typing', () => {
  test('is one edit until a pause', () => {
    vi.useFakeTimers()
    const { type, undoAll } = setup({ notes: '' })
    type('notes', 'one')
    vi.advanceTimersByTime(999)
    type('notes', ' two')
    vi.advanceTimersByTime(1000)
    type('notes', ' three')
    expect(undoAll('notes')).toEqual(['one two', ''])
  })

  const unhurried = { groupMs: Infinity }

  test('starts a new edit when the caret jumps or the field is left', () => {
    const { form, type, undoAll } = setup({ notes: '' }, unhurried)
    form.focus('notes')
    type('notes', 'cd')
    type('notes', 'ab', 0)
    form.blur('notes')
    type('notes', '-', 2)
    expect(undoAll('notes')).toEqual(['abcd', 'cd', ''])
  })

  test('and deleting, in either direction, are separate edits', () => {
    const { form, type, undoAll } = setup({ notes: '' }, unhurried)
    type('notes', 'abcdef')
    form.editText('notes', 'abdef', 2)
    form.editText('notes', 'adef', 1)
    form.editText('notes', 'aef', 1)
    type('notes', 'X', 1)
    expect(undoAll('notes')).toEqual(['aef', 'abcdef', ''])
  })

  test('through an IME is one edit', () => {
    const { form, undoAll } = setup({ notes: '> ' }, unhurried)
    for (const text of ['k', 'か', 'かn', 'かん', '漢']) form.editText('notes', `> ${text}`)
    expect(undoAll('notes')).toEqual(['> '])
  })

  test('a text that is set key by key is one edit, and deleting from it another', () => {
    const form = createForm({ initialValues: { name: 'Smith' } })
    const history = createHistory(form)
    form.focus('name')
    for (const text of ['J', 'Jo', 'Jon', 'Jo', 'J']) form.set('name', text)
    history.undo()
    expect(form.get('name')).toBe('Jon')
    history.undo()
    expect(form.get('name')).toBe('Smith')
  })

  test('a number is one edit, while choices are one each', () => {
    const { form, undoAll } = setup({ qty: null, unit: 'kg' }, unhurried)
    form.focus('qty')
    for (const qty of [1, 12, 125]) form.set('qty', qty)
    form.focus('unit')
    for (const unit of ['g', 't']) form.set('unit', unit)
    expect(undoAll('')).toEqual([
      { qty: 125, unit: 'g' },
      { qty: 125, unit: 'kg' },
      { qty: null, unit: 'kg' },
    ])
  })

  test('stays one edit while a peer types in the same field', () => {
    const { peer, type, undoAll } = setup({ notes: '' }, unhurried)
    type('notes', 'ab')
    peer(() => type('notes', '1', 0))
    type('notes', 'c')
    peer(() => type('notes', '2', 2))
    type('notes', 'd')
    peer(() => type('notes', '3'))
    type('notes', 'e', 6)
    expect(undoAll('notes')).toEqual(['123'])
  })
})

describe('with a peer', () => {
  test("never undoes the peer's edits", () => {
    const { form, history, peer } = setup({ a: 1 })
    peer(() => form.set('a', 2))
    expect(history.canUndo).toBe(false)
  })

  test("undoing my text leaves the peer's inside it, and redo puts mine around it again", () => {
    const { form, history, peer, type } = setup({ notes: '' })
    form.editText('notes', 'hello world')
    peer(() => type('notes', 'BIG ', 6))
    history.undo()
    expect(form.get('notes')).toBe('BIG ')
    history.redo()
    expect(form.get('notes')).toBe('hello BIG world')
  })

  test("undoing a replaced string keeps the peer's typing in it", () => {
    const { form, history, peer, type } = setup({ notes: 'old' })
    form.set('notes', 'new')
    peer(() => type('notes', '!'))
    history.undo()
    expect(form.get('notes')).toBe('old!')
  })

  test("undoing my choices keeps the peer's later one, and goes on to my edit before them", () => {
    const { form, history, peer } = setup({ title: '', color: 'red' })
    form.set('title', 'Order')
    form.set('color', 'green')
    form.set('color', 'blue')
    peer(() => form.set('color', 'pink'))
    history.undo()
    expect(form.values).toEqual({ title: '', color: 'pink' })
    expect(history.canUndo).toBe(false)
  })

  test("undoing my choice brings back the peer's earlier one", () => {
    const { form, history, peer } = setup({ color: 'red' })
    peer(() => form.set('color', 'pink'))
    form.set('color', 'blue')
    history.undo()
    expect(form.get('color')).toBe('pink')
  })

  test('undoing "add row" leaves a row the peer typed in, without my text', () => {
    const { form, peer, type, undoAll } = setup({ rows: [] })
    form.insert('rows', { name: 'Bolt', note: '', unit: 'kg' })
    form.editText('rows.0.note', 'urgent')
    peer(() => type('rows.0.name', 'M8'))
    undoAll('rows')
    expect(form.get('rows')).toEqual([{ name: 'M8', note: '', unit: 'kg' }])
  })

  test('undoing "add row" leaves a row the peer chose something in', () => {
    const { form, history, peer } = setup({ rows: [] })
    form.insert('rows', { name: '', range: [1, 5] })
    peer(() => form.set('rows.0.range.0', 2))
    expect(history.undo()).toBe(false)
    expect(form.get('rows')).toEqual([{ name: '', range: [2, 5] }])
  })

  test("undoing a list I created leaves the peer's rows in it", () => {
    const { form, history, peer } = setup({})
    form.set('tags', ['a', 'b'])
    peer(() => form.insert('tags', 'theirs', 1))
    history.undo()
    expect(form.get('tags')).toEqual(['theirs'])
  })

  test('follows my row wherever the peer moves it', () => {
    const { form, peer, undoAll } = setup({ rows: [{ name: 'a' }] })
    form.insert('rows', { name: '' })
    form.editText('rows.1.name', 'mine')
    peer(() => form.move('rows', 1, 0))
    peer(() => form.insert('rows', { name: 'b' }, 0))
    expect(undoAll('rows')).toEqual([
      [{ name: 'b' }, { name: '' }, { name: 'a' }],
      [{ name: 'b' }, { name: 'a' }],
    ])
  })

  test("keeps the peer's later move of a row I moved", () => {
    const { form, history, peer } = setup({ rows: ['a', 'b', 'c'] })
    form.move('rows', 0, 1)
    peer(() => form.move('rows', 1, 2))
    expect(history.undo()).toBe(false)
    expect(form.get('rows')).toEqual(['b', 'c', 'a'])
  })

  test('forgets my edits in a row the peer removed, and says so', () => {
    const { form, history, peer } = setup({ rows: [{ name: '' }, { name: 'kept' }] })
    form.editText('rows.0.name', 'gone')
    const listener = vi.fn()
    history.subscribe(listener)
    peer(() => form.remove('rows', 0))
    expect(history.canUndo).toBe(false)
    expect(listener).toHaveBeenCalledOnce()
  })

  test('redoing "remove row" leaves a row the peer has typed in since, whole', () => {
    const { form, history, peer, type } = setup({ rows: [{ name: 'Bolt' }] })
    form.remove('rows', 0)
    history.undo()
    peer(() => type('rows.0.name', 's'))
    expect(history.redo()).toBe(false)
    expect(form.get('rows')).toEqual([{ name: 'Bolts' }])
  })
})
