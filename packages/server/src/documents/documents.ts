import { EventEmitter } from 'node:events'
import type { Bus } from '../cluster/bus.ts'
import { documentKey, isCount } from '../json.ts'
import type { Limits } from '../limits.ts'
import type { Logger } from '../logger.ts'
import type { Collection } from '../options.ts'
import type { Storage } from '../stores/storage.ts'
import type { Receipt, Submission } from './batch.ts'
import { OpenDocument } from './open-document.ts'

/** Keeps a document open until it is released. */
export interface Lease {
  document: OpenDocument
  release(): void
}

interface Entry {
  collection: string
  id: string
  document: OpenDocument
  leases: number
  stopListening(): void
}

interface Setting {
  collections: Map<string, Pick<Collection, 'draftSchema'>>
  storage: Storage
  bus: Bus
  limits: Limits
  logger: Logger
}

/**
 * The documents that are open on this process, kept level with the store.
 *
 * Processes tell each other only that there is a new version, and read the ops from the store. So a
 * message that is lost, late or stray can delay an edit until the next poll, but never corrupt one.
 */
export class Documents extends EventEmitter<{
  rewound: [key: string]
  idle: []
}> {
  readonly #setting: Setting
  readonly #open = new Map<string, Entry>()
  #pollTimer: NodeJS.Timeout | undefined

  constructor(setting: Setting) {
    super()
    this.#setting = setting
    this.#schedulePoll()
  }

  get size(): number {
    return this.#open.size
  }

  lease(collection: string, id: string): Lease {
    const key = documentKey(collection, id)
    const entry = this.#open.get(key) ?? this.#openEntry(key, collection, id)
    entry.leases++
    return {
      document: entry.document,
      release: () => {
        if (--entry.leases) return
        entry.stopListening()
        this.#open.delete(key)
        if (!this.#open.size) this.emit('idle')
      },
    }
  }

  /** Submits an op of the server's own. */
  async submit(collection: string, id: string, submission: Submission): Promise<Receipt> {
    const { document, release } = this.lease(collection, id)
    return new Promise<Receipt>((resolve, reject) => {
      document.submit(submission, (outcome) =>
        'error' in outcome ? reject(outcome.error) : resolve(outcome),
      )
    }).finally(release)
  }

  /** Resolves once every lease has been released. */
  async close(): Promise<void> {
    clearTimeout(this.#pollTimer)
    this.#pollTimer = undefined
    if (this.#open.size) await EventEmitter.once(this, 'idle')
  }

  #openEntry(key: string, collection: string, id: string): Entry {
    const { collections, storage, bus, limits, logger } = this.#setting
    const channel = `document:${key}`
    const target = { collection, id, limits, draftSchema: collections.get(collection)?.draftSchema }
    const document = new OpenDocument(target, storage, {
      stored: () => bus.publish(channel, { version: document.version }),
      rewound: () => {
        logger.warn({ collection, id }, 'a document went back to an older version')
        this.emit('rewound', key)
      },
    })
    const stopListening = bus.listen(channel, {
      message({ version }) {
        if (isCount(version)) document.reach(version).catch(reportFailure)
      },
      ready() {
        if (document.version !== undefined) document.refresh().catch(reportFailure)
      },
    })
    const reportFailure = (err: unknown): void => this.#reportFailure(err)
    const entry = { collection, id, document, leases: 0, stopListening }
    this.#open.set(key, entry)
    return entry
  }

  #schedulePoll(): void {
    this.#pollTimer = setTimeout(async () => {
      await this.#poll().catch((err: unknown) => this.#reportFailure(err))
      if (this.#pollTimer) this.#schedulePoll()
    }, this.#setting.limits.pollMs).unref()
  }

  /** Finds the commits that were never announced: their process died, or the pub/sub was down. */
  async #poll(): Promise<void> {
    for (const collection of this.#setting.collections.keys()) {
      const entries = [...this.#open.values()].filter((entry) => entry.collection === collection)
      if (!entries.length) continue
      const known = entries.map(({ document }) => document.version)
      const ids = entries.map(({ id }) => id)
      const stored = await this.#setting.storage.versions(collection, ids)
      for (const [i, { document }] of entries.entries()) {
        if (known[i] === undefined || stored[i] === known[i]) continue
        const levelling =
          stored[i]! < known[i] ? document.checkForRewind() : document.reach(stored[i]!)
        levelling.catch((err: unknown) => this.#reportFailure(err))
      }
    }
  }

  /** A read that nobody waits for may still be under way when the store closes. */
  #reportFailure(err: unknown): void {
    if (this.#pollTimer) this.#setting.logger.error({ err }, 'could not look for new ops')
  }
}
