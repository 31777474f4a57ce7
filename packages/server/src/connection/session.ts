import { documentKey } from '../json.ts'
import type { User } from '../options.ts'
import { Refusal, replyError } from '../refusal.ts'
import { json0, type Message } from '../sharedb.ts'
import { inTime } from '../time.ts'
import { Budget } from './budget.ts'
import { CloseCode, type Client, type Context, type Link } from './context.ts'
import { authorOf, issueSrc, ownsSrc } from './identity.ts'
import { addressOf, isName, parseFrame, parseRequest } from './requests.ts'
import { splitBulk, tooManyDocuments } from './requests.ts'
import { Visit, type Responder } from './visit.ts'

/** One connection: who it is, how much it may send, and which documents it is visiting. */
export class Session {
  readonly #context: Context
  readonly #link: Link
  readonly #visits = new Map<string, Visit>()
  readonly #budget: Budget
  #client: Client | undefined
  #token: string | undefined
  /** What has come in while the handshake is being judged. */
  #held: (() => void)[] | undefined
  #timer: NodeJS.Timeout
  #rechecking: Promise<void> = Promise.resolve()
  #isClosed = false

  constructor(context: Context, link: Link) {
    const { timeoutMs } = context.limits
    this.#context = context
    this.#link = link
    this.#budget = new Budget(context.limits, link.access !== undefined)
    this.#timer = setTimeout(() => this.close(CloseCode.violation, 'No handshake'), timeoutMs)
  }

  /** Whether every request so far has been answered. */
  get isIdle(): boolean {
    return this.#isClosed || this.#budget.isIdle
  }

  isVisiting(key: string): boolean {
    return this.#visits.has(key)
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
  recheck(matches?: (visit: Visit) => boolean): Promise<void> {
    const visits = () => [...this.#visits.values()].filter(matches ?? Boolean)
    if (matches && !visits().length) return Promise.resolve()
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
        await Promise.all(visits().map((visit) => visit.recheck()))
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
    this.#link.close(code, reason)
  }

  /** The link is gone. */
  end(): void {
    if (this.#isClosed) return
    this.#isClosed = true
    clearTimeout(this.#timer)
    for (const visit of this.#visits.values()) visit.end()
  }

  async #shakeHands({ id, token }: Message): Promise<void> {
    const { limits } = this.#context
    clearTimeout(this.#timer)
    this.#held = []
    this.#token = typeof token === 'string' ? token : undefined
    try {
      const user = await this.#identify()
      if (this.#isClosed) return
      const author = authorOf(user)
      const src = isName(id) && ownsSrc(author, id) ? id : issueSrc(author)
      this.#client = { user, author, src, link: this.#link, send: (m) => this.#send(m) }
      const { messageBytes, opComponents, presenceBytes } = limits
      const greeting = { a: 'hs', protocol: 1, protocolMinor: 2, id: src, type: json0.uri }
      this.#send({ ...greeting, limits: { messageBytes, opComponents, presenceBytes } })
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
      const user = this.#link.identify(this.#token)
      return (await inTime('authenticate', limits.timeoutMs, user)) || null
    } catch (err) {
      logger.info({ err }, 'authentication failed')
      const isPassing = (err as { code?: unknown } | undefined)?.code === 'FW_RETRY'
      throw new Refusal(isPassing ? 'FW_RETRY' : 'FW_DENIED', 'Authentication failed')
    }
  }

  #scheduleRecheck(): void {
    if (this.#isClosed || this.#link.access) return
    this.#timer = setTimeout(() => {
      void this.recheck().then(() => this.#scheduleRecheck())
    }, this.#context.limits.recheckMs).unref()
  }

  /** Lets a request in, if the connection can afford it. It is one of `parts` in `frameBytes`. */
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
    if (this.#budget.isFlooded) this.close(CloseCode.violation, 'Too many messages')
    else if (refusal) responder.fail(refusal)
    else if (this.#client) route()
    else this.#held!.push(route)
  }

  #route(message: Message, responder: Responder): void {
    if (this.#isClosed || message.a === 'hs') return responder.reply()
    if (message.a === 'pp') return responder.reply({})
    const request = parseRequest(message, this.#context.limits.documentsPerConnection)
    const key = documentKey(request.c, request.d)
    let visit = this.#visits.get(key)
    if (!visit) {
      const max = this.#context.limits.documentsPerConnection
      if (this.#visits.size >= max) throw tooManyDocuments(max)
      const onEnd = () => this.#visits.delete(key)
      visit = new Visit(this.#context, this.#client!, request.c, request.d, onEnd)
      this.#visits.set(key, visit)
    }
    visit.handle(request, responder)
  }

  #responderFor(message: Message, bytes: number): Responder {
    const address = addressOf(message)
    const settle = this.#budget.reserve(bytes)
    const reply = (fields?: object): void =>
      settle(fields ? this.#send({ ...address, ...fields }) : 0)
    return {
      reply,
      fail: (cause) => {
        const { logger } = this.#context
        const error = replyError(cause, logger)
        if (cause instanceof Refusal && cause.code !== 'FW_RETRY' && !this.#isClosed) {
          const about = { user: this.#client?.author?.id, action: message.a, code: error.code }
          const names = isName(address.c) && isName(address.d)
          logger.info(
            { ...about, ...(names && { collection: address.c, id: address.d }) },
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
    this.#link.send(text)
    return text.length
  }
}
