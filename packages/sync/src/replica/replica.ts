import { isEqual } from '@formweave/core'
import { clone, isContainer, valueAt, type Segments } from '@formweave/core/internal'
import { applyOp, invertOp, type Component, type Json, type Op } from '@formweave/ot'
import { addedBy, diff, isStart, rebase, removedBy } from '@formweave/ot/internal'
import { replacement, reroot, type RebaseOptions } from '@formweave/ot/internal'
import { Emitter } from '../emitter.ts'
import type { Committed } from '../protocol.ts'
import { followPlace, Losses, placeOf, type Loss } from './losses.ts'
import { Outbox, START, type Flight } from './outbox.ts'

/** The version of a replica that has not seen the server's document, and holds the form's own values. */
export const UNSEEN = -1

/** One thing that happened to a replica, in a form that can be stored and replayed. */
export type LogEntry =
  { readonly edit: Op } | { readonly flight: Flight } | { readonly committed: Committed }

interface ReplicaEvents {
  /** It holds another document, which has to be read whole. */
  load: undefined
  /** The view changed by this op, which holds none of this user's own edits and may be empty. */
  view: Op
  /** As `view`, for an op that takes back refused edits. */
  rollback: Op
  /** The confirmed document changed by this op, in its exact form. Comes before `view`. */
  commit: Committed
  /** Anything in it changed; `undefined` if no entry describes how. */
  change: LogEntry | undefined
}

/** A step of this user's that overwrites a peer's: what it removed at first, and if they added to it. */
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

/** `scope` with its indices as numbers, which only a document can tell from keys. */
export function resolveScope(document: Json, scope: Segments): Segments {
  return scope.map((segment, i) =>
    Array.isArray(valueAt(document, scope.slice(0, i))) ? Number(segment) : `${segment}`,
  )
}

/** Puts `value` at `p` as typing or adding rows would, so that it merges if a peer does the same. */
function startAndFill(p: Segments, found: null | undefined, value: Json): Op {
  const empty = typeof value === 'string' ? '' : Array.isArray(value) ? [] : value
  return [replacement(p, found, empty), ...diff(empty, value, p)]
}

/**
 * One client's copy of a document, with no network or clock in it. `document` is the confirmed one,
 * and advances only by ops as the server committed them. The user sees the view: the document with
 * the outbox applied. Change a replica only by its methods, so that its listeners miss nothing.
 */
export class Replica extends Emitter<ReplicaEvents> {
  version: number
  document: Json
  outbox = new Outbox()
  losses = new Losses()
  /** What has happened to the view since the last `view` event. */
  readonly #viewSteps: Component[] = []

  constructor(version: number, document: Json) {
    super()
    this.version = version
    this.document = document
  }

  /** Whether it holds anything that the server does not. */
  get hasWork(): boolean {
    return this.outbox.edits.length > 0 || this.losses.list.length > 0
  }

  /** A copy of the document as this user sees it. */
  view(): Json {
    return applyOp(clone(this.document), this.outbox.steps()).document
  }

