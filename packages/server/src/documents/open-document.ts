import { setImmediate } from 'node:timers/promises'
import type { PlacedOp, Snapshot } from '../sharedb.ts'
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
export type OpListener = (op: PlacedOp, isAcknowledged: boolean) => void

/** Called, not awaited, so that an op's answer goes out before any later op does. */
export type Settle = (outcome: Receipt | { error: unknown }) => void

const MAX_BATCH = 200

/** How often a batch races other processes before it asks the store for a lock. */
const RACES = 2
const MAX_ATTEMPTS = 50

/**
 * A document that is in use on this process. It does one thing at a time, so ops never race each
 * other here, and those that come in during one write share the next.
 */
export class OpenDocument {
  readonly #target: Target
  readonly #storage: Storage
  readonly #events: DocumentEvents
  readonly #waiting: { submission: Submission; settle: Settle }[] = []
  readonly #listeners = new Set<OpListener>()
  #head: Head | undefined
  #turn: Promise<unknown> = Promise.resolve()
  #refreshing: Promise<Snapshot> | undefined
  /** The newest version that another process is known to have stored. */
  #announced = 0

  constructor(target: Target, storage: Storage, events: DocumentEvents) {
    this.#target = target
    this.#storage = storage
    this.#events = events
  }

  /** The version that subscribers have been told of; `undefined` until the document has loaded. */
  get version(): number | undefined {
    return this.#head?.snapshot.v
  }

  /** Calls `listener` with every op from now on, until the returned function is called. */
  listen(listener: OpListener): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  submit(submission: Submission, settle: Settle): void {
    if (this.#waiting.push({ submission, settle }) === 1) this.#scheduleBatch()
  }

  /** Catches up with the store. The snapshot's `data` goes on changing, and is not for the caller. */
  refresh(): Promise<Snapshot> {
    return (this.#refreshing ??= this.#inTurn(async () => {
      this.#refreshing = undefined
      return (await this.#catchUp(this.#storage)).snapshot
    }))
  }

  /** Catches up if the store has reached `version` and this process has not. */
  async reach(version: number): Promise<void> {
    if (version <= this.#announced) return
    this.#announced = version
    try {
      await this.#inTurn(() => this.#currentHead(this.#storage))
    } catch (error) {
      this.#announced = 0
      throw error
    }
  }

  /** Starts afresh if the store has gone back in time. */
  checkForRewind(): Promise<void> {
    return this.#inTurn(() => this.#reloadIfRewound(this.#storage))
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#turn.then(work)
    this.#turn = result.catch(() => {})
    return result
  }

  #scheduleBatch(): void {
    void this.#inTurn(async () => {
      // Lets the other sockets be read first, so that ops that arrive together are stored together.
      await setImmediate()
      const taken = this.#waiting.splice(0, Math.min(MAX_BATCH, this.#storage.batchSize))
      if (this.#waiting.length) this.#scheduleBatch()
      const { outcomes, ops } = await this.#store(taken.map(({ submission }) => submission)).catch(
        (error: unknown) => ({ outcomes: taken.map(() => ({ error })), ops: [] }),
      )
      taken.forEach(({ settle }, i) => settle(outcomes[i]!))
      if (ops.length) this.#events.stored()
      this.#broadcast(ops, true)
    })
  }

  #broadcast(ops: PlacedOp[], isAcknowledged: boolean): void {
    for (const op of ops) for (const listener of this.#listeners) listener(op, isAcknowledged)
  }

  /**
   * No outcome stands until the batch is stored, not even a refusal: it may rest on an earlier op of
   * the batch. If another process got there first, all of it is done again.
   */
  async #store(submissions: Submission[]): Promise<{ outcomes: Outcome[]; ops: PlacedOp[] }> {
    const { collection, id } = this.#target
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      let batch: Batch | undefined
      const write = async (storage: Storage): Promise<Outcome[] | undefined> => {
        const known = this.version ?? -1
        const mayBeAhead = submissions.some(({ op }) => op.v === undefined || op.v > known)
        const head = await (attempt || mayBeAhead
          ? this.#catchUp(storage)
          : this.#currentHead(storage))
        batch = new Batch(this.#target, head, storage)
        const outcomes = await addAll(batch, submissions)
        if (!batch.ops.length) return outcomes
        return (await storage.append(collection, id, batch.ops, batch.snapshot))
          ? outcomes
          : undefined
      }
      try {
        const outcomes = await (attempt >= RACES && this.#storage.exclusively
          ? this.#storage.exclusively(collection, id, write)
          : write(this.#storage))
        if (outcomes) {
          batch!.keep()
          return { outcomes, ops: batch!.ops }
        }
      } catch (error) {
        batch?.discard()
        throw error
      }
      batch!.discard()
      if (attempt >= RACES) await this.#reloadIfRewound(this.#storage)
    }
    throw new Error(`Formweave: other processes won ${MAX_ATTEMPTS} races for one document`)
  }

  async #currentHead(storage: Storage): Promise<Head> {
    const head = this.#head
    return head && head.snapshot.v >= this.#announced ? head : this.#catchUp(storage)
  }

  async #catchUp(storage: Storage): Promise<Head> {
    const { collection, id } = this.#target
    const head = this.#head
    if (!head) return (this.#head = new Head(await storage.snapshot(collection, id)))
    const announced = this.#announced
    const ops = await opsSince(storage, collection, id, head.snapshot.v)
    try {
      for (const op of ops) head.apply(op)
    } catch {
      return this.#startAfresh(await storage.snapshot(collection, id))
    }
    // An announcement of a version that the store does not have must not be waited for.
    if (announced === this.#announced) this.#announced = head.snapshot.v
    this.#broadcast(ops, false)
    return head
  }

  async #reloadIfRewound(storage: Storage): Promise<void> {
    const snapshot = await storage.snapshot(this.#target.collection, this.#target.id)
    if (snapshot.v < (this.version ?? 0)) this.#startAfresh(snapshot)
  }

  #startAfresh(snapshot: Snapshot): Head {
    this.#head = new Head(snapshot)
    this.#announced = 0
    this.#events.rewound()
    return this.#head
  }
}

type Outcome = Parameters<Settle>[0]

async function addAll(batch: Batch, submissions: Submission[]): Promise<Outcome[]> {
  const pause = pacer(setImmediate)
  const outcomes: Outcome[] = []
  for (const submission of submissions) {
    outcomes.push(await batch.add(submission).catch((error: unknown) => ({ error })))
    await pause()
  }
  return outcomes
}
