import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { joined } from '../../test/rooms.ts'
import { byToken, initialValues, serve } from '../../test/serve.ts'
import { connectStock, submit, subscribed } from '../../test/stock.ts'
import { connectWire, eventually } from '../../test/wire.ts'
import { randomOp, seeded } from '../../test/random.ts'
import { memoryStore } from '../index.ts'
import { called, json0 } from '../sharedb.ts'
import { storageOf } from '../stores/adapter.ts'
import { transformOver } from './transform.ts'

const type = (text: string) => [{ p: ['notes', 0], si: text }]

/** A server whose store can be made to wait before its next write. */
async function withSlowStore(options = {}) {
  const store = memoryStore()
  const served = await serve({ store, ...options })
  const [wire, peer] = [await connectWire(served.url), await connectWire(served.url)]
  await Promise.all([wire.subscribe(), peer.subscribe()])
  const { append: realAppend } = storageOf(store)
  const append = vi.spyOn(storageOf(store), 'append')
  const holdWrite = () =>
    new Promise<() => void>((started) => {
      append.mockImplementationOnce(async (...args) => {
        await new Promise<void>((release) => started(release))
        return realAppend(...args)
      })
    })
  return { ...served, store, wire, peer, append, realAppend, holdWrite }
}

describe('writing', () => {
  it('tells nobody of an op until it is stored, not even when it is sent twice', async () => {
    const { wire, peer, holdWrite } = await withSlowStore()
    const writing = holdWrite()
    const replies = [1, 2].map(() => wire.submit(1, type('x'), { seq: 1 }))
    const release = await writing
    await Promise.all([wire.ask({ a: 'pp' }), peer.ask({ a: 'pp' })])
    expect([...wire.heard, ...peer.heard].filter(({ a }) => a === 'op')).toEqual([])
    release()
    expect(await Promise.all(replies)).toMatchObject([{ v: 1 }, { v: 1 }])
    await eventually(() => expect(peer.ops()).toHaveLength(1))
  })

  it('stores the ops that came in during one write with the next', async () => {
    const { wire, peer, append, holdWrite } = await withSlowStore()
    const writing = holdWrite()
    void wire.submit(1, type('x'))
    const release = await writing
    const replies = Array.from({ length: 30 }, () => wire.submit(1, type('y')))
    await wire.ask({ a: 'pp' })
    release()
    await Promise.all(replies)
    expect(append.mock.calls.map(([, , ops]) => ops.length)).toEqual([1, 30])
    await eventually(() => expect(peer.ops()).toHaveLength(31))
    expect(peer.ops().map(({ v }) => v)).toEqual(Array.from({ length: 31 }, (_, i) => i + 1))
  })

  it('does a batch again when another process was first, refusals included', async () => {
    const { server, store, wire, holdWrite } = await withSlowStore()
    const elsewhere = await connectWire((await serve({ store })).url)
    const writing = holdWrite()
    const replies = Promise.all([
      wire.submit(1, [{ p: ['items', 0, 'name', 0], si: 'mine ' }]),
      wire.submit(1, [{ p: ['count'], od: 1, oi: 2 }]),
    ])
    const release = await writing
    await elsewhere.submit(1, [{ p: ['items', 0], li: { name: 'theirs' } }])
    release()
    expect(await replies).toMatchObject([{ v: 2 }, { v: 3 }])
    expect(await server.read('forms', 'a')).toMatchObject({
      count: 2,
      items: [{ name: 'theirs' }, { name: 'mine a' }],
    })
  })

  it('applies an op once whose write landed but seemed to fail, and tells everyone', async () => {
    const { server, wire, peer, append, realAppend } = await withSlowStore()
    append.mockImplementationOnce(async (...args) => {
      await realAppend(...args)
      throw new Error('connection to db.internal lost')
    })
    const { error } = await wire.submit(1, type('x'), { seq: 1 })
    expect(error).toEqual({ code: 'FW_RETRY', message: expect.not.stringContaining('internal') })
    expect(await wire.submit(1, type('x'), { seq: 1 })).not.toHaveProperty('error')
    await eventually(() => expect(peer.ops()).toHaveLength(1))
    await eventually(() => expect(wire.heard.filter(({ op }) => op)).toHaveLength(1))
    expect(await server.read('forms', 'a')).toMatchObject({ notes: 'x' })
  })

  it('acknowledges a creation that is sent again', async () => {
    const { url } = await serve({ forms: { initialValues: undefined } })
    const wire = await connectWire(url)
    const create = (seq: number) =>
      wire.request({ a: 'op', seq, create: { type: 'json0', data: {} } })
    expect([await create(1), await create(1)]).toMatchObject([{ v: 0 }, { v: 0 }])
    expect((await create(2)).error.code).toBe('ERR_DOC_ALREADY_CREATED')
  })

  it('finishes and answers what has come in before it closes', async () => {
    const { server, store, wire, holdWrite } = await withSlowStore()
    const writing = holdWrite()
    const reply = wire.submit(1, type('x'))
    const release = await writing
    const closing = server.close()
    release()
    await closing
    expect(await reply).not.toHaveProperty('error')
    expect((await wire.closed).code).toBe(1001)
    expect((await storageOf(store).snapshot('forms', 'a')).v).toBe(2)
  })

  it('keeps apart documents whose names ShareDB would join alike', async () => {
    const rules = { access: () => 'write' as const, initialValues }
    const { url } = await serve({ collections: { a: rules, 'a.b': rules } })
    const [one, two] = [await connectWire(url), await connectWire(url)]
    await Promise.all([one.subscribe({ c: 'a', d: 'b.c' }), two.subscribe({ c: 'a.b', d: 'c' })])
    await one.submit(1, type('x'), { c: 'a', d: 'b.c' })
    expect((await two.request({ a: 'f', c: 'a.b', d: 'c' })).data.v).toBe(1)
    expect(two.ops()).toEqual([])
  })
})

