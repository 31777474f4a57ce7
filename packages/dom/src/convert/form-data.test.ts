// @vitest-environment node
import { Decimal } from 'decimal.js'
import { expect, test, vi } from 'vitest'
import { formDataToValues } from './form-data.ts'

function post(query: string, ...files: [string, File][]) {
  const formData = new FormData()
  for (const [name, entry] of [...new URLSearchParams(query), ...files])
    formData.append(name, entry)
  return formData
}

test('values take the types of the initial values', () => {
  const initial = {
    text: '',
    n: 1,
    blank: 1,
    on: false,
    day: new Date(0),
    ids: [0],
    deep: { 'a.b': 0 },
  }
  const query = 'text=a%0D%0Ab&n=1.5&blank=&on=on&day=2024-05-03&ids=1&ids=2&deep.a\\.b=3'
  expect(formDataToValues(post(query), initial)).toEqual({
    text: 'a\nb',
    n: 1.5,
    blank: null,
    on: true,
    day: new Date('2024-05-03T00:00Z'),
    ids: [1, 2],
    deep: { 'a.b': 3 },
  })
})

test('what is not posted is unticked, empty or as it was', () => {
  const values = formDataToValues(post(''), { on: true, tags: ['a'], id: 7, none: null })
  expect(values).toEqual({ on: false, tags: [], id: 7, none: null })
})

test('rows take the initial rows’ types but none of their values, and gaps are closed', () => {
  const initial = { rows: [{ id: 7, qty: 0, gift: true }] }
  const values = formDataToValues(post('rows.999999999.qty=3&rows.0.qty=1'), initial)
  expect(values).toEqual({
    rows: [
      { qty: 1, gift: false },
      { qty: 3, gift: false },
    ],
  })
})

test('types fills in for null and empty initial values', () => {
  const values = formDataToValues(
    post('age=3&note=&rows.0.qty=2&rows.0.name=2'),
    { age: null, note: null, rows: [] },
    {
      types: { age: 'number', 'rows.*.qty': 'number' },
    },
  )
  expect(values).toEqual({ age: 3, note: null, rows: [{ qty: 2, name: '2' }] })
})

test('unknown names, __proto__ and endless paths are ignored', () => {
  const query = `admin=1&$ACTION_ID=x&open.__proto__.x=1&open.a=1&open${'.a'.repeat(20_000)}=1&name.x=1`
  expect(formDataToValues(post(query), { name: 'n', open: {} })).toStrictEqual({
    name: 'n',
    open: { a: '1' },
  })
})

test('a chosen file is taken, and an empty file input changes nothing', () => {
  const [saved, chosen, none] = [new File([], 'saved'), new File([], 'chosen'), new File([], '')]
  const formData = post('', ['a', chosen], ['b', none], ['c', none])
  const { a, b, c } = formDataToValues(formData, { a: saved, b: saved, c: [saved] })
  expect([a.name, b.name, c[0]!.name]).toEqual(['chosen', 'saved', 'saved'])
})

test('numbers are read as typed in the language or as a number input posts them', () => {
  const values = formDataToValues(post('a=1.234,5&b=1.5'), { a: 0, b: 0 }, { lang: 'de' })
  expect(values).toEqual({ a: 1234.5, b: 1.5 })
})

test.each([
  ['1.234', 0.5, 'Ambiguous number: 1.234 or 1234'],
  ['many', 0, 'Not a number'],
  ['2024-02-31', new Date(0), 'Not a date: use YYYY-MM-DD'],
  ['01/02/2024', new Date(0), 'Ambiguous date: day or month first?'],
  ['vielleicht', false, 'Not yes or no'],
  ['1,5', 0n, 'Not a whole number'],
  ['1', new Decimal(0), 'Cannot be entered as text'],
])('%j stays text and is reported', (text, initial, message) => {
  const onError = vi.fn()
  expect(formDataToValues(post(`a=${text}`), { a: initial }, { lang: 'de', onError })).toEqual({
    a: text,
  })
  expect(onError.mock.calls).toEqual([[{ path: 'a', message }]])
})

