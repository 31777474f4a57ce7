import type { Dayjs } from 'dayjs'
import type { Decimal } from 'decimal.js'
import { expectTypeOf, test } from 'vitest'
import type { Form, Path, PathOf, ValueAt } from '../index.ts'

declare const form: Form<{
  name: string
  age: number | null
  kind: 'a' | 'b'
  'a.b': { c: boolean }
  address?: { city: string }
  list?: string[]
  items: { qty: number; tags: readonly string[] }[]
  pair: [string, number]
  byKey: Record<string, { test: string }>
  byId: Record<number, boolean>
  either: { id: string } | { id: undefined }
  shape: { radius: number } | { side: number }
  when: Date
  file: File
  anything: unknown
}>
declare const index: number
declare const dynamic: string

test('a path gives the type there', () => {
  expectTypeOf(form.get('name')).toEqualTypeOf<string>()
  expectTypeOf(form.get('items.3.tags.0')).toEqualTypeOf<string>()
  expectTypeOf(form.get(`items.${index}.qty`)).toEqualTypeOf<number>()
  expectTypeOf(form.get(['items', index, 'qty'])).toEqualTypeOf<number>()
  expectTypeOf(form.get(['a.b', 'c'])).toEqualTypeOf<boolean>()
  expectTypeOf(form.get('a\\.b.c')).toEqualTypeOf<boolean>()
  expectTypeOf(form.get('pair.1')).toEqualTypeOf<number>()
  expectTypeOf(form.get('byKey.k.test')).toEqualTypeOf<string>()
  expectTypeOf(form.get(`byKey.${dynamic}.test`)).toEqualTypeOf<string>()
  expectTypeOf(form.get('byId.64')).toEqualTypeOf<boolean>()
  expectTypeOf(form.get('')).toEqualTypeOf(form.values)
  expectTypeOf(form.get([])).toEqualTypeOf(form.values)
})

test('what may be absent includes undefined', () => {
  expectTypeOf(form.get('list.0')).toEqualTypeOf<string | undefined>()
  expectTypeOf(form.get('address.city')).toEqualTypeOf<string | undefined>()
  expectTypeOf(form.get('either.id')).toEqualTypeOf<string | undefined>()
  expectTypeOf(form.get('shape.side')).toEqualTypeOf<number | undefined>()
})

test('a path known only at run time gives unknown', () => {
  expectTypeOf(form.get(dynamic)).toBeUnknown()
  expectTypeOf(form.get(dynamic.split('.'))).toBeUnknown()
  expectTypeOf(form.get([...dynamic.split('.'), index])).toBeUnknown()
  expectTypeOf(form.get('anything.at.all')).toBeUnknown()
  form.set(dynamic, 1)
  form.set(dynamic as Path, 1)
  form.editText(dynamic, 'text')
})

test('a wrong path is an error', () => {
  // @ts-expect-error: misspelt
  form.get('nmae')
  // @ts-expect-error: misspelt further in
  form.get('items.0.qyt')
  // @ts-expect-error: misspelt as segments
  form.get(['items', 0, 'qyt'])
  // @ts-expect-error: an array has only rows
  form.get('items.length')
  // @ts-expect-error: a pair has two
  form.get('pair.2')
  // @ts-expect-error: any key, but not any field of it
  form.get('byKey.k.typo')
  // @ts-expect-error: a date is a leaf
  form.get('when.getTime')
  // @ts-expect-error: so is a file
  form.get('file.name')
  // @ts-expect-error: and a string
  form.get('name.length')
  // @ts-expect-error: one of the two is wrong
  form.get(index ? 'name' : 'nmae')
  // @ts-expect-error: subscribing checks too
  form.subscribe('nmae', () => {})
})

test('a write must fit its path', () => {
  form.set('kind', 'b')
  form.set('age', null)
  form.set('address', undefined)
  form.insert('list', 'a')
  form.editText('address.city', 'Oslo')
  // @ts-expect-error: not a string
  form.set('name', 1)
  // @ts-expect-error: not among the choices
  form.set('kind', 'c')
  // @ts-expect-error: the address is optional, its city is not
  form.set('address.city', undefined)
  // @ts-expect-error: not a row
  form.insert('items', { qty: '1', tags: [] })
  // @ts-expect-error: not text
  form.editText('age', '1')
  // @ts-expect-error: not an array
  form.remove('name', 0)
  // @ts-expect-error: the root is no array either
  form.remove('', 0)
})

