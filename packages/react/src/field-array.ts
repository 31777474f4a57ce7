import { formatPath, type Form, type Path, type PathOf, type RowAt } from '@formweave/core'
import { watchRows, type RowsSnapshot } from '@formweave/dom'
import { useMemo, useSyncExternalStore } from 'react'

/** The rows of an array of `Item` at path `P`, and what can be done to them. */
export type FieldArray<Item = unknown, P = string> = RowsSnapshot<Item, P>

/** The rows of the array at `path`. The component re-renders only when rows come, go or move. */
export function useFieldArray<Values, const P extends Path>(
  form: Form<Values>,
  path: PathOf<Values, P, readonly unknown[]>,
): FieldArray<RowAt<Values, P>, P>
export function useFieldArray(form: Form, path: Path): FieldArray {
  const name = formatPath(path)
  const store = useMemo(() => watchRows(form, name), [form, name])
  return useSyncExternalStore(store.subscribe, store.get, store.get)
}
