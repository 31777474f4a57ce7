import { setImmediate } from 'node:timers/promises'
import type { Snapshot, VersionedOp } from '../protocol.ts'
import { opsSince, type Storage } from '../stores/storage.ts'
import { pacer } from '../time.ts'
import { Batch, type Receipt, type Submission, type Target } from './batch.ts'
import { Head } from './head.ts'

/** What the rest of the server must hear about a document. */
export interface DocumentEvents {
  /** This process has stored a new version. */
  stored(): void
  /** The store has an older version than it had: a backup was restored. */
  rewound(): void
}

/**
 * Gets each op once it is durable, in the order of versions. `isAcknowledged` says that this process
 * has just answered the op's submission, which it has not done for an op that it found in the store.
 */
export type OpListener = (op: VersionedOp, isAcknowledged: boolean) => void

type Outcome = Receipt | { error: unknown }

/** A callback rather than a promise, so that an op's answer goes out before any later op does. */
type OnOutcome = (outcome: Outcome) => void

const MAX_BATCH = 200

/** A batch that has lost this many races to other processes takes a lock, so that it cannot starve. */
const RACES_BEFORE_LOCK = 2
const MAX_ATTEMPTS = 50

/**
 * A document that is in use on this process. It does one thing at a time, so ops never race each
 * other here, and those that come in during one write share the next.
 */
export class OpenDocument {
  readonly #target: Target
  readonly #storage: Storage
  readonly #events: DocumentEvents
  readonly #waiting: { submission: Submission; onOutcome: OnOutcome }[] = []
  readonly #listeners = new Set<OpListener>()
  #head: Head | undefined
  #queue: Promise<unknown> = Promise.resolve()
  #refreshing: Promise<Snapshot> | undefined
  /** The newest version that another process is known to have stored. */
  #announced = 0

  constructor(target: Target, storage: Storage, events: DocumentEvents) {
    this.#target = target
    this.#storage = storage
    this.#events = events
  }

  /** The version that listeners have been told of; `undefined` until the document has loaded. */
  get version(): number | undefined {
    return this.#head?.snapshot.v
  }

  /** Calls `listener` with every op from now on, until the returned function is called. */
  listen(listener: OpListener): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  submit(submission: Submission, onOutcome: OnOutcome): void {
    if (this.#waiting.push({ submission, onOutcome }) === 1) this.#scheduleBatch()
  }

  /** Catches up with the store. Later ops change the snapshot's `data` in place, so do not use that. */
  refresh(): Promise<Snapshot> {
    return (this.#refreshing ??= this.#enqueue(async () => {
      this.#refreshing = undefined
      return (await this.#catchUp()).snapshot
    }))
  }

  /** Catches up if the store has reached `version` and this process has not. */
  async catchUpTo(version: number): Promise<void> {
    if (version <= this.#announced) return
    this.#announced = version
    try {
      await this.#enqueue(() => this.#currentHead())
    } catch (error) {
      this.#announced = 0
      throw error
    }
  }

  /** Loads the document again if the store has an older version than this process. */
  checkForRewind(): Promise<void> {
    return this.#enqueue(() => this.#reloadIfRewound())
  }

  #enqueue<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work)
    this.#queue = result.catch(() => {})
    return result
  }

  #scheduleBatch(): void {
    void this.#enqueue(async () => {
      // Lets the other sockets be read first, so that ops that arrive together are stored together.
      await setImmediate()
      const taken = this.#waiting.splice(0, Math.min(MAX_BATCH, this.#storage.batchSize))
      if (this.#waiting.length) this.#scheduleBatch()
      const { outcomes, ops } = await this.#store(taken.map(({ submission }) => submission)).catch(
        (error: unknown) => ({ outcomes: taken.map(() => ({ error })), ops: [] }),
      )
      taken.forEach(({ onOutcome }, i) => onOutcome(outcomes[i]!))
      if (ops.length) this.#events.stored()
      this.#broadcast(ops, true)
    })
  }

  #broadcast(ops: VersionedOp[], isAcknowledged: boolean): void {
    for (const op of ops) for (const listener of this.#listeners) listener(op, isAcknowledged)
  }

  /**
   * Stores the submissions as one batch. No outcome is final until then, not even a refusal, which may
   * depend on an earlier op of the batch. If another process wrote first, all of it is done again.
   */
  async #store(submissions: Submission[]): Promise<{ outcomes: Outcome[]; ops: VersionedOp[] }> {
    const { collection, id } = this.#target
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      let batch: Batch | undefined
      let outcomes: Outcome[] = []
      let isStored = false
      const write = async (storage: Storage): Promise<boolean> => {
        const known = this.version ?? -1
        // Such an op may be for a version that another process has stored and not yet announced.
        const mayBeAhead = submissions.some(({ op }) => op.v === undefined || op.v > known)
        const head = await (attempt || mayBeAhead ? this.#catchUp(storage) : this.#currentHead())
        batch = new Batch(this.#target, head, storage)
        outcomes = await addAll(batch, submissions)
        return !batch.ops.length || storage.append(collection, id, batch.ops, batch.snapshot)
      }
      try {
        isStored = await (attempt >= RACES_BEFORE_LOCK && this.#storage.exclusively
          ? this.#storage.exclusively(collection, id, write)
          : write(this.#storage))
      } finally {
        if (isStored) batch!.keep()
        else batch?.discard()
      }
      if (isStored) return { outcomes, ops: batch!.ops }
      if (attempt >= RACES_BEFORE_LOCK) await this.#reloadIfRewound()
    }
    throw new Error(`Formweave: other processes won ${MAX_ATTEMPTS} races for one document`)
  }

  async #currentHead(): Promise<Head> {
    const head = this.#head
    return head && head.snapshot.v >= this.#announced ? head : this.#catchUp()
  }

  /** Applies and passes on the ops that other processes have stored. A lock has its own `storage`. */
  async #catchUp(storage = this.#storage): Promise<Head> {
    const { collection, id } = this.#target
    const head = this.#head
    if (!head) return (this.#head = new Head(await storage.snapshot(collection, id)))
    const announced = this.#announced
    const ops = await opsSince(storage, collection, id, head.snapshot.v)
    try {
      for (const op of ops) head.apply(op)
    } catch {
      // The stored ops do not follow from the head, so the store's history has been replaced.
      return this.#rewindTo(await storage.snapshot(collection, id))
    }
    // Forgets an announced version that the store lacks, or every batch would go looking for it.
    if (announced === this.#announced) this.#announced = head.snapshot.v
    this.#broadcast(ops, false)
    return head
  }

  async #reloadIfRewound(): Promise<void> {
    const snapshot = await this.#storage.snapshot(this.#target.collection, this.#target.id)
    if (snapshot.v < (this.version ?? 0)) this.#rewindTo(snapshot)
  }

  #rewindTo(snapshot: Snapshot): Head {
    this.#head = new Head(snapshot)
    this.#announced = 0
    this.#events.rewound()
    return this.#head
  }
}

async function addAll(batch: Batch, submissions: Submission[]): Promise<Outcome[]> {
  const pause = pacer(setImmediate)
  const outcomes: Outcome[] = []
  for (const submission of submissions) {
    outcomes.push(await batch.add(submission).catch((error: unknown) => ({ error })))
    await pause()
  }
  return outcomes
}
