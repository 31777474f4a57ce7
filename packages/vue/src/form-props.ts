import type { Form } from '@formweave/core'
import { formProps as domFormProps, type FormProps as DomFormProps } from '@formweave/dom'

/** What a `<form>` element needs, spelled for Vue. */
export interface FormProps extends Omit<DomFormProps, 'noValidate'> {
  /** The form's own errors are shown in place of the browser's bubbles. */
  readonly novalidate: true
}

/** To `v-bind` to a `<form>`: it submits, resets, and focuses the first invalid control. */
export function formProps<Values>(form: Form<Values>): FormProps {
  const { noValidate, ...handlers } = domFormProps(form)
  return { novalidate: noValidate, ...handlers }
}
