/** Things to do, each with how often it is chosen. */
export type Weighted = readonly (readonly [weight: number, action: () => unknown])[]

/** A seeded source of chance (mulberry32). */
export class Random {
  constructor(private state: number) {}

  /** Starts over, so that what follows does not depend on how much chance was used before. */
  reseed(seed: number, step: number) {
    this.state = Math.imul(seed, 0x9e3779b1) ^ Math.imul(step + 1, 0x85ebca6b)
  }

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
  run(actions: Weighted) {
    let left = this.next() * actions.reduce((sum, [weight]) => sum + weight, 0)
    actions.find(([weight]) => (left -= weight) < 0)?.[1]()
  }
}
