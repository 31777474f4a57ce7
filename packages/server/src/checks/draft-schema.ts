import type { StandardSchema } from '@formweave/core'
import { encodeKey } from '@formweave/core/internal'
import { badOp } from '../refusal.ts'
import { withTimeout } from '../time.ts'

/** Throws the first issue that `schema` finds with a document's values. */
export async function checkDraft(
  schema: StandardSchema,
  values: unknown,
  timeoutMs: number,
): Promise<void> {
  const validation = schema['~standard'].validate(values)
  const { issues } = await withTimeout('draftSchema', timeoutMs, validation)
  if (!issues) return
  const path = issues[0]?.path ?? []
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step))
  throw badOp(issues[0]?.message ?? 'Not a valid draft', keys.map(encodeKey))
}