  /**
   * Emits `view` for all that `receive`, `jump` and `rollBack` have done, so that a run of them is one
   * commit in the form. Call it before yielding, or the user's next edit is made on an old view.
   */
  flushView(event: 'view' | 'rollback' = 'view'): void {
    this.emit(event, this.#viewSteps.splice(0))
  }

  /** This user made an edit. */
  edit(op: Op): void {
    this.outbox.add(op)
    this.losses.followOwn(op)
    this.emit('change', { edit: op })
  }

  /** Gives a replica that has not seen the document other values to start from, and `op` as its one edit. */
  restart(document: Json, op: Op): void {
    this.document = document
    this.outbox.edits = []
    if (op.length) this.outbox.add(op)
    this.emit('change', undefined)
  }

  startFlight(flight: Flight): Flight {
    this.emit('change', { flight })
    return this.outbox.startFlight(flight)
  }

  cancelFlight(): void {
    this.outbox.cancelFlight()
    this.emit('change', undefined)
  }

  addLosses(losses: readonly Omit<Loss, 'id'>[]): void {
    for (const loss of losses) this.losses.add(loss)
    if (losses.length) this.emit('change', undefined)
  }

  removeLoss(id: number): void {
    this.losses.remove(id)
    this.emit('change', undefined)
  }

  /** Takes the next op, whoever made it. Throws, and changes nothing, if it does not fit. */
  receive(committed: Committed): void {
    const { src, seq, op } = committed
    const { flight } = this.outbox
    const hasOurId = !!flight && flight.src === src && flight.seq === seq
    const sent = hasOurId ? this.outbox.steps(flight.count) : []
    const isAsSent = hasOurId && isEqual(op, sent)
    // Two other ops can have our id: a peer's start, and the empty op that we send to use up the id of
    // a refused flight. The server applies an id only once, so our edits must go again under a new one.
    const isOwn = isAsSent || (hasOurId && src !== START.src && op?.length > 0)

    const { document, op: exact } = applyOp(this.document, op)
    this.document = document
    this.version++
    if (isOwn) this.outbox.removeFlight()
    else if (hasOurId) this.outbox.cancelFlight()
    if (!isAsSent) this.#integrate(isOwn ? this.#amendment(sent, exact) : exact)
    this.emit('change', { committed })
    this.emit('commit', { ...committed, op: exact })
  }

  /** The server refused the flight. Its edits get another try in smaller groups, or are rolled back. */
  refuse(message: string): void {
    if (this.outbox.regroup()) this.emit('change', undefined)
    else this.rollBack({ reason: 'refused', message })
  }

  /** Takes the flight's edits out of the view, and keeps what they held as losses. */
  rollBack(cause: Pick<Loss, 'reason' | 'message'>): void {
    const view = this.view()
    const rollback = invertOp(this.outbox.removeFlight()).flatMap((step) =>
      this.#rebaseOutbox(step),
    )
    this.losses.addRolledBack(view, rollback, cause)
    for (const step of rollback) this.#viewSteps.push(step)
    this.emit('change', undefined)
  }

  /** Takes the flight as committed just as it was sent. A `jump` must follow, to correct that guess. */
  assumeCommitted(): void {
    this.document = applyOp(this.document, this.outbox.removeFlight()).document
  }

  /** Goes straight to a state of the document that lacks the flight. True if that changed the view. */
  jump(version: number, document: Json): boolean {
    const op = diff(this.document, document, [])
    const { length } = this.#viewSteps
    this.version = version
    this.document = clone(document)
    this.#integrate(op)
    this.emit('change', undefined)
    this.emit('commit', { v: version - 1, op })
    return this.#viewSteps.length > length
  }

  /**
   * Takes over the contents of `base`, a replica of the real document, and puts the edits and losses
   * made so far at `scope` on top. With `addsMissing`, a field or row that the user wrote in and `base`
   * lacks is added. Leave it off if the form's values came from this document: the row may have moved.
   */
  load(base: Replica, scope: Segments, { addsMissing }: { readonly addsMissing: boolean }): void {
    // Earlier calls of `flush` now wait for the edits of both, so those all count as the oldest.
    base.outbox.serial = this.outbox.serial
    for (const edit of base.outbox.edits) edit.serial = 0
    if (this.hasWork) this.#copyWorkTo(base, scope, addsMissing)
    this.version = base.version
    this.document = base.document
    this.outbox = base.outbox
    this.losses = base.losses
    this.emit('change', undefined)
    this.emit('load', undefined)
  }

  #copyWorkTo(base: Replica, scope: Segments, addsMissing: boolean): void {
    const view = base.view()
    const path = resolveScope(view, scope)
    const part = valueAt(view, path)
    if (!isContainer(part)) return

    // Only the scope is rebased, since this replica knows nothing of the rest of the document.
    const scoped = new Replica(0, valueAt(this.document, scope) as Json)
    scoped.outbox.edits = this.outbox.edits.map((edit) => ({
      ...edit,
      op: reroot(edit.op, scope.length),
    }))
    scoped.jump(0, part as Json)
    if (addsMissing) scoped.#addMissing()

    for (const edit of scoped.outbox.edits) {
      const op = reroot(edit.op, 0, path)
      base.outbox.edits.push({ ...edit, op, serial: 0 })
      base.losses.follow(op)
    }
    const moved = scoped.losses.list.map((loss) => ({ ...loss, path: [...path, ...loss.path] }))
    // Not by `addLosses`: a closing room may still be saving `base`, and must not save this work too.
    for (const loss of [...this.losses.list, ...moved]) base.losses.add(loss)
  }

  /** Turns each loss of a field or row that the document lacks into an edit that adds it. */
  #addMissing(): void {
    for (const { id } of this.losses.list) {
      // Read anew, since each edit can move the later losses.
      const { path, isRow, isGone, lost, reason } = this.losses.list.find((loss) => loss.id === id)!
      const found = isRow ? undefined : valueAt(this.view(), path)
      if (reason !== 'removed' || isGone || found != null) continue
      this.losses.remove(id)
      this.edit(isRow ? [{ p: path, li: lost }] : startAndFill(path, found, lost!))
    }
  }

  /** What the server did beyond `sent`, in committing it as `confirmed`: as a rule, nothing. */
  #amendment(sent: Op, confirmed: Op): Op {
    const detour = [...invertOp(confirmed), ...sent]
    if (!detour.length) return []
    const path = commonParent(detour)
    const actual = valueAt(this.document, path) as Json
    return diff(applyOp(clone(actual), reroot(detour, path.length)).document, actual, path)
  }

  /** Rebases the outbox onto a peer's op, recording what either side loses by it. */
  #integrate(op: Op): void {
    if (this.outbox.edits.length) op = op.flatMap((step) => this.#integrateStep(step))
    else this.losses.follow(op)
    for (const step of op) this.#viewSteps.push(step)
  }

  #integrateStep(step: Component): Op {
    // When one step removes what another edits, json0 applies the edit to the `od` or `ld` of the
    // removal. That field then holds the lost value.
    const overwrites = new Map<Component, Overwrite>()
    let hasRemovedMine = false
    const visible = this.#rebaseOutbox(step, (mine, theirs, [[mineAfter], [theirsAfter]]) => {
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
  #rebaseOutbox(step: Component, onCollision?: RebaseOptions['onCollision']): Op {
    const { edits, flight } = this.outbox
    const [sent, unsent] = [true, false].map((isSent) => ({ isSent, onCollision }))
    let theirs: Op = [step]
    let isAnyEmpty = false
    for (let i = 0; i < edits.length && theirs.length; i++) {
      const edit = edits[i]!
      const result = rebase(edit.op, theirs, flight && i < flight.count ? sent! : unsent!)
      if (!result) continue
      edit.op = result[0]
      theirs = result[1]
      isAnyEmpty ||= !edit.op.length
    }
    if (isAnyEmpty) this.outbox.dropEmpty()
    return theirs
  }
}
