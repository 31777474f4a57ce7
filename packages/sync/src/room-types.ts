import type { Form, Path } from '@formweave/core'
import type { SharedConnection } from './link/connection.ts'
import type { ShareDBConnection } from './link/sharedb-link.ts'
import type { SocketOptions } from './link/socket-link.ts'
import type { RoomError } from './protocol.ts'
import type { RoomStorage } from './storage/storage.ts'

/**
 * `'connecting'` until the room has caught up with the server, then `'synced'`, or `'saving'` while
 * an edit is unanswered. `'offline'` without a connection; `'closed'` is final.
 */
export type RoomStatus = 'connecting' | 'synced' | 'saving' | 'offline' | 'closed'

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
}

/** A range of text in UTF-16 units; a caret when both ends are equal. */
export interface TextSelection {
  readonly start: number
  readonly end: number
}

/** Someone else who has the document open. */
export interface Peer {
  /** Tells peers apart. It stays the same when they reconnect. */
  readonly id: string
  /** `id` is there when the server has authenticated them. */
  readonly user: { readonly id?: string; readonly name: string; readonly color: string }
  /** The field of this form that they are in. It follows its row. */
  readonly path: string | undefined
  /** Their caret or selection in that field. It follows the text. */
  readonly selection: TextSelection | undefined
  /** What they last gave to `setPresence`. */
  readonly data: unknown
}

/**
 * Why a value was lost: this user's edit `'overwrote'` a peer's that they had not seen, a peer
 * `'removed'` or replaced what this user was editing, the server `'refused'` the edit, or the
 * server's history was `'rewritten'`, as by restoring a backup.
 */
export type ConflictReason = 'overwrote' | 'removed' | 'refused' | 'rewritten'

/** A value that was entered but could not stand. */
export interface Conflict {
  /** Stays the same while `path` follows its row and `lost` follows a peer's typing. */
  readonly id: number
  /** The field or row it belongs at. */
  readonly path: string
  /** The value: a whole row, if the row was removed. */
  readonly lost: unknown
  readonly reason: ConflictReason
  /** What the server said, if it refused. */
  readonly message: string | undefined
  /**
   * Puts `lost` back, as an ordinary edit, and closes the conflict. False, and the conflict stays,
   * if the row it belongs in has been removed since.
   */
  restore(): boolean
  /** Closes the conflict and forgets the value. */
  dismiss(): void
}

/** One edit in a document's history. */
export interface Version {
  /** The document's version after the edit; what `valuesAt` takes. */
  readonly version: number
  /** When the server took it, in milliseconds since 1970. */
  readonly time: number
  /** Who made it; `null` if anonymous. */
  readonly user: { readonly id: string; readonly name?: string } | null
  /** The fields of this form that it changed. */
  readonly paths: readonly string[]
}

/** Each event's payload. */
export interface RoomEvents {
  /** The status changed. */
  status: RoomStatus
  /** A peer came. */
  join: Peer
  /** A peer went, or this user lost sight of them by going offline. */
  leave: Peer
  /** A peer came, went, moved or changed their data. */
  presence: readonly Peer[]
  /** A value was lost. Fires again, with the same `id`, if more is added to `lost`. */
  conflict: Conflict
  /** The document was deleted. The room is closed, and the form keeps its values. */
  deleted: undefined
  /** Something failed. Unless the status is `'closed'`, the room carries on. */
  error: RoomError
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
   * Closes the room; the form keeps its values. If connected, edits on their way get a few seconds
   * to arrive. Resolves when the connection and the storage have been let go.
   */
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
  /** The shared values as they were at a version. Needs a connection. */
  valuesAt(version: number): Promise<Values>
  /** Listens to an event. Returns a function that stops listening. */
  on<Name extends keyof RoomEvents>(
    event: Name,
    listener: (event: RoomEvents[Name]) => void,
  ): () => void
  /** Calls `listener` when status, peers, conflicts or access change. Returns a function that stops it. */
  subscribe(listener: () => void): () => void
}
