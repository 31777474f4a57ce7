import type { ComponentType, ReactElement } from 'react'
import { useForm, useFormState, type Control, type UseFormReturn } from 'react-hook-form'
import type { AppProps } from './probe.ts'

/** A component of its own, so that the fields do not render again when `isDirty` changes. */
function Save({ control }: { control: Control }): ReactElement {
  return <button disabled={!useFormState({ control }).isDirty}>Save</button>
}

/** A react-hook-form app whose fields are drawn by `field`. */
export function hookFormApp(
  field: (form: UseFormReturn, name: string) => ReactElement,
): ComponentType<AppProps> {
  return function App({ layout, expose }) {
    const form = useForm({ defaultValues: layout.values })
    expose((name) => form.getValues(name))
    return (
      <form>
        {layout.fields.map(({ name }) => field(form, name))}
        <Save control={form.control} />
      </form>
    )
  }
}
