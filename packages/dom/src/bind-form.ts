import type { Form } from '@formweave/core'
import { bindError } from './bind-error.ts'
import { bindInput, whenDefined } from './bind-input.ts'
import { formProps } from './form-props.ts'
import { holdsValue, isNamedControl, listed, selectWithin } from './named.ts'

/** The events that must find a control bound, even in the task that added it. */
const FIRST_EVENTS = ['focus', 'click', 'input', 'change', 'compositionstart', 'submit']

interface Binding {
  readonly path: string
  readonly unbind: () => void
}

/**
 * Binds a `<form>`: each control whose `name` is a path and each `[data-error-for]`, now or added
 * later, and its submit and reset. Returns a function that unbinds it all.
 */
export function bindForm<Values>(formElement: HTMLElement, form: Form<Values>): () => void
export function bindForm(formElement: HTMLElement, form: Form): () => void {
  const controls = new Map<Element, Binding>()
  const messages = new Map<Element, Binding>()
  const errorIds = new Map<string, string>()

  const belongs = (element: Element): boolean =>
    !listed.has(element) &&
    (formElement.contains(element) ||
      (element.isConnected && (element as HTMLInputElement).form === formElement))

  function bindControl(element: Element, path: string): () => void {
    const options = { errorId: errorIds.get(path) }
    return whenDefined(element, () =>
      holdsValue(element) ? bindInput(element, form, path, options) : () => {},
    )
  }

  /** Makes the element's binding one to `path`, or none. */
  function rebind(
    bindings: Map<Element, Binding>,
    element: Element,
    path: string | null,
    bind: (element: Element, path: string) => () => void,
  ): void {
    const binding = bindings.get(element)
    if ((binding?.path ?? null) === path) return
    binding?.unbind()
    bindings.delete(element)
    if (path !== null) bindings.set(element, { path, unbind: bind(element, path) })
  }

  /** Brings the bindings up to date for elements that came, went or were renamed. */
  function update(changed: Iterable<Element>): void {
    const elements = new Set(changed)
    const redescribed = new Set<string>()
    for (const element of elements) {
      const path = belongs(element) ? element.getAttribute('data-error-for') : null
      rebind(messages, element, path, (message, field) => {
        const unbind = bindError(message, form, field)
        errorIds.set(field, message.id)
        redescribed.add(field)
        return () => {
          if (errorIds.get(field) === message.id) errorIds.delete(field)
          unbind()
        }
      })
    }
    for (const [element, { path }] of redescribed.size ? controls : []) {
      if (!redescribed.has(path)) continue
      rebind(controls, element, null, bindControl)
      elements.add(element)
    }
    for (const element of elements) {
      const path =
        (belongs(element) && isNamedControl(element) && element.getAttribute('name')) || null
      rebind(controls, element, path, bindControl)
    }
  }

  const candidatesIn = (node: Node): Element[] =>
    node.nodeType === node.ELEMENT_NODE
      ? selectWithin(node as Element, '[name],[data-error-for]')
      : []

  function onMutations(records: MutationRecord[]): void {
    update(
      records.flatMap(({ type, target, addedNodes, removedNodes }) =>
        type === 'attributes'
          ? [target as Element]
          : [...removedNodes, ...addedNodes].flatMap(candidatesIn),
      ),
    )
  }

  const observer = new MutationObserver(onMutations)
  const catchUp = (): void => onMutations(observer.takeRecords())
  const { onSubmit, onReset } = formProps(form)
  const hadNoValidate = formElement.hasAttribute('novalidate')

  observer.observe(formElement, {
    childList: true,
    subtree: true,
    attributeFilter: ['name', 'data-error-for', 'data-unbound'],
  })
  for (const type of FIRST_EVENTS) formElement.addEventListener(type, catchUp, true)
  formElement.addEventListener('submit', onSubmit)
  formElement.addEventListener('reset', onReset)
  formElement.toggleAttribute('novalidate', true)
  // Not `formElement.elements`, which a control named "elements" would hide.
  const outside = (formElement.getRootNode() as Document).querySelectorAll('[form][name]')
  update([...candidatesIn(formElement), ...outside])

  return () => {
    observer.disconnect()
    for (const type of FIRST_EVENTS) formElement.removeEventListener(type, catchUp, true)
    formElement.removeEventListener('submit', onSubmit)
    formElement.removeEventListener('reset', onReset)
    formElement.toggleAttribute('novalidate', hadNoValidate)
    for (const bindings of [controls, messages]) {
      for (const { unbind } of bindings.values()) unbind()
      bindings.clear()
    }
  }
}
