import type { Form } from '@formweave/core'
import { isSamePath } from '@formweave/core/internal'
import { toDocument, type Bridge, type Op } from '@formweave/ot'
import type { Link } from '../link/link.ts'
import { errorOf, isPassing, type Committed, type Message, type RoomError } from '../protocol.ts'
import type { Peer, RoomOptions, TextSelection } from '../room-types.ts'
import type { Session } from '../session/session.ts'
import { Announcer } from './announcer.ts'
import { followPosition, type Position } from './position.ts'
import { Roster } from './roster.ts'

/** The parts of a room that presence works with. */
export interface PresenceContext {
  readonly form: Form
  readonly bridge: Bridge
  readonly link: Link
  readonly channel: string
  readonly session: Session
  readonly user: RoomOptions['user']
  /** The peers may have changed. */
  onChange(): void
  onError(error: RoomError): void
}

// A server that dies says no goodbyes for its clients, so each repeats itself and the silent are
// dropped. The margin allows for background tabs, whose timers may run only once a minute.
const REPEAT_MS = 25_000
const EXPIRY_MS = 90_000

/** Both sides of presence, over one ShareDB presence channel. */
export class Presence {
  readonly #context: PresenceContext
  readonly #announcer: Announcer
  readonly #roster = new Roster()
  /** This user's selection, in the document as they see it. */
  #caret: Position | undefined
  #timer: ReturnType<typeof setInterval> | undefined
  #isWatching = false

  constructor(context: PresenceContext) {
    const { link, channel, session, user } = context
    this.#context = context
    this.#announcer = new Announcer(link, channel, session, user, () => this.#locate())
  }

  /** The peers, as they stand in the form now. */
  look(): readonly Peer[] {
    const { session, bridge } = this.#context
    this.#roster.refresh(() => session.replica.outbox.steps(), bridge.toFormPath)
    return this.#roster.peers
  }

  start(): void {
    this.#watch()
    this.#announcer.start()
    this.#timer = setInterval(() => {
      if (!this.#isWatching) this.#watch()
      this.#announcer.repeat()
      this.#roster.expire(Date.now() - EXPIRY_MS)
      this.#context.onChange()
    }, REPEAT_MS)
  }

  /** Whoever leaves while we cannot hear would stay for ever, so everyone is forgotten. */
  stop(): void {
    clearInterval(this.#timer)
    this.#announcer.stop()
    this.#roster.clear()
  }

  setData(data: unknown): void {
    this.#announcer.setData(data === undefined ? data : toDocument(data))
  }

  setSelection(selection: TextSelection | undefined): void {
    const path = this.#focusedPath()
    this.#caret = path &&
      selection && { path, selection: { start: selection.start, end: selection.end } }
    this.#announcer.update()
  }

  /** The form's focus has moved. A selection set for the new field, ahead of this news, is kept. */
  refocus(): void {
    this.#caret = this.#locate()
    this.#announcer.update()
  }

  /** The document as this user sees it has changed. */
  followVisible(op: Op, isOwn: boolean): void {
    this.#caret = followPosition(this.#caret, op, isOwn)
    this.#announcer.update()
  }

  followConfirmed(committed: Committed): void {
    this.#announcer.follow(committed)
    this.#roster.follow(committed)
  }

  hear(message: Message): void {
    const { link, session, onChange, onError } = this.#context
    if (session.phase !== 'live') return
    const error = errorOf(message)
    if (message.a === 'pr') {
      this.#announcer.repeat()
    } else if (message.a === 'ps') {
      this.#isWatching = !error
    } else if (message.a === 'p' && message.id === this.#announcer.id) {
      if (error && !isPassing(error)) onError(error)
    } else if (message.a === 'p' && !error && message.src !== link.id) {
      this.#roster.hear(message, session.replica.version)
      onChange()
    }
  }

  #watch(): void {
    this.#isWatching = false
    this.#context.link.watchPresence(this.#context.channel)
  }

  #focusedPath(): Position['path'] | undefined {
    const { form, bridge } = this.#context
    return form.focusedPath === undefined ? undefined : bridge.toDocumentPath(form.focusedPath)
  }

  #locate(): Position | undefined {
    const path = this.#focusedPath()
    const caret = this.#caret
    return path && (caret && isSamePath(caret.path, path) ? caret : { path })
  }
}
