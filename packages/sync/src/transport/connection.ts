import { ShareDBTransport, type ShareDBConnection } from './sharedb.ts'
import { SocketTransport, type SocketOptions } from './socket.ts'
import type { Transport } from './transport.ts'

/** One socket for several rooms. It is open while any of them is online. */
export interface SharedConnection {
  readonly isConnected: boolean
}

const transports = new WeakMap<object, Transport>()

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
  const transport = new SocketTransport(options)
  // Frozen, so that a framework's reactive state hands it back as it is.
  const connection = Object.freeze({
    get isConnected(): boolean {
      return transport.id !== undefined
    },
  })
  transports.set(connection, transport)
  return connection
}

/** The transport of a shared connection, or else a new one of the room's own. */
export function transportFor(
  connection: SharedConnection | ShareDBConnection | undefined,
  options: SocketOptions,
): Transport {
  if (!connection) return new SocketTransport(options)
  const transport =
    transports.get(connection) ?? new ShareDBTransport(connection as ShareDBConnection)
  transports.set(connection, transport)
  return transport
}
