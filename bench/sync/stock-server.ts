// ShareDB as its own examples set it up.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import pg from 'pg'
import ShareDB from 'sharedb'
import { WebSocketServer } from 'ws'
import type { Cluster, ServerProgram } from './server.ts'

export { cpuTime, liveBytes } from '../harness/timing.ts'

// These three packages have no type declarations.
const load = createRequire(import.meta.url)
const WebSocketJSONStream = load('@teamwork/websocket-json-stream')
const PostgresDB = load('sharedb-postgres')
const RedisPubSub = load('sharedb-redis-pubsub')

async function createTables(connectionString: string): Promise<void> {
  const client = new pg.Client({ connectionString })
  await client.connect()
  await client.query(readFileSync(load.resolve('sharedb-postgres/structure.sql'), 'utf8'))
  await client.end()
}

function clustered({ postgres, redis }: Cluster): ShareDB {
  return new ShareDB({
    db: new PostgresDB({ connectionString: postgres }),
    pubsub: new RedisPubSub({ url: redis }),
  })
}

export const listen: ServerProgram['listen'] = async ({ cluster, isFirst }) => {
  if (cluster && isFirst) await createTables(cluster.postgres)
  const backend = cluster ? clustered(cluster) : new ShareDB()
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  server.on('connection', (socket) => {
    // Unheard, a write to a client that has just gone would end the process.
    backend.listen(new WebSocketJSONStream(socket).on('error', () => socket.terminate()))
  })
  await once(server, 'listening')
  return `ws://127.0.0.1:${(server.address() as AddressInfo).port}`
}
