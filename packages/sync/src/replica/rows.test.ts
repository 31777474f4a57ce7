import { createForm, type Form } from '@formweave/core'
import { createHistory } from '@formweave/ot'
import { describe, expect, test } from 'vitest'
import { settle, type Wire } from '../../test/network.ts'
import { append, office, races } from '../../test/office.ts'
import type { Room } from '../index.ts'

// Rows that come back or change lists while a peer does something to them.

const apple = { id: 'a', name: '' }
const fig = { id: 'f', name: '' }

async function pair(values: object = { open: [apple, fig], done: [] }) {
  const { network, join } = office()
  const seat = async () => {
    const user = await join({ form: createForm({ initialValues: values }) as Form })
    return { ...user, wire: user.wire, history: createHistory(user.form) }
  }
  return { network, first: await seat(), second: await seat() }
}

describe.each(Object.entries(races))('%s', (_, race) => {
  test('a row that two people reset back is there once', async () => {
    const { network, first, second } = await pair()
    first.form.remove('open', 0)
    await first.room.flush()
    await settle()
    await race(first, second, () => [first, second].forEach(({ form }) => form.reset()))
    expect(network.document().open).toEqual([apple, fig])
    expect(second.conflicts()).toEqual([])
  })

  test('of two copies that undo brings back, the one that goes is a conflict if it differs', async () => {
    const { network, first, second } = await pair()
    second.form.remove('open', 0)
    await second.room.flush()
    await settle()
    await race(first, second, () => {
      first.form.reset()
      second.history.undo()
      append(second.form, 'open.0.name', 'Cox')
    })
    expect(network.document().open).toEqual([apple, fig])
    expect(second.conflicts()).toEqual([
      { path: 'open.0', lost: { id: 'a', name: 'Cox' }, reason: 'removed' },
    ])
  })

  test('undo does not bring back a row that a peer has restored', async () => {
    const { network, first, second } = await pair()
    await race(first, second, () => {
      first.form.remove('open', 0)
      append(second.form, 'open.0.name', 'Cox')
    })
    second.room.conflicts[0].restore()
    await second.room.flush()
    await settle()
    expect(first.history.undo()).toBe(false)
    expect(network.document().open).toEqual([{ id: 'a', name: 'Cox' }, fig])
  })

  test('a row that two people restore is there once', async () => {
    const { network, first, second } = await pair()
    await race(first, second, () => {
      append(first.form, 'open.0.name', 'Cox')
      second.form.remove('open', 0)
    })
    await race(first, second, () =>
      [first, second].forEach(({ room }) => room.conflicts[0].restore()),
    )
    expect(network.document().open).toEqual([{ id: 'a', name: 'Cox' }, fig])
  })

  test('a correction that two people make counts once, though one moves its row', async () => {
    const { network, first, second } = await pair({ open: [{ id: 'a', name: 'cox' }], done: [] })
    await race(first, second, () => {
      for (const { form } of [first, second]) form.editText('open.0.name', 'Cox')
      second.form.moveTo('open', 0, 'done')
    })
    expect(network.document().done).toEqual([{ id: 'a', name: 'Cox' }])
  })

  test('typing follows a row that a set puts in another list', async () => {
    const { network, first, second } = await pair({ done: [], open: [apple, fig] })
    await race(first, second, () => {
      append(first.form, 'open.0.name', 'Cox')
      second.form.set({ done: [apple], open: [fig] })
    })
    expect(network.document()).toEqual({ done: [{ id: 'a', name: 'Cox' }], open: [fig] })
  })

  test('two new rows with one key both stand', async () => {
    const { network, first, second } = await pair()
    await race(first, second, () => {
      first.form.insert('done', { id: 1, name: 'pear' })
      second.form.insert('done', { id: 1, name: 'plum' })
    })
    expect(network.document().done).toHaveLength(2)
  })

  test('a row comes back to its list though a peer adds its key to another', async () => {
    const { network, first, second } = await pair()
    second.form.remove('open', 0)
    await second.room.flush()
    await settle()
    await race(first, second, () => {
      first.form.insert('done', apple)
      second.history.undo()
    })
    expect(network.document()).toEqual({ open: [apple, fig], done: [apple] })
  })
})

/** Lets a user's edit so far be sent, and holds it and all that comes back. */
async function leaveHanging({ wire }: { wire: Wire }) {
  wire.hold('up')
  wire.hold('down')
  await settle()
}

async function release(second: { wire: Wire; room: Room }) {
  second.wire.release()
  await second.room.flush()
  await settle()
}

