import { childOf } from '@formweave/core/internal'
import { byteSize, isDeeperThan, type Limits } from '../limits.ts'
import type { Message } from '../protocol.ts'
import { Refusal } from '../refusal.ts'

/** This many bytes, received or fetched, count as one more message, and so do this many components. */
const BYTES_PER_MESSAGE = 16 * 2 ** 10
const COMPONENTS_PER_MESSAGE = 20

/** What a request is taken to occupy while it waits, besides its text. */
const REQUEST_BYTES = 1_000

/**
 * The size of what a message creates or removes. `documentBytes` bounds those already, and if they
 * counted here too, a text that has grown large could never be cleared.
 */
function exemptBytes({ op, create }: Message, { depth }: Limits): number {
  const removedBy = (component: unknown): unknown =>
    childOf(component, 'sd') ?? childOf(component, 'od') ?? childOf(component, 'ld')
  const values = Array.isArray(op) ? op.map(removedBy) : [childOf(create, 'data')]
  if (isDeeperThan(values, depth + 1)) return 0
  return values.reduce<number>((sum, value) => sum + byteSize(value), 0)
}

/** How much of the server's time and memory one connection has used, and whether it may use more. */
export class Budget {
  /** Whether the client has had so many requests refused for their rate that it must be closed. */
  isFlooding = false
  readonly #limits: Limits
  readonly #isUnmetered: boolean
  readonly #messages: TokenBucket
  readonly #refusals: TokenBucket
  #waitingBytes = 0

  constructor(limits: Limits, isUnmetered: boolean) {
    this.#limits = limits
    this.#isUnmetered = isUnmetered
    this.#messages = new TokenBucket(limits.messagesPerSecond, limits.messageBurst)
    this.#refusals = new TokenBucket(limits.messagesPerSecond, Math.max(limits.messageBurst, 100))
  }

  /** Whether every request has been answered. */
  get isIdle(): boolean {
    return !this.#waitingBytes
  }

  /** Counts a request as waiting, until the function is called with the size of its reply. */
  reserve(bytes: number): (replyBytes: number) => void {
    const reserved = Math.ceil(bytes) + REQUEST_BYTES
    this.#waitingBytes += reserved
    return (replyBytes) => {
      this.#waitingBytes -= reserved
      this.#messages.charge(replyBytes / BYTES_PER_MESSAGE)
    }
  }

  /** Charges for one of the `parts` requests in a frame. Returns the reason if it must be refused. */
  admit(message: Message, frameBytes: number, parts: number): Refusal | undefined {
    const { op } = message
    const { messageBytes, backlogBytes, opComponents } = this.#limits
    const components = Array.isArray(op) ? Math.min(op.length, opComponents) : 0
    const cost = 1 + frameBytes / parts / BYTES_PER_MESSAGE + components / COMPONENTS_PER_MESSAGE
    if (!this.#isUnmetered && !this.#messages.take(cost)) {
      this.isFlooding = !this.#refusals.take(cost)
      return new Refusal('FW_RETRY', 'Too many messages; slow down')
    }
    const excess = frameBytes - messageBytes
    if (excess > 0 && excess > exemptBytes(message, this.#limits)) {
      return new Refusal('FW_LIMIT', `A message may be at most ${messageBytes} bytes`)
    }
    if (
      this.#waitingBytes >
      Math.max(backlogBytes, Math.max(frameBytes, messageBytes) + REQUEST_BYTES)
    ) {
      return new Refusal('FW_RETRY', 'Too many requests are waiting')
    }
  }
}

/** A rate limit. It may go into debt, since a request's cost is often known only afterwards. */
class TokenBucket {
  readonly #perSecond: number
  readonly #burst: number
  #balance: number
  #updatedAt = performance.now()

  constructor(perSecond: number, burst: number) {
    this.#perSecond = perSecond
    this.#burst = burst
    this.#balance = burst
  }

  /** Pays `cost` if there is anything left to pay with. */
  take(cost: number): boolean {
    const now = performance.now()
    const earned = ((now - this.#updatedAt) / 1000) * this.#perSecond
    this.#balance = Math.min(this.#burst, this.#balance + earned)
    this.#updatedAt = now
    if (this.#balance <= 0) return false
    this.charge(cost)
    return true
  }

  charge(cost: number): void {
    this.#balance -= cost
  }
}
