import { expect, test } from 'vitest'
import { z } from 'zod'
import type { Adapter } from '../adapters/adapter.ts'
import { control, fill, input, messageOf, mounter, press, rendered } from './harness.ts'

export function meaning(adapter: Adapter) {
  const mount = mounter(adapter)
  const shown = (name: string) => [messageOf(name), control(name).getAttribute('aria-invalid')]
  const select = { path: 'to', tag: 'select', attributes: { multiple: '' }, choices: ['ann', 'x'] }
  const schema = z.object({ to: z.array(z.string().min(2, 'Too short')) })

  test('a control shows the error of a part, and a failed submit focuses it', async () => {
    const { form } = mount({ to: ['x'] }, [select], { schema })
    await form.validate()
    await rendered()
    expect(shown('to')).toEqual(['', null])

    await press('Save')
    expect(shown('to')).toEqual(['Too short', 'true'])
    expect(document.activeElement).toBe(control('to'))

    form.set('to', ['ann'])
    await rendered()
    expect(shown('to')).toEqual(['', null])
  })

  test('leaving the control shows the error of a part that was just picked', async () => {
    mount({ to: [] }, [select], { schema })
    control('to').focus()
    fill('to', 'x')
    control('to').blur()
    await rendered()
    expect(shown('to')).toEqual(['Too short', 'true'])
  })

  test('a part shows its own error for as long as it has a control', async () => {
    const { update } = mount({ to: ['x'] }, [select, input('to.0')], { schema })
    await press('Save')
    expect([shown('to'), shown('to.0')]).toEqual([
      ['', null],
      ['Too short', 'true'],
    ])

    update([select])
    await rendered()
    expect(shown('to')).toEqual(['Too short', 'true'])

    update([select, input('to.0')])
    await rendered()
    expect(shown('to')).toEqual(['', null])
  })

  test('a row added after a failed submit shows no error until it is left', async () => {
    const { form } = mount({ rows: [{ a: '' }] }, [{ list: 'rows', row: [input('a')] }], {
      fields: { 'rows.*.a': { required: true } },
    })
    await press('Save')
    form.insert('rows', { a: '' })
    await rendered()
    expect([shown('rows.0.a'), shown('rows.1.a')]).toEqual([
      ['Required', 'true'],
      ['', null],
    ])

    control('rows.1.a').focus()
    control('rows.1.a').blur()
    await rendered()
    expect(shown('rows.1.a')).toEqual(['Required', 'true'])
  })

  test('`required` follows the constraints', async () => {
    const { form } = mount({ a: '', b: '' }, [input('a'), input('b')], {
      constraints: (path) => ({ required: path[0] === 'a' }),
    })
    expect([control('a').required, control('b').required]).toEqual([true, false])
    form.configure({ constraints: undefined })
    await rendered()
    expect(control('a').required).toBe(false)
  })

  test('a computed field’s control is read-only, and shows its value', async () => {
    const { form } = mount({ qty: 2 }, [input('qty', 'number'), input('total', 'number')], {
      fields: { total: { compute: ({ get }) => Number(get('qty')) * 10 } },
    })
    expect([control('total').value, control('total').readOnly]).toEqual(['20', true])
    fill('qty', '3')
    fill('total', '99')
    await rendered()
    expect([control('total').value, form.get('total')]).toEqual(['30', 30])
  })
}
