import { describe, expect, it } from 'vitest'
import { join, joined } from '../../test/rooms.ts'
import { byToken, CHANNEL, serve } from '../../test/serve.ts'
import { connectStock, submit, subscribed, type Loose } from '../../test/stock.ts'
import { connectWire, eventually } from '../../test/wire.ts'
import type { Access } from '../index.ts'
import { called, json0 } from '../sharedb.ts'

const ROLES: Record<string, Access> = {
  anonymous: 'none',
  outsider: 'none',
  reader: 'read',
  noter: { write: ['notes', 'items.*.qty'] },
  writer: 'write',
  admin: 'admin',
}
const NOBODY: string[] = []
const ADMINS = ['admin']
const WRITERS = ['writer', ...ADMINS]
const NOTERS = ['noter', ...WRITERS]
const READERS = ['reader', ...NOTERS]

const row = { qty: 1, price: 5 }
const values = { title: 'secret', notes: '', items: [row, { qty: 2, price: 9 }] }

async function start(options = {}) {
  const roles = { ...ROLES }
  const served = await serve({
    authenticate: byToken,
    forms: { initialValues: values, access: async ({ user }) => roles[user?.id ?? 'anonymous']! },
    ...options,
  })
  const owner = await connectWire(served.url, 'admin')
  await owner.subscribe()
  return { ...served, roles, owner }
}

const tokenOf = (role: string) => (role === 'anonymous' ? undefined : role)
const outcomeOf = (attempt: Promise<unknown>) =>
  attempt.then(
    () => 'allowed',
    (error) => error.code,
  )

/** The document as a client has it who remembers it from earlier, whatever they may do now. */
function remembered(connection: Loose, id = 'a'): Loose {
  const doc = connection.get('forms', id)
  doc.ingestSnapshot({ v: 1, type: json0.uri, data: structuredClone(values) })
  return doc.on('error', () => {})
}
const edit = (op: object) => (connection: Loose) => submit(remembered(connection), op)
const inBulk = (action: string) => (connection: Loose) => {
  connection.startBulk()
  const all = ['a', 'b'].map((id) => called((done) => connection.get('forms', id)[action](done)))
  connection.endBulk()
  return Promise.all(all)
}
const presenceOf = (connection: Loose) => connection.getPresence(CHANNEL)

describe.each<[string, string[], (connection: Loose) => Promise<unknown>]>([
  ['fetch', READERS, (c) => called((done) => c.get('forms', 'a').fetch(done))],
  ['subscribe', READERS, (c) => subscribed(c)],
  ['fetch from a version', READERS, (c) => called((done) => remembered(c).fetch(done))],
  ['subscribe from a version', READERS, (c) => called((done) => remembered(c).subscribe(done))],
  ['fetch in bulk', READERS, inBulk('fetch')],
  ['subscribe in bulk', READERS, inBulk('subscribe')],
  [
    'fetch an old version',
    READERS,
    (c) => called((done) => c.fetchSnapshot('forms', 'a', 1, done)),
  ],
  [
    'fetch by time',
    READERS,
    (c) => called((done) => c.fetchSnapshotByTimestamp('forms', 'a', Date.now(), done)),
  ],
  ['watch presence', READERS, (c) => called((done) => presenceOf(c).subscribe(done))],
  ['show presence', READERS, (c) => called((done) => presenceOf(c).create().submit({}, done))],
  ['query', NOBODY, (c) => called((done) => c.createFetchQuery('forms', {}, {}, done))],
  ['watch a query', NOBODY, (c) => called((done) => c.createSubscribeQuery('forms', {}, {}, done))],
  ['use another collection', NOBODY, (c) => subscribed(c, 'a', 'other')],
  ['type in notes', NOTERS, edit({ p: ['notes', 0], si: 'x' })],
  ['set a quantity', NOTERS, edit({ p: ['items', 0, 'qty'], od: 1, oi: 3 })],
  ['type in the title', WRITERS, edit({ p: ['title', 0], si: 'x' })],
  ['set a price', WRITERS, edit({ p: ['items', 0, 'price'], na: 1 })],
  ['replace a row', WRITERS, edit({ p: ['items', 0], ld: row, li: { qty: 1, price: 0 } })],
  ['move a row', WRITERS, edit({ p: ['items', 0], lm: 1 })],
  ['remove a row', WRITERS, edit({ p: ['items', 0], ld: row })],
  ['replace the list', WRITERS, edit({ p: ['items'], od: values.items, oi: [] })],
  ['replace the root', WRITERS, edit({ p: [], od: values, oi: { notes: '' } })],
  [
    'create a document',
    WRITERS,
    (c) => called((done) => c.get('forms', 'new').on('error', Boolean).create({ title: '' }, done)),
  ],
  ['delete', ADMINS, (c) => called((done) => remembered(c).del(done))],
])('a stock client may %s', (_, allowed, attempt) => {
  it(`as ${allowed.join(', ') || 'nobody'}`, async () => {
    for (const role of Object.keys(ROLES)) {
      const { server, url, owner } = await start()
      await owner.submit(1, [{ p: ['title', 6], si: ' secret' }])
      const before = await server.read('forms', 'a')
      const connection = connectStock(url, tokenOf(role))
      await new Promise((resolve) => connection.once('connected', resolve))
      const expected = allowed.includes(role) ? 'allowed' : 'FW_DENIED'
      expect([role, await outcomeOf(attempt(connection))]).toEqual([role, expected])
      if (!allowed.includes(role)) expect(await server.read('forms', 'a')).toEqual(before)
      if (!READERS.includes(role)) expect(connection.heard.join()).not.toContain('secret')
    }
  })
})

