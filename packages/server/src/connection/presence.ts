import { byteSize, isDeeperThan, isObject } from '../json.ts'
import { Refusal } from '../refusal.ts'
import type { Author } from '../sharedb.ts'
import type { AgentLine } from './agent-line.ts'
import type { Context } from './context.ts'

/** Enough for a page with many forms over one document. */
const MAX_IDS = 100

/** The presences that one connection shows in one document. */
export class Presences {
  readonly #context: Context
  readonly #agent: AgentLine
  readonly #channel: string
  /** The number of the last update of each. */
  readonly #shown = new Map<string, number>()

  constructor(context: Context, agent: AgentLine, channel: string) {
    this.#context = context
    this.#agent = agent
    this.#channel = channel
  }

  get size(): number {
    return this.#shown.size
  }

  /** Shows a value to the peers; `null` takes it away. The agent answers the client. */
  show(id: string, pv: number, value: unknown, author: Author | undefined): void {
    const { limits, relay, knowsUsers } = this.#context
    const ch = this.#channel
    if (isDeeperThan(value, limits.depth) || byteSize(value) > limits.presenceBytes) {
      throw new Refusal('FW_LIMIT', `A presence may be at most ${limits.presenceBytes} bytes`)
    }
    if (!this.#shown.has(id) && this.#shown.size >= MAX_IDS) {
      throw new Refusal('FW_LIMIT', `A connection may show at most ${MAX_IDS} presences`)
    }
    if (relay.isTaken({ ch, id, owner: author?.id ?? null })) {
      throw new Refusal('FW_DENIED', 'This presence id belongs to another user')
    }
    const p = value !== null && (author || knowsUsers) ? signed(value, author) : value
    if (p === null) this.#shown.delete(id)
    else this.#shown.set(id, pv)
    this.#agent.tell({ a: 'p', ch, id, pv, p })
    // Goodbyes are said by `withdraw`: ShareDB says them only for a connection that also subscribed.
    process.nextTick(() => this.#agent.forget(ch))
  }

  /** Each goodbye has the number of the last update, so that it cannot cancel a later one. */
  withdraw(author: Author | undefined, src: string): void {
    const { relay } = this.#context
    const ch = this.#channel
    for (const [id, pv] of this.#shown) {
      relay.announce({ a: 'p', ch, src, id, pv, p: null, owner: author?.id ?? null })
    }
    this.#shown.clear()
  }
}

/** A presence value whose `user` says who the sender really is. */
function signed(value: unknown, author: Author | undefined): unknown {
  if (!isObject(value)) throw new Refusal('FW_REFUSED', 'A presence must be an object')
  if (!author && !isObject(value.user)) return value
  return { ...value, user: { ...(isObject(value.user) && value.user), id: undefined, ...author } }
}
