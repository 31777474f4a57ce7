import { createForm } from '@formweave/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { settle } from '../../test/network.ts'
import { append, deadSocket, office } from '../../test/office.ts'
import { joinRoom, memoryStorage } from '../index.ts'

const MARK = '$$formweave:shape'
const old = { name: 'Ann', notes: '', items: [{ euros: 2 }] }
const values = { title: '', notes: '', items: [], tags: [], price: { currency: 'EUR' } }
const shape = {
  version: 1,
  migrate: ({ name, items, ...rest }: any) => ({
    ...rest,
    title: name,
    items: items.map(({ euros }) => ({ cents: euros * 100 })),
  }),
}
const migrated = { ...values, title: 'Ann', items: [{ cents: 200 }] }
const current = { values, shape }
const grown = { values: { ...old, tags: [], currency: 'EUR' }, shape: { version: 1 } }

function warnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return warn.mock.calls
}

async function withOldDocument(options = {}) {
  const place = office(old)
  return { ...place, first: await place.join(options) }
}

test('a new document has the mark, which no value shows, and is not migrated', async () => {
  const { network, join } = office()
  await join(current)
  const { form, room } = await join(current)
  form.reset({ ...values, title: 'x' })
  await room.flush()
  expect(network.document()).toEqual({ ...values, title: 'x', [MARK]: 1 })
  expect([form.values, await room.valuesAt(1)]).toEqual([{ ...values, title: 'x' }, values])
})

test('without a shape the document stays as it is, and the room names what it lacks', async () => {
  const { network, join } = await withOldDocument()
  const logged = warnings()
  await join({ values: { ...grown.values, pin: '' }, local: ['pin'] })
  await join({ shape: { version: 0 } })
  expect(logged).toEqual([[expect.stringContaining('forms/doc lacks "tags", "currency".')]])
  expect(network.document()).toEqual(old)
})

test('an older document is migrated once, however many race, and their edits stand', async () => {
  const { network, enter } = await withOldDocument()
  const users = [enter(current), enter(current), enter(current)]
  await Promise.all(users.map(({ room, form }, i) => room.ready.then(() => form.insert('tags', i))))
  await settle()
  expect(users.map(({ sent }) => sent('op')[0].v)).toEqual([1, 1, 1])
  const { tags } = network.document()
  expect(network.document()).toEqual({ ...migrated, tags, [MARK]: 1 })
  expect(tags.toSorted()).toEqual([0, 1, 2])
  for (const { form, errors, room } of users) {
    expect([form.values, errors, room.conflicts]).toEqual([{ ...migrated, tags }, [], []])
  }
})

test('migrate is told the version that it starts from', async () => {
  const { network, join } = office()
  await join(current)
  await join({ values, shape: { version: 3, migrate: (all, from) => ({ ...all, from }) } })
  expect(network.document()).toEqual({ ...values, from: 1, [MARK]: 3 })
})

test('an edit that lands just ahead of the migration is migrated too', async () => {
  const { network, enter, first } = await withOldDocument()
  const next = enter({
    ...current,
    onWire: (wire) =>
      (wire.drops = ({ a }, way) =>
        void (
          a === 'op' &&
          way === 'up' &&
          wire.log.up.filter((m) => m.a === 'op').length === 1 &&
          wire.hold('up')
        )),
  })
  await settle()
  append(first.form, 'name', 'a')
  first.form.insert('items', { euros: 3 })
  await first.room.flush()
  next.wire.release()
  await next.room.ready
  const expected = { ...migrated, title: 'Anna', items: [{ cents: 200 }, { cents: 300 }] }
  expect([next.form.values, network.document()]).toEqual([expected, { ...expected, [MARK]: 1 }])
})

test('a migration of thousands of rows fits in one op', async () => {
  const { network, join } = office({ ...old, items: Array(1500).fill({ euros: 1 }) })
  await join()
  await join(current)
  expect([network.ops()[1].op.length, network.document().items[1499]]).toEqual([2, { cents: 100 }])
})

test('a migrate that throws closes the room, and changes nothing', async () => {
  const { network, enter } = await withOldDocument()
  const { room } = enter({ values, shape: { version: 1, migrate: () => expect.fail('oops') } })
  await expect(room.ready).rejects.toMatchObject({
    code: 'FW_SHAPE',
    message: expect.stringContaining('oops'),
  })
  expect(network.document()).toEqual(old)
})

test('a version that is no whole number throws', () => {
  const options = { socket: deadSocket, collection: 'forms', id: 'doc', shape: { version: 1.5 } }
  expect(() => joinRoom(createForm({ initialValues: {} }), options)).toThrow('shape.version')
})

test('each scope has a version of its own, which a form of the whole neither sees nor drops', async () => {
  const { network, join } = office({ a: old, b: old })
  const whole = await join()
  const [a, b] = [await join({ ...current, scope: 'a' }), await join({ values: old, scope: 'b' })]
  expect([a.form.values, whole.form.values]).toEqual([migrated, { a: migrated, b: old }])
  expect([whole.errors, b.errors, b.room.canWrite('name')]).toEqual([[], [], true])
  await join({ values: {}, shape: { version: 5, migrate: (all) => ({ ...all, c: 1 }) } })
  expect(network.document()).toEqual({ a: { ...migrated, [MARK]: 1 }, b: old, c: 1, [MARK]: 5 })
})

