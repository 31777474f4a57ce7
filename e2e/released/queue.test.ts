import { join } from 'node:path'
import type { RoomStorage } from '@formweave/sync'
import { beforeAll, expect, test } from 'vitest'
import { loadRelease, today, type Build } from './builds.ts'
import { describeReleases } from './releases.ts'
import {
  AWKWARD,
  joinOrder,
  LONE_SURROGATE,
  openOrder,
  ORDER,
  scratchFolder,
  serve,
} from './rooms.ts'

// A tab of the release dies with unsent edits and open conflicts, and a tab of today's takes over.

/** A connection that fails at once. */
const offline = { socket: () => ({ readyState: 3, send() {}, close() {} }) }

/** The records as a crash would leave them, once `lastWord` is among them. */
async function afterCrash(storage: RoomStorage, lastWord: string, into: RoomStorage) {
  const records = async () =>
    Promise.all(
      (await storage.keys('')).map(async (key) => [key, await storage.read(key)] as const),
    )
  await expect.poll(async () => JSON.stringify(await records())).toContain(lastWord)
  for (const [key, entries] of await records()) await into.replace(key, entries)
  return into
}

const conflictsOf = ({ room }) =>
  room.conflicts.map(({ path, lost, reason, message }) => ({ path, lost, reason, message }))

/** Gives Ann a conflict of each kind that edits can cause, an op in flight, and edits behind it. */
async function work(release: Build, url: string, loses: 'requests' | 'answers') {
  const storage = release.memoryStorage()
  const ann = await joinOrder(release, url, 'ann', { storage })
  const bob = await joinOrder(release, url, 'bob')

  ann.room.disconnect()
  bob.form.set('colour', AWKWARD)
  bob.form.remove('items', 0)
  await bob.room.flush()
  ann.form.set('colour', 'pink')
  ann.type('items.0.parts.0.name', 's 🦵')
  ann.form.set('qty', -1)
  ann.form.set('label', `cut ${LONE_SURROGATE}`)
  ann.room.connect()
  await ann.room.flush()
  bob.type('title', 'Six ', 0)
  await expect.poll(() => ann.form.get('title')).toBe('Six Desks')

  ann.network.loses = loses
  ann.type('notes', 'in flight')
  await expect.poll(() => ann.network.lost.join()).toContain('flight')
  ann.room.disconnect()
  ann.type('notes', ', unsent 🪑\u0000')
  ann.form.insert('items.0.parts', { name: 'top', $at: new Date(7) })
  ann.form.set('awkward', AWKWARD)
  ann.form.set('last', 'the last word')

  // What Ann's queue knows nothing of.
  bob.type('title', '!')
  bob.form.insert('items', { name: 'elm', parts: [] }, 0)
  await bob.room.flush()
  await bob.room.leave()
  return { storage, conflicts: conflictsOf(ann) }
}

const ASH = { name: 'ash', parts: [{ name: 'top', $at: new Date(7) }] }
const ELM = { name: 'elm', parts: [] }
const OAK = { name: 'oak', parts: [{ name: 'legs 🦵' }] }

const AS_ANN_LEFT_IT = {
  title: 'Six Desks',
  notes: 'in flight, unsent 🪑\u0000',
  colour: 'pink',
  qty: 1,
  items: [ASH],
  awkward: AWKWARD,
  last: 'the last word',
}
const MERGED = { ...AS_ANN_LEFT_IT, title: 'Six Desks!', items: [ELM, ASH] }

const cases = (['requests', 'answers'] as const).flatMap((loses) =>
  ['as a journal', 'as a checkpoint'].flatMap((shape) =>
    ["today's", 'the released'].map((server) => ({ loses, shape, server })),
  ),
)

