import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join as joinPath } from 'node:path'
import { createForm, type Form } from '@formweave/core'
import { createServer, memoryStore, sqliteStore } from '@formweave/server'
import { createConnection, joinRoom, memoryStorage } from '@formweave/sync'
import { Connection } from 'sharedb/lib/client/index.js'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { z } from 'zod'

// Rooms against the Formweave server, over real WebSockets.

const initialValues = { title: '', qty: 1, items: [{ name: 'a' }, { name: 'b' }] }

async function serve({ port = 0, collection = {}, ...options }: any = {}) {
  const server = await createServer({
    store: memoryStore(),
    logger: { info() {}, warn() {}, error() {} },
    authenticate: ({ token }) => (token ? { id: token, name: token.toUpperCase() } : null),
    collections: { forms: { access: () => 'write', initialValues, ...collection } },
    ...options,
  })
  onTestFinished(() => server.close())
  const { url } = await server.listen({ port })

  async function join(token: string, { values = initialValues, ...more }: any = {}) {
    const form = createForm({ initialValues: values }) as Form
    const room = joinRoom(form, { url, collection: 'forms', id: 'doc', token, ...more })
    const errors: string[] = []
    room.on('error', ({ code }) => errors.push(code))
    onTestFinished(() => room.leave())
    await room.ready
    return { form, room, errors }
  }
  return { server, url, join, read: () => server.read('forms', 'doc') as Promise<any> }
}

function append(form: Form, path: string, text: string) {
  for (const char of text) form.editText(path, `${form.get(path) ?? ''}${char}`)
}

test('two users who start the same absent fields at once both keep their content', async () => {
  const { join, read } = await serve()
  const users = [await join('ann'), await join('bob')]
  for (const [i, { form }] of users.entries()) {
    append(form, 'address.city', i ? 'bob' : 'ann')
    form.insert('tags', i)
  }
  await Promise.all(users.map(({ room }) => room.flush()))
  const values = await read()
  expect([[...values.address.city].sort().join(''), values.tags.toSorted()]).toEqual([
    'abbnno',
    [0, 1],
  ])
  for (const { form, room } of users) {
    await expect.poll(() => form.values).toEqual(values)
    expect(room.conflicts).toEqual([])
  }
})

test('presence and history name the authenticated user', async () => {
  const { join } = await serve()
  const ann = await join('ann', { user: { name: 'Someone else', color: 'teal' } })
  const bob = await join('bob')
  ann.form.focus('items.1.name')
  append(ann.form, 'items.1.name', '!')
  await ann.room.flush()
  bob.form.set('$due', new Date(5))
  await bob.room.flush()

  const user = { id: 'ann', name: 'ANN' }
  await expect.poll(() => bob.room.peersAt('items.1')[0]?.user).toEqual({ ...user, color: 'teal' })
  expect((await bob.room.versions()).slice(1)).toEqual([
    { version: 2, time: expect.any(Number), user, paths: ['items.1.name'] },
    { version: 3, time: expect.any(Number), user: { id: 'bob', name: 'BOB' }, paths: ['$due'] },
  ])
  expect(await bob.room.valuesAt(1)).toEqual(initialValues)
})

test('a draft schema refuses one offline edit, and the others arrive', async () => {
  const draftSchema = z.looseObject({ qty: z.number().min(0) })
  const { join, read } = await serve({ collection: { draftSchema } })
  const { form, room } = await join('ann')
  room.disconnect()
  append(form, 'title', 'before')
  form.set('qty', -1)
  append(form, 'title', ' and after')
  room.connect()
  await room.flush()
  expect([await read(), form.values]).toEqual(
    Array(2).fill({ ...initialValues, title: 'before and after' }),
  )
  expect(room.conflicts).toMatchObject([
    { path: 'qty', lost: -1, message: expect.stringContaining('qty') },
  ])
})

test('an edit too large for the server is a conflict, and the connection lives on', async () => {
  const { join, read } = await serve({ limits: { messageBytes: 10_000 } })
  const { form, room } = await join('ann')
  form.set('title', 'x'.repeat(100_000))
  form.set('qty', 2)
  await room.flush()
  expect([await read(), room.status]).toEqual([{ ...initialValues, qty: 2 }, 'synced'])
  expect(room.conflicts[0]!.lost).toHaveLength(100_000)
})

