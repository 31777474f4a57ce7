// A framework reorders rows by taking them out of the document and putting them back, which ends
// a composition and drops focus. A page has one focus and one composition, so this state is shared.
import { hasFocus, hasTextValue, type Control } from './kinds.ts'
import { states, type ControlState } from './value.ts'

/** What to call when the composition ends. `undefined` while there is none. */
let waiting: Set<() => void> | undefined
/** How many reorders have yet to give focus back. */
let reorders = 0
/** The controls that were connected to a focused field meanwhile, and how each takes its text. */
const arrivals = new Map<ControlState, () => void>()

/** Records that an input method has begun or finished composing. */
export function setComposing(isComposing: boolean): void {
  const resumes = waiting
  waiting = isComposing ? (resumes ?? new Set()) : undefined
  if (!isComposing) resumes?.forEach((resume) => resume())
}

/** Whether an input method is composing. If so, `resume` is called when it has finished. */
export function waitsForComposition(resume: () => void): boolean {
  return !!waiting?.add(resume)
}

/** Whether a blur may be the work of a reorder, and undone by the next microtask. */
export const isReordering = (): boolean => reorders > 0

/** Offers a control of the form's focused field, in case the one that had focus has lost that field. */
export function offerFocus(state: ControlState, take: () => void): void {
  if (reorders) arrivals.set(state, take)
}

/**
 * Focuses the first of `elements` that can have focus but is no control. In a control, the keys that
 * were meant for a row that has gone would edit another, and on a button the space bar would press it.
 */
function focusNear(elements: (Element | null)[]): void {
  for (const element of elements as (HTMLElement | null)[]) {
    if (!element?.isConnected || element.tabIndex >= 0 || states.has(element)) continue
    const isLent = !element.hasAttribute('tabindex')
    const restore = (): unknown => isLent && element.removeAttribute('tabindex')
    element.tabIndex = -1
    element.focus({ preventScroll: true })
    if (hasFocus(element)) return element.addEventListener('blur', restore, { once: true })
    restore()
  }
}

/**
 * Notes where focus is before rows are rendered, and returns what to call afterwards. That gives
 * focus back to the element, or to the control that has its field now, or else to a neighbour.
 */
export function noteFocus(): () => void {
  let focused = globalThis.document?.activeElement
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
  const element = focused as Control | null | undefined
  const { value, selectionStart, selectionEnd, selectionDirection } = element ?? {}
  const state = states.get(element!)
  const before = { ...state }
  const lineage: [node: Element, ...around: (Element | null)[]][] = []
  for (let node = focused; node; node = node.parentElement) {
    lineage.push([node, node.nextElementSibling, node.previousElementSibling])
  }
  reorders++

  return () => {
    const offers = [...arrivals].filter(([{ form }]) => form === state?.form)
    if (!--reorders) arrivals.clear()
    // A control that is bound by index stays in the page, and has come to show another row.
    const hasOtherRow = state?.isDisplaced && states.get(element!) !== state
    if (
      !element ||
      !(document.activeElement === document.body || (hasOtherRow && hasFocus(element)))
    )
      return
    if (!hasOtherRow) {
      element.focus({ preventScroll: true })
      if (hasFocus(element)) return
    }

    // Of a group's radios or checkboxes, it is the one with the same value.
    const [heir, take] = offers.find(([{ control }]) => control.value === value) ?? offers[0] ?? []
    if (!heir) {
      return focusNear(lineage.flatMap(([node, ...around]) => (node.isConnected ? node : around)))
    }
    const { control } = heir
    control.focus()
    if (!hasTextValue(control)) return
    for (const key of ['value', 'text', 'inputError', 'intent', 'entry', 'isHeld'] as const) {
      heir[key] = before[key] as never
    }
    control.value = value!
    if (selectionStart != null && control.selectionStart !== null) {
      control.setSelectionRange(selectionStart, selectionEnd!, selectionDirection!)
    }
    take!()
  }
}

/** Calls `render`, which may finish in a microtask, and then sees to focus as `noteFocus` does. */
export function keepFocus(render: () => void): void {
  const restore = noteFocus()
  try {
    render()
  } finally {
    queueMicrotask(restore)
  }
}
