import { isEqual, type Cause } from '@formweave/core'
import { clone, isContainer, valueAt, type Segments } from '@formweave/core/internal'
import { applyOp, invertOp, type Json, type Op } from '@formweave/ot'
import { diff, reroot, startAndFill } from '@formweave/ot/internal'
import { Emitter } from '../emitter.ts'
import type { Committed, UserId } from '../protocol.ts'
import { Intent, kindOf } from './intent.ts'
import { Losses, type Loss } from './losses.ts'
import { Merger } from './merger.ts'
import { Outbox, START, type EditNotes, type Flight } from './outbox.ts'
import { within, type MergeRules } from './rules.ts'
import { readStamp, type Stamp } from './stamp.ts'
import { followOp, placeOf } from './steps.ts'
import { View } from './view.ts'
import { Writes } from './writes.ts'

/** The version of a replica that has not seen the server's document, and holds the form's own values. */
export const UNSEEN = -1

/**
 * One thing that happened to a replica, in a form that can be stored and replayed. A replay has no
 * form to ask, so an entry describes only what a replica without rules does the same.
 */
export type LogEntry =
  | ({ readonly edit: Op } & EditNotes)
  | { readonly flight: Flight }
  | { readonly committed: Committed }

interface ReplicaEvents {
  /** It holds another document, which has to be read whole. */
  load: undefined
  /** The view changed by this op, which holds none of this user's own edits and may be empty. */
  view: Op
  /** As `view`, for an op that takes back refused edits. */
  rollback: Op
  /** The confirmed document changed by this op, in its exact form and without its stamp. Comes before `view`. */
  commit: Committed
  /** Anything in it changed; `undefined` if no entry describes how. */
  change: LogEntry | undefined
}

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
  writes = new Writes()
  /** Whose copy and edits these are. They must never be shown or sent as anyone else's. */
  userId: UserId
  readonly intent = new Intent()
  #rules: MergeRules | undefined
  #openMerger: Merger | undefined

  constructor(version: number, document: Json) {
    super()
    this.version = version
    this.document = document
  }

  /** What the form declares. Until it has them, it merges by json0 alone. */
  get rules(): MergeRules | undefined {
    return this.#rules
  }

  set rules(rules: MergeRules | undefined) {
    this.#rules = rules
    this.#openMerger = undefined
  }

  /** Made on first use, since it copies the document. Read it before changing that or the outbox. */
  get #merger(): Merger {
    return (this.#openMerger ??= new Merger(
      new View(this.view(), this.outbox, this.losses, this.#rules),
    ))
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
    const merger = this.#merger
    this.#log(() => merger.finish())
    this.emit(event, merger.view.steps.splice(0))
  }

  /** This user made an edit. */
  edit(op: Op, cause: Cause = 'edit'): void {
    const { view, corrections, twins } = this.#merger
    const { list } = this.losses
    const notes = this.intent.apply(op, cause, view, this.writes)
    twins.note(op, notes.kind === 'move')
    corrections.edit(op, this.outbox.add(op, notes))
    const { revision } = this.outbox
    this.outbox.dropReverted()
    this.losses.closeMoot(view.value)
    const isPlain = list === this.losses.list && revision === this.outbox.revision
    this.emit('change', isPlain ? { edit: op, ...notes } : undefined)
  }

  /** Does again what a stored entry describes. */
  replay(entry: LogEntry): void {
    if ('flight' in entry) return void this.startFlight(entry.flight)
    if ('committed' in entry) return this.receive(entry.committed)
    const { edit, ...notes } = entry
    this.#merger.view.edit(edit)
    this.outbox.add(edit, notes)
  }

  /** Names the user, unless the replica is someone's already. */
  assignTo(userId: UserId): void {
    if (this.userId || userId === undefined || userId === this.userId) return
    this.userId = userId
    this.emit('change', undefined)
  }

  /** The user has left the field that they were in. */
  blur(): void {
    this.intent.endEntry()
    this.losses.endRun()
  }

  /** Gives a replica that has not seen the document other values to start from, and `op` as its one edit. */
  restart(document: Json, op: Op): void {
    this.document = document
    this.outbox.edits = []
    this.#openMerger = undefined
    if (op.length) this.outbox.add(op, { kind: kindOf(op) })
    this.emit('change', undefined)
  }

  /** Forgets all but the first `count` edits. The form must then be loaded anew. */
  keepEdits(count: number): void {
    this.outbox.edits.splice(count)
    this.#openMerger = undefined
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

  /** Marks the edits and losses as entered under that version of the shape, unless they have a mark. */
  markShape(shape: number | undefined): void {
    const { outbox, losses } = this
    if (shape === undefined) return
    if ([...outbox.edits, ...losses.list].every((work) => work.shape !== undefined)) return
    for (const edit of outbox.edits) edit.shape ??= shape
    losses.list = losses.list.map((loss) => (loss.shape === undefined ? { ...loss, shape } : loss))
    this.emit('change', undefined)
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

    const merger = this.#merger
    const { document, op: exact } = applyOp(this.document, op)
    this.document = document
    const v = this.version++
    // Whoever starts a value has seen nothing there, so all that a start replaces was unseen.
    const isStart = src === START.src && seq === START.seq
    const stamp = isStart ? { ...readStamp(src), seen: 0 } : readStamp(src)
    const receive = (): void => {
      if (!isOwn) {
        if (hasOurId) this.outbox.cancelFlight()
        return this.#integrate(exact, v, stamp)
      }
      merger.corrections.confirm(this.outbox.edits.slice(0, flight!.count), this.version)
      const { uncarried } = this.writes.record(exact, v, stamp, false)
      merger.twins.commit(exact)
      this.outbox.removeFlight()
      for (const [step, lost] of this.#rules ? uncarried : []) {
        const later = [...exact.slice(exact.indexOf(step) + 1), ...this.outbox.steps()]
        this.losses.put({ ...followOp(placeOf(step), later), lost, reason: 'overwrote' })
      }
      if (!isAsSent)
        merger.receive({ op: this.#amendment(sent, exact), v, stamp: readStamp(undefined) })
    }
    this.#log(receive, { committed })
    this.emit('commit', { ...committed, src: stamp.author, op: exact })
  }

  /** The server refused the flight. Its edits get another try in smaller groups, or are rolled back. */
  refuse(message: string, shape?: number): void {
    this.#merger.corrections.clear()
    if (this.outbox.regroup()) this.emit('change', undefined)
    else this.rollBack({ reason: 'refused', message, shape })
  }

  /** Takes the flight's edits out of the view, and keeps what they held as losses. */
  rollBack(cause: Pick<Loss, 'reason' | 'message' | 'shape'>): void {
    this.#merger.rollBack(cause)
    this.emit('change', undefined)
  }

  /** Takes the flight as committed just as it was sent. A `jump` must follow, to correct that guess. */
  assumeCommitted(): void {
    this.#merger.corrections.clear()
    this.document = applyOp(this.document, this.outbox.removeFlight()).document
  }

  /** Goes straight to a state of the document that lacks the flight. True if that changed the view. */
  jump(version: number, document: Json): boolean {
    const op = diff(this.document, document, [], this.#rules)
    const merger = this.#merger
    const { length } = merger.view.steps
    const v = this.version
    // In a history that has been rewritten, the versions of earlier writes mean nothing.
    if (version <= v) this.writes.list = []
    this.version = version
    this.document = clone(document)
    this.#integrate(op, v, readStamp(undefined))
    merger.finish()
    this.emit('change', undefined)
    this.emit('commit', { v: version - 1, op })
    return merger.view.steps.length > length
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
    this.writes = base.writes
    this.#openMerger = undefined
    this.emit('change', undefined)
    this.emit('load', undefined)
  }

  #copyWorkTo(base: Replica, scope: Segments, addsMissing: boolean): void {
    const view = base.view()
    const path = resolveScope(view, scope)
    const part = valueAt(view, path)
    if (!isContainer(part)) {
      // The server has refused to add the scope, so the work has nowhere to go.
      const lost = clone(valueAt(this.view(), scope)) as Json
      const isMissing = addsMissing && path.every((key) => typeof key === 'string')
      if (isMissing) base.losses.add({ path, lost, reason: 'refused' })
      return
    }

    // Only the scope is rebased, since this replica knows nothing of the rest of the document.
    const scoped = new Replica(0, valueAt(this.document, scope) as Json)
    scoped.rules = this.#rules && within(this.#rules, scope)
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
      const loss = this.losses.list.find((other) => other.id === id)
      if (!loss) continue
      const { path, isRow, isGone, lost, reason } = loss
      const found = isRow ? undefined : valueAt(this.view(), path)
      if (reason !== 'removed' || isGone || found != null) continue
      // A row that has moved to another list must not be added a second time. Its loss is told.
      if (isRow && this.#hasMoved(path.slice(0, -1), lost)) continue
      this.losses.remove(id)
      const isWhole = (at: Segments): boolean => this.#rules?.mergeAt(at) === 'replace'
      // As an undo, since a peer may be bringing back the same row.
      const op = isRow ? [{ p: path, li: lost }] : startAndFill(path, found, lost!, isWhole)
      this.edit(op, 'undo')
    }
  }

  /** Whether a row with the key of `row`, which was in the list at `list`, is in another list. */
  #hasMoved(list: Segments, row: Json | undefined): boolean {
    const keyOf = this.#rules?.rowKeysAt(list)
    const key = keyOf?.(row)
    const holdsRow = (value: unknown): boolean =>
      isContainer(value) &&
      Object.values(value).some(
        (part) => (Array.isArray(value) && keyOf!(part) === key) || holdsRow(part),
      )
    return !!key && holdsRow(this.document)
  }

  /** What the server did beyond `sent`, in committing it as `confirmed`: as a rule, nothing. */
  #amendment(sent: Op, confirmed: Op): Op {
    const detour = [...invertOp(confirmed), ...sent]
    if (!detour.length) return []
    const path = commonParent(detour)
    const actual = valueAt(this.document, path) as Json
    const expected = applyOp(clone(actual), reroot(detour, path.length)).document
    return diff(expected, actual, path, this.#rules)
  }

  /** Takes a peer's op, which the document has already, into the view. */
  #integrate(op: Op, v: number, stamp: Stamp): void {
    const merger = this.#merger
    const { length } = merger.view.steps
    merger.receive({ op, v, stamp, ...this.writes.record(op, v, stamp, true) })
    this.intent.notePeers(merger.view, length, v)
  }

  /** Runs `work` and announces it: as `entry`, unless it did something that a replay would not. */
  #log(work: () => void, entry?: LogEntry): void {
    const { list } = this.losses
    const { revision } = this.outbox
    work()
    if (list !== this.losses.list || revision !== this.outbox.revision)
      this.emit('change', undefined)
    else if (entry) this.emit('change', entry)
  }
}
