// All that the server takes from ShareDB: its json0 type, its functions that apply and transform one
// op, and the interfaces of its adapters, for which it ships no types. `ot` and the snapshot's
// metadata are not in ShareDB's documentation, which is why its version is pinned.
import type { EventEmitter } from 'node:events'
import type { Op } from '@formweave/ot'
// @ts-expect-error ShareDB 7 has no type declarations.
import untyped from 'sharedb'
import type { DocumentOp, Snapshot, VersionedOp } from './protocol.ts'
import { Refusal } from './refusal.ts'

export type Callback<Result = void> = (error?: unknown, result?: Result) => void

/** What the public `Store` is underneath, as far as we call or implement it. */
export interface DatabaseAdapter {
  commit(
    collection: string,
    id: string,
    op: VersionedOp,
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
    callback: Callback<VersionedOp[]>,
  ): void
  close(callback?: Callback): void
}

export interface ChannelStream extends EventEmitter {
  destroy(): void
}

/** What the public `PubSub` is underneath. */
export interface PubSubAdapter {
  subscribe(channel: string, callback: Callback<ChannelStream>): void
  publish(channels: string[], data: object, callback?: Callback): void
  close(callback?: Callback): void
  on?(event: 'error', listener: (error: unknown) => void): unknown
}

interface Json0 {
  uri: string
  apply(data: unknown, op: Op): unknown
  invert(op: Op): Op
  transform(op: Op, other: Op, side: 'left' | 'right'): Op
}

type ShareDBError = Error & { code: `ERR_${string}` }

export const ShareDB = untyped as {
  DB: new () => object
  ot: {
    apply(snapshot: Snapshot, op: DocumentOp): ShareDBError | undefined
    transform(type: string | null, op: DocumentOp, applied: DocumentOp): ShareDBError | undefined
  }
  types: { map: { json0: Json0 } }
}

export const json0: Json0 = ShareDB.types.map.json0

/** The metadata that ShareDB keeps beside a document. `_create` names the op that created it. */
interface SnapshotMeta {
  ctime?: number
  mtime?: number
  _create?: Pick<VersionedOp, 'src' | 'seq' | 'v'>
}

/**
 * The snapshot that follows from an op, with the metadata that a ShareDB server would store. An edit
 * changes `data` in place, so the two snapshots share it.
 */
export function applyToSnapshot(snapshot: Snapshot, op: VersionedOp): Snapshot {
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

/**
 * Transforms `op`, in place, over one that came first. If it lost to a creation or a deletion, this
 * throws with the code by which ShareDB's clients know that.
 */
export function transformWhole(op: DocumentOp, applied: DocumentOp): void {
  const error = ShareDB.ot.transform(json0.uri, op, applied)
  if (error) throw new Refusal(error.code, error.message)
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
