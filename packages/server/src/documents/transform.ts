import { startsWith } from '@formweave/core/internal'
import type { Component, Op } from '@formweave/ot'
import { fieldOf } from '@formweave/ot/internal'
import { isMigration } from '../checks/shape.ts'
import type { VersionedOp } from '../protocol.ts'
import { badOp, Refusal } from '../refusal.ts'
import { json0, transformWhole } from '../sharedb.ts'
import { pacer, turnForLongJob } from '../time.ts'

/**
 * Work is counted in units: one is the transform of one small component against another. json0 copies
 * both, so each time this much JSON counts as one more.
 */
const BYTES_PER_UNIT = 500

/** Up to this much work, about a millisecond, does not queue behind long jobs. */
const SHORT_JOB = 200

/** The most work between two pauses: some tens of milliseconds. */
const MAX_STEP = 5_000

/**
 * Transforms `op`, in place, over the ops that its author had not seen.
 *
 * json0 takes time in proportion to the product of both sides, so this goes one missed component at
 * a time, which gives the same result, and pauses for other documents. Past `budget` the client is
 * told to catch up, and so to do the work itself.
 */
export async function transformOver(
  op: VersionedOp,
  missed: VersionedOp[],
  budget: number,
): Promise<void> {
  const components = missed.flatMap((other) => other.op ?? [])
  const bytes = components.length && JSON.stringify(op.op ?? []).length
  const workAgainst = (component: Component): number => {
    const count = op.op?.length ?? 0
    return count + (bytes + count * JSON.stringify(component).length) / BYTES_PER_UNIT
  }
  let expected = 0
  for (const component of components) {
    if ((expected += workAgainst(component)) > budget) throw tooFarBehind()
  }

  let pause: ReturnType<typeof pacer> | undefined
  let spent = 0
  for (const other of missed) {
    if (!op.op || !other.op) {
      transformWhole(op, other)
      continue
    }
    for (const component of other.op) {
      // A deletion can split as it goes, so the work may turn out more than expected.
      const work = workAgainst(component)
      spent += work
      if (work > MAX_STEP || spent > budget) throw tooFarBehind()
      if (spent > SHORT_JOB) {
        if (!pause) await turnForLongJob()
        await (pause ??= pacer())()
      }
      op.op = transform(op.op, component)
    }
    op.v++
  }
}

function transform(op: Op, other: Component): Op {
  try {
    return json0.transform(op, [other], 'left')
  } catch {
    throw badOp('The op does not match the version it was made for', fieldOf(other))
  }
}

/**
 * Sends back an op that missed a migration of what it edits: it would land in the old shape. Its
 * author catches up, and then knows whether it may still write.
 */
export function checkUnmigrated(op: Op, missed: VersionedOp[]): void {
  if (isMigration(op)) return
  for (const other of missed) {
    const scope = isMigration(other.op) && other.op!.at(-1)!.p.slice(0, -1)
    if (scope && op.some(({ p }) => startsWith(p, scope))) throw tooFarBehind()
  }
}

/**
 * Refuses an op that came as `text0` if it missed an edit of the same text. Its author gets that edit
 * as `si` or `sd`, cannot transform it, and would otherwise never learn that their copy is wrong.
 */
export function checkUncontested(op: Op, missed: VersionedOp[]): void {
  const fields = new Map(op.map(fieldOf).map((field) => [JSON.stringify(field), field]))
  for (const component of missed.flatMap((other) => other.op ?? [])) {
    const field = fields.get(JSON.stringify(fieldOf(component)))
    if (field) throw badOp('Text that others are editing takes si and sd, not text0,', field)
  }
}

export function tooFarBehind(): Refusal {
  return new Refusal('FW_BEHIND', 'The op is too far behind; catch up and send it again')
}
