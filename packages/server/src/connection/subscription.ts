import { isDeepStrictEqual } from 'node:util'
import { checkPermission, mayWrite, parseAccess } from '../checks/permission.ts'
import { isMigration, onlyAdds, parseChange, usesText0 } from '../checks/shape.ts'
import type { PresenceChannels } from '../cluster/presence.ts'
import type { Documents, Lease } from '../documents/documents.ts'
import { listVersions, snapshotAt } from '../documents/history.ts'
import type { OpenDocument, OpListener } from '../documents/open-document.ts'
import type { Access, Collection, Settings } from '../options.ts'
import { documentKey, type Message, type Snapshot, type VersionedOp } from '../protocol.ts'
import { aheadOfServer, Refusal } from '../refusal.ts'
import { json0 } from '../sharedb.ts'
import { opsSince, pagesOfOps, type Storage } from '../stores/storage.ts'
import { withTimeout } from '../time.ts'
import { ownsSrc, SHARED_SRC, type Identity } from './identity.ts'
import { ClientPresence } from './presence.ts'
import type { Request } from './requests.ts'

/** What the connections of one server share. */
export interface Context extends Settings {
  storage: Storage
  documents: Documents
  presence: PresenceChannels
}

/** A client that has shaken hands. `access` and `drained` are those of its transport. */
export interface Client extends Identity {
  access: Access | undefined
  send(message: Message): void
  drained(): Promise<void>
}

/** Ends a request. `reply` without fields sends nothing, for a request that needs no more answer. */
export interface Responder {
  reply(fields?: object): void
  fail(error: unknown): void
}

type RequestFor<Action extends Request['a']> = Request & { a: Action }

/**
 * One connection's use of one document. Every way to read or write the document leads through here,
 * one request after another, and past the same check of access. It starts with the first request,
 * and ends when none is pending and the client takes no part in the document's ops or presence.
 */
export class Subscription {
  readonly collection: string
  readonly id: string
  readonly #context: Context
  readonly #client: Client
  readonly #rules: Collection
  readonly #presence: ClientPresence
  readonly #onEnd: () => void
  /** Unknown until the first request has asked for it. */
  #access: Access | undefined
  #lease: Lease | undefined
  #queue: Promise<void> = Promise.resolve()
  /** How many requests, rechecks and ops are under way. Each ends with a call of `#finish`. */
  #pending = 0
  #stopListening: (() => void) | undefined

