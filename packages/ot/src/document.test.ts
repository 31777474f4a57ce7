import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fromDocument, toDocument } from './document.ts'

test('a date is an object with one key', () => {
  const values = { due: new Date('2024-05-03T10:00:00Z') }
  expect(toDocument(values)).toEqual({ due: { $date: '2024-05-03T10:00:00.000Z' } })
  expect(fromDocument(toDocument(values))).toEqual(values)
})

test('keys that start with $ or are names on Object.prototype are escaped', () => {
  const values = { $date: 'text', $$x: 1, constructor: 2, toString: { valueOf: 3 }, a$: 4 }
  const document = { $$date: 'text', $$$x: 1, $constructor: 2, $toString: { $valueOf: 3 }, a$: 4 }
  expect(toDocument(values)).toStrictEqual(document)
  expect(JSON.stringify(fromDocument(document))).toBe(JSON.stringify(values))
})

test('every name on Object.prototype is escaped', () => {
  const names = Object.getOwnPropertyNames(Object.prototype)
  const document = toDocument(Object.fromEntries(names.map((name) => [name, 1])))
  expect(Object.keys(document!)).toEqual(names.map((name) => `$${name}`))
})

test('undefined and files are absent keys, or null in a list', () => {
  const file = new File(['x'], 'x.txt')
  expect(toDocument({ a: undefined, file, list: [undefined, file, 1] })).toStrictEqual({
    list: [null, null, 1],
  })
})

test.each([
  [NaN, 'NaN'],
  [-Infinity, '-Infinity'],
  [() => {}, 'a function'],
  [new Map(), 'a Map'],
  [new Date(NaN), 'an invalid Date'],
])('%s is refused by its path', (value, name) => {
  expect(() => toDocument({ rows: [{ x: value }] })).toThrow(`cannot hold ${name} at "rows.0.x"`)
})

test('what only looks like a date or an escape is read as it stands', () => {
  const document = { a: { $date: 'never' }, b: { $date: '2024-05-03', more: 1 }, $ref: 1 }
  expect(fromDocument(document)).toEqual(document)
})

test('a document cannot set a prototype', () => {
  const values = fromDocument(JSON.parse('{"__proto__":{"a":1},"$__proto__":{"a":1}}')) as any
  expect(values).toEqual({})
  expect(values.a).toBeUndefined()
})

test('any values survive the trip through JSON', () => {
  const key = fc.constantFrom('a', '', '$', '$date', '$$date', 'valueOf', '$valueOf', '0')
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.string(), fc.integer(), fc.constant(null), fc.date({ noInvalidDate: true })),
      fc.array(tie('value')),
      fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    ),
  }))
  fc.assert(
    fc.property(value, (values) => {
      expect(fromDocument(JSON.parse(JSON.stringify(toDocument(values))))).toEqual(values)
    }),
    { seed: 1, numRuns: 300 },
  )
})
