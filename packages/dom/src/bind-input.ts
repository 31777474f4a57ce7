import type { Form, Path, PathOf, ValueAt } from '@formweave/core'
import { anchorAt, fullPath } from './anchor.ts'
import { connect } from './connect.ts'
import type { InputOptions } from './exchange.ts'
import { isCustom } from './control.ts'

/** Calls `bind` now or, for a custom element that is not defined yet, as soon as it is. */
export function whenDefined(element: Element, bind: () => () => void): () => void {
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
    let anchor = anchorAt(form, path)
    let disconnect = connect(element, form, anchor, options)
    function rebind(): void {
      const next = anchorAt(form, path)
      if (next.id === anchor.id) return
      anchor = next
      disconnect = connect(element, form, anchor, options)
    }
    const unsubscribe = form.subscribe(path, rebind)
    // Taking up what was typed earlier may have created the row.
    rebind()
    return () => {
      unsubscribe()
      disconnect()
    }
  })
}
