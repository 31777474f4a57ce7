import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server as HttpServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { refuseUpgrade, type Sessions } from './connection/sessions.ts'
import type { Logger } from './logger.ts'

/** The HTTP servers through which clients reach a server: its own, and those it is attached to. */
export class Endpoints {
  readonly #sessions: Sessions
  readonly #logger: Logger
  readonly #own = new Set<HttpServer>()
  readonly #detachers = new Set<() => void>()

  constructor(sessions: Sessions, logger: Logger) {
    this.#logger = logger
    this.#sessions = sessions
  }

  attach(http: HttpServer, path: string | undefined): () => void {
    if (path !== undefined && path[0] !== '/') {
      throw new TypeError(`Formweave: the path "${path}" must start with "/"`)
    }
    const onUpgrade = (request: IncomingMessage, stream: Duplex, head: Buffer): void => {
      if (path === undefined || isAt(request, path)) this.#sessions.upgrade(request, stream, head)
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
    const http = createServer((_request, response) => {
      response.writeHead(426, { Upgrade: 'websocket' }).end('This is a WebSocket endpoint.\n')
    })
    await once(http.listen(port, host), 'listening').catch((cause: NodeJS.ErrnoException) => {
      const problem = cause.code === 'EADDRINUSE' ? 'the port is already in use' : cause.message
      const error = new Error(`Formweave: cannot listen on ${host}:${port}: ${problem}`, { cause })
      throw Object.assign(error, { code: cause.code })
    })
    this.#own.add(http.on('error', (err) => this.#logger.error({ err }, 'could not accept')))
    this.attach(http, undefined)
    const bound = (http.address() as AddressInfo).port
    return { url: `ws://${host.includes(':') ? `[${host}]` : host}:${bound}`, port: bound }
  }

  /** Stops listening at once, and resolves when the sockets that came in this way have closed. */
  async close(): Promise<void> {
    for (const detach of this.#detachers) detach()
    const closing = [...this.#own].map((http) => {
      const closed = once(http.close(), 'close')
      http.closeAllConnections()
      return closed
    })
    await Promise.all(closing)
  }
}

function isAt({ url = '' }: IncomingMessage, path: string): boolean {
  const trimmed = (text: string): string => text.replace(/\/$/, '')
  return trimmed(url.split('?', 1)[0]!) === trimmed(path)
}
