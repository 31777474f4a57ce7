import { findField } from './find-field.ts'
import { drawField } from './markers.ts'
import { reportSelection } from './report-selection.ts'
import type { PresencePeer, PresenceRoom } from './room.ts'
import { watchLayout } from './watch-layout.ts'

/** The layer is kept out of the form, whose children a framework or a selector may count on. */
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
    const frames: HTMLElement[] = []
    for (const [path, peers] of groups) {
      // A control is named from the root form, and the room may share only a scope of it.
      const field = findField(formElement, room.form.path ? `${room.form.path}.${path}` : path)
      if (!field) continue
      drawField(layer, field, peers)
      frames.push(field.frame)
    }
    layout.track(frames)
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
