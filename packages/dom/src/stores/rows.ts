import {
  formatPath,
  parsePath,
  type Form,
  type Path,
  type PathOf,
  type RowAt,
} from '@formweave/core'
import { keepFocus, waitsForComposition } from '../control/reorder.ts'
import { fullPath, trackField, withPath } from '../tracked-field.ts'
import type { Store } from './field.ts'

/** The path of a row of the array at `P`. */
export type RowPath<P> = P extends string ? (P extends '' ? `${number}` : `${P}.${number}`) : string

/** One row of an array. It keeps its identity while its index stays the same. */
export interface Row<P = string> {
  /** Stays with the row wherever it moves: the `key` to render it with. */
  readonly key: string
  readonly index: number
  /** Where the row is, in the terms of the form or scope that the array was asked of. */
  readonly path: string extends P ? string : RowPath<P>
}

/** What can be done to an array. If it lies in a row itself, each follows that row. */
export interface RowActions<Item = unknown> {
  /** Inserts a row at `index`, or at the end. */
  insert(item: Item, index?: number): void
  remove(index: number): void
  /** Moves the row at `from` so that it ends up at `to`. */
  move(from: number, to: number): void
  swap(a: number, b: number): void
}

/** An array's rows at one moment. */
export interface RowsSnapshot<Item = unknown, P = string> extends RowActions<Item> {
  /**
   * The rows to render. While an input method is composing they keep their order, with their new
   * indexes and paths, because moving a control would cut the composition short.
   */
  readonly rows: readonly Row<P>[]
}

/**
 * The rows of the array at `path` as a store: all that a framework's `useFieldArray` needs. Focus
 * that a reorder drops is given back, and that in a removed row goes to a neighbour, if the listener has rendered by the end of its microtask.
 */
export function watchRows<Values, const P extends Path>(
  form: Form<Values>,
  path: PathOf<Values, P, readonly unknown[]>,
): Store<RowsSnapshot<RowAt<Values, P>, P>>
export function watchRows(scope: Form, relativePath: Path): Store<RowsSnapshot> {
  const form = scope.root
  const path = fullPath(scope, relativePath)
  const listeners = new Set<() => void>()
  let snapshot: RowsSnapshot | undefined
  let keys: readonly string[] | undefined
  let id: string | undefined
  let isReordered = false

  /** The composition has ended, so the rows can take their true order. */
  function resume(): void {
    keys = undefined
    listeners.forEach((listener) => listener())
  }

  /** The rows for `nextKeys`. During a composition, those already `shown` keep their order. */
  function arrange(nextKeys: readonly string[], shown: readonly Row[]): Row[] {
    const before = new Map(shown.map((row) => [row.key, row]))
    const after = new Map(
      nextKeys.map((key, index) => {
        const row = before.get(key)
        if (row?.index === index) return [key, row]
        return [key, { key, index, path: formatPath([...parsePath(relativePath), index]) }]
      }),
    )
    const rows = [...after.values()]
    const survivors = shown.flatMap((row) => after.get(row.key) ?? []).reverse()
    const unmoved = rows.map((row) => (before.has(row.key) ? survivors.pop()! : row))
    isReordered = rows.some((row, index) => row !== unmoved[index])
    return isReordered && waitsForComposition(resume) ? unmoved : rows
  }

  function get(): RowsSnapshot {
    const field = trackField(form, path)
    if (!snapshot || id !== field.id) {
      id = field.id
      keys = undefined
      snapshot = {
        rows: [],
        insert: withPath(field, form.insert),
        remove: withPath(field, form.remove),
        move: withPath(field, form.move),
        swap: withPath(field, form.swap),
      }
    }
    const nextKeys = form.keysAt(path)
    if (keys !== nextKeys) snapshot = { ...snapshot, rows: arrange(nextKeys, snapshot.rows) }
    keys = nextKeys
    return snapshot
  }

  return {
    get,
    subscribe(listener) {
      let seen = get()
      const notify = (): void => {
        if (seen === get()) return
        const { rows } = seen
        seen = get()
        const kept = new Set(keys)
        if (isReordered || rows.some((row) => !kept.has(row.key))) keepFocus(listener)
        else listener()
      }
      const unsubscribe = form.subscribe(path, notify)
      listeners.add(notify)
      return () => {
        listeners.delete(notify)
        unsubscribe()
      }
    },
  }
}