function read(query: string, initial: unknown, options?: Parameters<typeof formDataToValues>[2]) {
  const onError = vi.fn()
  const values = formDataToValues(post(query), initial, { onError, ...options })
  expect(onError.mock.calls).toEqual([])
  return values
}

test('an unposted key of a row is unknown, unless the posted id says which record it is', () => {
  const rows = [
    { id: 1, name: 'A', home: { city: 'Oslo' }, scan: new File([], 'first') },
    { id: 2, name: 'B', home: { city: 'Rome' }, scan: new File([], 'second') },
  ]
  expect(read('rows.0.name=B', { rows })).toStrictEqual({ rows: [{ name: 'B' }] })
  expect(read('rows.0.id=2&rows.0.name=C', { rows })).toEqual({ rows: [{ ...rows[1], name: 'C' }] })
  expect(read('rows.0.id=3', { rows })).toStrictEqual({ rows: [{ id: 3 }] })
  const noFile = post('rows.0.name=B', ['rows.0.scan', new File([], '')])
  expect(formDataToValues(noFile, { rows })).toStrictEqual({ rows: [{ name: 'B' }] })
})

test('a row has the keys and types of any initial row', () => {
  const rows = [{ qty: null }, { qty: 1, day: new Date(0) }]
  expect(read('rows.0.qty=2&rows.0.day=2024-05-03', { rows })).toStrictEqual({
    rows: [{ qty: 2, day: new Date('2024-05-03') }],
  })
})

test.each([
  ['a=no', false],
  ['a=Yes', true],
  ['a=FALSE', false],
  ['a=0', false],
  ['a=nein', false],
  ['a=', false],
  ['a=a', true],
  ['a=accept', true],
  ['a=no&a=', false],
  ['a=true&a=false', true],
  ['a=0&a=subscribe', true],
  ['a=&a=0', false],
])('%s is %j', (query, a) => {
  expect(read(query, { a: !a })).toEqual({ a })
})

test.each(['x=لا', 'x=नहीं', 'x=unknown', 'x=decline', 'x=&x=لا', 'x=نعم&x=لا'])(
  '%s is true only where the field is said to be a checkbox',
  (query) => {
    const onError = vi.fn()
    const { x } = formDataToValues(post(query), { x: false }, { nativeInputs: ['x'], onError })
    expect(x).toBe(query.split('=').at(-1))
    expect(onError.mock.calls).toEqual([[{ path: 'x', message: 'Not yes or no' }]])
    expect(read(query, { x: false }, { types: { x: 'checkbox' } })).toEqual({ x: true })
  },
)

test.each([
  ['a.2=on', [false, false, false], [false, false, true]],
  ['a[0]=on', [false, true, true], [true, false, false]],
  ['', [true, true], [false, false]],
  ['a.2=on', [false], [false, false, true]],
  ['a.0=no&a.1=yes', [true, true, true], [false, true]],
  ['a.0=no&a.2=yes', [true, true, true], [false, false, true]],
  ['a.1.ok=on', [{ ok: true }, { ok: false }], [{ ok: false }, { ok: true }]],
  ['a.1.1=on', [[true], [false, false]], [[false], [false, true]]],
  ['a.1=read', [['read'], []], [[], ['read']]],
  ['a.1=b', [null, null, null], [null, 'b', null]],
  ['a.0=x&a.2=z', ['x', 'y', 'z'], ['x', 'z']],
  [
    'a.1.n=2',
    [
      { n: 1, ok: true },
      { n: 2, ok: true },
    ],
    [{ n: 2, ok: false }],
  ],
  ['', [{ n: 1, ok: true }], []],
])('the gaps of %j in %j give %j', (query, a, expected) => {
  expect(read(query, { a })).toEqual({ a: expected })
})

test('declared checkboxes keep their places in a list that starts empty', () => {
  expect(read('a.1=tue', { a: [] }, { types: { 'a.*': 'checkbox' } })).toEqual({ a: [false, true] })
})

test.each(['a[]=on', 'a.999999999=on'])('%s does not say which box was ticked', (query) => {
  const onError = vi.fn()
  formDataToValues(post(query), { a: [false, false] }, { onError })
  expect(onError.mock.calls).toEqual([[{ path: 'a', message: 'Cannot tell the rows apart' }]])
})

