import { fromDocument } from '@formweave/ot'
import { assemble } from './assemble.ts'
import { watchProcesses } from './cluster/heartbeat.ts'
import { CloseCode } from './connection/context.ts'
import { originCheck } from './connection/origin.ts'
import { isName } from './connection/requests.ts'
import { Sessions } from './connection/sessions.ts'
import { deleteDocument } from './documents/lifecycle.ts'
import { Endpoints } from './endpoints.ts'
import { LocalPeers } from './local-peers.ts'
import type { ServerOptions, User } from './options.ts'
import type { Server } from './server-types.ts'
import { inTime } from './time.ts'

/**
 * Opens the store and makes a server for the given collections. Clients reach it once you call
 * `listen` or `attach`. It rejects if the store or the pub/sub cannot be reached.
 */
export async function createServer<U extends User = User>(
  options: ServerOptions<U>,
): Promise<Server> {
  const isAllowedOrigin = originCheck(options.allowedOrigins)
  const context = await assemble(options as unknown as ServerOptions)
  const { bus, collections, documents, limits, presence, storage } = context
  const sessions = new Sessions(context, { authenticate: options.authenticate, isAllowedOrigin })
  const endpoints = new Endpoints(sessions, context.logger)
  const peers = new LocalPeers(sessions)
  let closing: Promise<void> | undefined

  documents.on('rewound', (key) => {
    for (const session of sessions) {
      if (session.isVisiting(key)) session.close(CloseCode.tryAgain, 'A document was restored')
    }
  })
  const stopWatching = watchProcesses(bus, limits.pollMs, {
    appeared: () => presence.askOtherProcesses(),
    vanished: (process) => presence.removeProcess(process),
  })
  const stopListening = bus.listen('recheck', {
    message: ({ collection, id }) => void recheck(collection, id),
  })

  async function recheck(collection: unknown, id: unknown): Promise<void> {
    const matches = (visit: { collection: string; id: string }): boolean =>
      visit.collection === collection && (id === undefined || visit.id === id)
    const filter = collection === undefined ? undefined : matches
    await Promise.all([...sessions].map((session) => session.recheck(filter)))
  }

  function checkOpen(): void {
    if (closing) throw new Error('Formweave: the server is closed')
  }

  function checkDocument(collection: string, id: string): void {
    checkOpen()
    if (!collections.has(collection)) {
      throw new Error(`Formweave: there is no collection "${collection}"`)
    }
    if (!isName(id))
      throw new TypeError(`Formweave: ${JSON.stringify(id)} cannot be a document's id`)
  }

  async function close(): Promise<void> {
    await peers.close()
    await Promise.all([endpoints.close(), sessions.close()])
    await documents.close()
    stopWatching()
    stopListening()
    await Promise.all([bus.close(), storage.close()])
  }

  return {
    async listen({ port = 0, host = '127.0.0.1' } = {}) {
      checkOpen()
      return endpoints.listen(port, host)
    },
    attach(httpServer, { path } = {}) {
      checkOpen()
      return endpoints.attach(httpServer, path)
    },
    async read<Values>(collection: string, id: string) {
      checkDocument(collection, id)
      return fromDocument((await storage.snapshot(collection, id)).data) as Values | undefined
    },
    async open(collection, id, options = {}) {
      checkDocument(collection, id)
      return peers.open(collection, id, options)
    },
    async delete(collection, id, { purge = false } = {}) {
      checkDocument(collection, id)
      await deleteDocument(context, collection, id, purge)
    },
    recheckAccess(collection, id) {
      bus.publish('recheck', { collection, id })
      return recheck(collection, id)
    },
    async health() {
      const probe = () =>
        inTime('The store', limits.timeoutMs, storage.versions('health', ['probe']))
      const ok = !closing && (await probe().then(Boolean, () => false))
      return { ok, connections: sessions.size, documents: documents.size }
    },
    close: () => (closing ??= close()),
  }
}
