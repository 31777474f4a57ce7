// The two servers that a simulation runs against, each made slow and unreliable.
import type { Duplex } from 'node:stream'
import { isDeepStrictEqual } from 'node:util'
import { Network } from '../../../sync/test/network.ts'
import { Bus } from '../../src/cluster/bus.ts'
import { PresenceChannels } from '../../src/cluster/presence.ts'
import { Connections } from '../../src/connection/connection.ts'
import { Documents } from '../../src/documents/documents.ts'
import { resolveSettings } from '../../src/options.ts'
import { json0 } from '../../src/sharedb.ts'
import { storageOf } from '../../src/stores/adapter.ts'
import { memoryStore } from '../../src/stores/memory.ts'
import type { Storage } from '../../src/stores/storage.ts'
import { valueAt } from './census.ts'
import { roles, type Role } from './order-form.ts'
import type { Story } from './story.ts'

/** What a server asks of the world around it. */
export interface Surroundings {
  story: Story
  /** Runs `work` some time later. */
  delay(work: () => void): void
  /** Whether the next thing that can fail does. */
  fails(): boolean
  /** Why the application refuses this document, if it does. */
  objectionTo(document: unknown): string | undefined
  onStored(op: { v: number; op?: unknown }, document: unknown): void
}

export interface Server {
  /** Serves a stream of messages. */
  listen(stream: Duplex): void
  close?(): Promise<void>
}

/** The refusals that a run brings about on purpose. Any other means that a room sent a bad op. */
export const EXPECTED_REFUSAL = /^(Not acceptable|No permission to write)/

/** ShareDB as it comes. It knows no roles, and refuses in a middleware. */
export function stockServer({ story, delay, fails, objectionTo, onStored }: Surroundings): Server {
  const { backend } = new Network()
  const retry = { code: 'FW_RETRY', message: 'Try again' }
  const refusal = (message: string) => ({ code: 'FW_REFUSED', message })

  backend.use('receive', ({ data }: any, next: any) => {
    next(['s', 'f'].includes(data.a) && fails() ? retry : null)
  })
  backend.use('submit', (_: any, next: any) => delay(() => next(fails() ? retry : null)))
  backend.use('apply', ({ op: { op }, snapshot }: any, next: any) => {
    if (op && !fits(snapshot.data, op)) story.fail('refused', `${JSON.stringify(op)} does not fit`)
    next()
  })
  backend.use('commit', (request: any, next: any) => {
    const objection = objectionTo(request.snapshot.data)
    if (objection) return next(refusal(objection))
    request.suppressPublish = fails()
    delay(next)
  })
  backend.use('afterWrite', ({ op, snapshot }: any, next: any) => {
    onStored(op, snapshot.data)
    next(fails() ? retry : fails() ? refusal('Not acceptable, though stored') : null)
  })
  return backend
}

/** ShareDB takes an op that misstates what it removes, where our server refuses it. */
function fits(document: unknown, op: any[]) {
  document = structuredClone(document)
  try {
    return op.every((step) => {
      const found = valueAt(document, step.p.join('.'))
      const isExact = 'ld' in step || 'od' in step || 'oi' in step
      const isRight = !isExact || isDeepStrictEqual(found, 'ld' in step ? step.ld : step.od)
      document = json0.apply(document, [structuredClone(step)])
      return isRight
    })
  } catch {
    return false
  }
}

/** Our server, with access by role and a `draftSchema`. It is all of `createServer` but the sockets. */
export function ownServer({ story, delay, fails, objectionTo, onStored }: Surroundings): Server {
  const outage = new Error('The store is down')
  const report = ({ err }: { err?: unknown }, message: string) => {
    if (err !== outage) story.fail('error', `the server logs "${message}": ${err}`)
  }
  const validate = (value: unknown) => {
    const message = objectionTo(value)
    return message ? { issues: [{ message }] } : { value }
  }
  const settings = resolveSettings({
    collections: {
      forms: {
        access: ({ user }) => (user!.id === 'owner' ? 'write' : { write: roles[user!.id as Role] }),
        draftSchema: { '~standard': { validate } },
      },
    },
    logger: { info() {}, warn: report, error: report },
  })

  const memory = storageOf(memoryStore())
  const storage: Storage = {
    ...memory,
    async append(collection, id, ops, snapshot) {
      await new Promise<void>(delay)
      if (fails()) throw outage
      const isStored = await memory.append(collection, id, ops, snapshot)
      if (isStored) for (const op of ops) onStored(op, snapshot.data)
      if (fails()) throw outage
      return isStored
    },
  }
  const bus = new Bus(undefined, settings.logger)
  const documents = new Documents(settings, storage, bus)
  const presence = new PresenceChannels(bus)
  const connections = new Connections({ ...settings, storage, documents, presence })

  return {
    listen(stream) {
      const { receive, end } = connections.add({
        send: (text) => void (stream.destroyed || stream.write(JSON.parse(text))),
        close: () => stream.destroy(),
        drained: async () => {},
        identify: (token) => ({ id: token! }),
      })
      stream.on('close', end).on('data', (message) => {
        const text = JSON.stringify(message)
        receive(text, text.length)
      })
    },
    close: () => documents.close(),
  }
}
