// A replica as a stored record, in format 1 of the stored queue (docs/formats.md): a checkpoint,
// then an entry for each thing that has happened since.
import type { Json } from '@formweave/ot'
import type { Loss } from '../replica/losses.ts'
import type { Edit, Flight } from '../replica/outbox.ts'
import { Replica, type LogEntry } from '../replica/replica.ts'
import type { Write } from '../replica/writes.ts'
import type { RoomStorage } from './storage.ts'

const FORMAT = 1

interface Checkpoint {
  readonly format: number
  readonly version: number
  readonly document: Json
  readonly edits: readonly Omit<Edit, 'serial'>[]
  readonly flight?: Flight
  readonly losses: readonly Omit<Loss, 'id'>[]
  readonly writes?: Write[]
  readonly user?: Owner
}

/** The user whose record it is, and when they last wrote a checkpoint. */
export interface Owner {
  readonly id: string
  readonly at: number
}

function toCheckpoint({ version, document, outbox, losses, writes, userId }: Replica): string {
  return JSON.stringify({
    format: FORMAT,
    version,
    document,
    edits: outbox.edits.map(({ serial, ...edit }) => edit),
    flight: outbox.flight,
    losses: losses.list.map(({ id, ...loss }) => loss),
    writes: writes.list.filter(({ isPeers }) => !isPeers),
    user: userId ? { id: userId, at: Date.now() } : undefined,
  } satisfies Checkpoint)
}

/** What a record describes. Throws if the record is damaged or from a later release. */
export function fromRecord([first, ...rest]: readonly string[]): {
  replica: Replica
  owner?: Owner
} {
  const checkpoint = JSON.parse(first!) as Checkpoint
  const { format, version, document, edits, flight, losses, writes = [], user } = checkpoint
  if (format !== FORMAT) throw new Error(`Formweave: a stored queue has unknown format ${format}`)
  const replica = new Replica(version, document)
  replica.outbox.edits = edits.map((edit) => ({ ...edit, serial: 0 }))
  replica.outbox.flight = flight
  replica.addLosses(losses)
  replica.writes.list = writes
  replica.userId = user?.id

  for (const text of rest) replica.replay(JSON.parse(text) as LogEntry)
  // Throws now if the edits do not fit, while the record can still be left alone.
  replica.view()
  return { replica, owner: user }
}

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
  readonly #replica: Replica
  readonly #stopListening: () => void
  #unwritten: string[] = []
  /** How many more characters of entries may follow the checkpoint. Below 0, a new one is due. */
  #allowance = -1
  #writing: Promise<void> | undefined
  /** The last write failed, so the record lacks something. */
  #isBehind = false

  constructor(claim: Claim, replica: Replica, onError: (error: unknown) => void) {
    this.#claim = claim
    this.#replica = replica
    this.#onError = onError
    this.#stopListening = replica.on('change', (entry) => this.#record(entry))
    this.#write()
  }

  /** Resolves whether all that was recorded so far is in storage. */
  async saved(): Promise<boolean> {
    // Writes are taken in turns, so the one after the present one has everything.
    for (let turn = 0; turn < 2 && this.#writing; turn++) await this.#writing
    return !this.#isBehind
  }

  /**
   * Resolves once the flight is saved. If it cannot be, the record is erased: after a reload it would
   * have the same edits sent again under a new op id.
   */
  async beforeSend(): Promise<void> {
    if (!(await this.saved())) await this.#erase()
  }

  /** Finishes writing and gives up the record. */
  async close({ erase }: { readonly erase: boolean }): Promise<void> {
    this.#stopListening()
    while (this.#writing) await this.#writing
    if (erase) await this.#erase()
    this.#claim.release()
  }

  #record(entry: LogEntry | undefined): void {
    if (entry) {
      const text = JSON.stringify(entry)
      this.#unwritten.push(text)
      this.#allowance -= text.length
    } else {
      this.#allowance = -1
    }
    this.#write()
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
