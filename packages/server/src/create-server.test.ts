import { once } from 'node:events'
import { createServer as createHttpServer, type Server as HttpServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import express from 'express'
import fastify from 'fastify'
import { describe, expect, expectTypeOf, it, onTestFinished } from 'vitest'
import { WebSocketServer } from 'ws'
import { byToken, initialValues, serve, temporaryFile } from '../test/serve.ts'
import { connectStock, submit, subscribed } from '../test/stock.ts'
import { connectWire, eventually, openSocket } from '../test/wire.ts'
import { createServer, memoryStore, sqliteStore } from './index.ts'
import { called } from './sharedb.ts'

describe('createServer', () => {
  it('lets stock ShareDB clients edit one document at once', async () => {
    const { server, url } = await serve()
    const [ann, bob] = await Promise.all([1, 2].map(() => subscribed(connectStock(url))))
    await Promise.all([
      submit(ann!, [{ p: ['title', 0], si: 'My ' }]),
      submit(bob!, [{ p: ['title', 5], si: ' 7' }]),
    ])
    const expected = { ...initialValues, title: 'My Order 7' }
    await eventually(() => expect([ann!.data, bob!.data]).toEqual([expected, expected]))
    expect(await server.read('forms', 'a')).toEqual(expected)
  })

  it('keeps documents in the SQLite file across a restart', async () => {
    const file = temporaryFile('not/yet/there.sqlite')
    const first = await serve({ store: sqliteStore(file) })
    await submit(await subscribed(connectStock(first.url)), [{ p: ['notes', 0], si: 'kept' }])
    await first.server.close()
    const second = await serve({ store: sqliteStore(file) })
    expect((await subscribed(connectStock(second.url))).data.notes).toBe('kept')
  })

  it('stores values in the document format, and reads them back as values', async () => {
    const values = { due: new Date('2024-05-03T00:00:00Z'), constructor: 'x', $ref: 1 }
    const { server, url } = await serve({ forms: { initialValues: values } })
    expect((await subscribed(connectStock(url))).data).toEqual({
      due: { $date: '2024-05-03T00:00:00.000Z' },
      $constructor: 'x',
      $$ref: 1,
    })
    expect(await server.read('forms', 'a')).toEqual(values)
    expect(await server.read('forms', 'missing')).toBeUndefined()
  })

  it('creates a document once when many join at once, from a function of who asks', async () => {
    const { server, url } = await serve({
      authenticate: byToken,
      forms: { initialValues: async ({ user, id }) => ({ owner: user?.id, id }) },
    })
    const docs = await Promise.all([1, 2, 3, 4].map(() => subscribed(connectStock(url, 'ann'))))
    expect(docs.map((doc) => doc.version)).toEqual([1, 1, 1, 1])
    expect(await server.read('forms', 'a')).toEqual({ owner: 'ann', id: 'a' })
  })

  it('leaves creation to clients without initial values, where one of two wins', async () => {
    const { server, url } = await serve({ forms: { initialValues: undefined } })
    const docs = await Promise.all([1, 2].map(() => subscribed(connectStock(url))))
    const results = await Promise.allSettled(
      docs.map((doc, by) => called((done) => doc.create({ by }, done))),
    )
    const by = results.findIndex(({ status }) => status === 'fulfilled')
    expect(results[1 - by]).toMatchObject({ reason: { code: 'ERR_DOC_ALREADY_CREATED' } })
    expect(await server.read('forms', 'a')).toEqual({ by })
  })

  it('resubscribes a stock client to several documents in one bulk request', async () => {
    const { url } = await serve()
    const away = connectStock(url)
    const docs = await Promise.all(['a', 'b'].map((id) => subscribed(away, id)))
    away.close()
    await once(away, 'disconnected')
    const other = connectStock(url)
    for (const id of ['a', 'b']) await submit(await subscribed(other, id), { p: ['count'], na: 1 })
    away.reconnect()
    await eventually(() => expect(docs.map((doc) => doc.data.count)).toEqual([2, 2]))
  })

  it.each([
    [{ collections: { forms: {} } }, 'the collection "forms" needs an access function'],
    [{ collections: undefined }, 'needs "collections"'],
    [{ collections: { forms: { access() {}, draftSchema: {} } } }, 'not a Standard Schema'],
    [{ limits: { maxBytes: 1 } }, 'there is no limit "maxBytes"'],
    [{ limits: { depth: 0 } }, 'limits.depth must be a number above 0'],
    [{ allowedOrigins: ['example.com'] }, '"example.com" is not an origin'],
  ])('refuses the options %j', async (options, message) => {
    const all = { store: memoryStore(), collections: {}, ...options }
    await expect(createServer(all as never)).rejects.toThrow(message)
  })

  it('gives access the type of user that authenticate returns', async () => {
    const server = await createServer({
      store: memoryStore(),
      authenticate: async ({ token }) => (token ? { id: token, role: 'buyer' as const } : null),
      collections: {
        forms: {
          initialValues: { title: '' },
          access({ user }) {
            expectTypeOf(user).toEqualTypeOf<{ id: string; role: 'buyer' } | null>()
            return user?.role === 'buyer' ? { write: ['title'] } : 'read'
          },
        },
      },
    })
    onTestFinished(() => server.close())
    const wire = await connectWire((await server.listen()).url, 'ann')
    expect((await wire.subscribe()).access).toEqual({ write: ['title'] })
  })

  it('says so when the port is taken', async () => {
    const { url } = await serve()
    const { server } = await serve()
    await expect(server.listen({ port: Number(new URL(url).port) })).rejects.toMatchObject({
      code: 'EADDRINUSE',
      message: expect.stringContaining('already in use'),
    })
  })

  it('refuses to read an unknown collection, or anything once closed', async () => {
    const { server } = await serve()
    await expect(server.read('other', 'a')).rejects.toThrow('no collection "other"')
    await Promise.all([server.close(), server.close()])
    await expect(server.read('forms', 'a')).rejects.toThrow('closed')
    expect(await server.health()).toEqual({ ok: false, connections: 0, documents: 0 })
  })
})

describe('attach', () => {
  async function hostOf(http: HttpServer) {
    if (!http.listening) await once(http.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void http.close())
    return `127.0.0.1:${(http.address() as AddressInfo).port}`
  }

  it('leaves upgrades on other paths to other listeners', async () => {
    const { server } = await serve()
    const http = createHttpServer()
    const other = new WebSocketServer({ noServer: true })
    server.attach(http, { path: '/sync' })
    http.on('upgrade', (request, stream, head) => {
      if (request.url !== '/hmr') return
      other.handleUpgrade(request, stream, head, (socket) => {
        socket.on('message', (text) => socket.send(`${text}`))
      })
    })
    const host = await hostOf(http)
    expect(await (await openSocket(`ws://${host}/hmr`)).ask({ a: 'echo' })).toEqual({ a: 'echo' })
    expect((await (await connectWire(`ws://${host}/sync?id=a`)).subscribe()).data.v).toBe(1)
  })

  it('answers 404 on other paths when nobody else would', async () => {
    const { server } = await serve()
    const http = createHttpServer()
    server.attach(http, { path: '/sync' })
    await expect(openSocket(`ws://${await hostOf(http)}/syncs`)).rejects.toThrow('404')
  })

  it('closes with Fastify', async () => {
    const { server } = await serve()
    const app = fastify()
    server.attach(app.server, { path: '/sync' })
    app.addHook('preClose', () => server.close())
    const address = await app.listen({ port: 0, host: '127.0.0.1' })
    const wire = await connectWire(`${address.replace('http', 'ws')}/sync`)
    await app.close()
    expect((await wire.closed).code).toBe(1001)
  })

  it('shares a port with Express and with Fastify, which outlive it', async () => {
    const { server } = await serve()
    const expressServer = createHttpServer(express().get('/', (_, reply) => void reply.send('up')))
    const app = fastify().get('/', () => 'up')
    await app.listen({ port: 0, host: '127.0.0.1' })
    const hosts = []
    for (const http of [expressServer, app.server]) {
      server.attach(http, { path: '/sync' })
      hosts.push(await hostOf(http))
      expect((await subscribed(connectStock(`ws://${hosts.at(-1)}/sync`))).version).toBe(1)
    }
    await server.close()
    for (const host of hosts) expect(await (await fetch(`http://${host}`)).text()).toBe('up')
  })
})
