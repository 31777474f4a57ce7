import { byteSize } from '../limits.ts'
import type { Snapshot, VersionedOp } from '../protocol.ts'
import { applyToSnapshot } from '../sharedb.ts'

const RECENT_OPS = 100
const RECENT_BYTES = 2 ** 17

/**
 * The newest state of a document that is known to be stored. It keeps the last few ops too, so that
 * an op that is slightly behind can be transformed without reading the store.
 */
export class Head {
  snapshot: Snapshot
  /** An upper bound on the document's size as JSON, which costs too much to measure for each op. */
  maxBytes = Infinity
  #recent: { op: VersionedOp; bytes: number }[] = []
  #recentBytes = 0

  constructor(snapshot: Snapshot) {
    this.snapshot = snapshot
  }

  /** The ops from a version on, if they are all still here. */
  opsSince(version: number): VersionedOp[] | undefined {
    const start = this.#recent.length - (this.snapshot.v - version)
    return start < 0 ? undefined : this.#recent.slice(start).map(({ op }) => op)
  }

  /** Takes an op that another process has stored. */
  apply(op: VersionedOp): void {
    this.snapshot = applyToSnapshot(this.snapshot, op)
    this.maxBytes += this.remember(op)
  }

  /** Notes an op that is already part of the snapshot, and returns its size. */
  remember(op: VersionedOp): number {
    const bytes = byteSize(op)
    this.#recent.push({ op, bytes })
    this.#recentBytes += bytes
    // A deletion may have purged the history, which must then not live on here.
    const capacity = op.del ? 1 : RECENT_OPS
    while (this.#recent.length > capacity || this.#recentBytes > RECENT_BYTES) {
      this.#recentBytes -= this.#recent.shift()!.bytes
    }
    return bytes
  }
}
