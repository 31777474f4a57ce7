import type { StandardSchema, ValueType } from '@formweave/core'
import { fromDocument } from '@formweave/ot'
import { fieldOf } from '@formweave/ot/internal'
import { checkDraft } from '../checks/draft-schema.ts'
import { checkFit } from '../checks/fit.ts'
import { checkPermission } from '../checks/permission.ts'
import { checkShape } from '../checks/shape.ts'
import { byteSize, type Limits } from '../limits.ts'
import type { Access } from '../options.ts'
import type { Author, DocumentOp, Snapshot, VersionedOp } from '../protocol.ts'
import { aheadOfServer, Refusal } from '../refusal.ts'
import { applyToSnapshot, creationOf, json0 } from '../sharedb.ts'
import { pagesOfOps, type Storage } from '../stores/storage.ts'
import type { Head } from './head.ts'
import { checkUncontested, checkUnmigrated, tooFarBehind, transformOver } from './transform.ts'

/** A well-formed op, who made it and what they may do. Without `op.v` it is for the newest version. */
export interface Submission {
  op: DocumentOp
  access: Access
  author: Author | undefined
  cameAsText0?: boolean
}

/** Where an op landed, and the ops before it that its author had not seen. */
export interface Receipt {
  version: number
  missed: VersionedOp[]
}

/** Which document a batch is for, and the rules that its ops must keep. */
export interface Target {
  collection: string
  id: string
  limits: Limits
  draftSchema: StandardSchema | undefined
  valueTypes?: readonly ValueType[] | undefined
}

/**
 * Ops on their way into one transaction. They change the head's data in place, since a copy would
 * cost the size of the document, so a batch must end in `keep` or `discard`.
 */
export class Batch {
  readonly ops: VersionedOp[] = []
  snapshot: Snapshot
  readonly #target: Target
  readonly #head: Head
  readonly #storage: Storage
  /** The snapshot before each of `ops`. */
  readonly #earlier: Snapshot[] = []
  #maxBytes: number

  constructor(target: Target, head: Head, storage: Storage) {
    this.#target = target
    this.#head = head
    this.#storage = storage
    this.snapshot = head.snapshot
    this.#maxBytes = head.maxBytes
  }

  /**
   * Transforms, checks and applies an op, or throws and leaves the batch as it was. An op that has
   * been applied before gets the receipt of that time.
   */
  async add(submission: Submission): Promise<Receipt> {
    const { limits } = this.#target
    const op = { ...submission.op, v: submission.op.v ?? this.snapshot.v }
    const missed = await this.#opsSince(op.v)
    const repeated = op.src
      ? missed.findIndex(({ src, seq }) => src === op.src && seq === op.seq)
      : -1
    if (repeated >= 0) return { version: op.v + repeated, missed: missed.slice(0, repeated) }

    if (submission.cameAsText0) checkUncontested(op.op ?? [], missed)
    checkUnmigrated(op.op ?? [], missed)
    await transformOver(op, missed, limits.transformWork)
    // An op that did not fit the version it claimed can come out of the transform malformed.
    if (missed.length) for (const component of op.op ?? []) checkShape(component, limits.depth)
    if (op.create && this.snapshot.type) return this.#repeatedCreation(op)
    if (!op.create && !this.snapshot.type) {
      throw new Refusal('ERR_DOC_DOES_NOT_EXIST', 'Document does not exist')
    }
    checkPermission(submission.access, op)
    if (op.op) checkFit(this.snapshot.data, op.op)
    await this.#apply({ ...op, m: { ts: Date.now(), user: submission.author } })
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
    while (this.ops.length) this.#undoLast()
  }

  #undoLast(): void {
    const { op } = this.ops.pop()!
    const before = this.#earlier.pop()!
    if (op) before.data = json0.apply(this.snapshot.data, json0.invert(op))
    this.snapshot = before
  }

  async #opsSince(version: number): Promise<VersionedOp[]> {
    const { collection, id, limits } = this.#target
    if (version > this.snapshot.v) throw aheadOfServer()
    if (this.snapshot.v - version > limits.versionLag) throw tooFarBehind()
    const stored = this.#head.snapshot.v
    if (version >= stored) return this.ops.slice(version - stored)
    const recent = this.#head.opsSince(version)
    if (recent) return recent.concat(this.ops)

    const ops: VersionedOp[] = []
    let bytes = 0
    for await (const page of pagesOfOps(this.#storage, collection, id, version, stored)) {
      // They all go to the client ahead of its answer, so they must fit into its backlog.
      bytes += byteSize(page)
      if (bytes > limits.backlogBytes / 2) throw tooFarBehind()
      ops.push(...page)
    }
    return ops.concat(this.ops)
  }

  /** A creation may come without a version, so a repeat of it does not show in the missed ops. */
  #repeatedCreation(op: DocumentOp): Receipt {
    const first = creationOf(this.snapshot)
    if (op.src && first?.src === op.src && first.seq === op.seq) {
      return { version: first.v, missed: [] }
    }
    throw new Refusal('ERR_DOC_ALREADY_CREATED', 'Document already exists')
  }

  /** Applies an op that fits, and takes it back if the result is too large or not a valid draft. */
  async #apply(op: VersionedOp): Promise<void> {
    const { draftSchema, valueTypes, limits } = this.#target
    if (this.#mayOutgrow(op)) this.#maxBytes = byteSize(this.snapshot.data)
    const next = applyToSnapshot(this.snapshot, op)
    this.#earlier.push(this.snapshot)
    this.ops.push(op)
    this.snapshot = next
    if (op.del || op.op?.length === 0) return
    try {
      const maxBytes = this.#sizeAfter(op)
      if (draftSchema) {
        await checkDraft(draftSchema, fromDocument(next.data, valueTypes), limits.timeoutMs)
      }
      this.#maxBytes = maxBytes
    } catch (error) {
      this.#undoLast()
      throw error
    }
  }

  /** Whether the op might take the document past its limit. Only then is the document measured. */
  #mayOutgrow(op: DocumentOp): boolean {
    return this.#maxBytes + byteSize(op.op ?? op.create) > this.#target.limits.documentBytes
  }

  /** The upper bound on the size once the op is applied. Throws if the document is too large. */
  #sizeAfter(op: DocumentOp): number {
    if (!this.#mayOutgrow(op)) return this.#maxBytes + byteSize(op.op ?? op.create)
    const { documentBytes } = this.#target.limits
    const bytes = byteSize(this.snapshot.data)
    // A document over a limit that was lowered can still be cut down.
    if (bytes <= Math.max(documentBytes, this.#maxBytes)) return bytes
    const largest = op.op?.reduce((a, b) => (byteSize(b) > byteSize(a) ? b : a))
    const path = largest ? fieldOf(largest) : []
    throw new Refusal('FW_LIMIT', `The document would grow past ${documentBytes} bytes`, path)
  }
}
