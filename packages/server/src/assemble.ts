import { Bus } from './cluster/bus.ts'
import { RedisChannels } from './cluster/redis.ts'
import { Relay } from './cluster/relay.ts'
import type { Context } from './connection/context.ts'
import { isName } from './connection/requests.ts'
import { Documents } from './documents/documents.ts'
import { documentKey } from './json.ts'
import { resolveLimits } from './limits.ts'
import { consoleLogger, withoutRepeats } from './logger.ts'
import type { Collection, ServerOptions } from './options.ts'
import { replyError } from './refusal.ts'
import { ShareDB, type Channels } from './sharedb.ts'
import { Adapter, storageOf } from './stores/adapter.ts'
import { sqliteStore } from './stores/sqlite.ts'

/** Checks the options, opens the store and the pub/sub, and sets up ShareDB between them. */
export async function assemble(options: ServerOptions): Promise<Context & { bus: Bus }> {
  const collections = parseCollections(options.collections)
  const limits = resolveLimits(options.limits)
  const logger = withoutRepeats(options.logger ?? consoleLogger)

  const storage = storageOf(options.store ?? sqliteStore())
  await storage.open(logger)
  try {
    if (options.pubsub instanceof RedisChannels) await options.pubsub.open(logger)
  } catch (error) {
    await storage.close()
    throw error
  }

  const bus = new Bus(options.pubsub as Channels | undefined, logger)
  const relay = new Relay(bus)
  const documents = new Documents({ collections, storage, bus, limits, logger })
  documents.on('op', (key, op) => relay.deliver(key, op))

  const backend = new ShareDB.Backend({
    db: new Adapter(storage, (error) => replyError(error, logger)),
    pubsub: relay,
    presence: true,
    doNotForwardSendPresenceErrorsToClient: true,
  })
  backend.getDocChannel = documentKey
  backend.use('receivePresence', ({ agent, presence }, next) => {
    Object.assign(presence, agent.custom)
    next()
  })

  const knowsUsers = options.authenticate !== undefined
  return { collections, knowsUsers, backend, relay, bus, documents, storage, limits, logger }
}

function parseCollections(given: ServerOptions['collections']): Map<string, Collection> {
  if (typeof given !== 'object' || given === null) {
    throw new TypeError('Formweave: createServer needs "collections"')
  }
  for (const [name, rules] of Object.entries(given)) {
    if (!isName(name)) throw new TypeError(`Formweave: a collection cannot be called "${name}"`)
    if (typeof rules?.access !== 'function') {
      throw new TypeError(
        `Formweave: the collection "${name}" needs an access function; () => 'write' lets anyone edit`,
      )
    }
    if (rules.draftSchema && !rules.draftSchema['~standard']) {
      throw new TypeError(`Formweave: the draftSchema of "${name}" is not a Standard Schema`)
    }
  }
  return new Map(Object.entries(given))
}
