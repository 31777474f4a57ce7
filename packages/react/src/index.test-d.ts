import type { Form } from '@formweave/core'
import type { ComponentProps } from 'react'
import { expectTypeOf, test } from 'vitest'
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
  sizes: ('s' | 'm')[]
  items: { name: string; parts: { qty: number }[] }[]
}
declare const form: Form<Order, string>

test('useForm infers values, and the schema’s output for the handler', () => {
  const typed = useForm({
    initialValues: { id: '5' },
    schema: z.object({ id: z.string().transform(Number) }),
    submit: (output) => void expectTypeOf(output).toEqualTypeOf<{ id: number }>(),
  })
  expectTypeOf(typed.values).toEqualTypeOf<{ id: string }>()
})

test('a field is typed by its path', () => {
  const age = useField(form, 'age', { parse: Number, format: (value) => value.toFixed() })
  expectTypeOf(age.value).toEqualTypeOf<number | null>()
  expectTypeOf(useField(form, ['items', 0, 'name']).value).toEqualTypeOf<string>()
  useField(form, 'sizes').choiceProps('s')
  // @ts-expect-error -- not a size
  useField(form, 'sizes').choiceProps('xl')
  // @ts-expect-error -- not a number
  age.set('1')
  // @ts-expect-error -- no such path
  useField(form, 'items.0.nmae')
})

test('a row’s path leads on to typed fields, lists and scopes', () => {
  const items = useFieldArray(form, 'items')
  const { path } = items.rows[0]!
  const part = useFieldArray(form, `${path}.parts`).rows[0]!
  expectTypeOf(useField(form, `${part.path}.qty`).value).toEqualTypeOf<number>()
  expectTypeOf(useField(form.scope(path), 'name').value).toEqualTypeOf<string>()
  // @ts-expect-error -- a row needs its parts
  items.insert({ name: '' })
  // @ts-expect-error -- not an array
  useFieldArray(form, 'age')
})

test('selectors and contexts keep their types', () => {
  expectTypeOf(useFormState(form, (state) => state.get('age'))).toEqualTypeOf<number | null>()
  expectTypeOf(createFormContext<Order>().useFormContext().values).toEqualTypeOf<Order>()
})

test('props fit the native elements', () => {
  const { props, errorProps } = useField(form, 'age')
  expectTypeOf(props).toExtend<ComponentProps<'input'>>()
  expectTypeOf(props).toExtend<ComponentProps<'select'>>()
  expectTypeOf(props).toExtend<ComponentProps<'textarea'>>()
  expectTypeOf(errorProps).toExtend<ComponentProps<'p'>>()
  expectTypeOf(formProps(form)).toExtend<ComponentProps<'form'>>()
})
