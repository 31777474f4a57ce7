import { describe, expect, test, vi } from 'vitest'
import { settle } from '../../test/network.ts'
import { append, deadSocket, elapse, office, order, races } from '../../test/office.ts'
import { memoryStorage, type RoomStorage } from '../index.ts'

const contents = async (storage: RoomStorage) =>
  Promise.all((await storage.keys('')).map((key) => storage.read(key)))

/** Closes a tab with no chance to send anything more. */
async function close({ room }) {
  room.disconnect()
  await room.leave()
}

describe('across a reload', () => {
  test('offline edits arrive exactly once, merged with what happened meanwhile', async () => {
    const { network, join } = office()
    const storage = memoryStorage()
    const [ann, bob] = [await join(), await join({ storage })]
    bob.room.disconnect()
    append(bob.form, 'items.1.name', 'ob')
    append(bob.form, 'absent', 'new')
    await close(bob)
    ann.form.move('items', 1, 0)
    await elapse(1000)

    const back = await join({ storage })
    const items = [{ name: 'bob' }, { name: 'a' }]
    expect(network.document()).toEqual({ ...order, items, absent: 'new' })
    expect(back.form.dirtyPaths.toSorted()).toEqual(['absent', 'items.0.name'])
    await close(back)
    expect((await join({ storage })).sent('op')).toEqual([])
    expect(await storage.keys('')).toHaveLength(1)
  })

  test.each([
    ['had landed', 'down', false],
    ['never lands', 'up', false],
    ['lands after the reload', 'up', true],
  ] as const)('an op in flight that %s is there once', async (_, way, isLate) => {
    const { network, join } = office()
    const storage = memoryStorage()
    const bob = await join({ storage })
    bob.wire.hold(way)
    append(bob.form, 'title', 'one')
    await settle()
    append(bob.form, 'title', ' two')
    bob.wire.cutClient()
    await close(bob)
    const { form } = await join({ storage })
    if (isLate) bob.wire.release()
    await settle()
    expect([network.document().title, form.get('title')]).toEqual(['one two', 'one two'])
  })

  test('the form opens offline from its copy, and can be edited further', async () => {
    const { network, join } = office()
    const storage = memoryStorage()
    const first = await join({ storage })
    first.form.set('due', new Date(5))
    await first.room.flush()
    first.room.disconnect()
    append(first.form, 'title', 'one')
    await close(first)

    const second = await join({ storage, socket: deadSocket, values: {} })
    expect(second.form.values).toEqual({ ...order, due: new Date(5), title: 'one' })
    expect([second.room.status, second.form.dirtyPaths]).toEqual(['offline', ['title']])
    append(second.form, 'title', ' two')
    await close(second)
    await join({ storage })
    expect(network.document().title).toBe('one two')
  })

  test('a silent server holds up the stored copy for only a moment', async () => {
    const { join, enter } = office()
    const storage = memoryStorage()
    await close(await join({ storage }))
    const { room } = enter({ storage, onWire: (wire) => wire.hold('down') })
    await elapse(3100)
    await room.ready
    expect(room.status).toBe('connecting')
  })

  test('edits made before the server was ever reached survive too', async () => {
    const { network, join, enter } = office()
    const storage = memoryStorage()
    await join({ values: { ...order, notes: 'there' } })
    const first = enter({ storage, socket: deadSocket })
    append(first.form, 'title', 'early')
    await close(first)
    await join({ storage })
    expect(network.document()).toEqual({ ...order, title: 'early', notes: 'there' })
  })

  test('a conflict stays open until it is dismissed', async () => {
    const { join } = office()
    const storage = memoryStorage()
    const [ann, bob] = [await join(), await join({ storage })]
    await races['in flight'](ann, bob, () => [
      ann.form.set('colour', 'a'),
      bob.form.set('colour', 'b'),
    ])
    await close(bob)
    const back = await join({ storage })
    expect(back.conflicts()).toEqual([{ path: 'colour', lost: 'a', reason: 'overwrote' }])
    back.room.conflicts[0]!.dismiss()
    await close(back)
    expect((await join({ storage })).conflicts()).toEqual([])
  })
})

