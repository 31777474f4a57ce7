import { describe, expect, test, vi } from 'vitest'
import { settle, submit } from '../../test/network.ts'
import { append, elapse, office, order, races } from '../../test/office.ts'

const isEdit = ({ a }) => a === 'op'

describe('exactly once', () => {
  test.each(['up', 'down'] as const)(
    'when the connection drops with an op held %s',
    async (way) => {
      const { network, join } = office()
      const { form, room, wire } = await join()
      wire.hold(way)
      append(form, 'title', 'one')
      await settle()
      append(form, 'title', ' two')
      wire.cut()
      await elapse(200)
      expect([network.document().title, room.status]).toEqual(['one two', 'synced'])
    },
  )

  test.each(['up', 'down'])('when a live connection loses the message going %s', async (way) => {
    const { network, join } = office()
    const { form, room, wire } = await join()
    wire.drops = (message, direction) => direction === way && isEdit(message)
    append(form, 'title', 'one')
    await settle()
    wire.drops = () => false
    await elapse(6000)
    expect([network.document().title, form.get('title'), room.status]).toEqual([
      'one',
      'one',
      'synced',
    ])
  })

  test('when the first copy reaches the server after the second', async () => {
    const { network, join } = office()
    const { form, wire } = await join()
    wire.hold('up')
    append(form, 'title', 'one')
    await settle()
    wire.cutClient()
    await elapse(200)
    expect(network.document().title).toBe('one')
    wire.release()
    await settle()
    expect([network.document().title, form.get('title')]).toEqual(['one', 'one'])
  })

  test('when the second copy is refused, and the first arrives once it would pass', async () => {
    const { network, join } = office()
    const { form, wire, conflicts } = await join()
    let isStrict = true
    network.backend.use('commit', ({ snapshot }, next) =>
      next(isStrict && snapshot.data.colour === 'bad' ? { message: 'No' } : null),
    )
    wire.hold('up')
    append(form, 'title', 'one')
    form.set('colour', 'bad')
    await settle()
    wire.cutClient()
    await elapse(200)
    isStrict = false
    wire.release()
    await settle()
    expect(network.document()).toEqual({ ...order, title: 'one' })
    expect(conflicts()).toEqual([{ path: 'colour', lost: 'bad', reason: 'refused' }])
  })

  test.each(['FW_RETRY', 'ANY'])(
    'when the server commits, tells nobody and answers %s',
    async (code) => {
      const { network, join } = office(order, { suppressPublish: true })
      const { form, room } = await join()
      network.backend.use('afterWrite', (_, next) => next({ code, message: 'Late trouble' }))
      append(form, 'title', 'one')
      await elapse(1000)
      expect([network.document().title, form.get('title')]).toEqual(['one', 'one'])
      expect([room.status, room.conflicts]).toEqual(['synced', []])
    },
  )

  test("when the server's database fails for a while, and it says so in its own words", async () => {
    const { network, join } = office()
    const { form, room } = await join()
    const { db } = network.backend
    const fail = (...args) => args.at(-1)(new Error('No database'))
    Object.assign(db, { getSnapshot: fail, getOps: fail })
    append(form, 'title', 'one')
    await elapse(1000)
    expect([form.get('title'), room.status]).toEqual(['one', 'saving'])
    delete db.getSnapshot
    delete db.getOps
    await elapse(5000)
    expect([network.document().title, room.status, room.conflicts]).toEqual(['one', 'synced', []])
  })

  test('when the server will not commit an op that has become empty', async () => {
    const [ann, bob] = await office(order, { doNotCommitNoOps: true }).pair()
    await races['in flight'](ann, bob, () => [ann, bob].map(({ form }) => form.remove('items', 0)))
    expect([bob.form.get('items'), bob.room.status, bob.conflicts()]).toEqual([
      [{ name: 'b' }],
      'synced',
      [],
    ])
  })
})

