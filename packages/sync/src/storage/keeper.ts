import { toRoomError, type RoomError } from '../protocol.ts'
import type { Loss } from '../replica/losses.ts'
import { UNSEEN, type Replica } from '../replica/replica.ts'
import type { Address, Session } from '../session/session.ts'
import { Journal } from './journal.ts'
import { deliverOrphans } from './orphans.ts'
import { Shelf } from './shelf.ts'
import type { RoomStorage } from './storage.ts'

/** A room's use of its storage. A storage that fails is reported, and the room goes on without. */
export class Keeper {
  /** Resolves when the present search for other tabs' leftovers, and their delivery, is over. */
  swept: Promise<void> = Promise.resolve()
  readonly #shelf: Shelf
  readonly #address: Address
  readonly #session: Session
  readonly #onChange: () => void
  readonly #onError: (error: unknown) => void
  #sweeping = new AbortController()

  constructor(
    storage: RoomStorage,
    key: string,
    address: Address,
    session: Session,
    onChange: () => void,
    onError: (error: RoomError) => void,
  ) {
    this.#address = address
    this.#session = session
    this.#onChange = onChange
    this.#onError = (error) => onError(toRoomError('FW_STORAGE', error))
    this.#shelf = new Shelf(storage, key, this.#onError)
  }

  /** Starts recording the session's replica, after offering a stored one to `resume`. */
  async open(resume: (stored: Replica) => void): Promise<void> {
    try {
      const { follower } = this.#session
      const wantsStored = follower.replica.version === UNSEEN
      const { claim, replica } = await this.#shelf.open(wantsStored)
      if (replica) resume(replica)
      follower.journal = new Journal(claim, follower.replica, this.#onError)
    } catch (error) {
      this.#onError(error)
    }
  }

  /** Delivers what closed tabs have left unsent, and takes over their conflicts. */
  sweep(): void {
    const { follower } = this.#session
    const { journal } = follower
    if (!journal) return
    const inherit = (losses: readonly Loss[]): Promise<boolean> => {
      for (const loss of losses) follower.replica.losses.add(loss)
      if (losses.length) journal.checkpoint()
      this.#onChange()
      return journal.saved()
    }
    const { signal } = this.#sweeping
    const heir = { inherit, onError: this.#onError }
    this.swept = this.swept
      .then(() =>
        signal.aborted ? undefined : deliverOrphans(this.#shelf, this.#address, heir, signal),
      )
      .catch(this.#onError)
  }

  /** Stops delivering for other tabs, until the next sweep. */
  pause(): void {
    this.#sweeping.abort()
    this.#sweeping = new AbortController()
  }

  async close(isDeleted: boolean): Promise<void> {
    const { follower } = this.#session
    const { journal, replica } = follower
    await this.swept
    follower.journal = undefined
    await journal?.close(isDeleted || (replica.version === UNSEEN && !replica.hasWork))
  }
}
