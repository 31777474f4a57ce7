import { setTimeout } from 'node:timers/promises'
import type { Pool, PoolClient } from 'pg'
import type { Logger } from '../logger.ts'
import { optionalPeer } from '../optional-peer.ts'
import type { Store } from '../options.ts'
import { Adapter } from './adapter.ts'
import { SqlStorage, type SqlDriver } from './sql.ts'

/**
 * A store in Postgres, which several processes can share. It creates its own tables, and needs the
 * package `pg`. `poolOptions` go to `pg.Pool`: `max`, `ssl` and so on.
 */
export function postgresStore(url: string, poolOptions: object = {}): Store {
  return new Adapter(new SqlStorage((logger) => connect(url, poolOptions, logger)))
}

/** Any number, as long as every process takes the same advisory lock. */
const MIGRATION_LOCK = 0x666f726d

async function connect(url: string, poolOptions: object, logger: Logger): Promise<SqlDriver> {
  const { default: pg } = await optionalPeer(import('pg'), 'postgresStore', 'pg')
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: 10_000,
    query_timeout: 30_000,
    keepAlive: true,
    ...poolOptions,
  })
  // A dropped connection emits an error, on the pool if it is idle. Unheard, that ends the process.
  pool.on('error', (err) => logger.warn({ err }, 'an idle Postgres connection was lost'))
  pool.on('connect', (client) => client.on('error', () => {}))
  return driverFor(pool, pool)
}

function driverFor(pool: Pool, client: Pool | PoolClient): SqlDriver {
  return {
    list: (param) =>
      `(SELECT position - 1 AS key, value FROM json_array_elements_text(${param})
        WITH ORDINALITY AS items (value, position)) AS list`,
    async migrate(script) {
      await client.query(`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK}); ${script}`)
    },
    select: async (sql, params) => (await client.query(sql, params)).rows,
    async writeIf(guard, insert, params) {
      const sql = `WITH guard AS (${guard} RETURNING 1) ${insert} WHERE EXISTS (SELECT FROM guard)`
      return Boolean((await client.query(sql, params)).rowCount)
    },
    async erase(sql, params) {
      await client.query(sql, params)
    },
    async locking(select, params, work) {
      const own = await pool.connect()
      try {
        // The timeout frees the lock of a process that has frozen or been cut off.
        await own.query(`BEGIN; SET LOCAL idle_in_transaction_session_timeout = '15s'`)
        await own.query(`${select} FOR UPDATE`, params)
        const result = await work(driverFor(pool, own))
        await own.query('COMMIT')
        own.release()
        return result
      } catch (error) {
        own.release(true)
        throw error
      }
    },
    async close() {
      // The pool would abandon the queries that still wait for a connection.
      while (pool.waitingCount) await setTimeout(1)
      await pool.end()
    },
  }
}
