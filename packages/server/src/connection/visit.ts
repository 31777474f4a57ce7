import { isDeepStrictEqual } from 'node:util'
import { checkPermission, mayWrite, parseAccess } from '../checks/permission.ts'
import type { Lease } from '../documents/documents.ts'
import { listVersions, snapshotAt } from '../documents/history.ts'
import { createDocument } from '../documents/lifecycle.ts'
import type { OpenDocument } from '../documents/open-document.ts'
import { documentKey } from '../json.ts'
import type { Access, Collection, User } from '../options.ts'
import { aheadOfServer, Refusal } from '../refusal.ts'
import type { Author, Message, PlacedOp } from '../sharedb.ts'
import { pagesOfOps } from '../stores/storage.ts'
import { inTime } from '../time.ts'
import type { AgentLine } from './agent-line.ts'
import type { Context, Link } from './context.ts'
import { onlyStarts, parseChange, usesText0 } from './submission.ts'
import { ownsSrc, SHARED_SRC } from './identity.ts'
import { Presences } from './presence.ts'
import type { Request } from './requests.ts'

/** A client that has shaken hands. */
export interface Client {
  user: User | null
  author: Author | undefined
  src: string
  agent: AgentLine
  link: Link
  send(message: Message): void
}

/** Ends a request: with the fields of its reply, or with none if it has been answered otherwise. */
export interface Responder {
  reply(fields?: object): void
  fail(error: unknown): void
}

type RequestFor<Action extends Request['a']> = Request & { a: Action }

/**
 * One connection's dealings with one document. Every way to read or write it leads through here,
 * one request after another, and past the same check of access.
 */
export class Visit {
  readonly collection: string
  readonly id: string
  readonly #key: string
  readonly #context: Context
  readonly #client: Client
  readonly #rules: Collection
  readonly #presences: Presences
  readonly #onEnd: () => void
  #access: Access | undefined
  #lease: Lease | undefined
  #turn: Promise<void> = Promise.resolve()
  #unfinished = 0
  #isSubscribed = false
  #isWatchingPresence = false

  constructor(context: Context, client: Client, collection: string, id: string, onEnd: () => void) {
    const rules = context.collections.get(collection)
    if (!rules) throw new Refusal('FW_DENIED', `There is no collection "${collection}"`)
    this.collection = collection
    this.id = id
    this.#key = documentKey(collection, id)
    this.#context = context
    this.#client = client
    this.#rules = rules
    this.#presences = new Presences(context, client.agent, this.#key)
    this.#onEnd = onEnd
  }

  get mayRead(): boolean {
    return this.#access !== undefined && this.#access !== 'none'
  }

  handle(request: Request, responder: Responder): void {
    this.#inTurn(() => this.#serve(request, responder).catch(responder.fail))
  }

  /** Asks for the access again. If that fails it throws, and the connection must not go on. */
  async recheck(): Promise<void> {
    this.#unfinished++
    try {
      const access = await this.#askForAccess()
      this.#access ??= access
      if (this.#access === 'none' || isDeepStrictEqual(access, this.#access)) return
      this.#access = access
      this.#client.send({ a: 'fw.access', c: this.collection, d: this.id, access })
      if (access === 'none') this.#inTurn(() => this.#leave())
    } finally {
      this.#finish()
    }
  }

  /** The connection has closed. Ops that are already queued still get stored. */
  end(): void {
    this.#access = 'none'
    this.#inTurn(() => this.#leave())
  }

  #inTurn(work: () => Promise<void>): void {
    this.#unfinished++
    this.#turn = this.#turn.then(work).then(() => this.#finish())
  }

  #finish(): void {
    const isStaying = this.#isSubscribed || this.#isWatchingPresence || this.#presences.size
    if (--this.#unfinished || isStaying) return
    this.#lease?.release()
    this.#client.agent.forget(this.#key)
    this.#onEnd()
  }

