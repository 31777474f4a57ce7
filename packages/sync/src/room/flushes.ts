import { defer, type Deferred } from '../promises.ts'
import type { Outbox } from '../replica/outbox.ts'

/** The callers of `flush` who are still waiting, each for the edits made before their call. */
export class Flushes {
  #waiting: (Deferred & { readonly serial: number })[] = []

  add({ serial }: Outbox): Promise<void> {
    const flush = { ...defer(), serial }
    this.#waiting.push(flush)
    return flush.promise
  }

  resolveAnswered(outbox: Outbox): void {
    while (this.#waiting[0] && outbox.isAnswered(this.#waiting[0].serial)) {
      this.#waiting.shift()!.resolve()
    }
  }

  rejectAll(error: unknown): void {
    for (const flush of this.#waiting.splice(0)) flush.reject(error)
  }
}
