import type { Form } from '@formweave/core'
import { useField, useForm, useFormState } from '@formweave/react'
import type { ReactElement } from 'react'
import { offer, type AppProps } from './probe.ts'
import { row } from './row.tsx'

function Field({ form, name }: { form: Form; name: string }): ReactElement {
  const { props, error } = useField(form, name)
  return row(name, <input {...props} />, error)
}

function Save({ form }: { form: Form }): ReactElement {
  return <button disabled={!useFormState(form, ({ isDirty }) => isDirty)}>Save</button>
}

function App({ layout, expose }: AppProps): ReactElement {
  const form = useForm({ initialValues: layout.values }) as Form
  expose((name) => form.get(name))
  return (
    <form>
      {layout.fields.map(({ name }) => (
        <Field key={name} form={form} name={name} />
      ))}
      <Save form={form} />
    </form>
  )
}

offer(App)
