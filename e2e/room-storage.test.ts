import { createForm, type Form } from '@formweave/core'
import { createServer, memoryStore } from '@formweave/server'
import { joinRoom, memoryStorage } from '@formweave/sync'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { deadSocket } from '../packages/sync/test/office.ts'

// Several users of the Formweave server who share one storage.

const blank = { title: '', notes: '' }
const offline = { socket: deadSocket }
const anns = { title: 'secret', notes: 'unsent' }

/** Ann has left a copy with an unsent edit in the storage. Eve and anonymous users are denied. */
async function afterAnn() {
  const server = await createServer({
    store: memoryStore(),
    logger: { info() {}, warn() {}, error() {} },
    authenticate: ({ token }) => {
      if (token === 'expired') throw new Error('Expired')
      return token ? { id: token } : null
    },
    collections: {
      forms: { access: ({ user }) => (user && user.id !== 'eve' ? 'write' : 'none') },
    },
  })
  onTestFinished(() => server.close())
  const { url } = await server.listen()
  const storage = memoryStorage()

  function enter(token?: string, options: object = {}) {
    const form = createForm({ initialValues: blank }) as Form
    const shown: unknown[] = []
    form.on('commit', () => shown.push(form.values))
    const room = joinRoom(form, { url, collection: 'forms', id: 'doc', token, storage, ...options })
    room.on('error', () => {})
    onTestFinished(() => room.leave())
    return { form, room, shown }
  }
  async function join(...args: Parameters<typeof enter>) {
    const user = enter(...args)
    await user.room.ready
    return user
  }
  async function leaveUnsent({ form, room }: ReturnType<typeof enter>, path: string, text: string) {
    await room.flush()
    room.disconnect()
    form.set(path, text)
    await room.leave()
  }

  const ann = await join('ann')
  ann.form.set('title', 'secret')
  await leaveUnsent(ann, 'notes', 'unsent')
  return { url, enter, join, leaveUnsent, read: () => server.read('forms', 'doc') }
}

test("a user's unsent edits wait for that user, and are never shown to the next", async () => {
  const { join, read } = await afterAnn()
  const bob = await join('bob')
  await bob.room.flush()
  expect(await read()).toEqual({ title: 'secret', notes: '' })
  expect(JSON.stringify(bob.shown)).not.toContain('unsent')

  const { room } = await join('ann')
  await room.flush()
  expect(await read()).toEqual(anns)
  expect((await room.versions()).at(-1)!.user!.id).toBe('ann')
})

test.each(['eve', 'expired', undefined])(
  'one who is denied (%s) never sees the copy',
  async (token) => {
    const { enter, join } = await afterAnn()
    const { room, shown } = enter(token)
    await expect(room.ready).rejects.toMatchObject({ code: 'FW_DENIED' })
    await room.leave()
    expect(JSON.stringify(shown)).not.toContain('secret')
    expect((await join('ann', offline)).form.values).toEqual(anns)
  },
)

test('offline, the record of the last user opens', async () => {
  const { join, leaveUnsent } = await afterAnn()
  await leaveUnsent(await join('bob'), 'title', 'by bob')
  expect((await join('bob', offline)).form.values).toEqual({ title: 'by bob', notes: '' })
})

test('if that turns out to be another, the room closes, and sends nothing', async () => {
  const { url, join, read } = await afterAnn()
  let isOnline = false
  const socket = () => (isOnline ? new WebSocket(url) : deadSocket())
  const { form, room } = await join('bob', { socket })
  isOnline = true
  await expect.poll(() => room.status, { timeout: 10_000 }).toBe('closed')
  expect([form.values, await read()]).toEqual([blank, { title: 'secret', notes: '' }])
})

test('the copy opens when the server stays silent', async () => {
  const { join } = await afterAnn()
  const socket = () => ({ readyState: 0, send() {}, close() {} })
  expect((await join('ann', { socket })).form.values).toEqual(anns)
})
