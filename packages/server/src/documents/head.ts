import { byteSize } from '../json.ts'
import { applyToSnapshot, type PlacedOp, type Snapshot } from '../sharedb.ts'

const RECENT_OPS = 100
const RECENT_BYTES = 2 ** 17

/** The newest state of a document that is known to be stored, with the ops that led up to it. */
export class Head {
  snapshot: Snapshot
  /** At least the size of the document as JSON. Measuring it for every keystroke would cost too much. */
  maxBytes = Infinity
  #recent: { op: PlacedOp; bytes: number }[] = []
  #recentBytes = 0

  constructor(snapshot: Snapshot) {
    this.snapshot = snapshot
  }

  /** The ops from a version on, unless that is too long ago. */
  opsSince(version: number): PlacedOp[] | undefined {
    const start = this.#recent.length - (this.snapshot.v - version)
    return start < 0 ? undefined : this.#recent.slice(start).map(({ op }) => op)
  }

  /** Takes an op that another process has stored. */
  apply(op: PlacedOp): void {
    this.snapshot = applyToSnapshot(this.snapshot, op)
    this.maxBytes += this.remember(op)
  }

  /** Notes an op that is already part of the snapshot, and returns its size. */
  remember(op: PlacedOp): number {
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
