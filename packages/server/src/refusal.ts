import { formatPath } from '@formweave/core'
import { decodeKey, type Segments } from '@formweave/core/internal'
import type { Logger } from './logger.ts'

type Code = 'FW_DENIED' | 'FW_REFUSED' | 'FW_LIMIT' | 'FW_BEHIND' | 'FW_RETRY' | `ERR_${string}`

/** An error that a client may read. The text of any other stays on the server. */
export class Refusal extends Error {
  readonly code: Code

  /** `path` is a path in the document. The message spells it as the form does, without escapes. */
  constructor(code: Code, problem: string, path?: Segments) {
    super(path ? `${problem} at "${formatPath(path.map(decodeKey))}"` : problem)
    this.code = code
  }
}

/** The `error` of a reply. What is not a refusal is logged, and the client told to try again. */
export function replyError(error: unknown, logger: Logger): { code: string; message: string } {
  if (error instanceof Refusal) return { code: error.code, message: error.message }
  logger.error({ err: error }, 'a request failed')
  return { code: 'FW_RETRY', message: 'The server could not do this now; try again' }
}

export function badOp(problem: string, path?: Segments): Refusal {
  return new Refusal('FW_REFUSED', problem, path)
}

export function aheadOfServer(): Refusal {
  return new Refusal(
    'ERR_OP_VERSION_NEWER_THAN_CURRENT_SNAPSHOT',
    'The server does not have this version of the document',
  )
}
