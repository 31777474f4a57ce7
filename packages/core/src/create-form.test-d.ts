import { type } from 'arktype'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { createForm } from './index.ts'

test('values are inferred from the initial values', async () => {
  const form = createForm({
    initialValues: { name: '', done: false },
    submit: async (values, { form }) => {
      expectTypeOf(values).toEqualTypeOf<{ name: string; done: boolean }>()
      return form.get('name').length
    },
  })
  expectTypeOf(form.values).toEqualTypeOf<{ name: string; done: boolean }>()
  const outcome = await form.submit()
  if (outcome.ok) expectTypeOf(outcome.result).toEqualTypeOf<number>()
})

test("values are the schema's input, and the handler gets its output", () => {
  const withZod = createForm({
    initialValues: { id: '5', tags: [], kind: 'a' },
    schema: z.object({
      id: z.string().transform(Number),
      tags: z.array(z.string()),
      kind: z.enum(['a', 'b']),
    }),
    submit: ({ id }) => expectTypeOf(id).toEqualTypeOf<number>(),
  })
  expectTypeOf(withZod.values).toEqualTypeOf<{ id: string; tags: string[]; kind: 'a' | 'b' }>()

  const withValibot = createForm({
    initialValues: {},
    schema: v.object({ id: v.optional(v.pipe(v.string(), v.transform(Number)), '0') }),
    submit: ({ id }) => expectTypeOf(id).toEqualTypeOf<number>(),
  })
  expectTypeOf(withValibot.get('id')).toEqualTypeOf<string | undefined>()

  const withArkType = createForm({
    initialValues: { id: '5' },
    schema: type({ id: 'string.numeric.parse' }),
    submit: ({ id }) => expectTypeOf(id).toEqualTypeOf<number>(),
  })
  expectTypeOf(withArkType.values).toEqualTypeOf<{ id: string }>()
})

test('initial values that the schema would not yet accept type the form themselves', () => {
  const form = createForm({
    initialValues: { age: null as number | null },
    schema: z.object({ age: z.number() }),
    submit: ({ age }) => expectTypeOf(age).toEqualTypeOf<number>(),
  })
  expectTypeOf(form.get('age')).toEqualTypeOf<number | null>()
})

test('the values may be named outright', () => {
  interface Order {
    note?: string
    items: { qty: number }[]
  }
  const form = createForm<Order>({
    initialValues: { items: [] },
    fields: { note: { required: true, warn: (note?: string) => note } },
    submit: async (order) => order.items.length,
  })
  expectTypeOf(form.values).toEqualTypeOf<Order>()
})

test('rules are typed by their pattern', () => {
  createForm({
    initialValues: { type: '', items: [{ qty: 1 }], prices: {} as Record<string, bigint> },
    fields: {
      type: { validate: async (value, { signal }) => (signal.aborted ? value : undefined) },
      'items.*.qty': {
        warn: (qty) => void expectTypeOf(qty).toEqualTypeOf<number>(),
        enabled: ({ get }) => get('type').startsWith('a'),
      },
      'prices.*': { validate: (price) => void expectTypeOf(price).toEqualTypeOf<bigint>() },
    },
  })
  createForm({
    initialValues: { items: [] },
    schema: z.object({ items: z.array(z.object({ qty: z.number() })) }),
    fields: { 'items.*.qty': { warn: (qty) => void expectTypeOf(qty).toEqualTypeOf<number>() } },
  })
  const fields = { 'items.*.qyt': { required: true } }
  // @ts-expect-error: no such field
  createForm({ initialValues: { items: [{ qty: 1 }] }, fields })
})

test('the root is an object or an array', () => {
  expectTypeOf(createForm({ initialValues: [1] }).get('0')).toEqualTypeOf<number>()
  // @ts-expect-error: a leaf
  createForm({ initialValues: 'text' })
})
