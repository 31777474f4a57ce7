import { formatPath, parsePath, type Form } from '@formweave/core'
import { overlayAttributes } from '../control/attributes.ts'
import { isCheckable, type Control } from '../control/kinds.ts'
import type { InputOptions } from '../control/value.ts'
import { NEXT, parseName, withoutNext } from '../convert/names.ts'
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

/** Whether a control named `tags[]` stands for the whole list, and not for one item of it. */
const holdsList = (control: Control): boolean =>
  control.multiple || (control.type !== 'radio' && isCheckable(control))

interface Binding {
  readonly path: string
  readonly unbind: () => void
}

/**
 * Binds a `<form>`: each control whose `name` is a path, with dots or brackets, and each `[data-error-for]`, now or added
 * later, and its submit and reset. Returns a function that unbinds it all.
 */
export function bindForm<Values>(
  formElement: HTMLElement,
  form: Form<Values>,
  options?: Pick<InputOptions, 'messages'>,
): () => void
export function bindForm(
  formElement: HTMLElement,
  form: Form,
  options: Pick<InputOptions, 'messages'> = {},
): () => void {
  const controls = new Map<Element, Binding>()
  const messages = new Map<Element, Binding>()
  const errorIds = new Map<string, string>()

  const belongs = (element: Element): boolean =>
    !boundByList.has(element) &&
    (formElement.contains(element) ||
      (element.isConnected && (element as HTMLInputElement).form === formElement))

  function bindControl(element: Element, path: string): () => void {
    const inputOptions = { errorId: errorIds.get(path), messages: options.messages }
    const unbind = whenControl(element, () => bindInput(element, form, path, inputOptions))
    // Presence looks for a control that is named by its path, which one with brackets is not.
    const setAttributes = overlayAttributes(element)
    setAttributes({ 'data-presence-for': element.getAttribute('name') !== path && path })
    return () => {
      setAttributes({})
      unbind()
    }
  }

  const segmentsOf = (name: string): readonly string[] =>
    parseName(name, name.includes('[') && form.values)

  const namesakes = (name: string): Control[] => [
    ...formElement.querySelectorAll<Control>(`[name=${JSON.stringify(name)}]`),
  ]

  /** The path that a control's name stands for, or `null` if it is not to be bound. */
  function pathOf(control: Control): string | null {
    const name = control.getAttribute('name')
    if (!name || !belongs(control) || !isNamedControl(control)) return null
    // A checkbox's hidden twin is there to post something when it is unticked, and must not change.
    if (control.type === 'hidden' && namesakes(name).some(holdsList)) return null
    const segments = holdsList(control) ? withoutNext(segmentsOf(name)) : segmentsOf(name)
    return formatPath(
      segments.map((key) => (key === NEXT ? namesakes(name).indexOf(control) : key)),
    )
  }

  /** The third of the controls named `tags[]` may be filled in first, and a list can have no gaps. */
  function fillGap({ target }: Event): void {
    const name = controls.has(target as Element) && (target as Element).getAttribute('name')
    const segments = name ? segmentsOf(name) : []
    const depth = segments.indexOf(NEXT)
    const index = depth < 0 ? 0 : +(parsePath(controls.get(target as Element)!.path)[depth] ?? 0)
    const list = segments.slice(0, depth)
    while (index && form.keysAt(list).length < index) {
      form.insert(list, segments[depth + 1] ? {} : '')
    }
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
      const name = belongs(element) ? element.getAttribute('data-error-for') : null
      const path = name && formatPath(withoutNext(segmentsOf(name)))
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
    // The controls named `tags[]` are numbered in order, so one that comes or goes moves the others.
    for (const name of new Set([...elements].map((element) => element.getAttribute('name')))) {
      if (name?.includes(NEXT)) for (const other of namesakes(name)) elements.add(other)
    }
    for (const element of elements) {
      rebind(controls, element, pathOf(element as Control), bindControl)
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
  formElement.addEventListener('input', fillGap, true)
  formElement.addEventListener('submit', onSubmit)
  formElement.addEventListener('reset', onReset)
  formElement.toggleAttribute('novalidate', true)
  // Not `formElement.elements`, which a control named "elements" would hide.
  const outside = (formElement.getRootNode() as Document).querySelectorAll('[form][name]')
  update([...candidatesIn(formElement), ...outside])

  return () => {
    observer.disconnect()
    for (const type of EARLY_EVENTS) formElement.removeEventListener(type, catchUp, true)
    formElement.removeEventListener('input', fillGap, true)
    formElement.removeEventListener('submit', onSubmit)
    formElement.removeEventListener('reset', onReset)
    formElement.toggleAttribute('novalidate', hadNoValidate)
    for (const bindings of [controls, messages]) {
      for (const { unbind } of bindings.values()) unbind()
      bindings.clear()
    }
  }
}
