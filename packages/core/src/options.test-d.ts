import dayjs, { type Dayjs } from 'dayjs'
import { Decimal } from 'decimal.js'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { createForm, type Cause, type FieldRules, type Form, type ValueType } from './index.ts'

const initialValues = {
  country: '',
  total: 0,
  agrees: false,
  tags: [''],
  items: [{ sku: '', qty: 1, sum: 0 }],
}
type Order = typeof initialValues

test('rowKey names a key of the row, or is a function of the row', () => {
  createForm({ initialValues, fields: { items: { rowKey: 'sku' } } })
  createForm({ initialValues, fields: { items: { rowKey: (row) => row.sku + row.qty } } })
  createForm({ initialValues, fields: { tags: { rowKey: (tag) => tag.toLowerCase() } } })
  createForm({ initialValues: {} as Partial<Order>, fields: { items: { rowKey: 'sku' } } })
  // @ts-expect-error: no such key
  createForm({ initialValues, fields: { items: { rowKey: 'id' } } })
  // @ts-expect-error: a key is a string or a number
  createForm({ initialValues, fields: { items: { rowKey: (row) => row } } })
  // @ts-expect-error: no list
  createForm({ initialValues, fields: { country: { rowKey: 'length' } } })
  // @ts-expect-error: no list, so there is no row to be a function of
  createForm({ initialValues, fields: { country: { rowKey: () => 1 } } })
})

test("compute reads typed paths, and returns the field's type", () => {
  const form = createForm({
    initialValues,
    fields: {
      total: { compute: ({ get }) => get('items').reduce((sum, row) => sum + row.sum, 0) },
      'items.*.sum': { compute: ({ get, path }) => get(`items.${Number(path[1])}.qty`) * 2 },
    },
  })
  expectTypeOf(form.values).toEqualTypeOf<Order>()
  createForm({
    initialValues: { qty: 1, size: 'small' },
    schema: z.object({ qty: z.number(), size: z.enum(['small', 'large']) }),
    fields: { size: { compute: ({ get }) => (get('qty') > 9 ? 'large' : 'small') } },
  })
  // @ts-expect-error: not a number
  createForm({ initialValues, fields: { total: { compute: ({ get }) => get('country') } } })
  // @ts-expect-error: it cannot wait
  createForm({ initialValues, fields: { total: { compute: async () => 1 } } })
  // @ts-expect-error: misspelt
  createForm({ initialValues, fields: { total: { compute: ({ get }) => get('totl') } } })
})

test('onEdit gets the value and the typed form', () => {
  createForm({
    initialValues,
    fields: {
      'items.*.qty': {
        onEdit(qty, { form }) {
          expectTypeOf(qty).toEqualTypeOf<number>()
          expectTypeOf(form).toEqualTypeOf<Form<Order>>()
        },
      },
      country: { onEdit: (_, { form }) => form.set('total', 0) },
    },
  })
})

test("blank is of the field's type, null or undefined", () => {
  createForm({
    initialValues,
    fields: { country: { blank: undefined }, agrees: { blank: null }, total: { blank: 0 } },
  })
  // @ts-expect-error: not a number
  createForm({ initialValues, fields: { total: { blank: 'none' } } })
})

test('a value type needs no cast, by itself or inline', () => {
  const decimal: ValueType<Decimal> = {
    name: 'decimal',
    is: Decimal.isDecimal,
    equals: (a, b) => a.eq(b),
    encode: (value) => value.toString(),
    decode: (json) => new Decimal(json),
    parse: (text) => new Decimal(text),
    format: (value) => value.toFixed(2),
  }
  const day: ValueType<Dayjs> = {
    name: 'day',
    is: dayjs.isDayjs,
    equals: (a, b) => a.isSame(b),
    encode: (value) => ({ time: value.valueOf() }),
    decode: ({ time }: { time: number }) => dayjs(time),
  }
  const form = createForm({
    initialValues: { price: new Decimal(1), due: dayjs() },
    valueTypes: [
      decimal,
      day,
      {
        name: 'dayjs',
        is: dayjs.isDayjs,
        equals: (a: Dayjs, b: Dayjs) => a.isSame(b),
        encode: (value: Dayjs) => value.toISOString(),
        decode: (json: string) => dayjs(json),
      },
    ],
  })
  expectTypeOf(form.get('price')).toEqualTypeOf<Decimal>()
  // @ts-expect-error: it decodes to another class
  void ({ ...decimal, decode: (json) => dayjs(json) } satisfies ValueType<Decimal>)
})

test('configure is typed as the options are', () => {
  const form = createForm({ initialValues })
  form.configure({
    schema: z.object({ country: z.string() }),
    validationTriggers: ['blur'],
    fields: { 'items.*.qty': { warn: (qty) => void expectTypeOf(qty).toEqualTypeOf<number>() } },
  })
  form.configure({ schema: undefined, fields: undefined, constraints: undefined })
  // @ts-expect-error: no such field
  form.configure({ fields: { totl: { required: true } } })
  // @ts-expect-error: that takes a reset or a rebase
  form.configure({ initialValues })
})

test('events say their cause', () => {
  const form = createForm({ initialValues })
  expectTypeOf<Cause>().toEqualTypeOf<
    'edit' | 'reset' | 'rebase' | 'undo' | 'load' | 'peer' | 'rollback'
  >()
  form.on('commit', ({ cause }) => expectTypeOf(cause).toEqualTypeOf<Cause>())
  form.on('change', 'total', ({ cause }) => expectTypeOf(cause).toEqualTypeOf<Cause>())
  form.on('reset', ({ cause }) => expectTypeOf(cause).toEqualTypeOf<Cause>())
})

test('typed forms and rules still count as less specific ones', () => {
  const form = createForm({ initialValues, submit: () => 1 })
  void (form satisfies Form)
  void (form satisfies Form<Order>)
  void (form satisfies Form<object>)
  void (form satisfies Form<{ country: string }>)
  void (form satisfies Form<Record<string, unknown>>)
  void ({} as FieldRules<Order['items'], Order> satisfies FieldRules)
  const optional: FieldRules = { required: false }
  const text: FieldRules<string> = { validate: (value) => value }
  createForm({ initialValues, fields: { total: optional, items: optional, country: text } })
})
