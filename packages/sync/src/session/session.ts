import type { Segments } from '@formweave/core/internal'
import type { Op } from '@formweave/ot'
import type { Link, LinkListener } from '../link/link.ts'
import { backoffMs, isOutOfStep, isPassing, RoomError, toRoomError } from '../protocol.ts'
import type { Access, Message } from '../protocol.ts'
import type { Replica } from '../replica/replica.ts'
import { Follower, type FollowerEvents } from './follower.ts'
import { Sender } from './sender.ts'
import { Visit } from './visit.ts'

/** A part of a document on a server. */
export interface Address {
  readonly link: Link
  readonly collection: string
  readonly id: string
  readonly scope: Segments
}

/** What a session tells its owner. */
export interface SessionEvents extends FollowerEvents {
  /** `phase` changed. */
  onPhase(): void
  /** Nothing has been sent for a while. */
  onIdle(): void
  /** A message that is no op. */
  onMessage(message: Message): void
  /** The session cannot go on, and has stopped. */
  onEnd(error: RoomError): void
}

/** An op that was committed but never published is found by asking this often. */
const POLL_MS = 30_000
const FINAL_CODES = ['FW_DENIED', 'FW_REFUSED', 'FW_LIMIT', 'FW_DELETED']

/** Keeps one replica and the server in step, across any number of connections. */
export class Session implements LinkListener {
  phase: 'connecting' | 'live' | 'offline' = 'connecting'
  /**
   * The name its ops go under on this connection. It is not the connection's own, so the server
   * sends them back like anyone's, and the replica never has to guess what was committed.
   */
  src = ''
  readonly follower: Follower
  readonly #sender: Sender
  readonly #address: Address
  readonly #events: SessionEvents
  #detach: (() => void) | undefined
  #visit: Visit | undefined

  constructor(address: Address, replica: Replica, events: SessionEvents) {
    this.#address = address
    this.#events = events
    this.follower = new Follower(replica, address.scope, events)
    this.#sender = new Sender(this.follower, (visible) => events.onVisible(visible))
  }

  get replica(): Replica {
    return this.follower.replica
  }

  start(): void {
    const { link, collection, id } = this.#address
    if (this.#detach) return link.hurry()
    this.#detach = link.attach(collection, id, this)
    this.#enter('connecting')
  }

  stop(): void {
    this.#endVisit()
    this.#detach?.()
    this.#detach = undefined
    this.#enter('offline')
  }

  /** This user made an edit. */
  edit(op: Op): void {
    this.replica.edit(op)
    this.follower.journal?.note({ edit: op })
    this.#visit?.wake()
  }

  onUp(): void {
    const { link, collection, id } = this.#address
    this.#endVisit()
    this.src = `${link.id}.${link.nextName()}`
    this.#visit = new Visit(link, collection, id)
    void this.#run(this.#visit)
    this.#enter('connecting')
  }

  onDown(error?: RoomError): void {
    this.#endVisit()
    // Later on, a refused token is retried: the next one asked for may be good.
    if (error && !isPassing(error) && !this.follower.hasSynchronized) return this.#end(error)
    this.#enter('offline')
    if (error) this.#events.onError(error)
  }

  onMessage(message: Message): void {
    if (!this.#visit) return
    if (message.a === 'op') {
      try {
        this.follower.hear(message)
      } catch (error) {
        return this.#end(toRoomError('FW_BAD_OP', error))
      }
    } else if (message.a === 'fw.access') {
      this.#events.onAccess(message.access as Access)
      if (message.access === 'none') {
        this.#end(new RoomError('FW_DENIED', 'Formweave: access to the document was withdrawn'))
      }
    } else if (message.a === 'u') {
      // A ShareDB `Doc` on the same connection has unsubscribed, and us with it.
      this.follower.isFollowing = false
    } else {
      this.#events.onMessage(message)
    }
    this.#visit?.wake()
  }

  async #run(visit: Visit): Promise<void> {
    for (let failures = 0; !visit.isOver;) {
      try {
        if (await this.#step(visit)) failures = 0
      } catch (cause) {
        if (visit.isOver) return
        const error = toRoomError('FW_BAD_OP', cause)
        const isExpected = isPassing(error) || isOutOfStep(error)
        if (FINAL_CODES.includes(error.code) || !(isExpected || this.follower.hasSynchronized)) {
          return this.#end(error)
        }
        if (error.code !== 'FW_RETRY') this.follower.isFollowing = false
        if (!isExpected) this.#events.onError(error)
        await visit.until(() => false, backoffMs(failures++)).catch(() => {})
      }
    }
  }

  /** Does the next thing there is to do. True if that shows the server to be in working order. */
  async #step(visit: Visit): Promise<boolean> {
    const { follower } = this
    const hasEdits = (): boolean => this.replica.outbox.edits.length > 0
    const hasTask = (): boolean => hasEdits() || follower.hasGap || !follower.isFollowing

    if (!follower.isFollowing) {
      await follower.synchronize(visit, this.src)
      if (visit.isOver) return false
      this.#enter('live')
      return false
    }
    if (follower.hasGap) {
      await follower.catchUp(visit)
    } else if (hasEdits()) {
      await this.#sender.deliver(visit, this.src, this.#address.link.messageBytes)
    } else if (!(await visit.until(hasTask, POLL_MS))) {
      this.#events.onIdle()
      await follower.catchUp(visit)
    }
    return true
  }

  #enter(phase: Session['phase']): void {
    if (phase === this.phase) return
    this.phase = phase
    this.#events.onPhase()
  }

  #endVisit(): void {
    this.#visit?.end()
    this.#visit = undefined
    this.follower.isFollowing = false
  }

  #end(error: RoomError): void {
    this.#events.onEnd(error)
    this.stop()
  }
}
