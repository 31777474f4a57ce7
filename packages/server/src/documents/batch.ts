import type { StandardSchema } from '@formweave/core'
import { checkDraft } from '../checks/draft-schema.ts'
import { checkFit, fieldOf } from '../checks/fit.ts'
import { checkPermission } from '../checks/permission.ts'
import { checkShape } from '../checks/shape.ts'
import { byteSize, formPath } from '../json.ts'
import type { Limits } from '../limits.ts'
import type { Access } from '../options.ts'
import { aheadOfServer, Refusal } from '../refusal.ts'
import { called, json0, ShareDB } from '../sharedb.ts'
import type { Author, Backend, Op, PlacedOp, Snapshot, SubmitRequest } from '../sharedb.ts'
import { pagesOfOps, type Storage } from '../stores/storage.ts'
import type { Head } from './head.ts'
import { checkUncontested, rebase, tooFarBehind } from './rebase.ts'

/** A well-formed op, and on whose authority. Without `op.v` it applies to whatever is there. */
export interface Submission {
  op: Op
  access: Access
  author: Author | undefined
  cameAsText0?: boolean
}

/** Where an op landed, and the ops before it that its author had not seen. */
export interface Receipt {
  version: number
  missed: PlacedOp[]
}

/** A document, and what its ops are held to. */
export interface Target {
  collection: string
  id: string
  limits: Limits
  draftSchema: StandardSchema | undefined
}

/**
 * Ops on their way into one transaction. ShareDB commits each to this batch as if it were the
 * database. They change the head's data in place, so a batch must end in `keep` or `discard`.
 */
export class Batch {
  readonly ops: PlacedOp[] = []
  snapshot: Snapshot
  readonly #target: Target
  readonly #head: Head
  readonly #storage: Storage
  readonly #backend: Backend
  /** The snapshot before each of `ops`. */
  readonly #earlier: Snapshot[] = []
  #maxBytes: number
  #submission!: Submission

  constructor(target: Target, head: Head, storage: Storage) {
    this.#target = target
    this.#head = head
    this.#storage = storage
    this.snapshot = head.snapshot
    this.#maxBytes = head.maxBytes
    this.#backend = new ShareDB.Backend({
      suppressPublish: true,
      db: {
        getSnapshot: (_c, _d, _fields, _options, callback) =>
          callback(null, { ...this.snapshot, m: { ...this.snapshot.m } }),
        commit: (_c, _d, op, snapshot, _options, callback) => {
          this.#earlier.push(this.snapshot)
          this.ops.push(op)
          this.snapshot = snapshot
          callback(null, true)
        },
      },
    })
    this.#backend.use('commit', (request, next) => {
      this.#accept(request).then(() => next(), next)
    })
  }

  /** Adds an op, or throws and leaves the batch as it was. An op that is already there is not added. */
  async add(submission: Submission): Promise<Receipt> {
    const { collection, id, limits } = this.#target
    const op = { ...submission.op, v: submission.op.v ?? this.snapshot.v }
    const missed = await this.#opsSince(op.v)
    const repeated = op.src
      ? missed.findIndex(({ src, seq }) => src === op.src && seq === op.seq)
      : -1
    if (repeated >= 0) return { version: op.v + repeated, missed: missed.slice(0, repeated) }

    if (submission.cameAsText0) checkUncontested(op.op ?? [], missed)
    await rebase(op, missed, limits.transformWork)
    // An op that did not fit the version it claimed can come out of the transform malformed.
    if (missed.length) for (const component of op.op ?? []) checkShape(component, limits.depth)
    if (op.create && this.snapshot.type) return this.#repeatedCreation(op)
    if (!op.create && !this.snapshot.type) {
      throw new Refusal('ERR_DOC_DOES_NOT_EXIST', 'Document does not exist')
    }
    checkPermission(submission.access, op)
    if (op.op) checkFit(this.snapshot.data, op.op)
    if (this.#mayOutgrow(op)) this.#maxBytes = byteSize(this.snapshot.data)

    this.#submission = submission
    await called((done) => this.#backend.submit({ custom: {} }, collection, id, op, null, done))
    return { version: op.v, missed }
  }

  /** Makes the batch part of the head, once it is stored. */
  keep(): void {
    this.#head.snapshot = this.snapshot
    this.#head.maxBytes = this.#maxBytes
    for (const op of this.ops) this.#head.remember(op)
  }

  /** Puts the head's data back as it was. */
  discard(): void {
    while (this.ops.length) this.#undo(this.ops.pop()!, this.snapshot, this.#earlier.pop()!)
  }

  #undo(op: Op, after: Snapshot, before: Snapshot): void {
    if (op.op) before.data = json0.apply(after.data, json0.invert(op.op))
    this.snapshot = before
  }

  async #opsSince(version: number): Promise<PlacedOp[]> {
    const { collection, id, limits } = this.#target
    if (version > this.snapshot.v) throw aheadOfServer()
    if (this.snapshot.v - version > limits.versionLag) throw tooFarBehind()
    const stored = this.#head.snapshot.v
    if (version >= stored) return this.ops.slice(version - stored)
    const recent = this.#head.opsSince(version)
    if (recent) return recent.concat(this.ops)

    const ops: PlacedOp[] = []
    let bytes = 0
    for await (const page of pagesOfOps(this.#storage, collection, id, version, stored)) {
      // They all go to the client ahead of its answer, so they must fit into its backlog.
      bytes += byteSize(page)
      if (bytes > limits.backlogBytes / 2) throw tooFarBehind()
      ops.push(...page)
    }
    return ops.concat(this.ops)
  }

  #repeatedCreation(op: Op): Receipt {
    const first = (this.snapshot.m as { _create?: PlacedOp } | null)?._create
    if (op.src && first?.src === op.src && first.seq === op.seq) {
      return { version: first.v, missed: [] }
    }
    throw new Refusal('ERR_DOC_ALREADY_CREATED', 'Document already exists')
  }

  /** Judges the result of an op that ShareDB has just applied. */
  async #accept({ op, snapshot }: SubmitRequest): Promise<void> {
    // ShareDB would keep a deleted document in the metadata of its deletion, out of a purge's reach.
    op.m = { ts: op.m?.ts, user: this.#submission.author }
    if (op.del || op.op?.length === 0) return
    const { draftSchema, limits } = this.#target
    try {
      const maxBytes = this.#sizeAfter(op, snapshot)
      if (draftSchema) await checkDraft(draftSchema, snapshot.data, limits.timeoutMs)
      this.#maxBytes = maxBytes
    } catch (error) {
      this.#undo(op, snapshot, this.snapshot)
      throw error
    }
  }

  /** The document is measured only when an op might take it past the limit. */
  #mayOutgrow(op: Op): boolean {
    return this.#maxBytes + byteSize(op.op ?? op.create) > this.#target.limits.documentBytes
  }

  #sizeAfter(op: Op, snapshot: Snapshot): number {
    if (!this.#mayOutgrow(op)) return this.#maxBytes + byteSize(op.op ?? op.create)
    const { documentBytes } = this.#target.limits
    const bytes = byteSize(snapshot.data)
    // A document over a limit that was lowered can still be cut down.
    if (bytes <= Math.max(documentBytes, this.#maxBytes)) return bytes
    const largest = op.op?.reduce((a, b) => (byteSize(b) > byteSize(a) ? b : a))
    const path = formPath(largest ? fieldOf(largest) : [])
    throw new Refusal('FW_LIMIT', `The document would grow past ${documentBytes} bytes`, path)
  }
}