test('an unanswered yes-or-no question stays unanswered', () => {
  const types = { '*': 'boolean' }
  expect(read('a=&c=no', { a: null, b: null, c: null }, { types })).toEqual({
    a: null,
    b: null,
    c: false,
  })
})

test('names may have brackets', () => {
  const initial = { a: [{ b: 0 }], tags: [], none: null, by: {}, rows: [], 'as[is]': '' }
  const query =
    'a[0][b]=1&a[1].b=2&tags[]=x&tags[]=y&none[]=z&by[a.b]=c&as[is]=1&' +
    'rows[][k]=1&rows[][v]=2&rows[][k]=3&rows[][v]=4'
  expect(read(query, initial)).toEqual({
    a: [{ b: 1 }, { b: 2 }],
    tags: ['x', 'y'],
    none: ['z'],
    by: { 'a.b': 'c' },
    rows: [
      { k: '1', v: '2' },
      { k: '3', v: '4' },
    ],
    'as[is]': '1',
  })
})

test('rows without indexes are refused if one of them lacks a field', () => {
  const onError = vi.fn()
  formDataToValues(post('rows[][k]=1&rows[][k]=2&rows[][on]=on'), { rows: [] }, { onError })
  expect(onError.mock.calls).toEqual([[{ path: 'rows', message: 'Cannot tell the rows apart' }]])
})

test('types admits the fields of another branch, and nothing else', () => {
  const types = {
    'pay.bank.iban': 'string',
    'pay.days': 'number',
    'pay.ids.*': 'number',
    note: 'string',
  }
  const query =
    'pay.kind=bank&pay.bank.iban=DE1&pay.bank.admin=1&pay.days=3&pay.ids=4&note=&admin=1'
  expect(read(query, { pay: { kind: 'card' } }, { types })).toStrictEqual({
    pay: { kind: 'bank', bank: { iban: 'DE1' }, days: 3, ids: [4] },
  })
  expect(read('admin=1', { a: 1 }, { types: { '*': 'number' } })).toEqual({ a: 1 })
})

test('blanks leave what started as null or absent so', () => {
  const initial = { a: null, b: undefined, c: '', home: null }
  expect(read('a=&b=&c=&home.city=', initial)).toStrictEqual({ a: null, c: '', home: null })
})

test('nativeInputs tells what a browser spelled from what a person typed', () => {
  const options = { lang: 'de', nativeInputs: ['kg', 'month'] }
  const initial = { kg: 0, price: 0.5, month: new Date(0) }
  expect(read('kg=1.234&price=1.234&month=2024-05', initial, options)).toEqual({
    kg: 1.234,
    price: 1234,
    month: new Date('2024-05'),
  })
  expect(read('a=1.000', { a: 0.5 }, { lang: 'de' })).toEqual({ a: 1000 })
})

test('valueTypes reads classes, also where a field starts blank', () => {
  const decimal = {
    name: 'decimal',
    is: Decimal.isDecimal,
    equals: (a: Decimal, b: Decimal) => a.eq(b),
    encode: String,
    decode: (json: string) => new Decimal(json),
    parse: (text: string) => new Decimal(text),
  }
  const options = { valueTypes: [decimal], types: { b: 'decimal', c: 'bigint' } }
  const initial = { a: new Decimal(0), b: null, c: null }
  expect(read('a=0.1&b=90071992547409.93&c=9007199254740993', initial, options)).toEqual({
    a: new Decimal('0.1'),
    b: new Decimal('90071992547409.93'),
    c: 9007199254740993n,
  })
})

test('messages translates, and without lang no order of day and month is assumed', () => {
  const onError = vi.fn()
  const messages = { wrongDecimalMark: (mark: string) => `Mit ${mark}`, ambiguousDate: 'Unklar' }
  formDataToValues(post('a=1,5&b=1/2/2024'), { a: 0, b: new Date(0) }, { messages, onError })
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual(['Mit .', 'Unklar'])
})
