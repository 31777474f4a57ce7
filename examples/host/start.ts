import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { resolve } from 'node:path'
import { buildPages } from './pages.ts'
import { route } from './routes.ts'
import { createSyncServer } from './sync-server.ts'

const HOST = '127.0.0.1'
const port = process.env.PORT || '3000'
const file = resolve(process.env.SQLITE_FILE || '.data/examples.sqlite')

function fail(message: string): never {
  console.error(message)
  process.exit(1)
}

if (!/^\d+$/.test(port) || Number(port) > 65535) {
  fail(`PORT must be a number from 0 to 65535, but it is "${port}".`)
}

// The port comes first, so that a second start fails at once and leaves the file alone.
const http = createServer()
await once(http.listen(Number(port), HOST), 'listening').catch((error: NodeJS.ErrnoException) => {
  const problem = error.code === 'EADDRINUSE' ? 'is already in use' : `is refused (${error.code})`
  fail(`Port ${port} ${problem}. Set PORT to choose another, or PORT=0 for any free one.`)
})

const pages = buildPages()
http.on('request', async (request, response) => route(await pages, request, response))

const sync = await createSyncServer(file).catch((error: Error) =>
  fail(`Cannot open ${file}: ${error.message}\nSet SQLITE_FILE to keep the orders elsewhere.`),
)
sync.attach(http, { path: '/sync' })
await pages

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => void sync.close().then(() => process.exit()))
}

console.log(`
  Formweave examples: http://${HOST}:${(http.address() as AddressInfo).port}/

  Open the page, then its address in a second window, and type in both.
  Orders are kept in ${file}. Ctrl+C stops the server.
`)
