import type { SchemaFormOptions } from '@formweave/core'
import { z } from 'zod'
import { showToast } from './page/toast.ts'

const addressSchema = z.object({
  street: z.string().trim().min(1, 'Enter the street'),
  city: z.string().trim().min(1, 'Enter the city'),
})

const supplierSchema = z.object({
  name: z.string().trim().min(1, 'Enter the company name'),
  code: z.string().regex(/^[a-z]{3,8}$/i, 'Use 3 to 8 letters'),
  isVatRegistered: z.boolean(),
  // Absent from what the schema sees while the rule below disables it.
  vatNumber: z.string().optional(),
  office: addressSchema,
  warehouse: addressSchema,
})

export type Address = z.input<typeof addressSchema>
export type Supplier = z.input<typeof supplierSchema>

async function checkCode(code: string, signal: AbortSignal): Promise<string | undefined> {
  if (!code) return undefined
  const response = await fetch(`/api/supplier-code?${new URLSearchParams({ code })}`, { signal })
  const { isTaken } = (await response.json()) as { isTaken: boolean }
  return isTaken ? 'Another supplier has this code' : undefined
}

const blankAddress: Address = { street: '', city: '' }

/** The options of the solo form, whichever binding shows it. */
export const supplierOptions: SchemaFormOptions<Supplier, Supplier, 'code' | 'vatNumber'> = {
  initialValues: {
    name: '',
    code: '',
    isVatRegistered: false,
    vatNumber: '',
    office: blankAddress,
    warehouse: blankAddress,
  },
  schema: supplierSchema,
  fields: {
    code: { validate: (code, { signal }) => checkCode(code, signal), debounceMs: 300 },
    vatNumber: { enabled: ({ get }) => get('isVatRegistered'), required: true },
  },
  submit: ({ name }) => showToast(`${name} is complete. This example sends it nowhere.`),
}
