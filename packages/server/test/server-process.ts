// A server as a process of its own, for tests to kill.
import { createServer, postgresStore, redisPubSub, sqliteStore } from '../src/index.ts'

const { STORE = '', REDIS, PORT } = process.env

const server = await createServer({
  store: STORE.startsWith('postgres:') ? postgresStore(STORE) : sqliteStore(STORE),
  pubsub: REDIS ? redisPubSub(REDIS) : undefined,
  limits: { pollMs: 250 },
  collections: { forms: { access: () => 'write', initialValues: { notes: '' } } },
})
console.log(`Serving ${(await server.listen({ port: Number(PORT) })).url} now`)
