import { isEqual } from '@formweave/core'
import { Emitter } from '../emitter.ts'
import type { Peer } from '../presence/peers.ts'
import type { Access, RoomError } from '../protocol.ts'
import type { Conflict } from './conflicts.ts'

/**
 * `'connecting'` until the room has caught up with the server, then `'synced'`, or `'saving'` while
 * an edit is unanswered or a value cannot be sent. `'offline'` without a connection; `'closed'` is final.
 */
export type RoomStatus = 'connecting' | 'synced' | 'saving' | 'offline' | 'closed'

/** Each event's payload. */
export interface RoomEvents {
  /** The status changed. */
  status: RoomStatus
  /** A peer came. */
  join: Peer
  /** A peer went, or this user lost sight of them by going offline. */
  leave: Peer
  /** A peer came, went, moved or changed their data. */
  presence: readonly Peer[]
  /** A value was lost. Fires again, with the same `id`, if more is added to `lost`. */
  conflict: Conflict
  /** The document was deleted. The room is closed, and the form keeps its values. */
  deleted: undefined
  /** Something failed. Unless the status is `'closed'`, the room carries on. */
  error: RoomError
}

/** What a room shows at one moment. */
interface State {
  readonly status: RoomStatus
  readonly peers: readonly Peer[]
  readonly conflicts: readonly Conflict[]
  readonly access: Access
  /** What has closed the room, or else what is wrong for the time being. */
  readonly error?: RoomError
}

/** `state` follows the other events of each new state, and is what `Room.subscribe` listens to. */
type Events = RoomEvents & { state: undefined }

/** Turns each new state of a room into events. A listener that throws is logged and stops no other. */
export class RoomNotifier {
  state: State = { status: 'connecting', peers: [], conflicts: [], access: 'write' }
  readonly #emitter = new Emitter<Events>()
  /** An event caused by a listener waits here, so that all listeners hear events in the same order. */
  readonly #queue: [name: keyof Events, event: Events[keyof Events]][] = []
  #isDelivering = false

  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): () => void {
    return this.#emitter.on(name, (event) => {
      try {
        listener(event)
      } catch (error) {
        console.error(error)
      }
    })
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    if (name === 'error' && !this.#emitter.has(name)) console.error(event)
    this.#queue.push([name, event])
    this.#deliver()
  }

  update(next: State): void {
    const previous = this.state
    const { status, peers, conflicts, access, error } = next
    const hasChanged =
      status !== previous.status ||
      peers !== previous.peers ||
      conflicts !== previous.conflicts ||
      access !== previous.access ||
      error !== previous.error
    if (!hasChanged) return
    this.state = next

    const queue = this.#queue
    if (conflicts !== previous.conflicts) {
      const before = new Map(previous.conflicts.map((conflict) => [conflict.id, conflict]))
      for (const conflict of conflicts) {
        const earlier = before.get(conflict.id)
        if (!earlier || !isEqual(earlier.lost, conflict.lost)) queue.push(['conflict', conflict])
        if (!earlier && conflict.reason === 'refused' && !this.#emitter.has('conflict')) {
          console.warn(`Formweave: "${conflict.path}" was not saved: ${conflict.message}`)
        }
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
    for (const [name, event] of this.#queue) this.#emitter.emit(name, event)
    this.#queue.length = 0
    this.#isDelivering = false
  }
}

function without(peers: readonly Peer[], others: readonly Peer[]): Peer[] {
  const ids = new Set(others.map(({ id }) => id))
  return peers.filter(({ id }) => !ids.has(id))
}