test('access decides canWrite and locks the form; a write past it is a conflict', async () => {
  const access = ({ user }) =>
    ({ ann: { write: ['items.*.name'] }, bob: 'read' })[user.id] ?? 'none'
  const { server, join } = await serve({ collection: { access } })
  const [ann, bob] = [await join('ann'), await join('bob', { local: ['pin'] })]
  const paths = ['items.0.name', 'items', 'title', 'pin']
  expect(paths.map(ann.room.canWrite)).toEqual([true, false, false, false])
  expect(paths.map(bob.room.canWrite)).toEqual([false, false, false, true])
  expect(paths.map(ann.form.isReadonlyAt)).toEqual([false, true, true, true])
  await expect(join('cat')).rejects.toMatchObject({ code: 'FW_DENIED' })

  append(ann.form, 'title', 'no')
  append(ann.form, 'absent', 'no')
  append(ann.form, 'items.0.name', 'nn')
  await ann.room.flush()
  expect(ann.form.values).toEqual({ ...initialValues, items: [{ name: 'ann' }, { name: 'b' }] })
  expect(ann.room.conflicts.map(({ path, lost }) => `${path} ${lost}`)).toEqual([
    'title no',
    'absent no',
  ])

  await server.delete('forms', 'doc')
  await expect.poll(() => bob.room.status).toBe('closed')
  expect([bob.form.get('items.0.name'), bob.form.isReadonlyAt('title')]).toEqual(['ann', false])
})

test('withdrawn access closes the room, and its unsent edits wait in storage', async () => {
  let access = 'write'
  const { join, read } = await serve({ collection: { access: () => access } })
  const storage = memoryStorage()
  const { form, room, errors } = await join('ann', { storage })
  room.disconnect()
  append(form, 'title', 'kept')
  access = 'none'
  room.connect()
  await expect(room.flush()).rejects.toMatchObject({ code: 'FW_DENIED' })
  expect([room.status, errors]).toEqual(['closed', ['FW_DENIED']])

  access = 'write'
  await (await join('ann', { storage })).room.flush()
  expect((await read()).title).toBe('kept')
})

test('two scopes share one connection, and each has its own history', async () => {
  const { url, join, read } = await serve()
  const connection = createConnection({ url, token: 'ann' })
  const scoped = (scope) => join('', { connection, scope, values: { city: '' } })
  const [billing, shipping] = await Promise.all([scoped('billing'), scoped('shipping')])
  append(billing.form, 'city', 'Oslo')
  append(shipping.form, 'city', 'Rome')
  await Promise.all([billing.room.flush(), shipping.room.flush()])
  expect(await read()).toMatchObject({ billing: { city: 'Oslo' }, shipping: { city: 'Rome' } })
  expect((await billing.room.versions()).map(({ paths }) => paths)).toEqual([[''], [''], ['city']])
  await Promise.all([billing.room.leave(), shipping.room.leave()])
  expect(connection.isConnected).toBe(false)
})

