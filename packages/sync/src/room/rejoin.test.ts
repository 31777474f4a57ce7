import { expect, test, vi } from 'vitest'
import { settle } from '../../test/network.ts'
import { append, deadSocket, office, order } from '../../test/office.ts'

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
