import type { Form } from '@formweave/core'
import { createBridge, type Bridge, type Op } from '@formweave/ot'
import { linkFor } from '../link/connection.ts'
import { Presence } from '../presence/presence.ts'
import { defer } from '../promises.ts'
import { channelOf, RoomError, toRoomError } from '../protocol.ts'
import { carryOver } from '../replica/first-sight.ts'
import { UNSEEN, type Replica } from '../replica/replica.ts'
import type { RoomOptions, RoomStatus } from '../room-types.ts'
import { Session, type Address } from '../session/session.ts'
import { Keeper } from '../storage/keeper.ts'
import { Permit } from './access.ts'
import { Conflicts } from './conflicts.ts'
import { Flushes } from './flushes.ts'
import { firstReplica, part, relieve, type Seat } from './rejoin.ts'
import { Reporter } from './reporter.ts'

/** How long `ready` waits for a silent server when there is a stored copy to show. */
const PATIENCE_MS = 3000
/** How long a room that has been left goes on sending. */
const LINGER_MS = 3000

/** The life of a room, from joining to closing. It ties a form to a session and all around them. */
export class Membership {
  readonly reporter = new Reporter()
  readonly ready = defer()
  readonly address: Address
  readonly bridge: Bridge
  readonly presence: Presence
  readonly permit: Permit
  readonly #seat: Seat
  readonly #session: Session
  readonly #conflicts: Conflicts
  readonly #keeper: Keeper | undefined
  readonly #flushes = new Flushes()
  readonly #opened: Promise<void>
  readonly #drained = defer()
  readonly #stopListening: (() => void)[]
  /** Opening the storage, waiting for the server, or showing the document. */
  #stage: 'opening' | 'loading' | 'ready' = 'opening'
  #closed: { readonly error: RoomError; readonly done: Promise<void> } | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #hasResumed = false
  #wantsConnection = true

