import type { IncomingMessage } from 'node:http'
import type { StandardSchema } from '@formweave/core'
import type { Limits } from './limits.ts'
import type { Logger } from './logger.ts'

/** Whoever `authenticate` recognised. Peers and the history see `id` and `name`, and nothing else. */
export interface User {
  id: string | number
  name?: string | undefined
}

/**
 * What a user may do with one document. Each level includes those before it, and `'admin'` may
 * delete. `{ write: paths }` reads everything and writes at or under those paths, where `*` stands
 * for any key or index.
 */
export type Access = 'none' | 'read' | 'write' | 'admin' | { write: readonly string[] }

/** Who asks for which document. `user` is `null` for an anonymous connection. */
export interface AccessRequest<U extends User = User> {
  user: U | null
  id: string
}

/** The rules for one kind of document. */
export interface Collection<U extends User = User> {
  /** Asked when a connection first touches a document, and again every `limits.recheckMs`. */
  access: (request: AccessRequest<U>) => Access | Promise<Access>
  /** A missing document is created from these when a user who may write joins it. */
  initialValues?: object | ((request: AccessRequest<U>) => object | Promise<object>) | undefined
  /** Every stored state must pass it, so it describes a draft's shape and not its completeness. */
  draftSchema?: StandardSchema | undefined
}

/** One of Formweave's stores, or any ShareDB database adapter. */
export interface Store {
  commit(...args: never[]): void
  getSnapshot(...args: never[]): void
  getOps(...args: never[]): void
  close(callback?: (error?: unknown) => void): void
}

/** `redisPubSub(url)`, or any ShareDB pub/sub adapter. */
export interface PubSub {
  subscribe(...args: never[]): void
  publish(...args: never[]): void
  close(callback?: (error?: unknown) => void): void
}

/** What a connection shows to be recognised by: its HTTP upgrade, and the token its room sent. */
export interface Credentials {
  request: IncomingMessage
  token: string | undefined
}

/** The options of `createServer`. */
export interface ServerOptions<U extends User = User> {
  /** Every collection that clients may use. Any other is refused. */
  collections: Record<string, Collection<U>>
  /** Default: `sqliteStore()`. The server closes it. */
  store?: Store | undefined
  /** Connects the processes that share a store. The server closes it. */
  pubsub?: PubSub | undefined
  /**
   * Returns the user, or `null` for an anonymous connection; throws to refuse the connection.
   * Asked again every `limits.recheckMs`. Omitted, everyone is anonymous.
   */
  authenticate?:
    ((credentials: Credentials) => U | null | undefined | Promise<U | null | undefined>) | undefined
  /** The origins whose pages may connect, or `'*'` among them for any. Default: the request's own host. */
  allowedOrigins?: readonly string[] | ((origin: string) => boolean) | undefined
  limits?: Partial<Limits> | undefined
  /** Default: warnings and errors go to the console. */
  logger?: Logger | undefined
}
