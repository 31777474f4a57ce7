import { isEqual } from '@formweave/core'
import { clone, isContainer, valueAt, type Segments } from '@formweave/core/internal'
import type { Component, Json, Op } from '@formweave/ot'
import { replacement } from '@formweave/ot/internal'
import { asRefusal, byteLength, ENVELOPE_BYTES, RoomError, toRoomError } from '../protocol.ts'
import type { Committed, Message, Snapshot } from '../protocol.ts'
import { START } from '../replica/outbox.ts'
import { Replica, resolveScope, UNSEEN } from '../replica/replica.ts'
import type { Transport } from '../transport/transport.ts'
import { alignFirstEdits, carryEdits, migrateDocument } from './migration.ts'
import type { Session } from './session.ts'

const JSON0 = 'http://sharejs.org/types/JSONv0'
/** A replica that has no work to rebase and is further behind than this takes the snapshot instead. */
const MAX_REPLAY = 5000

const deletedError = (): RoomError =>
  new RoomError('FW_DELETED', 'Formweave: the document was deleted')

/** Throws if the first values are too large to send: a server may hang up on them without a word. */
function checkSize(document: Json, { documentBytes, messageBytes }: Transport): void {
  const bytes = byteLength(document)
  const limit = Math.min(documentBytes, messageBytes - ENVELOPE_BYTES)
  if (bytes <= limit) return
  const problem = `the form's values take ${bytes} bytes, and the server at most ${limit}`
  throw new RoomError('FW_LIMIT', `Formweave: the document could not be created: ${problem}`)
}

/** The step that gives `document` the scope it lacks, from `own`. A missing row is never made up. */
function seedStep(document: Json, own: Json, scope: Segments): Component | undefined {
  const path = resolveScope(document, scope)
  const depth = path.findIndex((_, i) => !isContainer(valueAt(document, path.slice(0, i + 1))))
  const p = path.slice(0, depth + 1)
  const found = valueAt(document, p) as Json | undefined
  if (depth < 0 || (typeof p.at(-1) === 'number' && found === undefined)) return undefined
  return replacement(p, found, valueAt(own, p) as Json)
}

/** The half of a client that brings the server's ops to the replica, each once and in order. */
export class Receiver {
  /** Whether ops are applied as they come. If not, they wait for {@link Receiver.synchronize}. */
  isFollowing = false
  /** Whether it has ever caught up with the server. */
  hasSynchronized = false
  /** Why the server would not have the document migrated, if it would not. */
  migrationRefusal: RoomError | undefined
  readonly #replica: Replica
  readonly #onBadOp: (error: RoomError) => void
  /** The op messages that have come but are not applied yet, by version. */
  readonly #inbox = new Map<number, Message>()
  /** The latest version known to exist. */
  #latest = 0
  /** The version of the last op that did not fit, so that it is reported only once. */
  #badVersion: number | undefined

  constructor(replica: Replica, onBadOp: (error: RoomError) => void) {
    this.#replica = replica
    this.#onBadOp = onBadOp
  }

  /** Whether an op is known to be missing. */
  get hasGap(): boolean {
    return this.#latest > this.#replica.version
  }

