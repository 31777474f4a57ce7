import type { Form } from '@formweave/core'
import { expectTypeOf, test } from 'vitest'
import { bindInput, bindList, formDataToValues, watchField, watchRows } from './index.ts'

declare const form: Form<{ age: number | null; items: { name: string }[] }>
declare const element: HTMLTemplateElement

test('a formatter is typed by its path', () => {
  bindInput(element, form, 'age', { parse: Number, format: (age) => age.toFixed() })
  // @ts-expect-error -- an age is not a string
  bindInput(element, form, 'age', { parse: (text) => text })
  // @ts-expect-error -- no such path
  bindInput(element, form, 'agee')
})

test('a list needs an array', () => {
  bindList(element, form, 'items', element)
  // @ts-expect-error -- not an array
  bindList(element, form, 'age', element)
})

test('stores and posted values are typed', () => {
  expectTypeOf(watchField(form, 'items.0.name').get().value).toEqualTypeOf<string>()
  expectTypeOf(watchRows(form, 'items').get().rows[0]!.path).toEqualTypeOf<`items.${number}`>()
  expectTypeOf(formDataToValues(new FormData(), { a: 1 })).toEqualTypeOf<{ a: number }>()
})
