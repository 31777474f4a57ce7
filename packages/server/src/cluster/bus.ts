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

/** Starts every channel's name. The number is the version of what is said on them. */
const PREFIX = 'formweave.1:'
const RETRY_MS = 1_000

/**
 * Messages to and from the other processes, if there are any. Nothing waits for it and it never
 * throws, so that a process goes on serving its own clients while the pub/sub is down.
 */
export class Bus {
  readonly #pubsub: Channels | undefined
  readonly #process = randomUUID()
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

  /** Listens until the returned function is called. */
  listen(channel: string, listener: Listener): () => void {
    let isStopped = false
    let stream: ChannelStream | undefined
    const subscribe = (): void => {
      if (isStopped || this.#isClosed) return
      this.#pubsub?.subscribe(PREFIX + channel, (error, opened) => {
        this.#report(error)
        if (!opened) return void setTimeout(subscribe, RETRY_MS).unref()
        if (isStopped) return opened.destroy()
        stream = opened.on('data', ({ from, data }: Record<string, unknown>) => {
          if (isStopped || from === this.#process) return
          if (typeof from === 'string' && isObject(data)) listener.message(data, from)
        })
        listener.ready?.()
      })
    }
    subscribe()
    return () => {
      isStopped = true
      stream?.destroy()
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true
    if (this.#pubsub) await called((done) => this.#pubsub!.close(done))
  }
}
