// Runs ShareDB's own adapter suite from node_modules against one of our stores, under Mocha as it
// expects. Usage: adapter-suite.ts memory | sqlite <directory> | postgres <url>
import { createRequire } from 'node:module'
import { join } from 'node:path'
import pg from 'pg'
import { createServer, memoryStore, postgresStore, sqliteStore, type Store } from '../src/index.ts'
import type { Callback } from '../src/sharedb.ts'

const require = createRequire(import.meta.url)
const [kind, place = ''] = process.argv.slice(2)
const admin = kind === 'postgres' ? new pg.Pool({ connectionString: place }) : undefined
let count = 0

async function emptyStore(): Promise<Store> {
  if (kind === 'memory') return memoryStore()
  if (kind === 'sqlite') return sqliteStore(join(place, `${++count}.sqlite`))
  await admin!.query('DELETE FROM formweave_documents; DELETE FROM formweave_ops')
  return postgresStore(place)
}

if (admin) await (await createServer({ store: postgresStore(place), collections: {} })).close()

const Mocha = require('mocha')
const mocha = new Mocha({ reporter: 'dot', timeout: 20_000 })
mocha.suite.emit('pre-require', globalThis, 'sharedb', mocha)
require('sharedb/test/setup.js')
require('sharedb/test/db.js')({
  create: (done: Callback<Store>) => void emptyStore().then((store) => done(null, store), done),
})
mocha.run((failures: number) => process.exit(failures ? 1 : 0))