describe('subscribing', () => {
  it('passes on, after the snapshot, an op that landed while that was being read', async () => {
    const { url, store, wire } = await withSlowStore()
    const { snapshot } = storageOf(store)
    vi.spyOn(storageOf(store), 'snapshot').mockImplementationOnce(async (...args) => {
      const stale = await snapshot(...args)
      await wire.submit(1, type('x'))
      return stale
    })
    const late = await connectWire(url)
    await late.subscribe()
    await late.ask({ a: 'pp' })
    expect(late.heard.slice(1, -1)).toMatchObject([
      { a: 's', data: { v: 1 } },
      { a: 'op', v: 1, op: type('x') },
    ])
  })

  it('twice passes on each op once, and none after unsubscribing', async () => {
    const { wire, peer } = await withSlowStore()
    await peer.subscribe()
    await wire.submit(1, type('x'))
    await peer.request({ a: 'u' })
    await wire.submit(2, type('y'))
    await peer.ask({ a: 'pp' })
    expect(peer.ops()).toMatchObject([{ v: 1 }])
  })
})

describe('a store that changes behind the server', () => {
  it('is polled for commits that were never published', async () => {
    const store = memoryStore()
    const [here, there] = [await serve({ store, limits: { pollMs: 20 } }), await serve({ store })]
    const doc = await subscribed(connectStock(here.url))
    await submit(await subscribed(connectStock(there.url)), type('x'))
    await eventually(() => expect(doc.data.notes).toBe('x'))
  })

  it('refuses a subscription from a version it does not have', async () => {
    const wire = await connectWire((await serve()).url)
    await wire.subscribe()
    for (const reply of [await wire.subscribe({ v: 2 }), await wire.submit(2, type('x'))]) {
      expect(reply.error.code).toBe('ERR_OP_VERSION_NEWER_THAN_CURRENT_SNAPSHOT')
    }
  })

  it.each(['poll', 'write'])(
    'sends clients away when a %s finds a backup restored',
    async (how) => {
      const [store, backup] = [memoryStore(), memoryStore()]
      await (await connectWire((await serve({ store: backup })).url)).subscribe()
      const { url } = await serve({ store, limits: { pollMs: how === 'poll' ? 20 : 1e6 } })
      const wire = await connectWire(url)
      await wire.subscribe()
      await wire.submit(1, type('lost'))
      Object.assign(storageOf(store), storageOf(backup))
      if (how === 'write') wire.submit(2, type('x')).catch(() => {})
      expect((await wire.closed).reason).toBe('A document was restored')
      expect((await (await connectWire(url)).subscribe()).data).toEqual({
        v: 1,
        data: initialValues,
      })
    },
  )
})

