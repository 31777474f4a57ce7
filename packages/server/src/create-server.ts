import type { Server as HttpServer } from 'node:http'
import type { Form } from '@formweave/core'
import { fromDocument } from '@formweave/ot'
import type { Room } from '@formweave/sync'
import { Bus } from './cluster/bus.ts'
import { watchProcesses } from './cluster/heartbeat.ts'
import { PresenceChannels } from './cluster/presence.ts'
import { RedisPubSub } from './cluster/redis.ts'
import { Connections } from './connection/connection.ts'
import { LocalPeers, type OpenOptions } from './connection/local.ts'
import { WebSocketEndpoint } from './connection/websocket.ts'
import { Documents } from './documents/documents.ts'
import { resolveSettings, type ServerOptions, type User } from './options.ts'
import { isName } from './protocol.ts'
import type { PubSubAdapter } from './sharedb.ts'
import { storageOf } from './stores/adapter.ts'
import { sqliteStore } from './stores/sqlite.ts'
import { withTimeout } from './time.ts'

/** A running Formweave server. */
export interface Server {
  /** Serves on a port of its own, at any path. The defaults are a free port on `127.0.0.1`. */
  listen(options?: { port?: number; host?: string }): Promise<{ url: string; port: number }>
  /**
   * Takes the WebSocket upgrades of your HTTP server at `path`, and leaves the others alone. Without
   * a path it takes them all. Returns a function that stops it taking new ones.
   */
  attach(httpServer: HttpServer, options?: { path?: string }): () => void
  /** A document's values as stored, or `undefined` if there is none. It asks no `access`. */
  read<Values = Record<string, unknown>>(
    collection: string,
    id: string,
  ): Promise<Values | undefined>
  /**
   * Joins a document from within the process, for a bot or a job, and resolves once the room is
   * ready. Others see a peer like any other. It asks no `access`; its ops are checked like all ops.
   * Leave the room when you are done; `close` leaves those that are still open.
   */
  open<Values = Record<string, unknown>>(
    collection: string,
    id: string,
    options?: OpenOptions<Values>,
  ): Promise<{ form: Form<Values>; room: Room<Values> }>
  /** Deletes a document, if there is one, and tells its rooms. `purge` also erases its history. */
  delete(collection: string, id: string, options?: { purge?: boolean }): Promise<void>
  /**
   * Asks `authenticate` and `access` again now for those who have this document or collection open,
   * or for everyone. It resolves once that is done on this process; the others are told to follow.
   */
  recheckAccess(collection?: string, id?: string): Promise<void>
  /** For a health route: `ok` says whether the store answers. The counts are this process's. */
  health(): Promise<Health>
  /** Stores and answers what has come in, closes every connection, then the store and the pub/sub. */
  close(): Promise<void>
}

/** What `server.health()` reports. */
export interface Health {
  ok: boolean
  connections: number
  documents: number
}

/**
 * Opens the store and makes a server for the given collections. Clients reach it once you call
 * `listen` or `attach`. It rejects if the store or the pub/sub cannot be reached.
 */
export async function createServer<U extends User = User>(
  options: ServerOptions<U>,
): Promise<Server> {
  const settings = resolveSettings(options as unknown as ServerOptions)
  const { collections, limits, logger } = settings

  const storage = storageOf(options.store ?? sqliteStore())
  await storage.open(logger)
  try {
    if (options.pubsub instanceof RedisPubSub) await options.pubsub.open(logger)
  } catch (error) {
    await storage.close()
    throw error
  }

  const bus = new Bus(options.pubsub as PubSubAdapter | undefined, logger)
  const presence = new PresenceChannels(bus)
  const documents = new Documents(settings, storage, bus)
  const connections = new Connections({ ...settings, storage, documents, presence })
  const endpoint = new WebSocketEndpoint(connections, settings)
  const peers = new LocalPeers(connections)
  let closing: Promise<void> | undefined

  const stopWatching = watchProcesses(bus, limits.pollMs, {
    appeared: () => presence.askOtherProcesses(),
    vanished: (process) => presence.removeProcess(process),
  })
  const stopListening = bus.listen('recheck', {
    message: ({ collection, id }) => void connections.recheck(collection, id),
  })

  function checkOpen(): void {
    if (closing) throw new Error('Formweave: the server is closed')
  }

  function checkDocument(collection: string, id: string): void {
    checkOpen()
    if (!collections.has(collection)) {
      throw new Error(`Formweave: there is no collection "${collection}"`)
    }
    if (!isName(id))
      throw new TypeError(`Formweave: ${JSON.stringify(id)} cannot be a document's id`)
  }

  async function close(): Promise<void> {
    await peers.close()
    await Promise.all([endpoint.close(), connections.close()])
    await documents.close()
    stopWatching()
    stopListening()
    await Promise.all([bus.close(), storage.close()])
  }

  return {
    async listen({ port = 0, host = '127.0.0.1' } = {}) {
      checkOpen()
      return endpoint.listen(port, host)
    },
    attach(httpServer, { path } = {}) {
      checkOpen()
      return endpoint.attach(httpServer, path)
    },
    async read<Values>(collection: string, id: string) {
      checkDocument(collection, id)
      const { data } = await storage.snapshot(collection, id)
      return fromDocument(data, settings.collections.get(collection)?.valueTypes) as
        Values | undefined
    },
    async open(collection, id, options = {}) {
      checkDocument(collection, id)
      return peers.open(collection, id, options)
    },
    async delete(collection, id, { purge = false } = {}) {
      checkDocument(collection, id)
      await documents.delete(collection, id, purge)
    },
    recheckAccess(collection, id) {
      bus.publish('recheck', { collection, id })
      return connections.recheck(collection, id)
    },
    async health() {
      const probe = () =>
        withTimeout('The store', limits.timeoutMs, storage.versions('health', ['probe']))
      const ok = !closing && (await probe().then(Boolean, () => false))
      return { ok, connections: connections.size, documents: documents.size }
    },
    close: () => (closing ??= close()),
  }
}
