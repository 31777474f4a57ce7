import { backoffMs, errorOf, toRoomError, type Message, type RoomError } from '../protocol.ts'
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
}

/** A transport over sockets of its own, which reconnects with backoff and notices a dead connection. */
export class SocketTransport extends Transport {
  readonly #options: SocketOptions
  #attempt: Attempt | undefined
  #retry: ReturnType<typeof setTimeout> | undefined
  #failures = 0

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
    try {
      attempt?.socket?.send(JSON.stringify(message))
    } catch {
      queueMicrotask(() => this.#fail(attempt))
    }
  }

  async #connect(): Promise<void> {
    this.#closeSocket()
    const { token: source, heartbeatMs = 5000 } = this.#options
    const heartbeat = setInterval(() => this.#beat(attempt), heartbeatMs)
    const attempt: Attempt = (this.#attempt = { heartbeat, silentBeats: 0 })
    try {
      const open = await socketOpener(this.#options)
      const token = typeof source === 'function' ? await source() : source
      if (attempt !== this.#attempt) return
      const socket = (attempt.socket = open())
      const greet = (): void => this.write({ a: 'hs', protocol: 1, protocolMinor: 2, token })
      socket.onmessage = ({ data }: { data: unknown }) => this.#onMessage(attempt, parse(data))
      socket.onclose = socket.onerror = () => this.#fail(attempt)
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
    if (message.a !== 'hs') return void this.receive(message)
    if (message.error) return this.#fail(attempt, errorOf(message))
    if (this.id) return
    attempt.connectedAt = Date.now()
    this.messageBytes = (message.limits as { messageBytes?: number })?.messageBytes ?? Infinity
    this.up(`${message.id}`)
  }

  #beat(attempt: Attempt): void {
    if (attempt.silentBeats === SILENT_BEATS) this.#fail(attempt)
    else if (attempt.silentBeats++) this.send({ a: 'pp' })
  }

  #fail(attempt: Attempt | undefined, error?: RoomError): void {
    if (!attempt || attempt !== this.#attempt) return
    this.#closeSocket()
    if (Date.now() - (attempt.connectedAt ?? Infinity) >= STABLE_MS) this.#failures = 0
    this.#retry = setTimeout(this.retryNow, backoffMs(this.#failures++))
    this.down(error)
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
