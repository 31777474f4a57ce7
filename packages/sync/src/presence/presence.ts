import { isEqual, type Form } from '@formweave/core'
import { isSamePath, type Segments } from '@formweave/core/internal'
import { invertOp, toDocument, type Bridge, type Json, type Op } from '@formweave/ot'
import type { SyncClient } from '../client/client.ts'
import { channelOf, errorOf, isTransient, randomId } from '../protocol.ts'
import type { Committed, Message, RoomError } from '../protocol.ts'
import { followPosition, PeerList, type Peer, type Position, type TextSelection } from './peers.ts'

export interface PresenceOptions {
  readonly form: Form
  readonly bridge: Bridge
  readonly client: SyncClient
  /** How peers are to see this user. */
  readonly user: object | undefined
  /** The peers may have changed. */
  onChange(): void
  onError(error: RoomError): void
}

/** The least time between two announcements. */
const THROTTLE_MS = 100
// A server that dies cannot report that its clients have gone, so each repeats itself and the silent
// are dropped. The margin allows for background tabs, whose timers may run only once a minute.
const REPEAT_MS = 25_000
const EXPIRY_MS = 90_000

/**
 * Tells peers where this user is, and learns where they are, over one ShareDB presence channel. A
 * position goes out in the terms of a confirmed version, and whoever gets it moves it along with
 * later ops, so plain typing needs no announcements.
 */
export class Presence {
  /** The same on every connection, so that a peer never sees this user twice. */
  readonly #id = randomId()
  readonly #options: PresenceOptions
  readonly #channel: string
  readonly #peers = new PeerList()
  /** Set between `start` and `stop`. */
  #stopListening: (() => void) | undefined
  #isSubscribed = false
  #repeatTimer: ReturnType<typeof setInterval> | undefined

  /** This user's selection, in the document as they see it. */
  #caret: Position | undefined
  #data: Json | undefined
  /** Where peers take this user to be; unset when they must be told in any case. */
  #announced: { position: Position | undefined } | undefined
  #announcements = 0
  /** Something may have changed since the last announcement. */
  #isDue = false
  /** `#announce` is about to run, in a microtask or when the throttle ends. */
  #isScheduled = false
  #throttleTimer: ReturnType<typeof setTimeout> | undefined

  constructor(options: PresenceOptions) {
    const { address, replica } = options.client
    this.#options = options
    this.#channel = channelOf(address.collection, address.id)
    replica.on('commit', (committed) => this.#followCommit(committed))
  }

  get isStarted(): boolean {
    return !!this.#stopListening
  }

  /** The peers, as they stand in the form now. */
  peers(): readonly Peer[] {
    const { client, bridge } = this.#options
    return this.#peers.list(() => client.replica.outbox.steps(), bridge.toFormPath)
  }

  start(): void {
    const { transport } = this.#options.client.address
    this.#stopListening = transport.onPresence(this.#channel, (message) => this.#receive(message))
    this.#isSubscribed = false
    const renew = (): void => {
      if (!this.#isSubscribed) transport.subscribePresence(this.#channel)
      this.#repeat()
    }
    renew()
    this.#repeatTimer = setInterval(() => {
      renew()
      this.#peers.expire(Date.now() - EXPIRY_MS)
      this.#options.onChange()
    }, REPEAT_MS)
  }

  /** Leaves the channel and forgets every peer: one who left meanwhile would be shown for ever. */
  stop(): void {
    if (this.isStarted) this.#send(null)
    this.#stopListening?.()
    this.#stopListening = undefined
    this.#isScheduled = false
    clearInterval(this.#repeatTimer)
    clearTimeout(this.#throttleTimer)
    this.#peers.clear()
  }

  setData(value: unknown): void {
    const data = value === undefined ? value : toDocument(value)
    if (isEqual(data, this.#data)) return
    this.#data = data
    this.#repeat()
  }

  setSelection(selection: TextSelection | undefined): void {
    const path = this.#focusedPath()
    this.#caret = path &&
      selection && { path, selection: { start: selection.start, end: selection.end } }
    this.#schedule()
  }

  /** The form's focus has moved. A selection that was already set for the new field is kept. */
  followFocus(): void {
    this.#caret = this.#position()
    this.#schedule()
  }

  /** The document as this user sees it has changed. */
  followView(op: Op, isOwn: boolean): void {
    this.#caret = followPosition(this.#caret, op, isOwn)
    this.#schedule()
  }

  #followCommit(committed: Committed): void {
    const announced = this.#announced
    const isOwn = committed.src === this.#options.client.src
    if (announced) announced.position = followPosition(announced.position, committed.op, isOwn)
    this.#peers.follow(committed)
  }

  #receive(message: Message): void {
    const { client, onChange, onError } = this.#options
    const error = errorOf(message)
    if (message.a === 'pr') {
      this.#repeat()
    } else if (message.a === 'ps') {
      this.#isSubscribed = !error
    } else if (message.a === 'p' && message.id === this.#id) {
      if (error && !isTransient(error)) onError(error)
    } else if (message.a === 'p' && !error && message.src !== client.address.transport.id) {
      this.#peers.receive(message, client.replica.version)
      onChange()
    }
  }

  #focusedPath(): Segments | undefined {
    const { form, bridge } = this.#options
    return form.focusedPath === undefined ? undefined : bridge.toDocumentPath(form.focusedPath)
  }

  /** Where this user is, in the document as they see it. */
  #position(): Position | undefined {
    const path = this.#focusedPath()
    const caret = this.#caret
    return path && (caret && isSamePath(caret.path, path) ? caret : { path })
  }

  /** Announces even if nothing has changed. */
  #repeat(): void {
    this.#announced = undefined
    this.#schedule()
  }

  /** Announces soon, if peers would otherwise be wrong. */
  #schedule(): void {
    this.#isDue = true
    if (this.#isScheduled || !this.isStarted) return
    this.#isScheduled = true
    queueMicrotask(() => this.#announce())
  }

  #announce(): void {
    this.#isScheduled = false
    if (!this.isStarted || !this.#isDue) return
    this.#isDue = false
    const { client, user } = this.#options
    const { replica, src } = client
    const here = this.#position()
    // Peers do not have our unconfirmed edits, so the position is taken back over them.
    const position = here && followPosition(here, invertOp(replica.outbox.steps()), true)
    if (this.#announced && isEqual(this.#announced.position, position)) return

    this.#announced = { position }
    this.#send({ user: { ...user }, ...position, data: this.#data, v: replica.version, src })
    this.#isScheduled = true
    this.#throttleTimer = setTimeout(() => this.#announce(), THROTTLE_MS)
  }

  #send(p: object | null): void {
    const { transport } = this.#options.client.address
    transport.send({ a: 'p', ch: this.#channel, id: this.#id, p, pv: this.#announcements++ })
  }
}
