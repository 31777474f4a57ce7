interface Timer {
  at: number
  run: () => void
  every?: number
}

/** Stands in for timers, the time and `Math.random`, so that a seed decides everything. */
export class Clock {
  timers = new Map<number, Timer>()
  #now = 0
  #lastId = 0

  /** Runs `work` with this clock in place of the real one. */
  async rule<Result>(random: () => number, work: () => Promise<Result>) {
    const real = { setTimeout, setInterval, clearTimeout, clearInterval }
    const [{ now }, { random: realRandom }] = [Date, Math]
    const clear = (id: number) => this.timers.delete(id)
    Object.assign(globalThis, {
      setTimeout: (run: () => void, ms: number) => this.#add({ run, at: this.#now + ms }),
      setInterval: (run: () => void, every: number) =>
        this.#add({ run, at: this.#now + every, every }),
      clearTimeout: clear,
      clearInterval: clear,
    })
    Date.now = () => this.#now
    Math.random = random
    try {
      return await work()
    } finally {
      Object.assign(globalThis, real)
      Date.now = now
      Math.random = realRandom
    }
  }

  advance(ms: number) {
    const end = this.#now + ms
    for (;;) {
      const [id, timer] = [...this.timers].sort(([, a], [, b]) => a.at - b.at)[0] ?? []
      if (!timer || timer.at > end) break
      this.#now = timer.at
      if (timer.every) timer.at += timer.every
      else this.timers.delete(id!)
      timer.run()
    }
    this.#now = end
  }

  #add(timer: Timer) {
    this.timers.set(++this.#lastId, timer)
    return this.#lastId
  }
}
