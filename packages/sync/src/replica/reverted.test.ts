import { createHistory } from '@formweave/ot'
import { expect, test } from 'vitest'
import { settle } from '../../test/network.ts'
import { append, office, races } from '../../test/office.ts'

// Edits that their author takes back before they are sent.

const values = { count: 1, other: 1, rows: [{ id: 'a', count: 1 }] }

test.each([
  ['a set and its undo', 'count', (form, undo) => (form.set('count', 3), undo())],
  ['a typo', 'count', (form) => [13, null, 1].forEach((it) => form.set('count', it))],
  ['a set and a reset', 'count', (form) => (form.set('count', 3), form.reset())],
  [
    'a batch and its undo',
    'count',
    (form, undo) => (form.set({ ...values, count: 3, other: 3 }), undo()),
  ],
  ['a field that was absent', 'note', (form, undo) => (append(form, 'note', 'x'), undo())],
  ['a removal and its undo', 'rows.0.count', (form, undo) => (form.remove('rows', 0), undo())],
])('%s cost a peer nothing', async (_, path, edit) => {
  const [first, second] = await office(values).pair()
  const { undo } = createHistory(second.form)
  await races['while offline'](first, second, () => {
    first.form.set(path, 2)
    edit(second.form, undo)
  })
  expect([first.form.get(path), second.form.get(path)]).toEqual([2, 2])
  expect([first.conflicts(), second.conflicts(), second.sent('op')]).toEqual([[], [], []])
})

test('the edits between a change and its reversal stand, and may move its row', async () => {
  const { network, pair } = office(values)
  const [first, second] = await pair()
  await races['while offline'](first, second, () => {
    first.form.set('rows.0.count', 2)
    second.form.batch(() => ['rows.0.count', 'other'].forEach((path) => second.form.set(path, 3)))
    second.form.insert('rows', { id: 'b', count: 1 }, 0)
    second.form.set('rows.0.count', 3)
    second.form.set('rows.1.count', 1)
  })
  expect(network.document()).toEqual({
    count: 1,
    other: 3,
    rows: [
      { id: 'b', count: 3 },
      { id: 'a', count: 2 },
    ],
  })
})

test('a change that has been sent is taken back by another', async () => {
  const { network, join } = office(values)
  const { form, room, wire } = await join()
  wire.hold('down')
  form.set('count', 3)
  await settle()
  form.set('count', 1)
  wire.release()
  await room.flush()
  expect(network.document().count).toBe(1)
})

test('a flush that waits for a change ends when that is taken back', async () => {
  const { form, room } = await office(values).join()
  form.set('count', 3)
  const flushed = room.flush()
  form.set('count', 1)
  await flushed
  await settle()
  expect(room.status).toBe('synced')
})
