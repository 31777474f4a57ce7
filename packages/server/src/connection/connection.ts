import { setTimeout as delay } from 'node:timers/promises'
import { maxFrameBytes } from '../limits.ts'
import type { Access, User } from '../options.ts'
import { documentKey, isName, type Message } from '../protocol.ts'
import { Refusal, replyError } from '../refusal.ts'
import { json0 } from '../sharedb.ts'
import { withTimeout } from '../time.ts'
import { Budget } from './budget.ts'
import { authorOf, issueSrc, ownsSrc } from './identity.ts'
import { addressOf, parseFrame, parseRequest, splitBulk } from './requests.ts'
import { Subscription, type Client, type Context, type Responder } from './subscription.ts'

/** The way to one client, over a WebSocket or within the process. */
export interface Transport {
  /** Sends the frames of one message. */
  send(frames: readonly string[]): void
  close(code: number, reason: string): void
  /** Resolves once the client has read most of what was sent, or has gone. */
  drained(): Promise<void>
  /** Who is at the other end, given the token of their handshake. */
  identify(token: string | undefined): User | null | undefined | Promise<User | null | undefined>
  /** Set for the server's own peers, which have this access to every document, and no rate limit. */
  access?: Access
}

/** Why the server closes a socket. A client may reconnect after any of them. */
const CloseCode = { goingAway: 1001, violation: 1008, tryAgain: 1013, reauthenticate: 4001 }

/** The most characters of a message that go in one frame, for a client that takes parts. */
const PART_LENGTH = 8 * 2 ** 10

/**
 * A long message as several short ones. A browser shows nothing of a frame until it has all of it,
 * and so could not tell a slow download from a dead connection.
 */
function toParts(text: string): string[] {
  const parts: string[] = []
  for (let start = 0; start < text.length; start += PART_LENGTH) {
    const end = start + PART_LENGTH
    const part = { a: 'fw.part', text: text.slice(start, end), isLast: end >= text.length }
    parts.push(JSON.stringify(part))
  }
  return parts
}

/** All the connections of a server. */
export class Connections {
  readonly #context: Context
  readonly #open = new Set<Connection>()
  #isClosing = false

  constructor(context: Context) {
    this.#context = context
    // These clients hold a version that no longer exists, and find that out when they reconnect.
    context.documents.on('rewound', (key) => {
      for (const connection of this.#open) {
        if (connection.uses(key)) connection.close(CloseCode.tryAgain, 'A document was restored')
      }
    })
  }

  get size(): number {
    return this.#open.size
  }

