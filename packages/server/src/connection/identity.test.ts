import { describe, expect, it, vi } from 'vitest'
import { byToken, CHANNEL, serve } from '../../test/serve.ts'
import { connectStock, subscribed } from '../../test/stock.ts'
import { connectWire, eventually, openSocket, type Wire } from '../../test/wire.ts'
import { memoryStore } from '../index.ts'
import { called } from '../sharedb.ts'

const type = (text: string) => [{ p: ['notes', 0], si: text }]

describe('authenticate', () => {
  it('gets the token and the request, and holds what is sent meanwhile', async () => {
    const access = vi.fn(() => 'write' as const)
    const { url } = await serve({
      authenticate: async ({ request, token }) => {
        await new Promise(setImmediate)
        return { id: 7, token, cookie: request.headers.cookie }
      },
      forms: { access },
    })
    const wire = await openSocket(url, { headers: { cookie: 'sid=1' } })
    wire.send({ a: 'hs', token: 'first' })
    wire.send({ a: 'hs', token: 'second' })
    await wire.ask({ a: 's', c: 'forms', d: 'a' })
    expect(wire.heard.map(({ a }) => a)).toEqual(['hs', 's'])
    expect(access.mock.calls).toEqual([
      [{ id: 'a', user: { id: 7, token: 'first', cookie: 'sid=1' } }],
    ])
  })

  it.each([
    ['throws', () => Promise.reject(new Error('bad signature')), 'FW_DENIED'],
    ['asks for a retry', () => Promise.reject({ code: 'FW_RETRY' }), 'FW_RETRY'],
    ['never answers', () => new Promise(() => {}), 'FW_RETRY'],
    ['returns a user without an id', () => ({ name: 'Ann' }), 'FW_RETRY'],
  ])('refuses the connection if it %s', async (_, authenticate, code) => {
    const { url } = await serve({
      authenticate: authenticate as never,
      limits: { timeoutMs: 1000 },
    })
    const wire = await openSocket(url)
    wire.send({ a: 'hs', token: 'secret' })
    wire.send({ a: 's', c: 'forms', d: 'a' })
    await wire.closed
    expect(wire.heard).toEqual([{ a: 'hs', error: { code, message: expect.any(String) } }])
    expect(JSON.stringify(wire.heard)).not.toMatch(/secret|signature/)
  })

  it('cannot be skipped by leaving out the handshake', async () => {
    const wire = await openSocket((await serve()).url)
    wire.send({ a: 's', c: 'forms', d: 'a' })
    expect([(await wire.closed).code, wire.heard]).toEqual([1008, []])
  })

  it('is asked again, and a token that has expired closes the connection', async () => {
    const tokens = new Set(['ann', 'bob'])
    const { url } = await serve({
      authenticate: ({ token }) => (tokens.has(token!) ? { id: token! } : null),
      limits: { recheckMs: 20 },
    })
    const [ann, bob] = [await connectWire(url, 'ann'), await connectWire(url, 'bob')]
    tokens.delete('ann')
    expect((await ann.closed).code).toBe(4001)
    expect(await bob.ask({ a: 'pp' })).toEqual({ a: 'pp' })
  })
})

describe('origins', () => {
  it.each([
    [undefined, 'http://HOST', true],
    [undefined, 'https://HOST', true],
    [undefined, 'http://127.0.0.1:1', false],
    [undefined, 'https://example.com', false],
    [undefined, 'null', false],
    [['https://example.com/'], 'https://example.com', true],
    [['https://example.com'], 'https://example.com.example.net', false],
    [['https://example.com'], 'http://HOST', false],
    [['*'], 'https://example.com', true],
    [(origin: string) => origin.endsWith('.example.com'), 'https://a.example.com', true],
    [(origin: string) => new URL(origin).port === '', 'null', false],
    [async () => false, 'https://example.com', false],
  ])('with %j, a page at %s may connect: %s', async (allowedOrigins, origin, isAllowed) => {
    const { url } = await serve({ allowedOrigins: allowedOrigins as never })
    const connecting = connectWire(url, '', { origin: origin.replace('HOST', new URL(url).host) })
    if (isAllowed) expect((await connecting).greeting).not.toHaveProperty('error')
    else await expect(connecting).rejects.toThrow('403')
  })
})

describe('src', () => {
  it("lets nobody submit under another user's, or take it in the handshake", async () => {
    const { url } = await serve({ authenticate: byToken })
    const ann = await connectWire(url, 'ann')
    await ann.subscribe()
    for (const token of ['eve', undefined]) {
      const eve = await connectWire(url, token)
      for (const src of [ann.src, `${ann.src}.1`, 'made up']) {
        expect((await eve.submit(1, type('x'), { src })).error.code).toBe('FW_DENIED')
      }
      const { id } = await (await openSocket(url)).ask({ a: 'hs', id: ann.src, token })
      expect(id).not.toBe(ann.src)
    }
  })

  it('applies an op once that its user sends again, even to a new process', async () => {
    const options = { authenticate: byToken, store: memoryStore() }
    const before = await connectWire((await serve(options)).url, 'ann')
    await before.subscribe()
    const resent = { src: `${before.src}.1`, seq: 1 }
    await before.submit(1, type('x'), resent)

    const { server, url } = await serve(options)
    const after = await connectWire(url, 'ann')
    expect(await after.submit(1, type('x'), resent)).toMatchObject({ ...resent, v: 1 })
    expect(await server.read('forms', 'a')).toMatchObject({ notes: 'x' })
  })

  it('is shared for starting a missing value, so that only the first start counts', async () => {
    const { server, url } = await serve({ authenticate: byToken })
    const [ann, bob] = [await connectWire(url, 'ann'), await connectWire(url, 'bob')]
    const start = { src: 'fw.start', seq: 1 }
    await ann.subscribe()
    await ann.submit(1, [{ p: ['new'], oi: '' }], start)
    await ann.submit(2, [{ p: ['new', 0], si: 'kept' }])
    expect(await bob.submit(1, [{ p: ['new'], oi: '' }], start)).toMatchObject({ v: 1 })
    expect((await bob.submit(3, type('x'), start)).error.code).toBe('FW_DENIED')
    expect(await server.read('forms', 'a')).toMatchObject({ new: 'kept' })
  })
})

