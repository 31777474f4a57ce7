// How clients reach the server over a network: HTTP servers, the upgrade, and the socket.
import { once } from 'node:events'
import { createServer, STATUS_CODES } from 'node:http'
import type { IncomingMessage, Server as HttpServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { WebSocketServer, type WebSocket } from 'ws'
import { maxFrameBytes, type Limits } from '../limits.ts'
import type { Logger } from '../logger.ts'
import type { Settings } from '../options.ts'
import type { Connections, Transport } from './connection.ts'

/** How long a client has to answer the closing of its socket. */
const CLOSE_GRACE_MS = 1_000

/** Turns the upgrades of HTTP servers, its own or the application's, into connections. */
export class WebSocketEndpoint {
  readonly #connections: Connections
  readonly #settings: Settings
  readonly #sockets: WebSocketServer
  readonly #ownServers = new Set<HttpServer>()
  readonly #detachers = new Set<() => void>()

  constructor(connections: Connections, settings: Settings) {
    this.#connections = connections
    this.#settings = settings
    this.#sockets = new WebSocketServer({
      noServer: true,
      maxPayload: maxFrameBytes(settings.limits),
      // Each socket gets one message in per turn of the event loop, so a burst holds up no other.
      allowSynchronousEvents: false,
    })
  }

  attach(http: HttpServer, path: string | undefined): () => void {
    if (path !== undefined && path[0] !== '/') {
      throw new TypeError(`Formweave: the path "${path}" must start with "/"`)
    }
    const onUpgrade = (request: IncomingMessage, stream: Duplex, head: Buffer): void => {
      if (path === undefined || isAt(request, path)) this.#upgrade(request, stream, head)
      // With no other listener, nobody would ever answer or close it.
      else if (http.listenerCount('upgrade') === 1) refuseUpgrade(stream, 404)
    }
    const detach = (): void => {
      http.off('upgrade', onUpgrade)
      this.#detachers.delete(detach)
    }
    http.on('upgrade', onUpgrade)
    this.#detachers.add(detach)
    return detach
  }

  async listen(port: number, host: string): Promise<{ url: string; port: number }> {
    const { logger } = this.#settings
    const http = createServer((_request, response) => {
      response.writeHead(426, { Upgrade: 'websocket' }).end('This is a WebSocket endpoint.\n')
    })
    await once(http.listen(port, host), 'listening').catch((cause: NodeJS.ErrnoException) => {
      const problem = cause.code === 'EADDRINUSE' ? 'the port is already in use' : cause.message
      const error = new Error(`Formweave: cannot listen on ${host}:${port}: ${problem}`, { cause })
      throw Object.assign(error, { code: cause.code })
    })
    this.#ownServers.add(http.on('error', (err) => logger.error({ err }, 'could not accept')))
    this.attach(http, undefined)
    const bound = (http.address() as AddressInfo).port
    return { url: `ws://${host.includes(':') ? `[${host}]` : host}:${bound}`, port: bound }
  }

  /** Takes no more upgrades, and resolves once every socket has closed. It closes none itself. */
  async close(): Promise<void> {
    for (const detach of this.#detachers) detach()
    const closing = [this.#sockets, ...this.#ownServers].map((server) => once(server, 'close'))
    this.#sockets.close()
    for (const http of this.#ownServers) http.close().closeAllConnections()
    await Promise.all(closing)
  }

  #upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    const { authenticate, limits, logger } = this.#settings
    if (!this.#isAllowed(request)) return refuseUpgrade(stream, 403)
    this.#sockets.handleUpgrade(request, stream, head, (socket) => {
      const { receive, end } = this.#connections.add({
        ...socketTransport(socket, stream, limits, logger),
        identify: (token) => authenticate?.({ request, token }),
      })
      socket.on('message', (data: Buffer) => receive(data.toString(), data.length))
      socket.on('close', end)
    })
  }

  /**
   * Whether the page behind a request may connect. Browsers send cookies with a WebSocket from any
   * site, and only `Origin` tells which. A request without one comes from no page.
   */
  #isAllowed({ headers: { origin, host } }: IncomingMessage): boolean {
    const { isAllowedOrigin, logger } = this.#settings
    try {
      if (origin === undefined || isAllowedOrigin(origin, host)) return true
      logger.warn({ origin }, 'refused a page not in allowedOrigins')
    } catch (err) {
      logger.error({ err }, 'allowedOrigins failed')
    }
    return false
  }
}

function isAt({ url = '' }: IncomingMessage, path: string): boolean {
  const trimmed = (text: string): string => text.replace(/\/$/, '')
  return trimmed(url.split('?', 1)[0]!) === trimmed(path)
}

function refuseUpgrade(stream: Duplex, status: number): void {
  stream.on('error', () => {})
  stream.once('finish', () => stream.destroy())
  stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`)
}

/** The transport over a WebSocket. It drops a client that has stopped reading or answering pings. */
function socketTransport(
  socket: WebSocket,
  stream: Duplex,
  limits: Limits,
  logger: Logger,
): Omit<Transport, 'identify'> {
  const logClosing = (reason: string): void => logger.info({ reason }, 'closed a connection')
  const drop = (reason: string): void => {
    logClosing(reason)
    socket.terminate()
  }
  socket.on('error', (error) => logClosing(error.message))

  let isAlive = true
  const noteLife = (): void => void (isAlive = true)
  // A client in the middle of a long upload or download is alive, though its pong is stuck behind it.
  stream.on('data', noteLife).on('drain', noteLife)
  const heartbeat = setInterval(
    () => {
      if (!isAlive) return drop('No answer to a ping')
      isAlive = false
      socket.ping()
    },
    Math.min(3 * limits.timeoutMs, 30_000),
  ).unref()
  let closing: NodeJS.Timeout | undefined
  const waiting: (() => void)[] = []
  const wake = (): void => waiting.splice(0).forEach((resolve) => resolve())
  stream.on('drain', wake)
  socket.on('close', () => {
    clearInterval(heartbeat)
    clearTimeout(closing)
    wake()
  })

  return {
    send(frames) {
      if (socket.readyState !== socket.OPEN) return
      if (socket.bufferedAmount > limits.backlogBytes) return drop('Too slow a reader')
      cork(stream)
      for (const frame of frames) socket.send(frame)
    },
    close(code, reason) {
      socket.close(code, reason)
      closing = setTimeout(() => socket.terminate(), CLOSE_GRACE_MS).unref()
    },
    async drained() {
      if (socket.readyState !== socket.OPEN || !stream.writableNeedDrain) return
      await new Promise<void>((resolve) => waiting.push(resolve))
    },
  }
}

/** Sockets that hold their frames until this turn of the event loop ends, to write them in one call. */
const corked = new Set<Duplex>()

function cork(stream: Duplex): void {
  if (corked.has(stream)) return
  if (!corked.size) setImmediate(uncorkAll)
  corked.add(stream)
  stream.cork()
}

function uncorkAll(): void {
  for (const stream of corked) stream.uncork()
  corked.clear()
}
