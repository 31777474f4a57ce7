import { isEqual, type Cause } from '@formweave/core'
import { clone, startsWith, type Segments } from '@formweave/core/internal'
import type { Component, Json, Op } from '@formweave/ot'
import { addedBy, fieldOf, isStart, isTextStep, removedBy } from '@formweave/ot/internal'
import type { EditNotes } from './outbox.ts'
import type { EditKind } from './stamp.ts'
import { followOp, isBetweenLists, isClearing, isEmptying, isMove } from './steps.ts'
import { isReplacement, placeOf } from './steps.ts'
import type { View } from './view.ts'
import type { Writes } from './writes.ts'

/** The kind that every step of `op` which looks the part really is. */
export function kindOf(op: Op): EditKind | undefined {
  const pairs = op.flatMap((step, i) => (isBetweenLists(step, op[i + 1]) ? i : []))
  if (pairs.length && pairs.every((i) => isMove(op[i]!, op[i + 1]))) return 'move'
  const clearings = op.filter(isClearing)
  return clearings.length && clearings.every(isEmptying) ? 'empty' : undefined
}

/** Whether the step replaces the field at `path`, or types in it. */
const changes = (step: Component, path: Segments): boolean =>
  (isReplacement(step) || isTextStep(step)) && startsWith(path, fieldOf(step))

/** Reads what this user means by an edit, and which work of their peers' it takes unawares. */
export class Intent {
  /** While a submit handler runs, the version of the values that it was given. */
  submitted: number | undefined
  /** The edit that is being made puts a conflict's value back. */
  isRestoring = false
  /**
   * The value that the user last entered in the field they are in, and the version of a peer's write
   * to it since. A control is not rewritten while its user enters a value, so they never saw that.
   */
  #entry: { readonly value: Json | undefined; crossedAt?: number } | undefined

  /** The user has left the field, or has been shown what it holds. */
  endEntry(): void {
    this.#entry = undefined
  }

  /** Notes that the peer's op at version `v` has added to the view's steps, from index `start` on. */
  notePeers(view: View, start: number, v: number): void {
    const entry = this.#entry
    const focus = entry && view.focus
    if (focus && view.steps.slice(start).some((step) => changes(step, focus))) entry.crossedAt ??= v
  }

  /** Applies an edit to the view, records what peers lose by it, and says what they are to be told. */
  apply(op: Op, cause: Cause, view: View, writes: Writes): EditNotes {
    const typing = view.caret.note(op)
    const isReset = cause === 'reset'
    // What a submit has taken is not lost when its handler clears the form.
    const since = this.submitted ?? 0
    const crossedAt = this.#entry?.crossedAt
    const taken = new Set(
      isReset
        ? writes.takenFromPeers(op, view.outbox.steps(), since)
        : this.#enter(op, cause, view),
    )
    if (isReset) this.endEntry()

    if (!taken.size) view.edit(op)
    const losses = (taken.size ? op : []).flatMap((step, i) => {
      const place = isTextStep(step) ? { path: fieldOf(step) } : placeOf(step)
      const lost = taken.has(step) ? clone(view.read(place.path)) : undefined
      view.edit([step])
      return lost === undefined ? [] : { ...followOp(place, op.slice(i + 1)), lost }
    })
    for (const loss of losses) view.losses.put({ ...loss, reason: 'overwrote' })
    if (isReset) return { kind: 'reset', seen: since, isReturn: true }
    const isReturn = cause === 'undo' || this.isRestoring || undefined
    return { kind: kindOf(op) ?? typing, seen: taken.size ? crossedAt : undefined, isReturn }
  }

  /** Follows the entry of a value. Returns the step that overwrites what a peer put there meanwhile. */
  #enter(op: Op, cause: Cause, view: View): Component[] {
    const earlier = this.#entry
    const focus = op.some(isReplacement) || earlier ? view.focus : undefined
    const step = focus && op.find((each) => changes(each, focus))
    if (!step) return []
    const isEntry = cause === 'edit' && isReplacement(step) && !isStart(step)
    this.#entry = isEntry ? { value: addedBy(step) } : undefined
    const found = removedBy(step)
    const isPeers = earlier?.crossedAt !== undefined && !isEqual(found, earlier.value)
    // A tick is never entered key by key.
    const isUnseen = found != null && typeof found !== 'boolean' && !view.rules?.wasFocusShown?.()
    return isEntry && isPeers && isUnseen ? [step] : []
  }
}
