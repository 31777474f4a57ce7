import { once } from 'node:events'
import { createServer as createHttpServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createServer, postgresStore, redisPubSub, sqliteStore } from '@formweave/server'
import { pino } from 'pino'
import { readConfig } from './config.ts'
import { accessByToken, verifyToken } from './tokens.ts'

const config = readConfig()
const logger = pino({ level: config.LOG_LEVEL })

process.on('uncaughtException', (err) => {
  logger.fatal({ err }, 'exiting')
  process.exit(1)
})

const server = await createServer({
  store: config.DATABASE_URL ? postgresStore(config.DATABASE_URL) : sqliteStore(config.SQLITE_FILE),
  pubsub: config.REDIS_URL ? redisPubSub(config.REDIS_URL) : undefined,
  allowedOrigins: config.ALLOWED_ORIGINS,
  authenticate: ({ token }) => verifyToken(token, config.JWT_SECRET),
  collections: { forms: { access: accessByToken } },
  logger,
})

const http = createHttpServer(async (request, response) => {
  if (request.url?.split('?')[0] !== '/health') return void response.writeHead(404).end()
  const health = await server.health()
  response.writeHead(health.ok ? 200 : 503, { 'content-type': 'application/json' })
  response.end(JSON.stringify(health))
})
server.attach(http, { path: '/sync' })

async function shutDown(signal: string): Promise<void> {
  logger.info({ signal }, 'shutting down')
  http.close()
  await server.close()
  http.closeAllConnections()
  logger.info('stopped')
}

// A second signal ends the process at once, which loses no acknowledged edit either.
process.once('SIGTERM', shutDown).once('SIGINT', shutDown)

await once(http.listen(config.PORT, config.HOST), 'listening')
logger.info({ host: config.HOST, port: (http.address() as AddressInfo).port }, 'listening')
