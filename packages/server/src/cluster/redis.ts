import { consoleLogger, type Logger } from '../logger.ts'
import { optionalPeer } from '../optional-peer.ts'
import type { PubSub } from '../options.ts'
import type { Callback, ChannelStream, PubSubAdapter } from '../sharedb.ts'

/**
 * Connects a server's processes through Redis, and reconnects by itself. It needs the packages
 * `redis` and `sharedb-redis-pubsub`. Give each deployment that shares one Redis its own `prefix`.
 */
export function redisPubSub(url: string, options: { prefix?: string } = {}): PubSub {
  return new RedisPubSub(url, options.prefix)
}

interface Connected {
  pubsub: PubSubAdapter
  disconnect(): Promise<void>
}

/** `sharedb-redis-pubsub`, loaded when first needed, on clients that survive a restart of Redis. */
export class RedisPubSub implements PubSubAdapter {
  readonly #url: string
  readonly #prefix: string | undefined
  #connected: Promise<Connected> | undefined

  constructor(url: string, prefix: string | undefined) {
    this.#url = url
    this.#prefix = prefix
  }

  /** Rejects if Redis cannot be reached at first, which is more likely a mistake than an outage. */
  open(logger: Logger = consoleLogger): Promise<Connected> {
    return (this.#connected ??= connect(this.#url, this.#prefix, logger))
  }

  subscribe(channel: string, callback: Callback<ChannelStream>): void {
    this.open().then(({ pubsub }) => pubsub.subscribe(channel, callback), callback)
  }

  publish(channels: string[], data: object, callback?: Callback): void {
    this.open().then(({ pubsub }) => pubsub.publish(channels, data, callback), callback ?? ignore)
  }

  close(callback: Callback = ignore): void {
    const closing = this.#connected?.then(({ disconnect }) => disconnect(), ignore)
    this.#connected = undefined
    Promise.resolve(closing).then(() => callback(), callback)
  }
}

function ignore(): void {}

async function connect(
  url: string,
  prefix: string | undefined,
  logger: Logger,
): Promise<Connected> {
  const [{ createClient }, { default: Adapter }] = await optionalPeer(
    // @ts-expect-error sharedb-redis-pubsub has no type declarations.
    Promise.all([import('redis'), import('sharedb-redis-pubsub')]),
    'redisPubSub',
    'redis@5 sharedb-redis-pubsub',
  )
  let isRunning = false
  const report = (err: unknown): void => {
    if (isRunning) logger.warn({ err }, 'the connection to Redis failed')
  }
  const socket = {
    reconnectStrategy: (retries: number, cause: Error) =>
      isRunning ? Math.min(50 * 2 ** retries, 1_000) : cause,
  }
  // While Redis is down, subscriptions are queued, but messages are not: they would arrive stale.
  const client = createClient({ url, socket, disableOfflineQueue: true }).on('error', report)
  const observer = createClient({ url, socket }).on('error', report)
  const destroy = (): void => {
    isRunning = false
    for (const each of [client, observer]) if (each.isOpen) each.destroy()
  }
  try {
    await client.connect()
    await observer.connect()
  } catch (cause) {
    destroy()
    throw new Error(`Formweave: cannot connect to Redis: ${(cause as Error).message}`, { cause })
  }
  isRunning = true
  const pubsub: PubSubAdapter = new Adapter({ client, observer: inOrder(observer), prefix })
  pubsub.on?.('error', report)
  return {
    pubsub,
    // The adapter's own `close` hangs while Redis is down. The answer to a ping shows that the last
    // messages, which take this process's clients out of their rooms, have gone out.
    async disconnect() {
      const timeout = new Promise((resolve) => setTimeout(resolve, 1_000).unref())
      await Promise.race([client.ping().catch(ignore), timeout])
      destroy()
    },
  }
}

interface Observer {
  isOpen: boolean
  subscribe(channel: string, listener: (message: string) => void): Promise<void>
  unsubscribe(channel: string): Promise<void>
}

/**
 * Has each channel's commands wait for each other. The Redis client drops a subscription that is made
 * while the same channel is being left, which is what reloading a page leads to.
 */
function inOrder(observer: Observer): Observer {
  const latest = new Map<string, Promise<void>>()
  const enqueue = (channel: string, command: () => Promise<void>): Promise<void> => {
    const result = (latest.get(channel) ?? Promise.resolve()).then(command)
    const settled = result.catch(ignore).then(() => {
      if (latest.get(channel) === settled) latest.delete(channel)
    })
    latest.set(channel, settled)
    return result
  }
  return {
    isOpen: true,
    subscribe: (channel, listener) => enqueue(channel, () => observer.subscribe(channel, listener)),
    unsubscribe: (channel) => enqueue(channel, () => observer.unsubscribe(channel)),
  }
}
