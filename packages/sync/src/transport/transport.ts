import { Emitter } from '../emitter.ts'
import { channelOf, errorOf, offlineError, type Message, type RoomError } from '../protocol.ts'
import type { UserId } from '../protocol.ts'

/** Starts the id of a request, to tell its reply from those that ShareDB's client is waiting for. */
const REQUEST = '~'

/** A user of a transport, interested in one document. */
export interface TransportListener {
  onUp(): void
  /** The connection ended, or an attempt failed; `error` is set if it was refused. */
  onDown(error?: RoomError): void
  onMessage(message: Message): void
}

/**
 * Carries messages to and from a server, over one connection after another. Any number of rooms can
 * share it, and it runs while it has one.
 */
export abstract class Transport {
  /** The id the server gave the present connection; `undefined` while there is none. */
  id: string | undefined
  /** The size of the largest message the server takes. */
  messageBytes = Infinity
  /** The size of the largest document it keeps. */
  documentBytes = Infinity
  /** Whom the server takes the user for on the latest connection. */
  userId: UserId

  readonly #listeners = new Map<string, Set<TransportListener>>()
  readonly #presence = new Emitter<Record<string, Message>>()
  readonly #requests = new Map<unknown, (reply?: Message) => void>()
  #serial = 0

  protected abstract start(): void
  protected abstract stop(): void
  protected abstract write(message: Message): void
  /** Tries to reconnect now, if it is waiting to. */
  retryNow(): void {}
  /** Replaces the connection by one with the latest token, if it is the transport's own to make. */
  reconnect(): void {}
  /** Whether something other than a room needs the server to keep sending this document's ops. */
  protected isWanted?(collection: string, id: string): boolean

  /** A short name that is unique on this transport. */
  nextName(): string {
    return (this.#serial++).toString(36)
  }

  /** Starts telling `listener` about a document, from the next microtask. Returns the way to stop. */
  attach(collection: string, id: string, listener: TransportListener): () => void {
    const channel = channelOf(collection, id)
    const wasIdle = !this.#listeners.size
    const listeners = this.#listeners.get(channel) ?? new Set()
    this.#listeners.set(channel, listeners.add(listener))
    if (wasIdle) this.start()
    const connection = this.id
    queueMicrotask(() => {
      if (connection && connection === this.id && listeners.has(listener)) listener.onUp()
    })

    return () => {
      if (!listeners.delete(listener) || listeners.size) return
      this.#listeners.delete(channel)
      this.send({ a: 'pu', ch: channel, seq: ++this.#serial })
      if (!this.isWanted?.(collection, id))
        this.request({ a: 'u', c: collection, d: id }).catch(() => {})
      if (this.#listeners.size) return
      this.stop()
      this.down()
    }
  }

  /** Listens to the messages on a presence channel. Returns a function that stops listening. */
  onPresence(channel: string, listener: (message: Message) => void): () => void {
    return this.#presence.on(channel, listener)
  }

  /** Subscribes to a presence channel. `seq` lets the server order this against unsubscribing. */
  subscribePresence(channel: string): void {
    this.send({ a: 'ps', ch: channel, seq: ++this.#serial })
    // The server asks peers to announce themselves only at a connection's first subscription.
    if (this.#listeners.get(channel)!.size > 1) this.send({ a: 'pr', ch: channel })
  }

  /** Sends `message` if connected. Nothing is queued: what matters is sent again on reconnecting. */
  send(message: Message): void {
    if (this.id) this.write(message)
  }

  /** Resolves with the reply. Rejects with its error, or when the connection ends. */
  request(message: Message): Promise<Message> {
    return new Promise((resolve, reject) => {
      if (!this.id) throw offlineError()
      const id = REQUEST + this.nextName()
      this.#requests.set(id, (reply) => {
        const error = reply ? errorOf(reply) : offlineError()
        if (error) reject(error)
        else resolve(reply!)
      })
      this.write({ ...message, id })
    })
  }

  protected up(id: string): void {
    this.id = id
    this.#tellAll((listener) => listener.onUp())
  }

  protected down(error?: RoomError): void {
    this.id = undefined
    const unanswered = [...this.#requests.values()]
    this.#requests.clear()
    for (const settle of unanswered) settle()
    this.#tellAll((listener) => listener.onDown(error))
  }

  /** Routes a message from the server. True if it answers one of our requests, however late. */
  protected receive(message: Message): boolean {
    if (message.a !== 'p' && typeof message.id === 'string' && message.id.startsWith(REQUEST)) {
      this.#requests.get(message.id)?.(message)
      this.#requests.delete(message.id)
      return true
    }
    if (typeof message.ch === 'string') {
      this.#presence.emit(message.ch, message)
    } else {
      const listeners = this.#listeners.get(channelOf(message.c, message.d))
      for (const listener of listeners ?? []) listener.onMessage(message)
    }
    return false
  }

  #tellAll(tell: (listener: TransportListener) => void): void {
    for (const listeners of [...this.#listeners.values()]) {
      for (const listener of [...listeners]) if (listeners.has(listener)) tell(listener)
    }
  }
}
