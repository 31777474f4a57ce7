import type { PresenceRoom } from './room.ts'
import { hasCaret } from './text-boxes.ts'
import { listen } from './watch-layout.ts'

/** Keeps the room told of the caret in the focused control under `root`, until told to stop. */
export function reportSelection(root: HTMLElement, room: PresenceRoom): () => void {
  const tree = root.getRootNode() as Document | ShadowRoot
  let isReported = false

  function withdraw(): void {
    if (isReported) room.setSelection(undefined)
    isReported = false
  }

  function report(): void {
    const control = tree.activeElement
    if (room.form.focusedPath === undefined || !root.contains(control) || !hasCaret(control)) {
      return withdraw()
    }
    isReported = true
    room.setSelection({ start: control.selectionStart!, end: control.selectionEnd! })
  }

  // At the top of the tree, `input` arrives after a binding has written the text the caret is in.
  const stops = [
    listen([tree, root.ownerDocument], ['selectionchange', 'select', 'input'], report),
    room.form.on('focus', report),
    withdraw,
  ]
  report()
  return () => stops.forEach((stop) => stop())
}
