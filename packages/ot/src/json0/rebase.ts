// json0's transform, without its cost. ot-json0 clones both steps of every pair, related or not;
// here unrelated steps are skipped, shifts are arithmetic, and it gets only the real collisions.
import { isEqual } from '@formweave/core'
import { isMarked, isSamePath, type Segments } from '@formweave/core/internal'
import { diff } from './diff.ts'
import {
  addedBy,
  areRelated,
  followPath,
  indexOf,
  isRowStep,
  isStart,
  isTextStep,
  shiftedPath,
} from './op.ts'
import type { Component, Op } from './op.ts'
import { transformOps } from './transform.ts'

export interface RebaseOptions {
  /**
   * The server has `mine` too and transforms it by json0, so the result must be exactly json0's.
   * An unsent op is free to merge in a better way.
   */
  readonly isSent: boolean
  /** Gets each pair of steps that ot-json0 had to decide, and what became of both. */
  onCollision?(mine: Component, theirs: Component, result: readonly [Op, Op]): void
  /** Gets each unsent step that is dropped because `theirs` has put the same value there. */
  onAgreement?(mine: Component): void
}

const lengthOf = (text: string | undefined, row: unknown): number =>
  text?.length ?? Number(row !== undefined)

/** `step` at another path. Typing, the common case, avoids the spread, which is many times slower. */
const movedTo = (p: Segments, step: Component): Component =>
  step.si === undefined ? { ...step, p } : { p, si: step.si }

/** `step` once `by` has grown or shrunk, ahead of it, a text or list that it is in. */
function shift(step: Component, by: Component): Component {
  const growth = lengthOf(by.si, by.li) - lengthOf(by.sd, by.ld)
  return movedTo(shiftedPath(step, growth, by.p.length - 1), step)
}

/** Whether `a` ends at or before the start of `b`, in the same text or list. */
const precedes = (a: Component, b: Component): boolean =>
  indexOf(a) + lengthOf(a.sd, a.ld) <= indexOf(b)

const isSplice = (step: Component): boolean =>
  isTextStep(step) || (isRowStep(step) && step.lm === undefined)

/** `step`, following its row over the row step `rows`; `undefined` if it is in no row that remains. */
function inShiftedRow(step: Component, rows: Component): Component | undefined {
  if (!isRowStep(rows) || step.p.length < rows.p.length + Number(isRowStep(step))) return undefined
  if (rows.lm === undefined) {
    // A long merge comes here millions of times, and a shift is quicker than `followPath`.
    const distance = (step.p[rows.p.length - 1] as number) - indexOf(rows)
    if (distance < 0) return step
    return distance === 0 && rows.ld !== undefined ? undefined : shift(step, rows)
  }
  const p = followPath(step.p, rows)
  return p && (p === step.p ? step : movedTo(p, step))
}

/**
 * Drops `mine` where both put the same value at one path, or where it only starts a value that
 * `theirs` has made. json0 would let it replace theirs, and so wipe out what the peer typed there.
 */
function giveWay(mine: Component, theirs: Component): [Op, Op] | undefined {
  const [own, other] = [addedBy(mine), addedBy(theirs)]
  if (own === undefined || other === undefined || isRowStep(mine) || isRowStep(theirs)) return
  if (!isSamePath(mine.p, theirs.p)) return
  if (isEqual(own, other)) return [[], []]
  const isSameKind =
    other !== null && typeof own === typeof other && Array.isArray(own) === Array.isArray(other)
  if (isStart(mine) && isSameKind && !isMarked(other)) return [[], diff(own, other, mine.p)]
}

function rebaseStep(mine: Component, theirs: Component, options: RebaseOptions): [Op, Op] {
  if (mine.p.length === theirs.p.length && isSplice(mine) && isSplice(theirs)) {
    if (precedes(mine, theirs)) return [[mine], [shift(theirs, mine)]]
    if (precedes(theirs, mine)) return [[shift(mine, theirs)], [theirs]]
  }
  const shiftedMine = inShiftedRow(mine, theirs)
  if (shiftedMine) return [[shiftedMine], [theirs]]
  const shiftedTheirs = inShiftedRow(theirs, mine)
  if (shiftedTheirs) return [[mine], [shiftedTheirs]]

  const merged = options.isSent ? undefined : giveWay(mine, theirs)
  if (merged && !merged[1].length) options.onAgreement?.(mine)
  if (merged) return merged
  const result = transformOps([mine], [theirs])
  options.onCollision?.(mine, theirs, result)
  return result
}

/**
 * Takes two ops in their exact form, made on the same document, and returns each as it applies
 * after the other; `undefined` if they have nothing to do with each other.
 */
export function rebase(
  mine: Op,
  theirs: Op,
  options: RebaseOptions,
): [mine: Op, theirs: Op] | undefined {
  if (mine.length === 1 && theirs.length === 1) {
    return areRelated(mine[0]!, theirs[0]!) ? rebaseStep(mine[0]!, theirs[0]!, options) : undefined
  }
  return touches(mine, theirs) ? rebaseSteps(mine, theirs, options) : undefined
}

function touches(mine: Op, theirs: Op): boolean {
  for (const a of mine) for (const b of theirs) if (areRelated(a, b)) return true
  return false
}

function rebaseSteps(mine: Op, theirs: Op, options: RebaseOptions): [Op, Op] {
  const rebased: Component[] = []
  if (mine.length > 1) {
    for (const step of mine) {
      const result = rebase([step], theirs, options)
      rebased.push(...(result?.[0] ?? [step]))
      theirs = result?.[1] ?? theirs
    }
    return [rebased, theirs]
  }
  for (const step of theirs) {
    const result = rebase(mine, [step], options)
    mine = result?.[0] ?? mine
    rebased.push(...(result?.[1] ?? [step]))
  }
  return [mine, rebased]
}
