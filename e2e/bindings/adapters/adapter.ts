import type { Form } from '@formweave/core'
import type { InputOptions } from '@formweave/dom'

/** A control, and the element that shows its error. Inside a list its path is relative to the row. */
export interface ControlSpec extends Pick<InputOptions, 'parse' | 'format' | 'messages'> {
  path: string
  tag?: string
  attributes?: Record<string, string>
  /** The values of a select's options, or of a group's radios or checkboxes. */
  choices?: string[]
}

export interface ListSpec {
  list: string
  row: Spec[]
}

/** What a form shows, in words that every binding can render. */
export type Spec = ControlSpec | ListSpec

export interface Mounted {
  /** Shows other controls. Those whose path was there before keep their elements. */
  update(specs: Spec[]): void
  unmount(): void
}

/** Renders specs into a `<form>` with a submit and a reset button, as a user of one binding would. */
export interface Adapter {
  mount(container: Element, form: Form, specs: Spec[]): Mounted
  /** The HTML that a server would send. */
  renderToString(form: Form, specs: Spec[]): Promise<string>
  /** As `mount`, over that HTML. */
  hydrate(container: Element, form: Form, specs: Spec[]): Promise<void>
}

export const keyOf = (spec: Spec) => ('list' in spec ? spec.list : spec.path)
