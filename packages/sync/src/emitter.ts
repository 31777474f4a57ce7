type Listener = (event: never) => void

/** Calls listeners at once and in the order they were added. `Events` maps each name to its payload. */
export class Emitter<Events> {
  readonly #listeners = new Map<keyof Events, Set<Listener>>()

  /** Returns a function that removes the listener. */
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): () => void {
    const listeners = this.#listeners.get(name) ?? new Set()
    this.#listeners.set(name, listeners.add(listener))
    return () => {
      if (listeners.delete(listener) && !listeners.size) this.#listeners.delete(name)
    }
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    const listeners = this.#listeners.get(name)
    if (!listeners) return
    for (const listener of [...listeners]) if (listeners.has(listener)) listener(event as never)
  }

  has(name: keyof Events): boolean {
    return this.#listeners.has(name)
  }
}
