import { isRecord } from '@formweave/core/internal'
import type { PresenceChannels, PresenceUpdate } from '../cluster/presence.ts'
import { byteSize, isDeeperThan } from '../limits.ts'
import type { Settings } from '../options.ts'
import type { Author, Message } from '../protocol.ts'
import { Refusal } from '../refusal.ts'
import type { Identity } from './identity.ts'

type Context = Settings & { presence: PresenceChannels }

/** Enough for a page with many forms over one document. */
const MAX_IDS = 100

/** One client's part in the presence of one document: what it shows, and whether it sees others. */
export class ClientPresence {
  readonly #context: Context
  readonly #client: Identity
  readonly #ch: string
  readonly #send: (message: Message) => void
  /** The last `pv` of each presence id that the client is showing. */
  readonly #shown = new Map<string, number>()
  #stopWatching: (() => void) | undefined

  constructor(context: Context, client: Identity, ch: string, send: (message: Message) => void) {
    this.#context = context
    this.#client = client
    this.#ch = ch
    this.#send = send
  }

  get isActive(): boolean {
    return this.#stopWatching !== undefined || this.#shown.size > 0
  }

  /** Starts to pass on the presence of others, and asks those who are already here for theirs. */
  watch(): void {
    if (this.#stopWatching) return
    const { presence } = this.#context
    const ch = this.#ch
    this.#stopWatching = presence.watch(ch, (message) => {
      if (message.src === this.#client.src) return
      this.#send('r' in message ? { a: 'pr', ch } : { ...message, owner: undefined })
    })
    presence.publish({ ch, r: true })
  }

  /** Asks the others to send their presence again. */
  callRoll(): void {
    this.#context.presence.publish({ ch: this.#ch, r: true, src: this.#client.src })
  }

  /** Shows a value to the others, or takes it away with `null`, and acknowledges that. */
  show(id: string, pv: number, value: unknown): void {
    const { limits, presence, authenticate } = this.#context
    const { author } = this.#client
    if (isDeeperThan(value, limits.depth) || byteSize(value) > limits.presenceBytes) {
      throw new Refusal('FW_LIMIT', `A presence may be at most ${limits.presenceBytes} bytes`)
    }
    if (!this.#shown.has(id) && this.#shown.size >= MAX_IDS) {
      throw new Refusal('FW_LIMIT', `A connection may show at most ${MAX_IDS} presences`)
    }
    if (presence.isTaken(this.#ch, id, author?.id ?? null)) {
      throw new Refusal('FW_DENIED', 'This presence id belongs to another user')
    }
    // Without `authenticate` there is nothing to check a client's claim against, so it stands.
    const knowsUser = author !== undefined || authenticate !== undefined
    const p = value !== null && knowsUser ? withTrueUser(value, author) : value
    if (p === null) this.#shown.delete(id)
    else this.#shown.set(id, pv)
    this.#send({ ...this.#publish(id, pv, p), owner: undefined })
  }

  /** Takes away all that the client shows, and stops watching. */
  leave(): void {
    // Each keeps its last `pv`, so it cannot cancel what the client shows over a newer connection.
    for (const [id, pv] of this.#shown) this.#publish(id, pv, null)
    this.#shown.clear()
    this.#stopWatching?.()
    this.#stopWatching = undefined
  }

  #publish(id: string, pv: number, p: unknown): PresenceUpdate {
    const { author, src } = this.#client
    const update = { a: 'p' as const, ch: this.#ch, src, id, p, pv, owner: author?.id ?? null }
    this.#context.presence.publish(update)
    return update
  }
}

/** A presence value whose `user` says who the sender really is, so that nobody poses as another. */
function withTrueUser(value: unknown, author: Author | undefined): unknown {
  if (!isRecord(value)) throw new Refusal('FW_REFUSED', 'A presence must be an object')
  if (!author && !isRecord(value.user)) return value
  return { ...value, user: { ...(isRecord(value.user) && value.user), id: undefined, ...author } }
}
