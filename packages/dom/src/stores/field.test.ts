import { createForm, type Form } from '@formweave/core'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { bindError, bindInput } from '../bind/element.ts'
import { watchField } from './field.ts'

test.each([
  [{}, 'x', ''],
  [{}, 5, null],
  [{}, ['x'], []],
  [{ a: null }, 'x', ''],
  [{ a: null }, 5, undefined],
  [{ a: '' }, 'x', ''],
])(
  'from %j, setting %j and then %j leaves the form as it started',
  (initialValues, value, empty) => {
    const form = createForm({ initialValues }) as Form
    const { set } = watchField(form, 'a').get()
    set(value)
    const onCommit = vi.fn()
    form.on('commit', onCommit)
    set(empty)
    expect([form.values, form.isDirty]).toStrictEqual([initialValues, false])
    expect(onCommit).toHaveBeenCalledOnce()
  },
)

test('an optional field that was filled in and emptied can be submitted', async () => {
  const form = createForm({ initialValues: {}, schema: z.object({ email: z.email().optional() }) })
  const { set } = watchField(form, 'email').get()
  set('a')
  set('')
  expect((await form.submit()).ok).toBe(true)
})

function refused() {
  const form = createForm({ initialValues: { to: ['x'] } }) as Form
  form.setErrors([{ path: 'to.0', message: 'Unknown' }])
  return form
}

test('a field with no bound control has the errors of its parts, unless they are watched', () => {
  const form = refused()
  const store = watchField(form, 'to')
  const snapshot = store.get()
  expect(snapshot).toMatchObject({ error: 'Unknown', errors: [{ path: 'to.0' }] })
  expect(store.get()).toBe(snapshot)
  watchField(form, 'to.0').subscribe(() => {})
  expect(store.get()).toMatchObject({ error: undefined, errors: [] })
})

test('a part that is only watched takes no error from a bound control', () => {
  const form = refused()
  const select = Object.assign(document.createElement('select'), { multiple: true })
  watchField(form, 'to.0').subscribe(() => {})
  bindInput(select, form, 'to')
  expect(select.getAttribute('aria-invalid')).toBe('true')
})

test('a message whose field has no control shows only that field’s errors', () => {
  const output = document.createElement('output')
  bindError(output, refused(), '')
  expect(output.textContent).toBe('')
})
