import { expect, test } from 'vitest'
import { createForm } from '../create-form.ts'
import { decodeValue, encodeValue } from './json.ts'
import { isEqual } from './value.ts'

class Box {
  content: unknown
  constructor(content: unknown) {
    this.content = content
  }
}

const box = {
  name: 'box',
  is: (value) => value instanceof Box,
  equals: (a, b) => isEqual(a.content, b.content),
  encode: (value) => value.content,
  decode: (content) => new Box(content),
}

const encode = (value: unknown, types?: (typeof box)[]) =>
  encodeValue(value, [], { types, fallback: () => 'fallback' })

const marked = (type, value) => ({ $$formweave: { type, value } })

test('typed values are marked, and a look-alike is escaped', () => {
  const values = [new Box({ $a: new Date(0) }), -5n, marked('box', 1)]
  const json = encode(values, [box])
  expect(json).toEqual([
    marked('box', { $$a: { $date: '1970-01-01T00:00:00.000Z' } }),
    marked('bigint', '-5'),
    { $$$formweave: { type: 'box', value: 1 } },
  ])
  expect(decodeValue(json, [box])).toStrictEqual(values)
})

test('without types, nothing is marked and a mark passes through as plain data', () => {
  expect(encode([new Box(1), 1n])).toEqual(['fallback', 'fallback'])
  const plain = decodeValue(marked('bigint', '1'))
  expect(plain).toStrictEqual({ $formweave: { type: 'bigint', value: '1' } })
  expect(encode(plain)).toStrictEqual(marked('bigint', '1'))
})

test('a value whose type gives no whole JSON goes to the fallback', () => {
  const values = [new Box(undefined), new Box([NaN]), new Box(new Box(1))]
  expect(encode(values, [box])).toEqual(['fallback', 'fallback', 'fallback'])
})

test.each([marked('unknown', { a: [1], b: 2 }), marked('bigint', '')])(
  'what cannot be decoded is a leaf that compares by its JSON and is written back: %j',
  (json) => {
    const form = createForm({ initialValues: { a: decodeValue(json, []) } })
    const { type, value } = json.$$formweave
    form.set('a', decodeValue({ $$formweave: { value, type } }, []))
    expect([form.isDirty, encode(form.values, [])]).toEqual([false, { a: json }])
    form.set('a', decodeValue(marked(type, 'other'), []))
    expect(form.dirtyPaths).toEqual(['a'])
  },
)