describeReleases("its offline queue opens whole in today's", (root) => {
  let release: Build
  beforeAll(async () => void ({ build: release } = await loadRelease(root)))

  test.each(cases)('$shape, after lost $loses, with $server server', async (given) => {
    const file = join(scratchFolder(), 'forms.sqlite')
    const first = await serve(release, release.sqliteStore(file))
    const written = await work(release, first.url, given.loses)
    const landed = given.loses === 'answers' ? 'in flight' : ''
    expect(await first.server.read('orders', '1')).toMatchObject({ notes: landed })
    await first.server.close()

    let records = written.storage
    if (given.shape === 'as a checkpoint') {
      // A tab that takes a record over writes it anew, as one entry.
      records = await afterCrash(records, 'the last word', release.memoryStorage())
      const { room } = await joinOrder(release, '', 'ann', { ...offline, storage: records })
      await room.leave()
    }
    const storage = await afterCrash(records, 'the last word', today.memoryStorage())
    const [key] = await storage.keys('')
    expect((await storage.read(key!)).length === 1).toBe(given.shape === 'as a checkpoint')

    const stillOffline = await joinOrder(today, '', 'ann', {
      ...offline,
      storage: await afterCrash(storage, 'the last word', today.memoryStorage()),
    })
    expect(stillOffline.form.values).toEqual(AS_ANN_LEFT_IT)
    expect(conflictsOf(stillOffline)).toEqual(written.conflicts)

    const build = given.server === "today's" ? today : release
    const { server, url } = await serve(build, build.sqliteStore(file))
    const ann = await joinOrder(today, url, 'ann', { storage })
    await ann.room.flush()
    expect(await server.read('orders', '1')).toEqual(MERGED)
    expect(ann.form.values).toEqual(MERGED)
    expect(conflictsOf(ann)).toMatchObject([
      { path: 'colour', reason: 'overwrote', lost: AWKWARD },
      { path: 'items.1', reason: 'removed', lost: OAK },
      { path: 'qty', reason: 'refused', lost: -1, message: expect.stringContaining('qty') },
      { path: 'label', reason: 'refused', lost: `cut ${LONE_SURROGATE}` },
    ])

    for (const conflict of ann.room.conflicts) {
      if (conflict.reason === 'refused') conflict.dismiss()
      else expect(conflict.restore()).toBe(true)
    }
    await ann.room.flush()
    await ann.room.leave()
    const restored = { ...MERGED, colour: AWKWARD, items: [ELM, OAK, ASH] }
    expect(await server.read('orders', '1')).toEqual(restored)

    // Nothing is left for the next tab to send or to show again.
    const next = await joinOrder(today, url, 'ann', { storage })
    await next.room.flush()
    expect([next.form.values, next.room.conflicts]).toEqual([restored, []])
    expect([stillOffline, ann, next].flatMap(({ errors }) => errors)).toEqual([])
  })

  test('of two scoped tabs that never reached the server', async () => {
    const [written, scope] = [release.memoryStorage(), 'copy']
    const tabs = [0, 1].map(() =>
      openOrder(release, '', 'ann', { ...offline, scope, storage: written }),
    )
    tabs[0]!.type('notes', 'first tab')
    tabs[1]!.form.set('colour', 'second tab')
    await Promise.all(tabs.map(({ room }) => room.leave()))
    const storage = await afterCrash(written, 'second tab', today.memoryStorage())
    expect(await storage.keys('')).toHaveLength(2)

    const { server, url } = await serve(today)
    const bob = await joinOrder(today, url, 'bob')
    bob.form.set(scope, { ...ORDER, qty: 2 })
    await bob.room.flush()
    const ann = await joinOrder(today, url, 'ann', { scope, storage })
    const copy = { ...ORDER, qty: 2, notes: 'first tab', colour: 'second tab' }
    await expect.poll(() => server.read('orders', '1')).toEqual({ ...ORDER, copy })
    await expect.poll(() => ann.form.values).toEqual(copy)
    expect([ann.room.conflicts, ann.errors]).toEqual([[], []])
  })
})
