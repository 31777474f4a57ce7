import { createForm, type Form, type FormOptions } from '@formweave/core'
import { markRaw } from 'vue'

/**
 * Creates a form for a component. The form is not reactive itself, even inside `reactive` or a
 * store: `useField`, `useFieldArray` and `useFormState` make refs of the parts that are shown.
 */
export const useForm = ((options: FormOptions<object>): Form<object> =>
  markRaw(createForm(options))) as typeof createForm
