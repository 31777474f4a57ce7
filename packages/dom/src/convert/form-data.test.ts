// @vitest-environment node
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

test('new rows take the first row’s types but none of its values, and gaps are closed', () => {
  const initial = { rows: [{ id: 7, qty: 0, gift: true }] }
  const values = formDataToValues(post('rows.999999999.qty=3&rows.0.qty=1'), initial)
  expect(values).toEqual({
    rows: [
      { id: 7, qty: 1, gift: false },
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
  ['1.234', 0, 'Ambiguous number: 1.234 or 1234'],
  ['many', 0, 'Not a number'],
  ['2024-02-31', new Date(0), 'Not a date: use YYYY-MM-DD'],
  ['01/02/2024', new Date(0), 'Not a date: use YYYY-MM-DD'],
])('%j stays text and is reported', (text, initial, message) => {
  const onError = vi.fn()
  expect(formDataToValues(post(`a=${text}`), { a: initial }, { lang: 'de', onError })).toEqual({
    a: text,
  })
  expect(onError.mock.calls).toEqual([[{ path: 'a', message }]])
})
