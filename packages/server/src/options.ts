import type { IncomingMessage } from 'node:http'
import type { StandardSchema, ValueType } from '@formweave/core'
import { resolveLimits, type Limits } from './limits.ts'
import { consoleLogger, withoutRepeats, type Logger } from './logger.ts'
import { isCount, isName } from './protocol.ts'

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
  /** The `shape.version` of the forms that `initialValues` fit, or one for each `scope`. Default: 0. */
  shapeVersion?: number | Readonly<Record<string, number>> | undefined
  /** Every stored state must pass it, so it describes a draft's shape and not its completeness. */
  draftSchema?: StandardSchema | undefined
  /** The forms' `valueTypes`, so that `initialValues`, `draftSchema` and `read` can have such values. */
  valueTypes?: readonly ValueType[] | undefined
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

/** The options that every part of a server goes by, checked and with their defaults. */
export interface Settings {
  collections: Map<string, Collection>
  authenticate: ServerOptions['authenticate']
  /** Gets a request's `Origin` and `Host`. */
  isAllowedOrigin(origin: string, host: string | undefined): boolean
  limits: Limits
  logger: Logger
}

/** Throws for an option that makes no sense, so that the mistake shows when the server starts. */
export function resolveSettings(options: ServerOptions): Settings {
  return {
    isAllowedOrigin: originCheck(options.allowedOrigins),
    collections: parseCollections(options.collections),
    authenticate: options.authenticate,
    limits: resolveLimits(options.limits),
    logger: withoutRepeats(options.logger ?? consoleLogger),
  }
}

function parseCollections(given: ServerOptions['collections']): Map<string, Collection> {
  if (typeof given !== 'object' || given === null) {
    throw new TypeError('Formweave: createServer needs "collections"')
  }
  for (const [name, rules] of Object.entries(given)) {
    if (!isName(name)) throw new TypeError(`Formweave: a collection cannot be called "${name}"`)
    const versions = rules?.shapeVersion ?? 0
    if (!(typeof versions === 'object' ? Object.values(versions) : [versions]).every(isCount)) {
      throw new TypeError(`Formweave: "shapeVersion" of "${name}" needs whole numbers, 0 or more`)
    }
    if (typeof rules?.access !== 'function') {
      throw new TypeError(
        `Formweave: the collection "${name}" needs an access function; () => 'write' lets anyone edit`,
      )
    }
    if (rules.draftSchema && !rules.draftSchema['~standard']) {
      throw new TypeError(`Formweave: the draftSchema of "${name}" is not a Standard Schema`)
    }
  }
  return new Map(Object.entries(given))
}

function originCheck(allowed: ServerOptions['allowedOrigins']): Settings['isAllowedOrigin'] {
  if (typeof allowed === 'function') return (origin) => allowed(origin) === true
  if (typeof allowed !== 'object') return isOwnHost
  const listed = allowed.map(parseOrigin)
  return (origin) => listed.includes('*') || listed.includes(origin)
}

function isOwnHost(origin: string, host: string | undefined): boolean {
  if (!URL.canParse(origin)) return false
  const page = new URL(origin)
  const own = `${page.protocol}//${host}`
  return URL.canParse(own) && page.host === new URL(own).host
}

function parseOrigin(origin: string): string {
  if (origin === '*') return origin
  const url = URL.canParse(origin) ? new URL(origin) : undefined
  if (!url?.host) {
    throw new TypeError(`Formweave: "${origin}" is not an origin, such as "https://example.com"`)
  }
  return `${url.protocol}//${url.host}`
}
