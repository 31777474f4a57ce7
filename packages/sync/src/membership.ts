import { isEqual, parsePath, type Form, type Path } from '@formweave/core'
import { createBridge, type Bridge, type Op } from '@formweave/ot'
import { allows } from './access.ts'
import { Conflicts } from './conflicts.ts'
import { linkFor } from './connection.ts'
import { carryOver } from './first-sight.ts'
import { Keeper } from './keeper.ts'
import { Presence } from './presence.ts'
import { defer, type Deferred } from './promises.ts'
import { channelOf, RoomError, toRoomError, type Access } from './protocol.ts'
import { firstReplica, leavers, partings, relieve } from './rejoin.ts'
import { UNSEEN, type Replica } from './replica.ts'
import { Reporter } from './reporter.ts'
import type { RoomOptions, RoomStatus } from './room-types.ts'
import { Session, type Address } from './session.ts'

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
  readonly #form: Form
  readonly #options: RoomOptions
  readonly #key: string
  readonly #session: Session
  readonly #conflicts: Conflicts
  readonly #keeper: Keeper | undefined
  readonly #opened: Promise<void>
  readonly #stopListening: (() => void)[]
  #flushes: (Deferred & { readonly serial: number })[] = []
  #access: Access = 'write'
  #unlock: (() => void) | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #isOpen = false
  #isReady = false
  #hasResumed = false
  #wantsConnection = true
  #closing:
    { readonly error: RoomError; readonly drained: Deferred; done?: Promise<void> } | undefined

  constructor(form: Form, options: RoomOptions) {
    const { collection, id, local, user, storage } = options
    const link = linkFor(options)
    const onChange = (): void => this.#publish()
    const onError = (error: RoomError): void => this.reporter.emit('error', error)
    this.#form = form
    this.#options = options
    const bridge = (this.bridge = createBridge(form, {
      scope: options.scope,
      local,
      send: (op) => this.#edit(op),
      // Later, so that a value the form starts with is reported to a listener added after joining.
      onError: (error) => queueMicrotask(() => onError(toRoomError('FW_UNSHAREABLE', error))),
    }))
    const scope = bridge.toDocumentPath('') ?? []
    this.address = { link, collection, id, scope }
    this.#key = JSON.stringify([collection, id, scope.map(String)])

    const session = (this.#session = new Session(
      this.address,
      firstReplica(form, bridge, options),
      {
        onFirstSight: () => this.#load(),
        onConfirmed: (committed) => this.presence.followConfirmed(committed),
        onVisible: (op) => this.#show(op),
        onAccess: (access) => this.#grant(access),
        onPhase: () => this.#changePhase(),
        onIdle: () => this.#keeper?.sweep(),
        onMessage: (message) => this.#closing ?? this.presence.hear(message),
        onEnd: (error) => this.#end(error),
        onError,
      },
    ))
    const channel = channelOf(collection, id)
    this.presence = new Presence({ form, bridge, link, channel, session, user, onChange, onError })
    this.#conflicts = new Conflicts(form, bridge, session, onChange)
    this.#keeper =
      storage && new Keeper(storage, this.#key, this.address, session, onChange, onError)
    this.#stopListening = [
      bridge.dispose,
      form.on('focus', () => this.presence.refocus()),
      form.on('blur', () => this.presence.refocus()),
    ]
    this.#opened = this.#open()
  }

  connect(): void {
    this.#wantsConnection = true
    if (this.#isOpen && !this.#closing) this.#session.start()
    this.#publish()
  }

  disconnect(): void {
    this.#wantsConnection = false
    if (this.#closing) return
    this.presence.stop()
    this.#keeper?.pause()
    this.#session.stop()
    this.#publish()
  }

  async flush(): Promise<void> {
    const flush = { ...defer(), serial: this.#session.replica.outbox.serial }
    this.#flushes.push(flush)
    this.#settleFlushes()
    await flush.promise
    await this.#keeper?.swept
  }

  canWrite(path: Path): boolean {
    const fromRoot = [...parsePath(this.#options.scope ?? ''), ...parsePath(path)]
    return allows(this.#access, fromRoot) || !this.bridge.toDocumentPath(path)
  }

  /** Lets go of the form at once, and of the server and the storage when the last edits are out. */
  close(error: RoomError): Promise<void> {
    if (this.#closing) return this.#closing.done!
    const [form, key, session] = [this.#form, this.#key, this.#session]
    const { storage } = this.#options
    const isDeleted = error.code === 'FW_DELETED'
    const drained = defer()
    const closing = (this.#closing = {
      error,
      drained,
      done: undefined as Promise<void> | undefined,
    })
    const finish = (): Promise<void> => {
      this.#keeper?.pause()
      session.stop()
      drained.resolve()
      return closing.done!
    }
    const leaver = { key, form, storage, finish }
    leavers.add(leaver)
    const replica = storage || isDeleted ? undefined : (): Replica => session.replica
    partings.set(form, { key, values: form.values, replica })

    clearTimeout(this.#timer)
    this.#timer = setTimeout(finish, LINGER_MS)
    closing.done = drained.promise.then(async () => {
      clearTimeout(this.#timer)
      void finish()
      for (const flush of this.#flushes.splice(0)) flush.reject(error)
      await this.#opened
      await this.#keeper?.close(isDeleted)
      leavers.delete(leaver)
    })
    for (const stop of this.#stopListening) stop()
    // A user who has lost access keeps a read-only form until they leave.
    if (error.code !== 'FW_DENIED') this.unlock()
    this.presence.stop()
    this.ready.reject(error)
    this.#publish()
    return closing.done
  }

  unlock(): void {
    this.#unlock?.()
  }

  async #open(): Promise<void> {
    const [form, key, session] = [this.#form, this.#key, this.#session]
    const parting = partings.get(form)
    const relieved = relieve({ key, form, storage: this.#options.storage })
    const unfinished = parting?.key === key ? parting.replica?.() : undefined
    partings.delete(form)
    if (unfinished?.hasWork) this.#resume(unfinished)
    await relieved
    await this.#keeper?.open((stored) => this.#resume(stored))

    this.#isOpen = true
    if (this.#closing) return
    if (session.replica.version !== UNSEEN) {
      this.#timer = setTimeout(() => this.#becomeReady(), PATIENCE_MS)
    }
    if (this.#wantsConnection) session.start()
    this.#changePhase()
  }

  /** Takes up a replica from an earlier room, with what has been entered in this one on top. */
  #resume(replica: Replica): void {
    carryOver(this.#session.replica, replica, this.address.scope)
    this.#session.follower.replica = replica
    this.#hasResumed = true
    this.#load()
  }

  #edit(op: Op): void {
    this.#session.edit(op)
    this.presence.followVisible(op, true)
    this.#publish()
  }

  /** Runs `write` on the form. If the form cannot hold what the document does, the room is over. */
  #write(write: () => void): void {
    try {
      write()
      if (this.#closing || this.bridge.toDocumentPath('')) return
      this.#end(new RoomError('FW_DELETED', "Formweave: the form's row was removed"))
    } catch (error) {
      this.#end(toRoomError('FW_BAD_OP', error))
    }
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

  #grant(access: Access): void {
    if (this.#closing || isEqual(access, this.#access)) return
    this.#access = access
    this.unlock()
    const isFree = access === 'write' || access === 'admin'
    this.#unlock = isFree ? undefined : this.#form.lock((path) => !this.canWrite(path))
    this.#publish()
  }

  #changePhase(): void {
    const { phase, replica } = this.#session
    this.presence.stop()
    if (phase === 'live' && !this.#closing) {
      this.presence.start()
      this.#keeper?.sweep()
    }
    if (this.#isOpen && phase !== 'connecting' && replica.version !== UNSEEN) this.#becomeReady()
    this.#publish()
  }

  #becomeReady(): void {
    if (this.#isReady || this.#closing) return
    this.#isReady = true
    clearTimeout(this.#timer)
    // A stored copy was loaded before it had caught up, which must not leave the form dirty.
    if (this.#hasResumed) this.#load()
    this.ready.resolve()
    this.#publish()
  }

  #end(error: RoomError): void {
    const isNews = !this.#closing
    void this.close(error)
    this.#session.stop()
    if (!isNews) return
    if (error.code === 'FW_DELETED') this.reporter.emit('deleted', undefined)
    else this.reporter.emit('error', error)
  }

  #status(): RoomStatus {
    const { phase, replica } = this.#session
    if (this.#closing) return 'closed'
    if (!this.#wantsConnection) return 'offline'
    if (phase !== 'live') return this.#isOpen ? phase : 'connecting'
    return replica.outbox.edits.length ? 'saving' : 'synced'
  }

  #settleFlushes(): void {
    const { outbox } = this.#session.replica
    const closing = this.#closing
    this.#flushes = this.#flushes.filter((flush) => {
      if ((this.#isReady || closing) && outbox.isAnswered(flush.serial)) flush.resolve()
      else if (closing && this.#session.phase !== 'live') flush.reject(closing.error)
      else return true
    })
  }

  #publish(): void {
    const { phase, replica } = this.#session
    if (this.#flushes.length) this.#settleFlushes()
    if (phase !== 'live' || !replica.outbox.edits.length) this.#closing?.drained.resolve()
    this.reporter.update({
      status: this.#status(),
      peers: this.presence.look(),
      conflicts: this.#conflicts.look(),
      access: this.#access,
    })
  }
}
