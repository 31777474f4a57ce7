import { EventEmitter } from 'node:events'
import { documentKey } from '../json.ts'
import { forgetPresence, type Agent, type Backend, type Message } from '../sharedb.ts'

/** What ShareDB's middleware knows about the connection behind an agent. */
export interface AgentCustom {
  owner: string | null
}

/** A ShareDB agent that hears only what its session has vetted, and speaks only to that session. */
export class AgentLine {
  readonly #stream = new EventEmitter()
  readonly #agent: Agent
  /** At most one request for each document waits for its reply. */
  readonly #waiting = new Map<string, (reply: Message | undefined) => void>()
  #isClosed = false

  /** `onNews` gets ops and presence, with the key of their document. */
  constructor(
    backend: Backend,
    { src, owner }: AgentCustom & { src: string },
    onNews: (key: string, message: Message) => void,
  ) {
    const write = (message: Message): void => {
      const key = (message.ch as string) ?? documentKey(message.c as string, message.d as string)
      if (message.a === 'op' || message.a === 'p' || message.a === 'pr') onNews(key, message)
      else this.#waiting.get(key)?.(message)
    }
    this.#agent = backend.listen(Object.assign(this.#stream, { write, end: () => this.close() }))
    Object.assign(this.#agent.custom, { owner })
    this.tell({ a: 'hs', id: src, protocol: 1, protocolMinor: 2 })
  }

  tell(message: Message): void {
    this.#stream.emit('data', message)
  }

  /** Resolves after `onReply`, which is called before any op that follows the reply is passed on. */
  ask(key: string, message: Message, onReply?: (reply: Message) => void): Promise<void> {
    if (this.#isClosed) return Promise.resolve()
    return new Promise((resolve) => {
      this.#waiting.set(key, (reply) => {
        this.#waiting.delete(key)
        if (reply) onReply?.(reply)
        resolve()
      })
      this.tell(message)
    })
  }

  forget(key: string): void {
    forgetPresence(this.#agent, key)
  }

  close(): void {
    this.#isClosed = true
    this.#stream.emit('close')
    for (const settle of this.#waiting.values()) settle(undefined)
  }
}
