import type { Form, Path, PathOf } from '@formweave/core'
import { useField } from '@formweave/react'
import type { InputHTMLAttributes, ReactNode } from 'react'

interface Props<Values, P extends Path> extends Omit<InputHTMLAttributes<HTMLElement>, 'form'> {
  form: Form<Values>
  path: PathOf<Values, P>
  label: string
  as?: 'input' | 'select' | 'textarea'
}

/** A labelled control with its message, left out while a rule disables it. Only it re-renders. */
export function Field<Values, const P extends Path>({
  form,
  path,
  label,
  as: Control = 'input',
  ...attributes
}: Props<Values, P>): ReactNode {
  const { props, error, errorProps, isEnabled } = useField<Values, P>(form, path)
  if (!isEnabled) return null
  return (
    <div className="field">
      <label>
        <span>{label}</span> <Control {...attributes} {...props} />
      </label>
      <p className="error" {...errorProps}>
        {error}
      </p>
    </div>
  )
}
