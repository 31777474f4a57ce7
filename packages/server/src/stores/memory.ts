import { documentKey } from '../protocol.ts'
import type { Store } from '../options.ts'
import { Adapter } from './adapter.ts'
import { missingSnapshot } from './storage.ts'

/** A store that lasts as long as the process: for tests and demos. It outlives a server's `close`. */
export function memoryStore(): Store {
  /** Kept as JSON, so that nothing is shared with a caller. A purged op is `undefined`. */
  const documents = new Map<string, { snapshot: string; ops: (string | undefined)[] }>()
  const find = (collection: string, id: string) => documents.get(documentKey(collection, id))

  return new Adapter({
    batchSize: Infinity,
    async open() {},
    async close() {},
    async snapshot(collection, id) {
      return { ...missingSnapshot(id), ...JSON.parse(find(collection, id)?.snapshot ?? '{}') }
    },
    async ops(collection, id, from, to) {
      const ops = find(collection, id)?.ops.slice(from, to) ?? []
      return ops.flatMap((op) => (op ? JSON.parse(op) : []))
    },
    async versions(collection, ids) {
      return ids.map((id) => find(collection, id)?.ops.length ?? 0)
    },
    async append(collection, id, added, snapshot) {
      const ops = find(collection, id)?.ops ?? []
      if (ops.length + added.length !== snapshot.v) return false
      ops.push(...added.map((op) => JSON.stringify(op)))
      documents.set(documentKey(collection, id), { snapshot: JSON.stringify(snapshot), ops })
      return true
    },
    async purge(collection, id, before) {
      find(collection, id)?.ops.fill(undefined, 0, before)
    },
  })
}
