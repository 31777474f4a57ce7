import { parsePath, type Cause, type Form } from '@formweave/core'
import { addMirror, noteDefaults, overlapping, type Mirror } from '@formweave/core/internal'
import type { Op } from '@formweave/ot'
import { createRoomBridge, type RoomBridge } from '@formweave/ot/internal'
import { SyncClient } from '../client/client.ts'
import { Presence } from '../presence/presence.ts'
import { RoomError, toRoomError, type UserId } from '../protocol.ts'
import { alignFirstEdits } from '../client/migration.ts'
import { UNSEEN, type Replica } from '../replica/replica.ts'
import { OfflineQueue } from '../storage/offline-queue.ts'
import { transportFor } from '../transport/connection.ts'
import { AccessLock, unmigratedError } from './access.ts'
import { Conflicts } from './conflicts.ts'
import { RoomNotifier, type RoomStatus } from './events.ts'
import { FormBinding } from './form-binding.ts'
import { shapeOf, warnOfMissing } from './form-shape.ts'
import { mergeByForm } from './merge-rules.ts'
import { clearForm, firstReplica, handOver, isLastRoom, isSameDocument } from './rejoin.ts'
import { keyOf, prepareForm, takeOver, type Membership } from './rejoin.ts'
import type { RoomOptions } from './room.ts'
import { Troubles } from './troubles.ts'
import { Waits } from './waits.ts'

/** How long a room that has a stored copy waits for a silent server, before it goes on with that. */
const READY_TIMEOUT_MS = 3000
/** How long a room that has been left goes on sending. */
const LINGER_MS = 3000
/** The errors that end a room although its user may read the document. Any other may be a denial. */
const READER_CODES = ['FW_DELETED', 'FW_LIMIT', 'FW_SHAPE']
const NONE: readonly never[] = []

/** The open rooms, by their claims on their forms. */
const controllers = new WeakMap<Mirror, RoomController>()

/** The life of a room, from joining to closing. It makes the parts, and ties the form to the replica. */
export class RoomController {
  readonly notifier = new RoomNotifier()
  readonly waits = new Waits()
  readonly bridge: RoomBridge
  readonly client: SyncClient
  readonly presence: Presence
  readonly lock: AccessLock
  readonly #membership: Membership
  readonly #mirror: Mirror
  readonly #replica: Replica
  readonly #binding: FormBinding
  readonly #troubles: Troubles
  readonly #conflicts: Conflicts
  readonly #queue: OfflineQueue | undefined
  readonly #opened: Promise<void>
  readonly #stopListening: (() => void)[]
  /** Opening the storage, waiting for the server, or showing the document. */
  #stage: 'opening' | 'loading' | 'ready' = 'opening'
  #closed: { readonly error: RoomError; readonly done: Promise<void> } | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  /** The server has been silent for so long that the room goes on without it. */
  #timeout: Promise<void> | undefined
  #hasResumed = false
  /** The form shows a copy that the server has yet to let this user read. */
  #isUnconfirmed = false
  /** That copy has been taken away again, and its conflicts with it. */
  #isWithheld = false
  /** The form shows a listener's value that the server has refused. */
  #isHolding = false
  #wantsConnection = true