  constructor(context: Context, client: Client, collection: string, id: string, onEnd: () => void) {
    const rules = context.collections.get(collection)
    if (!rules) throw new Refusal('FW_DENIED', `There is no collection "${collection}"`)
    this.collection = collection
    this.id = id
    this.#context = context
    this.#client = client
    this.#rules = rules
    this.#presence = new ClientPresence(context, client, documentKey(collection, id), (message) => {
      if (this.#mayRead) client.send(message)
    })
    this.#onEnd = onEnd
  }

  handle(request: Request, responder: Responder): void {
    this.#enqueue(() => this.#serve(request, responder).catch(responder.fail))
  }

  /** Asks for the access again. If that fails it throws, and the connection must not go on. */
  async recheck(): Promise<void> {
    this.#pending++
    try {
      const access = await this.#askForAccess()
      this.#access ??= access
      if (this.#access === 'none' || isDeepStrictEqual(access, this.#access)) return
      this.#access = access
      this.#client.send({ a: 'fw.access', c: this.collection, d: this.id, access })
      if (access === 'none') this.#enqueue(() => this.#leave())
    } finally {
      this.#finish()
    }
  }

  /** The connection has closed. Ops that are already queued still get stored. */
  end(): void {
    this.#access = 'none'
    this.#enqueue(() => this.#leave())
  }

  #enqueue(work: () => Promise<void> | void): void {
    this.#pending++
    this.#queue = this.#queue.then(work).then(() => this.#finish())
  }

  #finish(): void {
    if (--this.#pending || this.#stopListening || this.#presence.isActive) return
    this.#lease?.release()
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
    switch (request.a) {
      case 'op':
        return this.#submit(request, responder)
      case 's':
      case 'f':
        return this.#read(request, responder)
      case 'ps':
        this.#presence.watch()
        return responder.reply({})
      case 'pr':
        this.#presence.callRoll()
        return responder.reply()
      case 'p':
        this.#presence.show(request.id, request.pv, request.p)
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

  #unsubscribe(request: Request, responder: Responder): void {
    if (request.a === 'u') this.#stopOps()
    else this.#presence.leave()
    responder.reply({})
  }

  #leave(): void {
    this.#stopOps()
    this.#presence.leave()
  }

  #stopOps(): void {
    this.#stopListening?.()
    this.#stopListening = undefined
  }

  async #askForAccess(): Promise<Access> {
    const { access: fixed, user } = this.#client
    const access = fixed ?? this.#rules.access({ user, id: this.id })
    return parseAccess(await withTimeout('access', this.#context.limits.timeoutMs, access))
  }

  get #mayRead(): boolean {
    return this.#access !== undefined && this.#access !== 'none'
  }

  /** Called again after each wait, since access can be taken away in the middle of a request. */
  #checkRead(): void {
    if (!this.#mayRead) throw new Refusal('FW_DENIED', 'No access to this document')
  }

  get #document(): OpenDocument {
    return (this.#lease ??= this.#context.documents.lease(this.collection, this.id)).document
  }

  /** Answers `fetch` or `subscribe` with a snapshot or, given a version, the ops since then. */
  async #read(request: RequestFor<'s' | 'f' | 'u'>, responder: Responder): Promise<void> {
    const { a, c, d, v, mayCreate } = request
    const { documents, storage } = this.#context
    const { v: current, type } = await this.#document.refresh()
    // A fetch does not bring back a deleted document: clients fetch to learn why their op failed.
    if (!type && mayCreate && (a === 's' || !current) && mayWrite(this.#access!)) {
      await documents.create(c, d, this.#client.user, this.#client.author)
    }
    if (v !== undefined) await this.#sendHistory(v, current)
    this.#checkRead()

    // An op that lands while the store is being read may be missing from what is read. It is held
    // until the reply has gone out; a client ignores an op that it already has.
    const held: Parameters<OpListener>[] = []
    const stopHolding = this.#document.listen((...args) => held.push(args))
    try {
      const snapshot = v === undefined ? await storage.snapshot(c, d) : undefined
      const latest = snapshot ? [] : await opsSince(storage, c, d, current)
      this.#checkRead()
      for (const op of latest) this.#sendOp(op)
      const data = snapshot && snapshotData(snapshot)
      responder.reply({ data, access: a === 's' ? this.#access : undefined })
    } finally {
      stopHolding()
    }
    if (a !== 's') return
    this.#stopListening ??= this.#document.listen((...args) => this.#forward(...args))
    for (const args of held) this.#forward(...args)
  }

  /** Sends a range of ops no faster than the client reads them, so its backlog stays small. */
  async #sendHistory(from: number, to: number): Promise<void> {
    const { storage } = this.#context
    if (from > to) throw aheadOfServer()
    for await (const page of pagesOfOps(storage, this.collection, this.id, from, to)) {
      for (const op of page) {
        this.#checkRead()
        this.#sendOp(op)
        await this.#client.drained()
      }
    }
  }

  /**
   * Passes on a new op, unless it is this client's own and was acknowledged. One that was not may
   * have been sent to a process that has died since; the client takes the op itself as its answer.
   */
  #forward(op: VersionedOp, isAcknowledged: boolean): void {
    if (this.#mayRead && !(isAcknowledged && op.src === this.#client.src)) this.#sendOp(op)
  }

  /** Queues an op. Its answer comes later, and holds up no other request. */
  #submit(request: RequestFor<'op'>, responder: Responder): void {
    const { author } = this.#client
    const { v, seq, src = this.#client.src, message } = request
    const access = this.#access!
    const op = { src, seq, v, ...parseChange(message, this.#context.limits) }
    // A reader is refused here, before their op costs the document any work.
    if (!mayWrite(access)) checkPermission(access, op)
    if (
      src === SHARED_SRC
        ? !onlyAdds(op.op) && !(seq > 1 && isMigration(op.op))
        : !ownsSrc(author, src)
    ) {
      throw new Refusal('FW_DENIED', 'The src of this op was not issued to this user')
    }
    this.#pending++
    this.#document.submit({ op, access, author, cameAsText0: usesText0(message) }, (outcome) => {
      if ('error' in outcome) responder.fail(outcome.error)
      else {
        if (this.#mayRead) for (const missed of outcome.missed) this.#sendOp(missed)
        responder.reply({ src, v: outcome.version })
      }
      this.#finish()
    })
  }

  #sendOp({ v, src, seq, op, create, del }: VersionedOp): void {
    this.#client.send({ a: 'op', c: this.collection, d: this.id, v, src, seq, op, create, del })
  }
}

/** A snapshot as a reply holds it. The handshake names json0 as the default, so that goes unsaid. */
function snapshotData({ v, data, type }: Snapshot): object {
  return { v, data, type: type === json0.uri ? undefined : type }
}
