import { createForm } from '@formweave/core'
import { describe, expect, test } from 'vitest'
import { bridged } from '../../test/bridged.ts'
import { createBridge } from '../index.ts'

describe('sending', () => {
  test('typing goes out as text steps, and a choice as a replacement', () => {
    const { form, sent } = bridged({ title: 'red', colour: 'red' })
    form.editText('title', 'rod')
    form.set('colour', 'rod')
    expect(sent).toEqual([
      [
        { p: ['title', 1], sd: 'e' },
        { p: ['title', 1], si: 'o' },
      ],
      [{ p: ['colour'], od: 'red', oi: 'rod' }],
    ])
  })

  test('a keystroke is one small op, however large the form', () => {
    const rows = Array.from({ length: 1000 }, () => ({ name: 'x'.repeat(200) }))
    const { form, sent } = bridged({ rows })
    form.editText('rows.999.name', `${rows[0]!.name}y`)
    expect(JSON.stringify(sent)).toBe('[[{"p":["rows",999,"name",200],"si":"y"}]]')
  })

  test('rows are inserted, moved, replaced and removed, and a batch is one op', () => {
    const { form, sent } = bridged({ rows: ['a', 'b'] })
    form.batch(() => {
      form.insert('rows', 'c')
      form.move('rows', 2, 0)
      form.set('rows.1', undefined)
      form.remove('rows', 2)
    })
    expect(sent).toEqual([
      [
        { p: ['rows', 2], li: 'c' },
        { p: ['rows', 2], lm: 0 },
        { p: ['rows', 1], ld: 'a', li: null },
        { p: ['rows', 2], ld: 'b' },
      ],
    ])
  })

  test('an absent or null string is started before it is typed in', () => {
    const { form, sent } = bridged({ a: null })
    form.editText('a', 'x')
    form.editText('b.constructor', 'y')
    expect(sent.flat()).toEqual([
      { p: ['a'], od: null, oi: '' },
      { p: ['a', 0], si: 'x' },
      { p: ['b'], oi: {} },
      { p: ['b', '$constructor'], oi: '' },
      { p: ['b', '$constructor', 0], si: 'y' },
    ])
  })

  test('an emoji is never cut in two', () => {
    const { form, sent } = bridged({ text: '😀' })
    form.editText('text', '😁')
    form.editText('text', '')
    expect(sent.flat().map(({ si, sd }) => si ?? sd)).toEqual(['😀', '😁', '😁'])
  })

  test('a date is replaced whole', () => {
    const { form, sent } = bridged({ due: new Date(0) })
    form.set('due', new Date(1))
    const [od, oi] = [0, 1].map((time) => ({ $date: new Date(time).toISOString() }))
    expect(sent).toEqual([[{ p: ['due'], od, oi }]])
  })

  test('an op does not change once it is sent', () => {
    const { form, sent } = bridged({ rows: [] })
    form.insert('rows', { name: '' })
    form.editText('rows.0.name', 'x')
    expect(sent[0]).toEqual([{ p: ['rows', 0], li: { name: '' } }])
  })

  test('a value that JSON cannot hold is reported and left out, and the rest goes', () => {
    const { form, bridge, sent, errors } = bridged({ qty: 1, rows: [] })
    form.set('qty', NaN)
    form.insert('rows', { name: 'a', size: new Map() })
    form.set('qty', 2)
    expect(errors).toEqual([
      'Formweave: a document cannot hold NaN at "qty"',
      'Formweave: a document cannot hold a Map at "rows.0.size"',
    ])
    expect(sent.flat()).toEqual([
      { p: ['rows', 0], li: { name: 'a' } },
      { p: ['qty'], od: 1, oi: 2 },
    ])
    expect(bridge.snapshot()).toEqual({ qty: 2, rows: [{ name: 'a' }] })
  })

  test('a form that starts with such a value cannot be bridged unawares', () => {
    const form = createForm({ initialValues: { qty: NaN } })
    expect(() => createBridge(form, { send() {} })).toThrow('"qty"')
  })

  test('after dispose nothing is sent or received', () => {
    const { form, bridge, sent } = bridged({ a: 1 })
    bridge.dispose()
    form.set('a', 2)
    bridge.receive([{ p: ['a'], od: 1, oi: 3 }])
    expect([sent, form.values]).toEqual([[], { a: 2 }])
  })
})

