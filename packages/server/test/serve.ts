import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer as createTcpServer, type AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { createServer, memoryStore, type Collection, type ServerOptions } from '../src/index.ts'

export const CHANNEL = JSON.stringify(['forms', 'a'])

export const initialValues = { title: 'Order', notes: '', count: 1, items: [{ name: 'a', qty: 1 }] }

/** A token is taken for its user's id. */
export const byToken: ServerOptions['authenticate'] = ({ token }) =>
  token ? { id: token, name: token.toUpperCase() } : null

/** A server with one collection, `forms`, that anyone may edit. It ends with the test. */
export async function serve({
  forms,
  ...options
}: Partial<ServerOptions> & { forms?: Partial<Collection> } = {}) {
  const logged: { level: string; message: string; err?: unknown }[] = []
  const log = (level: string) => (details: object, message: string) =>
    void logged.push({ level, message, ...details })
  const server = await createServer({
    store: memoryStore(),
    logger: { info: log('info'), warn: log('warn'), error: log('error') },
    collections: { forms: { access: () => 'write', initialValues, ...forms } },
    ...options,
  })
  onTestFinished(() => server.close())
  const { url } = await server.listen()
  return { server, url, logged, errors: () => logged.filter(({ level }) => level === 'error') }
}

/** The address of a server that hangs up on everyone. It ends with the test. */
export async function deadEnd(): Promise<string> {
  const server = createTcpServer((socket) => socket.destroy()).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  return `127.0.0.1:${(server.address() as AddressInfo).port}`
}

/** A path in a directory that goes when the test ends. */
export function temporaryFile(name = 'forms.sqlite'): string {
  const directory = mkdtempSync(join(tmpdir(), 'formweave-'))
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }))
  return join(directory, name)
}
