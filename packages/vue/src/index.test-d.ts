import type { Form } from '@formweave/core'
import { expectTypeOf, test } from 'vitest'
import {
  computed,
  ref,
  type FormHTMLAttributes,
  type InputHTMLAttributes,
  type SelectHTMLAttributes,
} from 'vue'
import { z } from 'zod'
import {
  createFormContext,
  formProps,
  useField,
  useFieldArray,
  useForm,
  useFormState,
} from './index.ts'

interface Order {
  age: number | null
  items: { name: string }[]
}
declare const form: Form<Order, string>

test('useForm infers values', () => {
  expectTypeOf(useForm({ initialValues: { a: 1 } }).values).toEqualTypeOf<{ a: number }>()
})

test('a field is typed by its path, given plain, as a ref or as a getter', () => {
  const age = useField(form, 'age', { format: (value) => value.toFixed() })
  expectTypeOf(age.value.value).toEqualTypeOf<number | null>()
  expectTypeOf(useField(form, ref('age' as const)).value.value).toEqualTypeOf<number | null>()
  expectTypeOf(
    useField(
      () => form,
      () => 'items.0.name',
    ).value.value,
  ).toEqualTypeOf<string>()
  const path = computed(() => 'age' as const)
  expectTypeOf(useField(form, path).value.value).toEqualTypeOf<number | null>()
  // @ts-expect-error -- not a number
  age.value.value = '1'
  // @ts-expect-error -- no such path
  useField(form, 'agee')
  // @ts-expect-error -- no such path
  useField(form, () => 'items.0.nmae')
})

test('a row’s path leads on to typed fields and scopes', () => {
  const items = useFieldArray(form, 'items')
  const { path } = items.rows.value[0]!
  expectTypeOf(useField(form, () => `${path}.name`).value.value).toEqualTypeOf<string>()
  expectTypeOf(useField(() => form.scope(path), 'name').value.value).toEqualTypeOf<string>()
  useFieldArray(form, () => 'items').insert({ name: '' })
  // @ts-expect-error -- a row needs its name
  items.insert({})
  // @ts-expect-error -- not an array
  useFieldArray(form, 'age')
})

test('selectors and contexts keep their types', () => {
  expectTypeOf(useFormState(form, (state) => state.get('age')).value).toEqualTypeOf<number | null>()
  expectTypeOf(createFormContext<Order>().useFormContext().values).toEqualTypeOf<Order>()
})

test('props fit the native elements', () => {
  expectTypeOf(useField(form, 'age').props.value).toExtend<InputHTMLAttributes>()
  expectTypeOf(useField(form, 'age').props.value).toExtend<SelectHTMLAttributes>()
  expectTypeOf(formProps(form)).toExtend<FormHTMLAttributes>()
})

test('useForm infers from a getter or a ref as from plain options', () => {
  const fromGetter = useForm(() => ({
    initialValues: { qty: 1 },
    fields: { qty: { validate: (qty) => void expectTypeOf(qty).toEqualTypeOf<number>() } },
    submit: async ({ qty }) => qty,
  }))
  expectTypeOf(fromGetter).toEqualTypeOf<Form<{ qty: number }, number>>()
  expectTypeOf(useForm(ref({ initialValues: { qty: 1 } })).values).toEqualTypeOf<{ qty: number }>()

  const schema = z.object({ size: z.enum(['s', 'm']), note: z.string().optional().default('') })
  const withSchema = useForm(() => ({
    initialValues: { size: 's' },
    schema,
    fields: { note: { validate: (note) => note?.trim() } },
    submit: ({ note }) => note,
  }))
  expectTypeOf(withSchema).toEqualTypeOf<Form<z.input<typeof schema>, string>>()
  // @ts-expect-error: a size is a text
  useForm(() => ({ initialValues: { size: 1 }, schema }))
})
