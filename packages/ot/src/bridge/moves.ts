// A `set` or `reset` of several lists logs its changes list by list. A row that it puts in another
// list then leaves in one place of the op and arrives in another, where peers cannot know it for a move.
import { isEqual } from '@formweave/core'
import { isSamePath } from '@formweave/core/internal'
import { fieldOf } from '../json0/fields.ts'
import { invertOp, isRowStep, type Component, type Op } from '../json0/op.ts'
import { rebase } from '../json0/rebase.ts'

/** The steps that do what `step` and then `later` do, with `step` last. None if they depend on it. */
function postpone(step: Component, later: Op): Op | undefined {
  const undo = invertOp([step])
  const [steps, rest] = rebase(later, undo, { isSent: true }) ?? [later, undo]
  return steps.length === later.length && rest.length === 1
    ? [...steps, ...invertOp(rest)]
    : undefined
}

/**
 * An op that does what `op` does, in which each removal of a row is right before its insertion in
 * another list. Only equal rows with a key are taken for one: `keyOf` gives that of a step's row.
 */
export function pairMoves(op: Op, keyOf: (step: Component) => string): Op {
  const rowSteps = op.filter(isRowStep)
  if (!rowSteps.some(({ ld }) => ld) || !rowSteps.some(({ li }) => li)) return op
  const steps = [...op]
  const left = new Set(rowSteps.filter(({ ld }) => ld).map(keyOf))
  for (const insertion of rowSteps) {
    const key = insertion.li && keyOf(insertion)
    if (!key || !left.has(key)) continue
    const find = (half: 'ld' | 'li'): number =>
      steps.findIndex((step) => isRowStep(step) && isEqual(step[half], insertion.li))
    const [from, to] = [find('ld'), find('li')]
    if (from < 0 || to === from + 1) continue
    if (isSamePath(fieldOf(steps[from]!), fieldOf(steps[to]!))) continue
    const [start, end] = from < to ? [from, to] : [to, from + 1]
    const paired = postpone(steps[start]!, steps.slice(start + 1, end))
    paired?.forEach((step, i) => (steps[start + i] = step))
  }
  return steps
}
