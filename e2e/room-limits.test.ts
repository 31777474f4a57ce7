import { once } from 'node:events'
import { connect, createServer as createTcpServer, type AddressInfo } from 'node:net'
import { Duplex } from 'node:stream'
import { setTimeout as delay } from 'node:timers/promises'
import { createForm, type Form } from '@formweave/core'
import { createServer, memoryStore } from '@formweave/server'
import { joinRoom, type RoomError } from '@formweave/sync'
import Backend from 'sharedb'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebSocketServer } from 'ws'

// Large documents and slow lines, over real WebSockets.

const MB = 1_000_000
const patiently = { timeout: 30_000 }

async function formweaveServer(limits = {}) {
  const server = await createServer({
    store: memoryStore(),
    logger: { info() {}, warn() {}, error() {} },
    collections: { forms: { access: () => 'write' } },
    limits,
  })
  onTestFinished(() => server.close())
  return (await server.listen()).port
}

async function stockServer(options = {}) {
  const backend = new Backend({ presence: true, doNotForwardSendPresenceErrorsToClient: true })
  const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0, ...options })
  sockets.on('connection', (socket) => {
    const stream = new Duplex({
      objectMode: true,
      read() {},
      write: (message, _, done) => (socket.send(JSON.stringify(message)), done()),
    })
    socket.on('message', (data) => stream.push(JSON.parse(`${data}`)))
    socket.on('close', () => stream.destroy()).on('error', () => {})
    backend.listen(stream)
  })
  onTestFinished(() => void sockets.close())
  await once(sockets, 'listening')
  return (sockets.address() as AddressInfo).port
}

/** A proxy to `port` that passes 4 kB every 10 ms each way, or nothing while it is stalled. */
async function slowLine(port: number) {
  const line = { port: 0, connections: 0, passed: 0, isStalled: false }
  async function pass(from: Duplex, to: Duplex) {
    for await (const chunk of from) {
      for (let start = 0; start < chunk.length; start += 4000) {
        const piece = chunk.subarray(start, start + 4000)
        if (!line.isStalled) to.write(piece)
        line.passed += piece.length
        await delay(10)
      }
    }
  }
  const proxy = createTcpServer((client) => {
    line.connections++
    const server = connect(port, '127.0.0.1')
    const end = () => [client, server].forEach((socket) => socket.destroy())
    pass(client, server).then(end, end)
    pass(server, client).then(end, end)
  }).listen(0, '127.0.0.1')
  onTestFinished(() => void proxy.close())
  await once(proxy, 'listening')
  line.port = (proxy.address() as AddressInfo).port
  return line
}

function enter(port: number, text = '', options = {}) {
  const form = createForm({ initialValues: { text } }) as Form
  const url = `ws://127.0.0.1:${port}`
  const room = joinRoom(form, { url, collection: 'forms', id: 'doc', ...options })
  const errors: RoomError[] = []
  room.on('error', (error) => errors.push(error))
  onTestFinished(() => room.leave())
  return { form, room, errors }
}

/** The first letter and the length of the text that a newcomer gets. */
async function stored(port: number) {
  const { form, room } = enter(port)
  await room.ready
  const text = form.get('text') as string
  return `${text.slice(0, 1)} ${text.length}`
}

describe('a large document', () => {
  test.each([5 * MB, 20 * MB])('of %i bytes is refused, naming the limit', async (length) => {
    const { room } = enter(await formweaveServer(), 'x'.repeat(length))
    await expect(room.ready).rejects.toMatchObject({
      code: 'FW_LIMIT',
      message: expect.stringContaining('at most 4194304'),
    })
  })

  test('is refused when a server hangs up on it', async () => {
    const { room } = enter(await stockServer({ maxPayload: 50_000 }), 'x'.repeat(100_000))
    await expect(room.ready).rejects.toMatchObject({ code: 'FW_LIMIT' })
  })

  test('an edit that a server hangs up on is a conflict, and later ones arrive', async () => {
    const port = await stockServer({ maxPayload: 50_000 })
    const { form, room } = enter(port)
    await room.ready
    form.set('text', 'x'.repeat(100_000))
    await room.flush()
    expect(room.conflicts).toMatchObject([{ path: 'text', reason: 'refused' }])
    form.set('text', 'y')
    await room.flush()
    expect(await stored(port)).toBe('y 1')
  })

  test('under documentBytes can be created, replaced, cleared and filled again', async () => {
    const port = await formweaveServer()
    const { form, room } = enter(port, 'x'.repeat(4 * MB))
    await room.ready
    for (const text of ['y'.repeat(4 * MB), '', 'z'.repeat(4 * MB)]) {
      form.set('text', text)
      await room.flush()
      expect(await stored(port)).toBe(`${text.slice(0, 1)} ${text.length}`)
    }
    expect(room.conflicts).toHaveLength(0)
  })

  test.each(['set', 'editText'] as const)(
    'over a lowered messageBytes can be created, and cleared by %s',
    async (write) => {
      const port = await formweaveServer({ messageBytes: 10_000, documentBytes: 40_000 })
      const { form, room } = enter(port, 'x'.repeat(35_000))
      await room.ready
      form[write]('text', 'y')
      await room.flush()
      expect(await stored(port)).toBe('y 1')
    },
  )
})

describe.each([
  ['our server', formweaveServer],
  ['a stock server', stockServer],
])('on a slow line to %s', (_, serve) => {
  // It takes 1.5 s or more to pass, and a silence of 0.8 s is the end of a connection.
  const text = '😀"'.repeat(100_000)
  const options = { heartbeatMs: 200 }

  test('a document loads over the first connection', async () => {
    const port = await serve()
    await enter(port, text).room.ready
    const line = await slowLine(port)
    const { form, room, errors } = enter(line.port, '', options)
    await room.ready
    expect([form.get('text') === text, line.connections, errors]).toEqual([true, 1, []])
  })

  test('a document is created over the first connection', async () => {
    const port = await serve()
    const line = await slowLine(port)
    await enter(line.port, text, options).room.ready
    expect([await stored(port), line.connections]).toEqual([`${text[0]} ${text.length}`, 1])
  })

  test("a peer's large edit arrives", async () => {
    const port = await serve()
    const [near, far] = [enter(port), enter((await slowLine(port)).port, '', options)]
    await Promise.all([near.room.ready, far.room.ready])
    near.form.set('text', text)
    await expect.poll(() => far.form.get('text') === text, patiently).toBe(true)
  })

  test('a connection that dies during the download is still given up on', async () => {
    const port = await serve()
    await enter(port, text).room.ready
    const line = await slowLine(port)
    const { room } = enter(line.port, '', { heartbeatMs: 100 })
    await expect.poll(() => line.passed, patiently).toBeGreaterThan(20_000)
    line.isStalled = true
    await expect.poll(() => room.status, patiently).toBe('offline')
  })
})

test('an address that never answers is reported, and tried until it does', async () => {
  const line = await slowLine(await formweaveServer())
  line.isStalled = true
  const { room, errors } = enter(line.port, '', { heartbeatMs: 100 })
  await expect.poll(() => errors[0]?.message, patiently).toContain(`127.0.0.1:${line.port}`)
  expect(errors[0]!.code).toBe('FW_OFFLINE')
  line.isStalled = false
  await room.ready
})
