import { isEqual, type Form } from '@formweave/core'
import { computed, toRaw, toValue, type ComputedRef, type MaybeRefOrGetter } from 'vue'
import { useStore } from './use-store.ts'

/**
 * A ref to what `selector` reads from the form, and from any other refs. It triggers only when that
 * changes, and plain objects and arrays are compared by content, so the selector may build one.
 */
export function useFormState<Values, Selected>(
  form: MaybeRefOrGetter<Form<Values>>,
  selector: (form: Form<Values>) => Selected,
): ComputedRef<Selected> {
  const store = computed(() => {
    const current = toRaw(toValue(form))
    return { subscribe: current.subscribe, get: () => selector(current) }
  })
  const selected = useStore(store)
  return computed((last) => (isEqual(last, selected.value) ? (last as Selected) : selected.value))
}
