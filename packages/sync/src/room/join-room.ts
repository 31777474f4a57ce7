import { parsePath, type Form } from '@formweave/core'
import { startsWith } from '@formweave/core/internal'
import type { Op } from '@formweave/ot'
import { createRoomBridge, type RoomBridge } from '@formweave/ot/internal'
import { SyncClient } from '../client/client.ts'
import { Presence } from '../presence/presence.ts'
import { RoomError, toRoomError } from '../protocol.ts'
import { UNSEEN, type Replica } from '../replica/replica.ts'
import { OfflineQueue } from '../storage/offline-queue.ts'
import { transportFor } from '../transport/connection.ts'
import { AccessLock } from './access.ts'
import { Conflicts } from './conflicts.ts'
import { RoomNotifier, type RoomStatus } from './events.ts'
import { firstReplica, handOver, takeOver, type Membership } from './rejoin.ts'
import type { Room, RoomOptions } from './room.ts'
import { fetchValuesAt, fetchVersions } from './versions.ts'

/** How long `ready` waits for a silent server when there is a stored copy to show. */
const READY_TIMEOUT_MS = 3000
/** How long a room that has been left goes on sending. */
const LINGER_MS = 3000

/** A promise with its own controls. Nobody has to be waiting when it is rejected. */
interface Deferred {
  readonly promise: Promise<void>
  resolve(): void
  reject(error: unknown): void
}

function defer(): Deferred {
  let controls!: Omit<Deferred, 'promise'>
  const promise = new Promise<void>((resolve, reject) => (controls = { resolve, reject }))
  promise.catch(() => {})
  return { promise, ...controls }
}

/**
 * Makes a form live: its values become a document that several people edit at once. If there is no
 * such document yet, it is created from the form's values.
 *
 * @example
 * ```ts
 * const room = joinRoom(form, { url: 'wss://example.com/sync', collection: 'orders', id: '42' })
 * await room.ready
 * ```
 */
export function joinRoom<Values>(form: Form<Values>, options: RoomOptions): Room<Values> {
  for (const name of ['collection', 'id'] as const) {
    if (typeof options[name] !== 'string' || !options[name]) {
      throw new TypeError(`Formweave: joinRoom needs "${name}" to be a string`)
    }
  }
  const controller = new RoomController(form as Form, options)
  const { notifier, presence, lock, client, bridge } = controller
  const ready = controller.ready.promise

  return {
    form,
    ready,
    get status() {
      return notifier.state.status
    },
    get peers() {
      return notifier.state.peers
    },
    get conflicts() {
      return notifier.state.conflicts
    },
    flush: () => controller.flush(),
    disconnect: () => controller.disconnect(),
    connect: () => controller.connect(),
    leave() {
      lock.unlock()
      return controller.close(new RoomError('FW_CLOSED', 'Formweave: the room was left'))
    },
    peersAt(path) {
      const prefix = parsePath(path)
      return notifier.state.peers.filter(
        (peer) => peer.path !== undefined && startsWith(parsePath(peer.path), prefix),
      )
    },
    setPresence: (data) => presence.setData(data),
    setSelection: (selection) => presence.setSelection(selection),
    canWrite: (path) => lock.canWrite(path),
    versions: () => ready.then(() => fetchVersions(client.address, bridge)),
    valuesAt: (version) =>
      ready.then(() => fetchValuesAt(client.address, bridge, version) as Promise<Values>),
    on: (event, listener) => notifier.on(event, listener),
    subscribe: (listener) => notifier.on('state', () => listener()),
  }
}

