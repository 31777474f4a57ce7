import { createForm, type Form } from '@formweave/core'
import { describe, expect, test, vi } from 'vitest'
import { settle } from '../../test/network.ts'
import { append, deadSocket, office, order } from '../../test/office.ts'
import { memoryStorage } from '../index.ts'

// How a room ends, and what the form's next room makes of it.

test('on leaving, the last keystrokes still arrive, and then nothing is left running', async () => {
  const { network, join } = office()
  const { form, room, wire } = await join()
  append(form, 'title', 'last')
  const left = room.leave()
  append(form, 'notes', 'after')
  expect(room.status).toBe('closed')
  await left
  expect(network.document()).toEqual({ ...order, title: 'last' })
  expect([wire.isOpen, vi.getTimerCount()]).toEqual([false, 0])
})

test('ready and flush reject if it is left first', async () => {
  const { form, room } = office().enter({ socket: deadSocket })
  append(form, 'title', 'x')
  const flushed = room.flush()
  await room.leave()
  await expect(room.ready).rejects.toMatchObject({ code: 'FW_CLOSED' })
  await expect(flushed).rejects.toMatchObject({ code: 'FW_CLOSED' })
})

test('a form that joins again sends what it could not, and nothing twice', async () => {
  const { network, pair, join } = office()
  const [ann, { form, room }] = await pair()
  append(ann.form, 'title', 'ann')
  append(form, 'notes', 'sent')
  await settle()
  room.disconnect()
  append(form, 'notes', ' unsent')
  void room.leave()
  form.set('colour', 'between')
  const again = await join({ form })
  expect(network.document()).toEqual({
    ...order,
    title: 'ann',
    notes: 'sent unsent',
    colour: 'between',
  })
  expect([form.values, again.conflicts()]).toEqual([network.document(), []])
})

test('what is typed as it joins again follows its row through all that happened since', async () => {
  const { network, pair, enter } = office()
  const [ann, { form, room }] = await pair()
  await room.leave()
  ann.form.move('items', 1, 0)
  for (const row of [0, 1]) append(ann.form, `items.${row}.name`, '1')
  await ann.room.flush()
  const again = enter({ form })
  append(form, 'items.0.name', '2')
  await again.room.flush()
  expect(network.document().items).toEqual([{ name: 'b1' }, { name: 'a21' }])
})

test.each([
  ['as it is', () => {}],
  ['reset', (form) => form.reset()],
  ['reset to other values', (form) => form.reset({ title: 'blank' })],
])('a form taken to another document %s changes nothing there', async (_, between) => {
  const { network, join } = office()
  await join({ id: 'other', values: { ...order, title: 'other' } })
  const { form, room } = await join()
  append(form, 'title', 'first')
  await room.leave()
  between(form)
  await join({ form, id: 'other' })
  expect([network.ops('other').length, form.get('title')]).toEqual([1, 'other'])
})

test.each(['online', 'offline'])('a document deleted while %s leaves the values', async (when) => {
  const { network, join } = office()
  const { form, room, wire } = await join()
  const deleted = vi.fn()
  room.on('deleted', deleted)
  if (when === 'offline') room.disconnect()
  wire.hold('up')
  append(form, 'title', 'mine')
  const flushed = room.flush().catch(({ code }) => code)
  ;(await network.stockDoc()).del()
  await settle()
  room.connect()
  expect(await flushed).toBe('FW_DELETED')
  expect([form.values, room.status]).toEqual([{ ...order, title: 'mine' }, 'closed'])
  expect(deleted).toHaveBeenCalledOnce()
})

describe('the next document is not created from the last one', () => {
  async function inSecret() {
    const { network, join } = office()
    await join({ values: { ...order, title: 'secret' } })
    return { network, join, ...(await join()) }
  }

  test('after leave({ reset: true }), whose last edits still arrive', async () => {
    const { network, join, form, room } = await inSecret()
    append(form, 'notes', 'last')
    void room.leave({ reset: true })
    expect([form.values, form.initialValues]).toEqual([order, order])
    await join({ form, id: 'new' })
    expect(network.document()).toEqual({ ...order, title: 'secret', notes: 'last' })
    expect(network.document('new')).toEqual(order)
  })

  test('after that, even if the form has left and returned in between', async () => {
    const { join, form, room } = await inSecret()
    void room.leave()
    const again = await join({ form })
    void room.leave({ reset: true })
    expect(form.get('title')).toBe('secret')
    void again.room.leave({ reset: true })
    expect(form.values).toEqual(order)
  })

  test('after leave() and reset(); what is typed since is kept', async () => {
    const { network, join, form, room } = await inSecret()
    await room.leave()
    form.reset()
    append(form, 'notes', 'typed')
    await (await join({ form, id: 'new' })).room.flush()
    expect(network.document('new')).toEqual({ ...order, notes: 'typed' })
  })

  test('after joining without leaving, which closes the first room', async () => {
    const { network, join, form, room, errors } = await inSecret()
    const second = await join({ form, id: 'new' })
    append(form, 'notes', 'typed')
    await second.room.flush()
    expect([room.status, errors]).toEqual(['closed', ['FW_CLOSED']])
    expect(network.document()).toEqual({ ...order, title: 'secret' })
    expect(network.document('new')).toEqual({ ...order, notes: 'typed' })
  })

  test('unless the form is taken there as it is, to make a copy', async () => {
    const { network, join, form, room } = await inSecret()
    await room.leave()
    await join({ form, id: 'new' })
    expect(network.document('new').title).toBe('secret')
  })
})

test('a form that joins one document twice sends each edit once', async () => {
  const { network, join } = office()
  const { form } = await join()
  append(form, 'title', 'one')
  const second = await join({ form })
  append(form, 'title', ' two')
  await second.room.flush()
  expect(network.document().title).toBe('one two')
})

test('parts of one form can be in different rooms', async () => {
  const { network, join } = office()
  const form = createForm({ initialValues: { title: '', a: { n: 0 }, b: { n: 0 } } }) as Form
  await join({ form, local: ['a', 'b'] })
  for (const id of ['a', 'b']) await join({ form: form.scope(id) as Form, id })
  form.set({ title: 'x', a: { n: 1 }, b: { n: 2 } })
  await settle()
  expect(['doc', 'a', 'b'].map((id) => network.document(id))).toEqual([
    { title: 'x' },
    { n: 1 },
    { n: 2 },
  ])
})

test('a user who is denied keeps nothing of the stored copy, which stays for its owner', async () => {
  const { network, join, enter } = office()
  const storage = memoryStorage()
  const owner = await join({ storage, values: { ...order, title: 'secret' } })
  network.refuse(/refused/)
  owner.form.set('colour', 'refused')
  await owner.room.flush()
  await owner.room.leave()
  let isDenied = true
  network.backend.use('readSnapshots', (_, next) => next(isDenied ? { message: 'No' } : null))
  const { form, room } = enter({ storage })
  await expect(room.ready).rejects.toThrow('No')
  expect([form.values, form.initialValues, room.conflicts]).toEqual([order, order, []])
  await room.leave()
  isDenied = false
  expect((await join({ storage })).conflicts()).toHaveLength(1)
})

test('edits that are left behind with no storage are reported', async () => {
  const { form, room, errors } = await office().join()
  room.disconnect()
  append(form, 'title', 'x')
  await room.leave()
  expect(errors).toEqual(['FW_UNSENT'])
})
