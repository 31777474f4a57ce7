import type { Link } from '../link/link.ts'
import { offlineError, RoomError, type Message } from '../protocol.ts'

const REPLY_TIMEOUT_MS = 30_000

/** How a request has fared so far. */
export interface Outcome {
  reply?: Message
  error?: RoomError
}

/**
 * One stay on a connection. All its waiting goes through here, so that when the connection ends,
 * whatever was under way stops at once, by an error.
 */
export class Visit {
  readonly #link: Link
  readonly #address: { readonly c: string; readonly d: string }
  #isOver = false
  #wake: (() => void) | undefined

  constructor(link: Link, collection: string, id: string) {
    this.#link = link
    this.#address = { c: collection, d: id }
  }

  get isOver(): boolean {
    return this.#isOver
  }

  end(): void {
    this.#isOver = true
    this.wake()
  }

  /** Makes {@link Visit.until} look at its condition again. */
  wake(): void {
    this.#wake?.()
  }

  /** Resolves true once `condition` holds, or false after `timeoutMs`. One wait at a time. */
  async until(condition: () => unknown, timeoutMs: number): Promise<boolean> {
    let timer: ReturnType<typeof setTimeout> | undefined
    let isLate = false
    while (!this.#isOver && !condition() && !isLate) {
      timer ??= setTimeout(() => {
        isLate = true
        this.wake()
      }, timeoutMs)
      await new Promise<void>((resolve) => (this.#wake = resolve))
    }
    clearTimeout(timer)
    if (this.#isOver) throw offlineError()
    return !!condition()
  }

  /** Sends a request about the document. Its outcome fills in as it comes. */
  send(message: Message): Outcome {
    if (this.#isOver) throw offlineError()
    const outcome: Outcome = {}
    const settle = (result: Outcome): void => {
      Object.assign(outcome, result)
      this.wake()
    }
    this.#link.request({ ...message, ...this.#address }).then(
      (reply) => settle({ reply }),
      (error: RoomError) => settle({ error }),
    )
    return outcome
  }

  /** Sends a request about the document, and resolves with its reply. */
  async request(message: Message): Promise<Message> {
    const outcome = this.send(message)
    await this.until(() => outcome.reply ?? outcome.error, REPLY_TIMEOUT_MS)
    if (outcome.reply) return outcome.reply
    throw outcome.error ?? new RoomError('FW_TIMEOUT', 'Formweave: the server did not answer')
  }
}
