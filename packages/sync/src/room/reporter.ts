import { isEqual } from '@formweave/core'
import type { Access } from '../protocol.ts'
import type { Conflict, Peer, RoomEvents, RoomStatus } from '../room-types.ts'

/** What a room shows. */
export interface Outlook {
  readonly status: RoomStatus
  readonly peers: readonly Peer[]
  readonly conflicts: readonly Conflict[]
  readonly access: Access
}

type Listener = (event: never) => void

/** Turns each new state of a room into events. A listener that throws is logged and stops no other. */
export class Reporter {
  state: Outlook = { status: 'connecting', peers: [], conflicts: [], access: 'write' }
  readonly #listeners = new Map<keyof RoomEvents | 'state', Set<Listener>>()
  /** An event caused by a listener waits for those before it. */
  readonly #queue: [name: keyof RoomEvents | 'state', event: unknown][] = []
  #isDelivering = false

  on(name: keyof RoomEvents | 'state', listener: Listener): () => void {
    // Wrapped, so that one function can be registered twice and removed once.
    const entry: Listener = (event) => listener(event)
    const listeners = this.#listeners.get(name) ?? new Set()
    this.#listeners.set(name, listeners.add(entry))
    return () => void listeners.delete(entry)
  }

  emit<Name extends keyof RoomEvents>(name: Name, event: RoomEvents[Name]): void {
    if (name === 'error' && !this.#listeners.get(name)?.size) console.error(event)
    this.#queue.push([name, event])
    this.#deliver()
  }

  update(next: Outlook): void {
    const previous = this.state
    const { status, peers, conflicts, access } = next
    const hasChanged =
      status !== previous.status ||
      peers !== previous.peers ||
      conflicts !== previous.conflicts ||
      access !== previous.access
    if (!hasChanged) return
    this.state = next

    const queue = this.#queue
    if (conflicts !== previous.conflicts) {
      const before = new Map(previous.conflicts.map((conflict) => [conflict.id, conflict]))
      for (const conflict of conflicts) {
        const earlier = before.get(conflict.id)
        if (!earlier || !isEqual(earlier.lost, conflict.lost)) queue.push(['conflict', conflict])
      }
    }
    if (peers !== previous.peers) {
      for (const peer of without(previous.peers, peers)) queue.push(['leave', peer])
      for (const peer of without(peers, previous.peers)) queue.push(['join', peer])
      queue.push(['presence', peers])
    }
    if (status !== previous.status) queue.push(['status', status])
    queue.push(['state', undefined])
    this.#deliver()
  }

  #deliver(): void {
    if (this.#isDelivering) return
    this.#isDelivering = true
    for (const [name, event] of this.#queue) {
      const listeners = this.#listeners.get(name)
      for (const listener of [...(listeners ?? [])]) {
        try {
          if (listeners!.has(listener)) listener(event as never)
        } catch (error) {
          console.error(error)
        }
      }
    }
    this.#queue.length = 0
    this.#isDelivering = false
  }
}

function without(peers: readonly Peer[], others: readonly Peer[]): Peer[] {
  const ids = new Set(others.map(({ id }) => id))
  return peers.filter(({ id }) => !ids.has(id))
}
