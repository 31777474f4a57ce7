import type { Op } from '@formweave/ot'
import { isOutOfStep, isPassing, RoomError } from '../protocol.ts'
import { START, type Flight } from '../replica/outbox.ts'
import type { Follower } from './follower.ts'
import type { Visit } from './visit.ts'

/** How long an op may go unanswered on a live connection before it is sent again. */
const ANSWER_TIMEOUT_MS = 5000
/** How long an acknowledged op may take to come back on the subscription before it is fetched. */
const ECHO_TIMEOUT_MS = 250
/** Room for the fields of a message around its op. */
const ENVELOPE_BYTES = 200

const byteLength = (op: Op): number => new TextEncoder().encode(JSON.stringify(op)).length

/**
 * Sends the outbox, one flight at a time. A flight keeps its name until the server's log shows an
 * op of that name, or the server has surely refused it; sending it again can then never double it.
 */
export class Sender {
  readonly #follower: Follower
  readonly #onRollback: (visible: Op) => void
  #seq = 0
  /** The most edits in the next flight. It halves at a refusal, to single out the edit at fault. */
  #limit = Infinity

  constructor(follower: Follower, onRollback: (visible: Op) => void) {
    this.#follower = follower
    this.#onRollback = onRollback
  }

  /** Sends the flight that is out, or a new one, and resolves when its fate is known. */
  async deliver(visit: Visit, src: string, messageBytes: number): Promise<void> {
    const { replica, journal } = this.#follower
    const { outbox } = replica
    const isRepeat = !!outbox.flight
    const flight = outbox.flight ?? this.#depart(src)
    await journal?.clearForTakeoff()
    if (outbox.flight !== flight) return

    const op = outbox.steps(flight.count)
    const refusal =
      byteLength(op) + ENVELOPE_BYTES > messageBytes
        ? new RoomError('FW_LIMIT', `The edit is over the server's limit of ${messageBytes} bytes`)
        : await this.#submit(visit, flight, op)
    if (!refusal) {
      this.#limit *= 2
    } else if (!isRepeat) {
      this.#refuse(flight, refusal)
    } else if (await this.#submit(visit, flight, [])) {
      // An earlier copy may still be inside the server. The empty op was to use up its name; if even
      // that is refused, so is the copy. Either way the edits get a fair try under a new name.
      outbox.recall()
      journal?.checkpoint()
    }
  }

  #depart(src: string): Flight {
    const { replica, journal } = this.#follower
    const { count, hasStarts } = replica.outbox.plan(this.#limit)
    const flight = hasStarts ? { ...START, count } : { src, seq: ++this.#seq, count }
    journal?.note({ flight })
    return replica.outbox.depart(flight)
  }

  /** Resolves with the server's refusal, or with nothing once the flight's name is in its log. */
  async #submit(visit: Visit, flight: Flight, op: Op): Promise<RoomError | undefined> {
    const follower = this.#follower
    const { replica } = follower
    const isOver = (): boolean => replica.outbox.flight !== flight
    const isSettled = (): boolean => isOver() || !follower.isFollowing || follower.hasGap

    const outcome = visit.send({
      a: 'op',
      v: replica.version,
      src: flight.src,
      seq: flight.seq,
      op,
    })
    await visit.until(() => isOver() || outcome.reply || outcome.error, ANSWER_TIMEOUT_MS)
    if (outcome.reply) await visit.until(isSettled, ECHO_TIMEOUT_MS)
    if (isOver()) return undefined
    const { error } = outcome
    if (error && isPassing(error)) throw error

    // The ops that the server had when it answered may include this one, or make it moot.
    await follower.catchUp(visit)
    if (isOver()) return undefined
    if (error && !isOutOfStep(error) && follower.isFollowing) return error
    throw new RoomError('FW_TIMEOUT', 'Formweave: the edit was not confirmed')
  }

  #refuse({ count }: Flight, { message }: RoomError): void {
    const { replica, journal } = this.#follower
    this.#limit = Math.ceil(count / 2)
    const visible = replica.outbox.regroup() ? [] : replica.rollBack({ reason: 'refused', message })
    journal?.checkpoint()
    this.#onRollback(visible)
  }
}
