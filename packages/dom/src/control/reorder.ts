// A framework reorders rows by taking them out of the document and putting them back, which ends
// a composition and drops focus. A page has one focus and one composition, so this state is shared.

/** What to call when the composition ends. `undefined` while there is none. */
let waiting: Set<() => void> | undefined
/** How many reorders have yet to give focus back. */
let reorders = 0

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

/** Calls `render`, which may finish in a microtask, and gives focus back to whatever lost it. */
export function keepFocus(render: () => void): void {
  let focused = globalThis.document?.activeElement
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
  const element = focused as HTMLElement | null | undefined
  function restore(): void {
    reorders--
    if (element && document.activeElement === document.body) element.focus({ preventScroll: true })
  }
  reorders++
  try {
    render()
  } finally {
    queueMicrotask(restore)
  }
}
