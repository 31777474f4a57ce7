/**
 * Where rooms keep their records. A record is a list of strings under a key; it belongs to one room
 * at a time, and only its owner writes it. Each write must be atomic, and durable when it resolves.
 */
export interface RoomStorage {
  /** The keys that start with `prefix`. */
  keys(prefix: string): Promise<readonly string[]>
  /**
   * Makes the caller the record's owner until it calls the function it gets, or its process ends.
   * Resolves `undefined` if the record has an owner.
   */
  claim(key: string): Promise<(() => void) | undefined>
  /** The record's entries, oldest first; none if there is no such record. */
  read(key: string): Promise<readonly string[]>
  /** Adds entries to the end of the record. */
  append(key: string, entries: readonly string[]): Promise<void>
  /** Makes these the record's only entries. With none, there is no record any more. */
  replace(key: string, entries: readonly string[]): Promise<void>
}

/** A storage that lasts as long as the object: edits outlive a room, but not the page. */
export function memoryStorage(): RoomStorage {
  const records = new Map<string, string[]>()
  const owned = new Set<string>()
  return {
    keys: async (prefix) => [...records.keys()].filter((key) => key.startsWith(prefix)),
    async claim(key) {
      if (owned.has(key)) return undefined
      owned.add(key)
      return () => void owned.delete(key)
    },
    read: async (key) => [...(records.get(key) ?? [])],
    async append(key, entries) {
      for (const entry of entries) records.get(key)?.push(entry)
    },
    async replace(key, entries) {
      if (entries.length) records.set(key, [...entries])
      else records.delete(key)
    },
  }
}

/** The options of {@link indexedDbStorage}. */
export interface IndexedDbOptions {
  /** The database's name. Give each user of a shared browser their own. Omitted: `'formweave'`. */
  readonly name?: string
}

const STORE = 'entries'
/** On a reload, the old page may let go of its locks a moment after the new one has started. */
const HANDOVER_MS = 200

/** The entries of a record are stored under `[key, 0]`, `[key, 1]` and so on. */
const entriesOf = (key: string): IDBKeyRange => IDBKeyRange.bound([key, 0], [key, Infinity])

/** Takes a Web Lock. Resolves with the way to release it, or `undefined` if it is not to be had. */
function lock(name: string, options: LockOptions): Promise<(() => void) | undefined> {
  return new Promise((resolve, reject) => {
    const hold = (granted: Lock | null): Promise<void> | void =>
      granted ? new Promise<void>((release) => resolve(release)) : resolve(undefined)
    navigator.locks.request(name, options, hold).catch((error: unknown) => {
      if (options.signal?.aborted) resolve(undefined)
      else reject(error)
    })
  })
}

/** One storage for each name, so that one written inline is the same at every render. */
const databases = new Map<string, RoomStorage>()

/** Whether a storage that is another object is known to be another place too. */
export const isNamed = (storage: RoomStorage): boolean => [...databases.values()].includes(storage)

/**
 * A storage in the browser's IndexedDB, which survives reloads and crashes and is safe to use from
 * several tabs. It needs Web Locks, and so a secure context: HTTPS or localhost.
 */
export function indexedDbStorage({ name = 'formweave' }: IndexedDbOptions = {}): RoomStorage {
  if (!databases.has(name)) databases.set(name, createDatabase(name))
  return databases.get(name)!
}

function createDatabase(name: string): RoomStorage {
  let database: Promise<IDBDatabase> | undefined
  const claimed = new Set<string>()
  /** The records that were in use when the database was deleted. Their rooms must not write them back. */
  const revoked = new Set<string>()
  /** The database has been deleted, as at sign-out, and not written since. Even to read would create it again. */
  let isDeleted = false

  function open(): Promise<IDBDatabase> {
    return new Promise((resolve, reject) => {
      const request = indexedDB.open(name, 1)
      request.onupgradeneeded = () => request.result.createObjectStore(STORE)
      request.onerror = () => {
        database = undefined
        reject(request.error)
      }
      request.onsuccess = () => {
        const { result } = request
        result.onclose = () => (database = undefined)
        result.onversionchange = ({ newVersion }) => {
          result.close()
          database = undefined
          if (newVersion !== null) return
          isDeleted = true
          for (const key of claimed) revoked.add(key)
        }
        resolve(result)
      }
    })
  }

  /** Resolves with the result of the request that `work` returns, once all it did is on disk. */
  async function transact<Result>(
    mode: IDBTransactionMode,
    work: (store: IDBObjectStore) => IDBRequest<Result>,
  ): Promise<Result> {
    const transaction = (await (database ??= open())).transaction(STORE, mode, {
      durability: 'strict',
    })
    const request = work(transaction.objectStore(STORE))
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result)
      transaction.onabort = () => reject(transaction.error ?? new Error('The write was aborted'))
    })
  }

  function checkOwned(key: string): void {
    if (revoked.has(key)) throw new Error(`Formweave: the database "${name}" has been deleted`)
  }

  return {
    async keys(prefix) {
      if (isDeleted) return []
      const range = IDBKeyRange.bound([prefix], [`${prefix}\uffff`])
      const keys = await transact('readonly', (store) => store.getAllKeys(range))
      return [...new Set(keys.map((key) => (key as [string, number])[0]))]
    },
    async claim(key) {
      if (!globalThis.navigator?.locks) {
        throw new Error('Formweave: indexedDbStorage needs a browser, on HTTPS or localhost')
      }
      const lockName = `${name}:${key}`
      const release =
        (await lock(lockName, { ifAvailable: true })) ??
        (await lock(lockName, { signal: AbortSignal.timeout(HANDOVER_MS) }))
      if (!release) return undefined
      claimed.add(key)
      return () => {
        claimed.delete(key)
        revoked.delete(key)
        release()
      }
    },
    read: async (key) =>
      isDeleted ? [] : transact<string[]>('readonly', (store) => store.getAll(entriesOf(key))),
    async append(key, entries) {
      checkOwned(key)
      await transact('readwrite', (store) => {
        const request = store.openKeyCursor(entriesOf(key), 'prev')
        request.onsuccess = () => {
          // The user cleared the site's data. Failing makes the room write the whole record again.
          if (!request.result) return store.transaction.abort()
          const [, last] = request.result.key as [string, number]
          entries.forEach((entry, i) => store.put(entry, [key, last + 1 + i]))
        }
        return request
      })
    },
    async replace(key, entries) {
      if (isDeleted && !entries.length) return
      if (entries.length) checkOwned(key)
      isDeleted = false
      await transact('readwrite', (store) => {
        const request = store.delete(entriesOf(key))
        entries.forEach((entry, i) => store.put(entry, [key, i]))
        return request
      })
    },
  }
}
