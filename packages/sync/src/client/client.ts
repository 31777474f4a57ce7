import type { Cause } from '@formweave/core'
import type { Op } from '@formweave/ot'
import { Emitter } from '../emitter.ts'
import { backoffMs, isOutOfStep, isTransient, RoomError, toRoomError } from '../protocol.ts'
import { UnreachableError } from '../protocol.ts'
import type { Access, Message, Snapshot } from '../protocol.ts'
import { UNSEEN, type Replica } from '../replica/replica.ts'
import type { TransportListener } from '../transport/transport.ts'
import { Receiver } from './receiver.ts'
import { Sender, type BeforeSend } from './sender.ts'
import { Session, type Address } from './session.ts'

interface ClientEvents {
  /** `phase`, `access` or `trouble` changed. */
  state: undefined
  /** There has been nothing to send or fetch for a while. */
  idle: undefined
  /** Something failed, and the client carries on. */
  error: RoomError
  /** The client cannot go on, and stops. */
  end: RoomError
}

/** An op that was committed but never published is found by asking this often. */
const POLL_MS = 30_000
/** The errors that no retry can mend. */
const FINAL_CODES = ['FW_DENIED', 'FW_REFUSED', 'FW_LIMIT', 'FW_DELETED', 'FW_SHAPE']
/** A server that keeps putting a request off is reported after this many tries. */
const QUIET_FAILURES = 5
/** Opening a stored copy offline is nothing unusual, so the server gets about half a minute more. */
const QUIET_ATTEMPTS_WITH_COPY = 8

/**
 * Keeps one replica and the server in step, across any number of connections. It knows nothing of
 * forms, presence or storage: those listen to the replica.
 */
export class SyncClient extends Emitter<ClientEvents> implements TransportListener {
  phase: 'connecting' | 'live' | 'offline' = 'connecting'
  /** What the server last said this user may do. */
  access: Access = 'write'
  /** The last error, until the client is in step with the server again. */
  trouble: RoomError | undefined
  readonly address: Address
  readonly replica: Replica
  readonly #receiver: Receiver
  readonly #sender: Sender
  #detach: (() => void) | undefined
  #session: Session | undefined
  #unanswered = 0
  /** Set from `identify` until `start`. */
  #onIdentified: (() => void) | undefined

  constructor(address: Address, replica: Replica, beforeSend: BeforeSend) {
    super()
    this.address = address
    this.replica = replica
    this.#receiver = new Receiver(replica, (error) => this.#report(error))
    this.#sender = new Sender(replica, this.#receiver, beforeSend)
    // A later app finds the document migrated, and could not tell that this work is not.
    const markShape = (): void => replica.markShape(address.shape.versionOfWork(replica.document))
    replica.on('change', markShape)
    markShape()
  }

  /** The `src` of its ops on the present connection. */
  get src(): string | undefined {
    return this.#session?.src
  }

  get migrationRefusal(): RoomError | undefined {
    return this.#receiver.migrationRefusal
  }

