import { TZDate } from '@date-fns/tz'
import type { ValueType } from '@formweave/core'
import { fireEvent } from '@testing-library/dom'
import dayjs, { type Dayjs } from 'dayjs'
import { Decimal } from 'decimal.js'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import type { Adapter, ControlSpec } from '../adapters/adapter.ts'
import { control, fill, input, messageOf, mounter, press, rendered } from './harness.ts'

const decimal: ValueType<Decimal> = {
  name: 'decimal',
  is: Decimal.isDecimal,
  equals: (a, b) => a.eq(b),
  encode: String,
  decode: (json: string) => new Decimal(json),
  parse: (text) => new Decimal(text),
  format: (value) => value.toFixed(2),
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

const inTokyo = (text: string) => new TZDate(+new Date(`${text}T00:00+09:00`), 'Asia/Tokyo')

const zoned: ValueType<TZDate> = {
  name: 'zoned',
  is: (value) => value instanceof TZDate,
  equals: (a, b) => +a === +b,
  encode: Number,
  decode: (json: number) => new TZDate(json, 'Asia/Tokyo'),
  parse: inTokyo,
  format: (value) => value.toISOString().slice(0, 10),
}

const classes = [
  { type: decimal, before: '1.50', after: '90071992547409.93' },
  { type: day, before: '2024-01-31', after: '2024-05-03' },
  { type: zoned, before: '2024-01-31', after: '2024-05-03' },
] as { type: Required<ValueType>; before: string; after: string }[]

const select = (choices: string[], attributes = {}): ControlSpec => ({
  path: 'a',
  tag: 'select',
  choices,
  attributes,
})

export function values(adapter: Adapter) {
  const mount = mounter(adapter)

  test('unreadable text blocks a submit while its control is away, and comes back with it', async () => {
    const submit = vi.fn()
    const { form, update } = mount({ a: null }, [input('a')], { submit })
    form.set('a', 1)
    fill('a', '3x')
    update([])
    await rendered()
    expect(await form.submit()).toEqual({
      ok: false,
      errors: [{ path: 'a', message: 'Not a number' }],
    })
    update([input('a')])
    await rendered()
    expect([control('a').value, messageOf('a')]).toEqual(['3x', 'Not a number'])
    fill('a', '3')
    await press('Save')
    expect(submit).toHaveBeenCalledWith({ a: 3 }, expect.anything())
  })

  test('a reset while the control is away drops its unreadable text', async () => {
    const { form, update } = mount({ a: null }, [input('a', 'text', { 'data-type': 'number' })])
    fill('a', '3x')
    update([])
    await rendered()
    form.reset()
    update([input('a')])
    await rendered()
    expect([control('a').value, form.errors]).toEqual(['', []])
  })

  const filled = (text: string) => [() => fill('a', text), () => fill('a', '')]
  const clicked = [() => control('a').click(), () => control('a').click()]
  const selected = [true, false].map((isSelected) => () => {
    control('a').options[0]!.selected = isSelected
    fireEvent.change(control('a'))
  })
  const picked = [[new File([], 'chosen')], []].map(
    (files) => () => fireEvent.change(control('a'), { target: { files } }),
  )

  test.each<[string, ControlSpec, (() => unknown)[]]>([
    ['text', input('a'), filled('x')],
    ['number', input('a', 'number'), filled('1')],
    ['number as text', input('a', 'text', { 'data-type': 'number' }), filled('1')],
    ['date', input('a', 'date'), filled('2024-05-03')],
    ['time', input('a', 'time'), filled('10:00')],
    ['select', select(['', 'x']), filled('x')],
    ['multiple select', select(['x'], { multiple: '' }), selected],
    ['checkbox', input('a', 'checkbox'), clicked],
    ['checkbox group', { ...input('a', 'checkbox'), choices: ['x', 'y'] }, clicked],
    ['file', input('a', 'file'), picked],
  ])('an emptied %s is null or absent again', (_, spec, [enter, empty]) => {
    for (const initial of [{}, { a: null }]) {
      const { form, unmount } = mount(initial, [spec])
      enter!()
      expect(form.isDirty).toBe(true)
      empty!()
      expect(form.values).toStrictEqual(initial)
      unmount()
      document.querySelector('form')?.remove()
    }
  })

  test('an optional field that was typed in and emptied does not block a submit', async () => {
    const schema = z.object({ a: z.email().optional(), b: z.number().optional() })
    const specs = [input('a', 'email'), input('b', 'text', { 'data-type': 'number' })]
    const { form } = mount({}, specs, { schema })
    for (const text of ['1', '1x', '1', '']) for (const name of ['a', 'b']) fill(name, text)
    expect([form.isDirty, (await form.submit()).ok]).toEqual([false, true])
  })

  test('an emptied field of a new row is the blank that the row came with', async () => {
    const { form } = mount({ rows: [] }, [{ list: 'rows', row: [input('n', 'number')] }])
    form.insert('rows', { n: '' })
    await rendered()
    for (const text of ['1', '']) fill('rows.0.n', text)
    expect(form.values).toEqual({ rows: [{ n: '' }] })
  })

  test('the handler gets a declared blank', async () => {
    const submit = vi.fn()
    mount({ a: 1 }, [input('a', 'number')], { fields: { a: { blank: undefined } }, submit })
    fill('a', '')
    await press('Save')
    expect(submit).toHaveBeenCalledWith({}, expect.anything())
  })

  test.each([
    ['1', '0'],
    ['yes', 'no'],
    ['True', 'False'],
  ])('radios and selects valued %s and %s answer a required question', async (yes, no) => {
    const attributes = { 'data-type': 'boolean' }
    const rules = { required: true, blank: null }
    const { form } = mount(
      { a: null, b: null },
      [
        select(['', yes, no], attributes),
        { ...input('b', 'radio', attributes), choices: [yes, no] },
      ],
      { fields: { a: rules, b: rules } },
    )
    expect((await form.submit()).ok).toBe(false)
    fill('a', yes)
    control('b', yes).click()
    expect(form.values).toEqual({ a: true, b: true })
    form.set({ a: false, b: false })
    expect([control('a').value, control('b', no).checked]).toEqual([no, true])
    expect((await form.submit()).ok).toBe(true)
  })

  test('a blank field has the type of the options that its constraints give', () => {
    const constraints = () => ({ options: [1, 2] })
    const { form } = mount({ a: null }, [select(['', '1', '2'])], { constraints })
    fill('a', '2')
    expect(form.get('a')).toBe(2)
  })

  test.each(['text', 'number'])('a bigint in a %s control keeps every digit', (kind) => {
    const { form } = mount({ a: 1n }, [input('a', kind)])
    expect(control('a').value).toBe('1')
    fill('a', '9007199254740993')
    expect(form.get('a')).toBe(9007199254740993n)
  })

  test.each(classes)('a $type.name is shown and read by its type', ({ type, before, after }) => {
    const specs = [input('a'), input('b', 'text', { 'data-type': type.name })]
    const { form } = mount({ a: type.parse(before), b: null }, specs, { valueTypes: [type] })
    expect(control('a').value).toBe(before)
    for (const name of ['a', 'b']) {
      fill(name, 'nonsense')
      expect([form.get(name), form.errorsAt(name).length]).toEqual([null, 1])
      fill(name, after)
      expect([type.is(form.get(name)), type.format(form.get(name))]).toEqual([true, after])
    }
    fill('a', before)
    fill('b', '')
    expect([form.isDirty, form.errors]).toEqual([false, []])
  })

  test('a type formats its value on blur', () => {
    mount({ a: new Decimal(1) }, [input('a')], { valueTypes: [decimal] })
    control('a').focus()
    fill('a', '2.5')
    expect(control('a').value).toBe('2.5')
    control('a').blur()
    expect(control('a').value).toBe('2.50')
  })

  test.each(
    classes.flatMap((it) =>
      [[], [{ ...it.type, parse: undefined }]].map((valueTypes) => ({ ...it, valueTypes })),
    ),
  )('typing into a $type.name that nothing parses blocks the submit', async (it) => {
    const submit = vi.fn()
    mount({ a: it.type.parse(it.before) }, [input('a')], { valueTypes: it.valueTypes, submit })
    fill('a', it.after)
    await press('Save')
    expect([messageOf('a'), submit.mock.calls]).toEqual(['Cannot be entered as text', []])
  })

  test('messages translates what cannot be read', () => {
    const messages = { wrongDecimalMark: (mark: string) => `Bitte mit „${mark}“` }
    const { form } = mount({ a: 1 }, [{ ...input('a', 'text', { lang: 'de-CH' }), messages }])
    fill('a', '1,234')
    expect(form.errors).toEqual([{ path: 'a', message: 'Bitte mit „.“' }])
  })
}
