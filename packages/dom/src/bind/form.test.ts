import { createForm } from '@formweave/core'
import { fireEvent } from '@testing-library/dom'
import { expect, test, vi } from 'vitest'
import { formDataToValues } from '../convert/form-data.ts'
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

const inputs = () => [...document.querySelectorAll('input')]

test('names may have brackets, and a post of the form gives the same values', () => {
  const initialValues = { a: [{ b: 1 }], tags: null, on: false, notes: [] }
  const { element, form } = bind(
    `<form>
      <input name="a[0][b]"><output data-error-for="a[0][b]"></output>
      <input name="tags[]" type="checkbox" value="x">
      <input name="on" type="checkbox" value="1"><input name="on" type="hidden" value="0">
      <input name="notes[]"><input name="notes[]">
    </form>`,
    initialValues,
  )
  const [b, tag, on, twin, , note] = inputs()
  fireEvent.input(b!, { target: { value: 'x' } })
  fireEvent.blur(b!)
  expect(element.querySelector('output')!.textContent).toBe('Not a number')
  fireEvent.input(b!, { target: { value: '2' } })
  tag!.click()
  on!.click()
  fireEvent.input(note!, { target: { value: 'second' } })
  expect(form.values).toEqual({ a: [{ b: 2 }], tags: ['x'], on: true, notes: ['', 'second'] })
  expect([twin!.value, b!.dataset.presenceFor]).toEqual(['0', 'a.0.b'])
  expect(formDataToValues(new FormData(element), initialValues)).toEqual(form.values)
})

test('a key that really has brackets is bound as it is', () => {
  const { form } = bind('<form><input name="a[b]"></form>', { 'a[b]': '' })
  fireEvent.input(input(), { target: { value: 'x' } })
  expect(form.values).toEqual({ 'a[b]': 'x' })
})

test('messages translates for every control', () => {
  document.body.innerHTML = '<form><input name="a"></form>'
  const form = createForm({ initialValues: { a: 1 } })
  bindForm(document.querySelector('form')!, form, { messages: { notANumber: 'Keine Zahl' } })
  fireEvent.input(input(), { target: { value: 'x' } })
  expect(form.errors).toEqual([{ path: 'a', message: 'Keine Zahl' }])
})

test('a control in a shadow root reads in the language of the page around it', () => {
  document.body.innerHTML = '<div lang="de"></div>'
  const root = document.querySelector('div')!.attachShadow({ mode: 'open' })
  root.innerHTML = '<form><input name="a"></form>'
  const form = createForm({ initialValues: { a: 1 } })
  bindForm(root.querySelector('form')!, form)
  fireEvent.input(root.querySelector('input')!, { target: { value: '1.234' } })
  expect(form.values).toEqual({ a: 1234 })
})

test.each(['', 'Old'])('a rebase that trims what is being typed over %j leaves it', (a) => {
  const { form } = bind('<form><input name="a"></form>', { a })
  const type = (text: string) =>
    fireEvent.input(input(), { target: { value: input().value + text } })
  const autosave = () => {
    form.reset(form.values)
    form.rebase({ a: input().value.trim() })
  }
  input().focus()
  type('New ')
  autosave()
  expect([input().value, form.values.a]).toEqual([`${a}New `, `${a}New`])
  type('York ')
  expect(form.values.a).toBe(`${a}New York `)
  autosave()
  form.set('a', 'Oslo')
  expect(input().value).toBe('Oslo')
  type(' ')
  autosave()
  input().blur()
  expect([input().value, form.isDirty]).toEqual(['Oslo', false])
})

test('a submit whose handler rebases to the trimmed text keeps the space', async () => {
  document.body.innerHTML = '<form><input name="a"></form>'
  const form = createForm({
    initialValues: { a: '' },
    submit: ({ a }, context) => context.form.rebase({ a: a.trim() }),
  })
  bindForm(document.querySelector('form')!, form)
  input().focus()
  fireEvent.input(input(), { target: { value: 'New ' } })
  await form.submit()
  fireEvent.input(input(), { target: { value: `${input().value}York` } })
  expect(form.values).toEqual({ a: 'New York' })
})
