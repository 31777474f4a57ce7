import { isEqual, type Form } from '@formweave/core'
import { useRef, useSyncExternalStore } from 'react'

/**
 * What `selector` reads from the form. The component re-renders only when that changes, and plain
 * objects and arrays are compared by content, so the selector may build one.
 */
export function useFormState<Values, Selected>(
  form: Form<Values>,
  selector: (form: Form<Values>) => Selected,
): Selected {
  const last = useRef<{ selected: Selected } | undefined>(undefined)
  function select(): Selected {
    const selected = selector(form)
    if (!last.current || !isEqual(last.current.selected, selected)) last.current = { selected }
    return last.current.selected
  }
  return useSyncExternalStore(form.subscribe, select, select)
}
