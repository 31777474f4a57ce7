import { isEqual, parsePath, type Form, type RowChange } from '@formweave/core'
import { mergeAt, rowKeysAt, valueAt } from '@formweave/core/internal'
import { isContainer, startsWith, type Segments } from '@formweave/core/internal'
import { applyOp, type Json, type Op } from '@formweave/ot'
import { diff, rebase, toRowChange, transferRow, type RoomBridge } from '@formweave/ot/internal'
import type { Shape } from '../client/shape.ts'
import type { ConflictReason, Loss } from '../replica/losses.ts'
import type { Replica } from '../replica/replica.ts'

/** A value that was entered but could not stand. */
export interface Conflict {
  /** Stays the same while `path` follows its row and `lost` follows a peer's typing. */
  readonly id: number
  /** The field or row it belongs at. */
  readonly path: string
  /** The value: a whole row, if the row was removed. */
  readonly lost: unknown
  readonly reason: ConflictReason
  /** What the server said, if it refused. */
  readonly message: string | undefined
  /**
   * Puts `lost` back, as an ordinary edit, and closes the conflict. A refused removal or move of rows
   * is made again, in the list as it is now. False, and the conflict stays, if the row it belongs in
   * has been removed since, or if the value or this app is of an older `shape` than the document.
   */
  restore(): boolean
  /** Closes the conflict and forgets the value. */
  dismiss(): void
}

/** Whether `op` finds the rows that it names, and so would remove no others. Changes `document`. */
function fits(document: Json, op: Op): boolean {
  try {
    return isEqual(applyOp(document, op).op, op)
  } catch {
    return false
  }
}

/** Shows a replica's losses in the terms of the form, and acts on them. */
export class Conflicts {
  readonly #form: Form
  readonly #bridge: RoomBridge
  readonly #replica: Replica
  readonly #shape: Shape
  readonly #onChange: () => void
  readonly #shown = new WeakMap<Loss, Conflict>()
  #losses: readonly Loss[] = []
  #list: readonly Conflict[] = []

  constructor(
    form: Form,
    bridge: RoomBridge,
    replica: Replica,
    shape: Shape,
    onChange: () => void,
  ) {
    this.#form = form
    this.#bridge = bridge
    this.#replica = replica
    this.#shape = shape
    this.#onChange = onChange
  }

  /** The open conflicts. A conflict, and the array, keep their identity unless they changed. */
  list(): readonly Conflict[] {
    const replica = this.#replica
    // A client or a stored queue from before a field was computed may still write it.
    for (const { id, path } of replica.losses.list === this.#losses ? [] : replica.losses.list) {
      if (replica.rules?.isComputed?.(path)) replica.removeLoss(id)
    }
    const { list } = replica.losses
    if (list !== this.#losses && (list.length || this.#list.length)) {
      this.#list = list.map((loss) => this.#show(loss))
    }
    this.#losses = list
    return this.#list
  }

  #show(loss: Loss): Conflict {
    const { id, reason, message } = loss
    const { path, json } = this.#locate(loss)
    const conflict = this.#shown.get(loss) ?? {
      id,
      path,
      lost: this.#bridge.decode(json),
      reason,
      message,
      restore: () => this.#restore(id),
      dismiss: () => this.#dismiss(id),
    }
    this.#shown.set(loss, conflict)
    return conflict
  }

  #locate({ path, lost }: Loss): { path: string; json: unknown } {
    const inside = this.#bridge.toFormPath(path)
    if (inside !== undefined) return { path: inside, json: lost }
    // What was lost holds the whole scope, and more that is not this form's.
    const rest = this.#bridge.toDocumentPath('')?.slice(path.length) ?? []
    return { path: '', json: valueAt(lost, rest) }
  }

  #restore(id: number): boolean {
    const loss = this.#replica.losses.list.find((other) => other.id === id)
    if (!loss || loss.isGone) return false
    // `migrate` takes whole values, so nothing says what one field of an older shape is today.
    const shape = this.#shape
    if (shape.isObsolete(loss.shape) || shape.versionOfWork(this.#replica.document) !== undefined)
      return false
    const form = this.#form
    const { path, json } = this.#locate(loss)
    const segments = parsePath(path)
    // A peer may have moved its row out of the scope, and then it must not take the whole form's place.
    const holdsScope = startsWith(this.#bridge.toDocumentPath('') ?? [], loss.path)
    if (!path && !(holdsScope && isContainer(json))) return false
    const { intent } = this.#replica
    intent.endEntry()
    intent.isRestoring = true
    try {
      if (loss.retry) {
        if (!this.#retry(loss.retry, loss)) return false
      } else if (!loss.isRow || !path)
        form.set(segments, this.#bridge.decodeOver(json, path, form.get(path)))
      else if (!this.#restoreRow(segments, json)) return false
    } finally {
      intent.isRestoring = false
    }
    this.#dismiss(id)
    return true
  }

  /** Removes or moves the rows again, as they are now. */
  #retry(op: Op, { isRow, lost }: Loss): boolean {
    const form = this.#form
    const paths = op.map(({ p }) => this.#bridge.toFormPath(p))
    if (paths.includes(undefined) || (isRow && op.length < 2) || !fits(this.#replica.view(), op))
      return false
    const changes = op.map((step, i) => toRowChange({ ...step, p: parsePath(paths[i]!) })!)
    form.batch(() => {
      if (!isRow) return form.apply(changes)
      transferRow(form, ...(changes as [RowChange, RowChange]))
      // What this user entered in the row after moving it was rolled back with the move.
      const [now, base, path] = [op[0]!.ld!, op[1]!.li!, paths[1]!]
      const mine = diff(base, lost!, [])
      if (!mine.length) return
      const entered = rebase(mine, diff(base, now, []), { isSent: false })?.[0] ?? mine
      const row = applyOp(structuredClone(now), entered).document
      form.set(path, this.#bridge.decodeOver(row, path, form.get(path)))
    })
    return true
  }

  #restoreRow(path: Segments, json: unknown): boolean {
    const form = this.#form
    const list = path.slice(0, -1)
    const rows = form.get(list) ?? []
    if (!Array.isArray(rows)) return false
    const keyOf = rowKeysAt(form, list)
    const over = (row: unknown): unknown => this.#bridge.decodeOver(json, path, row)
    const key = keyOf(over(undefined))
    const isSameRow = (row: unknown): boolean =>
      key ? keyOf(row) === key : isEqual(over(row), row)

    // A row with a key, or a choice, may be back already, and must not be there twice.
    const index = key || mergeAt(form, list) === 'set' ? rows.findIndex(isSameRow) : -1
    if (index >= 0) form.set([...list, index], over(rows[index]))
    else {
      const row = this.#bridge.decodeRemoved(json, path)
      form.insert(list, row, Math.min(Number(path.at(-1)), rows.length))
    }
    return true
  }

  #dismiss(id: number): void {
    this.#replica.removeLoss(id)
    this.#onChange()
  }
}
