import { isEqual } from '@formweave/core'
import { transformOps, type Component, type Op } from '@formweave/ot'
import { diff } from './diff.ts'
import {
  addedBy,
  areRelated,
  followPath,
  indexOf,
  isRowStep,
  isSamePath,
  isStart,
  isText,
  withIndex,
  type Segments,
} from './steps.ts'

// json0's transform, without its cost. ot-json0 clones both steps of every pair, related or not;
// here unrelated steps are skipped, shifts are arithmetic, and it gets only the real collisions.

/** How one op is rebased. */
export interface Rules {
  /** The op is with the server, so it must fare exactly as json0 says. */
  readonly isSent: boolean
  /** Hears of each pair in which one step undoes the work of the other, and what became of both. */
  onCollision?(mine: Component, theirs: Component, result: readonly [Op, Op]): void
}

const lengthOf = (text: string | undefined, row: unknown): number =>
  text?.length ?? Number(row !== undefined)

/** `step` at another path. Typing is spelt out, since a spread costs many times as much. */
const movedTo = (p: Segments, step: Component): Component =>
  step.si === undefined ? { ...step, p } : { p, si: step.si }

function shift(step: Component, by: Component): Component {
  const growth = lengthOf(by.si, by.li) - lengthOf(by.sd, by.ld)
  return movedTo(withIndex(step.p, step.p.length - 1, indexOf(step) + growth), step)
}

/** Whether `a` ends at or before the start of `b`, in the same text or list. */
const precedes = (a: Component, b: Component): boolean =>
  indexOf(a) + lengthOf(a.sd, a.ld) <= indexOf(b)

const isSplice = (step: Component): boolean =>
  isText(step) || (isRowStep(step) && step.lm === undefined)

/** `step` once `rows` has shifted the row it is in, if that is all there is between them. */
function inShiftedRow(step: Component, rows: Component): Component | undefined {
  if (!isRowStep(rows) || step.p.length < rows.p.length + Number(isRowStep(step))) return undefined
  const p = followPath(step.p, rows)
  return p && (p === step.p ? step : movedTo(p, step))
}

/**
 * Where both put the same thing at one path, or mine only started what theirs has made, mine can
 * give way, so that what each goes on to type there is merged.
 */
function giveWay(mine: Component, theirs: Component): [Op, Op] | undefined {
  const [own, other] = [addedBy(mine), addedBy(theirs)]
  if (own === undefined || other === undefined || isRowStep(mine) || isRowStep(theirs)) return
  if (!isSamePath(mine.p, theirs.p)) return
  if (isEqual(own, other)) return [[], []]
  const isSameKind =
    other !== null && typeof own === typeof other && Array.isArray(own) === Array.isArray(other)
  const isDate = isSameKind && Object.hasOwn(other as object, '$date')
  if (isStart(mine) && isSameKind && !isDate) return [[], diff(own, other, mine.p)]
}

function rebaseStep(mine: Component, theirs: Component, rules: Rules): [Op, Op] {
  if (mine.p.length === theirs.p.length && isSplice(mine) && isSplice(theirs)) {
    if (precedes(mine, theirs)) return [[mine], [shift(theirs, mine)]]
    if (precedes(theirs, mine)) return [[shift(mine, theirs)], [theirs]]
  }
  const shiftedMine = inShiftedRow(mine, theirs)
  if (shiftedMine) return [[shiftedMine], [theirs]]
  const shiftedTheirs = inShiftedRow(theirs, mine)
  if (shiftedTheirs) return [[mine], [shiftedTheirs]]

  const merged = rules.isSent ? undefined : giveWay(mine, theirs)
  if (merged) return merged
  const result = transformOps([mine], [theirs])
  rules.onCollision?.(mine, theirs, result)
  return result
}

/**
 * Takes two ops in their exact form, made on the same document, and returns each as it applies
 * after the other; `undefined` if they have nothing to do with each other.
 */
export function rebase(mine: Op, theirs: Op, rules: Rules): [mine: Op, theirs: Op] | undefined {
  if (mine.length === 1 && theirs.length === 1) {
    return areRelated(mine[0]!, theirs[0]!) ? rebaseStep(mine[0]!, theirs[0]!, rules) : undefined
  }
  return touches(mine, theirs) ? rebaseSteps(mine, theirs, rules) : undefined
}

function touches(mine: Op, theirs: Op): boolean {
  for (const a of mine) for (const b of theirs) if (areRelated(a, b)) return true
  return false
}

function rebaseSteps(mine: Op, theirs: Op, rules: Rules): [Op, Op] {
  const rebased: Component[] = []
  if (mine.length > 1) {
    for (const step of mine) {
      const result = rebase([step], theirs, rules)
      rebased.push(...(result?.[0] ?? [step]))
      theirs = result?.[1] ?? theirs
    }
    return [rebased, theirs]
  }
  for (const step of theirs) {
    const result = rebase(mine, [step], rules)
    mine = result?.[0] ?? mine
    rebased.push(...(result?.[1] ?? [step]))
  }
  return [mine, rebased]
}
