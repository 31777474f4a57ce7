// ShareDB's wire protocol, as far as a room speaks it, and what a Formweave server adds.
import type { Json, Op } from '@formweave/ot'

/** Something a room could not do. `code` is the server's, or one of the room's own. */
export class RoomError extends Error {
  override readonly name = 'RoomError'
  readonly code: string

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

/** The server has never answered. */
export class UnreachableError extends RoomError {}

export function toRoomError(code: string, cause: unknown): RoomError {
  if (cause instanceof RoomError) return cause
  return new RoomError(code, cause instanceof Error ? cause.message : `${cause}`, { cause })
}

/** Whom a server takes a user for: `null` if anonymous, `undefined` if it does not say. */
export type UserId = string | null | undefined

export type Access = 'none' | 'read' | 'write' | 'admin' | { readonly write: readonly string[] }

/** A document at a version. One that does not exist has no `data`. */
export interface Snapshot {
  readonly v: number
  readonly data?: Json
  readonly type?: string | null
}

/** An op as the server accepted it, from version `v` to the next. `src` and `seq` are its op id. */
export interface Committed {
  readonly v: number
  readonly src?: string
  readonly seq?: number
  readonly op: Op
}

/** Any message: `a` is its action, `c` and `d` name the document, `ch` a presence channel. */
export interface Message {
  readonly a: string
  readonly id?: unknown
  readonly error?: { readonly code?: string | number; readonly message?: string }
  readonly [field: string]: unknown
}

export function errorOf({ error }: Message): RoomError | undefined {
  return error && new RoomError(`${error.code ?? 'ERR_UNKNOWN_ERROR'}`, `${error.message}`)
}

/** The name of a document's presence channel. Messages about the document are routed by it too. */
export const channelOf = (collection: unknown, id: unknown): string =>
  JSON.stringify([collection, id])

/** Whether the request went unanswered or was put off, so that trying again may succeed. */
export const isTransient = ({ code }: RoomError): boolean =>
  ['FW_RETRY', 'FW_OFFLINE', 'FW_TIMEOUT', 'ERR_MAX_SUBMIT_RETRIES_EXCEEDED'].includes(code)

/** For `catch`: makes the server's refusal the result, and throws any failure that may pass. */
export function asRefusal(error: RoomError): RoomError {
  if (isTransient(error)) throw error
  return error
}

/** Whether an op was turned down for its version, and not for what it does. */
export const isOutOfStep = ({ code }: RoomError): boolean =>
  [
    'FW_BEHIND',
    'ERR_OP_VERSION_NEWER_THAN_CURRENT_SNAPSHOT',
    'ERR_SUBMIT_TRANSFORM_OPS_NOT_FOUND',
  ].includes(code)

export const byteLength = (value: unknown): number =>
  new TextEncoder().encode(JSON.stringify(value)).length

/** Room for the fields of a message around its op or document. */
export const ENVELOPE_BYTES = 200

export const offlineError = (): RoomError =>
  new RoomError('FW_OFFLINE', 'Formweave: the room is not connected')

/** How long to wait after `failures` failures in a row: doubling to a cap, with jitter. */
export const backoffMs = (failures: number): number =>
  Math.min(5000, 100 * 2 ** failures) * (0.5 + Math.random() / 2)

export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (n) => n.toString(36)).join('')
