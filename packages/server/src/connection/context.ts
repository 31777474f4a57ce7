import type { PresenceChannels } from '../cluster/presence.ts'
import type { Documents } from '../documents/documents.ts'
import type { Limits } from '../limits.ts'
import type { Logger } from '../logger.ts'
import type { Access, Collection, User } from '../options.ts'
import type { Author, Message } from '../sharedb.ts'
import type { Storage } from '../stores/storage.ts'

/** What the connections of one server share. */
export interface Context {
  collections: Map<string, Collection>
  /** Whether users are authenticated, so that an id in a presence must be one that the server gave. */
  authenticates: boolean
  presence: PresenceChannels
  documents: Documents
  storage: Storage
  limits: Limits
  logger: Logger
}

/** The way to one client, over a WebSocket or within the process. */
export interface Link {
  send(text: string): void
  close(code: number, reason: string): void
  /** Resolves once the client has read most of what was sent, or has gone. */
  drained(): Promise<void>
  /** Who is at the other end, given the token of their handshake. */
  identify(token: string | undefined): User | null | undefined | Promise<User | null | undefined>
  /** For a peer that the server itself has opened: its access to everything, at any rate. */
  access?: Access
}

/** A client that has shaken hands. */
export interface Client {
  user: User | null
  author: Author | undefined
  src: string
  link: Link
  send(message: Message): void
}

/** Why the server closes a socket. A client may reconnect after any of them. */
export const CloseCode = { goingAway: 1001, violation: 1008, tryAgain: 1013, reauthenticate: 4001 }
