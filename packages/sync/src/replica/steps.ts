// What a step means to the people who edit, beyond what it does to the JSON.
import { isEqual } from '@formweave/core'
import { isSamePath, startsWith } from '@formweave/core/internal'
import type { Segments } from '@formweave/core/internal'
import type { Component, Json, Op } from '@formweave/ot'
import { addedBy, fieldOf, followPath, isRowStep, isStart } from '@formweave/ot/internal'
import { isBranch, removedBy } from '@formweave/ot/internal'

/** Where something belongs in a document. */
export interface Place {
  readonly path: Segments
  /** It is a row, to be inserted at `path`. */
  readonly isRow?: boolean
  /** The row that `path` led through has been removed. */
  readonly isGone?: boolean
}

/** The place of what `step` removes. */
export const placeOf = (step: Component): Place => ({ path: step.p, isRow: isRowStep(step) })

/** Whether the step adds something that a person entered. */
export const hasContent = (step: Component): boolean =>
  step.si !== undefined || (addedBy(step) !== undefined && !isStart(step) && !isEmptying(step))

/** Whether the step puts another value, or none, in the place of a field. */
export const isReplacement = (step: Component): boolean =>
  !isRowStep(step) && (addedBy(step) !== undefined || removedBy(step) !== undefined)

/** Whether the step turns a string, list or object into `null` or nothing. */
export function isClearing(step: Component): boolean {
  const value = removedBy(step)
  return !isRowStep(step) && addedBy(step) == null && (typeof value === 'string' || isBranch(value))
}

/** Whether the step undoes a start: it clears a value that is empty already. */
export const isEmptying = (step: Component): boolean =>
  isClearing(step) && !Object.keys(removedBy(step)!).length

/** Whether the steps take a row out of one list and put one into another. */
export const isBetweenLists = (first: Component, second: Component | undefined): boolean =>
  first.ld !== undefined &&
  second?.li !== undefined &&
  isRowStep(first) &&
  isRowStep(second) &&
  !isSamePath(fieldOf(first), fieldOf(second))

/** Whether the steps move one row from one list to another. */
export const isMove = (first: Component, second: Component | undefined): boolean =>
  isBetweenLists(first, second) && isEqual(first.ld, second!.li)

/** `place` after `step`; the same object if it stays put. */
export function followStep<Moving extends Place>(place: Moving, step: Component): Moving {
  if (place.isGone) return place
  const path = followPath(place.path, step)
  if (path === place.path) return place
  // A row's place is the gap before its successor, and stays behind when that one leaves.
  const isSuccessor = place.isRow && step.li === undefined && isSamePath(place.path, step.p)
  if (isSuccessor) return place
  return path ? { ...place, path } : { ...place, isGone: true }
}

/** `place` after the two steps of a move. A place in the row goes along with it. */
export function followMove<Moving extends Place>(
  place: Moving,
  removal: Component,
  insertion: Component,
): Moving {
  const left = followStep(place, removal)
  if (place.isGone || !left.isGone) return followStep(left, insertion)
  return { ...place, path: [...insertion.p, ...place.path.slice(removal.p.length)] }
}

/** `place` after `op`, in which `isPair` tells the moves. */
export function followOp<Moving extends Place>(place: Moving, op: Op, isPair = isMove): Moving {
  for (let i = 0; i < op.length; i++) {
    const step = op[i]!
    place = isPair(step, op[i + 1]) ? followMove(place, step, op[++i]!) : followStep(place, step)
  }
  return place
}

/** Whether `step` acts inside the value at `path`. */
export const isInside = ({ p }: Component, path: Segments): boolean =>
  p.length > path.length && startsWith(p, path)

/** `value` with nothing entered in it: only its strings, lists and objects, all empty. */
export function emptied(value: Json | undefined): Json | undefined {
  if (typeof value === 'string') return ''
  if (!isBranch(value)) return undefined
  if (Array.isArray(value)) return []
  const parts = Object.entries(value).map(([key, part]) => [key, emptied(part)])
  return Object.fromEntries(parts.filter(([, part]) => part !== undefined)) as Json
}
