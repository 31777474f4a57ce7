// The form as a whole: reading from it, and handing it down.
import { isEqual, type Form } from '@formweave/core'
import {
  createContext,
  createElement,
  useContext,
  useRef,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react'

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

/** Hands a form of `Values` down a component tree. */
export interface FormContext<Values> {
  /** Gives its descendants `form`, which may be a scope. */
  FormProvider(props: { form: Form<Values>; children?: ReactNode }): ReactElement
  /** The form of the nearest `FormProvider`. Throws if there is none. */
  useFormContext(): Form<Values>
}

/** Creates a typed context for forms of `Values`. Call it outside any component. */
export function createFormContext<Values>(): FormContext<Values> {
  const context = createContext<Form<Values> | undefined>(undefined)
  return {
    FormProvider: ({ form, children }) =>
      createElement(context.Provider, { value: form }, children),
    useFormContext() {
      const form = useContext(context)
      if (!form) throw new Error('Formweave: useFormContext needs a <FormProvider> above it')
      return form
    },
  }
}