  /**
   * Connects only to learn who the user is, and leaves the document alone until `start`. Resolves
   * when the server has greeted it, the first attempt has failed, or it is stopped.
   */
  identify(): Promise<void> {
    this.start()
    return new Promise((resolve) => (this.#onIdentified = resolve))
  }

  start(): void {
    const { transport, collection, id } = this.address
    const wasIdentifying = !!this.#onIdentified
    this.#onIdentified = undefined
    if (this.#detach && wasIdentifying) return transport.id ? this.onUp() : undefined
    if (this.#detach) return transport.retryNow()
    this.#detach = transport.attach(collection, id, this)
    this.#enter('connecting')
  }

  stop(): void {
    this.#endSession()
    this.#detach?.()
    this.#detach = undefined
    this.#enter('offline')
  }

  /** Adds an edit of this user's to the outbox, to be sent as soon as it can be. */
  submit(op: Op, cause?: Cause): void {
    this.replica.edit(op, cause)
    this.#session?.wake()
  }

  onUp(): void {
    const { userId } = this.address.transport
    this.replica.assignTo(userId)
    // A user whose session runs out while they work is not another user.
    const isKnown = this.#receiver.hasSynchronized ? !!userId : userId !== undefined
    if (isKnown && userId !== this.replica.userId) {
      return this.#end(new RoomError('FW_USER_CHANGED', 'Formweave: another user has signed in'))
    }
    if (this.#onIdentified) return this.#onIdentified()
    this.#endSession()
    this.#session = new Session(this.address)
    void this.#run(this.#session)
    this.#enter('connecting')
  }

  onDown(error?: RoomError): void {
    this.#endSession()
    // A token that is refused on a later connection is retried: the next one asked for may be good.
    if (error && !isTransient(error) && !this.#receiver.hasSynchronized) return this.#end(error)
    this.#enter('offline')
    const isToBeExpected =
      error instanceof UnreachableError &&
      this.replica.version !== UNSEEN &&
      ++this.#unanswered < QUIET_ATTEMPTS_WITH_COPY
    if (error && !isToBeExpected && error.message !== this.trouble?.message) this.#report(error)
  }

  onMessage(message: Message): void {
    if (!this.#session) return
    if (message.a === 'op') {
      try {
        this.#receiver.receive(message)
      } catch (error) {
        return this.#end(toRoomError('FW_BAD_OP', error))
      }
    } else if (message.a === 'fw.access') {
      this.#setAccess(message)
      // The migration that was refused may be allowed now.
      if (this.migrationRefusal) this.#receiver.isFollowing = false
      if (message.access === 'none') {
        this.#end(new RoomError('FW_DENIED', 'Formweave: access to the document was withdrawn'))
      }
    } else if (message.a === 'u') {
      // A ShareDB `Doc` on the same connection has unsubscribed, and us with it.
      this.#receiver.isFollowing = false
    }
    this.#session?.wake()
  }

  /** Does one task after another until the session ends, backing off after each failure. */
  async #run(session: Session): Promise<void> {
    for (let failures = 0; !session.isOver;) {
      try {
        const hasProgressed = await this.#doNextTask(session)
        if (hasProgressed) failures = 0
        if (hasProgressed || !this.replica.outbox.edits.length) this.#clearTrouble()
      } catch (cause) {
        if (session.isOver) return
        const error = toRoomError('FW_BAD_OP', cause)
        const isExpected = isTransient(error) || isOutOfStep(error)
        if (FINAL_CODES.includes(error.code) || !(isExpected || this.#receiver.hasSynchronized)) {
          return this.#end(error)
        }
        if (error.code !== 'FW_RETRY') this.#receiver.isFollowing = false
        if (!isExpected || failures === QUIET_FAILURES) this.#report(error)
        await session.until(() => false, backoffMs(failures++)).catch(() => {})
      }
    }
  }

  /** True if the task resets the backoff. Synchronizing does not, since it follows most failures. */
  async #doNextTask(session: Session): Promise<boolean> {
    const receiver = this.#receiver
    const hasEdits = (): boolean => this.replica.outbox.edits.length > 0
    const hasTask = (): boolean => hasEdits() || receiver.hasGap || !receiver.isFollowing

    if (!receiver.isFollowing) {
      const reply = await receiver.subscribe(session)
      if (reply.access) this.#setAccess(reply)
      await receiver.synchronize(session, reply.data as Snapshot)
      if (!session.isOver) this.#enter('live')
      return false
    }
    if (receiver.hasGap) {
      await receiver.catchUp(session)
    } else if (hasEdits()) {
      await this.#sender.send(session)
    } else if (!(await session.until(hasTask, POLL_MS))) {
      this.emit('idle', undefined)
      await receiver.catchUp(session)
    }
    return true
  }

  #report(error: RoomError): void {
    this.trouble = error
    this.emit('error', error)
  }

  #clearTrouble(): void {
    if (!this.trouble) return
    this.trouble = undefined
    this.emit('state', undefined)
  }

  #setAccess({ access }: Message): void {
    this.access = access as Access
    this.emit('state', undefined)
  }

  #enter(phase: SyncClient['phase']): void {
    if (phase === 'offline') this.#onIdentified?.()
    if (phase === this.phase) return
    this.phase = phase
    this.emit('state', undefined)
  }

  #endSession(): void {
    this.#session?.end()
    this.#session = undefined
    this.#receiver.isFollowing = false
  }

  #end(error: RoomError): void {
    this.emit('end', error)
    this.stop()
  }
}
