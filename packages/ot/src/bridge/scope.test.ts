import { expect, test } from 'vitest'
import { bridged } from '../../test/bridged.ts'

test('a scoped form sends and takes only its part', () => {
  const { form, bridge, sent, commits } = bridged({ city: '' }, { scope: 'order.billing' })
  expect(bridge.snapshot()).toEqual({ order: { billing: { city: '' } } })
  bridge.load({ order: { billing: { city: 'Oslo' }, shipping: { city: 'Rome' } } })
  form.editText('city', 'Oslo!')
  bridge.receive([
    { p: ['order', 'shipping', 'city', 0], si: 'x' },
    { p: ['billing'], oi: 1 },
  ])
  expect(commits).toEqual(['remote', 'local'])
  bridge.receive([{ p: ['order', 'billing', 'city', 0], si: '>' }])
  expect(form.values).toEqual({ city: '>Oslo!' })
  expect(sent).toEqual([[{ p: ['order', 'billing', 'city', 4], si: '!' }]])
})

test('it takes its part of a replaced ancestor', () => {
  const { form, bridge } = bridged({ city: '' }, { scope: 'order.billing' })
  bridge.receive([{ p: ['order'], od: {}, oi: { billing: { city: 'Oslo' } } }])
  expect(form.values).toEqual({ city: 'Oslo' })
})

test.each([
  [{}, { p: ['order'], oi: { billing: { city: 'x' } } }],
  [{ order: { billing: null } }, { p: ['order', 'billing'], od: null, oi: { city: 'x' } }],
])('the document %j gets the scope it lacks with the next edit', (document, step) => {
  const { form, bridge, sent } = bridged({ city: '' }, { scope: 'order.billing' })
  bridge.load(document)
  form.editText('city', 'x')
  form.editText('city', 'xy')
  expect(sent).toEqual([[step], [{ p: ['order', 'billing', 'city', 1], si: 'y' }]])
})

test('a scope in a row follows it, and ends with it', () => {
  const { form, bridge, sent, errors } = bridged({ name: '' }, { scope: 'rows.1' })
  bridge.load({ rows: [{ name: 'a' }, { name: 'b' }] })
  bridge.receive([
    { p: ['rows', 0], li: { name: 'new' } },
    { p: ['rows', 1, 'name', 0], si: 'not mine' },
    { p: ['rows', 2, 'name', 1], si: 'c' },
  ])
  form.editText('name', 'bcd')
  expect(sent).toEqual([[{ p: ['rows', 2, 'name', 2], si: 'd' }]])
  expect(bridge.toDocumentPath('name')).toEqual(['rows', 2, 'name'])
  expect([2, 1].map((i) => bridge.toFormPath(['rows', i, 'name']))).toEqual(['name', undefined])

  bridge.receive([{ p: ['rows', 2], ld: { name: 'bcd' } }])
  form.editText('name', 'bcde')
  expect(sent).toHaveLength(1)
  expect(errors).toEqual(['Formweave: the document has no row for the form at "rows.1"'])
})
