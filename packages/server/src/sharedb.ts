// The one door to ShareDB: its types, which it does not ship, and all that we know of its insides.
import type { EventEmitter } from 'node:events'
import type { Segment } from '@formweave/core'
// @ts-expect-error ShareDB 7 has no type declarations.
import untyped from 'sharedb'

/** One step of a json0 op. */
export interface Component {
  p: Segment[]
  oi?: unknown
  od?: unknown
  li?: unknown
  ld?: unknown
  lm?: number
  si?: string
  sd?: string
  na?: number
}

/** Who made an op, as peers and the history may know them. */
export interface Author {
  id: string
  name?: string
}

/** A json0 edit, a creation or a deletion. One that is none of them only takes up its version. */
export interface Op {
  v?: number
  src?: string
  seq?: number
  op?: Component[]
  create?: { type: string; data: unknown }
  del?: true
  m?: { ts?: number; user?: Author; data?: unknown }
}

/** An op with its place in a document's history: `v` is the version it was applied to. */
export type PlacedOp = Op & { v: number }

export interface Snapshot {
  id: string
  v: number
  /** `null` while the document does not exist. */
  type: string | null
  data: unknown
  m: object | null
}

export type Callback<Result = void> = (error?: unknown, result?: Result) => void

export interface Message {
  a: string
  [field: string]: unknown
}

export interface Database {
  commit(
    collection: string,
    id: string,
    op: PlacedOp,
    snapshot: Snapshot,
    options: object | null,
    callback: Callback<boolean>,
  ): void
  getSnapshot(
    collection: string,
    id: string,
    fields: { $submit?: boolean } | null,
    options: { metadata?: boolean } | null,
    callback: Callback<Snapshot>,
  ): void
  getOps(
    collection: string,
    id: string,
    from: number | null,
    to: number | null,
    options: { metadata?: boolean } | null,
    callback: Callback<PlacedOp[]>,
  ): void
  close(callback?: Callback): void
}

export interface ChannelStream extends EventEmitter {
  destroy(): void
}

export interface Channels {
  subscribe(channel: string, callback: Callback<ChannelStream>): void
  publish(channels: string[], data: object, callback?: Callback): void
  close(callback?: Callback): void
  on?(event: 'error', listener: (error: unknown) => void): unknown
}

interface Json0 {
  uri: string
  apply(data: unknown, op: Component[]): unknown
  invert(op: Component[]): Component[]
  transform(op: Component[], other: Component[], side: 'left' | 'right'): Component[]
}

export const ShareDB = untyped as {
  DB: new () => object
  ot: {
    apply(snapshot: Snapshot, op: Op): Error | undefined
    transform(type: string | null, op: Op, applied: Op): Error | undefined
  }
  types: { map: { json0: Json0 } }
}

export const json0: Json0 = ShareDB.types.map.json0

/** The metadata that ShareDB keeps beside a document. `_create` names the op that created it. */
interface SnapshotMeta {
  ctime?: number
  mtime?: number
  _create?: Pick<PlacedOp, 'src' | 'seq' | 'v'>
}

/**
 * The snapshot that follows from an op, with the metadata that a ShareDB server would store. An edit
 * changes `data` in place, so the two snapshots share it.
 */
export function applyToSnapshot(snapshot: Snapshot, op: PlacedOp): Snapshot {
  const { src, seq, v } = op
  const time = op.m?.ts
  const meta: SnapshotMeta = op.create
    ? { ctime: time, mtime: time, _create: { src, seq, v } }
    : { mtime: time }
  const next = { ...snapshot, m: { ...snapshot.m, ...meta } }
  const error = ShareDB.ot.apply(next, op)
  if (error) throw error
  return next
}

/** The id and version of the op that created a document, by which a resent creation is known. */
export function creationOf(snapshot: Snapshot): SnapshotMeta['_create'] {
  return (snapshot.m as SnapshotMeta | null)?._create
}

/** Calls a ShareDB-style function, and resolves with what it calls back. */
export function called<Result = void>(
  start: (callback: Callback<Result>) => void,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    start((error, result) => (error ? reject(error) : resolve(result as Result)))
  })
}
