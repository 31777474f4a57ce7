import { orderOptions } from '@formweave-examples/shared/order-form.ts'
import { roomOptions } from '@formweave-examples/shared/order-room.ts'
import { PRIORITIES } from '@formweave-examples/shared/order.ts'
import { showSidebar } from '@formweave-examples/shared/page/sidebar.ts'
import { formProps, useForm } from '@formweave/react'
import { showPresence, useRoom } from '@formweave/react/sync'
import { useEffect, useRef, type ReactNode } from 'react'
import { Field } from './field.tsx'
import { LineItems } from './line-items.tsx'
import { mount } from './mount.tsx'

function OrderForm(): ReactNode {
  const form = useForm(orderOptions)
  const { room } = useRoom(form, roomOptions)
  const formElement = useRef<HTMLFormElement>(null)
  useEffect(() => room && showPresence(formElement.current!, room), [room])
  useEffect(() => room && showSidebar(room), [room])

  return (
    <form ref={formElement} autoComplete="off" {...formProps(form)}>
      <header>
        <h1>Purchase order</h1>
        <p>Everyone who has this page's address edits the same order.</p>
      </header>
      <Field form={form} path="title" label="Title" />
      <Field form={form} path="supplier" label="Supplier" />
      <Field form={form} path="priority" label="Priority" as="select">
        {PRIORITIES.map((priority) => (
          <option key={priority}>{priority}</option>
        ))}
      </Field>
      <Field form={form} path="neededBy" label="Needed by" type="date" />
      <LineItems form={form} />
      <Field form={form} path="notes" label="Notes" as="textarea" />
      <footer>
        <Field form={form} path="isApproved" label="Budget approved" type="checkbox" />
        <button type="submit">Place order</button>
      </footer>
    </form>
  )
}

mount(<OrderForm />)
