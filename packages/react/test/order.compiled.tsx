import type { Form } from '@formweave/core'
import { formProps, useField, useFieldArray, useForm, useFormState } from '../src/index.ts'

function Line({ line }: { line: Form<{ name: string }> }) {
  const name = useField(line, 'name', { format: (text) => text.toUpperCase() })
  return (
    <li>
      <input {...name.props} />
      <output {...name.errorProps}>{name.error ?? name.value}</output>
    </li>
  )
}

export function Order() {
  const form = useForm({
    initialValues: { lines: [{ name: 'A' }, { name: 'B' }] },
    fields: { 'lines.*.name': { required: true } },
  })
  const lines = useFieldArray(form, 'lines')
  const isDirty = useFormState(form, (state) => state.isDirty)
  return (
    <form {...formProps(form)} title={isDirty ? 'dirty' : 'clean'}>
      {lines.rows.map((row) => (
        <Line key={row.key} line={form.scope(row.path)} />
      ))}
      <button type="button" onClick={() => lines.swap(0, 1)} />
    </form>
  )
}

export function Limited({ max }: { max: number }) {
  const form = useForm({
    initialValues: { qty: 8 },
    fields: { qty: { validate: (qty) => (qty > max ? `At most ${max}` : undefined) } },
  })
  return <form {...formProps(form)}>{useField(form, 'qty').error}</form>
}
