import { parsePath, type Form } from '@formweave/core'
import { valueAt } from '@formweave/core/internal'
import type { RoomBridge } from '@formweave/ot/internal'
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
   * Puts `lost` back, as an ordinary edit, and closes the conflict. False, and the conflict stays,
   * if the row it belongs in has been removed since.
   */
  restore(): boolean
  /** Closes the conflict and forgets the value. */
  dismiss(): void
}

/** Shows a replica's losses in the terms of the form, and acts on them. */
export class Conflicts {
  readonly #form: Form
  readonly #bridge: RoomBridge
  readonly #replica: Replica
  readonly #onChange: () => void
  readonly #shown = new WeakMap<Loss, Conflict>()
  #losses: readonly Loss[] = []
  #list: readonly Conflict[] = []

  constructor(form: Form, bridge: RoomBridge, replica: Replica, onChange: () => void) {
    this.#form = form
    this.#bridge = bridge
    this.#replica = replica
    this.#onChange = onChange
  }

  /** The open conflicts. A conflict, and the array, keep their identity unless they changed. */
  list(): readonly Conflict[] {
    const { list } = this.#replica.losses
    if (list !== this.#losses && (list.length || this.#list.length)) {
      this.#list = list.map((loss) => this.#show(loss))
    }
    this.#losses = list
    return this.#list
  }

  #show(loss: Loss): Conflict {
    const { id, reason, message } = loss
    const conflict = this.#shown.get(loss) ?? {
      id,
      ...this.#locate(loss),
      reason,
      message,
      restore: () => this.#restore(id),
      dismiss: () => this.#dismiss(id),
    }
    this.#shown.set(loss, conflict)
    return conflict
  }

  #locate({ path, lost }: Loss): { path: string; lost: unknown } {
    const inside = this.#bridge.toFormPath(path)
    if (inside !== undefined) return { path: inside, lost: this.#bridge.decode(lost) }
    // What was lost holds the whole scope, and more that is not this form's.
    const rest = this.#bridge.toDocumentPath('')?.slice(path.length) ?? []
    return { path: '', lost: this.#bridge.decode(valueAt(lost, rest)) }
  }

  #restore(id: number): boolean {
    const loss = this.#replica.losses.list.find((other) => other.id === id)
    if (!loss || loss.isGone) return false
    const { path, lost } = this.#locate(loss)
    const segments = parsePath(path)
    const parent = segments.slice(0, -1)
    if (loss.isRow && path) {
      const rows = this.#form.get(parent) ?? []
      if (!Array.isArray(rows)) return false
      this.#form.insert(parent, lost, Math.min(Number(segments.at(-1)), rows.length))
    } else {
      this.#form.set(segments, lost)
    }
    this.#dismiss(id)
    return true
  }

  #dismiss(id: number): void {
    this.#replica.removeLoss(id)
    this.#onChange()
  }
}
