import { Bus } from './cluster/bus.ts'
import { RedisChannels } from './cluster/redis.ts'
import { PresenceChannels } from './cluster/presence.ts'
import type { Context } from './connection/context.ts'
import { isName } from './connection/requests.ts'
import { Documents } from './documents/documents.ts'
import { resolveLimits } from './limits.ts'
import { consoleLogger, withoutRepeats } from './logger.ts'
import type { Collection, ServerOptions } from './options.ts'
import type { Channels } from './sharedb.ts'
import { storageOf } from './stores/adapter.ts'
import { sqliteStore } from './stores/sqlite.ts'

/** Checks the options, and opens the store and the pub/sub. */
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
  const presence = new PresenceChannels(bus)
  const documents = new Documents({ collections, storage, bus, limits, logger })
  const authenticates = options.authenticate !== undefined
  return { collections, authenticates, presence, bus, documents, storage, limits, logger }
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
