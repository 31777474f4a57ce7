import type { Form } from '@formweave/core'

/** The part of a native or a framework's event that the handlers use. */
export interface FormEventLike {
  readonly currentTarget: EventTarget | null
  readonly defaultPrevented: boolean
  preventDefault(): void
}

/** What a `<form>` element needs. */
export interface FormProps {
  /** The form's own errors are shown in place of the browser's bubbles. */
  readonly noValidate: true
  /** Submits the form and, if it is invalid, focuses the first invalid control. */
  onSubmit(event: FormEventLike): void
  /** Resets the form to its initial values, unless an earlier listener cancelled the event. */
  onReset(event: FormEventLike): void
}

function focusFirstInvalid(element: Element): void {
  for (const control of element.querySelectorAll<HTMLElement>('[aria-invalid=true]')) {
    control.focus()
    // A hidden control cannot take focus.
    if (control.matches(':focus-within')) return
  }
}

/**
 * The props for the `<form>` element of `form`. What a submit handler throws goes to
 * `form.submitError` and to the console, since an event has no caller to throw it to.
 */
export function formProps<Values>(form: Form<Values>): FormProps {
  return {
    noValidate: true,
    onSubmit(event) {
      const element = event.currentTarget as Element
      event.preventDefault()
      form.submit().then(({ ok }) => ok || focusFirstInvalid(element), console.error)
    },
    onReset(event) {
      if (event.defaultPrevented) return
      // The browser would put the markup's defaults over the form's initial values.
      event.preventDefault()
      form.reset()
    },
  }
}
