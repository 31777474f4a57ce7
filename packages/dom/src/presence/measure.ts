// Where elements, and the characters in a text control, are on the screen.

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
function clientBox(element: HTMLElement): Box {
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

/** A range of UTF-16 offsets in a field's text; a caret where they are equal. */
export interface TextRange {
  readonly start: number
  readonly end: number
}

export type TextControl = HTMLInputElement | HTMLTextAreaElement

/** Whether a caret in `element` can be read and shown. A password's would give away its length. */
export function hasCaret(element: Element | null | undefined): element is TextControl {
  const control = element as TextControl | null | undefined
  return typeof control?.selectionStart === 'number' && control.type !== 'password'
}

/** Every property that bears on where a character lands. */
const LAYOUT = `direction font-family font-feature-settings font-kerning font-optical-sizing
  font-size font-size-adjust font-stretch font-style font-variant font-variation-settings
  font-weight hyphens letter-spacing line-break line-height overflow-wrap padding-left
  padding-right padding-top tab-size text-align text-indent text-rendering text-transform
  unicode-bidi white-space word-break word-spacing`.split(/\s+/)

/** Gives an empty last line a box to be measured by. */
const ZERO_WIDTH_SPACE = '\u200b'

/** A control does not tell where its characters are, so a hidden mirror lays its text out too. */
function createMirror(control: TextControl, area: Box): HTMLElement {
  const mirror = control.ownerDocument.createElement('div')
  const style = styleOf(control)
  mirror.style.cssText = 'all:initial;position:fixed;visibility:hidden;box-sizing:border-box'
  for (const property of LAYOUT)
    mirror.style.setProperty(property, style.getPropertyValue(property))
  mirror.style.width = `${area.right - area.left}px`
  if (control.localName === 'input') {
    const height = area.bottom - area.top - parseFloat(style.paddingTop)
    mirror.style.lineHeight = `${height - parseFloat(style.paddingBottom)}px`
    mirror.style.whiteSpace = 'pre'
  }
  mirror.textContent = control.value + ZERO_WIDTH_SPACE
  return mirror
}

/** The visible boxes of one peer's selection, a line at a time, and of the caret at its end. */
export interface TextBoxes {
  readonly selection: readonly Box[]
  readonly caret: Box | undefined
}

/** Measures each of `ranges` in the control's text, with the mirror put in `scratch` meanwhile. */
export function measureText(
  control: TextControl,
  ranges: readonly (TextRange | undefined)[],
  scratch: HTMLElement,
): (TextBoxes | undefined)[] {
  const range = control.ownerDocument.createRange()
  // Test environments such as jsdom have no layout.
  if (!range.getClientRects || !ranges.some(Boolean)) return []

  const area = clientBox(control)
  const mirror = scratch.appendChild(createMirror(control, area))
  const origin = mirror.getBoundingClientRect()
  const x = area.left - origin.left - control.scrollLeft
  const y = area.top - origin.top - control.scrollTop

  const clamp = (offset: number): number =>
    Math.min(Math.max(Math.trunc(offset) || 0, 0), control.value.length)
  const rectsOf = (start: number, end: number): DOMRect[] => {
    range.setStart(mirror.firstChild!, start)
    range.setEnd(mirror.firstChild!, end)
    return [...range.getClientRects()]
  }
  const visible = ({ left, top, right, bottom }: Box): Box | undefined =>
    intersect({ left: left + x, top: top + y, right: right + x, bottom: bottom + y }, area)

  const boxes = ranges.map((selected) => {
    if (!selected) return undefined
    const [start, end] = [clamp(selected.start), clamp(selected.end)]
    // On an empty line a collapsed range has no box, but the line break after it has.
    const caret = rectsOf(end, end).at(-1) ?? rectsOf(end, end + 1)[0]
    const lines = start < end ? rectsOf(start, end) : []
    return {
      selection: lines.flatMap((line) => visible(line) ?? []),
      caret: caret && visible(caret),
    }
  })
  mirror.remove()
  return boxes
}
