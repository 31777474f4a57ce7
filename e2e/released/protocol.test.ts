import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { loadRelease, today, type Build } from './builds.ts'
import { describeReleases } from './releases.ts'
import { AWKWARD, joinOrder, ORDER, scratchFolder, serve, userOf } from './rooms.ts'

// People keep old tabs open, and servers are upgraded before or after the pages.

const VERSIONS = ['old', 'new'] as const

/** With all three old, a test shows that it asks only for what the release did. */
const mixes = VERSIONS.flatMap((server) =>
  VERSIONS.flatMap((ann) => VERSIONS.map((bob) => ({ server, ann, bob }))),
).filter((mix) => Object.values(mix).includes('old'))

async function expectAllToHave(values, server, ...users) {
  await Promise.all(users.map(({ room }) => room.flush()))
  expect(await server.read('orders', '1')).toEqual(values)
  for (const { form, errors } of users) {
    await expect.poll(() => form.values).toEqual(values)
    expect(errors).toEqual([])
  }
}

describeReleases("its clients and server work with today's", (root) => {
  const builds = { new: today } as Record<'old' | 'new', Build>
  beforeAll(async () => void (builds.old = (await loadRelease(root)).build))

  test("its server and client pass today's typed values on unharmed", async () => {
    const { url } = await serve(builds.old)
    const ann = await joinOrder(today, url, 'ann')
    ann.form.set('items.0.serial', 2n ** 70n)
    await ann.room.flush()
    const bob = await joinOrder(builds.old, url, 'bob')
    const row = bob.form.get('items.0')
    bob.form.remove('items', 0)
    bob.form.insert('sold', row)
    await expect.poll(() => ann.form.get('sold.0.serial')).toBe(2n ** 70n)
    expect([ann.errors, bob.errors]).toEqual([[], []])
  })

  describe.each(mixes)('server $server, Ann $ann, Bob $bob', (mix) => {
    async function meet() {
      const { server, access, url } = await serve(builds[mix.server])
      const ann = await joinOrder(builds[mix.ann], url, 'ann', { user: { color: 'teal' } })
      const bob = await joinOrder(builds[mix.bob], url, 'bob')
      const expectValues = (edited) => expectAllToHave({ ...ORDER, ...edited }, server, ann, bob)
      return { server, access, url, ann, bob, expectValues }
    }

    test('typing merges, in a field that neither had too', async () => {
      const { ann, bob, expectValues } = await meet()
      ann.type('title', 'Six 🪑 ', 0)
      bob.form.editText('title', 'Desk')
      bob.type('title', ' lamps')
      ann.type('address.city', 'ab')
      bob.type('address.city', 'cd')
      const address = { city: expect.stringMatching(/^(abcd|cdab)$/) }
      await expectValues({ title: 'Six 🪑 Desk lamps', address })
      expect(ann.form.values).toEqual(bob.form.values)
      expect([ann.room.conflicts, bob.room.conflicts]).toEqual([[], []])
    })

    test('awkward values arrive as they were, and can be edited', async () => {
      const { ann, bob, expectValues } = await meet()
      ann.form.set('awkward', AWKWARD)
      await expectValues({ awkward: AWKWARD })
      bob.form.set('awkward.due', new Date(9))
      bob.form.set('awkward.$price', undefined)
      bob.type('awkward.constructor', '!')
      const edited = { due: new Date(9), $price: undefined, constructor: `${AWKWARD.constructor}!` }
      await expectValues({ awkward: { ...AWKWARD, ...edited } })
    })

    test('edits follow their rows', async () => {
      const { ann, bob, expectValues } = await meet()
      ann.form.move('items', 0, 1)
      ann.form.insert('items', { name: 'elm', parts: [] }, 0)
      bob.type('items.0.name', 'en')
      bob.form.remove('items.0.parts', 0)
      bob.form.insert('items.1.parts', { name: 'top' })
      await expectValues({
        items: [
          { name: 'elm', parts: [] },
          { name: 'ash', parts: [{ name: 'top' }] },
          { name: 'oaken', parts: [] },
        ],
      })
    })

    test('presence names the user, and follows rows and text', async () => {
      const { ann, bob } = await meet()
      ann.form.focus('items.1.name')
      ann.room.setSelection({ start: 1, end: 2 })
      ann.room.setPresence({ $since: new Date(7) })
      const peer = { user: { ...userOf('ann'), color: 'teal' }, data: { $since: new Date(7) } }
      await expect
        .poll(() => bob.room.peers)
        .toMatchObject([{ ...peer, path: 'items.1.name', selection: { start: 1, end: 2 } }])

      bob.type('items.1.name', 'fl', 0)
      bob.form.remove('items', 0)
      await expect
        .poll(() => bob.room.peers)
        .toMatchObject([{ ...peer, path: 'items.0.name', selection: { start: 3, end: 4 } }])
      await ann.room.leave()
      await expect.poll(() => bob.room.peers).toEqual([])
    })

    test('access is told and enforced', async () => {
      const { access, url, ann, expectValues } = await meet()
      Object.assign(access, {
        supplier: { write: ['items.*.name'] },
        reader: 'read',
        stranger: 'none',
      })
      const supplier = await joinOrder(builds[mix.ann], url, 'supplier')
      const reader = await joinOrder(builds[mix.bob], url, 'reader')
      const paths = ['items.0.name', 'items', 'title']
      expect(paths.map(ann.room.canWrite)).toEqual([true, true, true])
      expect(paths.map(supplier.room.canWrite)).toEqual([true, false, false])
      expect(paths.map(reader.room.canWrite)).toEqual([false, false, false])
      const stranger = joinOrder(builds[mix.ann], url, 'stranger')
      await expect(stranger).rejects.toMatchObject({ code: 'FW_DENIED' })

      supplier.form.set('colour', 'blue')
      supplier.type('items.1.name', 'en')
      await supplier.room.flush()
      expect(supplier.room.conflicts).toMatchObject([{ path: 'colour', reason: 'refused' }])
      await expectValues({ items: [ORDER.items[0], { name: 'ashen', parts: [] }] })
      await expect.poll(() => reader.form.get('items.1.name')).toBe('ashen')
    })

    test('a change of access reaches open rooms', async () => {
      const { server, access, ann, bob } = await meet()
      Object.assign(access, { ann: 'read', bob: 'none' })
      await server.recheckAccess()
      await expect
        .poll(() => [ann.room.canWrite('title'), bob.room.status])
        .toEqual([false, 'closed'])
      expect([ann.errors, bob.errors]).toEqual([[], ['FW_DENIED']])
    })

    test('offline edits merge, and those that cannot stand are conflicts', async () => {
      const { ann, bob, expectValues } = await meet()
      ann.room.disconnect()
      ann.type('title', ' and chairs')
      ann.form.set('qty', -1)
      ann.form.set('colour', 'pink')
      ann.type('items.1.name', 'en')
      bob.type('title', 'Six ', 0)
      bob.form.set('colour', 'blue')
      bob.form.remove('items', 1)
      await bob.room.flush()
      ann.room.connect()
      const title = 'Six Desks and chairs'
      await expectValues({ title, colour: 'pink', items: [ORDER.items[0]] })

      const ashen = { name: 'ashen', parts: [] }
      const conflicts = ann.room.conflicts.toSorted((a, b) => a.path.localeCompare(b.path))
      expect(conflicts).toMatchObject([
        { path: 'colour', reason: 'overwrote', lost: 'blue' },
        { path: 'items.1', reason: 'removed', lost: ashen },
        { path: 'qty', reason: 'refused', lost: -1, message: expect.stringContaining('qty') },
      ])
      for (const conflict of conflicts.slice(0, 2)) conflict.restore()
      await expectValues({ title, colour: 'blue', items: [ORDER.items[0], ashen] })
    })

    test.each(['requests', 'answers'] as const)(
      'after lost %s, an op lands once',
      async (loses) => {
        const { ann, bob, expectValues } = await meet()
        ann.network.loses = loses
        ann.type('notes', 'once')
        await expect.poll(() => ann.network.lost.join()).toContain('once')
        ann.room.disconnect()
        bob.type('title', '!')
        await bob.room.flush()
        ann.network.loses = undefined
        ann.room.connect()
        await expectValues({ title: 'Desks!', notes: 'once' })
      },
    )

    test('versions name their authors and give their values', async () => {
      const { ann, bob } = await meet()
      ann.type('items.1.name', '!')
      await ann.room.flush()
      bob.form.set('$due', new Date(7))
      await bob.room.flush()
      const time = expect.any(Number)
      expect(await ann.room.versions()).toMatchObject([
        { version: 1, time, user: userOf('ann'), paths: [''] },
        { version: 2, time, user: userOf('ann'), paths: ['items.1.name'] },
        { version: 3, time, user: userOf('bob'), paths: ['$due'] },
      ])
      expect(await ann.room.valuesAt(1)).toEqual(ORDER)
      expect(await ann.room.valuesAt(3)).toMatchObject({ $due: new Date(7) })
    })

    test('deleting the document closes its rooms, even one that was offline', async () => {
      const { server, ann, bob } = await meet()
      ann.room.disconnect()
      ann.type('notes', 'mine')
      await server.delete('orders', '1')
      await expect.poll(() => bob.room.status).toBe('closed')
      ann.room.connect()
      await expect(ann.room.flush()).rejects.toMatchObject({ code: 'FW_DELETED' })
      expect(await server.read('orders', '1')).toBeUndefined()
    })
  })

  test('old and new tabs type on while the server is upgraded', async () => {
    const file = join(scratchFolder(), 'forms.sqlite')
    const { server, url, port } = await serve(builds.old, builds.old.sqliteStore(file))
    const ann = await joinOrder(builds.old, url, 'ann')
    const bob = await joinOrder(today, url, 'bob')
    ann.network.loses = 'answers'
    ann.type('title', ' and')
    await expect.poll(() => bob.form.get('title')).toBe('Desks and')
    bob.type('title', 'Six ', 0)
    await server.close()
    ann.network.loses = undefined
    ann.type('title', ' chairs')
    bob.type('notes', 'Soon')

    const upgraded = await serve(today, today.sqliteStore(file), port)
    const values = { ...ORDER, title: 'Six Desks and chairs', notes: 'Soon' }
    await expectAllToHave(values, upgraded.server, ann, bob)
    await expect.poll(() => [ann, bob].map(({ room }) => room.peers.length)).toEqual([1, 1])
  })
})
