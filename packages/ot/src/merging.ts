// What a field's `merge` rule makes of a form's changes, and how a move between lists is told and
// made again. The bridge and undo both go by this.
import { diffText, invertChange, isEqual, mapPath } from '@formweave/core'
import type { Change, Form, RowChange } from '@formweave/core'
import { mergeAt, type Segments } from '@formweave/core/internal'

/** A part of the values that only ever changes as a whole. */
export interface Whole {
  readonly path: Segments
  /** It is an element of a `'set'`, and not a `'replace'` field. */
  readonly isChoice: boolean
}

/** The outermost whole that `path` is at or in. */
export function wholeAt(form: Form, path: Segments): Whole | undefined {
  for (let depth = 0; depth <= path.length; depth++) {
    const merge = mergeAt(form, path.slice(0, depth))
    const isChoice = merge === 'set' && typeof path[depth] === 'number'
    if (isChoice || merge === 'replace') return { path: path.slice(0, depth + +isChoice), isChoice }
  }
  return undefined
}

/** `change`, or the splice that it amounts to if it sets a `'text'` field from one string to another. */
export function asTyping(form: Form, change: Change): Change {
  if (change.type !== 'set') return change
  const { path, previous, next } = change
  const isText =
    typeof previous === 'string' && typeof next === 'string' && mergeAt(form, path) === 'text'
  return isText ? { type: 'splice', path, ...diffText(previous, next) } : change
}

/** Whether two changes in a row are how a form logs `moveTo`. */
export const isTransfer = (first?: Change, second?: Change): boolean =>
  first?.type === 'remove' && second?.type === 'insert' && isEqual(first.value, second.value)

/** Makes a removal and the insertion after it as one move, so that the row keeps its state. */
export function transferRow(form: Form, removal: RowChange, insertion: RowChange): void {
  const list = mapPath(insertion.path, invertChange(removal))!
  form.moveTo(removal.path, removal.index, list, insertion.index)
}
