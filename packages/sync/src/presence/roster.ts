import { isEqual } from '@formweave/core'
import type { Segments } from '@formweave/core/internal'
import { fromDocument, type Op } from '@formweave/ot'
import type { Committed, Message } from '../protocol.ts'
import type { Peer } from '../room-types.ts'
import { followPosition, type Position } from './position.ts'

/** What is known of one presence. Whoever has several rooms on a connection has one for each. */
interface Sighting {
  readonly connection: unknown
  readonly user: Peer['user']
  readonly data: unknown
  /** The name their ops go under. */
  readonly src: unknown
  readonly count: number
  readonly heardAt: number
  /** In the terms of the confirmed document. */
  position: Position | undefined
  /** Where they are as of a version that has not reached us yet. */
  upcoming?: { readonly version: number; readonly position: Position | undefined }
  /** `position` with this user's unconfirmed edits applied, and the peer made from it. */
  shown?: { readonly position: Position | undefined; readonly peer: Peer }
}

/** An announcement is as many ops behind as were committed while it travelled. */
const RECENT_OPS = 200
const COLORS = ['#c2410c', '#15803d', '#1d4ed8', '#a21caf', '#0f766e', '#be123c', '#6d28d9']

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value ? value : undefined

function readUser(value: unknown, presenceId: string): Peer['user'] {
  const { id, name, color } = Object(value) as Record<string, unknown>
  const hash = [...(textOf(id) ?? presenceId)].reduce((sum, char) => sum + char.charCodeAt(0), 0)
  return {
    ...(textOf(id) && { id: id as string }),
    name: textOf(name) ?? 'Anonymous',
    color: textOf(color) ?? COLORS[hash % COLORS.length]!,
  }
}

function readPosition({ path, selection }: Record<string, unknown>): Position | undefined {
  const isSegment = (segment: unknown): boolean => ['string', 'number'].includes(typeof segment)
  if (!Array.isArray(path) || !path.every(isSegment)) return undefined
  const { start, end } = Object(selection) as { start: number; end: number }
  const isRange = Number.isInteger(start) && Number.isInteger(end) && start >= 0 && end >= 0
  return isRange ? { path, selection: { start, end } } : { path }
}

/** Two rooms of one connection: the first that has a focus tells where its user is. */
function asOnePerson(first: Peer, other: Peer): Peer {
  const { path, selection } = first.path === undefined ? other : first
  return { ...first, path, selection, data: first.data ?? other.data }
}

/** Who else is here, and where. Nothing a peer announces is trusted to be well formed. */
export class Roster {
  peers: readonly Peer[] = []
  readonly #sightings = new Map<string, Sighting>()
  #recent: Committed[] = []
  #isStale = false

  /** Takes a presence message. `version` is the replica's. */
  hear({ id, p, pv, src: connection }: Message, version: number): void {
    const previous = this.#sightings.get(id as string)
    // The server reports the end of a peer's old connection after they are back on a new one.
    if (typeof id !== 'string' || (previous && (pv as number) < previous.count)) return
    this.#isStale = true
    if (!p || typeof p !== 'object') return void this.#sightings.delete(id)

    const value = p as Record<string, unknown>
    const since = typeof value.v === 'number' ? value.v : version
    const position = this.#recent.reduce(
      (moved, { v, op, src }) => (v < since ? moved : followPosition(moved, op, src === value.src)),
      readPosition(value),
    )
    this.#sightings.set(id, {
      connection: connection ?? id,
      user: readUser(value.user, id),
      data: fromDocument(value.data),
      src: value.src,
      count: pv as number,
      heardAt: Date.now(),
      ...(since > version
        ? { position: previous?.position, upcoming: { version: since, position } }
        : { position }),
    })
  }

  follow(committed: Committed): void {
    const { v, op, src } = committed
    if (this.#recent.push(committed) > 2 * RECENT_OPS) this.#recent = this.#recent.slice(RECENT_OPS)
    for (const sighting of this.#sightings.values()) {
      const { position, upcoming } = sighting
      if (upcoming && upcoming.version <= v + 1) {
        sighting.position = upcoming.position
        sighting.upcoming = undefined
      } else if (position) {
        sighting.position = followPosition(position, op, src === sighting.src)
      }
    }
  }

  /** Forgets the rooms not heard from since `time`. Other clients never promised to repeat. */
  expire(time: number): void {
    for (const [id, { heardAt, src }] of this.#sightings) {
      if (src && heardAt < time) this.#isStale = this.#sightings.delete(id)
    }
  }

  clear(): void {
    this.#sightings.clear()
    this.#isStale = true
  }

  /** Brings `peers` up to date. A peer, and the array, keep their identity unless they changed. */
  refresh(unconfirmed: () => Op, toFormPath: (path: Segments) => string | undefined): void {
    let op: Op | undefined
    for (const [id, sighting] of this.#sightings) {
      const { user, data, shown } = sighting
      const position =
        sighting.position && followPosition(sighting.position, (op ??= unconfirmed()), false)
      if (shown && shown.position === position) continue
      const path = position && toFormPath(position.path)
      const selection = path === undefined ? undefined : position?.selection
      sighting.shown = { position, peer: { id, user, path, selection, data } }
      this.#isStale = true
    }
    if (!this.#isStale) return
    this.#isStale = false

    const people = new Map<unknown, Peer>()
    for (const { connection, shown } of this.#sightings.values()) {
      const { peer } = shown!
      const first = people.get(connection)
      people.set(connection, first ? asOnePerson(first, peer) : peer)
    }
    const before = new Map(this.peers.map((peer) => [peer.id, peer]))
    const peers = [...people.values()].map((peer) => {
      const previous = before.get(peer.id)!
      return isEqual(previous, peer) ? previous : peer
    })
    if (peers.length !== before.size || peers.some((peer, i) => peer !== this.peers[i])) {
      this.peers = peers
    }
  }
}
