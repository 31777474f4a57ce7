import type { Logger } from '../logger.ts'
import type { Snapshot, VersionedOp } from '../protocol.ts'

/** What the server asks of a store. Whatever it returns is the caller's to change. */
export interface Storage {
  /** How many ops one `append` can take. */
  readonly batchSize: number
  open(logger: Logger): Promise<void>
  close(): Promise<void>
  snapshot(collection: string, id: string): Promise<Snapshot>
  /**
   * The ops applied to the versions from `from` up to, but not including, `to`. It may stop short
   * once it has `enoughBytes` of them.
   */
  ops(
    collection: string,
    id: string,
    from: number,
    to?: number,
    enoughBytes?: number,
  ): Promise<VersionedOp[]>
  /** The version of each of these documents, in order. */
  versions(collection: string, ids: string[]): Promise<number[]>
  /**
   * Stores consecutive ops and the snapshot they lead to, all or nothing, and resolves once that is
   * durable. Resolves `false` if the document is not at the version that the first op expects.
   */
  append(collection: string, id: string, ops: VersionedOp[], snapshot: Snapshot): Promise<boolean>
  /** Erases the ops before a version. */
  purge?(collection: string, id: string, before: number): Promise<void>
  /** Runs `work` while no other process can write the document. Its writes count once this resolves. */
  exclusively?<T>(collection: string, id: string, work: (locked: Storage) => Promise<T>): Promise<T>
}

export function missingSnapshot(id: string): Snapshot {
  return { id, v: 0, type: null, data: undefined, m: null }
}

/** Puts blank ops in place of purged ones, so that a client from before still reaches the deletion. */
function withBlanks(from: number, kept: VersionedOp[], to = from): VersionedOp[] {
  const length = (kept[0]?.v ?? to) - from
  return Array.from({ length }, (_, i): VersionedOp => ({ v: from + i })).concat(kept)
}

/** All the ops from a version on. */
export async function opsSince(
  storage: Storage,
  collection: string,
  id: string,
  from: number,
): Promise<VersionedOp[]> {
  return withBlanks(from, await storage.ops(collection, id, from))
}

const PAGE_OPS = 250
const PAGE_BYTES = 2 ** 20

/** The ops of a range of any length, a page at a time. The document must have reached `to`. */
export async function* pagesOfOps(
  storage: Storage,
  collection: string,
  id: string,
  from: number,
  to: number,
): AsyncGenerator<VersionedOp[]> {
  while (from < to) {
    const end = Math.min(from + PAGE_OPS, to)
    const page = withBlanks(from, await storage.ops(collection, id, from, end, PAGE_BYTES), end)
    from += page.length
    yield page
  }
}
