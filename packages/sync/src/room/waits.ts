import type { RoomError } from '../protocol.ts'
import type { Outbox } from '../replica/outbox.ts'

/** A promise with its own controls. Nobody has to be waiting when it is rejected. */
interface Deferred {
  readonly promise: Promise<void>
  resolve(): void
  reject(error: unknown): void
}

function defer(): Deferred {
  let controls!: Omit<Deferred, 'promise'>
  const promise = new Promise<void>((resolve, reject) => (controls = { resolve, reject }))
  promise.catch(() => {})
  return { promise, ...controls }
}

/** The moments in a room's life that someone can wait for. */
export class Waits {
  /** The form holds the document. */
  readonly ready = defer()
  /** The room is closed, and its last edits are answered or cannot be sent. */
  readonly drained = defer()
  /** The callers of `flush` who are still waiting, each for the edits up to its `serial`. */
  readonly #flushes: (Deferred & { readonly serial: number })[] = []

  /** Resolves once the edits that `outbox` has had so far are answered. */
  flush({ serial }: Outbox): Promise<void> {
    const flush = { ...defer(), serial }
    this.#flushes.push(flush)
    return flush.promise
  }

  /** Resolves the flushes that are due. */
  follow(outbox: Outbox): void {
    const flushes = this.#flushes
    while (flushes[0] && outbox.isAnswered(flushes[0].serial)) flushes.shift()!.resolve()
  }

  /** No more answers will come, since `error` has closed the room. */
  drain(error: RoomError): void {
    for (const flush of this.#flushes.splice(0)) flush.reject(error)
    this.drained.resolve()
  }
}
