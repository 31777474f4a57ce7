import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod/v3'
import { createForm } from '../index.ts'

const same = ({ a, b }) => a === b

/** Submits `values` with the field at `path` disabled. */
async function submit(schema, values, path = 'vat') {
  const [handler, onError] = [vi.fn((output) => output), vi.fn()]
  const fields = { [path]: { enabled: false } }
  const form = createForm({ initialValues: values, schema, fields, submit: handler, onError })
  const outcome = await form.submit()
  expect(handler).toHaveBeenCalledTimes(outcome.ok ? 1 : 0)
  return { ...outcome, reported: onError.mock.calls.join() }
}

const zodFields = { vat: z.string().min(5), a: z.string().trim(), b: z.string().trim() }
const trimmed = v.pipe(v.string(), v.trim())
const schemas = {
  zod: z.object(zodFields).refine(same),
  'strict zod': z.strictObject(zodFields).refine(same),
  'async zod': z.object(zodFields).refine(async (values) => same(values)),
  'piped zod': z
    .object(zodFields)
    .refine(same)
    .transform((values) => values),
  'preprocessed zod': z.preprocess((values) => values, z.object(zodFields).refine(same)),
  'lazy zod': z.lazy(() => z.object(zodFields).refine(same)),
  'zod mini': mini.object(zodFields).check(mini.refine(same)),
  'zod 3': z3
    .object({ vat: z3.string().min(5), a: z3.string().trim(), b: z3.string().trim() })
    .refine(same),
  valibot: v.pipe(
    v.object({ vat: v.pipe(v.string(), v.minLength(5)), a: trimmed, b: trimmed }),
    v.check(same),
  ),
  arktype: type({ vat: 'string >= 5', a: 'string.trim', b: 'string.trim' }).narrow(same),
  yup: yup
    .object({ vat: yup.string().required().min(5), a: yup.string().trim(), b: yup.string().trim() })
    .test('same', 'Different', same),
}

describe.each(Object.entries(schemas))('a disabled field that %s requires', (library, schema) => {
  test.each(['NO12345', '', null, undefined])('holding %j, switches no check off', async (vat) => {
    expect((await submit(schema, { vat, a: 'x', b: 'y' })).ok).toBe(false)
  })

  test('is left out of an output that has its transforms', async () => {
    const { result } = await submit(schema, { vat: 'NO12345', a: ' x ', b: ' x ' })
    expect(result).toStrictEqual({ a: 'x', b: 'x' })
  })

  test.each(['', null, undefined])('holding %j, is excused or else named', async (vat) => {
    const { result, reported } = await submit(schema, { vat, a: ' x ', b: ' x ' })
    const isExcused =
      library === 'valibot' ? vat === '' : !['arktype', 'zod mini'].includes(library)
    if (isExcused) expect(result).toStrictEqual({ a: 'x', b: 'x' })
    else expect(reported).toMatch(/requires "vat", which is disabled/)
  })
})

describe.each([
  ['zod', z.array(z.object(zodFields).refine(same))],
  ['zod 3', z3.array(schemas['zod 3'])],
  ['valibot', v.array(schemas.valibot)],
  ['yup', yup.array(schemas.yup)],
])('in the rows of %s', (_, schema) => {
  test('each row is checked to its end', async () => {
    const row = (b) => ({ vat: '', a: 'x', b })
    const { errors } = await submit(schema, [row('x'), row('y')], '*.vat')
    expect(errors.map((error) => error.path)).toEqual(['1'])
    const { result } = await submit(schema, [row(' x')], '*.vat')
    expect(result).toStrictEqual([{ a: 'x', b: 'x' }])
  })
})

test.each([
  ['zod', z.object({ vat: z.string().min(5), n: z.string().transform(Number) }), 1],
  [
    'valibot',
    v.object({ vat: v.pipe(v.string(), v.minLength(5)), n: v.pipe(v.string(), v.toNumber()) }),
    1,
  ],
  ['valibot', v.object({ vat: v.number(), n: v.pipe(v.string(), v.trim()) }), '1'],
  ['yup', yup.object({ vat: yup.string().required(), n: yup.number() }), 1],
])('%s transforms the other fields', async (_, schema, n) => {
  expect((await submit(schema, { vat: '', n: ' 1' })).result).toStrictEqual({ n })
})