  async #serve(request: Request, responder: Responder): Promise<void> {
    if (request.a === 'u' || request.a === 'pu') return this.#unsubscribe(request, responder)
    if (this.#access === undefined) {
      const access = await this.#askForAccess()
      this.#access ??= access
    }
    this.#checkRead()
    const { storage } = this.#context
    const { agent, author } = this.#client
    switch (request.a) {
      case 'op':
        return this.#submit(request, responder)
      case 's':
      case 'f':
        return this.#read(request, responder)
      case 'ps':
        return agent.ask(this.#key, { a: 'ps', ch: this.#key, seq: request.seq }, () => {
          this.#isWatchingPresence = true
          responder.reply({})
        })
      case 'pr':
        this.#context.relay.announce({ ch: this.#key, r: true, src: this.#client.src })
        return responder.reply()
      case 'p':
        this.#presences.show(request.id, request.pv, request.p, author)
        return responder.reply()
      case 'nf':
      case 'nt': {
        const { v, type, data } = await snapshotAt(storage, this.collection, this.id, request)
        this.#checkRead()
        return responder.reply({ v, type, data })
      }
      case 'fw.versions': {
        const versions = await listVersions(storage, this.collection, this.id, request.before)
        this.#checkRead()
        return responder.reply({ versions })
      }
    }
  }

  async #unsubscribe(request: Request, responder: Responder): Promise<void> {
    await (request.a === 'u' ? this.#stopOps() : this.#stopPresence())
    responder.reply({})
  }

  async #leave(): Promise<void> {
    await this.#stopOps()
    await this.#stopPresence()
  }

  async #stopOps(): Promise<void> {
    this.#isSubscribed = false
    await this.#client.agent.ask(this.#key, { a: 'u', c: this.collection, d: this.id })
  }

  async #stopPresence(): Promise<void> {
    this.#isWatchingPresence = false
    this.#presences.withdraw(this.#client.author, this.#client.src)
    await this.#client.agent.ask(this.#key, { a: 'pu', ch: this.#key })
    this.#client.agent.forget(this.#key)
  }

  async #askForAccess(): Promise<Access> {
    const { link, user } = this.#client
    const access = link.access ?? this.#rules.access({ user, id: this.id })
    return parseAccess(await inTime('access', this.#context.limits.timeoutMs, access))
  }

  #checkRead(): void {
    if (!this.mayRead) throw noAccess()
  }

  get #document(): OpenDocument {
    return (this.#lease ??= this.#context.documents.lease(this.collection, this.id)).document
  }

  /** Answers with a snapshot or, given a version, with the ops since then. */
  async #read(request: RequestFor<'s' | 'f' | 'u'>, responder: Responder): Promise<void> {
    const { a, c, d, v, mayCreate } = request
    const { v: current, type } = await this.#document.refresh()
    // A mere fetch brings back no deleted document: clients fetch to learn why their op failed.
    if (!type && mayCreate && (a === 's' || !current) && mayWrite(this.#access!)) {
      await createDocument(this.#context, c, d, this.#client.user)
    }
    if (v !== undefined) {
      if (v > current) throw aheadOfServer()
      // ShareDB would send all of them at once, however many and however slow the reader.
      for await (const page of pagesOfOps(this.#context.storage, c, d, v, current)) {
        for (const op of page) {
          this.#checkRead()
          this.#sendOp(op)
          await this.#client.link.drained()
        }
      }
    }
    const from = v === undefined ? undefined : current
    await this.#client.agent.ask(this.#key, { a, c, d, v: from }, ({ data, error }) => {
      if (a === 's' && !error) this.#isSubscribed = true
      if (!this.mayRead) responder.fail(noAccess())
      else responder.reply({ data, error, access: a === 's' && !error ? this.#access : undefined })
    })
  }

  /** Queues an op. Its answer comes later, and holds up no other request. */
  #submit(request: RequestFor<'op'>, responder: Responder): void {
    const { author } = this.#client
    const { v, seq, src = this.#client.src, message } = request
    const access = this.#access!
    const op = { src, seq, v, ...parseChange(message, this.#context.limits) }
    if (!mayWrite(access)) checkPermission(access, op)
    if (src === SHARED_SRC ? !onlyStarts(op.op) : !ownsSrc(author, src)) {
      throw new Refusal('FW_DENIED', 'The src of this op was not issued to this user')
    }
    this.#unfinished++
    this.#document.submit({ op, access, author, cameAsText0: usesText0(message) }, (outcome) => {
      if ('error' in outcome) responder.fail(outcome.error)
      else {
        if (this.mayRead) for (const missed of outcome.missed) this.#sendOp(missed)
        responder.reply({ src, v: outcome.version })
      }
      this.#finish()
    })
  }

  #sendOp({ v, src, seq, op, create, del }: PlacedOp): void {
    this.#client.send({ a: 'op', c: this.collection, d: this.id, v, src, seq, op, create, del })
  }
}

function noAccess(): Refusal {
  return new Refusal('FW_DENIED', 'No access to this document')
}
