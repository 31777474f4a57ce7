import { randomId } from '../protocol.ts'
import { UNSEEN, type Replica } from '../replica/replica.ts'
import type { Claim } from './journal.ts'
import { fromRecord } from './record.ts'
import type { RoomStorage } from './storage.ts'

/** A stored replica; without `claim` if another tab owns it. */
export interface Stored {
  readonly replica: Replica
  readonly claim?: Claim
}

/** The records of one document and scope: one for each tab that has it open or left work in it. */
export class Shelf {
  readonly #storage: RoomStorage
  readonly #prefix: string
  readonly #onError: (error: unknown) => void
  /** Our own record, and those we cannot read and so leave alone. */
  readonly #ignored = new Set<string>()

  constructor(storage: RoomStorage, prefix: string, onError: (error: unknown) => void) {
    this.#storage = storage
    this.#prefix = prefix
    this.#onError = onError
  }

  /**
   * Claims a record for a new room. It takes over one that was left behind, for choice one with
   * work in it; failing that it starts its own, from another tab's copy of the document.
   */
  async open(wantsStored: boolean): Promise<{ claim: Claim; replica?: Replica }> {
    const rank = ({ replica, claim }: Stored): number => Number(!!claim && replica.hasWork)
    const stored = wantsStored ? await this.#survey(true) : []
    const [best] = stored
      .filter((record) => rank(record) || record.replica.version !== UNSEEN)
      .sort((a, b) => rank(b) - rank(a) || b.replica.version - a.replica.version)
    for (const record of stored) if (record !== best) record.claim?.release()

    const claim = best?.claim ?? (await this.#claim(this.#prefix + randomId()))!
    this.#ignored.add(claim.key)
    const replica = best?.replica
    return { claim, replica: best?.claim ? replica : replica && replica.withoutWork() }
  }

  /** Claims the records that no tab owns any more. */
  async claimOrphans(): Promise<Required<Stored>[]> {
    return (await this.#survey(false)) as Required<Stored>[]
  }

  async #claim(key: string): Promise<Claim | undefined> {
    const release = await this.#storage.claim(key)
    return release && { storage: this.#storage, key, release }
  }

  async #survey(includesOwned: boolean): Promise<Stored[]> {
    const keys = (await this.#storage.keys(this.#prefix)).filter((key) => !this.#ignored.has(key))
    const read = async (key: string): Promise<Stored[]> => {
      const claim = await this.#claim(key)
      try {
        const entries = claim || includesOwned ? await this.#storage.read(key) : []
        if (entries.length) return [{ replica: fromRecord(entries), claim }]
      } catch (error) {
        this.#ignored.add(key)
        this.#onError(error)
      }
      claim?.release()
      return []
    }
    return (await Promise.all(keys.map(read))).flat()
  }
}
