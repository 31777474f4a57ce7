import type { Params } from './sql.ts'

export type Job =
  | { kind: 'migrate'; sql: string }
  | { kind: 'select' | 'erase'; sql: string; params: Params }
  | { kind: 'writeIf'; sql: string; insert: string; params: Params }

export interface Answer {
  id: number
  result?: unknown
  error?: string
}

/**
 * The thread that owns the SQLite connection, so that waiting for the disk holds up no socket.
 * Writes that arrive while it waits share the next transaction, and so one fsync.
 *
 * It is source text because a separate file would not survive the bundling of a server.
 */
export const WORKER_SOURCE: string = String.raw`
const { parentPort, receiveMessageOnPort, workerData } = require('node:worker_threads')
const Database = require(workerData.libsql)

let db
try {
  db = new Database(workerData.file)
  db.exec('PRAGMA busy_timeout = 5000')
  db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA secure_delete = ON')
} catch ({ message }) {
  // The errors of libsql lose their message on the way out of a thread.
  throw new Error(message)
}

const statements = new Map()
function execute(method, sql, params) {
  if (!statements.has(sql)) {
    const arity = Math.max(0, ...(sql.match(/(?<=\$)\d+/g) ?? []))
    statements.set(sql, { arity, statement: db.prepare(sql.replaceAll('$', '?')) })
  }
  const { arity, statement } = statements.get(sql)
  try {
    return statement[method](params.slice(0, arity))
  } catch (error) {
    statements.delete(sql)
    throw error
  }
}

function transaction(work) {
  db.exec('BEGIN IMMEDIATE')
  try {
    const result = work()
    db.exec('COMMIT')
    return result
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK')
  }
}

function answer(jobs, work) {
  try {
    const results = work()
    parentPort.postMessage(jobs.map(({ id }, i) => ({ id, result: results[i] })))
  } catch (error) {
    parentPort.postMessage(jobs.map(({ id }) => ({ id, error: error.message })))
  }
}

const run = {
  migrate: ({ sql }) => void transaction(() => db.exec(sql)),
  select: ({ sql, params }) => execute('all', sql, params),
  writeIf: ({ sql, insert, params }) =>
    execute('run', sql, params).changes > 0 && execute('run', insert, params).changes > 0,
  erase({ sql, params }) {
    execute('run', sql, params)
    db.exec('PRAGMA wal_checkpoint(TRUNCATE)')
  },
}

parentPort.on('message', (first) => {
  const writes = []
  let isClosing = false
  for (let job = first; job; job = receiveMessageOnPort(parentPort)?.message) {
    if (job.kind === 'close') isClosing = true
    else if (job.kind === 'writeIf') writes.push(job)
    else answer([job], () => [run[job.kind](job)])
    if (writes.length === 500) break
  }
  if (writes.length) answer(writes, () => transaction(() => writes.map(run.writeIf)))
  if (isClosing) {
    // Empties the WAL, so that the main file is whole. libsql would do that only once its
    // statements are garbage-collected.
    answer([], () => db.exec('PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)'))
    db.close()
    parentPort.close()
  }
})
parentPort.postMessage('ready')
`
