import { isEqual } from '@formweave/core'
import { clone, type Segments } from '@formweave/core/internal'
import type { Component, Json, Op } from '@formweave/ot'
import { isPassing, RoomError, toRoomError } from '../protocol.ts'
import type { Access, Committed, Message, Snapshot } from '../protocol.ts'
import { carryOver, seedStep } from '../replica/first-sight.ts'
import { START } from '../replica/outbox.ts'
import { Replica, UNSEEN } from '../replica/replica.ts'
import type { Journal } from '../storage/journal.ts'
import type { Visit } from './visit.ts'

/** What a follower tells its owner. */
export interface FollowerEvents {
  /** The replica was replaced by one that holds the server's document. */
  onFirstSight(): void
  /** The server's document changed. Comes before `onVisible`, and `op` is in its exact form. */
  onConfirmed(committed: Committed): void
  /** The replica moved on; `op` is what that did to the document as this user sees it. */
  onVisible(op: Op): void
  onAccess(access: Access): void
  onError(error: RoomError): void
}

const JSON0 = 'http://sharejs.org/types/JSONv0'
/** With nothing to rebase, a stored copy or a replica further behind than this takes the snapshot. */
const MAX_REPLAY = 5000

const deletedError = (): RoomError =>
  new RoomError('FW_DELETED', 'Formweave: the document was deleted')

/** Swallows a verdict, which is then the result, and lets every other failure through. */
function verdict(error: RoomError): RoomError {
  if (isPassing(error)) throw error
  return error
}

/** Keeps a replica up with the server's document, applying each op once and in order. */
export class Follower {
  replica: Replica
  journal: Journal | undefined
  /** False while ops are held back for {@link Follower.synchronize}. */
  isFollowing = false
  /** Whether it has ever caught up with the server. */
  hasSynchronized = false
  /** The latest version known to exist. */
  #horizon = 0
  #reported: number | undefined
  readonly #inbox = new Map<number, Message>()
  readonly #scope: Segments
  readonly #events: FollowerEvents

  constructor(replica: Replica, scope: Segments, events: FollowerEvents) {
    this.replica = replica
    this.#scope = scope
    this.#events = events
  }

  /** Whether an op is known to be missing. */
  get hasGap(): boolean {
    return this.#horizon > this.replica.version
  }

  /** Takes an op message. Throws if the document turns out to be deleted. */
  hear(message: Message): void {
    const { v } = message
    if (message.error || !Number.isSafeInteger(v) || (v as number) < this.replica.version) return
    this.#horizon = Math.max(this.#horizon, (v as number) + 1)
    // Without an op it only acknowledges what a ShareDB `Doc` sent over the same connection.
    const isAck = message.src && !('op' in message || message.create || message.del)
    if (!isAck) this.#inbox.set(v as number, message)
    if (this.isFollowing) this.#events.onVisible(this.#drain(Infinity))
  }

  /** Fetches the ops that have not come by themselves. */
  async catchUp(visit: Visit): Promise<void> {
    const horizon = this.#horizon
    await visit.request({ a: 'f', v: this.replica.version })
    if (this.replica.version < horizon) this.isFollowing = false
  }