describe('receiving', () => {
  test('an op is one remote commit, which makes the form dirty but not modified', () => {
    const { form, bridge, sent, commits } = bridged({ text: 'ab', count: 1, rows: [1, 2] })
    const keys = form.keysAt('rows')
    bridge.receive([
      { p: ['text'], t: 'text0', o: [{ p: 1, i: 'x' }] },
      { p: ['count'], na: 4 },
      { p: ['rows', 0], lm: 1 },
      { p: ['$$due'], oi: { $date: '2024-05-03T00:00:00.000Z' } },
    ])
    expect(form.values).toEqual({
      text: 'axb',
      count: 5,
      rows: [2, 1],
      $due: new Date('2024-05-03'),
    })
    expect(form.keysAt('rows')).toEqual([keys[1], keys[0]])
    expect([sent, commits]).toEqual([[], ['remote']])
    expect([form.isDirty, form.isModifiedAt('text'), form.isTouched]).toEqual([true, false, false])
  })

  test('listeners and validators never see the state between two steps', () => {
    const seen: unknown[] = []
    const form = createForm({
      initialValues: { colour: 'red' },
      validationTriggers: ['change'],
      fields: { colour: { validate: (colour) => void seen.push(colour) } },
    })
    form.on('change', 'colour', ({ next }) => seen.push(next))
    createBridge(form, { send() {} }).receive([
      { p: ['colour'], od: 'red' },
      { p: ['colour'], oi: 'blue' },
    ])
    expect(seen).toEqual(['blue', 'blue'])
  })

  test('what a listener writes in answer is sent, on top of the op', () => {
    const { form, bridge, sent } = bridged({ qty: 1, total: 10 })
    form.on('change', 'qty', ({ next }) => form.set('total', (next as number) * 10))
    bridge.receive([{ p: ['qty'], od: 1, oi: 2 }])
    expect(sent).toEqual([[{ p: ['total'], od: 10, oi: 20 }]])
  })

  test.each<[string, any]>([
    [
      'does not fit',
      [
        { p: ['text', 0], si: 'x' },
        { p: ['text', 0], sd: 'nope' },
      ],
    ],
    ['is no list', { p: ['text', 0], si: 'x' }],
    ['makes the document a number', [{ p: [], oi: 5 }]],
  ])('an op that %s throws and changes nothing', (_, op) => {
    const { form, bridge, commits } = bridged({ text: 'ab' })
    expect(() => bridge.receive(op)).toThrow()
    expect([form.values, bridge.snapshot(), commits]).toEqual([{ text: 'ab' }, { text: 'ab' }, []])
  })

  test('an edit inside a date gives the new date', () => {
    const { form, bridge } = bridged({ due: new Date('2024-05-03') })
    bridge.receive([
      { p: ['due', '$date', 3], sd: '4' },
      { p: ['due', '$date', 3], si: '5' },
    ])
    expect(form.get('due')).toEqual(new Date('2025-05-03'))
  })

  test("a peer's typing replaces a value that was refused here", () => {
    const { form, bridge } = bridged({ text: 'ab' })
    form.set('text', Symbol())
    bridge.receive([{ p: ['text', 2], si: 'c' }])
    expect(form.get('text')).toBe('abc')
  })

  test("another client's unescaped key is edited under its own name", () => {
    const { form, bridge, sent } = bridged({})
    bridge.load({ $ref: 'a' })
    form.editText('$ref', 'ab')
    expect(sent).toEqual([[{ p: ['$ref', 1], si: 'b' }]])
  })
})

describe('load', () => {
  test('makes the document the values and initial values, and keeps no hold on it', () => {
    const { form, bridge, sent } = bridged({ title: '', stale: 1 })
    const document = { title: 'x', rows: [{ a: 1 }] }
    form.focus('title')
    bridge.load(document)
    expect([form.values, form.isDirty, form.focusedPath, sent]).toEqual([
      document,
      false,
      'title',
      [],
    ])
    form.set('rows.0.a', 2)
    expect(document.rows).toEqual([{ a: 1 }])
  })

  test('keeps an unconfirmed op on top', () => {
    const { form, bridge } = bridged({ title: '' })
    bridge.load({ title: 'x' }, [{ p: ['title', 1], si: 'y' }])
    expect([form.values, form.initialValues]).toEqual([{ title: 'xy' }, { title: 'x' }])
  })

  test('refuses what is no document', () => {
    expect(() => bridged({}).bridge.load(undefined)).toThrow('must be an object or an array')
  })
})
