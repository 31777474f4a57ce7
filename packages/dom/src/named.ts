import { isCustom, type Control } from './control.ts'

/** The elements that a list has named and bound, and that `bindForm` therefore leaves alone. */
export const listed = new WeakSet<Element>()

/** Whether the element's `name` makes it a field's control. A button's or a slot's does not. */
export function isNamedControl(element: Element): boolean {
  if (!element.hasAttribute('name') || element.hasAttribute('data-unbound')) return false
  if (element.matches('input')) return !/submit|reset|button|image/.test((element as Control).type)
  if (!isCustom(element)) return element.matches('select,textarea')
  const isDefined = element.ownerDocument.defaultView?.customElements.get(element.localName)
  return !isDefined || holdsValue(element)
}

/** Whether a defined element has something to bind, as an icon with a `name` has not. */
export const holdsValue = (element: Element): boolean => 'value' in element || 'checked' in element

/** The element, then its descendants, that match `selector`. */
export function selectWithin(element: Element, selector: string): Element[] {
  const descendants = [...element.querySelectorAll(selector)]
  return element.matches(selector) ? [element, ...descendants] : descendants
}
