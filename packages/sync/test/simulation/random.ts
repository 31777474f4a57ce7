/** A seeded source of chance (mulberry32). */
export class Random {
  constructor(private state: number) {}

  next = () => {
    let t = (this.state = (this.state + 0x6d2b79f5) | 0)
    t = Math.imul(t ^ (t >>> 15), t | 1)
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61)
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32
  }

  /** An integer from 0 to `bound` - 1. */
  below(bound: number) {
    return Math.floor(this.next() * bound)
  }

  chance(probability: number) {
    return this.next() < probability
  }

  pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)]!
  }

  /** Runs one of the actions, each as often as its weight says. */
  run(actions: readonly (readonly [weight: number, action: () => unknown])[]) {
    let left = this.next() * actions.reduce((sum, [weight]) => sum + weight, 0)
    actions.find(([weight]) => (left -= weight) < 0)?.[1]()
  }
}