  /** Starts a connection. The transport calls `receive` with each frame, and `end` once it is gone. */
  add(transport: Transport): { receive(text: string, bytes: number): void; end(): void } {
    const connection = new Connection(this.#context, transport)
    this.#open.add(connection)
    return {
      receive: (text, bytes) => {
        if (!this.#isClosing) connection.receive(text, bytes)
      },
      end: () => {
        this.#open.delete(connection)
        connection.end()
      },
    }
  }

  /** Rechecks those who use a document, or any in a collection; with neither given, everyone. */
  async recheck(collection: unknown, id: unknown): Promise<void> {
    const matches = (subscription: Subscription): boolean =>
      subscription.collection === collection && (id === undefined || subscription.id === id)
    const filter = collection === undefined ? undefined : matches
    await Promise.all([...this.#open].map((connection) => connection.recheck(filter)))
  }

  /** Takes no more requests, answers those it has, and closes every connection. */
  async close(): Promise<void> {
    this.#isClosing = true
    const deadline = performance.now() + this.#context.limits.timeoutMs
    while ([...this.#open].some(({ isIdle }) => !isIdle) && performance.now() < deadline) {
      await delay(5)
    }
    for (const connection of this.#open) {
      connection.close(CloseCode.goingAway, 'The server is closing')
    }
  }
}

/**
 * One client's connection. It finds out who the client is, holds it to its budget, and hands each
 * request to the subscription for that request's document.
 */
class Connection {
  readonly #context: Context
  readonly #transport: Transport
  readonly #subscriptions = new Map<string, Subscription>()
  readonly #budget: Budget
  #client: Client | undefined
  #token: string | undefined
  /** The requests that came in while the handshake was waiting for `authenticate`. */
  #held: (() => void)[] | undefined
  /** First the deadline for the handshake, and from then on the next recheck. */
  #timer: NodeJS.Timeout
  #rechecking: Promise<void> = Promise.resolve()
  #takesParts = false
  #isClosed = false

  constructor(context: Context, transport: Transport) {
    const { timeoutMs } = context.limits
    this.#context = context
    this.#transport = transport
    this.#budget = new Budget(context.limits, transport.access !== undefined)
    this.#timer = setTimeout(() => this.close(CloseCode.violation, 'No handshake'), timeoutMs)
  }

  /** Whether every request so far has been answered. */
  get isIdle(): boolean {
    return this.#isClosed || this.#budget.isIdle
  }

  uses(key: string): boolean {
    return this.#subscriptions.has(key)
  }

  receive(text: string, bytes: number): void {
    if (this.#isClosed) return
    const message = parseFrame(text)
    if (!message) return this.close(CloseCode.violation, 'Not a ShareDB message')
    if (!this.#client && !this.#held) {
      if (message.a === 'hs') return void this.#shakeHands(message)
      return this.close(CloseCode.violation, 'The first message must be a handshake')
    }
    const parts = splitBulk(message, this.#context.limits.documentsPerConnection)
    for (const part of parts) this.#admit(part, bytes, parts.length)
  }

  /** Asks again who the user is and what they may do with the documents that `matches` picks. */
  recheck(matches?: (subscription: Subscription) => boolean): Promise<void> {
    const subscriptions = () => [...this.#subscriptions.values()].filter(matches ?? Boolean)
    if (matches && !subscriptions().length) return Promise.resolve()
    return (this.#rechecking = this.#rechecking.then(async () => {
      const client = this.#client
      if (!client || this.#isClosed) return
      try {
        const user = await this.#identify()
        if (authorOf(user)?.id !== client.author?.id) throw new Refusal('FW_DENIED', 'Another user')
        Object.assign(client, { user, author: authorOf(user) })
      } catch {
        return this.close(CloseCode.reauthenticate, 'Authenticate again')
      }
      try {
        await Promise.all(subscriptions().map((subscription) => subscription.recheck()))
      } catch (err) {
        this.#context.logger.error({ err }, 'could not recheck access')
        this.close(CloseCode.tryAgain, 'Access could not be checked')
      }
    }))
  }

  close(code: number, reason: string): void {
    if (this.#isClosed) return
    if (code !== CloseCode.goingAway) {
      this.#context.logger.info({ user: this.#client?.author?.id, reason }, 'closed a connection')
    }
    this.end()
    this.#transport.close(code, reason)
  }

  /** Stops serving the client. Unlike `close`, it leaves the transport alone. */
  end(): void {
    if (this.#isClosed) return
    this.#isClosed = true
    clearTimeout(this.#timer)
    for (const subscription of this.#subscriptions.values()) subscription.end()
  }

  async #shakeHands({ id, token, parts }: Message): Promise<void> {
    const { limits } = this.#context
    clearTimeout(this.#timer)
    this.#held = []
    this.#token = typeof token === 'string' ? token : undefined
    try {
      const user = await this.#identify()
      if (this.#isClosed) return
      const author = authorOf(user)
      const src = isName(id) && ownsSrc(author, id) ? id : issueSrc(author)
      const { access, drained } = this.#transport
      this.#client = { user, author, src, access, drained, send: (message) => this.#send(message) }
      const { messageBytes, documentBytes, opComponents, presenceBytes } = limits
      const frameBytes = maxFrameBytes(limits)
      const greeting = { a: 'hs', protocol: 1, protocolMinor: 2, id: src, type: json0.uri }
      this.#send({
        ...greeting,
        limits: { messageBytes, frameBytes, documentBytes, opComponents, presenceBytes },
        userId: author?.id ?? null,
        parts: true,
      })
      this.#takesParts = parts === true
    } catch (error) {
      this.#send({ a: 'hs', error: replyError(error, this.#context.logger) })
      return this.close(CloseCode.violation, 'Authentication failed')
    }
    this.#scheduleRecheck()
    for (const route of this.#held.splice(0)) route()
  }

  async #identify(): Promise<User | null> {
    const { limits, logger } = this.#context
    try {
      const user = this.#transport.identify(this.#token)
      return (await withTimeout('authenticate', limits.timeoutMs, user)) || null
    } catch (err) {
      logger.info({ err }, 'authentication failed')
      const isTemporary = (err as { code?: unknown } | undefined)?.code === 'FW_RETRY'
      throw new Refusal(isTemporary ? 'FW_RETRY' : 'FW_DENIED', 'Authentication failed')
    }
  }

  #scheduleRecheck(): void {
    if (this.#isClosed || this.#transport.access) return
    this.#timer = setTimeout(() => {
      void this.recheck().then(() => this.#scheduleRecheck())
    }, this.#context.limits.recheckMs).unref()
  }

  /** Routes one of the `parts` requests in a frame, unless the connection's budget refuses it. */
  #admit(message: Message, frameBytes: number, parts: number): void {
    const responder = this.#responderFor(message, frameBytes / parts)
    const refusal = this.#budget.admit(message, frameBytes, parts)
    const route = (): void => {
      try {
        this.#route(message, responder)
      } catch (error) {
        responder.fail(error)
      }
    }
    if (this.#budget.isFlooding) this.close(CloseCode.violation, 'Too many messages')
    else if (refusal) responder.fail(refusal)
    else if (this.#client) route()
    else this.#held!.push(route)
  }

  #route(message: Message, responder: Responder): void {
    if (this.#isClosed || message.a === 'hs') return responder.reply()
    if (message.a === 'pp') return responder.reply({})
    const max = this.#context.limits.documentsPerConnection
    const request = parseRequest(message, max)
    const key = documentKey(request.c, request.d)
    let subscription = this.#subscriptions.get(key)
    if (!subscription) {
      if (this.#subscriptions.size >= max) {
        throw new Refusal('FW_LIMIT', `A connection may have at most ${max} documents open`)
      }
      const onEnd = () => this.#subscriptions.delete(key)
      subscription = new Subscription(this.#context, this.#client!, request.c, request.d, onEnd)
      this.#subscriptions.set(key, subscription)
    }
    subscription.handle(request, responder)
  }

  #responderFor(message: Message, bytes: number): Responder {
    const address = addressOf(message)
    const release = this.#budget.reserve(bytes)
    const reply = (fields?: object): void =>
      release(fields ? this.#send({ ...address, ...fields }) : 0)
    return {
      reply,
      fail: (cause) => {
        const { logger } = this.#context
        const error = replyError(cause, logger)
        if (cause instanceof Refusal && cause.code !== 'FW_RETRY' && !this.#isClosed) {
          const about = { user: this.#client?.author?.id, action: message.a, code: error.code }
          const isNamed = isName(address.c) && isName(address.d)
          logger.info(
            { ...about, ...(isNamed && { collection: address.c, id: address.d }) },
            'refused',
          )
        }
        reply({ error })
      },
    }
  }

  /** Returns the length of what it sent. */
  #send(message: Message): number {
    if (this.#isClosed) return 0
    const text = JSON.stringify(message)
    this.#transport.send(this.#takesParts && text.length > PART_LENGTH ? toParts(text) : [text])
    return text.length
  }
}
