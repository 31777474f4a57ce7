/** Listens to each of `types` on each of `targets`. Returns a function that stops all of it. */
export function listen(
  targets: readonly (EventTarget | undefined)[],
  types: readonly string[],
  listener: () => void,
  options?: AddEventListenerOptions,
): () => void {
  const each = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const target of new Set(targets)) {
      for (const type of types) target?.[method](type, listener, options)
    }
  }
  each('addEventListener')
  return () => each('removeEventListener')
}

/** Watches for anything that can move the controls under a root, or the text in them. */
export interface LayoutWatcher {
  /** Names the elements whose own size matters from now on. */
  track(elements: readonly Element[]): void
  stop(): void
}

/** Changes in a presence layer are ignored, or each drawing would set off the next for ever. */
const LAYER = '[data-presence]'

const LAYOUT_EVENTS = ['scroll', 'resize', 'input', 'transitionend', 'animationend', 'loadingdone']

/** Calls `onChange` when layout under `root` may have changed. */
export function watchLayout(root: HTMLElement, onChange: () => void): LayoutWatcher {
  const document = root.ownerDocument
  const window = document.defaultView!
  const targets = [window, root.getRootNode(), document.fonts]
  const stopListening = listen(targets, LAYOUT_EVENTS, onChange, { capture: true, passive: true })

  // A change anywhere on the page, such as a banner above the form, can move the form.
  const mutations = new window.MutationObserver((records) => {
    if (records.some(({ target }) => !(target as Element).closest?.(LAYER))) onChange()
  })
  for (const tree of new Set([document, root.getRootNode()])) {
    mutations.observe(tree, { subtree: true, childList: true, attributes: true })
  }
  const sizes = window.ResizeObserver && new window.ResizeObserver(onChange)
  let tracked = new Set<Element>()

  return {
    track(elements) {
      const next = new Set(elements.length > 0 ? [...elements, root, document.body] : [])
      for (const element of tracked) if (!next.has(element)) sizes?.unobserve(element)
      for (const element of next) if (!tracked.has(element)) sizes?.observe(element)
      tracked = next
    },
    stop() {
      stopListening()
      mutations.disconnect()
      sizes?.disconnect()
    },
  }
}
