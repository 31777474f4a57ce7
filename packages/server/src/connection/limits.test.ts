import { describe, expect, it, vi } from 'vitest'
import { CHANNEL, serve } from '../../test/serve.ts'
import { connectWire, eventually, openSocket } from '../../test/wire.ts'
import type { Limits } from '../index.ts'
import { memoryStore } from '../index.ts'

async function join(limits: Partial<Limits>, options = {}) {
  const served = await serve({ limits, ...options })
  const [wire, other] = [await connectWire(served.url), await connectWire(served.url)]
  await Promise.all([wire.subscribe(), other.subscribe({ d: 'other' })])
  const othersGoOn = async () => {
    expect(await other.submit(1, type('x'), { d: 'other' })).not.toHaveProperty('error')
  }
  return { ...served, wire, othersGoOn }
}

const type = (text: string) => [{ p: ['notes', 0], si: text }]
const nested = (depth: number): unknown => (depth ? [nested(depth - 1)] : 0)
const refusal = (code: string, text: string) => ({
  error: { code, message: expect.stringContaining(text) },
})

describe('limits', () => {
  it('refuse a large message by name, and close on a huge one', async () => {
    const { wire, othersGoOn } = await join({ messageBytes: 1000 })
    expect(wire.greeting.limits.messageBytes).toBe(1000)
    const reply = await wire.submit(1, type('é'.repeat(500)))
    expect(reply).toMatchObject({ c: 'forms', d: 'a', ...refusal('FW_LIMIT', '1000 bytes') })
    expect(reply).not.toHaveProperty('op')
    wire.send({ a: 'pp', padding: 'x'.repeat(4000) })
    expect((await wire.closed).code).toBe(1009)
    await othersGoOn()
  })

  it('let a document grow to exactly its size, and shrink when it is over', async () => {
    const options = { store: memoryStore(), forms: { initialValues: { notes: '' } } }
    const { wire, server } = await join({ documentBytes: 112 }, options)
    expect(await wire.submit(1, type('x'.repeat(99)))).not.toHaveProperty('error')
    expect(await wire.submit(2, type('é'))).toMatchObject(refusal('FW_LIMIT', 'at "notes"'))
    expect(await wire.submit(2, type('x'))).not.toHaveProperty('error')
    expect(JSON.stringify(await server.read('forms', 'a'))).toHaveLength(112)

    const lowered = (await join({ documentBytes: 50 }, options)).wire
    expect(await lowered.submit(3, [{ p: ['notes', 0], sd: 'x' }])).not.toHaveProperty('error')
    for (const op of [type('x'), [{ p: ['long key'], oi: null }]]) {
      expect(await lowered.submit(4, op)).toMatchObject(refusal('FW_LIMIT', '50 bytes'))
    }
  })

  it('count nesting from the root, and survive more of it than the stack would', async () => {
    const { wire } = await join({ depth: 5 })
    expect(await wire.submit(1, [{ p: ['a'], oi: nested(4) }])).not.toHaveProperty('error')
    expect(await wire.submit(2, [{ p: ['a', 0, 0, 0, 0], li: [] }])).toMatchObject(
      refusal('FW_LIMIT', '5 deep at "a.0.0.0.0"'),
    )
    const deep = '['.repeat(200_000) + ']'.repeat(200_000)
    for (const frame of [
      `{"a":"op","c":"forms","d":"a","v":2,"seq":9,"op":[{"p":["b"],"oi":${deep}}]}`,
      `{"a":"p","ch":${JSON.stringify(CHANNEL)},"id":"x","pv":0,"p":${deep}}`,
    ]) {
      wire.socket.send(frame)
      expect((await wire.next(() => true)).error.code).toBe('FW_LIMIT')
    }
  })

  it('count the components of an op, those inside text0 too', async () => {
    const { wire } = await join({ opComponents: 3 })
    const components = (length: number) => Array.from({ length }, () => type('x')[0])
    const text0 = [{ p: ['notes'], t: 'text0', o: Array(4).fill({ p: 0, i: 'x' }) }]
    expect(await wire.submit(1, components(3))).not.toHaveProperty('error')
    for (const op of [components(4), text0]) {
      expect(await wire.submit(2, op)).toMatchObject(refusal('FW_LIMIT', '3 components'))
    }
  })

  it('send an op back that is too many versions behind', async () => {
    const { wire } = await join({ versionLag: 2 })
    for (const v of [1, 2, 3]) await wire.submit(v, type('x'))
    expect(await wire.submit(1, type('y'))).toMatchObject(refusal('FW_BEHIND', 'catch up'))
    expect(await wire.submit(2, type('y'))).toMatchObject({ v: 4 })
  })

  it('send an op back that has missed more than its client could be sent', async () => {
    const { wire } = await join({ backlogBytes: 2 ** 21 })
    for (const v of [1, 2, 3]) await wire.submit(v, type('x'.repeat(400_000)))
    expect(await wire.submit(1, type('y'))).toMatchObject(refusal('FW_BEHIND', 'catch up'))
    expect(await wire.submit(2, type('y'))).toMatchObject({ v: 4 })
  })

  it('refuse an op that would copy a long text over and over', async () => {
    const { wire } = await join({}, { forms: { initialValues: { notes: 'x'.repeat(3e6) } } })
    const edits = (length: number) => Array(length).fill(type('y')[0])
    expect(await wire.submit(1, edits(1000))).toMatchObject(refusal('FW_LIMIT', 'at "notes"'))
    expect(await wire.submit(1, edits(10))).toMatchObject({ v: 1 })
  })

  it('refuse messages past the rate for now, and close on a flood', async () => {
    const { wire, othersGoOn } = await join({ messagesPerSecond: 0.01, messageBurst: 10 })
    const replies = await Promise.all(Array.from({ length: 20 }, () => wire.submit(1, type('x'))))
    expect(replies.filter(({ error }) => !error)).toHaveLength(9)
    expect(replies.at(-1)).toMatchObject(refusal('FW_RETRY', 'Too many messages'))
    for (let i = 0; i < 200; i++) wire.send({ a: 'pp' })
    expect(await wire.closed).toEqual({ code: 1008, reason: 'Too many messages' })
    await othersGoOn()
  })

  it('count large snapshots against the rate, and let it recover', async () => {
    const forms = { initialValues: { notes: 'x'.repeat(200_000) } }
    const clock = vi.spyOn(performance, 'now').mockReturnValue(0)
    const { wire } = await join({ messagesPerSecond: 10, messageBurst: 10 }, { forms })
    expect(await wire.request({ a: 'f' })).toMatchObject(refusal('FW_RETRY', 'Too many'))
    clock.mockReturnValue(1000)
    expect(await wire.request({ a: 'f' })).not.toHaveProperty('error')
    clock.mockRestore()
  })

  it('refuse a large presence', async () => {
    const { wire } = await join({ presenceBytes: 100 })
    const show = (data: string) => wire.ask({ a: 'p', ch: CHANNEL, id: 'me', pv: 1, p: { data } })
    expect(await show('x'.repeat(90))).toMatchObject({ pv: 1, ...refusal('FW_LIMIT', '100 bytes') })
    expect(await show('x'.repeat(89))).not.toHaveProperty('error')
  })

  it('count the documents that a connection has open', async () => {
    const { wire } = await join({ documentsPerConnection: 2 })
    await wire.subscribe({ d: 'b' })
    const tooMany = refusal('FW_LIMIT', '2 documents')
    expect(await wire.subscribe({ d: 'c' })).toMatchObject(tooMany)
    expect(await wire.request({ a: 'bs', b: ['x', 'y', 'z'] })).toMatchObject(tooMany)
    await wire.request({ a: 'u', d: 'b' })
    expect(await wire.subscribe({ d: 'c' })).not.toHaveProperty('error')
  })

  it('refuse requests that would pile up behind a slow one', async () => {
    const access = ({ id }: { id: string }) => (id === 'slow' ? new Promise(() => {}) : 'write')
    const limits = { backlogBytes: 10_000, messageBytes: 1000, timeoutMs: 2000 }
    const { wire, othersGoOn } = await join(limits, { forms: { access } })
    for (let i = 0; i < 20; i++) wire.send({ a: 'f', c: 'forms', d: 'slow' })
    expect(await wire.next(() => true)).toMatchObject(refusal('FW_RETRY', 'are waiting'))
    await othersGoOn()
  })

  it('drop a reader that falls behind, yet pace one that is catching up', async () => {
    const limits = { backlogBytes: 2 ** 21, messagesPerSecond: 1e6, messageBurst: 1e6 }
    const { url, wire, logged } = await join(limits)
    const slow = await connectWire(url)
    await slow.subscribe()
    slow.socket.pause()
    const text = 'x'.repeat(400_000)
    let v = 1
    while (!logged.length) await wire.submit(v++, [...type(text), { p: ['notes', 0], sd: text }])
    expect(logged).toMatchObject([{ reason: 'Too slow a reader' }])

    const back = await connectWire(url)
    expect(await back.subscribe({ v: 1 })).not.toHaveProperty('error')
    expect(back.ops()).toHaveLength(v - 1)
  })

  it('close a connection that never shakes hands, or stops answering pings', async () => {
    const { url, server } = await serve({ limits: { timeoutMs: 300 } })
    const [silent, deaf] = await Promise.all([
      openSocket(url),
      connectWire(url, undefined, { autoPong: false }),
    ])
    expect((await silent.closed).reason).toBe('No handshake')
    expect((await deaf.closed).code).toBe(1006)
    await eventually(async () => expect((await server.health()).connections).toBe(0))
  })
})

describe('a frame that is no message', () => {
  it.each(['{', 'null', '5', '[]', '{}', '{"a":1}', Buffer.from([0xff, 0xfe])])(
    'closes only its own connection: %s',
    async (frame) => {
      const { wire, othersGoOn, errors } = await join({})
      wire.socket.send(frame, { binary: false })
      expect([1007, 1008]).toContain((await wire.closed).code)
      await othersGoOn()
      expect(errors()).toEqual([])
    },
  )
})
