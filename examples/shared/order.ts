import { z } from 'zod'

export const PRIORITIES = ['Low', 'Normal', 'Urgent'] as const

/** A blank number or date is `null` in the form, and filled in by the time it is submitted. */
const filledIn = <Value>(schema: z.ZodType<Value, Value>): z.ZodType<Value, Value | null> =>
  schema.nullable().pipe(schema as z.ZodType<Value, Value | null>)

/** What an order must be before it can be placed. */
export const orderSchema = z.object({
  title: z.string().trim().min(1, 'Give the order a title'),
  supplier: z.string().trim().min(1, 'Name the supplier'),
  priority: z.enum(PRIORITIES),
  neededBy: filledIn(z.date('Pick a date')),
  items: z
    .array(
      z.object({
        description: z.string().trim().min(1, 'Describe the item'),
        quantity: filledIn(z.number('Enter a quantity').positive('Must be above 0')),
        unitPrice: filledIn(z.number('Enter a price').min(0, 'Enter 0 or more')),
      }),
    )
    .min(1, 'Add at least one item'),
  notes: z.string(),
  isApproved: z.boolean().refine(Boolean, 'The budget needs approval'),
})

export type Order = z.input<typeof orderSchema>
export type Item = Order['items'][number]

/** What the server holds every half-finished order to: its shape, not its completeness. */
export const draftSchema: z.ZodType<Order> = z.strictObject({
  title: z.string(),
  supplier: z.string(),
  priority: z.enum(PRIORITIES),
  neededBy: z.date().nullable(),
  items: z.array(
    z.strictObject({
      description: z.string(),
      quantity: z.number().nullable(),
      unitPrice: z.number().nullable(),
    }),
  ),
  notes: z.string(),
  isApproved: z.boolean(),
})

export const blankItem: Item = { description: '', quantity: 1, unitPrice: null }

export const blankOrder: Order = {
  title: '',
  supplier: '',
  priority: 'Normal',
  neededBy: null,
  items: [blankItem],
  notes: '',
  isApproved: false,
}
