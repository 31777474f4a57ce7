import { createForm, type Form, type ValueType } from '@formweave/core'
import { fireEvent } from '@testing-library/dom'
import dayjs, { type Dayjs } from 'dayjs'
import { Decimal } from 'decimal.js'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { bindInput } from '../bind/element.ts'
import { formDataToValues, type FormDataOptions } from './form-data.ts'

afterEach(() => void vi.unstubAllEnvs())

const decimal: ValueType<Decimal> = {
  name: 'decimal',
  is: Decimal.isDecimal,
  equals: (a, b) => a.eq(b),
  encode: String,
  decode: (json: string) => new Decimal(json),
  parse: (text) => new Decimal(text),
  format: (value) => value.toFixed(),
}

const germanDecimal: ValueType<Decimal> = {
  ...decimal,
  parse: (text) => new Decimal(text.replaceAll('.', '').replace(',', '.')),
  format: (value) => value.toFixed().replace('.', ','),
}

const day: ValueType<Dayjs> = {
  name: 'day',
  is: dayjs.isDayjs,
  equals: (a, b) => a.isSame(b),
  encode: Number,
  decode: (json: number) => dayjs(json),
  parse: (text) => dayjs(text),
  format: (value) => value.format('YYYY-MM-DD'),
}

const germanDay: ValueType<Dayjs> = {
  ...day,
  parse: (text) => dayjs(text.replace(/^(\d+)\D(\d+)\D(\d+)/, '$3-$2-$1')),
  format: (value) => value.format('DD.MM.YYYY'),
}

/** A bound control, and a function that types into it and gives the field's error or value. */
function bind(valueType: ValueType, initialValues: object, attributes: object, path = 'a') {
  const form = createForm({ initialValues, valueTypes: [valueType] }) as Form
  const control = Object.assign(document.createElement('input'), attributes)
  bindInput(control, form, path)
  function type(value: string) {
    fireEvent.input(control, { target: { value } })
    return form.errors[0]?.message ?? form.get(path)
  }
  return { form, control, type }
}

function post(text: string, a: unknown, options: FormDataOptions) {
  const formData = new FormData()
  formData.set('a', text)
  let message: string | undefined
  const onError = (error: { message: string }) => (message = error.message)
  const values = formDataToValues(formData, { a }, { ...options, onError })
  return message ?? values.a
}

describe.each([
  ['plain', decimal],
  ['German', germanDecimal],
  ['unformatted', { ...decimal, format: undefined }],
])('a %s class of numbers', (_, valueType) => {
  const valueTypes = [valueType]

  test.each([
    ['de', '1.200', '1200'],
    ['de', '-90.071.992.547.409,93 €', '-90071992547409.93'],
    ['en', '1,200.5', '1200.5'],
    ['en', '1.5e-3', '0.0015'],
    ['en', '1,5', 'Ambiguous number: use "." for decimals'],
    ['en', '0x10', 'Not a number'],
  ])('in %s, reads %j as %s', (lang, text, expected) => {
    const a = new Decimal(0)
    expect(`${bind(valueType, { a }, { lang }).type(text)}`).toBe(expected)
    expect(`${post(text, a, { lang, valueTypes })}`).toBe(expected)
  })

  test.each([
    ['de', 'text', '1,234'],
    ['en', 'text', '1.234'],
    ['de', 'number', '1.234'],
  ])('in %s, a %s control shows and reads %j', (lang, kind, text) => {
    const { control, type } = bind(valueType, { a: new Decimal('1.234') }, { lang, type: kind })
    expect(control.value).toBe(text)
    expect(type(`${text}5`)).toEqual(new Decimal('1.2345'))
  })

  test('is in doubt where a number input may have posted it', () => {
    const [a, options] = [new Decimal('0.5'), { lang: 'de', valueTypes }]
    expect(post('1.234', a, options)).toBe('Ambiguous number: 1.234 or 1234')
    expect(post('1.234', a, { ...options, nativeInputs: ['a'] })).toEqual(new Decimal('1.234'))
  })
})

test('a class that only keeps its text gets it as typed', () => {
  class Code {
    constructor(readonly text: string) {}
  }
  const code: ValueType<Code> = {
    name: 'code',
    is: (value) => value instanceof Code,
    equals: (a, b) => a.text === b.text,
    encode: (value) => value.text,
    decode: (text: string) => new Code(text),
    parse: (text) => new Code(text),
    format: (value) => value.text,
  }
  const { type } = bind(code, { a: new Code('') }, { lang: 'de' })
  for (const text of ['1.200', '1234-56-78', 'x']) expect(type(text)).toEqual(new Code(text))
})

test.each(['America/New_York', 'Asia/Tokyo'])('a date control has the right day in %s', (zone) => {
  vi.stubEnv('TZ', zone)
  for (const valueType of [day, germanDay]) {
    const { control, type } = bind(valueType, { a: dayjs('2024-01-31') }, { type: 'date' })
    expect(control.value).toBe('2024-01-31')
    expect(type('2024-05-03')).toEqual(dayjs('2024-05-03'))
    const options = { valueTypes: [valueType], nativeInputs: ['a'] }
    expect(post('2024-05-03', dayjs(), options)).toEqual(dayjs('2024-05-03'))
  }
})

test('a class of dates reads a typed day in the language, and refuses one that does not exist', () => {
  const { type } = bind(day, { a: dayjs() }, { lang: 'de' })
  expect(type('03.05.2024')).toEqual(dayjs('2024-05-03'))
  expect(type('2024-02-31')).toBe('Not a date: use YYYY-MM-DD')
})

test('a blank in a row has the type of the other rows, present or initial', () => {
  const rows = [{ price: null }, { price: new Decimal(1) }]
  const initial = bind(decimal, { rows }, { lang: 'de' }, 'rows.0.price')
  initial.form.remove('rows', 1)
  expect(initial.type('1,5')).toEqual(new Decimal('1.5'))

  const present = bind(decimal, { rows: [rows[0]] }, { lang: 'de' }, 'rows.0.price')
  present.form.insert('rows', { price: 2 })
  expect(present.type('1,5')).toBe(1.5)
})