test.each([
  ['typed', (form) => append(form, 'open.0.name', 'Cox'), { name: 'Cox' }],
  ['set a field', (form) => form.set('open.0.count', 3), { count: 3 }],
])('whoever %s in a row that a peer moves and then removes is told', async (_, edit, entered) => {
  const { first, second } = await pair()
  second.form.moveTo('open', 0, 'done')
  await leaveHanging(second)
  second.form.remove('done', 0)
  edit(first.form)
  await first.room.flush()
  await release(second)
  expect(first.conflicts()).toMatchObject([{ lost: { ...apple, ...entered }, reason: 'removed' }])
})

test('whoever moves a row is told when a peer replaces what they wrote in it', async () => {
  const { network, first, second } = await pair()
  first.wire.hold('down')
  second.form.set('open.0.name', 'Cox')
  await second.room.flush()
  second.form.moveTo('open', 0, 'done')
  await leaveHanging(second)
  first.form.set('open.0.name', 'Gala')
  await settle()
  await release(first)
  await release(second)
  expect(network.document().done).toEqual([{ id: 'a', name: 'Gala' }])
  expect(second.conflicts()).toEqual([{ path: 'done.0.name', lost: 'Cox', reason: 'removed' }])
})

test('whoever set an absent field is told when a peer starts it by typing', async () => {
  const { network, first, second } = await pair()
  append(second.form, 'note', 'Friday')
  await leaveHanging(second)
  first.form.set('note', 'Monday')
  await first.room.flush()
  await release(second)
  expect(network.document().note).toBe('Friday')
  expect(first.conflicts()).toEqual([{ path: 'note', lost: 'Monday', reason: 'removed' }])
})

test('a conflict whose row has left the scope does not restore over the form', async () => {
  const { network, join } = office({ mine: { rows: [apple] }, other: [] })
  network.refuse(/Cox/)
  const whole = await join()
  const scoped = await join({ values: { rows: [] }, scope: 'mine' })
  scoped.form.set('rows.0.name', 'Cox')
  await scoped.room.flush()
  whole.form.moveTo('mine.rows', 0, 'other')
  await whole.room.flush()
  await settle()
  expect(scoped.room.conflicts[0].restore()).toBe(false)
  expect(scoped.form.values).toEqual({ rows: [] })
})

test('a row that is moved out of one which a peer removes and brings back is there once', async () => {
  const boxes = [{ id: 'box', rows: [apple] }]
  const { network, first, second } = await pair({ boxes, done: [] })
  second.room.disconnect()
  second.form.moveTo('boxes.0.rows', 0, 'done')
  first.form.remove('boxes', 0)
  await first.room.flush()
  first.history.undo()
  await first.room.flush()
  second.room.connect()
  await second.room.flush()
  expect(network.document()).toEqual({ boxes, done: [] })
  expect(second.conflicts()).toEqual([{ path: 'boxes.0.rows.0', lost: apple, reason: 'removed' }])
})

test('a row is there once if its removal is refused after it has been put back', async () => {
  const { network, first } = await pair()
  network.refuse(/Cox/)
  first.form.batch(() => {
    first.form.remove('open', 0)
    first.form.set('note', 'Cox')
  })
  await leaveHanging(first)
  first.form.reset()
  await release(first)
  expect(network.document().open).toEqual([apple, fig])
  const sent = first.sent('op').flatMap(({ op = [] }) => op)
  expect(sent.filter(({ li }) => li)).toEqual([])
})

test('a reset that moves a row is sent whole, though the undo after it is refused', async () => {
  const { network, first } = await pair()
  network.refuse(/Cox/)
  first.form.moveTo('open', 0, 'done')
  await first.room.flush()
  first.room.disconnect()
  first.form.set('note', 'Cox')
  first.form.reset()
  first.history.undo()
  first.room.connect()
  await first.room.flush()
  const { open, done } = network.document()
  expect([...done, ...open]).toEqual([apple, fig])
})

test('a move before the document has come is still one after a rebase', async () => {
  const values = { open: [{ id: 'box', rows: [apple] }], done: [], loose: [], note: '' }
  const { network, join, enter } = office(values)
  const first = await join()
  first.form.moveTo('open', 0, 'done')
  await first.room.flush()
  const { form, room } = enter()
  form.moveTo('open.0.rows', 0, 'loose')
  form.rebase({ ...values, note: 'new' })
  await room.ready
  await room.flush()
  expect(JSON.stringify(network.document()).match(/"a"/g)).toHaveLength(1)
})

test('a row that two people moved before they had the document is there once', async () => {
  const values = { open: [apple, fig], done: [] }
  const { network, join, enter } = office(values)
  const first = await join()
  first.form.remove('open', 0)
  await first.room.flush()
  const late = [enter(), enter()]
  for (const { form } of late) form.moveTo('open', 0, 'done')
  await Promise.all(late.map(({ room }) => room.ready.then(() => room.flush())))
  await settle()
  expect(network.document()).toEqual({ open: [fig], done: [apple] })
})