describe('transforming', () => {
  it('a component at a time gives what json0 gives', async () => {
    await fc.assert(
      fc.asyncProperty(fc.integer(), async (seed) => {
        const random = seeded(seed)
        const [mine, theirs] = [1, 2].map(() => randomOp(random, initialValues, 6))
        const op = { v: 0, op: mine! }
        await transformOver(op, [{ v: 0, op: theirs! }], Infinity)
        expect(op).toEqual({ v: 1, op: json0.transform(mine!, theirs!, 'left') })
      }),
      { seed: 1, numRuns: 500 },
    )
  })

  const scattered = (name: string, length: number) =>
    Array.from({ length }, (_, i) => ({ p: [`${name}${i}`], oi: i }))

  it('lets other documents go on meanwhile', async () => {
    const { url } = await serve()
    const [heavy, light] = [await connectWire(url), await connectWire(url)]
    await Promise.all([heavy.subscribe(), light.subscribe({ d: 'b' })])
    await heavy.submit(1, scattered('a', 300))
    let isDone = false
    const reply = heavy.submit(1, scattered('b', 300)).finally(() => (isDone = true))
    let v = 1
    while (!isDone) await light.submit(v++, type('x'), { d: 'b' })
    expect(await reply).toMatchObject({ v: 2 })
    expect(v).toBeGreaterThan(5)
  })

  it.each([
    ['many components', scattered('a', 500), scattered('b', 500)],
    ['many against a large one', [{ p: ['a'], oi: 'x'.repeat(900_000) }], scattered('b', 500)],
    ['a large one against many', scattered('a', 500), [{ p: ['b'], oi: 'x'.repeat(900_000) }]],
  ])('is left to the client for %s', async (_, first, second) => {
    const wire = await connectWire((await serve()).url)
    await wire.subscribe()
    await wire.submit(1, first)
    expect((await wire.submit(1, second)).error.code).toBe('FW_BEHIND')
    expect(await wire.submit(2, second)).not.toHaveProperty('error')
  })
})

describe('history', () => {
  it('says who changed which fields when, whatever the op claims', async () => {
    const { url } = await serve({ authenticate: byToken })
    const [ann, guest] = [await connectWire(url, 'ann'), await connectWire(url)]
    const start = Date.now()
    await ann.subscribe()
    await ann.submit(1, [...type('x'), ...type('y'), { p: ['items', 0, 'qty'], od: 1, oi: 2 }])
    await guest.submit(2, [{ p: ['items', 0], li: {} }], { m: { user: { id: 'ann' } } })
    const { versions } = await guest.request({ a: 'fw.versions', id: 1 })
    const user = { id: 'ann', name: 'ANN' }
    const time = expect.toSatisfy((time) => time >= start && time <= Date.now())
    expect(versions).toEqual([
      { version: 1, time, user, paths: [[]] },
      { version: 2, time, user, paths: [['notes'], ['items', 0, 'qty']] },
      { version: 3, time, user: null, paths: [['items']] },
    ])
    const older = await guest.request({ a: 'fw.versions', id: 2, before: 3 })
    expect(older.versions).toEqual(versions.slice(0, 2))
  })

  it('gives a stock client the document at any version or time, over many pages', async () => {
    const { url } = await serve()
    const wire = await connectWire(url)
    await wire.subscribe()
    for (let v = 1; v <= 600; v++) await wire.submit(v, [{ p: ['count'], na: 1 }])
    const stock = connectStock(url)
    const at = (method: string, when: number | null) =>
      called((done) => stock[method]('forms', 'a', when, done))
    for (const v of [1, 250, 251, 600, 601]) {
      expect(await at('fetchSnapshot', v)).toMatchObject({ v, data: { count: v } })
    }
    expect(await at('fetchSnapshot', null)).toMatchObject({ v: 601 })
    await expect(at('fetchSnapshot', 602)).rejects.toThrow('does not have this version')
    expect(await at('fetchSnapshotByTimestamp', 1)).toMatchObject({ v: 0, type: null })
    expect(await at('fetchSnapshotByTimestamp', Date.now())).toMatchObject({ v: 601 })
    expect(await wire.submit(1, type('late'))).toMatchObject({ v: 601 })
  })
})

describe('delete', () => {
  it('is not undone by a room that was offline at the time', async () => {
    const { server, url } = await serve()
    const { form, room } = await joined(url)
    room.disconnect()
    form.editText('notes', 'offline')
    await server.delete('forms', 'a', { purge: true })
    const deleted = new Promise((resolve) => room.on('deleted', resolve))
    room.connect()
    await deleted
    expect(await server.read('forms', 'a')).toBeUndefined()
  })

  it('reaches subscribers; only a new join makes the document again', async () => {
    const { server, url } = await serve()
    const wire = await connectWire(url)
    await wire.subscribe()
    await server.delete('forms', 'a')
    await server.delete('forms', 'a')
    await eventually(() => expect(wire.ops()).toMatchObject([{ v: 1, del: true }]))
    expect((await wire.submit(1, type('x'))).error.code).toBe('ERR_DOC_WAS_DELETED')
    expect((await wire.submit(2, type('x'))).error.code).toBe('ERR_DOC_DOES_NOT_EXIST')
    await wire.request({ a: 'f' })
    await wire.subscribe({ v: 1 })
    await wire.subscribe({ create: false })
    expect(await server.read('forms', 'a')).toBeUndefined()
    await wire.subscribe()
    expect(await server.read('forms', 'a')).toEqual(initialValues)
  })
})
