import { backoffMs, errorOf, toRoomError, UnreachableError } from '../protocol.ts'
import type { Message, RoomError, UserId } from '../protocol.ts'
import { Transport } from './transport.ts'

/** As much of a WebSocket as a room needs. It may be open already, or open later. */
export interface SocketLike {
  readonly readyState: number
  send(data: string): void
  close(): void
  onopen?: ((event: never) => void) | null
  onmessage?: ((event: never) => void) | null
  onclose?: ((event: never) => void) | null
  onerror?: ((event: never) => void) | null
}

/** How to reach a server. */
export interface SocketOptions {
  /** The server's `ws:` or `wss:` address. */
  readonly url?: string | URL
  /** Opens a socket, once for each attempt to connect. */
  readonly socket?: () => SocketLike
  /** Proves who the user is. A function is asked again at each reconnect. Never put in the URL. */
  readonly token?: string | (() => string | undefined | PromiseLike<string | undefined>)
  /** A silent server is pinged this often, and given up on at the third ping. Omitted: 5000. */
  readonly heartbeatMs?: number
}

const OPEN = 1
const SILENT_BEATS = 3
/** A connection that lasts this long resets the backoff. */
const STABLE_MS = 2000
/** A server that has never answered may just be starting, and is not reported for this long. */
const QUIET_MS = 3000
/** The close code for a message that is too large. */
const TOO_BIG = 1009
/** A request longer than this may hold up a ping for a noticeable time. */
const LONG_REQUEST = 32_000
/** The requests whose replies can be as large as the document. */
const DOWNLOADS = ['s', 'f', 'nf', 'fw.versions']
/** How many times longer a connection may at first be silent during a transfer. */
const FIRST_PATIENCE = 8

async function socketOpener({ url, socket }: SocketOptions): Promise<() => SocketLike> {
  if (socket) return socket
  // Node 20 has no WebSocket of its own. In a browser this import is never reached.
  const Socket = globalThis.WebSocket ?? (await import('ws')).default
  return () => new Socket(url!)
}

function parse(data: unknown): Message | undefined {
  try {
    const message: unknown = typeof data === 'string' ? JSON.parse(data) : data
    return message && typeof message === 'object' ? (message as Message) : undefined
  } catch {
    return undefined
  }
}

/** One try at connecting, and the connection it led to. */
interface Attempt {
  socket?: SocketLike
  readonly heartbeat: ReturnType<typeof setInterval>
  silentBeats: number
  connectedAt?: number
  /** When the server was last heard. */
  heardAt: number
  /** The start of a message that is coming in parts; `undefined` if the server sends none. */
  parts?: string
  /** The ids of the unanswered requests that may keep the line busy, with no sign of progress. */
  readonly transfers: Set<unknown>
  /** The length of the longest message sent. */
  longest: number
}

/** What a Formweave server adds to its handshake. */
interface Greeting {
  readonly limits?: Partial<Record<'messageBytes' | 'frameBytes' | 'documentBytes', number>>
  readonly userId?: UserId
  readonly parts?: boolean
}

/** A transport over sockets of its own, which reconnects with backoff and notices a dead connection. */
export class SocketTransport extends Transport {
  readonly #options: SocketOptions
  #attempt: Attempt | undefined
  #retry: ReturnType<typeof setTimeout> | undefined
  #failures = 0
  #hasConnected = false
  /** When the first of the present run of attempts failed. */
  #failingSince = 0
  /** Doubles whenever a transfer is given up on, so that even the slowest gets through in the end. */
  #patience = FIRST_PATIENCE

  constructor(options: SocketOptions) {
    super()
    if (!options.url && !options.socket) {
      throw new TypeError('Formweave: give a url, a socket or a connection')
    }
    this.#options = options
  }

