// The shapes and names of ShareDB's protocol. Ops and snapshots are stored in the same shapes.
import type { Op } from '@formweave/ot'

/** What one WebSocket frame holds. `a` is its action, such as `'op'`. */
export interface Message {
  a: string
  [field: string]: unknown
}

/** Who made an op, as peers and the history may know them. */
export interface Author {
  id: string
  name?: string
}

/**
 * One step in a document's history: a json0 edit, a creation or a deletion. One that is none of them
 * stands in for an op that was purged.
 */
export interface DocumentOp {
  /** The version that it applies to. */
  v?: number
  /** With `seq`, the id by which an op that is sent twice is known. The server's own ops have none. */
  src?: string
  seq?: number
  op?: Op
  create?: { type: string; data: unknown }
  del?: true
  /** When it was applied, and for whom. */
  m?: { ts?: number; user?: Author }
}

/** An op whose version is known, as that of every stored op is. */
export type VersionedOp = DocumentOp & { v: number }

/** A document as it is after `v` ops. */
export interface Snapshot {
  id: string
  v: number
  /** `null` while the document does not exist. */
  type: string | null
  data: unknown
  m: object | null
}

const MAX_NAME = 256

/**
 * Whether a value can name a collection, a document, a `src` or a presence. ShareDB's clients and
 * adapters use these as keys of plain objects, which rules out the names on `Object.prototype`.
 */
export function isName(value: unknown): value is string {
  if (typeof value !== 'string') return false
  return value !== '' && value.length <= MAX_NAME && !(value in Object.prototype)
}

/** Whether a value can be a version, a sequence number or an index. */
export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0
}

/** The one string that names a document. It is also its presence channel. */
export function documentKey(collection: string, id: string): string {
  return JSON.stringify([collection, id])
}
