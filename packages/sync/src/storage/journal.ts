import type { Replica } from '../replica/replica.ts'
import { toCheckpoint, type Entry } from './record.ts'
import type { RoomStorage } from './storage.ts'

/** A record that this room owns. */
export interface Claim {
  readonly storage: RoomStorage
  readonly key: string
  release(): void
}

/** Entries may add up to this many characters, or to the checkpoint's, before one replaces them. */
const MIN_LOG_LENGTH = 32_000

/**
 * Keeps a record in step with a replica. A keystroke appends one small entry; the whole replica is
 * written only when the entries have outgrown it, so its cost is spread over them.
 */
export class Journal {
  readonly #claim: Claim
  readonly #onError: (error: unknown) => void
  #replica: Replica
  #unwritten: string[] = []
  /** How many more characters of entries the present checkpoint is good for. */
  #allowance = -1
  #writing: Promise<void> | undefined
  #isBehind = false

  constructor(claim: Claim, replica: Replica, onError: (error: unknown) => void) {
    this.#claim = claim
    this.#replica = replica
    this.#onError = onError
    this.#write()
  }

  /** Records what has just happened to the replica. */
  note(entry: Entry): void {
    const text = JSON.stringify(entry)
    this.#unwritten.push(text)
    this.#allowance -= text.length
    this.#write()
  }

  /** Records a change that no entry describes. */
  checkpoint(replica = this.#replica): void {
    this.#replica = replica
    this.#allowance = -1
    this.#write()
  }

  /** Resolves whether all that was recorded so far is in storage. */
  async saved(): Promise<boolean> {
    // Writes are taken in turns, so the one after the present one has everything.
    for (let turn = 0; turn < 2 && this.#writing; turn++) await this.#writing
    return !this.#isBehind
  }

  /** Resolves once a flight may leave: when no record would send its edits again under a new name. */
  async clearForTakeoff(): Promise<void> {
    if (!(await this.saved())) await this.#erase()
  }

  /** Finishes writing and gives up the record, which is kept unless it is `isSpent`. */
  async close(isSpent: boolean): Promise<void> {
    while (this.#writing) await this.#writing
    if (isSpent) await this.#erase()
    this.#claim.release()
  }

  async #erase(): Promise<void> {
    const { storage, key } = this.#claim
    this.#allowance = -1
    await storage.replace(key, []).catch(this.#onError)
  }

  #write(): void {
    this.#writing ??= Promise.resolve().then(async () => {
      try {
        if (!(await this.#append())) await this.#rewrite()
        this.#isBehind = false
      } catch (error) {
        this.#allowance = -1
        if (!this.#isBehind) this.#onError(error)
        this.#isBehind = true
      }
      this.#writing = undefined
      if (this.#unwritten.length || (this.#allowance < 0 && !this.#isBehind)) this.#write()
    })
  }

  /** False if it takes a checkpoint to bring the record up to date. */
  async #append(): Promise<boolean> {
    if (this.#allowance < 0) return false
    const { storage, key } = this.#claim
    return storage.append(key, this.#unwritten.splice(0)).then(
      () => true,
      () => false,
    )
  }

  #rewrite(): Promise<void> {
    const { storage, key } = this.#claim
    const checkpoint = toCheckpoint(this.#replica)
    this.#unwritten = []
    this.#allowance = Math.max(MIN_LOG_LENGTH, checkpoint.length)
    return storage.replace(key, [checkpoint])
  }
}
