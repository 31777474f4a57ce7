import type { Duplex } from 'node:stream'
import type { WebSocket } from 'ws'
import type { Limits } from '../limits.ts'
import type { Link } from './context.ts'

/** How long a client has to answer the closing of its socket. */
const CLOSE_GRACE_MS = 1_000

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

/** The link over a WebSocket. It drops a client that has stopped reading, or stopped answering pings. */
export function socketLink(
  socket: WebSocket,
  stream: Duplex,
  limits: Limits,
  onDrop: (reason: string) => void,
): Omit<Link, 'identify'> {
  const drop = (reason: string): void => {
    onDrop(reason)
    socket.terminate()
  }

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
    send(text) {
      if (socket.readyState !== socket.OPEN) return
      if (socket.bufferedAmount > limits.backlogBytes) return drop('Too slow a reader')
      cork(stream)
      socket.send(text)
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
