import type { Message } from '../protocol.ts'
import { Transport } from './transport.ts'

// Every use of ShareDB's client is in this file. `send`, `getExisting` and `wantSubscribe` are
// not in its documentation; the tests run against the version that the server pins.

/** As much of a ShareDB `Connection` as a room needs. */
export interface ShareDBConnection {
  readonly state: string
  on(event: never, listener: never): unknown
}

interface Internals {
  readonly state: string
  readonly id: string
  send(message: Message): void
  getExisting(collection: string, id: string): { readonly wantSubscribe: boolean } | undefined
  on(event: string, listener: (payload: never) => void): void
  removeListener(event: string, listener: (payload: never) => void): void
}

/**
 * A transport over a ShareDB `Connection`, whose owner connects, authenticates and reconnects it. It
 * only carries messages: no `Doc` is made, and the owner's own `Doc`s see the room as a peer.
 */
export class ShareDBTransport extends Transport {
  readonly #connection: Internals

  constructor(connection: ShareDBConnection) {
    super()
    this.#connection = connection as unknown as Internals
    // Never removed, since replies can still come when the last room has gone.
    this.#connection.on('receive', this.#onReceive)
  }

  protected start(): void {
    const connection = this.#connection
    connection.on('state', this.#onState)
    if (connection.state === 'connected') this.id = connection.id
    else queueMicrotask(() => connection.state === 'connecting' || this.id || this.down())
  }

  protected stop(): void {
    this.#connection.removeListener('state', this.#onState)
  }

  protected write(message: Message): void {
    try {
      this.#connection.send(message)
    } catch {
      // The socket is closing, and the connection is about to say so.
    }
  }

  protected override isWanted(collection: string, id: string): boolean {
    return !!this.#connection.getExisting(collection, id)?.wantSubscribe
  }

  readonly #onState = (state: string): void => {
    if (state === 'connected') this.up(this.#connection.id)
    else if (this.id || state !== 'connecting') this.down()
  }

  readonly #onReceive = (request: { data: Message | null }): void => {
    const message = request.data
    if (!message) return
    // ShareDB would hand a reply to its `Doc` of the same name, and log an action it does not know.
    if (this.receive(message) || `${message.a}`.startsWith('fw.')) request.data = null
  }
}