test.each([
  ['a morph', type({ vat: 'number', n: 'string.numeric.parse' })],
  ['a default', type({ vat: 'number', m: 'number = 1' })],
  ['keys to delete', type({ vat: 'number', '+': 'delete' })],
])('arktype hands over nothing if it has skipped %s', async (_, schema) => {
  expect((await submit(schema, { vat: null, n: '1' })).reported).toMatch(/requires "vat"/)
})

test.each([
  ['valibot', v.object({ vat: v.number(), a: v.pipe(v.string(), v.minLength(1)) })],
  ['arktype', type({ vat: 'number', a: 'string > 0' })],
])('%s with only checks of single fields needs no excuse', async (_, schema) => {
  expect((await submit(schema, { vat: null, a: 'x' })).result).toEqual({ a: 'x' })
  expect((await submit(schema, { vat: null, a: '' })).ok).toBe(false)
})

test('valibot’s checks after a transform are not skipped', async () => {
  const schema = v.pipe(
    v.object({ vat: v.pipe(v.string(), v.minLength(5)), a: v.string(), b: v.string() }),
    v.transform((values) => values),
    v.check(same),
  )
  expect((await submit(schema, { vat: '', a: 'x', b: 'y' })).ok).toBe(false)
})

test.each([
  ['zod', z.array(z.object({ vat: z.number() })).min(2)],
  ['zod 3', z3.array(z3.object({ vat: z3.number() })).min(2)],
  ['valibot', v.pipe(v.array(v.object({ vat: v.number() })), v.minLength(2))],
  ['arktype', type({ vat: 'number' }).array().atLeastLength(2)],
  ['yup', yup.array(yup.object({ vat: yup.number().required() })).min(2)],
])('%s still checks the length of the list', async (_, schema) => {
  expect((await submit(schema, [{ vat: null }], '*.vat')).ok).toBe(false)
})

test.each([
  ['valibot', v.object({ vat: v.number(), customer: v.string(), checkIn: v.string() })],
  ['arktype', type({ vat: 'number', customer: 'string', checkIn: 'string' })],
])('the names of the fields mean nothing to how %s is excused', async (_, schema) => {
  expect((await submit(schema, { vat: null, customer: '', checkIn: '' })).ok).toBe(true)
})

test('the keys that valibot strips do not reach the handler', async () => {
  const schema = v.object({ vat: v.number(), a: v.string() })
  expect((await submit(schema, { vat: null, a: 'x', pin: 1 })).result).toStrictEqual({ a: 'x' })
})

test.each([
  ['a union', z.discriminatedUnion('a', [z.object({ a: z.literal('x'), vat: z.string() })])],
  ['an intersection', z.object({ a: z.string() }).and(z.object({ vat: z.string() }))],
  ['a pipe', z.object({ a: z.string() }).pipe(z.object({ a: z.string(), vat: z.string() }))],
  ['a record', z.record(z.enum(['a', 'vat']), z.string())],
])('zod excuses a field of %s', async (_, schema) => {
  expect((await submit(schema, { a: 'x', vat: '' })).result).toEqual({ a: 'x' })
})

test('a field that is disabled in one row is still required in the others', async () => {
  const schema = z.array(z.object({ vat: z.string() }))
  const { ok, errors } = await submit(schema, [{ vat: '' }, {}], '0.vat')
  expect([ok, errors?.map((error) => error.path)]).toEqual([false, ['1.vat']])
})

test('a schema of no known library has accepted nothing', async () => {
  const issues = [{ path: ['vat'], message: 'Required' }]
  const schema = { '~standard': { validate: () => ({ issues }) } }
  const { errors, reported } = await submit(schema, { vat: '' })
  expect([errors[0].path, reported]).toEqual(['', expect.stringContaining('"vat"')])
})

test('a check across fields that blames the disabled field is reported', async () => {
  const schema = z
    .object({ vat: z.string().optional(), a: z.string().trim() })
    .refine(({ vat }) => vat, { path: ['vat'] })
  expect((await submit(schema, { vat: '', a: ' x' })).reported).toMatch(/requires "vat"/)
})