  constructor(form: Form, options: RoomOptions) {
    const { collection, id, local, user, storage } = options
    const link = linkFor(options)
    const onChange = (): void => this.#publish()
    const onError = (error: RoomError): void => this.reporter.emit('error', error)
    const bridge = createBridge(form, {
      scope: options.scope,
      local,
      send: (op) => this.#edit(op),
      // Later, so that a value the form starts with is reported to a listener added after joining.
      onError: (error) => queueMicrotask(() => onError(toRoomError('FW_UNSHAREABLE', error))),
    })
    const scope = bridge.toDocumentPath('') ?? []
    const address = { link, collection, id, scope }
    const key = JSON.stringify([collection, id, scope.map(String)])
    const channel = channelOf(collection, id)
    const session = new Session(address, firstReplica(form, bridge, options), {
      onFirstSight: () => this.#load(),
      onConfirmed: (committed) => this.presence.followConfirmed(committed),
      onVisible: (op) => this.#show(op),
      onAccess: (access) => {
        if (!this.#closed) this.permit.grant(access)
        this.#publish()
      },
      onPhase: () => this.#changePhase(),
      onIdle: () => this.#keeper?.sweep(),
      onMessage: (message) => this.#closed ?? this.presence.hear(message),
      onEnd: (error) => this.#end(error),
      onError,
    })

    this.address = address
    this.bridge = bridge
    this.presence = new Presence({ form, bridge, link, channel, session, user, onChange, onError })
    this.permit = new Permit(form, bridge, options.scope)
    this.#seat = { form, key, options }
    this.#session = session
    this.#conflicts = new Conflicts(form, bridge, session, onChange)
    this.#keeper = storage && new Keeper(storage, key, address, session, onChange, onError)
    const refocus = (): void => this.presence.refocus()
    this.#stopListening = [bridge.dispose, form.on('focus', refocus), form.on('blur', refocus)]
    this.#opened = this.#open()
  }

  connect(): void {
    this.#wantsConnection = true
    if (this.#stage !== 'opening' && !this.#closed) this.#session.start()
    this.#publish()
  }

  disconnect(): void {
    this.#wantsConnection = false
    if (!this.#closed) this.#hangUp()
    this.#publish()
  }

  async flush(): Promise<void> {
    const flushed = this.#flushes.add(this.#session.replica.outbox)
    this.#publish()
    await flushed
    await this.#keeper?.swept
  }

  /** Lets go of the form at once, and of the server and the storage when the last edits are out. */
  close(error: RoomError): Promise<void> {
    if (this.#closed) return this.#closed.done
    const isDeleted = error.code === 'FW_DELETED'
    const done = this.#drained.promise.then(async () => {
      clearTimeout(this.#timer)
      this.#hangUp()
      await this.#opened
      await this.#keeper?.close(isDeleted)
    })
    this.#closed = { error, done }
    const finish = (): Promise<void> => {
      this.#hangUp()
      return done
    }
    part({ ...this.#seat, finish }, done, isDeleted ? undefined : () => this.#session.replica)
    clearTimeout(this.#timer)
    this.#timer = setTimeout(finish, LINGER_MS)

    for (const stop of this.#stopListening) stop()
    this.presence.stop()
    this.ready.reject(error)
    this.#publish()
    return done
  }

  async #open(): Promise<void> {
    const { isReturn, replica, relieved } = relieve(this.#seat)
    if (replica) this.#resume(replica, isReturn)
    await relieved
    await this.#keeper?.open((stored) => this.#resume(stored, isReturn))

    this.#stage = 'loading'
    if (this.#closed) return
    if (this.#session.replica.version !== UNSEEN) {
      this.#timer = setTimeout(() => this.#becomeReady(), PATIENCE_MS)
    }
    if (this.#wantsConnection) this.#session.start()
    this.#changePhase()
  }

  /** Takes up a replica from an earlier room, with what has been entered in this one on top. */
  #resume(replica: Replica, isReturn: boolean): void {
    carryOver(this.#session.replica, replica, this.address.scope, { addsMissing: !isReturn })
    this.#session.follower.replica = replica
    this.#hasResumed = true
    this.#load()
  }

  #hangUp(): void {
    this.presence.stop()
    this.#keeper?.pause()
    this.#session.stop()
  }

  #edit(op: Op): void {
    this.#session.edit(op)
    this.presence.followVisible(op, true)
    this.#publish()
  }

  #load(): void {
    const { document, outbox } = this.#session.replica
    this.#write(() => this.bridge.load(document, outbox.steps()))
  }

  #show(op: Op): void {
    // Before the form, whose listeners may set the selection anew.
    this.presence.followVisible(op, false)
    if (op.length) this.#write(() => this.bridge.receive(op))
    this.#publish()
  }

  /** Runs `write` on the form. If the form cannot hold what the document does, the room is over. */
  #write(write: () => void): void {
    try {
      write()
      if (this.#closed || this.bridge.toDocumentPath('')) return
      this.#end(new RoomError('FW_DELETED', "Formweave: the form's row is not in the document"))
    } catch (error) {
      this.#end(toRoomError('FW_BAD_OP', error))
    }
  }

  #changePhase(): void {
    const { phase, replica } = this.#session
    this.presence.stop()
    if (phase === 'live' && !this.#closed) {
      this.presence.start()
      this.#keeper?.sweep()
    }
    if (phase !== 'connecting' && replica.version !== UNSEEN) this.#becomeReady()
    this.#publish()
  }

  #becomeReady(): void {
    if (this.#stage !== 'loading' || this.#closed) return
    this.#stage = 'ready'
    clearTimeout(this.#timer)
    // A stored copy was loaded before it had caught up, which must not leave the form dirty.
    if (this.#hasResumed) this.#load()
    this.ready.resolve()
    this.#publish()
  }

  #end(error: RoomError): void {
    const isNews = !this.#closed
    // A user who has lost access keeps a read-only form until they leave.
    if (isNews && error.code === 'FW_DENIED') this.permit.grant('none')
    else this.permit.unlock()
    void this.close(error)
    this.#hangUp()
    if (!isNews) return
    if (error.code === 'FW_DELETED') this.reporter.emit('deleted', undefined)
    else this.reporter.emit('error', error)
  }

  #status(): RoomStatus {
    const { phase, replica } = this.#session
    if (this.#closed) return 'closed'
    if (!this.#wantsConnection) return 'offline'
    if (phase !== 'live') return this.#stage === 'opening' ? 'connecting' : phase
    return replica.outbox.edits.length ? 'saving' : 'synced'
  }

  #publish(): void {
    const { phase, replica } = this.#session
    if (this.#stage === 'ready' || this.#closed) this.#flushes.resolveAnswered(replica.outbox)
    if (this.#closed && (phase !== 'live' || !replica.outbox.edits.length)) {
      this.#flushes.rejectAll(this.#closed.error)
      this.#drained.resolve()
    }
    this.reporter.update({
      status: this.#status(),
      peers: this.presence.look(),
      conflicts: this.#conflicts.look(),
      access: this.permit.access,
    })
  }
}
