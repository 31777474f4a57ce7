import type { Segments } from '@formweave/core/internal'
import { offlineError, RoomError, type Message } from '../protocol.ts'
import type { Transport } from '../transport/transport.ts'
import type { Shape } from './shape.ts'

/** Where a form's values are: a part of a document on a server. */
export interface Address {
  readonly transport: Transport
  readonly collection: string
  readonly id: string
  readonly scope: Segments
  readonly shape: Shape
}

const REPLY_TIMEOUT_MS = 30_000

/** How a request has fared so far. */
export interface Outcome {
  reply?: Message
  error?: RoomError
}

/**
 * A client's use of one connection. All its requests and waits go through here, so that when the
 * connection ends, whatever was under way stops at once with an `FW_OFFLINE` error.
 */
export class Session {
  readonly address: Address
  /**
   * The `src` of the ops sent in this session. It differs from the connection's id, so the server
   * sends them back like a peer's, and the replica never has to guess what was committed.
   */
  readonly src: string
  #isOver = false
  #wake: (() => void) | undefined

  constructor(address: Address) {
    this.address = address
    this.src = `${address.transport.id}.${address.transport.nextName()}`
  }

  get isOver(): boolean {
    return this.#isOver
  }

  end(): void {
    this.#isOver = true
    this.wake()
  }

  /** Makes {@link Session.until} look at its condition again. */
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
    const { transport, collection, id } = this.address
    const outcome: Outcome = {}
    const settle = (result: Outcome): void => {
      Object.assign(outcome, result)
      this.wake()
    }
    transport.request({ ...message, c: collection, d: id }).then(
      (reply) => settle({ reply }),
      (error: RoomError) => settle({ error }),
    )
    return outcome
  }

  /** Sends a request about the document, and resolves with its reply. */
  async request(message: Message): Promise<Message> {
    const outcome = this.send(message)
    const pings: Outcome[] = []
    const isOver = (): unknown =>
      outcome.reply ?? outcome.error ?? pings.some(({ reply, error }) => reply ?? error)
    // On a slow line the reply may still be on its way. It is not once a later ping has overtaken it.
    while (!(await this.until(isOver, REPLY_TIMEOUT_MS))) pings.push(this.send({ a: 'pp' }))
    if (outcome.reply) return outcome.reply
    throw outcome.error ?? new RoomError('FW_TIMEOUT', 'Formweave: the server did not answer')
  }
}
