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