  /** Takes an op message. Throws if the document turns out to be deleted. */
  receive(message: Message): void {
    const v = message.v as number
    if (message.error || !Number.isSafeInteger(v) || v < this.#replica.version) return
    this.#latest = Math.max(this.#latest, v + 1)
    // Without an op it only acknowledges what a ShareDB `Doc` sent over the same connection.
    const isAck = message.src && !('op' in message || message.create || message.del)
    if (!isAck) this.#inbox.set(v, message)
    if (!this.isFollowing) return
    this.#applyInbox()
    this.#replica.flushView()
  }

  /** Fetches the ops that have not come by themselves. */
  async catchUp(session: Session): Promise<void> {
    const latest = this.#latest
    await session.request({ a: 'f', v: this.#replica.version })
    if (this.#replica.version < latest) this.isFollowing = false
  }

  /** Starts afresh with a subscription. The reply has the snapshot to `synchronize` with. */
  subscribe(session: Session): Promise<Message> {
    this.isFollowing = false
    this.#inbox.clear()
    this.#latest = 0
    // A Formweave server creates a missing document, which must not bring back a deleted one.
    return session.request(
      this.#replica.version === UNSEEN ? { a: 's' } : { a: 's', create: false },
    )
  }

  /**
   * Brings the replica to the server's snapshot: op by op if it can, since only ops say what became
   * of a row, and by a jump if ops are missing or do not lead there.
   */
  async synchronize(session: Session, snapshot: Snapshot): Promise<void> {
    if (snapshot.type) throw new RoomError('FW_REFUSED', 'Formweave: the document is not json0')
    const replica = this.#replica
    const { scope, shape } = session.address
    if (replica.version === UNSEEN) snapshot = await this.#ensureDocument(session, snapshot)
    const [{ v: version, data }, refusal] = await migrateDocument(session, snapshot)
    this.migrationRefusal = refusal
    if (data === undefined) throw deletedError()

    if (replica.version === UNSEEN) {
      alignFirstEdits(replica, shape, data)
      replica.load(new Replica(version, clone(data)), scope, { addsMissing: true })
    } else {
      const lag = version - replica.version
      // Only the ops say whether a peer overwrote this user's last writes without having seen them.
      const isInvolved = this.hasSynchronized || replica.writes.list.some(({ isPeers }) => !isPeers)
      if (lag > 0 && (replica.hasWork || (isInvolved && lag <= MAX_REPLAY))) {
        await session.request({ a: 'f', v: replica.version }).catch(asRefusal)
      }
      const catchUp = (): void => {
        this.#applyInbox(version)
        this.#jump(version, data)
      }
      const isMigrated = !shape.isOlder(data) && !shape.outdatedError(data)
      if (isMigrated && shape.needsMigrate(replica.document)) {
        // Only as far as the migration, so that the edits cross the later ops as any edits do.
        carryEdits(replica, shape, this.#hasFlight(version), () => {
          this.#applyInbox(this.#migratedAt(version))
          if (shape.isOlder(replica.document) || replica.outbox.flight) catchUp()
        })
      }
      catchUp()
    }
    for (const v of this.#inbox.keys()) if (v < replica.version) this.#inbox.delete(v)
    this.isFollowing = this.hasSynchronized = true
    this.#applyInbox()
    replica.flushView()
  }

  /** Creates the document or the scope if it is missing. Whoever loses the race takes the winner's. */
  async #ensureDocument(session: Session, snapshot: Snapshot): Promise<Snapshot> {
    const { document } = this.#replica
    for (;;) {
      const { v, data } = snapshot
      const seed = data !== undefined && seedStep(data, document, session.address.scope)
      if (data !== undefined && !seed) return snapshot
      const action = seed
        ? { op: [seed], ...START }
        : { create: { type: JSON0, data: document }, src: session.src, seq: 0 }
      checkSize(document, session.address.transport)
      const outcome = await session.request({ a: 'op', v, ...action }).catch(asRefusal)
      snapshot = (await session.request({ a: 'f' })).data as Snapshot
      if (!(outcome instanceof RoomError)) continue
      if (snapshot.data === undefined) {
        const message = `Formweave: the document does not exist and could not be created: ${outcome.message}`
        throw new RoomError(outcome.code, message)
      }
      if (seed) return snapshot
    }
  }

  /** Applies what the inbox has, up to version `limit` or an op that does not fit. */
  #applyInbox(limit = Infinity): void {
    for (let v = this.#replica.version; v < limit && this.#inbox.has(v); v++) {
      const { src, seq, op = [], del, create } = this.#inbox.get(v)!
      if (del) throw deletedError()
      try {
        if (create) throw new Error('Formweave: the document was created anew')
        this.#replica.receive({ v, src, seq, op } as Committed)
        this.#inbox.delete(v)
      } catch (cause) {
        this.isFollowing = false
        // Reported later, since the form must first be given what has been applied.
        const error = toRoomError('FW_BAD_OP', cause)
        if (this.#badVersion !== v) queueMicrotask(() => this.#onBadOp(error))
        this.#badVersion = v
        return
      }
    }
  }

  /** The version after the last migration that has come, before `version`. */
  #migratedAt(version: number): number {
    const versions = [...this.#inbox].flatMap(([v, { src, seq }]) =>
      v < version && src === START.src && seq !== START.seq ? v + 1 : [],
    )
    return Math.max(0, ...versions)
  }

  /** Whether the op in flight is among those that have come, before `version`. */
  #hasFlight(version: number): boolean {
    const { flight } = this.#replica.outbox
    if (!flight || flight.src === START.src) return false
    return [...this.#inbox].some(
      ([v, { src, seq, op }]) =>
        v < version && src === flight.src && seq === flight.seq && (op as Op).length,
    )
  }

  /** Takes the snapshot, if the ops have not led to it. */
  #jump(version: number, document: Json): void {
    const replica = this.#replica
    if (replica.version === version && isEqual(replica.document, document)) return
    // Being past the server means that its history has changed, as when a backup is restored.
    const isRewritten = replica.version >= version
    const lost = replica.view()
    this.#settleFlight(version)
    const hasChanged = replica.jump(version, document)
    if (isRewritten && hasChanged) replica.addLosses([{ path: [], lost, reason: 'rewritten' }])
  }

  /** Decides whether the flight is among the ops that a jump to `version` skips. */
  #settleFlight(version: number): void {
    const replica = this.#replica
    const { flight } = replica.outbox
    if (!flight || flight.src === START.src) return replica.cancelFlight()
    const skipped = [...this.#inbox.values()].filter(
      ({ v }) => (v as number) >= replica.version && (v as number) < version,
    )
    const echo = skipped.find(({ src, seq }) => src === flight.src && seq === flight.seq)
    if (echo && (echo.op as Op).length) replica.assumeCommitted()
    else if (echo) replica.cancelFlight()
    else if (skipped.length < version - replica.version) {
      const message = 'The server cannot tell whether this edit arrived'
      // A commit of its own, apart from the peers' ops, so that the edit leaves the undo history.
      replica.flushView()
      replica.rollBack({ reason: 'rewritten', message })
      replica.flushView('rollback')
    }
  }
}
