import { EventEmitter } from 'node:events'
import { parsePath } from '@formweave/core'
import { encodeKey, isRecord, SHAPE_KEY, valueAt } from '@formweave/core/internal'
import { toDocument } from '@formweave/ot'
import { parseCreation } from '../checks/shape.ts'
import type { Bus } from '../cluster/bus.ts'
import type { Collection, Settings, User } from '../options.ts'
import { documentKey, isCount, type Author, type DocumentOp } from '../protocol.ts'
import { Refusal } from '../refusal.ts'
import { json0 } from '../sharedb.ts'
import type { Storage } from '../stores/storage.ts'
import { withTimeout } from '../time.ts'
import type { Receipt } from './batch.ts'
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

/** Says in a new document which shape its values have, or its first room would migrate them. */
function markShapes(document: unknown, versions: Collection['shapeVersion'] = {}): void {
  const byScope = typeof versions === 'number' ? { '': versions } : versions
  for (const [scope, version] of Object.entries(byScope)) {
    const part = valueAt(document, parsePath(scope).map(encodeKey))
    if (version && isRecord(part)) part[SHAPE_KEY] = version
  }
}

/**
 * The documents that are open on this process, kept up to date with the store.
 *
 * Processes tell each other only that there is a new version, and read the ops from the store. So a
 * message that is lost, late or stray can delay an edit until the next poll, but never corrupt one.
 */
export class Documents extends EventEmitter<{ rewound: [key: string]; idle: [] }> {
  readonly #settings: Settings
  readonly #storage: Storage
  readonly #bus: Bus
  readonly #open = new Map<string, Entry>()
  /** Unset once the server is closing. */
  #pollTimer: NodeJS.Timeout | undefined

  constructor(settings: Settings, storage: Storage, bus: Bus) {
    super()
    this.#settings = settings
    this.#storage = storage
    this.#bus = bus
    this.#schedulePoll()
  }

  get size(): number {
    return this.#open.size
  }

  /** Opens a document if it is not open yet. It closes when its last lease is released. */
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

  /** Creates a document from its collection's `initialValues`, if it has any and nobody was quicker. */
  async create(collection: string, id: string, user: User | null, author?: Author): Promise<void> {
    const { collections, limits } = this.#settings
    const { initialValues: given, valueTypes, shapeVersion } = collections.get(collection) ?? {}
    if (!given) return
    const values = typeof given === 'function' ? given({ user, id }) : given
    const data = toDocument(
      await withTimeout('initialValues', limits.timeoutMs, values),
      valueTypes,
    )
    markShapes(data, shapeVersion)
    const create = parseCreation({ type: json0.uri, data }, limits)
    await this.#submit(collection, id, { create }, author).catch(ignore('ERR_DOC_ALREADY_CREATED'))
  }

  /** Deletes a document if there is one. A purge leaves only its id, and when it was deleted. */
  async delete(collection: string, id: string, purge: boolean): Promise<void> {
    const storage = this.#storage
    if (purge && !storage.purge) {
      throw new Error(
        'Formweave: only sqliteStore, postgresStore and memoryStore can purge history',
      )
    }
    for (;;) {
      const deleting = this.#submit(collection, id, { del: true })
      const receipt = await deleting.catch(ignore('ERR_DOC_DOES_NOT_EXIST'))
      if (!purge) return
      if (receipt) return storage.purge!(collection, id, receipt.version)
      // It was deleted earlier, unless someone has created it again just now.
      const { v, type } = await storage.snapshot(collection, id)
      if (!type) return v ? storage.purge!(collection, id, v - 1) : undefined
    }
  }

  /** Resolves once every lease has been released. */
  async close(): Promise<void> {
    clearTimeout(this.#pollTimer)
    this.#pollTimer = undefined
    if (this.#open.size) await EventEmitter.once(this, 'idle')
  }

  /** Submits an op of the server's own, which needs no permission. */
  #submit(collection: string, id: string, op: DocumentOp, author?: Author): Promise<Receipt> {
    const { document, release } = this.lease(collection, id)
    return new Promise<Receipt>((resolve, reject) => {
      document.submit({ op, access: 'admin', author }, (outcome) =>
        'error' in outcome ? reject(outcome.error) : resolve(outcome),
      )
    }).finally(release)
  }

  #openEntry(key: string, collection: string, id: string): Entry {
    const { collections, limits, logger } = this.#settings
    const channel = `document:${key}`
    const { draftSchema, valueTypes } = collections.get(collection) ?? {}
    const target = { collection, id, limits, draftSchema, valueTypes }
    const document = new OpenDocument(target, this.#storage, {
      stored: () => this.#bus.publish(channel, { version: document.version }),
      rewound: () => {
        logger.warn({ collection, id }, 'a document went back to an older version')
        this.emit('rewound', key)
      },
    })
    const stopListening = this.#bus.listen(channel, {
      message: ({ version }) => {
        if (isCount(version)) document.catchUpTo(version).catch(this.#reportFailure)
      },
      ready: () => {
        if (document.version !== undefined) document.refresh().catch(this.#reportFailure)
      },
    })
    const entry = { collection, id, document, leases: 0, stopListening }
    this.#open.set(key, entry)
    return entry
  }

  #schedulePoll(): void {
    this.#pollTimer = setTimeout(async () => {
      await this.#poll().catch(this.#reportFailure)
      if (this.#pollTimer) this.#schedulePoll()
    }, this.#settings.limits.pollMs).unref()
  }

  /** Finds the commits that were never announced: their process died, or the pub/sub was down. */
  async #poll(): Promise<void> {
    for (const collection of this.#settings.collections.keys()) {
      const entries = [...this.#open.values()].filter((entry) => entry.collection === collection)
      if (!entries.length) continue
      const known = entries.map(({ document }) => document.version)
      const ids = entries.map(({ id }) => id)
      const stored = await this.#storage.versions(collection, ids)
      for (const [i, { document }] of entries.entries()) {
        if (known[i] === undefined || stored[i] === known[i]) continue
        const update =
          stored[i]! < known[i] ? document.checkForRewind() : document.catchUpTo(stored[i]!)
        update.catch(this.#reportFailure)
      }
    }
  }

  /** Silent once the server is closing: a background read may then find the store closed. */
  readonly #reportFailure = (err: unknown): void => {
    if (this.#pollTimer) this.#settings.logger.error({ err }, 'could not look for new ops')
  }
}

function ignore(code: Refusal['code']): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof Refusal && error.code === code)) throw error
  }
}
