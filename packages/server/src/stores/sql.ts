import { MAX_INT32 } from '../limits.ts'
import { consoleLogger, type Logger } from '../logger.ts'
import type { Snapshot, VersionedOp } from '../protocol.ts'
import { missingSnapshot, type Storage } from './storage.ts'

export type Params = (string | number | null)[]

/** All that differs between SQL databases. Parameters are written `$1`, `$2` and so on. */
export interface SqlDriver {
  /** A table `list` with a row for each item of a JSON array: its index as `key`, and its `value`. */
  list(param: string): string
  /** Runs several statements as one transaction, one process at a time. */
  migrate(script: string): Promise<void>
  select<Row>(sql: string, params?: Params): Promise<Row[]>
  /** Runs `guard` and, if that changed a row, `insert` (an INSERT … SELECT), as one transaction. */
  writeIf(guard: string, insert: string, params: Params): Promise<boolean>
  /** Runs a DELETE, and leaves as little of the rows on disk as the database allows. */
  erase(sql: string, params: Params): Promise<void>
  /** Runs `work` in a transaction that has locked the rows that `select` finds. */
  locking?<T>(select: string, params: Params, work: (inside: SqlDriver) => Promise<T>): Promise<T>
  close(): Promise<void>
}

const FORMAT = 1

const CREATE_TABLES = `
  CREATE TABLE IF NOT EXISTS formweave_format (version INTEGER NOT NULL);
  INSERT INTO formweave_format SELECT ${FORMAT} WHERE NOT EXISTS (SELECT 1 FROM formweave_format);
  CREATE TABLE IF NOT EXISTS formweave_documents (
    collection TEXT NOT NULL, id TEXT NOT NULL, version INTEGER NOT NULL,
    type TEXT, data TEXT, meta TEXT,
    PRIMARY KEY (collection, id)
  );
  CREATE TABLE IF NOT EXISTS formweave_ops (
    collection TEXT NOT NULL, id TEXT NOT NULL, version INTEGER NOT NULL, op TEXT NOT NULL,
    PRIMARY KEY (collection, id, version)
  );`

const DOCUMENT = 'collection = $1 AND id = $2'

const INSERT_DOCUMENT = `
  INSERT INTO formweave_documents (collection, id, version, type, data, meta)
  VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING`

const UPDATE_DOCUMENT = `
  UPDATE formweave_documents SET version = $3, type = $4, data = $5, meta = $6
  WHERE ${DOCUMENT} AND version = $7`

const OPS_FROM = `formweave_ops WHERE ${DOCUMENT} AND version >= $3`

const SELECT_OPS = `SELECT op FROM ${OPS_FROM} AND version < $4 ORDER BY version`

/** Stops at the op that brings the total to `$5` bytes. `octet_length` need not read the text. */
const SELECT_ENOUGH_OPS = `
  SELECT op FROM ${OPS_FROM} AND version <= (
    SELECT COALESCE(MIN(version), $4 - 1) FROM (
      SELECT version, SUM(octet_length(op)) OVER (ORDER BY version) AS bytes
      FROM ${OPS_FROM} AND version < $4
    ) AS running WHERE bytes >= $5
  ) ORDER BY version`

interface DocumentRow {
  version: number
  type: string | null
  data: string | null
  meta: string | null
}

/**
 * A name as the inside of a JSON string. An ordinary one stays as it is, while NUL and lone
 * surrogates, which a TEXT column refuses or mangles, are escaped. Values are JSON text for the
 * same reason, and so that keys keep their order.
 */
const escaped = (name: string): string => JSON.stringify(name).slice(1, -1)

/** Documents and their ops in two tables of any SQL database. It connects when first used. */
export class SqlStorage implements Storage {
  readonly batchSize = Infinity
  readonly #connect: (logger: Logger) => Promise<SqlDriver>
  #driver: Promise<SqlDriver> | undefined
  #isClosed = false

  constructor(connect: (logger: Logger) => Promise<SqlDriver>) {
    this.#connect = connect
  }

  async open(logger: Logger): Promise<void> {
    this.#isClosed = false
    await this.#ready(logger)
  }