describe('an app that is behind the document', () => {
  test.each(['was open', 'joins later'])('and %s may read, not write', async (when) => {
    const { network, join, first } = await withOldDocument()
    const next = await join(current)
    const { form, room, errors, conflicts } = when === 'was open' ? first : await join()
    room.on('conflict', () => {})
    append(next.form, 'notes', 'new')
    form.set('name', 'old')
    await room.flush()
    await settle()
    expect([errors, form.isReadonlyAt('notes'), room.canWrite('notes')]).toEqual([
      ['FW_OUTDATED'],
      true,
      false,
    ])
    expect(conflicts()).toEqual([{ path: 'name', lost: 'old', reason: 'refused' }])
    expect(form.values).toEqual({ ...migrated, notes: 'new' })
    expect(network.document()).toEqual({ ...(form.values as object), [MARK]: 1 })
  })

  test('has its offline edits as conflicts', async () => {
    const { network, join, first } = await withOldDocument()
    first.room.on('conflict', () => {})
    first.room.disconnect()
    append(first.form, 'name', 'a')
    append(first.form, 'notes', 'mine')
    await join(current)
    first.room.connect()
    await first.room.flush()
    expect(first.room.conflicts.map(({ lost }) => lost)).toEqual(['Anna', 'mine'])
    expect(network.document()).toEqual({ ...migrated, [MARK]: 1 })
  })
})

describe('edits that were stored under an older shape', () => {
  async function stored(isInFlight = false) {
    const storage = memoryStorage()
    const place = await withOldDocument({ storage })
    const { form, room, wire } = place.first
    if (isInFlight) wire.hold('down')
    else room.disconnect()
    form.insert('items', { euros: 3 })
    await settle()
    append(form, 'name', 'a')
    room.disconnect()
    await room.leave()
    return { ...place, storage }
  }
  const expected = { ...migrated, title: 'Anna', items: [{ cents: 200 }, { cents: 300 }] }

  test.each([
    ['this room migrates', false, false],
    ['a peer has migrated', true, false],
    ['one of them had landed', true, true],
  ])('go through migrate too, when %s', async (_, isMigrated, isInFlight) => {
    const { network, join, storage } = await stored(isInFlight)
    if (isMigrated) await join(current)
    const { form, room, errors } = await join({ ...current, storage })
    await room.flush()
    expect([form.values, network.document()]).toEqual([expected, { ...expected, [MARK]: 1 }])
    expect([errors, room.conflicts]).toEqual([[], []])
  })

  test('as do those made before the server was ever reached', async () => {
    const { network, join, enter } = await withOldDocument()
    const storage = memoryStorage()
    const early = enter({ storage, socket: deadSocket })
    append(early.form, 'name', 'a')
    await early.room.leave()
    await (await join({ ...current, storage })).room.flush()
    expect(network.document()).toEqual({ ...migrated, title: 'Anna', [MARK]: 1 })
  })

  test('are a conflict if migrate makes things up', async () => {
    const { network, join, storage } = await stored()
    let id = 0
    const migrate = (all) => ({ ...shape.migrate(all), id: id++ })
    const { room } = await join({ values, shape: { version: 1, migrate }, storage })
    expect(room.conflicts).toMatchObject([{ path: '', reason: 'rewritten', lost: expected }])
    expect(network.document()).toMatchObject(migrated)
  })

  test('show upgraded while offline, and read-only', async () => {
    const { join, storage } = await stored()
    const { form, errors } = await join({ ...current, storage, socket: deadSocket })
    expect([form.values, form.isReadonlyAt('title'), errors]).toEqual([
      expected,
      true,
      ['FW_SHAPE'],
    ])
    form.set('title', 'no')
    expect(form.values).toEqual(expected)
  })

  test('can be added to offline if the form has only gained keys', async () => {
    const { network, join, storage } = await stored()
    const offline = await join({ ...grown, storage, socket: deadSocket })
    offline.form.insert('tags', 'mine')
    await offline.room.leave()
    ;(await join(grown)).form.insert('tags', 'theirs')
    const { room } = await join({ ...grown, storage })
    await room.flush()
    const { name, currency, tags } = network.document()
    expect([name, currency, tags.toSorted(), room.conflicts]).toEqual([
      'Anna',
      'EUR',
      ['mine', 'theirs'],
      [],
    ])
  })
})

test('history is given in the present shape', async () => {
  const { network, join, first } = await withOldDocument()
  append(first.form, 'name', 'a')
  await first.room.flush()
  const { form, room } = await join(current)
  form.set(await room.valuesAt(1))
  await room.flush()
  expect(network.document()).toEqual({ ...migrated, [MARK]: 1 })
})

