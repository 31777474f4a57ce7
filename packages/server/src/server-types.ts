import type { Server as HttpServer } from 'node:http'
import type { Form } from '@formweave/core'
import type { Room } from '@formweave/sync'
import type { User } from './options.ts'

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

/** The options of `server.open`. */
export interface OpenOptions<Values = Record<string, unknown>> {
  /** Who peers and the history take it for. Default: an anonymous peer called "Server". */
  user?: (User & { color?: string }) | undefined
  /** What a missing document is created from, if its collection has no `initialValues`. Default: `{}`. */
  initialValues?: Values | undefined
}

/** What `server.health()` reports. */
export interface Health {
  ok: boolean
  connections: number
  documents: number
}
