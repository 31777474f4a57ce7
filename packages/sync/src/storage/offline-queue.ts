// A storage holds one record for each tab that has a document open, or closed with work left in it.
// A record that no tab claims any more is an orphan.
import { SyncClient } from '../client/client.ts'
import type { Address } from '../client/session.ts'
import { randomId, toRoomError, type RoomError, type UserId } from '../protocol.ts'
import type { Loss } from '../replica/losses.ts'
import { Replica, UNSEEN } from '../replica/replica.ts'
import { within } from '../replica/rules.ts'
import { fromRecord, Journal, type Claim, type Owner } from './journal.ts'
import type { RoomStorage } from './storage.ts'

/** A stored replica; without `claim` if another tab has it open. */
interface Stored {
  readonly replica: Replica
  readonly owner?: Owner
  readonly claim?: Claim
}

/** A record without an owner is anyone's, and so is every record if the server names no users. */
const isFor = (userId: UserId, { owner }: Stored): boolean =>
  !owner || userId === undefined || owner.id === userId

/** Of the records that `accepts` takes: an orphan with work in it, or else the latest copy. */
function pickBest(
  records: readonly Stored[],
  accepts: (record: Stored) => boolean,
): Stored | undefined {
  const rank = (record: Stored): number => Number(!!record.claim && record.replica.hasWork)
  return records
    .filter((record) => accepts(record) && (rank(record) || record.replica.version !== UNSEEN))
    .sort((a, b) => rank(b) - rank(a) || b.replica.version - a.replica.version)[0]
}

export interface QueueOptions {
  readonly storage: RoomStorage
  /** What the keys of the records for this document and scope start with. */
  readonly key: string
  readonly address: Address
  readonly replica: Replica
  /** The replica may have taken over an orphan's losses. */
  onChange(): void
  onError(error: RoomError): void
}

/**
 * Runs `client` until its outbox is empty, it goes offline or `signal` aborts. Resolves true if the
 * document turned out to be deleted.
 */
async function sendOutbox(client: SyncClient, signal: AbortSignal): Promise<boolean> {
  let isDeleted = false
  client.on('end', ({ code }) => (isDeleted = code === 'FW_DELETED'))
  await new Promise<void>((resolve) => {
    const finish = (): void => {
      signal.removeEventListener('abort', finish)
      resolve()
    }
    const check = (): void => {
      if (client.phase === 'offline' || !client.replica.outbox.edits.length) finish()
    }
    signal.addEventListener('abort', finish)
    client.on('state', check)
    client.replica.on('view', check)
    client.replica.on('rollback', check)
    client.start()
  })
  client.stop()
  return isDeleted
}

/**
 * A room's use of its storage: it saves the room's replica, and delivers the orphans. A storage that
 * fails is reported, and the room goes on without it.
 */
export class OfflineQueue {
  /** Resolves when every delivery of orphans that has been asked for is over. */
  delivered: Promise<void> = Promise.resolve()
  readonly #options: QueueOptions
  /** The keys of our own record, and of those that we cannot read and so leave alone. */
  readonly #ignored = new Set<string>()
  #journal: Journal | undefined
  #delivery = new AbortController()

  constructor(options: QueueOptions) {
    this.#options = options
  }

