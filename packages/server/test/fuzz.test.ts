import { fromDocument, toDocument, type Component } from '@formweave/ot'
import { describe, expect, it } from 'vitest'
import { called } from '../src/sharedb.ts'
import { mutate, randomOp, seeded } from './random.ts'
import { CHANNEL, serve } from './serve.ts'
import { connectStock, submit, subscribed } from './stock.ts'
import { connectWire, eventually, type Frame } from './wire.ts'

const SEEDS = Array.from({ length: Number(process.env.FUZZ_SEEDS ?? 2) }, (_, i) => i + 1)
const limits = { messagesPerSecond: 1e6, messageBurst: 1e6 }

/** A server, with a stock client that watches and whose copy must end up like the stored one. */
async function watched() {
  const served = await serve({ limits, forms: { access: () => 'admin' } })
  const watcher = await subscribed(connectStock(served.url))
  const trouble: unknown[] = []
  watcher.on('error', (error) => trouble.push(error)).on('load', () => trouble.push('rolled back'))

  async function expectSound() {
    const reader = await connectWire(served.url)
    const { v, data } = (await reader.subscribe()).data
    await eventually(() => expect(watcher.version).toBe(v))
    expect([trouble, served.errors()]).toEqual([[], []])
    expect(watcher.data).toEqual(data)
    expect(toDocument(fromDocument(data))).toEqual(data)
    expect(JSON.stringify(data)).not.toMatch(/(?<!\\)\\ud[89a-f]/)
    expect((await reader.request({ a: 'nt', id: 1, ts: Date.now() })).data).toEqual(data)
    expect({}).not.toHaveProperty('bad')
    return data
  }
  return { ...served, watcher, expectSound }
}

describe.each(SEEDS)('with the seed %i', (seed) => {
  it('never refuses honest clients, however their ops cross', async () => {
    const random = seeded(seed)
    const { url, expectSound } = await watched()
    const docs = await Promise.all([1, 2, 3, 4].map(() => subscribed(connectStock(url))))
    docs[0]!.preventCompose = true
    const submitted = []
    for (let i = 0; i < 400; i++) {
      const doc = random.pick(docs)
      submitted.push(submit(doc, randomOp(random, doc.data, 3)))
      if (!random.below(8)) await Promise.all(submitted.splice(0))
    }
    await Promise.all(submitted)
    const data = await expectSound()
    for (const doc of docs) await called((done) => doc.fetch(done))
    expect(docs.map((doc) => doc.data)).toEqual(docs.map(() => data))
  })

  it('keeps the document sound under damaged ops, fresh and stale', async () => {
    const random = seeded(seed)
    const { url, watcher, expectSound } = await watched()
    const wire = await connectWire(url)
    const codes = new Set()
    const made: { v: number; op: Component[] }[] = []
    for (let i = 0; i < 1000; i++) {
      made.push({ v: watcher.version, op: randomOp(random, watcher.data, 3) })
      const { v, op } = random.pick(made.slice(-4))
      const lag = Math.min(v - 1, random.pick([0, 0, 0, 2]))
      codes.add((await wire.submit(v - lag, random.below(4) ? mutate(random, op) : op)).error?.code)
    }
    expect(codes).toEqual(new Set([undefined, 'FW_REFUSED']))
    await expectSound()
  })

  it('goes on serving under damaged frames', async () => {
    const random = seeded(seed)
    const { server, url, watcher, expectSound } = await watched()
    let wire = await connectWire(url)
    const doc = { c: 'forms', d: 'a' }
    for (let seq = 1; seq <= 1500; seq++) {
      const v = watcher.version
      const frame = random.pick<Frame>([
        ...['s', 'f', 'u', 'nf', 'nt', 'fw.versions'].map((a) => ({ a, ...doc, v, id: seq })),
        ...['bs', 'bf', 'bu'].map((a) => ({ a, c: 'forms', b: random.pick([['a'], { a: v }]) })),
        ...['ps', 'pu', 'pr'].map((a) => ({ a, ch: CHANNEL, seq })),
        { a: 'p', ch: CHANNEL, id: 'me', pv: seq, p: { user: {} } },
        { a: 'op', ...doc, v, seq, op: randomOp(random, watcher.data ?? {}, 2) },
        { a: 'op', ...doc, seq, create: { type: 'json0', data: { a: [''] } } },
        { a: 'op', ...doc, v, seq, del: true },
        { a: 'qf', id: seq, c: 'forms', q: {} },
        { a: 'hs', id: wire.src, token: 'x' },
      ])
      const text = JSON.stringify(mutate(random, frame))
      wire.socket.send(random.below(100) ? text : text.slice(0, random.below(text.length)))
      if (seq % 5) continue
      await wire.ask({ a: 'pp' }).catch(async () => (wire = await connectWire(url)))
    }
    wire.socket.close()
    await eventually(async () => expect((await server.health()).connections).toBe(1))
    await expectSound()
    await eventually(async () => expect((await server.health()).documents).toBe(1))
  })
})