  async close(): Promise<void> {
    this.#isClosed = true
    const driver = this.#driver?.catch(() => undefined)
    this.#driver = undefined
    await (await driver)?.close()
  }

  async snapshot(collection: string, id: string): Promise<Snapshot> {
    const driver = await this.#ready()
    const [row] = await driver.select<DocumentRow>(
      `SELECT version, type, data, meta FROM formweave_documents WHERE ${DOCUMENT}`,
      [escaped(collection), escaped(id)],
    )
    if (!row) return missingSnapshot(id)
    const data: unknown = row.data === null ? undefined : JSON.parse(row.data)
    return { id, v: row.version, type: row.type, data, m: JSON.parse(row.meta ?? 'null') }
  }

  async ops(
    collection: string,
    id: string,
    from: number,
    to = MAX_INT32,
    enoughBytes?: number,
  ): Promise<VersionedOp[]> {
    const driver = await this.#ready()
    const range = [escaped(collection), escaped(id), from, to]
    const rows = await (enoughBytes
      ? driver.select<{ op: string }>(SELECT_ENOUGH_OPS, [...range, enoughBytes])
      : driver.select<{ op: string }>(SELECT_OPS, range))
    return rows.map((row) => JSON.parse(row.op))
  }

  async versions(collection: string, ids: string[]): Promise<number[]> {
    const driver = await this.#ready()
    const rows = await driver.select<{ version: number | null }>(
      `SELECT version FROM ${driver.list('$2')}
       LEFT JOIN formweave_documents AS document ON collection = $1 AND document.id = list.value
       ORDER BY list.key`,
      [escaped(collection), JSON.stringify(ids.map(escaped))],
    )
    return rows.map((row) => row.version ?? 0)
  }

  async append(
    collection: string,
    id: string,
    ops: VersionedOp[],
    next: Snapshot,
  ): Promise<boolean> {
    const previous = next.v - ops.length
    const params = [
      escaped(collection),
      escaped(id),
      next.v,
      next.type,
      JSON.stringify(next.data) ?? null,
      JSON.stringify(next.m) ?? null,
      previous,
      JSON.stringify(ops.map((op) => JSON.stringify(op))),
    ]
    const driver = await this.#ready()
    return driver.writeIf(
      previous ? UPDATE_DOCUMENT : INSERT_DOCUMENT,
      `INSERT INTO formweave_ops (collection, id, version, op)
       SELECT $1, $2, $7 + list.key, list.value FROM ${driver.list('$8')}`,
      params,
    )
  }

  async purge(collection: string, id: string, before: number): Promise<void> {
    const driver = await this.#ready()
    await driver.erase(`DELETE FROM formweave_ops WHERE ${DOCUMENT} AND version < $3`, [
      escaped(collection),
      escaped(id),
      before,
    ])
  }

  async exclusively<T>(c: string, id: string, work: (locked: Storage) => Promise<T>): Promise<T> {
    const driver = await this.#ready()
    if (!driver.locking) return work(this)
    const select = `SELECT 1 FROM formweave_documents WHERE ${DOCUMENT}`
    return driver.locking(select, [escaped(c), escaped(id)], (inside) => {
      const locked = new SqlStorage(this.#connect)
      locked.#driver = Promise.resolve(inside)
      return work(locked)
    })
  }

  #ready(logger = consoleLogger): Promise<SqlDriver> {
    if (this.#isClosed) return Promise.reject(new Error('Formweave: the store is closed'))
    return (this.#driver ??= this.#connect(logger)
      .then(withTables)
      .catch((error) => {
        this.#driver = undefined
        throw error
      }))
  }
}

async function withTables(driver: SqlDriver): Promise<SqlDriver> {
  const readFormat = () =>
    driver.select<{ version: number }>('SELECT version FROM formweave_format')
  try {
    const [format] = await readFormat().catch(() => driver.migrate(CREATE_TABLES).then(readFormat))
    if (format?.version === FORMAT) return driver
    throw new Error(
      `Formweave: the store has table format ${format?.version}, and this version reads format ${FORMAT}`,
    )
  } catch (error) {
    await driver.close()
    throw error
  }
}
