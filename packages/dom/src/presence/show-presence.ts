import { toSource } from '../control/shown-text.ts'
import { drawField, findField, mapRange, type PresencePeer } from './markers.ts'
import { hasCaret, type TextRange } from './measure.ts'
import { listen, watchLayout } from './watch-layout.ts'

/** The part of a room that `showPresence` uses. What `joinRoom` returns fits it. */
export interface PresenceRoom {
  readonly form: {
    readonly path: string
    readonly focusedPath: string | undefined
    on(event: 'commit' | 'focus', listener: () => void): () => void
  }
  readonly peers: readonly PresencePeer[]
  subscribe(listener: () => void): () => void
  setSelection(selection: TextRange | undefined): void
}

/** Adds the layer to draw in, outside the form, whose children a framework or CSS may count on. */
function addLayer(root: HTMLElement): HTMLElement {
  const layer = root.ownerDocument.createElement('div')
  layer.dataset.presence = 'layer'
  layer.style.cssText = 'position:absolute;left:0;top:0;pointer-events:none'
  layer.setAttribute('aria-hidden', 'true')
  layer.setAttribute('inert', '')
  // Nothing outside a modal dialog or a popover can be drawn over it.
  return (root.closest('dialog, [popover]') ?? root.ownerDocument.body).appendChild(layer)
}

function groupByPath(peers: readonly PresencePeer[]): Map<string, PresencePeer[]> {
  const groups = new Map<string, PresencePeer[]>()
  for (const peer of peers) {
    if (typeof peer.path !== 'string') continue
    groups.set(peer.path, [...(groups.get(peer.path) ?? []), peer])
  }
  return groups
}

/** Keeps the room told of the caret in the focused control under `root`, until told to stop. */
function reportSelection(root: HTMLElement, room: PresenceRoom): () => void {
  const tree = root.getRootNode() as Document | ShadowRoot
  let isReported = false

  function clear(): void {
    if (isReported) room.setSelection(undefined)
    isReported = false
  }

  function report(): void {
    const control = tree.activeElement
    if (room.form.focusedPath === undefined || !root.contains(control) || !hasCaret(control)) {
      return clear()
    }
    isReported = true
    const range = { start: control.selectionStart!, end: control.selectionEnd! }
    room.setSelection(mapRange(control, range, toSource))
  }

  // Heard at the top of the tree, `input` comes after the binding has put the text in the form.
  // Any earlier, the caret would be a place in a text that the room does not have yet.
  const stops = [
    listen([tree, root.ownerDocument], ['selectionchange', 'select', 'input'], report),
    room.form.on('focus', report),
    clear,
  ]
  report()
  return () => stops.forEach((stop) => stop())
}

/**
 * Draws the room's peers over the controls in `formElement`: an outline and a name tag on the field
 * each is in, and their carets and selections in text. Also tells the room where this user's caret
 * is. Controls are found by `name`, whatever rendered them, and are never changed.
 *
 * Returns a function that removes all of it.
 */
export function showPresence(formElement: HTMLElement, room: PresenceRoom): () => void {
  const window = formElement.ownerDocument.defaultView!
  const layer = addLayer(formElement)
  let frame: number | undefined
  let isAnyoneShown = false

  function draw(): void {
    frame = undefined
    layer.replaceChildren()
    const groups = groupByPath(room.peers)
    const outlined: HTMLElement[] = []
    for (const [path, peers] of groups) {
      // A control is named from the root form, and the room may share only a scope of it.
      const field = findField(formElement, room.form.path ? `${room.form.path}.${path}` : path)
      if (!field) continue
      drawField(layer, field, peers)
      outlined.push(field.outlined)
    }
    layout.track(outlined)
    isAnyoneShown = groups.size > 0
  }

  // Waiting for the frame lets React and Vue render the text and the rows first.
  function schedule(): void {
    if (isAnyoneShown || room.peers.length > 0) frame ??= window.requestAnimationFrame(draw)
  }

  const layout = watchLayout(formElement, schedule)
  const stops = [
    room.subscribe(schedule),
    room.form.on('commit', schedule),
    reportSelection(formElement, room),
    layout.stop,
  ]
  draw()

  return () => {
    for (const stop of stops) stop()
    if (frame !== undefined) window.cancelAnimationFrame(frame)
    layer.remove()
  }
}
