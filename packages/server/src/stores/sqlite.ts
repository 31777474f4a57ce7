import { once } from 'node:events'
import { mkdir } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { Store } from '../options.ts'
import { Adapter } from './adapter.ts'
import { SqlStorage, type SqlDriver } from './sql.ts'
import { WORKER_SOURCE, type Answer, type Job } from './sqlite-worker.ts'

/**
 * A store in one SQLite file, created if missing. Every commit is synced to disk, on a thread of
 * its own.
 */
export function sqliteStore(file: string = 'formweave.sqlite'): Store {
  return new Adapter(new SqlStorage(() => connect(file)))
}

async function connect(file: string): Promise<SqlDriver> {
  await mkdir(dirname(file), { recursive: true })
  const libsql = createRequire(import.meta.url).resolve('libsql')
  const worker = new Worker(WORKER_SOURCE, {
    eval: true,
    execArgv: [],
    workerData: { file, libsql },
  })
  await once(worker, 'message').catch((cause: Error) => {
    throw new Error(`Formweave: cannot open the SQLite file ${file}: ${cause.message}`, { cause })
  })

  const waiting = new Map<number, (answer: Omit<Answer, 'id'>) => void>()
  let lastId = 0
  let failure: string | undefined
  worker.on('message', (answers: Answer[]) => {
    for (const answer of answers) waiting.get(answer.id)?.(answer)
  })
  worker.on('error', (error) => (failure = error.message))
  const exited = new Promise<void>((resolve) => {
    worker.on('exit', () => {
      failure ??= 'the store is closed'
      for (const settle of waiting.values()) settle({ error: failure })
      resolve()
    })
  })
  worker.unref()

  function run<Result>(job: Job): Promise<Result> {
    return new Promise((resolve, reject) => {
      const id = ++lastId
      const settle = ({ error, result }: Omit<Answer, 'id'>): void => {
        waiting.delete(id)
        if (!waiting.size) worker.unref()
        if (error === undefined) resolve(result as Result)
        else reject(new Error(`SQLite: ${error}`))
      }
      if (failure) return settle({ error: failure })
      waiting.set(id, settle)
      worker.ref()
      worker.postMessage({ id, ...job })
    })
  }

  return {
    list: (param) => `json_each(${param}) AS list`,
    migrate: (sql) => run({ kind: 'migrate', sql }),
    select: (sql, params = []) => run({ kind: 'select', sql, params }),
    writeIf: (sql, insert, params) => run({ kind: 'writeIf', sql, insert, params }),
    erase: (sql, params) => run({ kind: 'erase', sql, params }),
    close() {
      // An entry that is never answered, so the worker keeps the process alive until it has exited.
      waiting.set(0, () => {})
      worker.ref()
      worker.postMessage({ kind: 'close' })
      return exited
    },
  }
}
