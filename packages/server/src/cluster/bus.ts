import { randomUUID } from 'node:crypto'
import { isRecord } from '@formweave/core/internal'
import type { Logger } from '../logger.ts'
import { called, type ChannelStream, type PubSubAdapter } from '../sharedb.ts'

interface Listener {
  /** Another process has published this. */
  message(data: Record<string, unknown>, process: string): void
  /** The subscription is in place: whatever was published before now was missed. */
  ready?(): void
}

/** A subscription to the pub/sub. It has no `stream` until the pub/sub has confirmed it. */
interface Channel {
  listener?: Listener | undefined
  stream?: ChannelStream
}

/** Starts every channel's name. The number is the version of the messages' format. */
const PREFIX = 'formweave.1:'
const RETRY_MS = 1_000

/**
 * Messages to and from the other processes, if there are any. Nothing waits for it and it never
 * throws, so that a process goes on serving its own clients while the pub/sub is down.
 */
export class Bus {
  /** Called with the sender of each message, whatever its channel. */
  onHeard: ((process: string) => void) | undefined
  readonly #pubsub: PubSubAdapter | undefined
  readonly #process = randomUUID()
  readonly #channels = new Map<string, Channel>()
  readonly #report: (error: unknown) => void
  #isClosed = false

  constructor(pubsub: PubSubAdapter | undefined, logger: Logger) {
    this.#pubsub = pubsub
    this.#report = (err) => {
      if (err && !this.#isClosed) logger.warn({ err }, 'the pub/sub failed')
    }
    pubsub?.on?.('error', this.#report)
  }

  publish(name: string, data: object): void {
    if (this.#isClosed) return
    this.#pubsub?.publish([PREFIX + name], { from: this.#process, data }, this.#report)
  }

  /** Listens until the returned function is called. A channel has one listener at a time. */
  listen(name: string, listener: Listener): () => void {
    if (!this.#pubsub) return () => {}
    // Takes over a subscription that is still being made: of two at once, older adapters lose one.
    const pending = this.#channels.get(name)
    const channel = pending ?? {}
    channel.listener = listener
    this.#channels.set(name, channel)
    if (!pending) this.#subscribe(name, channel)
    return () => {
      channel.listener = undefined
      if (channel.stream) this.#drop(name, channel)
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true
    if (this.#pubsub) await called((done) => this.#pubsub!.close(done))
  }

  #subscribe(name: string, channel: Channel): void {
    if (!channel.listener || this.#isClosed) return this.#drop(name, channel)
    this.#pubsub!.subscribe(PREFIX + name, (error, stream) => {
      this.#report(error)
      if (!stream) {
        return void setTimeout(() => this.#subscribe(name, channel), RETRY_MS).unref()
      }
      channel.stream = stream.on('data', ({ from, data }: Record<string, unknown>) => {
        if (from === this.#process || typeof from !== 'string' || !isRecord(data)) return
        this.onHeard?.(from)
        channel.listener?.message(data, from)
      })
      if (channel.listener) channel.listener.ready?.()
      else this.#drop(name, channel)
    })
  }

  #drop(name: string, channel: Channel): void {
    this.#channels.delete(name)
    channel.stream?.destroy()
  }
}
