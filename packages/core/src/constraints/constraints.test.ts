import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { build } from 'esbuild'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { createForm, schemaConstraints } from '../index.ts'

const formOf = (schema, initialValues, fields?) =>
  createForm({ initialValues, schema, fields, constraints: schemaConstraints(schema) })

/** The form whose one field, `x`, has this schema, of whichever library. */
function formWith(field, x, rules?) {
  const { vendor } = field['~standard']
  const schema =
    vendor === 'zod'
      ? z.object({ x: field })
      : vendor === 'valibot'
        ? toStandardJsonSchema(v.object({ x: field }))
        : type({ x: field })
  return formOf(schema, { x }, rules && { x: rules })
}

describe('a field is required when its blank fails', () => {
  const emptyToUndefined = (value) => value || undefined
  test.each([
    ['any string', z.string(), '', false],
    ['a string that is filled', z.string(), 'a', false],
    ['a string that started absent', z.string(), undefined, true],
    ['a string that started null', z.string(), null, true],
    ['a nullable one', z.string().min(1).nullable(), null, false],
    ['an optional one', z.string().min(1).optional(), undefined, false],
    ['an optional one that is emptied to a text', z.string().min(1).optional(), 'a', true],
    ['a default', z.string().min(1).default('a'), undefined, false],
    ['a fallback', z.string().min(1).catch('a'), '', false],
    ['an email', z.email(), '', true],
    ['an email or nothing', z.email().or(z.literal('')), '', false],
    ['a URL', z.url(), '', true],
    ['base64', z.base64(), '', false],
    ['a pattern', z.string().regex(/^\p{L}+$/u), '', true],
    ['a pattern of any length', z.string().regex(/^a*$/i), '', false],
    ['preprocessing', z.preprocess(emptyToUndefined, z.email().optional()), '', false],
    ['a transform', z.string().min(1).transform(Number), '', true],
    ['a number', z.number(), 1, true],
    ['a nullable number', z.number().nullable(), 1, false],
    ['a coerced number', z.coerce.number(), '', false],
    ['a coerced positive number', z.coerce.number().positive(), '', true],
    ['a box', z.boolean(), true, false],
    ['a box to tick', z.literal(true), false, true],
    ['a choice', z.enum(['a']), 'a', true],
    ['a list', z.array(z.string()), ['a'], false],
    ['a list with a row', z.array(z.string()).min(1), ['a'], true],
    ['a date', z.date(), new Date(), true],
    ['a nullable date', z.date().nullable(), null, false],
    ['an optional date', z.date().optional(), undefined, false],
    ['a bigint', z.bigint(), 1n, true],
    ['anything', z.unknown(), null, false],
    ['arktype: any string', type('string'), '', false],
    ['arktype: an email', type('string.email'), '', true],
    ['arktype: a date', type('Date'), null, true],
    ['arktype: a date or null', type('Date | null'), null, false],
    ['arktype: a morph', type('string.numeric.parse'), '', true],
    ['valibot: any string', v.string(), '', false],
    ['valibot: an email', v.pipe(v.string(), v.email()), '', true],
    ['valibot: a date', v.date(), null, true],
    ['valibot: a fallback', v.fallback(v.number(), 0), null, false],
    ['valibot: nullish', v.nullish(v.number()), undefined, false],
  ])('%s', (_, field, initial, expected) => {
    expect(formWith(field, initial).isRequiredAt('x')).toBe(expected)
  })

  test('a declared blank decides', () => {
    const email = z.email().optional()
    expect(formWith(email, '', { blank: undefined }).isRequiredAt('x')).toBe(false)
    expect(formWith(z.boolean(), true, { blank: null }).isRequiredAt('x')).toBe(true)
    expect(formWith(z.number().min(0), 1, { blank: 0 }).isRequiredAt('x')).toBe(false)
    expect(formWith(z.number().gt(0), 1, { blank: 0 }).isRequiredAt('x')).toBe(true)
  })

  test('the blank that it started with holds while it is filled', () => {
    const form = formWith(z.email().optional(), undefined)
    form.editText('x', 'a')
    expect(form.isRequiredAt('x')).toBe(false)
  })

  test('a new row is emptied to what its control gives', () => {
    const form = formWith(z.array(z.object({ a: z.string(), b: z.email() })).min(2), [])
    form.insert('x', { a: 'a', b: '' })
    expect([form.isRequiredAt('x.0.a'), form.isRequiredAt('x.0.b')]).toEqual([false, true])
  })

  test('a disabled field is not, and a rule adds to the schema', () => {
    expect(formWith(z.email().optional(), '', { enabled: false }).isRequiredAt('x')).toBe(false)
    expect(formWith(z.string(), '', { required: true }).isRequiredAt('x')).toBe(true)
  })

  test('an optional object needs its fields once another is filled, and says so', () => {
    const form = formWith(z.object({ city: z.string(), street: z.string() }).optional(), undefined)
    const seen = [form.isRequiredAt('x.city')]
    form.subscribe('x.city', () => seen.push(form.isRequiredAt('x.city')))
    form.editText('x.city', 'Oslo')
    expect(seen).not.toContain(true)
    form.editText('x.street', 'Storgata')
    expect(seen.at(-1)).toBe(true)
    form.editText('x.street', '')
    expect(seen.at(-1)).toBe(false)
  })

  test('a schema that is async or throws is read from its JSON Schema alone', () => {
    const slow = z.email().refine(async () => true)
    expect(formWith(slow, '').isRequiredAt('x')).toBe(true)
    const strict = v.pipe(
      v.string(),
      v.nonEmpty(),
      v.check((text) => !!new URL(text)),
    )
    expect(formWith(strict, '').isRequiredAt('x')).toBe(true)
  })
})

