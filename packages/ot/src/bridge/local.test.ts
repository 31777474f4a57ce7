import { describe, expect, test } from 'vitest'
import { bridged } from '../../test/bridged.ts'
import { createHistory } from '../index.ts'

const values = { name: 'a', password: 'secret', rows: [{ id: 1, pin: 'secret' }] }
const local = ['password', 'rows.*.pin']

test('local values are in no op and no snapshot, however they are reached', () => {
  const { form, bridge, sent } = bridged(values, { local })
  form.editText('password', 'secrets')
  form.set('rows.0.pin', 'secret 2')
  expect(sent).toEqual([])
  form.insert('rows', { id: 2, pin: 'secret 3' })
  form.remove('rows', 0)
  expect(bridge.snapshot()).toEqual({ name: 'a', rows: [{ id: 2 }] })
  form.set('rows', null)
  form.reset()
  expect(sent).toHaveLength(4)
  expect(JSON.stringify(sent)).not.toContain('secret')
  expect(bridge.toDocumentPath('rows.0.pin')).toBeUndefined()
})

test('local values survive a load, a replaced parent and a move', () => {
  const { form, bridge } = bridged(values, { local })
  bridge.load({ name: 'b', rows: [{ id: 1 }, { id: 6 }] })
  expect(form.isDirty).toBe(false)
  bridge.receive([
    { p: ['rows', 0], ld: { id: 1 }, li: { id: 1, qty: 2 } },
    { p: ['rows', 0], lm: 1 },
  ])
  expect(form.values).toEqual({
    ...values,
    name: 'b',
    rows: [{ id: 6 }, { id: 1, qty: 2, pin: 'secret' }],
  })
})

test('a peer cannot write a local field', () => {
  const { form, bridge } = bridged(values, { local })
  bridge.receive([
    { p: ['password'], oi: 'planted' },
    { p: ['password', 0], si: 'x' },
    { p: ['rows', 1], li: { id: 2, pin: 'planted' } },
  ])
  expect(form.values).toEqual({ ...values, rows: [...values.rows, { id: 2 }] })
})

test('files are local wherever they are, and hold their place in a list', () => {
  const file = new File(['x'], 'x.txt')
  const { form, bridge, sent, errors } = bridged({ photo: null, logo: 'url', files: [] })
  form.set('photo', file)
  form.set('logo', file)
  form.insert('files', file)
  expect(sent.flat()).toEqual([
    { p: ['logo'], od: 'url' },
    { p: ['files', 0], li: null },
  ])
  bridge.load({ photo: null, files: [null] })
  expect([form.values, errors]).toEqual([{ photo: file, logo: file, files: [file] }, []])
})

describe('a local path with an index', () => {
  const rows = [
    { id: 1, pin: 'secret' },
    { id: 2, pin: 'open' },
  ]
  const user = () => bridged({ rows, done: [] }, { local: ['rows.0.pin'] })

  test.each([
    ['this user moves its row', ({ form }) => form.move('rows', 0, 1), 'rows.1'],
    ['a row is put before it', ({ form }) => form.insert('rows', { id: 3 }, 0), 'rows.1'],
    ['its row goes to another list', ({ form }) => form.moveTo('rows', 0, 'done'), 'done.0'],
    ['a peer moves it', ({ bridge }) => bridge.receive([{ p: ['rows', 0], lm: 1 }]), 'rows.1'],
    ['a load moves it', ({ bridge }) => bridge.load({ rows: [rows[1], { id: 1 }] }), 'rows.1'],
  ])('says so, and leaks nothing, when %s', (_, move, row) => {
    const { form, sent, errors, ...rest } = user()
    move({ form, ...rest })
    expect(errors.join()).toContain(`${row}.pin`)
    expect(form.get(`${row}.pin`)).toBe('secret')

    const history = createHistory(form)
    errors.length = 0
    form.editText(`${row}.pin`, 'secret 2')
    form.set(`${row}.pin`, 'secret 3')
    expect(errors).toEqual([expect.stringContaining(`not shared at "${row}.pin"`)])
    form.remove(row.split('.')[0], +row.at(-1))
    history.undo()
    expect(form.get(`${row}.pin`)).toBe('secret 3')
    expect(JSON.stringify(sent)).not.toContain('secret')
  })

  test('says nothing while its row stays put', () => {
    const { form, bridge, errors, sent } = bridged({ rows: [] }, { local: ['rows.0.pin'] })
    bridge.load({ rows: [{ id: 1 }, { id: 2 }] })
    form.insert('rows', { id: 3 })
    form.move('rows', 1, 2)
    form.set('rows.1.pin', 'open')
    expect([errors, sent.length]).toEqual([[], 3])
  })
})
