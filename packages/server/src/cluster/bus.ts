import { randomUUID } from 'node:crypto'
import { isObject } from '../json.ts'
import type { Logger } from '../logger.ts'
import { called, type Channels, type ChannelStream } from '../sharedb.ts'

interface Listener {
  /** Another process has published this. */
  message(data: Record<string, unknown>, process: string): void
  /** The subscription is in place: whatever was published before now was missed. */
  ready?(): void
}

interface Subscription {
  listener?: Listener | undefined
  stream?: ChannelStream
}

/** Starts every channel's name. The number is the version of what is said on them. */
const PREFIX = 'formweave.1:'
const RETRY_MS = 1_000

/**
 * Messages to and from the other processes, if there are any. Nothing waits for it and it never
 * throws, so that a process goes on serving its own clients while the pub/sub is down.
 */
export class Bus {
  /** Called with the sender of each message, whatever its channel. */
  onHeard: ((process: string) => void) | undefined
  readonly #pubsub: Channels | undefined
  readonly #process = randomUUID()
  readonly #subscriptions = new Map<string, Subscription>()
  readonly #report: (error: unknown) => void
  #isClosed = false

  constructor(pubsub: Channels | undefined, logger: Logger) {
    this.#pubsub = pubsub
    this.#report = (err) => {
      if (err && !this.#isClosed) logger.warn({ err }, 'the pub/sub failed')
    }
    pubsub?.on?.('error', this.#report)
  }

  publish(channel: string, data: object): void {
    if (this.#isClosed) return
    this.#pubsub?.publish([PREFIX + channel], { from: this.#process, data }, this.#report)
  }

  /** Listens until the returned function is called. A channel has one listener at a time. */
  listen(channel: string, listener: Listener): () => void {
    if (!this.#pubsub) return () => {}
    // One that is still being made is taken over: older adapters lose one of two that overlap.
    const pending = this.#subscriptions.get(channel)
    const subscription = pending ?? {}
    subscription.listener = listener
    this.#subscriptions.set(channel, subscription)
    if (!pending) this.#subscribe(channel, subscription)
    return () => {
      subscription.listener = undefined
      if (subscription.stream) this.#drop(channel, subscription)
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true
    if (this.#pubsub) await called((done) => this.#pubsub!.close(done))
  }

  #subscribe(channel: string, subscription: Subscription): void {
    if (!subscription.listener || this.#isClosed) return this.#drop(channel, subscription)
    this.#pubsub!.subscribe(PREFIX + channel, (error, stream) => {
      this.#report(error)
      if (!stream) {
        return void setTimeout(() => this.#subscribe(channel, subscription), RETRY_MS).unref()
      }
      subscription.stream = stream.on('data', ({ from, data }: Record<string, unknown>) => {
        if (from === this.#process || typeof from !== 'string' || !isObject(data)) return
        this.onHeard?.(from)
        subscription.listener?.message(data, from)
      })
      if (subscription.listener) subscription.listener.ready?.()
      else this.#drop(channel, subscription)
    })
  }

  #drop(channel: string, subscription: Subscription): void {
    this.#subscriptions.delete(channel)
    subscription.stream?.destroy()
  }
}
