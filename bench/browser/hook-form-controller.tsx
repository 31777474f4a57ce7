import type { ReactElement } from 'react'
import { useController, type Control } from 'react-hook-form'
import { hookFormApp } from './hook-form-app.tsx'
import { offer } from './probe.ts'
import { row } from './row.tsx'

function Field({ control, name }: { control: Control; name: string }): ReactElement {
  const { field, fieldState } = useController({ control, name })
  return row(name, <input {...field} />, fieldState.error?.message)
}

offer(hookFormApp(({ control }, name) => <Field key={name} control={control} name={name} />))
