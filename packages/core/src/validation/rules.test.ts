import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { libraries, paths } from '../../test/helpers.ts'
import { createForm } from '../index.ts'

const isCompany = ({ get }) => get('type') === 'company'

test('a rule runs again only when something it read has changed', () => {
  const validate = vi.fn((value, { get }) => (value === get('password') ? undefined : 'Differs'))
  const required = vi.fn(({ get }) => get('password') !== '')
  const form = createForm({
    initialValues: { password: '', again: '', other: 0 },
    fields: { again: { validate, required } },
    validationTriggers: ['change'],
  })
  const runs = () => [validate.mock.calls.length, required.mock.calls.length]
  form.set('other', 1)
  form.set('other', 2)
  expect(runs()).toEqual([1, 1])
  form.set('password', 'x')
  expect([runs(), form.errors]).toEqual([[2, 2], [{ path: 'again', message: 'Differs' }]])
  form.set('again', 'x')
  expect([runs(), form.errors]).toEqual([[3, 2], []])
})

test('a star covers rows and keys as they come and go, and overlapping patterns all apply', () => {
  const warn = vi.fn((qty) => (qty > 100 ? 'Sure?' : undefined))
  const form = createForm({
    initialValues: { items: [{ qty: 500 }], prices: {} },
    fields: {
      'items.*.qty': { warn },
      'items.0.qty': { warn: () => 'First', readonly: true },
      'prices.*': { validate: (price) => (price < 0 ? 'Negative' : undefined) },
    },
    validationTriggers: ['change'],
  })
  form.set('prices.tea', -1)
  expect(paths(form.errors)).toEqual(['prices.tea'])
  expect(form.warningsAt('items.0.qty').map((it) => it.message)).toEqual(['Sure?', 'First'])
  form.insert('items', { qty: 1 }, 0)
  expect(form.warningsAt('items.1.qty')).toEqual([{ path: 'items.1.qty', message: 'Sure?' }])
  expect([form.isReadonlyAt('items.0.qty'), form.isReadonlyAt('items.1.qty')]).toEqual([
    true,
    false,
  ])
  expect(warn).toHaveBeenCalledTimes(2)
})

test('a rule reaches the rest of its row through its path, wherever the row goes', () => {
  const form = createForm({
    initialValues: { rows: [{ gift: true }, { gift: false }] },
    fields: { 'rows.*.note': { enabled: ({ get, path }) => get([...path.slice(0, -1), 'gift']) } },
  })
  const enabled = () => [0, 1].map((index) => form.isEnabledAt(['rows', index, 'note']))
  expect(enabled()).toEqual([true, false])
  form.swap('rows', 0, 1)
  expect(enabled()).toEqual([false, true])
  form.set('rows.0.gift', true)
  expect(enabled()).toEqual([true, true])
})

test('a warning does not block a submit', async () => {
  const form = createForm({ initialValues: { a: 1 }, fields: { a: { warn: async () => 'Sure?' } } })
  expect(await form.submit()).toMatchObject({ ok: true })
  expect([form.warnings, form.isValid]).toEqual([[{ path: 'a', message: 'Sure?' }], true])
})

test('required refuses empty values, and gives way to any other error', async () => {
  const form = createForm({
    initialValues: { a: undefined, b: null, c: '', d: false, e: [], zero: 0, own: '' },
    fields: { '*': { required: true }, own: { validate: () => 'Say something' } },
  })
  await form.validate()
  expect(form.errors).toEqual([
    { path: 'own', message: 'Say something' },
    ...[...'abcde'].map((path) => ({ path, message: 'Required' })),
  ])
})

describe.each(libraries)('a disabled field, with $library,', ({ company, strictCompany, rows }) => {
  test.each([
    ['optional', company],
    ['required', strictCompany],
  ])(
    'that is %s in the schema has no errors, keeps its value and is not sent',
    async (_, schema) => {
      const form = createForm({
        initialValues: { type: 'company', taxId: 'x' },
        schema,
        fields: { taxId: { enabled: isCompany, required: true } },
        validationTriggers: [],
        submit: (output) => output,
      })
      expect(await form.submit()).toMatchObject({ ok: false })
      form.set('type', 'person')
      expect(form.errors).toEqual([])
      expect(await form.submit()).toStrictEqual({ ok: true, result: { type: 'person' } })
      expect(form.get('taxId')).toBe('x')
    },
  )

  test('that is a row is left out, and the errors of later rows still find them', async () => {
    const form = createForm({
      initialValues: { rows: [{ name: '', off: true }, { name: 'a' }, { name: '' }] },
      schema: rows,
      fields: { 'rows.*': { enabled: ({ get, path }) => !get([...path, 'off']) } },
      submit: (output) => output,
    })
    await form.validate()
    expect(paths(form.errors)).toEqual(['rows.2.name'])
    form.set('rows.2.name', 'b')
    expect((await form.submit()).result).toEqual({ rows: [{ name: 'a' }, { name: 'b' }] })
  })
})

test('disabled and read-only cover a subtree, and required does not', async () => {
  const validate = vi.fn()
  const form = createForm({
    initialValues: { box: { a: '' } },
    schema: z.object({ box: z.object({ a: z.string().min(1) }) }),
    fields: { box: { enabled: false, readonly: true, required: true }, 'box.a': { validate } },
  })
  expect(['Enabled', 'Readonly', 'Required'].map((it) => form[`is${it}At`]('box.a'))).toEqual([
    false,
    true,
    false,
  ])
  expect(await form.validate()).toBe(true)
  expect(validate).not.toHaveBeenCalled()
})

test('a condition that throws is reported once and counts as not given', () => {
  const onError = vi.fn()
  const fields = { a: { enabled: () => JSON.parse('') } }
  const form = createForm({ initialValues: { a: 1 }, fields, onError })
  form.set('a', 2)
  expect(onError.mock.calls).toMatchObject([[{ message: expect.stringContaining('at "a"') }]])
  expect(form.isEnabledAt('a')).toBe(true)
})

test('a lock makes fields read-only until it is lifted', () => {
  const form = createForm({ initialValues: { a: { b: 1, c: 1 } } })
  const unlock = form.scope('a').lock((path) => path === 'b')
  expect([form.isReadonlyAt('a.b'), form.isReadonlyAt('a.c')]).toEqual([true, false])
  unlock()
  expect(form.isReadonlyAt('a.b')).toBe(false)
})
