import { formatPath, isEqual, mapPath, parsePath } from '@formweave/core'
import type { Form, MoveChange, RowChange, ValueType } from '@formweave/core'
import { covers, declaredAt, expandPattern, fillPattern } from '@formweave/core/internal'
import { isComputedAt, isEmpty, isSamePath, overlaps } from '@formweave/core/internal'
import { isSecretAt, pathError, secretsOf, startsWith } from '@formweave/core/internal'
import { toIndex, valueAt, valueTypesOf, type Segments } from '@formweave/core/internal'
import type { Encoding } from '../document.ts'

const MAX_REMOVED = 100

/** A local field. One that no option declares is a stray: its row was once at a local path. */
interface LocalField {
  readonly pattern: Segments
  /** Whether the app has to be told of it as a stray, which it takes for a shared field. */
  isUnreported: boolean
}

/**
 * The fields that stay out of the document: those at `local` paths, computed ones and passwords. A
 * local value stays local when its row moves to where no pattern covers it, or the move would leak it.
 */
export class LocalFields implements Encoding {
  /** Replaced, never changed, so that a failed write can put the earlier list back. */
  strays: readonly LocalField[] = []
  readonly refuse: (error: Error) => void
  /** Whether a `local` path names a row by its index. */
  readonly hasIndex: boolean
  readonly #form: Form
  readonly #declared: readonly LocalField[]
  /** Removed rows with local values, and where in them those are, for when a move or an undo puts one back. */
  readonly #removed: { row: unknown; fields: LocalField[]; hadStray: boolean }[] = []

  constructor(form: Form, patterns: readonly Segments[], refuse: (error: Error) => void) {
    this.#form = form
    this.#declared = patterns.map((pattern) => ({ pattern, isUnreported: true }))
    this.hasIndex = patterns.flat().some((segment) => toIndex(segment) >= 0)
    this.refuse = refuse
  }

  get types(): readonly ValueType[] {
    return valueTypesOf(this.#form)
  }

  readonly omit = (path: Segments): boolean => this.isDeclared(path) || !!this.#strayAt(path)

  /** As `omit`, for a field that this user has changed. The first edit of a stray is reported. */
  omitsEdit(path: Segments): boolean {
    if (this.isDeclared(path)) return true
    const stray = this.#strayAt(path)
    if (stray?.isUnreported) {
      stray.isUnreported = false
      this.#reportStray(path)
    }
    return !!stray
  }

  /** Call with each change of a list in the form, whoever made it, and the length that the list had. */
  follow(change: RowChange | MoveChange, length: number): void {
    if (!this.#declared.length && !this.strays.length && !secretsOf(this.#form).length) return
    const { path } = change
    const strays: LocalField[] = []
    const add = (stray: LocalField): boolean =>
      !this.isDeclared(stray.pattern) &&
      !strays.some(({ pattern }) => isSamePath(pattern, stray.pattern)) &&
      !!strays.push(stray)

    for (const stray of [...this.strays, ...this.#declared]) {
      const { pattern } = stray
      const index = overlaps(pattern, path) ? toIndex(pattern[path.length]) : NaN
      const field = fillPattern(pattern, path)
      const moved = index < length ? mapPath(field, change) : field
      // A pattern that stands for other lists too goes on holding there.
      if (moved === field || !startsWith(pattern, path)) add(stray)
      if (moved === field) continue
      if (moved) add({ ...stray, pattern: moved })
      if (this.#declared.includes(stray) && (moved || index < length - 1)) {
        const problem = `another row now has the local path "${formatPath(pattern)}", so the field is shared in neither row (write * for the index)`
        this.refuse(pathError(moved ?? field, problem))
      }
    }
    if (change.type === 'remove') this.#remember(change.value, [...path, change.index])
    if (change.type === 'insert') {
      const known = this.#removed.findLast(({ row }) => isEqual(row, change.value))
      for (const stray of known?.fields ?? []) {
        const pattern = [...path, change.index, ...stray.pattern]
        if (add({ ...stray, pattern }) && stray.isUnreported) this.#reportStray(pattern)
      }
    }
    this.strays = strays
  }

  #reportStray(path: Segments): void {
    this.refuse(pathError(path, 'a field whose row came from a local path is not shared'))
  }

  #remember(row: unknown, path: Segments): void {
    const base = parsePath(this.#form.path)
    const secrets = secretsOf(this.#form)
      .flatMap((pattern) => (overlaps(pattern, base) ? [pattern.slice(base.length)] : []))
      .filter((pattern) => this.#isSecret(pattern))
      .map((pattern) => ({ pattern, isUnreported: false }))
    const filledOf = (fields: readonly LocalField[]): LocalField[] =>
      fields
        .filter(({ pattern }) => pattern.length >= path.length && overlaps(pattern, path))
        .flatMap(({ pattern, isUnreported }) =>
          expandPattern(pattern.slice(path.length), row)
            .filter((inside) => !isEmpty(valueAt(row, inside)))
            .map((inside) => ({ pattern: inside, isUnreported })),
        )
    const strays = filledOf(this.strays)
    const fields = [...strays, ...filledOf([...this.#declared, ...secrets])]
    if (!fields.length) return
    this.#removed.push({ row, fields, hadStray: strays.length > 0 })
    // An undo puts any other row back where a pattern covers it, so it need not be known for long.
    const oldest = this.#removed.findIndex(({ hadStray }) => !hadStray)
    if (oldest >= 0 && this.#removed.length - oldest > MAX_REMOVED) this.#removed.splice(oldest, 1)
  }

  /** Whether whatever stands at `path` is local. */
  isDeclared(path: Segments): boolean {
    return (
      this.#declared.some(({ pattern }) => covers(pattern, path)) ||
      isComputedAt(this.#form, path) ||
      this.#isSecret(path)
    )
  }

  /** A `merge` rule is how an app says that a field with a password control is to be shared. */
  #isSecret(path: Segments): boolean {
    return isSecretAt(this.#form, path) && !declaredAt(this.#form, path, 'merge')
  }

  #strayAt(path: Segments): LocalField | undefined {
    return this.strays.find(({ pattern }) => covers(pattern, path))
  }
}
