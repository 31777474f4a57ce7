import { isEqual } from '@formweave/core'
import { startsWith, type Segments } from '@formweave/core/internal'
import { fromDocument, type Component, type Op } from '@formweave/ot'
import { followPath, isRowStep, isTextStep } from '@formweave/ot/internal'
import type { Committed, Message } from '../protocol.ts'

/** A range of text in UTF-16 units; a caret when both ends are equal. */
export interface TextSelection {
  readonly start: number
  readonly end: number
}

/** Someone else who has the document open. */
export interface Peer {
  /** Tells peers apart. It stays the same when they reconnect. */
  readonly id: string
  /** `id` is there when the server has authenticated them. */
  readonly user: { readonly id?: string; readonly name: string; readonly color: string }
  /** The field of this form that they are in. It follows its row. */
  readonly path: string | undefined
  /** Their caret or selection in that field. It follows the text. */
  readonly selection: TextSelection | undefined
  /** What they last gave to `setPresence`. */
  readonly data: unknown
}

/** Where someone is in a document. */
export interface Position {
  readonly path: Segments
  readonly selection?: TextSelection
}

function followSelection(
  { start, end }: TextSelection,
  { p, si = '', sd = '' }: Component,
  isOwn: boolean,
): TextSelection {
  const at = p.at(-1) as number
  const follow = (offset: number, isPushed: boolean): number =>
    offset < at || (offset === at && !isPushed)
      ? offset
      : Math.max(at, offset - sd.length) + si.length
  // Text inserted at the edge of a selection stays outside it. Only its typist's caret is pushed on.
  const isCaret = start === end
  return { start: follow(start, isOwn || !isCaret), end: follow(end, isOwn && isCaret) }
}

function followStep(position: Position, step: Component, isOwn: boolean): Position | undefined {
  const { path, selection } = position
  if (isRowStep(step)) {
    const moved = followPath(path, step)
    return moved === path ? position : moved && { path: moved, selection }
  }
  if (!selection) return position
  if (!isTextStep(step)) return startsWith(path, step.p) ? { path } : position
  if (step.p.length !== path.length + 1 || !startsWith(step.p, path)) return position
  return { path, selection: followSelection(selection, step, isOwn) }
}

/**
 * `position` after `op`, which `isOwn` if the person at that position made it. The same object if
 * the op is elsewhere; `undefined` if it removed the row.
 */
export function followPosition(
  position: Position | undefined,
  op: Op,
  isOwn: boolean,
): Position | undefined {
  for (const step of op) position &&= followStep(position, step, isOwn)
  return position
}

/** What another room last announced. A peer with several rooms on one connection has one for each. */
interface Announcement {
  readonly connection: unknown
  readonly user: Peer['user']
  readonly data: unknown
  /** The `src` of their ops. */
  readonly src: unknown
  /** Counts their announcements, so that a late one cannot replace a newer. */
  readonly count: number
  readonly heardAt: number
  /** In the terms of the confirmed document. */
  position: Position | undefined
  /** Where they are as of a version that has not reached us yet. */
  upcoming?: { readonly version: number; readonly position: Position | undefined }
  /** `position` with this user's unconfirmed edits applied, and the peer made from it. */
  shown?: { readonly position: Position | undefined; readonly peer: Peer }
}

/** How many ops are kept, to bring up to date an announcement that they overtook on its way. */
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
export class PeerList {
  #peers: readonly Peer[] = []
  readonly #announcements = new Map<string, Announcement>()
  #recent: Committed[] = []
  #isStale = false

  /** Takes a presence message. `version` is the replica's. */
  receive({ id, p, pv, src: connection }: Message, version: number): void {
    const previous = this.#announcements.get(id as string)
    // The server reports the end of a peer's old connection after they are back on a new one.
    if (typeof id !== 'string' || (previous && (pv as number) < previous.count)) return
    this.#isStale = true
    if (!p || typeof p !== 'object') return void this.#announcements.delete(id)

    const value = p as Record<string, unknown>
    const since = typeof value.v === 'number' ? value.v : version
    const position = this.#recent.reduce(
      (moved, { v, op, src }) => (v < since ? moved : followPosition(moved, op, src === value.src)),
      readPosition(value),
    )
    this.#announcements.set(id, {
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
    for (const announcement of this.#announcements.values()) {
      const { position, upcoming } = announcement
      if (upcoming && upcoming.version <= v + 1) {
        announcement.position = upcoming.position
        announcement.upcoming = undefined
      } else if (position) {
        announcement.position = followPosition(position, op, src === announcement.src)
      }
    }
  }

  /** Forgets the rooms not heard from since `time`. A client without a `src` does not repeat itself. */
  expire(time: number): void {
    for (const [id, { heardAt, src }] of this.#announcements) {
      if (src && heardAt < time) this.#isStale = this.#announcements.delete(id)
    }
  }

  clear(): void {
    this.#announcements.clear()
    this.#isStale = true
  }

  /** The peers, in the user's view. A peer, and the array, keep their identity unless they changed. */
  list(unconfirmed: () => Op, toFormPath: (path: Segments) => string | undefined): readonly Peer[] {
    let op: Op | undefined
    for (const [id, announcement] of this.#announcements) {
      const { user, data, shown } = announcement
      const position =
        announcement.position &&
        followPosition(announcement.position, (op ??= unconfirmed()), false)
      if (shown && shown.position === position) continue
      const path = position && toFormPath(position.path)
      const selection = path === undefined ? undefined : position?.selection
      announcement.shown = { position, peer: { id, user, path, selection, data } }
      this.#isStale = true
    }
    if (!this.#isStale) return this.#peers
    this.#isStale = false

    const people = new Map<unknown, Peer>()
    for (const { connection, shown } of this.#announcements.values()) {
      const { peer } = shown!
      const first = people.get(connection)
      people.set(connection, first ? asOnePerson(first, peer) : peer)
    }
    const before = new Map(this.#peers.map((peer) => [peer.id, peer]))
    const peers = [...people.values()].map((peer) => {
      const previous = before.get(peer.id)!
      return isEqual(previous, peer) ? previous : peer
    })
    if (peers.length !== before.size || peers.some((peer, i) => peer !== this.#peers[i])) {
      this.#peers = peers
    }
    return this.#peers
  }
}
