import type { Logger } from '../logger.ts'
import type { PlacedOp, Snapshot } from '../sharedb.ts'

/** What the server asks of a store. Whatever it returns is the caller's to change. */
export interface Storage {
  /** How many ops one `append` can take. */
  readonly batchSize: number
  open(logger: Logger): Promise<void>
  close(): Promise<void>
  snapshot(collection: string, id: string): Promise<Snapshot>
  /** The ops applied to the versions from `from` up to, but not including, `to`. */
  ops(collection: string, id: string, from: number, to?: number): Promise<PlacedOp[]>
  /** The version of each of these documents, in order. */
  versions(collection: string, ids: string[]): Promise<number[]>
  /**
   * Stores consecutive ops and the snapshot they lead to, all or nothing, and resolves once that is
   * durable. Resolves `false` if the document is not at the version that the first op expects.
   */
  append(collection: string, id: string, ops: PlacedOp[], snapshot: Snapshot): Promise<boolean>
  /** Erases the ops before a version. */
  purge?(collection: string, id: string, before: number): Promise<void>
  /** Runs `work` while no other process can write the document. Its writes count once this resolves. */
  exclusively?<T>(collection: string, id: string, work: (locked: Storage) => Promise<T>): Promise<T>
}

export function missingSnapshot(id: string): Snapshot {
  return { id, v: 0, type: null, data: undefined, m: null }
}

/**
 * Ops without a gap: those that were purged come as blanks, which take a client that was away up to
 * the deletion. `to`, if given, must be a version that the document has reached.
 */
export async function readOps(
  storage: Storage,
  collection: string,
  id: string,
  from: number,
  to?: number,
): Promise<PlacedOp[]> {
  const kept = await storage.ops(collection, id, from, to)
  const firstKept = kept[0]?.v ?? to ?? from
  const blanks: PlacedOp[] = Array.from({ length: firstKept - from }, (_, i) => ({ v: from + i }))
  return blanks.concat(kept)
}

const PAGE = 250

/** `readOps` a page at a time, for a range of any length. */
export async function* pagesOfOps(
  storage: Storage,
  collection: string,
  id: string,
  from: number,
  to: number,
): AsyncGenerator<PlacedOp[]> {
  for (let start = from; start < to; start += PAGE) {
    yield readOps(storage, collection, id, start, Math.min(start + PAGE, to))
  }
}