describe.each(Object.keys(ROLES))('a room joined as %s', (role) => {
  it('reads and writes what that role may', async () => {
    const { server, url } = await start()
    const { form, room } = join(url, { token: tokenOf(role) })
    if (!READERS.includes(role)) {
      await expect(room.ready).rejects.toMatchObject({ code: 'FW_DENIED' })
      expect(form.values).toEqual({})
      return
    }
    await room.ready
    expect([form.values, await room.valuesAt(1)]).toEqual([values, values])
    expect(await room.versions()).toMatchObject([{ user: { id: 'admin' } }])
    const [mayNote, mayWrite] = [NOTERS.includes(role), WRITERS.includes(role)]
    expect(['notes', 'items.0.qty', 'title'].map(room.canWrite)).toEqual([
      mayNote,
      mayNote,
      mayWrite,
    ])

    form.editText('notes', 'noted')
    await room.flush()
    form.set('title', 'retitled')
    await room.flush()
    form.move('items', 0, 1)
    await room.flush()
    const stored = await server.read('forms', 'a')
    expect(stored).toEqual({
      notes: mayNote ? 'noted' : '',
      title: mayWrite ? 'retitled' : 'secret',
      items: mayWrite ? [...values.items].reverse() : values.items,
    })
    expect(form.values).toEqual(stored)
    const lost = Object.fromEntries(room.conflicts.map(({ path, lost }) => [path, lost]))
    expect([lost.notes, lost.title]).toEqual([
      mayNote ? undefined : 'noted',
      mayWrite ? undefined : 'retitled',
    ])
  })
})

describe('a user without access', () => {
  it('gets the same answer whether or not the document exists, or a guess is right', async () => {
    const wire = await connectWire((await start()).url, 'outsider')
    const replies = [
      await wire.submit(1, [{ p: ['title', 0], sd: 'secret' }]),
      await wire.submit(1, [{ p: ['title', 0], sd: 'wrong' }]),
      await wire.submit(99, []),
      await wire.subscribe({ d: 'missing' }),
      await wire.request({ a: 'fw.versions', id: 1 }),
      await wire.ask({ a: 'pr', ch: CHANNEL }),
    ]
    const denied = { code: 'FW_DENIED', message: 'No access to this document' }
    expect(replies.map(({ error }) => error)).toEqual(replies.map(() => denied))
  })

  it.each(Object.keys(ROLES))('to write creates nothing by joining: %s', async (role) => {
    const { server, url } = await start()
    await (await connectWire(url, tokenOf(role))).subscribe({ d: 'new' })
    expect(await server.read('forms', 'new')).toEqual(NOTERS.includes(role) ? values : undefined)
  })

  it('includes everyone while the access function fails', async () => {
    const access = () => Promise.reject(new Error('internal detail'))
    const { url, errors } = await serve({ forms: { access } })
    const reply = await (await connectWire(url)).subscribe()
    expect(reply).toMatchObject({ error: { code: 'FW_RETRY' } })
    expect(JSON.stringify(reply)).not.toMatch(/detail|data/)
    expect(errors()).toMatchObject([{ err: { message: 'internal detail' } }])
  })
})

describe('access that changes', () => {
  it.each(['by itself', 'when told'])('is taken from an open connection %s', async (how) => {
    const recheckMs = how === 'by itself' ? 20 : 1e6
    const { server, url, roles, owner } = await start({ limits: { recheckMs } })
    const wire = await connectWire(url, 'writer')
    expect((await wire.subscribe()).access).toBe('write')
    for (const each of [owner, wire]) await each.ask({ a: 'ps', ch: CHANNEL, seq: 1 })
    await wire.ask({ a: 'p', ch: CHANNEL, id: 'leaving', pv: 1, p: {} })

    roles.writer = 'none'
    const goodbye = owner.next(({ id, p }) => id === 'leaving' && p === null)
    const told = wire.next(({ a }) => a === 'fw.access')
    if (how === 'when told') await server.recheckAccess('forms', 'a')
    expect(await told).toEqual({ a: 'fw.access', c: 'forms', d: 'a', access: 'none' })
    await goodbye

    await owner.submit(1, [{ p: ['notes', 0], si: 'later' }])
    await owner.ask({ a: 'p', ch: CHANNEL, id: 'later', pv: 1, p: {} })
    expect((await wire.submit(1, [])).error.code).toBe('FW_DENIED')
    expect(JSON.stringify(wire.heard)).not.toContain('later')
  })

  it('reaches a room, in both directions', async () => {
    const { server, url, roles } = await start()
    const { room } = await joined(url, { token: 'reader' })
    for (const access of ['write', 'read'] as const) {
      roles.reader = access
      await server.recheckAccess()
      await eventually(() => expect(room.canWrite('title')).toBe(access === 'write'))
    }
  })

  it('closes the connection if it can no longer be told', async () => {
    const { server, url, roles } = await start()
    const wire = await connectWire(url, 'reader')
    await wire.subscribe()
    roles.reader = 'nonsense' as never
    await server.recheckAccess('forms')
    expect((await wire.closed).code).toBe(1013)
  })
})
