import type { RoomOptions } from '../room-types.ts'
import type { Link } from './link.ts'
import { ShareDBLink, type ShareDBConnection } from './sharedb-link.ts'
import { SocketLink, type SocketOptions } from './socket-link.ts'

/** One socket for several rooms. It is open while any of them is online. */
export interface SharedConnection {
  readonly isConnected: boolean
}

const links = new WeakMap<object, Link>()

/**
 * Makes a connection that rooms share through their `connection` option. It needs no closing.
 *
 * @example
 * ```ts
 * const connection = createConnection({ url, token })
 * joinRoom(billing, { connection, collection: 'orders', id, scope: 'billing' })
 * joinRoom(shipping, { connection, collection: 'orders', id, scope: 'shipping' })
 * ```
 */
export function createConnection(options: SocketOptions): SharedConnection {
  const link = new SocketLink(options)
  // Frozen, so that a framework's reactive state hands it back as it is.
  const connection = Object.freeze({
    get isConnected(): boolean {
      return link.id !== undefined
    },
  })
  links.set(connection, link)
  return connection
}

export function linkFor(options: RoomOptions): Link {
  const { connection } = options
  if (!connection) return new SocketLink(options)
  const link = links.get(connection) ?? new ShareDBLink(connection as ShareDBConnection)
  links.set(connection, link)
  return link
}