  constructor(form: Form, options: RoomOptions) {
    const { collection, id, local, user, storage } = options
    const transport = transportFor(options.connection, options)
    const key = keyOf(options)
    const mirror = (this.#mirror = { kind: 'room', form, omitted: (local ?? []).map(parsePath) })
    const removeMirror = addMirror(mirror)
    for (const other of overlapping(mirror)) controllers.get(other)!.#giveWay(form, options)
    controllers.set(mirror, this)
    const defaults = prepareForm(form, options)
    noteDefaults(form, defaults)

    const onChange = (): void => this.#update()
    const onError = (error: RoomError): void => this.notifier.emit('error', error)
    this.#troubles = new Troubles({
      findUnshareable() {
        const errors: Error[] = []
        bridge.encode(form.values, (error) => errors.push(error))
        return errors
      },
      onChange,
      onError,
    })
    const bridge = (this.bridge = createRoomBridge(form, {
      scope: options.scope,
      local,
      canWrite: (path) => this.lock.canWrite(path),
      send: (op, cause) => this.#submit(op, cause),
      onError: (error) => this.#troubles.refuseValue(error),
    }))
    const scope = bridge.toDocumentPath('') ?? []
    const shape = shapeOf(form, bridge, defaults, options)
    const address = { transport, collection, id, scope, shape }
    const replica = (this.#replica = firstReplica(form, bridge, shape))
    const binding = (this.#binding = new FormBinding(form, bridge, replica, shape))
    const client = (this.client = new SyncClient(address, replica, () => this.#queue?.beforeSend()))
    this.presence = new Presence({ form, bridge, client, user, onChange, onError })
    this.lock = new AccessLock(form, bridge, options.scope)
    this.#membership = { form, key, options, defaults }
    this.#conflicts = new Conflicts(form, bridge, replica, shape, onChange)
    this.#queue = storage && new OfflineQueue({ storage, key, address, replica, onChange, onError })

    replica.on('load', () => this.#loadForm())
    replica.on('view', (op) => this.#applyToForm(op, bridge.receive))
    replica.on('rollback', (op) => this.#applyToForm(op, bridge.rollBack))
    client.on('state', () => this.#followClient())
    client.on('idle', () => this.#queue?.deliverOrphans())
    client.on('end', (error) => this.#end(error))
    client.on('error', (error) => {
      this.#update()
      this.notifier.emit('error', error)
    })
    const onFocus = (): void => this.presence.followFocus()
    this.#stopListening = [
      removeMirror,
      bridge.dispose,
      binding.dispose,
      form.on('commit', () => this.#followForm()),
      form.on('focus', onFocus),
      form.on('blur', onFocus),
      ...mergeByForm(replica, form, bridge, (path) => this.lock.canWrite(path)),
    ]
    this.#opened = this.#open()
  }

  connect(): void {
    this.#wantsConnection = true
    if (this.#stage !== 'opening' && !this.#closed) this.client.start()
    this.#update()
  }

  disconnect(): void {
    this.#wantsConnection = false
    if (!this.#closed) this.#goOffline()
    this.#update()
  }

  /** Connects anew, as the token may now be another user's. */
  reauthenticate(): void {
    this.#isUnconfirmed = true
    this.client.address.transport.reconnect()
  }

  async flush(): Promise<void> {
    const flushed = this.waits.flush(this.#replica.outbox)
    this.#update()
    await flushed
    await this.#queue?.delivered
  }

  leave(resets: boolean): Promise<void> {
    const { form, defaults } = this.#membership
    this.lock.unlock()
    const done = this.#close(new RoomError('FW_CLOSED', 'Formweave: the room was left'))
    // A room that closed earlier must not reset a form that has gone on to another.
    if (resets && !overlapping(this.#mirror).length) clearForm(form, defaults)
    return done
  }

  /** Closes the room because its form, or a part of it, is joining another. */
  #giveWay(form: Form, options: RoomOptions): void {
    const own = this.#membership
    const error = new RoomError('FW_CLOSED', 'Formweave: the form has joined another room')
    void this.#close(error)
    this.lock.unlock()
    if (form !== own.form || !isSameDocument(own.options, options))
      clearForm(own.form, own.defaults)
    this.notifier.emit('error', error)
  }

  /** Lets go of the form at once, and of the server and the storage when the last edits are out. */
  #close(error: RoomError): Promise<void> {
    if (this.#closed) return this.#closed.done
    const isDeleted = error.code === 'FW_DELETED'
    const done = this.waits.drained.promise.then(async () => {
      clearTimeout(this.#timer)
      this.#goOffline()
      await this.#opened
      await this.#queue?.close(isDeleted)
      if (error.code === 'FW_CLOSED') this.#reportUnsent()
    })
    this.#closed = { error, done }
    const finish = (): Promise<void> => {
      this.#goOffline()
      return done
    }
    const { values, initialValues } = this.#membership.form
    const replica = isDeleted || error.code === 'FW_USER_CHANGED' ? undefined : this.#replica
    handOver({ ...this.#membership, values, initialValues, replica, finish }, done)
    clearTimeout(this.#timer)
    this.#timer = setTimeout(finish, LINGER_MS)

    for (const stop of this.#stopListening) stop()
    this.presence.stop()
    this.waits.ready.reject(error)
    this.#update()
    return done
  }

  async #open(): Promise<void> {
    const { isReturn, replica, released } = takeOver(this.#membership)
    const { scope, shape } = this.client.address
    const resume = (earlier: Replica): void => {
      this.#hasResumed = this.#isUnconfirmed = true
      alignFirstEdits(this.#replica, shape, earlier.document)
      this.#replica.load(earlier, scope, { addsMissing: !isReturn })
    }
    if (replica?.hasWork) this.#replica.assignTo(replica.userId)
    if (replica) resume(replica)
    await released
    await this.#queue?.open(resume, (lastUser) => this.#identify(lastUser))

    this.#stage = 'loading'
    if (this.#closed) return
    if (this.#replica.version !== UNSEEN) void this.#waitForServer().then(() => this.#becomeReady())
    if (this.#wantsConnection) this.client.start()
    this.#followClient()
  }

  /** Resolves when the server has had its time, which runs from the first call. */
  #waitForServer(): Promise<void> {
    return (this.#timeout ??= new Promise((resolve) => {
      this.#timer = setTimeout(resolve, READY_TIMEOUT_MS)
    }))
  }

  /** Whose stored records to open. Only if the server cannot be asked is the user taken for the last one. */
  async #identify(lastUser: string): Promise<UserId> {
    const { client } = this
    if (this.#wantsConnection && !this.#closed) {
      await Promise.race([client.identify(), this.#waitForServer()])
    }
    if (this.#closed) return null
    const { id, userId } = client.address.transport
    const known = this.#replica.userId
    return id ? userId : known === undefined ? lastUser : known
  }

  #goOffline(): void {
    this.presence.stop()
    this.#queue?.abortDelivery()
    this.client.stop()
  }

  #submit(commit: Op, cause: Cause): void {
    const op = this.#binding.toEdit(commit, cause, this.#stage === 'ready')
    if (op) {
      this.client.submit(op, cause)
      this.presence.followView(op, true)
    } else if (cause === 'edit' || cause === 'undo') {
      this.notifier.emit('error', unmigratedError(this.client))
    }
    this.#update()
  }

  #followForm(): void {
    const wasHolding = this.#isHolding
    this.#isHolding = this.bridge.isHolding()
    this.#troubles.checkValues()
    if (this.#isHolding !== wasHolding) this.#update()
  }

  /** Without a storage, what a room that was left could not send goes with the page. */
  #reportUnsent(): void {
    const hasUnsent = !this.#queue && this.#replica.outbox.edits.length
    if (!hasUnsent || !isLastRoom(this.#membership.form, this.#replica)) return
    const message = 'Formweave: the room was left with edits that have not reached the server'
    this.notifier.emit('error', new RoomError('FW_UNSENT', message))
  }

  #followAccess(): void {
    if (this.#closed) return
    const error = this.lock.follow(this.client)
    if (this.#stage === 'ready') this.#troubles.followShape(error)
  }

  #loadForm(): void {
    this.#write(() => this.#binding.load())
    this.#followAccess()
  }

  #applyToForm(op: Op, apply: (op: Op) => void): void {
    // Before the form, whose listeners may set the selection anew.
    this.presence.followView(op, false)
    this.#write(() => this.#binding.follow(op, apply))
    this.#followAccess()
    this.#update()
  }

  /** Runs `write` on the form. If the form cannot hold what the document does, the room is over. */
  #write(write: () => void): void {
    try {
      write()
      this.#isHolding = this.bridge.isHolding()
      if (this.#closed || this.bridge.toDocumentPath('')) return
      this.#end(new RoomError('FW_DELETED', "Formweave: the form's row is not in the document"))
    } catch (error) {
      this.#end(toRoomError('FW_BAD_OP', error))
    }
  }

  #followClient(): void {
    this.#followAccess()
    const { phase } = this.client
    if (phase === 'live') this.#isUnconfirmed = false
    if (phase !== 'live' || this.#closed) {
      this.presence.stop()
    } else if (!this.presence.isStarted) {
      this.presence.start()
      this.#queue?.deliverOrphans()
    }
    if (phase !== 'connecting' && this.#replica.version !== UNSEEN) this.#becomeReady()
    this.#update()
  }

  #becomeReady(): void {
    if (this.#stage !== 'loading' || this.#closed) return
    this.#stage = 'ready'
    clearTimeout(this.#timer)
    // A resumed copy has caught up since it was loaded, and what it gained must not count as dirty.
    if (this.#hasResumed) this.#loadForm()
    warnOfMissing(this.client.address.shape, this.#replica.document, this.#membership.options)
    this.waits.ready.resolve()
    this.#followAccess()
    this.#update()
  }

  /** Closes the room because it cannot go on, and says why. */
  #end(error: RoomError): void {
    const wasOpen = !this.#closed
    // A user who has lost access keeps a read-only form until they leave.
    if (wasOpen && error.code === 'FW_DENIED') this.lock.grant('none')
    else this.lock.unlock()
    const isStranger = this.#isUnconfirmed || error.code === 'FW_USER_CHANGED'
    this.#isWithheld ||= wasOpen && isStranger && !READER_CODES.includes(error.code)
    void this.#close(error)
    this.#goOffline()
    if (!wasOpen) return
    // What the form shows may be the last user's.
    if (this.#isWithheld) clearForm(this.#membership.form, this.#membership.defaults)
    if (error.code === 'FW_DELETED') this.notifier.emit('deleted', undefined)
    else this.notifier.emit('error', error)
  }

  #status(): RoomStatus {
    const { phase } = this.client
    if (this.#closed) return 'closed'
    if (!this.#wantsConnection) return 'offline'
    if (phase !== 'live') return this.#stage === 'opening' ? 'connecting' : phase
    const isBehind = this.#replica.outbox.edits.length || this.#troubles.value || this.#isHolding
    return isBehind ? 'saving' : 'synced'
  }

  /** Call after any change: it settles the promises that are due, and tells the listeners. */
  #update(): void {
    const { outbox } = this.#replica
    const { phase, trouble } = this.client
    const isReady = this.#stage === 'ready'
    if (isReady || this.#closed) this.waits.follow(outbox)
    if (this.#closed && (phase !== 'live' || !outbox.edits.length))
      this.waits.drain(this.#closed.error)
    // Working offline is no trouble, however long it lasts.
    const isCalm =
      this.#closed || !this.#wantsConnection || (isReady && trouble?.code === 'FW_OFFLINE')
    this.#troubles.followServer(isCalm ? undefined : trouble)
    this.notifier.update({
      status: this.#status(),
      peers: this.presence.peers(),
      conflicts: this.#isWithheld ? NONE : this.#conflicts.list(),
      access: this.lock.access,
      error: this.#closed?.error ?? this.#troubles.first,
    })
  }
}
