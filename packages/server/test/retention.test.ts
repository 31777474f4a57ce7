import { expect, it, vi } from 'vitest'
import { memoryStore, type PubSub } from '../src/index.ts'
import { ShareDB } from '../src/sharedb.ts'
import { storageOf } from '../src/stores/adapter.ts'
import { serve } from './serve.ts'
import { connectWire, eventually, type Wire } from './wire.ts'

const ROOMS = 1000

/** A server that notes, weakly, every user, request, access and document that passes through it. */
async function observed() {
  const seen = { users: [] as WeakRef<object>[], documents: [] as WeakRef<object>[] }
  const store = memoryStore()
  const storage = storageOf(store)
  const { append } = storage
  storage.append = (collection, id, ops, snapshot) => {
    seen.documents.push(new WeakRef(snapshot.data as object), new WeakRef(ops[0]!))
    return append(collection, id, ops, snapshot)
  }
  const { MemoryPubSub } = ShareDB as unknown as {
    MemoryPubSub: new () => PubSub & { streamsCount: number }
  }
  const pubsub = new MemoryPubSub()
  const served = await serve({
    store,
    pubsub,
    limits: { messageBurst: 1e6 },
    authenticate({ request }) {
      const user = { id: 'ann' }
      seen.users.push(new WeakRef(user), new WeakRef(request))
      return user
    },
  })
  await vi.waitUntil(() => pubsub.streamsCount)
  const subscriptions = pubsub.streamsCount
  const expectGone = (refs: WeakRef<object>[]) =>
    eventually(async () => {
      await new Promise(setImmediate)
      gc!()
      expect(refs.filter((ref) => ref.deref()).length).toBe(0)
      expect((await served.server.health()).documents).toBe(0)
      expect(pubsub.streamsCount).toBe(subscriptions)
    })
  return { ...served, seen, expectGone }
}

async function use(wire: Wire, d: string) {
  const ch = JSON.stringify(['forms', d])
  await wire.subscribe({ d })
  await wire.ask({ a: 'ps', ch, seq: 1 })
  await wire.ask({ a: 'p', ch, id: 'me', pv: 1, p: {} })
  expect(await wire.submit(1, [{ p: ['count'], na: 1 }], { d })).toMatchObject({ v: 1 })
  return ch
}

it('keeps nothing of 1,000 rooms whose connections have ended, even in mid-request', async () => {
  const { server, url, seen, expectGone } = await observed()
  for (let i = 0; i < ROOMS; i++) {
    const wire = await connectWire(url)
    await use(wire, `${i}`)
    if (i % 2) wire.send({ a: 's', c: 'forms', d: `late ${i}` })
    wire.socket[i % 3 ? 'close' : 'terminate']()
  }
  expect(seen.users).toHaveLength(2 * ROOMS)
  await expectGone([...seen.users, ...seen.documents])
  expect((await server.health()).connections).toBe(0)
})

it('keeps nothing of 1,000 rooms left by a connection that stays', async () => {
  const { url, seen, expectGone } = await observed()
  const wire = await connectWire(url)
  for (let i = 0; i < ROOMS; i++) {
    const ch = await use(wire, `${i}`)
    await wire.ask({ a: 'pu', ch, seq: 2 })
    await wire.request({ a: 'u', d: `${i}` })
  }
  expect(seen.documents).toHaveLength(4 * ROOMS)
  await expectGone(seen.documents)
})
