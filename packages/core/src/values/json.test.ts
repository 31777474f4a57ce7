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

test('typed values are marked, and a look-alike is escaped', () => {
  const values = [new Box({ $a: new Date(0) }), -5n, { $type: 'box', $value: 1 }]
  const json = encode(values, [box])
  expect(json).toEqual([
    { $type: 'box', $value: { $$a: { $date: '1970-01-01T00:00:00.000Z' } } },
    { $type: 'bigint', $value: '-5' },
    { $$type: 'box', $$value: 1 },
  ])
  expect(decodeValue(json, [box])).toStrictEqual(values)
})

test('without types, nothing is marked and no mark is read', () => {
  expect(encode([new Box(1), 1n])).toEqual(['fallback', 'fallback'])
  const marked = [{ $type: 'bigint', $value: '1' }]
  expect(decodeValue(marked)).toStrictEqual(marked)
})

test('a value whose type gives no whole JSON goes to the fallback', () => {
  const values = [new Box(undefined), new Box([NaN]), new Box(new Box(1))]
  expect(encode(values, [box])).toEqual(['fallback', 'fallback', 'fallback'])
})

test.each([
  { $type: 'unknown', $value: { a: [1], b: 2 } },
  { $type: 'bigint', $value: '' },
])('what cannot be decoded is a leaf that compares by its JSON and is written back: %j', (json) => {
  const form = createForm({ initialValues: { a: decodeValue(json, []) } })
  form.set('a', decodeValue({ $value: json.$value, $type: json.$type }, []))
  expect([form.isDirty, encode(form.values, [])]).toEqual([false, { a: json }])
  form.set('a', decodeValue({ ...json, $value: 'other' }, []))
  expect(form.dirtyPaths).toEqual(['a'])
})
