import { clientBox, intersect, styleOf, type Box } from './box.ts'
import type { TextRange } from './room.ts'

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

/** A control does not tell where its characters are, so an unseen twin lays its text out again. */
function createTwin(control: TextControl, area: Box): HTMLElement {
  const twin = control.ownerDocument.createElement('div')
  const style = styleOf(control)
  twin.style.cssText = 'all:initial;position:fixed;visibility:hidden;box-sizing:border-box'
  for (const property of LAYOUT) twin.style.setProperty(property, style.getPropertyValue(property))
  twin.style.width = `${area.right - area.left}px`
  if (control.localName === 'input') {
    const height = area.bottom - area.top - parseFloat(style.paddingTop)
    twin.style.lineHeight = `${height - parseFloat(style.paddingBottom)}px`
    twin.style.whiteSpace = 'pre'
  }
  twin.textContent = control.value + ZERO_WIDTH_SPACE
  return twin
}

/** The visible boxes of one peer's selection, a line at a time, and of the caret at its end. */
export interface TextBoxes {
  readonly selection: readonly Box[]
  readonly caret: Box | undefined
}

/** Measures each of `ranges` in the control's text, using `scratch` to hold the twin meanwhile. */
export function measureText(
  control: TextControl,
  ranges: readonly (TextRange | undefined)[],
  scratch: HTMLElement,
): (TextBoxes | undefined)[] {
  const range = control.ownerDocument.createRange()
  // Test environments such as jsdom have no layout.
  if (!range.getClientRects || !ranges.some(Boolean)) return []

  const area = clientBox(control)
  const twin = scratch.appendChild(createTwin(control, area))
  const origin = twin.getBoundingClientRect()
  const x = area.left - origin.left - control.scrollLeft
  const y = area.top - origin.top - control.scrollTop

  const clamp = (offset: number): number =>
    Math.min(Math.max(Math.trunc(offset) || 0, 0), control.value.length)
  const rectsOf = (start: number, end: number): DOMRect[] => {
    range.setStart(twin.firstChild!, start)
    range.setEnd(twin.firstChild!, end)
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
  twin.remove()
  return boxes
}
