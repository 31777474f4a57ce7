import { createForm, type Form } from '@formweave/core'
import { createBridge, type BridgeOptions, type Op } from '../src/index.ts'

/** A form with a bridge, and all that the two have sent, reported and committed. */
export function bridged(
  initialValues: object,
  options: Partial<BridgeOptions> = {},
  declarations: object = {},
) {
  const sent: Op[] = []
  const errors: string[] = []
  const commits: string[] = []
  const onError = (error: unknown) => errors.push((error as Error).message)
  const form = createForm({ initialValues, onError, ...declarations }) as Form
  form.on('commit', ({ origin }) => commits.push(origin))
  const bridge = createBridge(form, { send: (op) => sent.push(op), ...options })
  return { form, bridge, sent, errors, commits }
}
