import type { Form, Path } from '@formweave/core'
import type { Peer, TextSelection } from '../presence/peers.ts'
import type { RoomStorage } from '../storage/storage.ts'
import type { SharedConnection } from '../transport/connection.ts'
import type { ShareDBConnection } from '../transport/sharedb.ts'
import type { SocketOptions } from '../transport/socket.ts'
import type { Conflict } from './conflicts.ts'
import type { RoomEvents, RoomStatus } from './events.ts'
import type { Version } from './versions.ts'

/** The options of `joinRoom`. Give one of `url`, `socket` and `connection`. */
export interface RoomOptions extends SocketOptions {
  /** A connection to share with other rooms: from `createConnection`, or ShareDB's own. */
  readonly connection?: SharedConnection | ShareDBConnection
  /** The collection that holds the document. */
  readonly collection: string
  /** The document's id. */
  readonly id: string
  /** Where the form's values stand in the document, so that several forms can share one. */
  readonly scope?: Path
  /** Paths of the form, with `*` for any index or key, whose values are never sent or stored. */
  readonly local?: readonly Path[]
  /** How peers see this user. A server that knows the user may overrule the name. */
  readonly user?: { readonly name?: string; readonly color?: string }
  /** Keeps a copy of the document, unsent edits and open conflicts across reloads. */
  readonly storage?: RoomStorage
  /**
   * The version of the form's shape; a document made without one is at 0. An older document is
   * brought up to date, once: by `migrate`, and then by filling the keys that it lacks from the form's
   * initial values. A newer one can only be read.
   */
  readonly shape?: {
    readonly version: number
    /** Gives the values in today's shape. It may be called more than once, and must not have side effects. */
    migrate?(values: Record<string, unknown>, fromVersion: number): object
  }
}

/** A form's link to a shared document. Its methods need no `this`. */
export interface Room<Values = unknown> {
  readonly form: Form<Values>
  /**
   * Resolves once the document is the form's values and initial values: the server's, or the stored
   * copy if the server is out of reach. Rejects if access is denied or the room is left first.
   */
  readonly ready: Promise<void>
  readonly status: RoomStatus
  /** Everyone else here. A new array only when it changed. */
  readonly peers: readonly Peer[]
  /** The open conflicts, oldest first. A new array only when it changed. */
  readonly conflicts: readonly Conflict[]

  /** Resolves once the server has answered every edit so far. Rejects if the room closes first. */
  flush(): Promise<void>
  /** Goes offline until `connect`. Edits are kept. */
  disconnect(): void
  /** Ends `disconnect`, or cuts short the wait before the next attempt to reconnect. */
  connect(): void
  /**
   * Closes the room. If connected, edits on their way get a few seconds
   * to arrive. With `reset`, the form goes back to the initial values that it had before the room, for
   * use with another document. Resolves when the connection and the storage have been let go.
   */
  leave(options: { readonly reset?: boolean } | undefined): Promise<void>
  /** Closes the room; the form keeps its values. */
  leave(): Promise<void>
  /** The peers in the field at `path`, or under it. */
  peersAt(path: Path): readonly Peer[]
  /** Shows peers any JSON value as this user's `data`. */
  setPresence(data: unknown): void
  /** Tells peers where the caret is in the form's focused field. */
  setSelection(selection: TextSelection | undefined): void
  /** Whether the server lets this user edit `path`. True until the server has said otherwise. */
  canWrite(path: Path): boolean
  /** The edits that touched this form, oldest first. Needs a connection and a Formweave server. */
  versions(): Promise<Version[]>
  /** The shared values as they were at a version, in the form's present `shape`. Needs a connection. */
  valuesAt(version: number): Promise<Values>
  /** Listens to an event. Returns a function that stops listening. */
  on<Name extends keyof RoomEvents>(
    event: Name,
    listener: (event: RoomEvents[Name]) => void,
  ): () => void
  /** Calls `listener` when status, peers, conflicts or access change. Returns a function that stops it. */
  subscribe(listener: () => void): () => void
}