  /**
   * Starts saving the replica. If that has not seen the document, `resume` first gets this user's best
   * stored one, without another tab's work. Where a record has an owner, `identify` is asked who the
   * user is, and gets the last one to have been here as a guess.
   */
  async open(
    resume: (stored: Replica) => void,
    identify: (lastUser: string) => Promise<UserId>,
  ): Promise<void> {
    const { key, replica } = this.#options
    try {
      const stored = replica.version === UNSEEN ? await this.#read('all') : []
      const [last] = stored.flatMap(({ owner }) => owner ?? []).sort((a, b) => b.at - a.at)
      const userId = last && (await identify(last.id))
      const best = pickBest(stored, (record) => isFor(userId, record))
      for (const record of stored) if (record !== best) record.claim?.release()

      const claim = best?.claim ?? (await this.#claim(key + randomId()))!
      this.#ignored.add(claim.key)
      replica.assignTo(best?.owner?.id)
      if (best?.claim) resume(best.replica)
      else if (best) resume(new Replica(best.replica.version, best.replica.document))
      this.#journal = new Journal(claim, replica, this.#report)
    } catch (error) {
      this.#report(error)
    }
  }

  beforeSend(): Promise<void> | undefined {
    return this.#journal?.beforeSend()
  }

  /** Sends what this user's closed tabs have left unsent, and takes over their losses. */
  deliverOrphans(): void {
    const { address, replica } = this.#options
    // An outdated app could only turn their edits into conflicts.
    if (!this.#journal || address.shape.outdatedError(replica.document)) return
    const { signal } = this.#delivery
    const { userId } = address.transport
    const deliverAll = async (): Promise<void> => {
      const orphans = signal.aborted ? [] : await this.#read('orphans')
      const deliver = async (orphan: Stored): Promise<void> =>
        isFor(userId, orphan) ? this.#deliver(orphan, signal) : orphan.claim!.release()
      await Promise.all(orphans.map(deliver))
    }
    this.delivered = this.delivered.then(deliverAll).catch(this.#report)
  }

  /** Stops the deliveries that are under way. Their orphans stay in the storage. */
  abortDelivery(): void {
    this.#delivery.abort()
    this.#delivery = new AbortController()
  }

  async close(isDeleted: boolean): Promise<void> {
    const { replica } = this.#options
    await this.delivered
    const erase = isDeleted || (replica.version === UNSEEN && !replica.hasWork)
    await this.#journal?.close({ erase })
  }

  /** Sends an orphan's edits as its tab would have. Its record goes once nothing in it can be lost. */
  async #deliver({ replica, claim }: Stored, signal: AbortSignal): Promise<void> {
    const { rules } = this.#options.replica
    replica.rules = rules && within(rules, [])
    const journal = new Journal(claim!, replica, this.#report)
    const client = new SyncClient(this.#options.address, replica, () => journal.beforeSend())
    const hasEdits = (): boolean => replica.outbox.edits.length > 0
    const isDeleted = hasEdits() && !signal.aborted && (await sendOutbox(client, signal))
    // Edits to a deleted document must not go into a later one of the same name.
    const shape = client.address.shape.versionOfWork(replica.document)
    const losses = isDeleted
      ? [{ path: [], lost: replica.view(), reason: 'rewritten', shape } as const]
      : replica.losses.list
    const isDone = (isDeleted || !hasEdits()) && !signal.aborted
    await journal.close({ erase: isDone && (await this.#takeLosses(losses)) })
  }

  /** Resolves true once the losses are saved in our own record. */
  #takeLosses(losses: readonly Omit<Loss, 'id'>[]): Promise<boolean> {
    this.#options.replica.addLosses(losses)
    this.#options.onChange()
    return this.#journal!.saved()
  }

  async #claim(key: string): Promise<Claim | undefined> {
    const { storage } = this.#options
    const release = await storage.claim(key)
    return release && { storage, key, release }
  }

  /** Reads the other records, and claims those that are orphans. */
  async #read(which: 'all' | 'orphans'): Promise<Stored[]> {
    const { storage, key: prefix } = this.#options
    const keys = (await storage.keys(prefix)).filter((key) => !this.#ignored.has(key))
    const read = async (key: string): Promise<Stored[]> => {
      const claim = await this.#claim(key)
      try {
        const entries = claim || which === 'all' ? await storage.read(key) : []
        if (entries.length) return [{ ...fromRecord(entries), claim }]
      } catch (error) {
        this.#ignored.add(key)
        this.#report(error)
      }
      claim?.release()
      return []
    }
    return (await Promise.all(keys.map(read))).flat()
  }

  readonly #report = (error: unknown): void =>
    this.#options.onError(toRoomError('FW_STORAGE', error))
}
