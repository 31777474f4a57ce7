import type { Form } from '@formweave/core'
import { overlayAttributes } from './attributes.ts'

let lastId = 0

/** A new id, unique in the page. */
export const uniqueId = (): string => `formweave-${++lastId}`

/** Shows the message of the field at `path` in `element`, which gets an id if it has none. */
export function bindError(element: Element, form: Form, path: string): () => void {
  const setAttributes = overlayAttributes(element)
  function show(): void {
    const message = form.visibleErrorAt(path) ?? ''
    // Writing the same text again would have a screen reader announce it again.
    if (element.textContent !== message) element.textContent = message
  }
  element.id ||= uniqueId()
  setAttributes({ 'aria-live': !element.matches('output,[role],[aria-live]') && 'polite' })
  show()
  const unsubscribe = form.subscribe(path, show)
  return () => {
    unsubscribe()
    setAttributes({})
  }
}
