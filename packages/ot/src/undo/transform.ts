// Undo's transform, over a form's changes. It is not json0's, which would let the undo of "add a row"
// delete what a peer has typed in that row. Here the peer's work always stands.
import { invertChange, mapPath } from '@formweave/core'
import type { Change, MoveChange, RowChange, SpliceChange } from '@formweave/core'
import { startsWith, valueAt, type Segments } from '@formweave/core/internal'

/**
 * Two lists of changes that started from the same values, each rewritten to follow the other: the
 * steps that history would replay, and a peer's changes as the next older entry has to see them.
 * Of the peer's changes only positions are kept true, not the values they replaced.
 */
export type Transformed = [steps: readonly Change[], theirs: readonly Change[]]

/**
 * Gives the steps to take instead of `step`, which would discard a value that a peer has since
 * changed by `theirs`. They start from the same values as `step`.
 */
export type Salvage = (step: Change, theirs: Change) => readonly Change[]

type ListChange = RowChange | MoveChange

/** Whether one change is at, above or under the other. Changes that are not never interact. */
export const areRelated = (a: Change, b: Change): boolean =>
  startsWith(a.path, b.path) || startsWith(b.path, a.path)

/** The path of the whole value that `change` discards, if it discards one. */
export function discardedPath(change: Change): Segments | undefined {
  if (change.type === 'set') return change.path
  return change.type === 'remove' ? [...change.path, change.index] : undefined
}

/** The value that a `set` or a `remove` discards. */
export const discardedValue = (change: Change): unknown =>
  change.type === 'set' ? change.previous : (change as RowChange).value

function discards(change: Change, other: Change): boolean {
  const path = discardedPath(change)
  return path !== undefined && startsWith(other.path, path)
}

/**
 * Undo's salvage: removes only this user's own content from the text or list that the peer edited.
 * The value's other fields stay, because nothing tells a choice from free text or a tuple from a list.
 */
export const takeOutOwnContent: Salvage = (step, { type, path }) => {
  if (type === 'set') return []
  const own = valueAt(discardedValue(step), path.slice(discardedPath(step)!.length))
  if (type === 'splice') {
    return own ? [{ type, path, index: 0, removed: own as string, inserted: '' }] : []
  }
  return (own as unknown[])
    .map((value, index): Change => ({ type: 'remove', path, index, value }))
    .reverse()
}

/** Rewrites `steps` and `theirs` to follow each other. Where both cannot stand, the peer's does. */
export function transform(
  steps: readonly Change[],
  theirs: readonly Change[],
  salvage: Salvage,
): Transformed {
  if (steps.length === 1 && theirs.length === 1) {
    return transformPair(steps[0]!, theirs[0]!, salvage)
  }
  const mapped: Change[] = []
  for (const step of steps) {
    let pieces: readonly Change[] = [step]
    theirs = theirs.flatMap((change) => {
      const [rest, passed] = transform(pieces, [change], salvage)
      pieces = rest
      return passed
    })
    for (const piece of pieces) mapped.push(piece)
  }
  return [mapped, theirs]
}

function transformPair(step: Change, theirs: Change, salvage: Salvage): Transformed {
  if (!areRelated(step, theirs)) return [[step], [theirs]]
  if (discards(theirs, step)) return [[], [theirs]]
  if (discards(step, theirs)) return spare(step, theirs, salvage)
  if (step.path.length !== theirs.path.length) {
    return [
      [{ ...step, path: mapPath(step.path, theirs)! }],
      [{ ...theirs, path: mapPath(theirs.path, step)! }],
    ]
  }
  return step.type === 'splice'
    ? transformText(step, theirs as SpliceChange, salvage)
    : transformRows(step as ListChange, theirs as ListChange)
}

/** `step` would discard what the peer wrote, so the value stays and only part of it may go. */
function spare(step: Change, theirs: Change, salvage: Salvage): Transformed {
  if (step.type === 'set' && typeof step.previous === 'string' && typeof step.next === 'string') {
    const { path, previous: removed, next: inserted } = step
    return transform([{ type: 'splice', path, index: 0, removed, inserted }], [theirs], salvage)
  }
  // To older entries, a value that is no longer discarded looks as if the peer had put it there.
  return [transform(salvage(step, theirs), [theirs], salvage)[0], [invertChange(step)]]
}

function transformText(step: SpliceChange, theirs: SpliceChange, salvage: Salvage): Transformed {
  const [steps, others] = [halves(step), halves(theirs)]
  if (steps.length !== 1 || others.length !== 1) return transform(steps, others, salvage)
  return [mapSplice(step, theirs, true), mapSplice(theirs, step, false)]
}

/** A splice as a pure deletion and a pure insertion, leaving out an empty one. */
function halves(splice: SpliceChange): SpliceChange[] {
  return [
    { ...splice, inserted: '' },
    { ...splice, removed: '' },
  ].filter(({ removed, inserted }) => removed || inserted)
}

/** Maps a pure deletion or insertion over another. `goesFirst` orders two insertions at one spot. */
function mapSplice(splice: SpliceChange, over: SpliceChange, goesFirst: boolean): SpliceChange[] {
  const { index, removed, inserted } = splice
  const offset = over.index - index
  const head = removed.slice(0, Math.max(0, offset))
  const tail = removed.slice(Math.max(0, offset + over.removed.length))
  if (over.removed) {
    const start = offset < 0 ? Math.max(over.index, index - over.removed.length) : index
    return halves({ ...splice, index: start, removed: head + tail })
  }
  if (inserted ? offset > 0 || (offset === 0 && goesFirst) : !tail) return [splice]
  if (!head) return [{ ...splice, index: index + over.inserted.length }]
  // The tail comes first, so that typing on from its end still joins the entry's first step.
  return [
    { ...splice, index: over.index + over.inserted.length, removed: tail },
    { ...splice, removed: head },
  ]
}

/**
 * Any row change as a move: the index at which it takes a row out, and the one at which it then puts
 * one in. A half that it lacks is `NaN`, so that every comparison with that half is false.
 */
interface Slots {
  take: number
  put: number
}

function slotsOf(change: ListChange): Slots {
  if (change.type === 'move') return { take: change.from, put: change.to }
  return change.type === 'remove'
    ? { take: change.index, put: NaN }
    : { take: NaN, put: change.index }
}

function withSlots(change: ListChange, { take, put }: Slots): Change[] {
  if (change.type === 'move') return take === put ? [] : [{ ...change, from: take, to: put }]
  return [{ ...change, index: change.type === 'remove' ? take : put }]
}

function transformRows(step: ListChange, theirs: ListChange): Transformed {
  const [a, b] = [slotsOf(step), slotsOf(theirs)]
  if (a.take === b.take) {
    if (step.type === 'move') return [[], withSlots(theirs, { take: a.put, put: b.put })]
    return [theirs.type === 'move' ? withSlots(step, { take: b.put, put: NaN }) : [], []]
  }
  if (a.take > b.take) a.take--
  else if (a.take < b.take) b.take--
  for (const [taker, putter] of [[a, b] as const, [b, a] as const]) {
    if (putter.put <= taker.take) taker.take++
    else if (putter.put > taker.take) putter.put--
  }
  if (a.put <= b.put) b.put++
  else if (a.put > b.put) a.put++
  return [withSlots(step, a), withSlots(theirs, b)]
}
