import { isEqual } from '@formweave/core'
import { isSamePath, startsWith, valueAt, type Segments } from '@formweave/core/internal'
import { applyOp, invertOp, type Json, type Op } from '@formweave/ot'
import { fieldOf, isRowStep, isTextStep, rebase, removedBy } from '@formweave/ot/internal'
import { followOp, isEmptying, isInside, type isMove, type Place } from './steps.ts'

/**
 * Why a value was lost: this user's edit `'overwrote'` a peer's that they had not seen, a peer
 * `'removed'` or replaced what this user was editing, the server `'refused'` the edit, or the
 * server's history was `'rewritten'`, as by restoring a backup.
 */
export type ConflictReason = 'overwrote' | 'removed' | 'refused' | 'rewritten'

/** A value that was entered but could not stand. The room shows it as a `Conflict`, at its place in the view. */
export interface Loss extends Place {
  readonly id: number
  readonly lost?: Json
  readonly reason: ConflictReason
  readonly message?: string
  /** The version of the shape that it was entered under, if the form or the document has gone on to another. */
  readonly shape?: number
  /**
   * The refused steps that removed or moved rows, as they apply to the view. Restoring takes them
   * again, since setting the list to `lost` would undo all that peers have done in it since.
   */
  readonly retry?: Op
}

function followLoss(loss: Loss, op: Op): Loss {
  const moved = followOp(loss, op)
  try {
    const retry = loss.retry && rebase(loss.retry, op, { isSent: true })?.[0]
    return retry && !isEqual(retry, loss.retry) ? { ...moved, retry } : moved
  } catch {
    // Steps taken over from a closed tab may not fit this view. Restoring then declines them.
    return moved
  }
}

/** A refused text that is longer than the next by more than this was pasted, and is kept beside it. */
const MAX_KEYS = 20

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

  /** The losses since the user last left a field. Work of theirs that was lost earlier is kept as it is. */
  readonly #recent = new Set<number>()

  /** The losses whose value is back in its field only until a peer carries the value that stands. */
  readonly #keptOpen = new Set<number>()

  add(loss: Omit<Loss, 'id'>): number {
    const id = ++this.#lastId
    this.list = [...this.list, { ...loss, id }]
    return id
  }

  /** Adds a loss, or updates the one that its field has, so that a run of keystrokes is one conflict. */
  put(loss: Omit<Loss, 'id'>): number {
    const earlier = this.#open(loss)
    if (earlier) this.#update(earlier, loss)
    const id = earlier?.id ?? this.add(loss)
    this.#recent.add(id)
    return id
  }

  /** The user has left a field, which ends any run of keystrokes. */
  endRun(): void {
    this.#recent.clear()
  }

  /** Closes the losses of fields that hold the lost value after all, and those with nothing left to retry. */
  closeMoot(view: Json): void {
    for (const { id, path, lost, isRow, isGone, retry } of this.list) {
      // Of a move whose row has left its list, only the insertion remains.
      const isSpent = retry?.every(({ li }) => isRow && isEqual(li, lost))
      const isBack = !isRow && !isGone && isEqual(lost, valueAt(view, path))
      if (!isBack) this.#keptOpen.delete(id)
      if (isSpent || (isBack && !this.#keptOpen.has(id))) this.remove(id)
    }
  }

  /** A move has brought the row at `row` in an older state, so a lost value in it is not back for good. */
  keepOpen(row: Segments): void {
    for (const { id, path } of this.list) if (startsWith(path, row)) this.#keptOpen.add(id)
  }

  remove(id: number): void {
    this.list = this.list.filter((loss) => loss.id !== id)
  }

  follow(op: Op): void {
    if (!this.list.length) return
    const list = this.list.map((loss) => followLoss(loss, op))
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
      this.#update(earlier, { lost })
    } else if (isNew) {
      this.put({ ...place, lost, reason: 'overwrote' })
    }
  }

  /** Applies `rollback` to `view`, which it returns, and records what it takes out. `isPair` tells its moves. */
  addRolledBack(
    view: Json,
    rollback: Op,
    cause: Pick<Loss, 'reason' | 'message'>,
    isPair: typeof isMove,
  ): Json {
    for (let i = 0; i < rollback.length; i++) {
      const step = rollback[i]!
      const back = isPair(step, rollback[i + 1]) ? rollback[++i] : undefined
      const op = back ? [step, back] : [step]
      const isRow = isRowStep(step) && step.ld !== undefined
      const path = isRow ? step.p : fieldOf(step)
      const lost = structuredClone(isRow ? removedBy(step) : (valueAt(view, path) as Json))
      const place = back ? followOp({ path, isRow }, [back]) : { path, isRow }
      const earlier = this.#open({ ...place, ...cause })
      const surplus = isTextStep(step) ? `${earlier?.lost ?? ''}`.length - `${lost}`.length : 0
      const retry = structuredClone(
        back
          ? invertOp([{ p: step.p, ld: back.li }, back])
          : isRowStep(step) && !isRow
            ? [...invertOp(op), ...(earlier?.retry ?? [])]
            : undefined,
      )
      view = applyOp(view, op).document
      this.follow(op)
      // A start holds nothing, and is made again by restoring what was entered in it.
      if (isEmptying(step) && rollback.some((other) => isInside(other, path))) continue
      const isKnown = earlier && this.#complete.has(earlier.id)
      if (isKnown && !(retry && earlier.retry)) continue
      if (surplus > MAX_KEYS) this.#recent.delete(earlier!.id)
      this.#complete.add(
        this.put({ ...place, lost: isKnown ? earlier.lost : lost, retry, ...cause }),
      )
    }
    return view
  }

  /** The earlier loss that `loss` would update. A refusal and a peer's edit are different matters. */
  #open({ path, isRow, isGone, reason }: Omit<Loss, 'id'>): Loss | undefined {
    if (isRow || isGone) return undefined
    const isByPeer = (why: ConflictReason): boolean => why === 'overwrote' || why === 'removed'
    return this.list.findLast(
      (loss) =>
        !(loss.isRow || loss.isGone) &&
        ((loss.reason === 'overwrote' && loss.shape === undefined) || this.#recent.has(loss.id)) &&
        (loss.reason === reason || (isByPeer(loss.reason) && isByPeer(reason))) &&
        isSamePath(loss.path, path),
    )
  }

  #update(earlier: Loss, change: Partial<Loss>): void {
    const updated = { ...earlier, ...change }
    const keys = ['lost', 'reason', 'retry'] as const
    if (keys.every((key) => isEqual(earlier[key], updated[key]))) return
    this.list = this.list.map((loss) => (loss === earlier ? updated : loss))
  }
}
