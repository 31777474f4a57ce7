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
