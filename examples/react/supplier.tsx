import { supplierOptions, type Address } from '@formweave-examples/shared/supplier-form.ts'
import type { Form } from '@formweave/core'
import { formProps, useForm, useFormState } from '@formweave/react'
import type { ReactNode } from 'react'
import { Field } from './field.tsx'
import { mount } from './mount.tsx'

/** A sub-form: it knows an address, and nothing of the form that the address is part of. */
function AddressFields({ form, legend }: { form: Form<Address>; legend: string }): ReactNode {
  return (
    <fieldset>
      <legend>{legend}</legend>
      <Field form={form} path="street" label="Street" />
      <Field form={form} path="city" label="City" />
    </fieldset>
  )
}

function SupplierForm(): ReactNode {
  const form = useForm(supplierOptions)
  const isValidating = useFormState(form, (form) => form.isValidating)
  return (
    <form {...formProps(form)}>
      <header>
        <h1>New supplier</h1>
        <p>A form for one person, with no room. The code ACME is taken.</p>
      </header>
      <Field form={form} path="name" label="Company name" />
      <Field form={form} path="code" label="Supplier code" />
      <Field form={form} path="isVatRegistered" label="Registered for VAT" type="checkbox" />
      <Field form={form} path="vatNumber" label="VAT number" />
      <AddressFields form={form.scope('office')} legend="Office" />
      <AddressFields form={form.scope('warehouse')} legend="Warehouse" />
      <footer>
        <button type="reset">Reset</button>
        {isValidating && <p className="hint">Checking the code…</p>}
        <button type="submit">Add supplier</button>
      </footer>
    </form>
  )
}

mount(<SupplierForm />)
