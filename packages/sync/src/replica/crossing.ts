// What happens when one step of a peer's meets the outbox. Edits in flight fare exactly as json0
// says, since the server does the same to them. Unsent ones may merge in a better way.
import { clone, isSamePath, startsWith } from '@formweave/core/internal'
import { applyOp, type Component, type Json, type Op } from '@formweave/ot'
import { addedBy, isRowStep, rebase, removedBy, reroot } from '@formweave/ot/internal'
import type { RebaseOptions } from '@formweave/ot/internal'
import type { Edit, Outbox } from './outbox.ts'
import { hasContent, isBetweenLists, isClearing, isInside, isMove } from './steps.ts'

/** A step of this user's that removes or replaces something. */
export interface Removal {
  readonly edit: Edit
  /** If the step is the first half of a move, the row that the second half inserts. */
  readonly moved: Json | undefined
}

/** One that has swallowed the peer's step. json0 applies that to its `od` or `ld`. */
export interface Overwrite extends Removal {
  /** What it removed before. */
  readonly before: Json | undefined
  /** The peer's steps, relative to that value. */
  readonly theirs: Component[]
}

export interface Crossing {
  /** What the view must take first, for emptyings that were withdrawn to make room for the step. */
  readonly reopened: Component[]
  /** The step as it applies to the view. If it removes a value, that has this user's edits in it. */
  visible: Op
  /** This user's steps inside the value that it removes, relative to that value. */
  readonly dropped: Component[]
  /** It has cost this user something that they had entered. */
  hasRemovedMine: boolean
  /** It may have left edits empty. They stay in the outbox for now, as the fields below name them. */
  mayBeEmpty: boolean
  /** This user had taken out the very row that it removes. */
  rival?: Removal
  /** By the step as it now stands in the outbox. */
  readonly overwrites: Map<Component, Overwrite>
  /** An unsent step that wrote the same value, and was dropped for it. */
  agreed?: { readonly edit: Edit; readonly step: Component }
}

/** Rebases an unsent edit, letting steps inside a row that it moves go along with the row. */
function crossMoves(outbox: Outbox, edit: Edit, theirs: Op, options: RebaseOptions): Op {
  const op: Component[] = []
  for (let i = 0; i < edit.op.length; i++) {
    const step = edit.op[i]!
    if (theirs[0] && isInside(theirs[0], step.p) && isMove(step, edit.op[i + 1])) {
      const { p } = edit.op[++i]!
      const row = applyOp(clone(step.ld!), reroot(theirs, step.p.length)).document
      op.push({ p: step.p, ld: row }, { p, li: row })
      theirs = reroot(theirs, step.p.length, p)
      outbox.revision++
    } else {
      const result = rebase([step], theirs, options)
      op.push(...(result?.[0] ?? [step]))
      theirs = result?.[1] ?? theirs
    }
  }
  edit.op = op
  return theirs
}

/** Withdraws the steps of an unsent edit that empty a field in which `theirs` enters something. */
function reopen(outbox: Outbox, edit: Edit, theirs: Op): Op {
  let emptying: Component | undefined
  rebase(edit.op, theirs, {
    isSent: false,
    onCollision(mine, other) {
      const isEntry = other.si !== undefined || addedBy(other) != null
      if (isEntry && isClearing(mine) && startsWith(other.p, mine.p)) emptying = mine
    },
  })
  const reopened: Component[] = []
  // Last first, since an object is emptied after the field in it.
  for (let i = edit.op.length; emptying && i--;) {
    const step = edit.op[i]!
    if (isClearing(step) && startsWith(emptying.p, step.p))
      reopened.push(...outbox.withdraw(edit, i))
  }
  return reopened
}

/**
 * Carries one step across the outbox, rebasing each edit, and says what met what. With `heedsKinds`,
 * unsent moves and emptyings make way for it.
 */
export function cross(outbox: Outbox, step: Component, heedsKinds: boolean): Crossing {
  const { edits, flight } = outbox
  const overwrites = new Map<Component, Overwrite>()
  const crossing: Crossing = {
    reopened: [],
    visible: [step],
    dropped: [],
    hasRemovedMine: false,
    mayBeEmpty: false,
    overwrites,
  }
  /** The index of the edit that is being rebased. */
  let i = 0

  function removalBy(mine: Component): Removal {
    const edit = edits[i]!
    const next = edit.op[edit.op.indexOf(mine) + 1]
    return {
      edit,
      moved: edit.kind === 'move' && isBetweenLists(mine, next) ? next!.li : undefined,
    }
  }

  const onCollision: RebaseOptions['onCollision'] = (
    mine,
    theirs,
    [[mineAfter], [theirsAfter]],
  ) => {
    if (!mineAfter) {
      crossing.hasRemovedMine ||= hasContent(mine)
      if (isInside(mine, theirs.p)) crossing.dropped.push(...reroot([mine], theirs.p.length))
      else if (isRowStep(mine) && mine.ld !== undefined && isSamePath(mine.p, theirs.p)) {
        crossing.rival = removalBy(mine)
      }
    } else if (!theirsAfter && removedBy(mineAfter) !== undefined) {
      const overwrite = overwrites.get(mine) ?? {
        ...removalBy(mine),
        before: removedBy(mine),
        theirs: [],
      }
      // Where the peer put the row among its neighbours no longer matters.
      const isReordering = theirs.lm !== undefined && !isInside(theirs, mine.p)
      if (!isReordering) overwrite.theirs.push(...reroot([theirs], mine.p.length))
      overwrites.delete(mine)
      overwrites.set(mineAfter, overwrite)
    }
  }
  const onAgreement = (mine: Component): void =>
    void (crossing.agreed = { edit: edits[i]!, step: mine })
  const [sent, unsent] = [true, false].map((isSent) => ({ isSent, onCollision, onAgreement }))

  let theirs = crossing.visible
  let mayBeEmpty = false
  for (; i < edits.length && theirs.length; i++) {
    const edit = edits[i]!
    const isSent = !!flight && i < flight.count
    const kind = heedsKinds && !isSent ? edit.kind : undefined
    mayBeEmpty ||= kind === 'empty' || kind === 'move'
    if (kind === 'empty') crossing.reopened.push(...reopen(outbox, edit, theirs))
    if (kind === 'move') {
      theirs = crossMoves(outbox, edit, theirs, unsent!)
      continue
    }
    const result = rebase(edit.op, theirs, isSent ? sent! : unsent!)
    if (!result) continue
    edit.op = result[0]
    theirs = result[1]
    mayBeEmpty ||= !edit.op.length
  }
  crossing.visible = theirs
  crossing.mayBeEmpty = mayBeEmpty
  return crossing
}