  /**
   * Subscribes, and brings the replica to the server's snapshot: op by op if it can, since only ops
   * say what became of a row, and by a jump if ops are missing or do not lead there.
   */
  async synchronize(visit: Visit, src: string): Promise<void> {
    this.isFollowing = false
    this.#inbox.clear()
    this.#horizon = 0
    const { version } = this.replica
    // A Formweave server creates a missing document, which must not bring back a deleted one.
    const reply = await visit.request(version === UNSEEN ? { a: 's' } : { a: 's', create: false })
    const snapshot = reply.data as Snapshot
    if (reply.access) this.#events.onAccess(reply.access as Access)
    if (snapshot.type) throw new RoomError('FW_REFUSED', 'Formweave: the document is not json0')

    const visible: Component[][] = []
    if (version === UNSEEN) {
      this.#adopt(await this.#ensureDocument(visit, snapshot, src))
    } else {
      if (snapshot.data === undefined) throw deletedError()
      const lag = snapshot.v - version
      if (lag > 0 && (this.replica.hasWork || (this.hasSynchronized && lag <= MAX_REPLAY))) {
        await visit.request({ a: 'f', v: version }).catch(verdict)
      }
      visible.push(this.#drain(snapshot.v), this.#jump(snapshot.v, snapshot.data))
    }
    for (const v of this.#inbox.keys()) if (v < this.replica.version) this.#inbox.delete(v)
    this.isFollowing = this.hasSynchronized = true
    this.#events.onVisible([...visible.flat(), ...this.#drain(Infinity)])
  }

  /** Creates the document or the scope if it is missing. Whoever loses the race takes the winner's. */
  async #ensureDocument(visit: Visit, snapshot: Snapshot, src: string): Promise<Snapshot> {
    const { document } = this.replica
    for (;;) {
      const { v, data } = snapshot
      const seed = data !== undefined && seedStep(data, document, this.#scope)
      if (data !== undefined && !seed) return snapshot
      const action = seed
        ? { op: [seed], ...START }
        : { create: { type: JSON0, data: document }, src, seq: 0 }
      const outcome = await visit.request({ a: 'op', v, ...action }).catch(verdict)
      snapshot = (await visit.request({ a: 'f' })).data as Snapshot
      if (!(outcome instanceof RoomError)) continue
      if (snapshot.data === undefined) {
        const message = `Formweave: the document does not exist and could not be created: ${outcome.message}`
        throw new RoomError(outcome.code, message)
      }
      if (seed) return snapshot
    }
  }

  #adopt({ v, data }: Snapshot): void {
    const replica = new Replica(v, clone(data!))
    carryOver(this.replica, replica, this.#scope, { addsMissing: true })
    this.replica = replica
    this.journal?.checkpoint(replica)
    this.#events.onFirstSight()
  }

  /** Applies what the inbox has, up to version `limit` or an op that does not fit. */
  #drain(limit: number): Component[] {
    const { replica } = this
    const visible: Component[] = []
    for (let v = replica.version; v < limit && this.#inbox.has(v); v++) {
      const { src, seq, op = [], del, create } = this.#inbox.get(v)!
      if (del) throw deletedError()
      try {
        if (create) throw new Error('Formweave: the document was created anew')
        const committed = { v, src, seq, op } as Committed
        const advance = replica.receive(committed)
        this.#inbox.delete(v)
        this.journal?.note({ committed })
        this.#events.onConfirmed({ ...committed, op: advance.confirmed })
        for (const step of advance.visible) visible.push(step)
      } catch (error) {
        this.isFollowing = false
        // Reported later, since the form must first be given what has been applied.
        if (this.#reported !== v) {
          queueMicrotask(() => this.#events.onError(toRoomError('FW_BAD_OP', error)))
        }
        this.#reported = v
        break
      }
    }
    return visible
  }

  #jump(version: number, document: Json): Component[] {
    const { replica } = this
    if (replica.version === version && isEqual(replica.document, document)) return []
    const isRewritten = replica.version >= version
    const lost = replica.view()
    const rollback = this.#settleFlight(version)
    const { confirmed, visible } = replica.jump(version, document)
    if (isRewritten && visible.length) replica.losses.add({ path: [], lost, reason: 'rewritten' })
    this.journal?.checkpoint()
    this.#events.onConfirmed({ v: version - 1, op: confirmed })
    return [...rollback, ...visible]
  }

  /** Decides whether the flight is among the ops that a jump to `version` skips. */
  #settleFlight(version: number): Op {
    const { replica } = this
    const { flight } = replica.outbox
    if (!flight || flight.src === START.src) {
      replica.outbox.recall()
      return []
    }
    const skipped = [...this.#inbox.values()].filter(
      ({ v }) => (v as number) >= replica.version && (v as number) < version,
    )
    const echo = skipped.find(({ src, seq }) => src === flight.src && seq === flight.seq)
    if (echo && (echo.op as Op).length) replica.assumeLanded()
    else if (echo) replica.outbox.recall()
    else if (skipped.length < version - replica.version) {
      const message = 'The server cannot tell whether this edit arrived'
      return replica.rollBack({ reason: 'rewritten', message })
    }
    return []
  }
}
