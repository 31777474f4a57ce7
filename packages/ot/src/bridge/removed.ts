import { isEqual, type CommitEvent, type Form } from '@formweave/core'
import { anyRow, isContainer, isSamePath, pathError, rowKeysAt } from '@formweave/core/internal'
import type { Segments } from '@formweave/core/internal'
import { encode } from '../document.ts'
import type { LocalFields } from './local.ts'

const MAX_REMOVED = 1000

interface Entry {
  readonly path: Segments
  readonly value: unknown
  readonly isOwn: boolean
}

/**
 * The rows and objects that left the form last. A document lacks their local values, so one that
 * comes back from there, by a rollback or out of a conflict, gets them from here.
 */
export class Removed {
  readonly #form: Form
  readonly #local: LocalFields
  readonly #entries: Entry[] = []

  constructor(form: Form, local: LocalFields) {
    this.#form = form
    this.#local = local
  }

  /** Takes each commit of the form. */
  note({ changes, origin }: CommitEvent): void {
    const entries = this.#entries
    for (const change of changes) {
      const isRow = change.type === 'remove'
      const value = isRow ? change.value : change.type === 'set' && change.previous
      if (!isContainer(value)) continue
      const path = isRow ? [...change.path, change.index] : change.path
      entries.push({ path, value, isOwn: origin !== 'remote' })
    }
    if (entries.length > 2 * MAX_REMOVED) entries.splice(0, entries.length - MAX_REMOVED)
  }

  /** The value that `shared` was, with its local values, before it left a place like `path`. */
  readonly take = (shared: unknown, path: Segments): unknown =>
    this.#take(shared, path, this.#entries)

  /** As `take`, among what this user removed. If local values may be lost, that is reported. */
  readonly takeOwn = (shared: unknown, path: Segments): unknown => {
    const pattern = anyRow(path)
    const own = this.#entries.filter((each) => each.isOwn && isSamePath(anyRow(each.path), pattern))
    const value = this.#take(shared, path, own)
    if (!value && own.some((each) => this.#holdsLocal(each))) {
      const problem = 'a removal was taken back, but its local values could not be restored'
      this.#local.refuse(pathError(path, problem))
    }
    return value
  }

  #take(shared: unknown, path: Segments, among: readonly Entry[]): unknown {
    const keyOf = typeof path.at(-1) === 'number' && rowKeysAt(this.#form, path.slice(0, -1))
    const key = keyOf && keyOf(shared)
    const json = this.#encode({ path, value: shared })
    const entry = among.findLast((each) =>
      key ? keyOf(each.value) === key : isEqual(this.#encode(each), json),
    )
    if (entry) this.#entries.splice(this.#entries.lastIndexOf(entry), 1)
    return entry?.value
  }

  #holdsLocal(entry: Entry): boolean {
    return !isEqual(
      this.#encode(entry),
      this.#encode(entry, () => false),
    )
  }

  #encode({ path, value }: Omit<Entry, 'isOwn'>, omit = this.#local.omit): unknown {
    return encode(value, path, { types: this.#local.types, omit, refuse() {} })
  }
}
