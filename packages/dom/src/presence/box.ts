/** A rectangle in the viewport's coordinates. */
export interface Box {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

/** The part that two boxes share, if any. A box with no width, such as a caret, can share one. */
export function intersect(a: Box | undefined, b: Box): Box | undefined {
  if (!a) return undefined
  const [left, right] = [Math.max(a.left, b.left), Math.min(a.right, b.right)]
  const [top, bottom] = [Math.max(a.top, b.top), Math.min(a.bottom, b.bottom)]
  return left <= right && top <= bottom ? { left, top, right, bottom } : undefined
}

/** The box inside an element's borders and scrollbars. */
export function clientBox(element: HTMLElement): Box {
  const outer = element.getBoundingClientRect()
  const [left, top] = [outer.left + element.clientLeft, outer.top + element.clientTop]
  // `clientWidth` is rounded, and half a pixel can change where a line wraps.
  const width = outer.width - (element.offsetWidth - element.clientWidth)
  return { left, top, right: left + width, bottom: top + element.clientHeight }
}

/** An element's computed style, in whichever window it is. */
export const styleOf = (element: Element): CSSStyleDeclaration =>
  element.ownerDocument.defaultView!.getComputedStyle(element)

const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.getRootNode() as ShadowRoot).host

/** Where an element shows, for drawing over it from elsewhere in the document. */
export interface Placement {
  /** The part that its scrolling ancestors leave visible. */
  readonly box: Box
  /** The lowest `z-index` that is not below the element. */
  readonly zIndex: number
}

/** The placement of `element`, or nothing if it is hidden or scrolled out of sight. */
export function placementOf(element: HTMLElement): Placement | undefined {
  if (element.checkVisibility?.({ visibilityProperty: true }) === false) return undefined
  let box: Box | undefined = element.getBoundingClientRect()
  let zIndex = 0
  let isFixed = false
  const { body } = element.ownerDocument
  for (let node: Element | undefined = element; node && node !== body; node = parentOf(node)) {
    const style = styleOf(node)
    if (node !== element && !isFixed && /auto|scroll|hidden|clip/.test(style.overflow)) {
      box = intersect(box, clientBox(node as HTMLElement))
    }
    isFixed ||= style.position === 'fixed'
    zIndex = Math.max(zIndex, Number(style.zIndex) || 0)
  }
  return box && { box, zIndex }
}