  override retryNow = (): void => {
    if (this.#retry) void this.#connect()
  }

  override reconnect(): void {
    if (!this.#attempt && !this.#retry) return
    void this.#connect()
    this.down()
  }

  protected start(): void {
    this.#failures = 0
    globalThis.addEventListener?.('online', this.retryNow)
    void this.#connect()
  }

  protected stop(): void {
    globalThis.removeEventListener?.('online', this.retryNow)
    this.#closeSocket()
  }

  protected write(message: Message): void {
    const attempt = this.#attempt
    if (!attempt) return
    const text = JSON.stringify(message)
    attempt.longest = Math.max(attempt.longest, text.length)
    // A fetch that follows a silence is asking what is wrong, and must not put off finding out.
    const isDownload =
      attempt.parts === undefined &&
      DOWNLOADS.includes(message.a) &&
      (message.a !== 'f' || Date.now() - attempt.heardAt < 1000)
    if (message.id && (isDownload || text.length > LONG_REQUEST)) attempt.transfers.add(message.id)
    try {
      attempt.socket?.send(text)
    } catch {
      queueMicrotask(() => this.#fail(attempt))
    }
  }

  async #connect(): Promise<void> {
    this.#closeSocket()
    const { token: source, heartbeatMs = 5000 } = this.#options
    const heartbeat = setInterval(() => this.#beat(attempt), heartbeatMs)
    const attempt: Attempt = (this.#attempt = {
      heartbeat,
      silentBeats: 0,
      heardAt: 0,
      transfers: new Set(),
      longest: 0,
    })
    try {
      const open = await socketOpener(this.#options)
      const token = typeof source === 'function' ? await source() : source
      if (attempt !== this.#attempt) return
      const socket = (attempt.socket = open())
      const greet = (): void =>
        this.write({ a: 'hs', protocol: 1, protocolMinor: 2, token, parts: true })
      socket.onmessage = ({ data }: { data: unknown }) => this.#onMessage(attempt, parse(data))
      socket.onclose = socket.onerror = (event?: { code?: unknown }) => {
        // Any server may have a limit that it does not announce. Sending the same again would never end.
        if (event?.code === TOO_BIG && attempt.longest > LONG_REQUEST) {
          this.messageBytes = attempt.longest - 1
        }
        this.#fail(attempt)
      }
      if (socket.readyState === OPEN) greet()
      else if (socket.readyState > OPEN) this.#fail(attempt)
      else socket.onopen = greet
    } catch (error) {
      this.#fail(attempt, toRoomError('FW_OFFLINE', error))
    }
  }

  #onMessage(attempt: Attempt, message: Message | undefined): void {
    if (!message || attempt !== this.#attempt) return
    attempt.silentBeats = 0
    attempt.heardAt = Date.now()
    attempt.transfers.delete(message.id)
    if (message.a === 'fw.part') {
      const text = `${attempt.parts}${message.text}`
      attempt.parts = message.isLast ? '' : text
      return message.isLast ? this.#onMessage(attempt, parse(text)) : undefined
    }
    if (message.a !== 'hs') return void this.receive(message)
    if (message.error) return this.#fail(attempt, errorOf(message))
    if (this.id) return
    attempt.connectedAt = Date.now()
    const { limits = {}, userId, parts } = message as Greeting
    if (parts) attempt.parts = ''
    this.#hasConnected = true
    this.messageBytes = limits.frameBytes ?? limits.messageBytes ?? this.messageBytes
    this.documentBytes = limits.documentBytes ?? Infinity
    this.userId = userId
    this.up(`${message.id}`)
  }

  #beat(attempt: Attempt): void {
    const isBusy = attempt.transfers.size > 0
    if (attempt.silentBeats >= SILENT_BEATS * (isBusy ? this.#patience : 1)) {
      if (isBusy) this.#patience *= 2
      this.#fail(attempt)
    } else if (attempt.silentBeats++ || attempt.parts) {
      // During a download too, since the server's own ping is stuck behind it.
      this.send({ a: 'pp' })
    }
  }

  /** The error for a server that has never answered, once that is more than a moment's bad luck. */
  #unreachable(): RoomError | undefined {
    const isSure = Date.now() - this.#failingSince >= QUIET_MS
    if (this.#hasConnected || !isSure || globalThis.navigator?.onLine === false) return undefined
    const server = this.#options.url?.toString().split('?')[0] ?? 'the server'
    const advice = "Check the address, and that the server allows this page's origin"
    return new UnreachableError(
      'FW_OFFLINE',
      `Formweave: no answer from ${server}; still trying. ${advice}`,
    )
  }

  #fail(attempt: Attempt | undefined, error?: RoomError): void {
    if (!attempt || attempt !== this.#attempt) return
    this.#closeSocket()
    if (Date.now() - (attempt.connectedAt ?? Infinity) >= STABLE_MS) this.#failures = 0
    if (!this.#failures) this.#failingSince = Date.now()
    this.#retry = setTimeout(this.retryNow, backoffMs(this.#failures++))
    this.down(error ?? this.#unreachable())
  }

  #closeSocket(): void {
    const socket = this.#attempt?.socket
    clearInterval(this.#attempt?.heartbeat)
    clearTimeout(this.#retry)
    this.#attempt = this.#retry = undefined
    if (!socket) return
    // The other handlers stay, and ignore an old attempt. Without `onerror`, `ws` would throw.
    socket.onopen = null
    socket.close()
  }
}
