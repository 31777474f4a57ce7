// Undo's transform, over a form's changes. It is not json0's, which would let the undo of "add a row"
// delete what a peer has typed in that row. Here the peer's work always stands.
import { invertChange, isEqual, mapPath } from '@formweave/core'
import type { Change, MoveChange, RowChange, SpliceChange } from '@formweave/core'
import {
  areAlike,
  isContainer,
  isSamePath,
  keysOf,
  startsWith,
  valueAt,
} from '@formweave/core/internal'
import { areRelated, discardedPath, discardedValue, invert, partsOf } from './steps.ts'
import type { Part, Step, Transfer } from './steps.ts'

/**
 * Two lists of changes that started from the same values, each rewritten to follow the other: the
 * steps that history would replay, and a peer's changes as the next older entry has to see them.
 * Of the peer's changes only positions are kept true, not the values they replaced.
 */
export type Transformed = [steps: readonly Step[], theirs: readonly Step[]]

/**
 * Gives the steps to take instead of `step`, which would discard a value that a peer has since
 * changed by `theirs`. They start from the same values as `step`.
 */
export type Salvage = (step: Change, theirs: Change) => readonly Change[]

type ListChange = RowChange | MoveChange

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

/** Redo's salvage. What a redo discards may be a peer's, so once a peer edits it, all of it stays. */
export const leaveWhole: Salvage = () => []

/** Rewrites `steps` and `theirs` to follow each other. Where both cannot stand, the peer's does. */
export function transform(
  steps: readonly Step[],
  theirs: readonly Step[],
  salvage: Salvage,
): Transformed {
  if (steps.length === 1 && theirs.length === 1) {
    return transformPair(steps[0]!, theirs[0]!, salvage)
  }
  const mapped: Step[] = []
  for (const step of steps) {
    let pieces: readonly Step[] = [step]
    theirs = theirs.flatMap((change) => {
      const [rest, passed] = transform(pieces, [change], salvage)
      pieces = rest
      return passed
    })
    for (const piece of pieces) mapped.push(piece)
  }
  return [mapped, theirs]
}

function transformPair(step: Step, theirs: Step, salvage: Salvage): Transformed {
  if (!areRelated(step, theirs)) return [[step], [theirs]]
  if (step.type === 'transfer' || theirs.type === 'transfer') {
    return transformTransfer(step, theirs, salvage)
  }
  const done = isSamePath(step.path, theirs.path) && alreadyDone(step, theirs)
  if (done) return done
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

/** `step` is not taken after all. To older entries, what it would have undone is then the peer's work. */
const drop = (step: Step, theirs: Step): Transformed => [[], [...invert([step]), theirs]]

/** `change` in the row's new place, if it is in the row that `transfer` moves. */
function carry({ parts: [removal, insertion] }: Transfer, change: Part): Part | undefined {
  const row = discardedPath(removal)!
  if (!startsWith(change.path, row)) return undefined
  return { ...change, path: [...insertion.path, insertion.index, ...change.path.slice(row.length)] }
}

/** `step` again, if it is a transfer and `parts` are still its two halves. */
function rejoin(step: Step, parts: readonly Step[]): Transfer | undefined {
  const isIntact =
    step.type === 'transfer' &&
    parts.length === 2 &&
    step.parts.every(
      ({ type, value }, i) => parts[i]!.type === type && (parts[i] as RowChange).value === value,
    )
  return isIntact ? ({ ...step, parts } as Transfer) : undefined
}

/** Edits follow a row to its other list. A move that cannot be taken back whole is not taken back. */
function transformTransfer(step: Step, theirs: Step, salvage: Salvage): Transformed {
  if (step.type !== 'transfer') {
    const [removal, { path, index }] = (theirs as Transfer).parts
    const carried = carry(theirs as Transfer, step)
    if (carried) return [[carried], [theirs]]
    if (step.type === 'remove' && isSamePath(discardedPath(step)!, discardedPath(removal)!)) {
      return [[{ ...step, path, index }], []]
    }
    const [steps, others] = transform([step], partsOf(theirs), salvage)
    const passed = rejoin(theirs, others)
    return [steps, passed ? [passed] : others]
  }
  const carried = theirs.type !== 'transfer' && carry(step, theirs)
  if (carried) return [[step], [carried]]
  const [steps, others] = transform(step.parts, partsOf(theirs), leaveWhole)
  const [mine, passed] = [rejoin(step, steps), rejoin(theirs, others)]
  return mine ? [[mine], passed ? [passed] : others] : drop(step, theirs)
}

/** Whether `value` has all that `part` has. A row that a rollback brings back lacks its local fields. */
const includes = (value: unknown, part: unknown): boolean =>
  areAlike(part, value)
    ? keysOf(part).every((key) => includes(valueAt(value, [key]), part[key]))
    : isEqual(value, part)

/**
 * Settles a step and a change of the same field where the change does what the step would: a peer
 * ticks the same choice or brings back the same row, or a rollback takes back the step's own edit.
 * Taking it would double that.
 */
function alreadyDone(step: Part, theirs: Part): Transformed | undefined {
  const { isRollback } = theirs
  if (step.type === 'insert' && theirs.type === 'insert') {
    const isSame = isEqual(step.value, theirs.value)
    if (isRollback && isSame && step.index === theirs.index) return [[], []]
    const isDone =
      theirs.isSameRow?.(step.value) || (isRollback && includes(step.value, theirs.value))
    return isDone ? drop(step, { ...theirs, isRollback: false }) : undefined
  }
  if (!isRollback) return undefined

  if (theirs.type === 'set') {
    const { path, previous, next } = theirs
    if (step.type === 'splice' && typeof previous === 'string') {
      const { index, removed, inserted } = step
      const text = previous.slice(0, index) + inserted + previous.slice(index + removed.length)
      step = { type: 'set', path, previous, next: text }
    }
    if (step.type !== 'set') return undefined
    if (isEqual(step.next, next)) return [[], []]
    if (theirs.isOnRecord) return [[], [{ ...theirs, previous: step.next }]]
    // Only the last keystrokes of the entry were refused.
    return isContainer(next) ? undefined : [[{ ...step, previous: next }], []]
  }

  if (step.type !== 'splice' || theirs.type !== 'splice' || step.removed || theirs.removed) return
  const [own, back] = [step.inserted, theirs.inserted]
  if (step.index !== theirs.index) {
    return own === back ? drop(step, { ...theirs, isRollback: false }) : undefined
  }
  // Of a run of deleting, the last keystrokes are at one end or the other.
  if (own.endsWith(back)) return [halves({ ...step, inserted: own.slice(0, -back.length) }), []]
  if (!own.startsWith(back)) return undefined
  return [[{ ...step, index: step.index + back.length, inserted: own.slice(back.length) }], []]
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