test('recursive types work at any depth', () => {
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json }
  interface Tree {
    label: string
    children: Tree[]
  }
  type Ten = 'children.0.children.1.children.2.children.3.children.4'
  const deep = {} as Form<{ json: Json; tree: Tree }>
  const ten = '' as Ten
  deep.set('json.a.0.b.c.1.d', [{ e: null }])
  expectTypeOf(deep.get('json.a.0')).toEqualTypeOf<Json | undefined>()
  expectTypeOf(
    deep.get(`tree.${ten}.${ten}.${ten}.${ten}.${ten}.${ten}.${ten}.${ten}.${ten}.label`),
  ).toEqualTypeOf<string>()
  // @ts-expect-error: misspelt far down
  deep.get(`tree.${ten}.${ten}.${ten}.lable`)
})

test('scopes and events are typed by their path', () => {
  expectTypeOf(form.scope('address')).toEqualTypeOf<Form<{ city: string }>>()
  form.on('change', 'age', ({ next }) => expectTypeOf(next).toEqualTypeOf<number | null>())
  form.on('submit', ({ values }) => expectTypeOf(values.name).toEqualTypeOf<string>())
})

test('a function can take a path as the form does, or any form at all', () => {
  function read<Values, const P extends Path>(
    of: Form<Values>,
    path: PathOf<Values, P>,
  ): ValueAt<Values, P> {
    return of.get(path)
  }
  expectTypeOf(read(form, 'items.0.qty')).toEqualTypeOf<number>()
  // @ts-expect-error: misspelt
  read(form, 'items.0.qyt')
  const untyped: Form = form
  untyped.scope('any').set('path', 1)
  // @ts-expect-error: a scope of another shape
  const wrong: Form<{ city: number }> = form.scope('address')
  void wrong
})

test('a path does not lead into a class of values', () => {
  const priced = {} as Form<{ price: Decimal; due?: Dayjs; rows: { price: Decimal | null }[] }>
  expectTypeOf(priced.get('rows.0.price')).toEqualTypeOf<Decimal | null>()
  // @ts-expect-error: a Decimal's digits
  priced.get('price.d')
  // @ts-expect-error: as segments, in a row
  priced.get(['rows', 0, 'price', 'e'])
  // @ts-expect-error: a method of dayjs
  priced.get('due.year')
})

test('values that are a union have the paths of every member', () => {
  const either = {} as Form<{ kind: 'a'; tags: string[] } | { kind: 'b'; size: number }>
  expectTypeOf(either.get('kind')).toEqualTypeOf<'a' | 'b'>()
  expectTypeOf(either.get('size')).toEqualTypeOf<number | undefined>()
  expectTypeOf<ValueAt<typeof either.values, 'typo'>>().toBeNever()
  either.insert('tags', 'a')
  // @ts-expect-error: absent from one member, but never undefined
  either.set('size', undefined)
  // @ts-expect-error: in neither
  either.get('typo')
})

interface Named {
  name: string
  address?: { city: string }
  items: { qty: number }[]
}

test('a form whose values are a type parameter has the paths of its constraint', () => {
  void function <T extends Named>(named: Form<T>) {
    expectTypeOf(named.get('name').toUpperCase()).toBeString()
    expectTypeOf(named.get('address.city')?.length).toEqualTypeOf<number | undefined>()
    expectTypeOf(named.get(`items.${index}.qty`).toFixed()).toBeString()
    expectTypeOf(named.getInitial(['items', index, 'qty']).toFixed()).toBeString()
    named.set('name', named.get('name'))
    named.set('items.0.qty', 1)
    named.editText('address.city', 'Oslo')
    named.insert('items', { qty: 1 })
    named.move('items', 0, 1)
    named.resetAt('name', '')
    named.errorsAt('name')
    named.on('change', 'name', ({ next }) => next.toUpperCase())
    named.scope('items.0').set('qty', 1)
    named.scope('address').editText('city', 'Oslo')
    // @ts-expect-error: misspelt
    named.get('nmae')
    // @ts-expect-error: misspelt further in
    named.get(['items', 0, 'qyt'])
    // @ts-expect-error: the address may be absent
    named.get('address.city').toUpperCase()
    // @ts-expect-error: not a string
    named.set('name', 1)
    // @ts-expect-error: not text
    named.editText('items.0.qty', '1')
    // @ts-expect-error: not a row
    named.insert('items', { qty: '1' })
  }
})

test('a form of any values has its root, and the paths known only at run time', () => {
  void function <T>(any: Form<T>): [T, T, Form] {
    any.set(dynamic, any.get(dynamic))
    any.insert(dynamic.split('.'), 1)
    // @ts-expect-error: nothing says that it has one
    any.get('name')
    return [any.get(''), any.get([]), any]
  }
})

test('rows may be of a type parameter', () => {
  void function <T>(holder: Form<{ label: string; rows: T[] }>, row: T) {
    holder.editText('label', holder.get('label'))
    holder.insert('rows', row)
  }
})