describe('the server has the last word', () => {
  test('on an op it amends', async () => {
    const { network, join } = office()
    const { form, room } = await join()
    network.backend.use('apply', (request, next) => {
      if (request.op.seq === 1) request.$fixup([{ p: ['title', 0], si: '> ' }])
      next()
    })
    append(form, 'title', 'a')
    await Promise.resolve()
    append(form, 'title', 'b')
    await room.flush()
    expect([form.get('title'), network.document().title]).toEqual(['> ab', '> ab'])
  })

  test('where json0 does not transform text0 against si', async () => {
    const { network, join } = office({ text: 'abcd' })
    const { form, room, wire } = await join()
    wire.hold('up')
    form.editText('text', 'abcXd')
    await submit(await network.stockDoc(), [{ p: ['text'], t: 'text0', o: [{ p: 0, i: '12' }] }])
    wire.release()
    await room.flush()
    expect(form.values).toEqual(network.document())
    expect([...network.document().text].sort().join('')).toBe('12Xabcd')
  })

  test('on an op that was committed but never published', async () => {
    const [ann, bob] = await office(order, { suppressPublish: true }).pair()
    append(ann.form, 'title', 'x')
    await elapse(31_000)
    expect(bob.form.get('title')).toBe('x')
  })

  test('after a restored backup, which is a conflict and costs no pending edit', async () => {
    const { network, join } = office()
    const { form, room, conflicts } = await join()
    const backup = structuredClone({ docs: network.backend.db.docs, ops: network.backend.db.ops })
    append(form, 'title', 'newer')
    await room.flush()
    room.disconnect()
    Object.assign(network.backend.db, backup)
    append(form, 'notes', 'pending')
    room.connect()
    await room.flush()
    expect([form.values, network.document()]).toEqual(Array(2).fill({ ...order, notes: 'pending' }))
    const lost = { ...order, title: 'newer', notes: 'pending' }
    expect(conflicts()).toEqual([{ path: '', lost, reason: 'rewritten' }])
  })

  describe('when it has dropped old ops', () => {
    async function prune(isInFlight: boolean) {
      const { network, pair } = office()
      const [ann, bob] = await pair()
      const causes: string[] = []
      bob.form.on('commit', ({ cause }) => causes.push(cause))
      bob.wire.hold('up')
      if (!isInFlight) bob.room.disconnect()
      append(bob.form, 'items.1.name', '!')
      await settle()
      bob.room.disconnect()
      ann.form.insert('items', { name: 'top' }, 0)
      await ann.room.flush()
      network.backend.db.getOps = (...args) => args.at(-1)(new Error('Missing ops'))
      bob.room.connect()
      await bob.room.flush()
      expect(bob.form.values).toEqual(network.document())
      return { ...bob, causes }
    }

    test('unsent edits are merged with the snapshot', async () => {
      expect((await prune(false)).form.get('items.2.name')).toBe('b!')
    })

    test('an edit that may have arrived is a conflict, not a double', async () => {
      const lost = { path: 'items.2.name', lost: 'b!', reason: 'rewritten' }
      expect((await prune(true)).conflicts()).toEqual([lost])
    })

    test('and it is taken back as a rollback, apart from what peers did', async () => {
      expect((await prune(true)).causes).toEqual(['edit', 'rollback', 'peer'])
    })
  })
})

describe('a malformed remote op costs no pending edit', () => {
  async function withPendingEdits(disturb) {
    const { network, join } = office({ ...order, count: 1 })
    const user = await join()
    user.wire.hold('up')
    append(user.form, 'notes', 'in flight')
    await settle()
    append(user.form, 'notes', ', unsent')
    await disturb(network, user)
    await settle()
    user.wire.release()
    await elapse(1000)
    expect(network.document().notes).toBe('in flight, unsent')
    expect([user.form.values, user.room.status, user.conflicts()]).toEqual([
      network.document(),
      'synced',
      [],
    ])
    return user.errors
  }

  test.each([
    [{ p: ['count'], na: '5' }],
    [{ p: ['title', 99], si: 'x' }],
    [{ p: ['items', 0], lm: 9 }],
    [{ p: ['items', 7], li: { name: 'far' } }],
  ])('if the server took it: %j', async (step) => {
    const commit = async (network) => submit(await network.stockDoc(), [step])
    expect(await withPendingEdits(commit)).toEqual(['FW_BAD_OP'])
  })

  test.each([
    'not json',
    'null',
    '{"a":"op","c":"forms","d":"doc","v":1,"op":[{"p":["nowhere",0,1],"sd":"x"}]}',
    '{"a":"op","c":"forms","d":"doc","v":1,"op":7}',
    '{"a":"op","c":"forms","d":"doc","v":1,"op":null}',
    '{"a":"op","c":"forms","d":"doc","v":500,"op":[]}',
    '{"a":"op","c":"forms","d":"doc","v":"x"}',
  ])('if it is only noise on the wire: %s', async (data) => {
    const errors = await withPendingEdits((_, { wire }) => wire.socket.onmessage({ data }))
    expect(errors.filter((code) => code !== 'FW_BAD_OP')).toEqual([])
  })
})

test('after a long time offline it catches up in one commit, and only then sends', async () => {
  const rows = Array.from({ length: 500 }, () => ({ a: '', b: '' }))
  const { network, pair } = office({ rows })
  const [ann, bob] = await pair()
  bob.room.disconnect()
  for (let i = 0; i < 500; i++) {
    append(bob.form, `rows.${i}.b`, 'bob')
    append(ann.form, `rows.${i}.a`, 'ann')
  }
  ann.form.move('rows', 0, 499)
  await ann.room.flush()
  const commits = vi.fn()
  bob.form.on('commit', commits)
  const version = network.ops().length
  bob.room.connect()
  await bob.room.flush()
  expect(commits).toHaveBeenCalledOnce()
  const flights = bob.sent('op').map(({ v, op }) => [v - version, op.length])
  expect(flights).toEqual([
    [0, 200],
    [1, 200],
    [2, 100],
  ])
  expect(network.document().rows).toEqual(Array(500).fill({ a: 'ann', b: 'bob' }))
})
