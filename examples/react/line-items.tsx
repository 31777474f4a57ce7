import { formatTotal, ITEM_ACTIONS } from '@formweave-examples/shared/order-form.ts'
import { blankItem, type Order } from '@formweave-examples/shared/order.ts'
import type { Form } from '@formweave/core'
import { useFieldArray, useFormState } from '@formweave/react'
import type { ReactNode } from 'react'
import { Field } from './field.tsx'

export function LineItems({ form }: { form: Form<Order> }): ReactNode {
  const { rows, insert } = useFieldArray(form, 'items')
  const error = useFormState(form, (form) => form.visibleErrorAt('items'))
  return (
    <fieldset>
      <legend>Line items</legend>
      <ol className="items">
        {rows.map(({ key, index, path }) => (
          <li key={key}>
            <Field form={form} path={`${path}.description`} label="Description" />
            <Field form={form} path={`${path}.quantity`} label="Quantity" type="number" min={0} />
            <Field
              form={form}
              path={`${path}.unitPrice`}
              label="Unit price"
              type="number"
              min={0}
              step={0.01}
            />
            <div className="buttons">
              {ITEM_ACTIONS.map(({ label, icon, run }) => (
                <button
                  key={label}
                  type="button"
                  aria-label={`${label}: item ${index + 1}`}
                  onClick={() => run(form, index)}
                >
                  {icon}
                </button>
              ))}
            </div>
          </li>
        ))}
      </ol>
      <div>
        <div className="total">
          <button type="button" onClick={() => insert(blankItem)}>
            Add item
          </button>
          <Total form={form} />
        </div>
        <p className="error" aria-live="polite">
          {error}
        </p>
      </div>
    </fieldset>
  )
}

/** Apart from the list, so that a new total re-renders no row. */
function Total({ form }: { form: Form<Order> }): ReactNode {
  const total = useFormState(form, (form) => formatTotal(form.get('items')))
  return (
    <p>
      Total <strong>{total}</strong>
    </p>
  )
}
