import { expect, test } from 'vitest'
import { bridged } from '../../test/bridged.ts'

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
