/** A token bucket that may go into debt, since what a request costs is often known only afterwards. */
export class Allowance {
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
