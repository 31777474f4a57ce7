import type { Store } from '../options.ts'
import type { Snapshot, VersionedOp } from '../protocol.ts'
import { called, ShareDB, type Callback, type DatabaseAdapter } from '../sharedb.ts'
import type { Storage } from './storage.ts'

type Args<Method extends keyof DatabaseAdapter> = Parameters<DatabaseAdapter[Method]>

/**
 * One of our storages as a ShareDB database, which is what the public `Store` is. A stock ShareDB
 * server can use it so; ours takes the storage back out, to write in batches.
 */
export class Adapter extends ShareDB.DB implements DatabaseAdapter {
  readonly storage: Storage

  constructor(storage: Storage) {
    super()
    this.storage = storage
  }

  commit(...[collection, id, op, snapshot, , callback]: Args<'commit'>): void {
    this.#answer(this.storage.append(collection, id, [op], snapshot), callback)
  }

  getSnapshot(...[collection, id, fields, options, callback]: Args<'getSnapshot'>): void {
    const reading = this.storage.snapshot(collection, id).then((snapshot) => {
      return fields?.$submit || options?.metadata ? snapshot : { ...snapshot, m: null }
    })
    this.#answer(reading, callback)
  }

  getOps(...[collection, id, from, to, options, callback]: Args<'getOps'>): void {
    const reading = this.storage.ops(collection, id, from ?? 0, to ?? undefined).then((ops) => {
      return options?.metadata ? ops : ops.map(({ m, ...op }) => op)
    })
    this.#answer(reading, callback)
  }

  close(callback: Callback = () => {}): void {
    this.#answer(this.storage.close(), callback)
  }

  /** Calls back outside the promise, where a callback that throws is not taken for a failed query. */
  #answer<Result>(work: Promise<Result>, callback: Callback<Result>): void {
    work.then(
      (result) => process.nextTick(callback, null, result),
      (error) => process.nextTick(callback, error),
    )
  }
}

/** The storage behind one of our stores, or one that speaks to somebody else's ShareDB database. */
export function storageOf(store: Store): Storage {
  if (store instanceof Adapter) return store.storage
  const db = store as DatabaseAdapter
  const withMetadata = () => ({ metadata: true })
  const snapshot = (collection: string, id: string) =>
    called<Snapshot>((done) =>
      db.getSnapshot(collection, id, { $submit: true }, withMetadata(), done),
    )
  return {
    batchSize: 1,
    open: async () => {},
    close: () => called((done) => db.close(done)),
    snapshot,
    ops: (collection, id, from, to) =>
      called<VersionedOp[]>((done) =>
        db.getOps(collection, id, from, to ?? null, withMetadata(), done),
      ),
    versions: (collection, ids) =>
      Promise.all(ids.map(async (id) => (await snapshot(collection, id)).v)),
    // Copies, since an adapter may keep what it is given, and we go on editing the snapshot.
    append: (collection, id, [op], next) =>
      called<boolean>((done) =>
        db.commit(collection, id, structuredClone(op!), structuredClone(next), {}, done),
      ),
  }
}
