import { createForm } from '@formweave/core'
import { fireEvent } from '@testing-library/dom'
import { expect, test, vi } from 'vitest'
import { bindForm } from './form.ts'

const observed = () => new Promise((resolve) => setTimeout(resolve))
const input = () => document.querySelector('input')!

function bind(html: string, initialValues: Record<string, unknown>) {
  document.body.innerHTML = html
  const element = document.querySelector('form')!
  const form = createForm({ initialValues })
  return { element, form, unbind: bindForm(element, form) }
}

test('a control is bound for its first event, even in the task that added it', () => {
  const { element, form } = bind('<form></form>', { a: '' })
  element.innerHTML = '<input name="a">'
  fireEvent.input(input(), { target: { value: 'x' } })
  expect(form.values).toEqual({ a: 'x' })
})

test('a renamed control follows its name', async () => {
  const { form } = bind('<form><input name="a"></form>', { a: 'one', b: 'two' })
  input().name = 'b'
  await observed()
  expect([input().value, form.isDirty]).toEqual(['two', false])
})

test('buttons, unbound controls and hidden inputs that the form lacks are left alone', () => {
  const html = `<form><input type="hidden" name="token" value="t"><input type="submit" name="a" value="Go">
    <input name="a" value="own" data-unbound></form>`
  const { element, form } = bind(html, { a: 'x' })
  expect([...element.querySelectorAll('input')].map((it) => it.value)).toEqual(['t', 'Go', 'own'])
  expect(form.values).toEqual({ a: 'x' })
})

test('a control outside the element is bound by its form attribute', () => {
  bind('<form id="f"></form><input form="f" name="a">', { a: 'x' })
  expect(input().value).toBe('x')
})

test('a message added later describes its control, under its own id', async () => {
  const { element, form } = bind('<form><input name="a"></form>', { a: '' })
  form.setErrors([{ path: 'a', message: 'Taken' }])
  element.insertAdjacentHTML('beforeend', '<p id="mine" data-error-for="a"></p>')
  await observed()
  expect(input().getAttribute('aria-describedby')).toBe('mine')
  expect(element.lastElementChild!.outerHTML).toBe(
    '<p id="mine" data-error-for="a" aria-live="polite">Taken</p>',
  )
})

test('an error of the whole form has the empty path', () => {
  const { element, form } = bind('<form><output data-error-for=""></output></form>', {})
  form.setErrors([{ path: '', message: 'Closed' }])
  expect(element.textContent).toBe('Closed')
})

test('a custom element is bound once defined, if it has a value', async () => {
  const { element } = bind(
    '<form><late-input name="a"></late-input><late-icon name="a"></late-icon></form>',
    { a: 3 },
  )
  const setValue = vi.fn()
  class LateInput extends HTMLElement {}
  Object.defineProperty(LateInput.prototype, 'value', { get: () => 0, set: setValue })
  customElements.define('late-input', LateInput)
  customElements.define('late-icon', class extends HTMLElement {})
  await observed()
  expect(setValue.mock.calls).toEqual([[3]])
  expect(element.lastElementChild).not.toHaveProperty('value')
})

test('names are relative to a scope', () => {
  document.body.innerHTML = '<form><input name="city"></form>'
  const form = createForm({ initialValues: { home: { city: '' } } })
  bindForm(document.querySelector('form')!, form.scope('home'))
  fireEvent.input(input(), { target: { value: 'Oslo' } })
  expect(form.values).toEqual({ home: { city: 'Oslo' } })
})

test('unbinding gives the markup back as it was, and another form can take over', async () => {
  const html = '<form><input name="a"></form>'
  const { element, form, unbind } = bind(html, { a: 'one' })
  form.lock(() => true)
  form.setErrors([{ path: 'a', message: 'Taken' }])
  unbind()
  expect(document.body.innerHTML).toBe(html)
  expect(fireEvent.submit(element)).toBe(true)

  const next = createForm({ initialValues: { a: 'two' } })
  bindForm(element, next)
  expect([input().value, next.isDirty]).toEqual(['two', false])
})
