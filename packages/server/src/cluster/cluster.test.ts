import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { byToken, CHANNEL, deadEnd, serve } from '../../test/serve.ts'
import { lacks, startRedis, type Service } from '../../test/services.ts'
import { connectWire, eventually } from '../../test/wire.ts'
import { memoryStore, redisPubSub, type Access, type PubSub } from '../index.ts'
import { ShareDB } from '../sharedb.ts'
import { Bus } from './bus.ts'
import { RedisPubSub } from './redis.ts'

const noRedis = lacks('redis')
let redis: Service
beforeAll(async () => void (noRedis || (redis = await startRedis())))
afterAll(() => redis?.stop())

const pubsubs: Record<string, () => () => PubSub> = {
  Redis: () => () => redisPubSub(redis.url),
  "ShareDB's own pub/sub"() {
    const shared = new (ShareDB as unknown as { MemoryPubSub: new () => PubSub }).MemoryPubSub()
    return () => shared
  },
}

/** No poll and no recheck comes in time to hide a message that was not passed on. */
const limits = { pollMs: 1e6, recheckMs: 1e6 }
const type = (text: string) => [{ p: ['notes', 0], si: text }]

for (const [name, make] of Object.entries(pubsubs)) {
  describe.skipIf(name === 'Redis' && noRedis)(`two servers over ${name}`, () => {
    async function pair() {
      const [store, pubsub] = [memoryStore(), make()]
      const roles: Record<string, Access> = { ann: 'write', bob: 'write' }
      const forms = {
        access: ({ user }: { user: { id: string | number } | null }) => roles[user!.id]!,
      }
      const options = { store, limits, forms, authenticate: byToken }
      const left = await serve({ ...options, pubsub: pubsub() })
      const right = await serve({ ...options, pubsub: pubsub() })
      const [ann, bob] = [await connectWire(left.url, 'ann'), await connectWire(right.url, 'bob')]
      await Promise.all([ann.subscribe(), bob.subscribe()])
      return { left, roles, ann, bob }
    }

    it('pass on edits and deletions', async () => {
      const { left, ann, bob } = await pair()
      for (const v of [1, 2, 3]) await ann.submit(v, type('x'))
      await left.server.delete('forms', 'a', { purge: true })
      await eventually(() => expect(bob.ops().map(({ v }) => v)).toEqual([1, 2, 3, 4]))
      expect(bob.ops().at(-1)).toMatchObject({ del: true })
    })

    it('pass on presence, and keep its id to one user', async () => {
      const { ann, bob } = await pair()
      await bob.ask({ a: 'ps', ch: CHANNEL, seq: 1 })
      let pv = 0
      await eventually(async () => {
        await ann.ask({ a: 'p', ch: CHANNEL, id: 'one', pv: ++pv, p: {} })
        expect(bob.heard.at(-1)).toMatchObject({ id: 'one', p: { user: { id: 'ann' } } })
      })
      bob.send({ a: 'p', ch: CHANNEL, id: 'one', pv: 999, p: {} })
      expect((await bob.next(({ pv }) => pv === 999)).error.code).toBe('FW_DENIED')
      ann.socket.close()
      await bob.next(({ id, p }) => id === 'one' && p === null)
    })

    it('pass on a call to recheck access', async () => {
      const { left, roles, bob } = await pair()
      roles.bob = 'read'
      await eventually(async () => {
        await left.server.recheckAccess('forms', 'a')
        expect(bob.heard.at(-1)).toMatchObject({ a: 'fw.access', access: 'read' })
      })
    })
  })
}

describe.skipIf(noRedis)('redisPubSub', () => {
  it('lets no edit of another deployment on the same Redis into a document', async () => {
    const [ours, theirs] = await Promise.all(
      [1, 2].map(async () => {
        const wire = await connectWire(
          (await serve({ limits, pubsub: redisPubSub(redis.url) })).url,
        )
        await wire.subscribe()
        return wire
      }),
    )
    for (const v of [1, 2, 3]) await theirs!.submit(v, type('theirs'))
    expect(await ours!.submit(1, type('ours'))).toMatchObject({ v: 1 })
    expect((await ours!.request({ a: 'f' })).data.data.notes).toBe('ours')
  })

  it.each(['before', 'after'])(
    'hears a channel left %s it was joined, and rejoined',
    async (when) => {
      const channels = [1, 2].map(() => new RedisPubSub(redis.url, 'p'))
      await Promise.all(channels.map((each) => each.open()))
      const [ours, theirs] = channels.map((each) => new Bus(each, console))
      onTestFinished(async () => void (await Promise.all([ours!.close(), theirs!.close()])))
      const listener = { message: vi.fn(), ready: vi.fn() }
      const leave = ours!.listen('c', listener)
      if (when === 'after') await eventually(() => expect(listener.ready).toHaveBeenCalled())
      leave()
      listener.ready.mockClear()
      ours!.listen('c', listener)
      await eventually(() => expect(listener.ready).toHaveBeenCalled())
      for (const n of [1, 2]) {
        theirs!.publish('c', { n })
        await eventually(() => expect(listener.message).toHaveBeenCalledTimes(n))
        await new Promise(setImmediate)
      }
    },
  )

  it('fails at the start when Redis cannot be reached', async () => {
    const pubsub = redisPubSub(`redis://${await deadEnd()}`)
    await expect(serve({ pubsub })).rejects.toThrow('cannot connect to Redis')
  })

  it('serves its own clients, and closes, while Redis is down', async () => {
    const { server, url, logged } = await serve({ pubsub: redisPubSub(redis.url) })
    await redis.crash()
    const [ann, bob] = [await connectWire(url), await connectWire(url)]
    await Promise.all([ann.subscribe(), bob.subscribe()])
    await ann.submit(1, type('x'))
    await eventually(() => expect(bob.ops()).toHaveLength(1))
    await server.close()
    expect(logged).toContainEqual(expect.objectContaining({ level: 'warn' }))
    await redis.start()
  })
})
