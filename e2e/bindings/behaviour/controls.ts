import { fireEvent } from '@testing-library/dom'
import { expect, test, vi } from 'vitest'
import type { Adapter } from '../adapters/adapter.ts'
import { control, fill, input, messageOf, mounter, press, rendered } from './harness.ts'

customElements.define(
  'star-rating',
  class extends HTMLElement {
    value: unknown = 0
  },
)
customElements.define(
  'toggle-switch',
  class extends HTMLElement {
    checked = false
  },
)

export function controls(adapter: Adapter) {
  const mount = mounter(adapter)

  function changeTypes(form: ReturnType<typeof mount>['form']) {
    const types: string[] = []
    form.on('commit', ({ changes }) => types.push(...changes.map((change) => change.type)))
    return types
  }

  test.each(['text', 'search', 'url', 'tel', 'email', 'password', 'textarea'])(
    '%s shows the value, and writes a splice unless it is for whole values',
    (kind) => {
      const spec = kind === 'textarea' ? { path: 'a', tag: kind } : input('a', kind)
      const { form } = mount({ a: 'one' }, [spec])
      const types = changeTypes(form)
      expect(control('a').value).toBe('one')
      fill('a', 'ones')
      const type = /text|search/.test(kind) ? 'splice' : 'set'
      expect([form.get('a'), types]).toEqual(['ones', [type]])
      form.set('a', 'two')
      expect(control('a').value).toBe('two')
    },
  )

  test.each([
    ['number', 1.5, '1.5', '2', 2],
    ['number', 1, '1', '', null],
    ['number', null, '', '0', 0],
    ['number', '1', '1', '2', '2'],
    ['range', 30, '30', '70', 70],
    ['date', new Date('2024-01-31'), '2024-01-31', '2024-05-03', new Date('2024-05-03')],
    ['date', null, '', '2024-05-03', new Date('2024-05-03')],
    ['date', new Date('2024-01-31'), '2024-01-31', '', null],
    ['date', '2024-01-31', '2024-01-31', '2024-05-03', '2024-05-03'],
    ['date', '2024-01-31', '2024-01-31', '', null],
    [
      'datetime-local',
      new Date(2024, 0, 31, 9),
      '2024-01-31T09:00',
      '2024-05-03T18:30',
      new Date(2024, 4, 3, 18, 30),
    ],
    ['month', new Date('2024-01'), '2024-01', '2024-05', new Date('2024-05')],
    ['time', '09:00', '09:00', '18:30', '18:30'],
    ['color', '#ff0000', '#ff0000', '#00ff00', '#00ff00'],
    ['text', 1, '1', '', null],
  ])('%s holding %j shows %j, and sets %j as %j', (kind, initial, shown, text, value) => {
    const { form } = mount({ a: initial }, [input('a', kind)])
    const types = changeTypes(form)
    expect([control('a').value, form.isDirty]).toEqual([shown, false])
    fill('a', text)
    expect([form.get('a'), types]).toEqual([value, ['set']])
  })

  test('a number in a text control stays a number after being blank', () => {
    const { form } = mount({}, [input('a')])
    form.set('a', 1)
    fill('a', '')
    fill('a', '7')
    expect(form.get('a')).toBe(7)
  })

  test('a number in a text control is read and shown in the language around it', () => {
    const { form } = mount({ a: 0.5 }, [input('a', 'text', { lang: 'de' })])
    expect(control('a').value).toBe('0,5')
    fill('a', ' 1.234,50 ')
    expect([form.get('a'), control('a').value]).toEqual([1234.5, ' 1.234,50 '])
  })

  test('an unreadable number stays as typed, names its cause and blocks submit', async () => {
    const submit = vi.fn()
    const { form } = mount({ a: 1 }, [input('a', 'text', { lang: 'en' })], { submit })
    fill('a', '1,5')
    await press('Save')
    expect([form.get('a'), control('a').value]).toEqual([null, '1,5'])
    expect(messageOf('a')).toBe('Ambiguous number: use "." for decimals')
    expect(submit).not.toHaveBeenCalled()
    fill('a', '')
    await press('Save')
    expect(submit).toHaveBeenCalledWith({ a: null }, expect.anything())
  })

  test('a checkbox is a boolean', () => {
    const { form } = mount({ a: true }, [input('a', 'checkbox')])
    expect(control('a').checked).toBe(true)
    control('a').click()
    expect(form.get('a')).toBe(false)
  })

  test('a checkbox group is an array in document order, and keeps items that have no box', () => {
    const { form } = mount({ a: [9, 1, 3] }, [
      { ...input('a', 'checkbox'), choices: ['1', '2', '3'] },
    ])
    control('a', '2').click()
    expect(form.get('a')).toEqual([9, 1, 2, 3])
    form.set('a', [2])
    expect(['1', '2', '3'].map((it) => control('a', it).checked)).toEqual([false, true, false])
    control('a', '2').click()
    control('a', '3').click()
    expect(form.get('a')).toEqual([3])
  })

  test.each([
    [1, ['1', '2'], 2],
    [true, ['true', 'false'], false],
    ['s', ['s', 'm'], 'm'],
  ])('radios keep the type of %j', (initial, choices, next) => {
    const { form } = mount({ a: initial }, [{ ...input('a', 'radio'), choices }])
    expect(control('a', choices[0]).checked).toBe(true)
    control('a', choices[1]).click()
    expect(form.get('a')).toBe(next)
    form.set('a', null)
    expect(document.querySelector(':checked')).toBeNull()
  })

  test('a select takes its type from data-type, and is clean again when blank', () => {
    const attributes = { 'data-type': 'number' }
    const { form } = mount({ a: null }, [
      { path: 'a', tag: 'select', attributes, choices: ['', '1'] },
    ])
    fireEvent.change(control('a'), { target: { value: '1' } })
    expect(form.get('a')).toBe(1)
    fireEvent.change(control('a'), { target: { value: '' } })
    expect(form.values).toEqual({ a: null })
  })

  test('a select shows its value once the option arrives', async () => {
    const { form } = mount({ a: 'late' }, [{ path: 'a', tag: 'select', choices: ['early'] }])
    control('a').append(new Option('late', 'late'))
    await rendered()
    expect([control('a').value, form.isDirty]).toEqual(['late', false])
  })

  test('a multiple select is an array', () => {
    const attributes = { multiple: '' }
    const { form } = mount({ a: [2] }, [
      { path: 'a', tag: 'select', attributes, choices: ['1', '2', '3'] },
    ])
    expect([...control('a').options].map((it) => it.selected)).toEqual([false, true, false])
    control('a').options[2]!.selected = true
    fireEvent.change(control('a'))
    expect(form.get('a')).toEqual([2, 3])
  })

  test('a file control gives the file, and a cancelled picker leaves the form clean', () => {
    const [saved, chosen] = [new File([], 'saved'), new File([], 'chosen')]
    const { form } = mount({ a: saved }, [input('a', 'file')])
    fireEvent.change(control('a'), { target: { files: [chosen] } })
    expect(form.get('a')).toBe(chosen)
    fireEvent.change(control('a'), { target: { files: [] } })
    expect(form.isDirty).toBe(false)
  })

  test('a cancelled picker gives a moved row its own file back', async () => {
    const rows = [{ file: new File([], 'first') }, { file: new File([], 'second') }]
    const { form } = mount({ rows }, [{ list: 'rows', row: [input('file', 'file')] }])
    const picker = control('rows.0.file')
    fireEvent.change(picker, { target: { files: [new File([], 'chosen')] } })
    form.swap('rows', 0, 1)
    await rendered()
    fireEvent.change(picker, { target: { files: [] } })
    expect(form.get('rows.1.file')).toBe(rows[0]!.file)
  })

  test('a multiple file control gives an array', () => {
    const files = [new File([], 'first'), new File([], 'second')]
    const { form } = mount({ a: [] }, [input('a', 'file', { multiple: '' })])
    fireEvent.change(control('a'), { target: { files } })
    expect((form.get('a') as File[]).map((file) => file.name)).toEqual(['first', 'second'])
  })

  test('custom elements are bound by their value or checked property', () => {
    const { form } = mount({ stars: 3, on: true }, [
      { path: 'stars', tag: 'star-rating' },
      { path: 'on', tag: 'toggle-switch' },
    ])
    expect([control('stars').value, control('on').checked]).toEqual([3, true])
    Object.assign(control('stars'), { value: 5 }).dispatchEvent(new Event('change'))
    Object.assign(control('on'), { checked: false }).dispatchEvent(new Event('input'))
    expect(form.values).toEqual({ stars: 5, on: false })
  })

  test('autofill, which never focuses, is taken up', () => {
    const { form } = mount({ a: '' }, [input('a')])
    fireEvent.change(control('a'), { target: { value: 'Lisbon' } })
    expect([form.get('a'), form.isTouched]).toEqual(['Lisbon', false])
  })

  test('a string is formatted as it is typed, and a number on blur', () => {
    const { form } = mount({ code: 'a', price: 1 }, [
      {
        path: 'code',
        parse: (text) => text.toLowerCase(),
        format: (code) => `${code}`.toUpperCase(),
      },
      { path: 'price', format: (price) => (price as number).toFixed(2) },
    ])
    expect([control('code').value, control('price').value]).toEqual(['A', '1.00'])
    fill('code', 'Ab')
    control('price').focus()
    fill('price', '2.5')
    expect([control('code').value, control('price').value]).toEqual(['AB', '2.5'])
    control('price').blur()
    expect([form.values, control('price').value]).toEqual([{ code: 'ab', price: 2.5 }, '2.50'])
  })

  test('what parse throws is the error', () => {
    const parse = () => {
      throw new Error('Keine Zahl')
    }
    const { form } = mount({ a: 1 }, [{ path: 'a', parse }])
    fill('a', 'x')
    expect(form.errors).toEqual([{ path: 'a', message: 'Keine Zahl' }])
  })
}
