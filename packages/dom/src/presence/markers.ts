// Finds a field on the page, and draws over it the peers who are in it.
import { toShown } from '../control/shown-text.ts'
import { sourceOf, states } from '../control/value.ts'
import {
  hasCaret,
  intersect,
  measureText,
  placementOf,
  styleOf,
  type Box,
  type TextControl,
  type TextRange,
} from './measure.ts'

/** What is drawn of one peer. It comes from another machine, so none of it is trusted. */
export interface PresencePeer {
  readonly user: { readonly name?: string; readonly color?: string }
  readonly path?: string
  readonly selection?: TextRange
}

/** What stands for a field on the page. */
export interface FieldElements {
  /** The element to outline. */
  readonly outlined: HTMLElement
  /** The control to draw carets in, if it has any. */
  readonly text: TextControl | undefined
}

const NAMED = '[name]:not([type=hidden])'

/** The element around a group of radios or checkboxes, if it holds no other field. */
function containerOf(controls: readonly HTMLElement[]): HTMLElement | undefined {
  const group = controls[0]?.closest<HTMLElement>('fieldset, [role=radiogroup], [role=group]')
  return group?.querySelectorAll(NAMED).length === controls.length ? group : undefined
}

/** Finds the field at `path` by its controls' `name`, or by a `data-presence-for` attribute. */
export function findField(root: HTMLElement, path: string): FieldElements | undefined {
  // A peer chooses the path, so every character that could end the selector's string is escaped.
  const quoted = `"${path.replace(/[^\w.-]/gu, (c) => `\\${c.codePointAt(0)!.toString(16)} `)}"`
  const controls = [...root.querySelectorAll<HTMLElement>(`${NAMED}[name=${quoted}]`)]
  const outlined =
    root.querySelector<HTMLElement>(`[data-presence-for=${quoted}]`) ??
    (controls.length > 1 ? containerOf(controls) : undefined) ??
    controls.find((control) => (control as HTMLInputElement).checked) ??
    controls[0]
  return outlined && { outlined, text: [outlined, ...controls].find(hasCaret) }
}

/** Takes a range between what a control shows and its field's text, in which a room counts. */
export function mapRange(control: TextControl, range: TextRange, map: typeof toShown): TextRange {
  const state = states.get(control)
  if (!state) return range
  const place = (position: number): number => map(sourceOf(state), state.text, position)
  return { start: place(range.start), end: place(range.end) }
}

/** Styles are set through the CSSOM, which a Content Security Policy allows. */
const STYLES = {
  field: 'position:absolute',
  outline: 'position:absolute;box-shadow:0 0 0 2px',
  selection: 'position:absolute;background-color:currentColor;opacity:.25',
  caret: 'position:absolute;margin-left:-1px;border-left:2px solid',
  tags: 'position:absolute;right:-2px;bottom:calc(100% + 3px);display:flex;gap:3px',
  tag: 'padding:0 6px;border-radius:4px;background-color:currentColor',
  name: `display:block;max-width:12em;overflow:hidden;text-overflow:ellipsis;white-space:nowrap;
    font:var(--formweave-presence-font,600 11px/17px system-ui,sans-serif)`,
}

const FALLBACK_COLOR = '#57606a'

function addPart(parent: HTMLElement, part: keyof typeof STYLES, peer?: PresencePeer): HTMLElement {
  const element = parent.appendChild(parent.ownerDocument.createElement('div'))
  element.dataset.presence = part
  element.style.cssText = STYLES[part]
  if (peer) {
    // `color` takes nothing but a colour, so a peer's string can load no URL and add no rule.
    element.style.color = FALLBACK_COLOR
    if (typeof peer.user.color === 'string') element.style.color = peer.user.color || FALLBACK_COLOR
  }
  return element
}

function place(element: HTMLElement, box: Box, origin: Box): void {
  element.style.left = `${box.left - origin.left}px`
  element.style.top = `${box.top - origin.top}px`
  element.style.width = `${box.right - box.left}px`
  element.style.height = `${box.bottom - box.top}px`
}

/** Black or white, whichever has more contrast on a computed `rgb()` colour. */
function textColorOn(color: string): string {
  if (!color.startsWith('rgb')) return 'white'
  const [red = 0, green = 0, blue = 0] = color.match(/[\d.]+/g)!.map((c) => (+c / 255) ** 2.2)
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18 ? 'black' : 'white'
}

/** Adds to `layer` the outline, name tags, selections and carets of the peers in one field. */
export function drawField(
  layer: HTMLElement,
  { outlined, text }: FieldElements,
  peers: readonly PresencePeer[],
): void {
  const placement = placementOf(outlined)
  if (!placement) return
  const { box, zIndex } = placement
  const ranges = peers.map(
    ({ selection }) => text && selection && mapRange(text, selection, toShown),
  )
  const textBoxes = text ? measureText(text, ranges, layer) : []
  const origin = layer.getBoundingClientRect()

  const field = addPart(layer, 'field')
  field.dataset.path = peers[0]!.path
  field.style.zIndex = `${zIndex}`
  place(field, box, origin)

  const outline = addPart(field, 'outline', peers[0])
  outline.style.borderRadius = styleOf(outlined).borderRadius
  place(outline, box, box)

  const tags = addPart(field, 'tags')
  peers.forEach((peer, i) => {
    const mark = (part: 'selection' | 'caret', at: Box | undefined): void => {
      const visible = intersect(at, box)
      if (visible) place(addPart(field, part, peer), visible, box)
    }
    for (const line of textBoxes[i]?.selection ?? []) mark('selection', line)
    mark('caret', textBoxes[i]?.caret)

    const tag = addPart(tags, 'tag', peer)
    const name = addPart(tag, 'name')
    name.textContent = typeof peer.user.name === 'string' ? peer.user.name : ''
    name.style.color = textColorOn(styleOf(tag).color)
  })
}