describe('with two tabs', () => {
  async function twoTabsOffline() {
    const { network, join } = office()
    const storage = memoryStorage()
    const tabs = [await join({ storage }), await join({ storage })]
    tabs.forEach(({ form, room }, i) => {
      room.disconnect()
      append(form, i ? 'notes' : 'title', `tab ${i}`)
      form.set('colour', `colour ${i}`)
    })
    await settle()
    return { network, join, storage, tabs }
  }
  const both = { title: 'tab 0', notes: 'tab 1' }

  test('a third does not send what they still own', async () => {
    const { network, join, storage, tabs } = await twoTabsOffline()
    expect((await join({ storage })).form.values).toEqual(order)
    for (const { room } of tabs) room.connect()
    await settle()
    expect(network.document()).toMatchObject(both)
  })

  test('the next tab delivers the work of both, and has its conflicts', async () => {
    const { network, join, storage, tabs } = await twoTabsOffline()
    for (const tab of tabs) await close(tab)
    const { form, room } = await join({ storage })
    await room.flush()
    expect(network.document()).toMatchObject(both)
    expect([form.get('colour'), room.conflicts[0]!.lost].sort()).toEqual(['colour 0', 'colour 1'])
    expect([form.values, (await storage.keys('')).length]).toEqual([network.document(), 1])
  })

  test('work left in a document that has since been made anew is a conflict', async () => {
    const { network, join } = office()
    const storage = memoryStorage()
    const [closed, idle] = [await join({ storage }), await join({ storage })]
    closed.room.disconnect()
    append(closed.form, 'title', 'old')
    await close(idle)
    ;(await network.stockDoc()).del()
    await settle()
    await join()
    const fresh = await join({ storage })
    expect(fresh.room.status).toBe('synced')
    await close(closed)
    await elapse(31_000)
    expect(fresh.conflicts()).toEqual([
      { path: '', lost: { ...order, title: 'old' }, reason: 'rewritten' },
    ])
  })

  test('one that stays open delivers for one that closed', async () => {
    const { network, tabs } = await twoTabsOffline()
    tabs[0]!.room.connect()
    await settle()
    await close(tabs[1]!)
    await elapse(31_000)
    expect(network.document()).toMatchObject(both)
  })
})

describe('the record', () => {
  test('holds no local value, and goes with the document', async () => {
    const { network, join } = office({ name: '', password: 'secret' })
    const storage = memoryStorage()
    const { form } = await join({ storage, local: ['password'] })
    append(form, 'password', ' word')
    append(form, 'name', 'Ann')
    await settle()
    expect(`${await contents(storage)}`).toContain('Ann')
    expect(`${await contents(storage)}`).not.toMatch(/password|secret/)
    ;(await network.stockDoc()).del()
    await settle()
    expect(await contents(storage)).toEqual([])
  })

  test('grows by a small entry for each keystroke, and is compacted now and then', async () => {
    const storage = memoryStorage()
    const { form, room } = await office({ text: '', bulk: 'x'.repeat(40_000) }).join({ storage })
    const replace = vi.spyOn(storage, 'replace')
    room.disconnect()
    for (let i = 0; i < 1500; i++) {
      append(form, 'text', 'a')
      await settle()
    }
    const [[, ...entries]] = (await contents(storage)) as [string[]]
    expect(replace).toHaveBeenCalledOnce()
    expect(entries.at(-1)).toBe('{"edit":[{"p":["text",1499],"si":"a"}]}')
  })

  test('in format 1 is understood', async () => {
    const { network, join } = office({ text: 'a' })
    await join()
    const storage = memoryStorage()
    await storage.replace('["forms","doc",[]]tab', [
      '{"format":1,"version":1,"document":{"text":"a"},"edits":[{"op":[{"p":["text",1],"si":"bc"}],"cuts":[1]}],"losses":[{"path":["text"],"lost":"z","reason":"refused","message":"No"}]}',
      '{"flight":{"src":"earlier.0","seq":1,"count":1}}',
      '{"edit":[{"p":["text",3],"si":"d"}]}',
    ])
    const { conflicts } = await join({ storage })
    expect(network.ops()[1]).toMatchObject({ src: 'earlier.0', seq: 1 })
    expect([network.document().text, conflicts()[0]!.lost]).toEqual(['abcd', 'z'])
  })

  test.each(['{"format":2}', '{"form'])('%s is reported and left alone', async (entry) => {
    const storage = memoryStorage()
    await storage.replace('["forms","doc",[]]tab', [entry])
    const { room, errors } = await office().join({ storage })
    expect([room.status, errors]).toEqual(['synced', ['FW_STORAGE']])
    expect(await storage.read('["forms","doc",[]]tab')).toEqual([entry])
  })
})

describe('a storage that fails', () => {
  const fail = () => Promise.reject(new Error('The disk is full'))

  test('to open is reported, and the room works without', async () => {
    const { network, join } = office()
    const { form, room, errors } = await join({ storage: { ...memoryStorage(), keys: fail } })
    append(form, 'title', 'x')
    await room.flush()
    expect([network.document().title, errors]).toEqual(['x', ['FW_STORAGE']])
  })

  test('to write is reported once, and never sends an edit twice', async () => {
    const { network, join } = office()
    const disk = memoryStorage()
    const storage = { ...disk }
    const bob = await join({ storage })
    bob.room.disconnect()
    append(bob.form, 'title', 'stored')
    await settle()
    storage.append = fail
    storage.replace = (key, entries) => (entries.length ? fail() : disk.replace(key, entries))
    bob.room.connect()
    await bob.room.flush()
    await close(bob)
    await join({ storage: disk })
    expect([network.document().title, bob.errors]).toEqual(['stored', ['FW_STORAGE']])
  })
})