describe('limits', () => {
  const [options, range] = [{ options: ['a', 'b'] }, { min: 1, max: 4 }]
  const both = z.string().min(1).max(9).and(z.string().min(2))
  test.each([
    ['a range', z.number().min(1).max(4).nullable(), range],
    ['any integer', z.int(), {}],
    ['exclusive integers', z.int().gt(0).lt(5), range],
    ['negative integers', z.int().lt(1), { max: 0 }],
    ['exclusive numbers', z.number().gt(0).max(4), { max: 4 }],
    ['a union of ranges', z.number().min(1).max(2).or(z.number().min(3).max(4)), range],
    ['a union with no limit', z.string().min(3).or(z.string()), {}],
    ['a union with the unknown', z.enum(['a']).or(z.date()), {}],
    ['an intersection', both, { minLength: 2, maxLength: 9 }],
    ['what follows a transform', z.string().transform(Number).pipe(z.number().min(1)), {}],
    ['an enum', z.enum(['a', 'b']).nullable(), options],
    ['literals', z.literal('a').or(z.literal('b')), options],
    ['choices or any text', z.enum(['a']).or(z.string()), {}],
    ['a list of choices', z.array(z.enum(['a', 'b'])).min(1), { minLength: 1, ...options }],
    ['a date', z.date().min(new Date(0)), {}],
    ['bigints to choose from', z.literal([1n, 2n]), {}],
    ['a file', z.file().min(5).max(100), {}],
    ['arktype: integers', type('0 < number.integer < 5'), range],
    ['arktype: choices', type("'a' | 'b' | null"), options],
    ['arktype: a list', type('0 < string[] <= 3'), { minLength: 1, maxLength: 3 }],
    ['valibot: a range', v.pipe(v.number(), v.minValue(1), v.maxValue(4)), range],
    ['valibot: choices', v.array(v.picklist(['a', 'b'])), options],
  ])('%s', (_, field, expected) => {
    const constraints = formWith(field, null).constraintsAt('x')
    expect(constraints).toStrictEqual({ required: expect.any(Boolean), ...expected })
  })
})

