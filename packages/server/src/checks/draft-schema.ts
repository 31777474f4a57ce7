import type { StandardSchema } from '@formweave/core'
import { fromDocument } from '@formweave/ot'
import { Refusal } from '../refusal.ts'
import { inTime } from '../time.ts'

/** Throws the first issue that `schema` finds with a document's values. */
export async function checkDraft(
  schema: StandardSchema,
  data: unknown,
  timeoutMs: number,
): Promise<void> {
  const validation = schema['~standard'].validate(fromDocument(data as never))
  const { issues } = await inTime('draftSchema', timeoutMs, validation)
  if (!issues) return
  const path = issues[0]?.path ?? []
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step))
  throw new Refusal('FW_REFUSED', issues[0]?.message ?? 'Not a valid draft', keys)
}
