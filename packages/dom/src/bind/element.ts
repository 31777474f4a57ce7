// Binds single elements, a control or a message, and tells which elements are to be bound.
import type { Form, Path, PathOf, ValueAt } from '@formweave/core'
import { overlayAttributes } from '../control/attributes.ts'
import { connect } from '../control/connect.ts'
import { isCustom, type Control } from '../control/kinds.ts'
import type { InputOptions } from '../control/value.ts'
import { shownErrorAt, watchMessages } from '../messages.ts'
import { fullPath, trackField } from '../tracked-field.ts'

/** The elements that a list has named and bound, and that `bindForm` therefore leaves alone. */
export const boundByList = new WeakSet<Element>()

/** Whether the element's `name` makes it a field's control. A button's or a slot's does not. */
export function isNamedControl(element: Element): boolean {
  if (!element.hasAttribute('name') || element.hasAttribute('data-unbound')) return false
  if (element.matches('input')) return !/submit|reset|button|image/.test((element as Control).type)
  if (!isCustom(element)) return element.matches('select,textarea')
  const isDefined = element.ownerDocument.defaultView?.customElements.get(element.localName)
  return !isDefined || holdsValue(element)
}

/** Whether the element has something to bind. A custom icon with a `name`, say, has not. */
const holdsValue = (element: Element): boolean => 'value' in element || 'checked' in element

/** The element, then its descendants, that match `selector`. */
export function selectWithin(element: Element, selector: string): Element[] {
  const descendants = [...element.querySelectorAll(selector)]
  return element.matches(selector) ? [element, ...descendants] : descendants
}

/** Calls `bind` now or, for a custom element that is not defined yet, as soon as it is. */
function whenDefined(element: Element, bind: () => () => void): () => void {
  const registry = element.ownerDocument.defaultView?.customElements
  if (!isCustom(element) || !registry || registry.get(element.localName)) return bind()
  let unbind: (() => void) | undefined
  let isWanted = true
  void registry.whenDefined(element.localName).then(() => {
    if (isWanted) unbind = bind()
  })
  return () => {
    isWanted = false
    unbind?.()
  }
}

/** Like `whenDefined`, for a named element that may turn out to be no control once defined. */
export function whenControl(element: Element, bind: () => () => void): () => void {
  return whenDefined(element, () => (holdsValue(element) ? bind() : () => {}))
}

/**
 * Binds one control to the field at `path`, whichever row comes to lie there. The control is a
 * native one, a wrapper around one, or a custom element that has a `value` or `checked` property
 * and fires `input` or `change`. Returns a function that unbinds it.
 */
export function bindInput<Values, const P extends Path>(
  element: Element,
  form: Form<Values>,
  path: PathOf<Values, P>,
  options?: NoInfer<InputOptions<ValueAt<Values, P>>>,
): () => void
export function bindInput(
  element: Element,
  scope: Form,
  relativePath: Path,
  options?: InputOptions,
): () => void {
  const form = scope.root
  const path = fullPath(scope, relativePath)
  return whenDefined(element, () => {
    let field = trackField(form, path)
    let disconnect = connect(element, field, options)
    function rebind(): void {
      const next = trackField(form, path)
      if (next.id === field.id) return
      field = next
      disconnect = connect(element, field, options)
    }
    const unsubscribe = form.subscribe(path, rebind)
    // Connecting takes what was typed before binding, and that write may have created the row.
    rebind()
    return () => {
      unsubscribe()
      disconnect()
    }
  })
}

let lastId = 0

/** A new id, unique in the page. */
export const uniqueId = (): string => `formweave-${++lastId}`

/** Shows the error of the field at `path` in `element`, which gets an id if it has none. */
export function bindError(element: Element, scope: Form, relativePath: string): () => void {
  const form = scope.root
  const path = fullPath(scope, relativePath)
  const setAttributes = overlayAttributes(element)
  function show(): void {
    const message = shownErrorAt(form, path) ?? ''
    // Writing the same text again would have a screen reader announce it again.
    if (element.textContent !== message) element.textContent = message
  }
  element.id ||= uniqueId()
  setAttributes({ 'aria-live': !element.matches('output,[role],[aria-live]') && 'polite' })
  show()
  const unsubscribe = watchMessages(form, path, show)
  return () => {
    unsubscribe()
    setAttributes({})
  }
}