describe('presence', () => {
  async function room() {
    const served = await serve({ authenticate: byToken })
    const presence = connectStock(served.url, 'watcher').getPresence(CHANNEL)
    await called((done) => presence.subscribe(done))
    const sees = (peers: object) =>
      eventually(() => expect({ ...presence.remotePresences }).toEqual(peers))
    return { ...served, presence, sees }
  }
  const show = (wire: Wire, id: string, p: unknown, pv = 1) =>
    wire.ask({ a: 'p', ch: CHANNEL, id, pv, p })

  it('carries the id and name that the server knows, whatever was claimed', async () => {
    const { url, sees, presence } = await room()
    const user = { id: 'boss', name: 'Boss', color: 'red' }
    await show(await connectWire(url, 'ann'), 'one', { user, path: ['notes'] })
    await show(await connectWire(url), 'two', { user })
    await sees({
      one: { user: { id: 'ann', name: 'ANN', color: 'red' }, path: ['notes'] },
      two: { user: { name: 'Boss', color: 'red' } },
    })
    expect(presence.connection.heard.join()).not.toContain('owner')
  })

  it('keeps an id to the user who has it', async () => {
    const { url, sees } = await room()
    await show(await connectWire(url, 'ann'), 'one', { at: 1 })
    const eve = await connectWire(url, 'eve')
    for (const p of [{ at: 2 }, null]) {
      expect((await show(eve, 'one', p, 9)).error.code).toBe('FW_DENIED')
    }
    await sees({ one: { at: 1, user: { id: 'ann', name: 'ANN' } } })
  })

  it.each([true, false])('ends once with its connection (subscribed: %s)', async (subscribes) => {
    const { url, sees, presence } = await room()
    const ann = await connectWire(url, 'ann')
    if (subscribes) await ann.ask({ a: 'ps', ch: CHANNEL, seq: 1 })
    await show(ann, 'one', {})
    await sees({ one: expect.anything() })
    ann.socket.terminate()
    await sees({})
    await subscribed(presence.connection)
    expect(presence.connection.heard.join().match(/"p":null/g)).toHaveLength(1)
  })

  it('is acknowledged when taken away by a client that has nothing else open', async () => {
    const { url, sees } = await room()
    const ann = await connectWire(url, 'ann')
    await show(ann, 'one', {})
    expect(await show(ann, 'one', null, 2)).toMatchObject({ p: null, pv: 2 })
    await sees({})
  })

  it('outlasts the end of a dead connection whose client is already back', async () => {
    const { server, url, sees, presence } = await room()
    const [dead, back] = [await connectWire(url, 'ann'), await connectWire(url, 'ann')]
    await show(dead, 'one', { at: 1 }, 1)
    await show(back, 'one', { at: 2 }, 2)
    dead.socket.terminate()
    await eventually(async () => expect((await server.health()).connections).toBe(2))
    await subscribed(presence.connection)
    await sees({ one: expect.objectContaining({ at: 2 }) })
  })

  it('reaches someone who joins later', async () => {
    const { url, presence } = await room()
    await called((done) => presence.create('early').submit({ at: 1 }, done))
    const late = connectStock(url, 'late').getPresence(CHANNEL)
    late.subscribe()
    await eventually(() => expect(late.remotePresences.early).toMatchObject({ at: 1 }))
  })

  it('asks everyone who is here once for many who ask at once', async () => {
    const { url } = await serve()
    const [ann, eve] = [await connectWire(url), await connectWire(url)]
    await ann.ask({ a: 'ps', ch: CHANNEL, seq: 1 })
    for (let i = 0; i < 1000; i++) eve.send({ a: 'pr', ch: CHANNEL })
    await eve.ask({ a: 'pp' })
    const rollCalls = () => ann.heard.filter(({ a }) => a === 'pr').length
    await eventually(() => expect(rollCalls()).toBeGreaterThan(1))
    expect(rollCalls()).toBeLessThan(500)
  })

  it("has no channels but the documents'", async () => {
    const wire = await connectWire((await serve()).url)
    for (const ch of ['lobby', '["forms", "a"]', '["other","a"]', '["forms","a","b"]', 5]) {
      expect((await wire.ask({ a: 'ps', ch, seq: 1 })).error.code).toBe('FW_DENIED')
    }
  })
})
