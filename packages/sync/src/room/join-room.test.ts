import { createForm, type Form } from '@formweave/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { settle, submit } from '../../test/network.ts'
import { append, elapse, office, order } from '../../test/office.ts'
import { joinRoom } from '../index.ts'

describe('joining', () => {
  test("the first user creates the document, and it becomes the next one's initial values", async () => {
    const { network, join } = office()
    const ann = await join()
    expect(network.document()).toEqual(order)
    append(ann.form, 'title', 'Desks')
    await ann.room.flush()

    const { form, room } = await join({ values: { title: 'other', extra: 1 } })
    expect(form.values).toEqual({ ...order, title: 'Desks' })
    expect([form.isDirty, room.status, room.form]).toEqual([false, 'synced', form])
  })

  test('of two who race to create it, both keep their edits and neither doubles the rows', async () => {
    const { network, enter } = office()
    const users = [enter(), enter()]
    append(users[0]!.form, 'title', 'one')
    append(users[1]!.form, 'notes', 'two')
    await Promise.all(users.map(({ room }) => room.flush()))
    await settle()
    expect(users.map(({ sent }) => 'create' in sent('op')[0])).toEqual([true, true])
    expect(network.document()).toEqual({ ...order, title: 'one', notes: 'two' })
    for (const { form, errors } of users)
      expect([form.values, errors]).toEqual([network.document(), []])
  })

  test('edits made before ready are kept on top of the document', async () => {
    const { network, join, enter } = office()
    await join({ values: { title: 'Desks', colour: 'blue', items: [] } })
    const { form, room } = enter()
    append(form, 'title', 'New ')
    append(form, 'notes', 'absent there')
    append(form, 'items.1.name', '!')
    form.focus('title')
    await room.flush()
    const expected = {
      title: 'New Desks',
      notes: 'absent there',
      colour: 'blue',
      items: [{ name: 'b!' }],
    }
    expect([form.values, network.document()]).toEqual([expected, expected])
    expect([form.getInitial('title'), form.focusedPath, room.conflicts]).toEqual([
      'Desks',
      'title',
      [],
    ])
  })

  test('so are edits made before joining; what they overwrite is a conflict', async () => {
    const { network, join } = office()
    await join({ values: { ...order, colour: 'blue', notes: 'kept' } })
    const form = createForm({ initialValues: order }) as Form
    form.set('colour', 'pink')
    const bob = await join({ form })
    expect(network.document()).toEqual({ ...order, colour: 'pink', notes: 'kept' })
    expect(bob.conflicts()).toEqual([{ path: 'colour', lost: 'blue', reason: 'overwrote' }])
  })

  test('ready rejects when the server denies reading, and the room closes', async () => {
    const { network, enter } = office()
    network.backend.use('readSnapshots', (_, next) => next({ code: 'NOPE', message: 'Not yours' }))
    const { room, wires } = enter()
    await expect(room.ready).rejects.toMatchObject({ code: 'NOPE', message: 'Not yours' })
    expect([room.status, wires[0]!.isOpen]).toEqual(['closed', false])
  })

  test('ready rejects when there is no document and the user may not create it', async () => {
    const { network, enter } = office()
    network.refuse(/./)
    await expect(enter().room.ready).rejects.toThrow('Not that')
  })

  test('options that name no server or no document throw, and leave the form alone', () => {
    const form = createForm({ initialValues: order })
    expect(() => joinRoom(form, { collection: 'forms', id: 'doc' })).toThrow('a url, a socket or')
    expect(() => joinRoom(form, { url: 'ws://x', collection: 'forms', id: 5 as any })).toThrow(
      '"id"',
    )
  })
})

