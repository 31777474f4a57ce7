import { isEqual } from '@formweave/core'
import { invertOp, type Json } from '@formweave/ot'
import type { Link } from '../link/link.ts'
import { randomId, type Committed } from '../protocol.ts'
import type { RoomOptions } from '../room-types.ts'
import type { Session } from '../session/session.ts'
import { followPosition, type Position } from './position.ts'

const THROTTLE_MS = 100

/**
 * Tells peers where this user is. A position goes out in the terms of a confirmed version, and
 * peers move it along with later ops, so plain typing needs no announcements.
 */
export class Announcer {
  /** The same on every connection, so that a peer never sees this user twice. */
  readonly id = randomId()
  readonly #link: Link
  readonly #channel: string
  readonly #session: Session
  readonly #user: RoomOptions['user']
  readonly #locate: () => Position | undefined
  #data: Json | undefined
  #isOnAir = false
  #isDue = false
  #isWaiting = false
  #pause: ReturnType<typeof setTimeout> | undefined
  #count = 0
  /** Where peers take this user to be; unset when they must be told in any case. */
  #known: { position: Position | undefined } | undefined

  constructor(
    link: Link,
    channel: string,
    session: Session,
    user: RoomOptions['user'],
    locate: () => Position | undefined,
  ) {
    this.#link = link
    this.#channel = channel
    this.#session = session
    this.#user = user
    this.#locate = locate
  }

  start(): void {
    this.#isOnAir = true
    this.repeat()
  }

  stop(): void {
    if (this.#isOnAir) this.#send(null)
    this.#isOnAir = this.#isWaiting = false
    clearTimeout(this.#pause)
  }

  setData(data: Json | undefined): void {
    if (isEqual(data, this.#data)) return
    this.#data = data
    this.repeat()
  }

  follow({ op, src }: Committed): void {
    const known = this.#known
    if (known) known.position = followPosition(known.position, op, src === this.#session.src)
  }

  /** Announces even if nothing has changed. */
  repeat(): void {
    this.#known = undefined
    this.update()
  }

  /** Announces if peers would otherwise be wrong: soon, and not again for a moment. */
  update(): void {
    this.#isDue = true
    if (this.#isWaiting || !this.#isOnAir) return
    this.#isWaiting = true
    queueMicrotask(() => this.#announce())
  }

  #announce(): void {
    this.#isWaiting = false
    if (!this.#isOnAir || !this.#isDue) return
    this.#isDue = false
    const { replica, src } = this.#session
    const here = this.#locate()
    const position = here && followPosition(here, invertOp(replica.outbox.steps()), true)
    if (this.#known && isEqual(this.#known.position, position)) return

    this.#known = { position }
    this.#send({ user: { ...this.#user }, ...position, data: this.#data, v: replica.version, src })
    this.#isWaiting = true
    this.#pause = setTimeout(() => this.#announce(), THROTTLE_MS)
  }

  #send(value: object | null): void {
    this.#link.send({ a: 'p', ch: this.#channel, id: this.id, p: value, pv: this.#count++ })
  }
}
