import { once } from 'node:events'
import { STATUS_CODES, type IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { setTimeout as delay } from 'node:timers/promises'
import { WebSocketServer } from 'ws'
import { MAX_INT32 } from '../limits.ts'
import type { ServerOptions } from '../options.ts'
import { CloseCode, type Context, type Link } from './context.ts'
import { Session } from './session.ts'
import { socketLink } from './websocket.ts'

/** A message up to this many times the limit is read, so that its refusal can say which it was. */
const READABLE = 4

export interface Doorkeeping {
  authenticate: ServerOptions['authenticate']
  isAllowedOrigin(request: IncomingMessage): boolean
}

/** All the connections of a server, from the upgrade to the shutdown. */
export class Sessions implements Iterable<Session> {
  readonly #context: Context
  readonly #door: Doorkeeping
  readonly #sockets: WebSocketServer
  readonly #open = new Set<Session>()
  #isClosing = false

  constructor(context: Context, door: Doorkeeping) {
    this.#context = context
    this.#door = door
    const maxPayload = Math.min(READABLE * context.limits.messageBytes, MAX_INT32)
    // Each socket gets one message in per turn of the event loop, so a burst holds up no other.
    this.#sockets = new WebSocketServer({
      noServer: true,
      maxPayload,
      allowSynchronousEvents: false,
    })
  }

  get size(): number {
    return this.#open.size
  }

  [Symbol.iterator](): Iterator<Session> {
    return this.#open.values()
  }

  /** Starts a session. `end` is for when its link has gone. */
  add(link: Link): { receive(text: string, bytes: number): void; end(): void } {
    const session = new Session(this.#context, link)
    this.#open.add(session)
    return {
      receive: (text, bytes) => {
        if (!this.#isClosing) session.receive(text, bytes)
      },
      end: () => {
        this.#open.delete(session)
        session.end()
      },
    }
  }

  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    const { limits, logger } = this.#context
    if (this.#isClosing) return refuseUpgrade(stream, 503)
    if (!this.#admits(request)) return refuseUpgrade(stream, 403)
    this.#sockets.handleUpgrade(request, stream, head, (socket) => {
      const logDrop = (reason: string): void => logger.info({ reason }, 'closed a connection')
      const { receive, end } = this.add({
        ...socketLink(socket, stream, limits, logDrop),
        identify: (token) => this.#door.authenticate?.({ request, token }),
      })
      socket.on('message', (data: Buffer) => receive(data.toString(), data.length))
      socket.on('error', (error) => logDrop(error.message))
      socket.on('close', end)
    })
  }

  /** Takes no more requests, answers those it has, and closes every connection. */
  async close(): Promise<void> {
    this.#isClosing = true
    const deadline = performance.now() + this.#context.limits.timeoutMs
    while ([...this.#open].some(({ isIdle }) => !isIdle) && performance.now() < deadline) {
      await delay(5)
    }
    for (const session of this.#open) session.close(CloseCode.goingAway, 'The server is closing')
    const closed = once(this.#sockets, 'close')
    this.#sockets.close()
    await closed
  }

  #admits(request: IncomingMessage): boolean {
    const { logger } = this.#context
    try {
      if (this.#door.isAllowedOrigin(request)) return true
      logger.warn({ origin: request.headers.origin }, 'refused a page not in allowedOrigins')
    } catch (err) {
      logger.error({ err }, 'allowedOrigins failed')
    }
    return false
  }
}

export function refuseUpgrade(stream: Duplex, status: number): void {
  stream.on('error', () => {})
  stream.once('finish', () => stream.destroy())
  stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`)
}
