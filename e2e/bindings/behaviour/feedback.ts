import { fireEvent } from '@testing-library/dom'
import { expect, test, vi } from 'vitest'
import type { Adapter } from '../adapters/adapter.ts'
import { asPeer, control, fill, input, messageOf, mounter, press, rendered } from './harness.ts'

export function feedback(adapter: Adapter) {
  const mount = mounter(adapter)
  const required = { required: true }

  test('focus and blur reach the form', () => {
    const { form } = mount({ a: '' }, [input('a')])
    control('a').focus()
    expect(form.focusedPath).toBe('a')
    control('a').blur()
    expect([form.focusedPath, form.isTouchedAt('a')]).toEqual([undefined, true])
  })

  test('an error shows once this user leaves the field, not because a peer typed', async () => {
    const { form } = mount({ a: 'x' }, [input('a', 'text', { 'aria-describedby': 'hint' })], {
      fields: { a: required },
      validationTriggers: ['change', 'blur'],
    })
    const aria = () =>
      ['aria-invalid', 'aria-describedby'].map((it) => control('a').getAttribute(it))
    asPeer(form, () => form.editText('a', ''))
    await rendered()
    expect([form.isValid, messageOf('a'), aria()]).toEqual([false, '', [null, 'hint']])

    control('a').focus()
    control('a').blur()
    await rendered()
    const { id } = document.querySelector('output')!
    expect([messageOf('a'), aria()]).toEqual(['Required', ['true', `hint ${id}`]])

    fill('a', 'y')
    await rendered()
    expect([messageOf('a'), aria()]).toEqual(['', [null, 'hint']])
  })

  test('a failed submit focuses the first invalid control in document order', async () => {
    mount({ a: '', b: '', c: 'x' }, [input('c'), input('b'), input('a')], {
      fields: { a: required, b: required, c: required },
    })
    await press('Save')
    expect(document.activeElement).toBe(control('b'))
    const description = document.getElementById(control('b').getAttribute('aria-describedby')!)
    expect(description?.textContent).toBe('Required')
  })

  test('a handler that throws is reported, and is the submit error', async () => {
    const error = new Error('Offline')
    const { form } = mount({}, [], { submit: () => Promise.reject(error) })
    const log = vi.mocked(console.error).mockImplementationOnce(() => {})
    await press('Save')
    expect([form.submitError, log.mock.calls]).toEqual([error, [[error]]])
    log.mockClear()
  })

  test('messages and values are only ever written as text', async () => {
    const markup = '<img src="x">'
    const { form } = mount({ a: markup }, [{ path: 'a', tag: 'textarea' }])
    form.setErrors([{ path: 'a', message: markup }])
    await rendered()
    expect([messageOf('a'), control('a').value]).toEqual([markup, markup])
    expect(document.querySelector('img')).toBeNull()
  })

  test('native reset returns to the initial values, and drops unreadable text', async () => {
    const { form } = mount({ a: 'one', b: true, n: null }, [
      input('a'),
      input('b', 'checkbox'),
      input('n', 'text', { 'data-type': 'number' }),
    ])
    fill('a', 'two')
    control('b').click()
    fill('n', 'many')
    await press('Reset')
    expect([control('a').value, control('b').checked, control('n').value]).toEqual([
      'one',
      true,
      '',
    ])
    expect([form.isDirty, form.errors]).toEqual([false, []])
  })

  test.each([true, false])('rules set and lift attributes, starting %s', async (strict) => {
    const isStrict = ({ get }: { get(path: 'strict'): unknown }) => !!get('strict')
    const { form } = mount({ strict, a: '', b: '', c: '' }, [input('a'), input('b'), input('c')], {
      fields: {
        a: { enabled: (context) => !isStrict(context) },
        b: { required: isStrict },
        c: { readonly: isStrict },
      },
    })
    for (const isOn of [strict, !strict, strict]) {
      form.set('strict', isOn)
      await rendered()
      const flags = [control('a').disabled, control('b').required, control('c').readOnly]
      expect(flags).toEqual([isOn, isOn, isOn])
    }
  })

  test('the author’s own attributes stay', async () => {
    const { form } = mount({ a: '' }, [input('a', 'text', { disabled: 'disabled' })])
    form.set('a', 'x')
    await rendered()
    expect(control('a').disabled).toBe(true)
  })

  test('controls with no native readonly cannot be changed while locked', async () => {
    const { form } = mount({ box: false, radio: 'a', select: 'a', range: 10 }, [
      input('box', 'checkbox'),
      { ...input('radio', 'radio'), choices: ['a', 'b'] },
      { path: 'select', tag: 'select', choices: ['a', 'b'] },
      input('range', 'range'),
    ])
    const unlock = form.lock(() => true)
    await rendered()
    control('box').click()
    control('radio', 'b').click()
    fill('select', 'b')
    fill('range', '90')
    expect(form.isDirty).toBe(false)
    expect([control('box').checked, control('radio', 'b').checked]).toEqual([false, false])
    expect([control('select').value, control('range').value]).toEqual(['a', '10'])
    expect(control('select').getAttribute('aria-readonly')).toBe('true')

    unlock()
    fireEvent.click(control('box'))
    expect(form.get('box')).toBe(true)
  })
}
