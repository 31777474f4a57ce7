import { isEqual } from '@formweave/core'
import { isSamePath, valueAt, type Segments } from '@formweave/core/internal'
import { applyOp, type Component, type Json, type Op } from '@formweave/ot'
import { followPath, isRowStep, isTextStep, removedBy } from '@formweave/ot/internal'

/**
 * Why a value was lost: this user's edit `'overwrote'` a peer's that they had not seen, a peer
 * `'removed'` or replaced what this user was editing, the server `'refused'` the edit, or the
 * server's history was `'rewritten'`, as by restoring a backup.
 */
export type ConflictReason = 'overwrote' | 'removed' | 'refused' | 'rewritten'

/** Where a lost value belongs, in the document as this user sees it. */
export interface Place {
  readonly path: Segments
  /** The value is a row, to be inserted at `path`. */
  readonly isRow?: boolean
  /** The row that `path` led through has been removed. */
  readonly isGone?: boolean
}

/** A value that was entered but could not stand. The room shows it as a `Conflict`. */
export interface Loss extends Place {
  readonly id: number
  readonly lost?: Json
  readonly reason: ConflictReason
  readonly message?: string
}

/** The place of what `step` removes. */
export const placeOf = (step: Component): Place => ({ path: step.p, isRow: isRowStep(step) })

/** `place` after `step`; the same object if it stays put. */
export function followPlace<Moving extends Place>(place: Moving, step: Component): Moving {
  if (place.isGone) return place
  const path = followPath(place.path, step)
  if (path === place.path) return place
  // A row's place is the gap before its successor, and stays behind when that one leaves.
  const isSuccessor = place.isRow && step.li === undefined && isSamePath(place.path, step.p)
  if (isSuccessor) return place
  return path ? { ...place, path } : { ...place, isGone: true }
}

/** A replica's losses, oldest first. Each follows its row as the document changes. */
export class Losses {
  /** Replaced, never changed, so that its identity tells whether anything happened. */
  list: readonly Loss[] = []
  #lastId = 0
  /**
   * The losses from rollbacks since this user last edited. Each holds its field with every unsent edit
   * in it, so rolling back another of those edits needs no second loss.
   */
  readonly #complete = new Set<number>()

  add(loss: Omit<Loss, 'id'>): number {
    const id = ++this.#lastId
    this.list = [...this.list, { ...loss, id }]
    return id
  }

  remove(id: number): void {
    this.list = this.list.filter((loss) => loss.id !== id)
  }

  follow(op: Op): void {
    if (!this.list.length) return
    const list = this.list.map((loss) => op.reduce(followPlace, loss))
    if (list.some((loss, i) => loss !== this.list[i])) this.list = list
  }

  /** Follows an edit of this user's. */
  followOwn(op: Op): void {
    if (this.#complete.size) this.#complete.clear()
    this.follow(op)
  }

  /**
   * A peer changed a value from `before` to `lost`, unaware that this user had removed it. A peer
   * who goes on typing there adds to the same loss; another is added only if `isNew`.
   */
  addOverwritten(place: Place, before: Json | undefined, lost: Json, isNew: boolean): void {
    const earlier = this.list.findLast(
      (loss) =>
        loss.reason === 'overwrote' && !!loss.isRow === !!place.isRow && isEqual(loss.lost, before),
    )
    if (earlier && (place.isRow || isSamePath(earlier.path, place.path))) {
      this.list = this.list.map((loss) => (loss === earlier ? { ...loss, lost } : loss))
    } else if (isNew) {
      this.add({ ...place, lost, reason: 'overwrote' })
    }
  }

  /** Records what `rollback` takes out of `view`, a copy of the document as this user sees it. */
  addRolledBack(view: Json, rollback: Op, cause: Pick<Loss, 'reason' | 'message'>): void {
    for (const step of rollback) {
      const isRow = isRowStep(step) && step.ld !== undefined
      const path = isTextStep(step) || (isRowStep(step) && !isRow) ? step.p.slice(0, -1) : step.p
      const isHeld = this.list.some(
        (loss) =>
          this.#complete.has(loss.id) && !loss.isRow && !loss.isGone && isSamePath(loss.path, path),
      )
      const lost = structuredClone(isRow ? removedBy(step) : (valueAt(view, path) as Json))
      view = applyOp(view, [step]).document
      this.follow([step])
      if (isRow || !isHeld) this.#complete.add(this.add({ path, isRow, lost, ...cause }))
    }
  }
}
