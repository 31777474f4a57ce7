import type { Random } from './random.ts'

interface Timer {
  at: number
  run: () => void
  every?: number
  unref(): Timer
}

/** Stands in for timers, the time and chance, so that a seed decides everything. */
export class Clock {
  timers = new Set<Timer>()
  #now = 0

  /** Runs `work` with this clock in place of the real one. */
  async rule<Result>(random: Random, work: () => Promise<Result>) {
    const now = () => this.#now
    const clear = (timer: Timer) => this.timers.delete(timer)
    const restores = [
      override(globalThis, {
        setTimeout: (run: () => void, ms = 0) => this.#add(run, ms),
        setInterval: (run: () => void, ms: number) => this.#add(run, ms, ms),
        clearTimeout: clear,
        clearInterval: clear,
      }),
      override(Date, { now }),
      override(performance, { now }),
      override(Math, { random: random.next }),
      override(crypto, {
        getRandomValues: (array: Uint32Array) => array.map(() => random.below(2 ** 32)),
      }),
    ]
    try {
      return await work()
    } finally {
      for (const restore of restores) restore()
    }
  }

  advance(ms: number) {
    const end = this.#now + ms
    for (;;) {
      let next: Timer | undefined
      for (const timer of this.timers) if (!next || timer.at < next.at) next = timer
      if (!next || next.at > end) break
      this.#now = next.at
      if (next.every) next.at += next.every
      else this.timers.delete(next)
      next.run()
    }
    this.#now = end
  }

  #add(run: () => void, ms: number, every?: number) {
    const timer: Timer = { run, at: this.#now + ms, every, unref: () => timer }
    this.timers.add(timer)
    return timer
  }
}

/** Replaces members of `target`, until the returned function is called. */
export function override(target: any, members: object) {
  const real = Object.fromEntries(Object.keys(members).map((name) => [name, target[name]]))
  Object.assign(target, members)
  return () => Object.assign(target, real)
}
