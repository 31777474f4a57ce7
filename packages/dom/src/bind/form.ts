import type { Form } from '@formweave/core'
import { formProps } from '../form-props.ts'
import {
  bindError,
  bindInput,
  boundByList,
  isNamedControl,
  selectWithin,
  whenControl,
} from './element.ts'

/** A new control can fire these before the observer reports it, so each first binds what is new. */
const EARLY_EVENTS = ['focus', 'click', 'input', 'change', 'compositionstart', 'submit']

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
    !boundByList.has(element) &&
    (formElement.contains(element) ||
      (element.isConnected && (element as HTMLInputElement).form === formElement))

  function bindControl(element: Element, path: string): () => void {
    const options = { errorId: errorIds.get(path) }
    return whenControl(element, () => bindInput(element, form, path, options))
  }

  /** Binds the element to `path`, unless it is bound to it already. `null` unbinds it. */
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
    const newMessagePaths = new Set<string>()
    for (const element of elements) {
      const path = belongs(element) ? element.getAttribute('data-error-for') : null
      rebind(messages, element, path, (message, field) => {
        const unbind = bindError(message, form, field)
        errorIds.set(field, message.id)
        newMessagePaths.add(field)
        return () => {
          if (errorIds.get(field) === message.id) errorIds.delete(field)
          unbind()
        }
      })
    }
    // A control whose field has a new message is bound anew, for `aria-describedby` to name it.
    for (const [element, { path }] of newMessagePaths.size ? controls : []) {
      if (!newMessagePaths.has(path)) continue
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
  for (const type of EARLY_EVENTS) formElement.addEventListener(type, catchUp, true)
  formElement.addEventListener('submit', onSubmit)
  formElement.addEventListener('reset', onReset)
  formElement.toggleAttribute('novalidate', true)
  // Not `formElement.elements`, which a control named "elements" would hide.
  const outside = (formElement.getRootNode() as Document).querySelectorAll('[form][name]')
  update([...candidatesIn(formElement), ...outside])

  return () => {
    observer.disconnect()
    for (const type of EARLY_EVENTS) formElement.removeEventListener(type, catchUp, true)
    formElement.removeEventListener('submit', onSubmit)
    formElement.removeEventListener('reset', onReset)
    formElement.toggleAttribute('novalidate', hadNoValidate)
    for (const bindings of [controls, messages]) {
      for (const { unbind } of bindings.values()) unbind()
      bindings.clear()
    }
  }
}
