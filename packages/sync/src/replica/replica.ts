import { isEqual } from '@formweave/core'
import { clone, valueAt, type Segments } from '@formweave/core/internal'
import { applyOp, invertOp, type Component, type Json, type Op } from '@formweave/ot'
import {
  addedBy,
  diff,
  isStart,
  rebase,
  removedBy,
  reroot,
  type RebaseOptions,
} from '@formweave/ot/internal'
import type { Committed } from '../protocol.ts'
import { followPlace, Losses, placeOf, type Loss } from './losses.ts'
import { Outbox, START } from './outbox.ts'

/** The version of a replica whose document is only the form's guess, the server's being unknown. */
export const UNSEEN = -1

/** What a step forward did: to the server's document, and to the document as this user sees it. */
export interface Advance {
  readonly confirmed: Op
  readonly visible: Op
}

/** What a step of this user's removed `before` a peer changed it, and whether they added to it. */
interface Overwrite {
  readonly before: Json | undefined
  readonly isNew: boolean
}

/** Whether the step adds something that a person entered. */
const hasContent = (step: Component): boolean =>
  step.si !== undefined || (addedBy(step) !== undefined && !isStart(step))

/** The deepest container or text that holds every step. */
function commonParent(op: Op): Segments {
  return op.reduce<Segments>((parent, { p }) => {
    const depth = parent.findIndex((segment, i) => i >= p.length - 1 || segment !== p[i])
    return depth < 0 ? parent : parent.slice(0, depth)
  }, op[0]!.p)
}

/**
 * One client's copy of a document, with no network or clock in it. `document` advances only by ops
 * as the server committed them; the user sees it with the outbox applied.
 */
export class Replica {
  version: number
  document: Json
  readonly outbox = new Outbox()
  readonly losses = new Losses()

  constructor(version: number, document: Json) {
    this.version = version
    this.document = document
  }

  /** Whether it holds anything that the server does not. */
  get hasWork(): boolean {
    return this.outbox.edits.length > 0 || this.losses.list.length > 0
  }

  withoutWork(): Replica {
    return new Replica(this.version, this.document)
  }

  /** A copy of the document as this user sees it. */
  view(): Json {
    return applyOp(clone(this.document), this.outbox.steps()).document
  }

  /** This user made an edit. */
  edit(op: Op): void {
    this.outbox.add(op)
    this.losses.followOwn(op)
  }

  /** Takes the next op, whoever made it. Throws, and changes nothing, if it does not fit. */
  receive({ src, seq, op }: Committed): Advance {
    const { flight } = this.outbox
    const isNamesake = !!flight && flight.src === src && flight.seq === seq
    const sent = isNamesake ? this.outbox.steps(flight.count) : []
    const isAsSent = isNamesake && isEqual(op, sent)
    // A peer's start, or the empty op that fences off a refused flight, has used up its name.
    const isOwn = isAsSent || (isNamesake && src !== START.src && op?.length > 0)

    const { document, op: confirmed } = applyOp(this.document, op)
    this.document = document
    this.version++
    if (!isOwn) {
      if (isNamesake) this.outbox.recall()
      return { confirmed, visible: this.#integrate(confirmed) }
    }
    this.outbox.land()
    return { confirmed, visible: isAsSent ? [] : this.#integrate(this.#amend(sent, confirmed)) }
  }

  /** What the server did beyond `sent`, in committing it as `confirmed`: as a rule, nothing. */
  #amend(sent: Op, confirmed: Op): Op {
    const detour = [...invertOp(confirmed), ...sent]
    if (!detour.length) return []
    const path = commonParent(detour)
    const actual = valueAt(this.document, path) as Json
    return diff(applyOp(clone(actual), reroot(detour, path.length)).document, actual, path)
  }

  /** Takes the flight's edits back, into losses. Returns what that does to the view. */
  rollBack(cause: Pick<Loss, 'reason' | 'message'>): Op {
    const view = this.view()
    const rollback = invertOp(this.outbox.land()).flatMap((step) => this.#pass(step))
    this.losses.addRolledBack(view, rollback, cause)
    return rollback
  }

  /** Takes the flight as committed just as it was sent, ahead of a jump that will correct that. */
  assumeLanded(): void {
    this.document = applyOp(this.document, this.outbox.land()).document
  }

  /** Goes straight to another state of the document, one that does not contain the flight. */
  jump(version: number, document: Json): Advance {
    const confirmed = diff(this.document, document, [])
    this.version = version
    this.document = clone(document)
    return { confirmed, visible: this.#integrate(confirmed) }
  }

  /** Rebases the outbox onto a peer's op, recording what either side loses by it. */
  #integrate(op: Op): Op {
    if (this.outbox.edits.length) return op.flatMap((step) => this.#integrateStep(step))
    this.losses.follow(op)
    return op
  }

  #integrateStep(step: Component): Op {
    // json0 folds what a removal overrides into its `od` or `ld`, which so become the lost value.
    const overwrites = new Map<Component, Overwrite>()
    let hasRemovedMine = false
    const visible = this.#pass(step, (mine, theirs, [[mineAfter], [theirsAfter]]) => {
      if (!mineAfter) {
        hasRemovedMine ||= hasContent(mine)
      } else if (!theirsAfter && removedBy(mineAfter) !== undefined) {
        const { before, isNew } = overwrites.get(mine) ?? { before: removedBy(mine), isNew: false }
        overwrites.delete(mine)
        overwrites.set(mineAfter, { before, isNew: isNew || hasContent(theirs) })
      }
    })
    this.losses.follow(visible)

    const lost = visible[0] && removedBy(visible[0])
    if (hasRemovedMine && lost !== undefined && !isEqual(lost, removedBy(step))) {
      this.losses.add({ ...placeOf(visible[0]!), lost, reason: 'removed' })
    }
    for (const [mine, overwrite] of overwrites) this.#addOverwritten(mine, overwrite)
    return visible
  }

  #addOverwritten(mine: Component, { before, isNew }: Overwrite): void {
    const lost = removedBy(mine)!
    const steps = this.outbox.steps()
    const place = steps.slice(steps.indexOf(mine) + 1).reduce(followPlace, placeOf(mine))
    const isAgreed = isEqual(lost, addedBy(mine)) || isEqual(lost, before)
    this.losses.addOverwritten(place, before, lost, isNew && !isAgreed)
  }

  /** Carries one step across the outbox, rebasing each edit, and returns it as it applies after. */
  #pass(step: Component, onCollision?: RebaseOptions['onCollision']): Op {
    const { edits, flight } = this.outbox
    const [sent, unsent] = [true, false].map((isSent) => ({ isSent, onCollision }))
    let theirs: Op = [step]
    let isAnyVoid = false
    for (let i = 0; i < edits.length && theirs.length; i++) {
      const edit = edits[i]!
      const result = rebase(edit.op, theirs, flight && i < flight.count ? sent! : unsent!)
      if (!result) continue
      edit.op = result[0]
      theirs = result[1]
      isAnyVoid ||= !edit.op.length
    }
    if (isAnyVoid) this.outbox.sweep()
    return theirs
  }
}
