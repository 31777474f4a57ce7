import type { Form, SchemaFormOptions } from '@formweave/core'
import { blankOrder, orderSchema, type Item, type Order } from './order.ts'
import { showToast } from './page/toast.ts'

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' })

export function formatTotal(items: readonly Item[]): string {
  const amounts = items.map(({ quantity, unitPrice }) => (quantity ?? 0) * (unitPrice ?? 0))
  return euros.format(amounts.reduce((sum, amount) => sum + amount, 0))
}

/** The options of the order's form, whichever binding shows it. */
export const orderOptions: SchemaFormOptions<Order, Order, never> = {
  initialValues: blankOrder,
  schema: orderSchema,
  submit: ({ items }) =>
    showToast(`The order for ${formatTotal(items)} is complete. This example sends it nowhere.`),
}

/** The buttons at the end of each item's row. */
export const ITEM_ACTIONS = [
  { label: 'Move up', icon: '↑', run: (form, index) => moveItem(form, index, index - 1) },
  { label: 'Move down', icon: '↓', run: (form, index) => moveItem(form, index, index + 1) },
  { label: 'Remove', icon: '✕', run: (form, index) => form.remove('items', index) },
] satisfies { label: string; icon: string; run(form: Form<Order>, index: number): void }[]

function moveItem(form: Form<Order>, from: number, to: number): void {
  if (to >= 0 && to < form.keysAt('items').length) form.move('items', from, to)
}
