// Reading a document's past from its stored ops.
import type { Segments } from '@formweave/core/internal'
import { fieldsOf } from '@formweave/ot/internal'
import { byteSize } from '../limits.ts'
import type { Author, Snapshot, VersionedOp } from '../protocol.ts'
import { aheadOfServer } from '../refusal.ts'
import { applyToSnapshot } from '../sharedb.ts'
import { missingSnapshot, pagesOfOps, type Storage } from '../stores/storage.ts'
import { pacer, turnForLongJob } from '../time.ts'

/** Who changed which fields when. `version` is the document's version afterwards. */
export interface Version {
  version: number
  time: number
  user: Author | null
  paths: Segments[]
}

const MAX_VERSIONS = 10_000
const MAX_BYTES = 4 * 2 ** 20

/** The newest versions that fit one reply, or the newest of those below `before`, oldest first. */
export async function listVersions(
  storage: Storage,
  collection: string,
  id: string,
  before = Infinity,
): Promise<Version[]> {
  const [current = 0] = await storage.versions(collection, [id])
  const to = Math.min(current, before - 1)
  const from = Math.max(0, to - MAX_VERSIONS)
  const versions: Version[] = []
  let bytes = 0
  for await (const page of pagesOfOps(storage, collection, id, from, to)) {
    await turnForLongJob()
    const added = page.filter((op) => op.op || op.create || op.del).map(describe)
    versions.push(...added)
    bytes += byteSize(added)
    while (bytes > MAX_BYTES && versions.length > 1) bytes -= byteSize(versions.shift())
  }
  return versions
}

function describe({ v, m, op }: VersionedOp): Version {
  const paths = op ? fieldsOf(op) : [[]]
  return { version: v + 1, time: m?.ts ?? 0, user: m?.user ?? null, paths }
}

/**
 * The document as it was at a version or a time; given neither, as it is. The history is replayed
 * in pages and with pauses, so that a long one neither fills the memory nor holds up other work.
 */
export async function snapshotAt(
  storage: Storage,
  collection: string,
  id: string,
  { version, time }: { version?: number | undefined; time?: number | undefined },
): Promise<Snapshot> {
  const current = await storage.snapshot(collection, id)
  if (time === undefined && (version ?? current.v) === current.v) return current
  if (version !== undefined && version > current.v) throw aheadOfServer()
  let snapshot = missingSnapshot(id)
  for await (const page of pagesOfOps(storage, collection, id, 0, version ?? current.v)) {
    await turnForLongJob()
    const pause = pacer()
    for (const op of page) {
      if ((op.m?.ts ?? 0) > (time ?? Infinity)) return snapshot
      snapshot = applyToSnapshot(snapshot, op)
      await pause()
    }
  }
  return snapshot
}
