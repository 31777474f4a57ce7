import { join } from 'node:path'
import { createServer, postgresStore, redisPubSub, sqliteStore } from '@formweave/server'
import { COLLECTION } from './editor.ts'
import type { ServerProgram } from './server.ts'

export { cpuTime, liveBytes } from '../harness/timing.ts'

export const listen: ServerProgram['listen'] = async ({ folder, cluster }) => {
  const server = await createServer({
    store: cluster ? postgresStore(cluster.postgres) : sqliteStore(join(folder, 'forms.sqlite')),
    pubsub: cluster && redisPubSub(cluster.redis),
    collections: { [COLLECTION]: { access: () => 'write' } },
  })
  return (await server.listen({ port: 0 })).url
}