/** The life of a room, from joining to closing. It makes the parts, and ties the form to the replica. */
class RoomController {
  readonly notifier = new RoomNotifier()
  readonly ready = defer()
  readonly bridge: RoomBridge
  readonly client: SyncClient
  readonly presence: Presence
  readonly lock: AccessLock
  readonly #membership: Membership
  readonly #replica: Replica
  readonly #conflicts: Conflicts
  readonly #queue: OfflineQueue | undefined
  /** The callers of `flush` who are still waiting, each for the edits up to its `serial`. */
  readonly #flushes: (Deferred & { readonly serial: number })[] = []
  readonly #opened: Promise<void>
  /** Resolves once the room is closed, and its last edits are answered or cannot be sent. */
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
    const transport = transportFor(options.connection, options)
    const onChange = (): void => this.#update()
    const onError = (error: RoomError): void => this.notifier.emit('error', error)
    const bridge = (this.bridge = createRoomBridge(form, {
      scope: options.scope,
      local,
      canWrite: (path) => this.lock.canWrite(path),
      send: (op) => this.#submit(op),
      // Later, so that a value the form starts with is reported to a listener added after joining.
      onError: (error) => queueMicrotask(() => onError(toRoomError('FW_UNSHAREABLE', error))),
    }))
    const scope = bridge.toDocumentPath('') ?? []
    const address = { transport, collection, id, scope }
    const key = JSON.stringify([collection, id, scope.map(String)])
    const replica = (this.#replica = firstReplica(form, bridge))
    const client = (this.client = new SyncClient(address, replica, () => this.#queue?.beforeSend()))
    this.presence = new Presence({ form, bridge, client, user, onChange, onError })
    this.lock = new AccessLock(form, bridge, options.scope)
    this.#membership = { form, key, options }
    this.#conflicts = new Conflicts(form, bridge, replica, onChange)
    this.#queue = storage && new OfflineQueue({ storage, key, address, replica, onChange, onError })

    replica.on('load', () => this.#loadForm())
    replica.on('view', (op) => this.#applyToForm(op, bridge.receive))
    replica.on('rollback', (op) => this.#applyToForm(op, bridge.rollBack))
    client.on('state', () => this.#followClient())
    client.on('idle', () => this.#queue?.deliverOrphans())
    client.on('end', (error) => this.#end(error))
    client.on('error', onError)
    const onFocus = (): void => this.presence.followFocus()
    this.#stopListening = [bridge.dispose, form.on('focus', onFocus), form.on('blur', onFocus)]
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

  async flush(): Promise<void> {
    const flush = { ...defer(), serial: this.#replica.outbox.serial }
    this.#flushes.push(flush)
    this.#update()
    await flush.promise
    await this.#queue?.delivered
  }

  /** Lets go of the form at once, and of the server and the storage when the last edits are out. */
  close(error: RoomError): Promise<void> {
    if (this.#closed) return this.#closed.done
    const isDeleted = error.code === 'FW_DELETED'
    const done = this.#drained.promise.then(async () => {
      clearTimeout(this.#timer)
      this.#goOffline()
      await this.#opened
      await this.#queue?.close(isDeleted)
    })
    this.#closed = { error, done }
    const finish = (): Promise<void> => {
      this.#goOffline()
      return done
    }
    const { values, initialValues } = this.#membership.form
    const replica = isDeleted ? undefined : this.#replica
    handOver({ ...this.#membership, values, initialValues, replica, finish }, done)
    clearTimeout(this.#timer)
    this.#timer = setTimeout(finish, LINGER_MS)

    for (const stop of this.#stopListening) stop()
    this.presence.stop()
    this.ready.reject(error)
    this.#update()
    return done
  }

  async #open(): Promise<void> {
    const { isReturn, replica, released } = takeOver(this.#membership)
    const resume = (earlier: Replica): void => {
      this.#hasResumed = true
      this.#replica.load(earlier, this.client.address.scope, { addsMissing: !isReturn })
    }
    if (replica) resume(replica)
    await released
    await this.#queue?.open(resume)

    this.#stage = 'loading'
    if (this.#closed) return
    if (this.#replica.version !== UNSEEN) {
      this.#timer = setTimeout(() => this.#becomeReady(), READY_TIMEOUT_MS)
    }
    if (this.#wantsConnection) this.client.start()
    this.#followClient()
  }

  #goOffline(): void {
    this.presence.stop()
    this.#queue?.abortDelivery()
    this.client.stop()
  }

  #submit(op: Op): void {
    this.client.submit(op)
    this.presence.followView(op, true)
    this.#update()
  }

  #loadForm(): void {
    const { document, outbox } = this.#replica
    this.#write(() => this.bridge.load(document, outbox.steps()))
  }

  #applyToForm(op: Op, apply: (op: Op) => void): void {
    // Before the form, whose listeners may set the selection anew.
    this.presence.followView(op, false)
    if (op.length) this.#write(() => apply(op))
    this.#update()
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

  #followClient(): void {
    if (!this.#closed) this.lock.grant(this.client.access)
    const { phase } = this.client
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
    this.ready.resolve()
    this.#update()
  }

  /** Closes the room because it cannot go on, and says why. */
  #end(error: RoomError): void {
    const wasOpen = !this.#closed
    // A user who has lost access keeps a read-only form until they leave.
    if (wasOpen && error.code === 'FW_DENIED') this.lock.grant('none')
    else this.lock.unlock()
    void this.close(error)
    this.#goOffline()
    if (!wasOpen) return
    if (error.code === 'FW_DELETED') this.notifier.emit('deleted', undefined)
    else this.notifier.emit('error', error)
  }

  #status(): RoomStatus {
    const { phase } = this.client
    if (this.#closed) return 'closed'
    if (!this.#wantsConnection) return 'offline'
    if (phase !== 'live') return this.#stage === 'opening' ? 'connecting' : phase
    return this.#replica.outbox.edits.length ? 'saving' : 'synced'
  }

  /** Call after any change: it settles the promises that are due, and tells the listeners. */
  #update(): void {
    const { outbox } = this.#replica
    const flushes = this.#flushes
    if (this.#stage === 'ready' || this.#closed) {
      while (flushes[0] && outbox.isAnswered(flushes[0].serial)) flushes.shift()!.resolve()
    }
    if (this.#closed && (this.client.phase !== 'live' || !outbox.edits.length)) {
      for (const flush of flushes.splice(0)) flush.reject(this.#closed.error)
      this.#drained.resolve()
    }
    this.notifier.update({
      status: this.#status(),
      peers: this.presence.peers(),
      conflicts: this.#conflicts.list(),
      access: this.lock.access,
    })
  }
}
