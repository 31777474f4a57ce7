import type { Form } from '@formweave/core'
import type { Segments } from '@formweave/core/internal'
import { CONTROL, shownErrorAt } from '../messages.ts'
import type { Control } from './kinds.ts'

/** Attributes by name. One that is not a non-empty string is not wanted. */
export type Attributes = Record<string, string | false | undefined>

/** The attributes that show a field's rules and its error on its control. */
export function stateAttributes(
  control: Control,
  form: Form,
  path: Segments,
  errorId: string | undefined,
): Attributes {
  const isInvalid = shownErrorAt(form, path, CONTROL) !== undefined
  const isReadonly = form.isReadonlyAt(path)
  // ARIA has no read-only state for these three.
  const ariaReadonly = /radio|file|color/.test(control.type) ? 'aria-disabled' : 'aria-readonly'
  return {
    disabled: !form.isEnabledAt(path) && 'disabled',
    required: form.isRequiredAt(path) && 'required',
    readonly: isReadonly && 'readonly',
    [ariaReadonly]: isReadonly && 'true',
    'aria-invalid': isInvalid && 'true',
    'aria-describedby': isInvalid && errorId,
  }
}

/**
 * Returns a function that lays attributes over the element's own. Each call replaces the last, and
 * an attribute that is no longer wanted goes back to what the page's author had there.
 */
export function overlayAttributes(element: Element): (attributes: Attributes) => void {
  // For each attribute that was set here, the value that it had before.
  const originals = new Map<string, string | null>()
  return (attributes) => {
    for (const [name, own] of originals) {
      if (attributes[name]) continue
      originals.delete(name)
      if (own === null) element.removeAttribute(name)
      else element.setAttribute(name, own)
    }
    for (const name in attributes) {
      const value = attributes[name]
      if (!value || originals.has(name)) continue
      const own = element.getAttribute(name)
      // A framework may render the same attribute, and then it is the one to take it away.
      if (own === '' || own?.split(' ').includes(value)) continue
      originals.set(name, own)
      element.setAttribute(name, own && name === 'aria-describedby' ? `${own} ${value}` : value)
    }
  }
}
