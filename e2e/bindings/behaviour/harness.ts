import { createForm, type Form, type FormOptions } from '@formweave/core'
import { fireEvent } from '@testing-library/dom'
import { expect, onTestFinished, vi } from 'vitest'
import type { Adapter, Spec } from '../adapters/adapter.ts'

/** Resolves once every binding has rendered: they all do so in microtasks. */
export const rendered = () => new Promise((resolve) => setTimeout(resolve))

export const input = (path: string, type = 'text', attributes = {}) => ({
  path,
  attributes: { type, ...attributes },
})

export const control = (name: string, value?: string) =>
  document.querySelector<HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'>>(
    `[name="${name}"]${value === undefined ? '' : `[value="${value}"]`}`,
  )!

export const messageOf = (name: string) =>
  control(name).parentElement!.querySelector('output')!.textContent

export const fill = (name: string, value: string) =>
  fireEvent.input(control(name), { target: { value } })

/** Types at the caret. */
export function type(element: HTMLInputElement, text: string) {
  element.setRangeText(text, element.selectionStart!, element.selectionEnd!, 'end')
  fireEvent.input(element)
}

export const asPeer = (form: Form, write: () => void) => form.batch(write, { origin: 'remote' })

export async function press(label: 'Save' | 'Reset') {
  ;[...document.querySelectorAll('button')].find((button) => button.textContent === label)!.click()
  await rendered()
}

/** A container in the document. The test fails if anything complains to the console meanwhile. */
export function createContainer() {
  const container = document.body.appendChild(document.createElement('div'))
  const complaints = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]
  onTestFinished(() => {
    container.remove()
    const calls = complaints.flatMap((spy) => spy.mock.calls)
    for (const spy of complaints) spy.mockRestore()
    expect(calls).toEqual([])
  })
  return container
}

export type Options = Omit<
  FormOptions<Record<string, unknown>, unknown, string, unknown>,
  'initialValues'
>

export function mounter(adapter: Adapter) {
  return (initialValues: Record<string, unknown>, specs: Spec[], options: Options = {}) => {
    const form: Form = createForm({ initialValues, ...options }) as Form
    const mounted = adapter.mount(createContainer(), form, specs)
    let isMounted = true
    const unmount = () => {
      if (isMounted) mounted.unmount()
      isMounted = false
    }
    onTestFinished(unmount)
    return { form, update: mounted.update, unmount }
  }
}