describe('editing', () => {
  test('status goes from connecting through saving to synced', async () => {
    const { room, form } = office().enter()
    const seen = [room.status]
    room.on('status', (status) => seen.push(status))
    await room.ready
    append(form, 'title', 'ab')
    await room.flush()
    room.disconnect()
    room.connect()
    await settle()
    await room.leave()
    expect(seen.join()).toBe('connecting,synced,saving,synced,offline,connecting,synced,closed')
  })

  test('a keystroke is one op of under 100 bytes, and no other message', async () => {
    const fields = Object.fromEntries(
      Array.from({ length: 10_000 }, (_, i) => [`field${i}`, 'text']),
    )
    const { form, room, wire } = await office(fields).join()
    wire.log.up.length = 0
    append(form, 'field9999', 's')
    await room.flush()
    await elapse(1000)
    expect(wire.log.up.map(({ op }) => op)).toEqual([[{ p: ['field9999', 4], si: 's' }]])
  })

  test("a peer's edit makes the form dirty, never touched or modified, and is not echoed", async () => {
    const [ann, bob] = await office().pair()
    ann.form.set('due', new Date(5))
    await settle()
    expect(bob.form.get('due')).toEqual(new Date(5))
    expect([bob.form.isDirty, bob.form.isTouched, bob.form.isModifiedAt('due')]).toEqual([
      true,
      false,
      false,
    ])
    expect(bob.sent('op')).toEqual([])
  })

  test('reset is an edit that everyone sees; submit is none', async () => {
    const { network, pair } = office()
    const [ann, bob] = await pair()
    append(bob.form, 'title', 'x')
    await settle()
    ann.form.reset()
    await settle()
    expect(bob.form.values).toEqual(order)
    append(ann.form, 'title', 'y')
    await ann.room.flush()
    const { length } = network.ops()
    await ann.form.submit()
    await settle()
    expect([network.ops().length, ann.form.isDirty, bob.form.isDirty]).toEqual([
      length,
      false,
      true,
    ])
  })

  test('a stock client reads and edits the document, and its two steps land as one', async () => {
    const { network, join } = office()
    const { form } = await join()
    const doc = await network.stockDoc()
    const seen: unknown[] = []
    form.on('change', 'colour', ({ next }) => seen.push(next))
    await submit(doc, [
      { p: ['colour'], od: 'red' },
      { p: ['n'], oi: 1 },
      { p: ['colour'], oi: 'blue' },
    ])
    append(form, 'notes', 'hi')
    await settle()
    expect([seen, doc.data]).toEqual([['blue'], form.values])
  })

  test('flush waits for the edits before it, not for those after', async () => {
    const { form, room, wire } = await office().join()
    wire.hold('down')
    append(form, 'title', 'a')
    const flushed = vi.fn()
    void room.flush().then(flushed)
    await settle()
    append(form, 'title', 'b')
    expect(flushed).not.toHaveBeenCalled()
    wire.hold('up')
    while (wire.queues.down.length) wire.deliver('down')
    await settle()
    expect([flushed.mock.calls.length, room.status]).toEqual([1, 'saving'])
  })

  test('a commit of thousands of steps goes in ops that a server accepts', async () => {
    const { network, join } = office({ rows: Array(2500).fill(0) })
    const { form, room, sent } = await join()
    form.batch(() => Array.from({ length: 2500 }, (_, i) => form.set(['rows', i], 1)))
    await room.flush()
    expect(
      sent('op')
        .slice(1)
        .map(({ op }) => op.length),
    ).toEqual([1000, 1000, 500])
    expect(network.document()).toEqual(form.values)
  })

  test('a value that JSON cannot hold is an error event, and costs no other edit', async () => {
    const { network, join } = office()
    const { form, room, errors } = await join()
    form.batch(() => [form.set('colour', NaN), form.set('title', 'x')])
    await room.flush()
    expect([errors, network.document()]).toEqual([['FW_UNSHAREABLE'], { ...order, title: 'x' }])
  })

  test('listeners that throw cost no pending edit', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    const { network, pair } = office()
    const [ann, bob] = await pair()
    const fail = () => expect.fail('a bug in the app')
    bob.form.on('change', fail)
    bob.room.on('status', fail)
    bob.room.subscribe(fail)
    bob.wire.hold('up')
    append(bob.form, 'notes', 'pending')
    append(ann.form, 'title', 'x')
    await settle()
    bob.wire.release()
    await bob.room.flush()
    expect(network.document()).toEqual({ ...order, title: 'x', notes: 'pending' })
    expect(logged).toHaveBeenCalled()
  })

  test('valuesAt gives old values; a stock server lists no versions', async () => {
    const { form, room } = await office().join()
    form.set('due', new Date(5))
    await room.flush()
    expect([await room.valuesAt(1), await room.valuesAt(2)]).toEqual([order, form.values])
    await expect(room.valuesAt(0)).rejects.toMatchObject({ code: 'FW_NOT_FOUND' })
    await expect(room.versions()).rejects.toMatchObject({ code: 'FW_UNSUPPORTED' })
    room.disconnect()
    await expect(room.valuesAt(1)).rejects.toMatchObject({ code: 'FW_OFFLINE' })
  })
})
