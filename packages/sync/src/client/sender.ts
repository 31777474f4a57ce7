import type { Op } from '@formweave/ot'
import { byteLength, ENVELOPE_BYTES, isOutOfStep, isTransient, RoomError } from '../protocol.ts'
import { START, type Flight } from '../replica/outbox.ts'
import type { Replica } from '../replica/replica.ts'
import type { Receiver } from './receiver.ts'
import type { Session } from './session.ts'

/** How long an op may go unanswered on a live connection before it is sent again. */
const ANSWER_TIMEOUT_MS = 5000
/** How long an acknowledged op may take to come back on the subscription before it is fetched. */
const ECHO_TIMEOUT_MS = 250

/** Awaited before each flight is sent, so that it can be saved first. */
export type BeforeSend = () => Promise<void> | undefined

/**
 * The half of a client that sends the outbox, one flight at a time. A flight keeps its op id until
 * the server's log shows that id or its refusal is certain, so that no retry can double an edit.
 */
export class Sender {
  readonly #replica: Replica
  readonly #receiver: Receiver
  readonly #beforeSend: BeforeSend
  #seq = 0
  /** The most edits in the next flight. It halves at a refusal, to single out the edit at fault. */
  #limit = Infinity

  constructor(replica: Replica, receiver: Receiver, beforeSend: BeforeSend) {
    this.#replica = replica
    this.#receiver = receiver
    this.#beforeSend = beforeSend
  }

  /** Sends the flight that is out, or a new one, and resolves when it is committed or refused. */
  async send(session: Session): Promise<void> {
    const replica = this.#replica
    const { outbox } = replica
    const isRepeat = !!outbox.flight
    const flight = outbox.flight ?? this.#startFlight(session.src)
    await this.#beforeSend()
    if (outbox.flight !== flight) return

    const op = outbox.steps(flight.count)
    const { messageBytes } = session.address.transport
    const { shape } = session.address
    const oldShape = outbox.edits
      .slice(0, flight.count)
      .find((edit) => shape.isObsolete(edit.shape))?.shape
    const refusal =
      shape.outdatedError(replica.document) ??
      (oldShape !== undefined && !shape.isOlder(replica.document)
        ? new RoomError('FW_SHAPE', 'The edit was made under an older shape of the form')
        : undefined) ??
      (byteLength(op) + ENVELOPE_BYTES > messageBytes
        ? new RoomError('FW_LIMIT', `The edit is over the server's limit of ${messageBytes} bytes`)
        : await this.#submit(session, flight, op))
    if (!refusal) {
      this.#limit *= 2
    } else if (!isRepeat) {
      this.#limit = Math.ceil(flight.count / 2)
      replica.refuse(refusal.message, oldShape)
      replica.flushView('rollback')
    } else {
      // An earlier copy may still be inside the server and get committed, so an empty op uses up the
      // id. If even that is refused, so is the copy. Either way the edits go again under a new id.
      if (await this.#submit(session, flight, [])) replica.cancelFlight()
    }
  }

  #startFlight(src: string): Flight {
    const { outbox, version } = this.#replica
    const { count, hasStarts } = outbox.plan(this.#limit)
    const id = hasStarts ? START : { src: outbox.stamp(src, count, version), seq: ++this.#seq }
    return this.#replica.startFlight({ ...id, count })
  }

  /** Resolves with the server's refusal, or with nothing once the flight's id is in its log. */
  async #submit(session: Session, flight: Flight, op: Op): Promise<RoomError | undefined> {
    const receiver = this.#receiver
    const replica = this.#replica
    const isOver = (): boolean => replica.outbox.flight !== flight
    const isSettled = (): boolean => isOver() || !receiver.isFollowing || receiver.hasGap

    const { src, seq } = flight
    const outcome = session.send({ a: 'op', v: replica.version, src, seq, op })
    await session.until(() => isOver() || outcome.reply || outcome.error, ANSWER_TIMEOUT_MS)
    if (outcome.reply) await session.until(isSettled, ECHO_TIMEOUT_MS)
    if (isOver()) return undefined
    const { error } = outcome
    if (error && isTransient(error)) throw error

    // The ops that the server had when it answered may include this one, or make it moot.
    await receiver.catchUp(session)
    if (isOver()) return undefined
    if (error && !isOutOfStep(error) && receiver.isFollowing) return error
    throw new RoomError('FW_TIMEOUT', 'Formweave: the edit was not confirmed')
  }
}