describe('work in euros, when the document has gone on to cents', () => {
  const cents = { version: 1, migrate: ({ price }: any) => ({ price: price * 100 }) }

  async function setup() {
    const storage = memoryStorage()
    const place = office({ price: 10 })
    const first = await place.join({ storage })
    first.room.on('conflict', () => {})
    async function reload(shape: object = cents) {
      await first.room.leave()
      const { room } = await place.join({ shape, storage })
      room.on('conflict', () => {})
      await room.flush()
      return room
    }
    return { ...place, ...first, reload, storage }
  }
  const restoreAll = (room) => room.conflicts.map(({ lost, restore }) => [lost, restore()])

  test('is not restored, by the old app or the new', async () => {
    const { network, join, form, room, reload } = await setup()
    room.disconnect()
    form.set('price', 12)
    await join({ shape: cents })
    room.connect()
    await room.flush()
    expect(restoreAll(room)).toEqual([[12, false]])
    const next = await reload()
    expect([restoreAll(next), next.conflicts.length]).toEqual([[[12, false]], 1])
    expect(network.document().price).toBe(1000)
  })

  test.each([
    ['is not restored from a conflict that was open before', cents, false, 1300],
    ['is restored if there is no migrate', { version: 1 }, true, 12],
  ])('%s', async (_, shape, isRestored, price) => {
    const { join, form, room, reload } = await setup()
    room.disconnect()
    form.set('price', 13)
    const peer = await join()
    peer.form.set('price', 12)
    await peer.room.flush()
    await peer.room.leave()
    room.connect()
    await room.flush()
    const next = await reload(shape)
    expect([restoreAll(next), next.form.values]).toEqual([[[12, isRestored]], { price }])
  })

  test("is not restored from a second closed tab's conflict", async () => {
    const { join, form, room, reload, storage } = await setup()
    const other = await join({ storage })
    other.room.on('conflict', () => {})
    room.disconnect()
    form.set('price', 13)
    other.form.set('price', 12)
    await other.room.flush()
    room.connect()
    await room.flush()
    await settle()
    await other.room.leave()
    const next = await reload()
    await next.flush()
    expect(restoreAll(next)).toEqual([
      [12, false],
      [12, false],
    ])
  })

  test('is not sent if the outdated app left it in the queue', async () => {
    const { network, join, form, room, reload } = await setup()
    await join({ shape: cents })
    await settle()
    room.disconnect()
    form.set('price', 12)
    expect([restoreAll(await reload()), network.document().price]).toEqual([[[12, false]], 1000])
  })
})

describe("an edit that goes through migrate and meets a peer's", () => {
  const type = (form, path) => form.editText(path, `${form.get(path)}a`)
  const prefix = (form, path) => form.editText(path, `Dr ${form.get(path)}`)
  const set = (value) => (form, path) => form.set(path, value)

  async function race(mine, theirs, isPeerOld = false) {
    const storage = memoryStorage()
    const { network, join, first } = await withOldDocument({ storage })
    first.room.disconnect()
    mine(first.form, 'name')
    await first.room.leave()
    const peer = await join(isPeerOld ? {} : current)
    peer.room.on('conflict', () => {})
    theirs(peer.form, isPeerOld ? 'name' : 'title')
    await peer.room.flush()
    const { room } = await join({ ...current, storage })
    await room.flush()
    await settle()
    const lostIn = ({ conflicts }) => conflicts.map(({ lost }) => lost)
    return { title: network.document().title, room, lost: [lostIn(room), lostIn(peer.room)] }
  }

  test.each([false, true])('merges if both typed (before the migration: %s)', async (isOld) => {
    expect(await race(type, prefix, isOld)).toMatchObject({ title: 'Dr Anna', lost: [[], []] })
  })

  test.each([
    ['a replacement', set('Bo'), 'Bo'],
    ['typing', prefix, 'Dr Ann'],
  ])('tells both if it replaces %s, which can be restored', async (_, theirs, lost) => {
    const outcome = await race(set('Cy'), theirs)
    expect(outcome).toMatchObject({ title: 'Cy', lost: [[lost], [lost]] })
    expect([outcome.room.conflicts[0].restore(), outcome.room.form.get('title')]).toEqual([
      true,
      lost,
    ])
  })

  test.each([
    [false, 'Bo', 'Anna'],
    [true, 'Anna', 'Bo'],
  ])('is not typed into a replacement (before the migration: %s)', async (isOld, title, lost) => {
    const outcome = await race(type, set('Bo'), isOld)
    expect([outcome.title, outcome.lost[0]]).toEqual([title, [lost]])
  })
})

test('a user who may not migrate sees the document upgraded, until a peer migrates it', async () => {
  const { network, join, first } = await withOldDocument()
  let isRefusing = true
  network.backend.use('submit', ({ op }, next) =>
    next(isRefusing && op.src === 'fw.start' ? { message: 'Not you' } : null),
  )
  const { form, errors } = await join(current)
  append(first.form, 'name', 'a')
  await settle()
  expect([form.values, form.isReadonlyAt('title')]).toEqual([{ ...migrated, title: 'Anna' }, true])
  isRefusing = false
  await join(current)
  append(form, 'title', '!')
  await settle()
  expect([network.document().title, form.isReadonlyAt('title'), errors]).toEqual([
    'Anna!',
    false,
    ['FW_SHAPE'],
  ])
})