test('typing goes on through a restart of the server, and arrives once', async () => {
  const folder = mkdtempSync(joinPath(tmpdir(), 'formweave-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  const file = joinPath(folder, 'forms.sqlite')
  const first = await serve({ store: sqliteStore(file) })
  const users = [await first.join('ann'), await first.join('bob')]
  const type = (...chars: string[]) =>
    users.forEach(({ form }, i) => append(form, 'title', chars[i]!))
  type('a', 'b')
  await Promise.resolve()
  await first.server.close()
  type('c', 'd')
  const second = await serve({ store: sqliteStore(file), port: Number(new URL(first.url).port) })
  await Promise.all(users.map(({ room }) => room.flush()))
  const values = await second.read()
  expect([...values.title].sort().join('')).toBe('abcd')
  for (const { form, room } of users) {
    await expect.poll(() => [form.values, room.peers.length]).toEqual([values, 1])
  }
})

test('a room that was offline does not bring a deleted document back', async () => {
  const { server, join, read } = await serve()
  const { form, room } = await join('ann')
  room.disconnect()
  append(form, 'title', 'mine')
  await server.delete('forms', 'doc')
  room.connect()
  await expect(room.flush()).rejects.toMatchObject({ code: 'FW_DELETED' })
  expect([await read(), form.get('title')]).toEqual([undefined, 'mine'])
})

test("a ShareDB Connection's own Doc is not disturbed by a room that comes and goes", async () => {
  const { url, join } = await serve()
  const connection = new Connection(new WebSocket(url))
  onTestFinished(() => connection.close())
  const errors: unknown[] = []
  connection.on('error', (error) => errors.push(error))
  const doc = connection.get('forms', 'doc')
  const { form, room } = await join('', { connection })
  append(form, 'title', 'x')
  await room.leave()
  await new Promise((resolve) => doc.fetch(resolve))
  expect([doc.data.title, errors]).toEqual(['x', []])
})

const grown = { values: { ...initialValues, currency: 'EUR' }, shape: { version: 1 } }
const doubled = {
  shape: { version: 1, migrate: (old: any) => ({ ...old, qty: old.qty * 2 }) },
}

test('a document is migrated once by users who race, and its mark shows nowhere', async () => {
  const draftSchema = z.strictObject({ title: z.string(), qty: z.number(), items: z.any() })
  const { server, join, read } = await serve({ collection: { draftSchema } })
  const users = await Promise.all(['ann', 'bob', 'cat'].map((name) => join(name, doubled)))
  const bot = await server.open('forms', 'doc', doubled)
  bot.form.set('title', 'bot')
  await bot.room.flush()
  expect(await read()).toEqual({ ...initialValues, title: 'bot', qty: 2 })
  const versions = await bot.room.versions()
  expect(versions.map(({ paths }) => paths)).toEqual([[''], ['qty'], ['title']])
  expect(users.flatMap(({ errors }) => errors)).toEqual([])
})

test('users who may not migrate a document see it in the new shape', async () => {
  const access = ({ user }) => (user.id === 'ann' ? 'read' : { write: ['title', 'currency'] })
  const { join, read } = await serve({
    collection: { access: (who) => (who.user.id === 'owner' ? 'write' : access(who)) },
  })
  await join('owner')
  const [reader, locked, writer] = [
    await join('ann', doubled),
    await join('bob', doubled),
    await join('cat', grown),
  ]
  expect([reader, locked].map(({ form }) => form.get('qty'))).toEqual([2, 2])
  expect([reader, locked, writer].map(({ room }) => room.canWrite('title'))).toEqual([
    false,
    false,
    true,
  ])
  expect(writer.form.get('currency')).toBe('EUR')
  writer.form.set('currency', 'USD')
  await writer.room.flush()
  expect([await read(), writer.room.conflicts]).toEqual([{ ...initialValues, currency: 'USD' }, []])
  expect([reader.errors, writer.errors]).toEqual([[], []])
})

test('an edit in the old shape that is overtaken by a migration does not land', async () => {
  const { url, join, read } = await serve()
  const held: string[] = []
  let release = () => {}
  function socket() {
    const webSocket = new WebSocket(url)
    const send = webSocket.send.bind(webSocket)
    release = () => held.forEach((text) => send(text))
    webSocket.send = (text: any) => void (text.includes('"li"') ? held.push(text) : send(text))
    return webSocket
  }
  const ann = await join('ann', { socket })
  ann.room.on('conflict', () => {})
  ann.form.insert('items', { name: 'old' })
  await join('bob', doubled)
  release()
  await ann.room.flush()
  expect([await read(), ann.errors]).toEqual([{ ...initialValues, qty: 2 }, ['FW_OUTDATED']])
  expect(ann.room.conflicts).toMatchObject([{ lost: { name: 'old' }, reason: 'refused' }])
})

test('a client that takes the mark for a value cannot remove it', async () => {
  const { url, join } = await serve()
  await join('ann', doubled)
  const connection = new Connection(new WebSocket(url) as any)
  onTestFinished(() => connection.close())
  const doc = connection.get('forms', 'doc')
  await new Promise((resolve) => doc.subscribe(resolve))
  const error = await new Promise((resolve) =>
    doc.submitOp([{ p: ['$$formweave:shape'], od: 1 }], resolve),
  )
  expect(error).toMatchObject({ code: 'FW_REFUSED' })
})
