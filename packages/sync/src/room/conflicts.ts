import { parsePath, type Form } from '@formweave/core'
import { valueAt } from '@formweave/core/internal'
import { fromDocument, type Bridge } from '@formweave/ot'
import type { Loss } from '../replica/losses.ts'
import type { Conflict } from '../room-types.ts'
import type { Session } from '../session/session.ts'

/** Shows a replica's losses in the terms of the form, and acts on them. */
export class Conflicts {
  readonly #form: Form
  readonly #bridge: Bridge
  readonly #session: Session
  readonly #onChange: () => void
  readonly #shown = new WeakMap<Loss, Conflict>()
  #losses: readonly Loss[] = []
  #list: readonly Conflict[] = []

  constructor(form: Form, bridge: Bridge, session: Session, onChange: () => void) {
    this.#form = form
    this.#bridge = bridge
    this.#session = session
    this.#onChange = onChange
  }

  /** The open conflicts. A conflict, and the array, keep their identity unless they changed. */
  look(): readonly Conflict[] {
    const { list } = this.#session.replica.losses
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
    if (inside !== undefined) return { path: inside, lost: fromDocument(lost) }
    // What was lost holds the whole scope, and more that is not this form's.
    const rest = this.#bridge.toDocumentPath('')?.slice(path.length) ?? []
    return { path: '', lost: fromDocument(valueAt(lost, rest)) }
  }

  #restore(id: number): boolean {
    const loss = this.#session.replica.losses.list.find((other) => other.id === id)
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
    this.#session.replica.losses.remove(id)
    this.#session.follower.journal?.checkpoint()
    this.#onChange()
  }
}
