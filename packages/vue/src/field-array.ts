import { formatPath, type Form, type Path, type PathOf, type RowAt } from '@formweave/core'
import { watchRows, type Row, type RowActions } from '@formweave/dom'
import { computed, toRaw, toValue, type ComputedRef, type MaybeRefOrGetter } from 'vue'
import { useActions, useStore, type Source } from './use-store.ts'

/** The rows of an array of `Item` at path `P`, and what can be done to them. */
export interface FieldArray<Item = unknown, P = string> extends RowActions<Item> {
  /** The rows to render, each with its `key`. */
  readonly rows: ComputedRef<readonly Row<P>[]>
}

/** The rows of the array at whichever path a ref or a getter gives. */
export function useFieldArray<Values, const P extends Path>(
  form: MaybeRefOrGetter<Form<Values>>,
  path: Source<PathOf<Values, P, readonly unknown[]>>,
): FieldArray<RowAt<Values, P>, P>
/** The rows of the array at `path`. `rows` triggers only when rows come, go or move. */
export function useFieldArray<Values, const P extends Path>(
  form: MaybeRefOrGetter<Form<Values>>,
  path: PathOf<Values, P, readonly unknown[]>,
): FieldArray<RowAt<Values, P>, P>
export function useFieldArray(
  form: MaybeRefOrGetter<Form>,
  path: MaybeRefOrGetter<Path>,
): FieldArray {
  const store = computed(() => watchRows(toRaw(toValue(form)), formatPath(toValue(path))))
  const array = useStore(store)
  const actions = useActions(store, array)
  return {
    rows: computed(() => array.value.rows),
    insert: (item, index) => actions().insert(item, index),
    remove: (index) => actions().remove(index),
    move: (from, to) => actions().move(from, to),
    swap: (a, b) => actions().swap(a, b),
  }
}
