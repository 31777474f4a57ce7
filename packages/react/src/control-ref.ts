/**
 * A ref that binds each element it is put on; radios share one. React 18, and any helper that
 * merges refs, says only that some element has left, so that one is found by its absence.
 */
export function controlRef(
  bind: (element: Element) => () => void,
): (element: Element | null) => void {
  const bound = new Map<Element, () => void>()
  let attached = 0

  function sweep(): void {
    for (const [element, unbind] of bound) {
      if (attached && element.isConnected) continue
      bound.delete(element)
      unbind()
    }
  }

  return (element) => {
    if (element) {
      attached++
      bound.set(element, bind(element))
    } else if (--attached) queueMicrotask(sweep)
    else sweep()
  }
}