describe('paths', () => {
  const name = z.string().min(2)
  const named = { required: true, minLength: 2 }

  test('through records, tuples and intersections', () => {
    const schema = z.object({
      byKey: z.record(z.string(), name),
      pair: z.tuple([z.string(), name], z.number().max(1)),
      both: z.object({ a: name }).and(z.object({ b: name })),
    })
    const form = formOf(schema, { byKey: { k: '' }, pair: ['', '', 0], both: { a: '', b: '' } })
    for (const path of ['byKey.k', 'pair.1', 'both.a', 'both.b'])
      expect(form.constraintsAt(path)).toEqual(named)
    expect(form.constraintsAt('pair.2')).toEqual({ required: true, max: 1 })
    for (const path of ['', 'pair.0', 'other', 'constructor', 'both.a.b'])
      expect(form.constraintsAt(path)).toEqual({ required: false })
  })

  const zodTree = z.object({ name, children: z.array(z.lazy(() => zodTree)) })
  const valibotTree = v.object({
    name: v.pipe(v.string(), v.minLength(2)),
    children: v.array(v.lazy(() => valibotTree)),
  })
  test.each([
    ['zod', zodTree],
    ['valibot', toStandardJsonSchema(valibotTree)],
    ['arktype', type.module({ tree: { name: 'string >= 2', children: 'tree[]' } }).tree],
  ])('through the recursion of %s', (_, schema) => {
    const node = (...children) => ({ name: '', children })
    const form = formOf(schema, node(node(), node(node())))
    expect(form.scope('children.1').constraintsAt('children.0.name')).toEqual(named)
  })

  test.each([
    [
      'zod',
      z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('company'), id: name }),
        z.object({ kind: z.literal('person'), id: z.string() }),
      ]),
    ],
    [
      'valibot',
      v.variant('kind', [
        v.object({ kind: v.literal('company'), id: v.pipe(v.string(), v.minLength(2)) }),
        v.object({ kind: v.literal('person'), id: v.string() }),
      ]),
    ],
    [
      'arktype',
      type({ kind: "'company'", id: 'string >= 2' }).or({ kind: "'person'", id: 'string' }),
    ],
  ])("into the member of %s's union that the values choose", (_, union) => {
    const form = formWith(union, { kind: 'company', id: '' })
    let shown = form.constraintsAt('x.id')
    form.subscribe('x.id', () => (shown = form.constraintsAt('x.id')))
    expect(shown).toEqual(named)
    expect(form.isRequiredAt('x.kind')).toBe(true)
    expect(form.constraintsAt('x.kind').options.toSorted()).toEqual(['company', 'person'])
    for (const kind of ['person', '']) {
      form.set('x.kind', kind)
      expect(shown).toEqual({ required: false })
    }
  })

  test("a member's own choices do not narrow its discriminator", () => {
    const schema = z.union([
      z.object({ state: z.enum(['NY', 'TX']), country: z.literal('US') }),
      z.object({ state: z.enum(['ON', 'QC']), country: z.literal('CA'), postcode: name }),
    ])
    const form = formOf(schema, { country: 'US', state: 'ON', postcode: '' })
    expect(form.constraintsAt('country').options).toEqual(['US', 'CA'])
    expect(form.constraintsAt('state').options).toEqual(['NY', 'TX'])
    expect(form.constraintsAt('postcode')).toEqual({ required: false })
  })
})

test('a schema is converted once and tried once, and answers keep their identity', () => {
  const standard = z.object({ a: z.email(), b: z.email(), c: z.string() })['~standard']
  const [input, validate] = [vi.fn(standard.jsonSchema.input), vi.fn(standard.validate)]
  const schema = { '~standard': { ...standard, validate, jsonSchema: { input } } }
  const form = formOf(schema, { a: '', b: '', c: '' }, { c: { required: true } })
  const before = ['a', 'b', 'c'].map(form.constraintsAt)
  form.editText('a', 'a')
  expect(schemaConstraints(schema)).toBe(schemaConstraints(schema))
  for (const [i, path] of ['a', 'b', 'c'].entries())
    expect(form.constraintsAt(path)).toBe(before[i])
  expect([input.mock.calls.length, validate.mock.calls.length]).toEqual([1, 1])
})

test('a schema without JSON Schema is told what to do', () => {
  expect(() => schemaConstraints(v.object({}))).toThrow(/toStandardJsonSchema/)
})

test('a bundle has none of it unless it is imported', async () => {
  const filesFor = async (name) => {
    const { metafile } = await build({
      stdin: { contents: `export { ${name} } from '../index.ts'`, resolveDir: import.meta.dirname },
      bundle: true,
      format: 'esm',
      metafile: true,
      write: false,
    })
    return Object.keys(Object.values(metafile.outputs)[0].inputs).join()
  }
  expect(await filesFor('schemaConstraints')).toMatch(/json-schema\.ts/)
  expect(await filesFor('createForm')).not.toMatch(/constraints\.ts|json-schema\.ts/)
})
