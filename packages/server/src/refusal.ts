import { formatPath, type Segment } from '@formweave/core'
import type { Logger } from './logger.ts'

type Code = 'FW_DENIED' | 'FW_REFUSED' | 'FW_LIMIT' | 'FW_BEHIND' | 'FW_RETRY' | `ERR_${string}`

/** An error that a client may read. The text of any other stays on the server. */
export class Refusal extends Error {
  readonly code: Code

  constructor(code: Code, problem: string, path?: readonly Segment[]) {
    super(path ? `${problem} at "${formatPath(path)}"` : problem)
    this.code = code
  }
}

/** The `error` of a reply. What is not a refusal is logged, and the client told to try again. */
export function replyError(error: unknown, logger: Logger): { code: string; message: string } {
  if (error instanceof Refusal) return { code: error.code, message: error.message }
  logger.error({ err: error }, 'a request failed')
  return { code: 'FW_RETRY', message: 'The server could not do this now; try again' }
}

export function aheadOfServer(): Refusal {
  return new Refusal(
    'ERR_OP_VERSION_NEWER_THAN_CURRENT_SNAPSHOT',
    'The server does not have this version of the document',
  )
}
