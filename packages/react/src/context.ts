import type { Form } from '@formweave/core'
import { createContext, createElement, useContext, type ReactElement, type ReactNode } from 'react'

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
