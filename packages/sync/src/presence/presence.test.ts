import { expect, test } from 'vitest'
import { Connection, settle } from '../../test/network.ts'
import { append, elapse, office, order } from '../../test/office.ts'

const places = ({ room }) =>
  room.peers.map(({ path, selection }) => [path, selection?.start, selection?.end])

async function annInNotes() {
  const { network, join } = office({ ...order, notes: 'one two' })
  const ann = await join({ user: { name: 'Ann', color: 'teal' }, local: ['password'] })
  const bob = await join()
  ann.form.focus('notes')
  ann.room.setSelection({ start: 4, end: 7 })
  await elapse(300)
  return { network, join, ann, bob }
}

test('peers see who is here, where, and their data, also if they come later', async () => {
  const { join, ann, bob } = await annInNotes()
  ann.room.setPresence({ since: new Date(5) })
  const late = await join()
  await elapse(300)
  const peer = {
    id: expect.any(String),
    user: { name: 'Ann', color: 'teal' },
    path: 'notes',
    selection: { start: 4, end: 7 },
    data: { since: new Date(5) },
  }
  expect([bob.room.peersAt('notes'), late.room.peersAt('')]).toEqual([[peer], [peer]])
  expect(bob.room.peersAt('note')).toEqual([])
  expect(ann.room.peers[0]!.user).toEqual({ name: 'Anonymous', color: expect.stringMatching(/^#/) })
  ann.form.blur('notes')
  await elapse(300)
  expect(bob.room.peersAt('')).toEqual([])
})

test('join and leave fire once, and peers keeps its identity while nothing changes', async () => {
  const { join } = office()
  const ann = await join()
  const events: string[] = []
  for (const name of ['join', 'leave'] as const)
    ann.room.on(name, ({ user }) => events.push(`${name} ${user.name}`))
  const bob = await join({ user: { name: 'Bob' } })
  bob.form.focus('notes')
  await elapse(300)
  const { peers } = ann.room
  append(ann.form, 'title', 'x')
  await elapse(60_000)
  expect(ann.room.peers).toBe(peers)
  await bob.room.leave()
  await settle()
  expect(events).toEqual(['join Bob', 'leave Bob'])
})

test('a selection stays on its text, at once and after the server has answered', async () => {
  const { ann, bob } = await annInNotes()
  const announced = ann.sent('p').length
  bob.form.editText('notes', 'one and two')
  bob.form.editText('notes', 'one and two!')
  expect(places(bob)).toEqual([['notes', 8, 11]])
  await elapse(300)
  expect([places(bob), ann.sent('p').length]).toEqual([[['notes', 8, 11]], announced])
})

test("a typist's caret moves with their typing, with no announcement", async () => {
  const { ann, bob } = await annInNotes()
  ann.room.setSelection({ start: 7, end: 7 })
  await elapse(300)
  const announced = ann.sent('p').length
  for (const caret of [8, 9, 10]) {
    append(ann.form, 'notes', 'x')
    ann.room.setSelection({ start: caret, end: caret })
    await elapse(200)
    expect(places(bob)).toEqual([['notes', caret, caret]])
  }
  expect(ann.sent('p')).toHaveLength(announced)
})

test('an announcement that crosses an edit is moved past it', async () => {
  const { ann, bob } = await annInNotes()
  ann.wire.hold('up')
  ann.wire.hold('down')
  ann.room.setSelection({ start: 0, end: 3 })
  bob.form.editText('notes', '>> one two')
  await settle()
  ann.wire.deliver('up')
  await settle()
  expect(places(bob)).toEqual([['notes', 3, 6]])
})

test('a position follows its row, also one the server has yet to see', async () => {
  const { ann, bob } = await annInNotes()
  ann.form.insert('items', { name: 'new' })
  ann.form.focus('items.2.name')
  await elapse(300)
  bob.form.move('items', 2, 0)
  expect(bob.room.peersAt('items.0')).toHaveLength(1)
  await elapse(300)
  expect(places(bob)).toEqual([['items.0.name', undefined, undefined]])
  bob.form.remove('items', 0)
  expect(bob.room.peersAt('items')).toEqual([])
})

test('updates are throttled, and the last one arrives', async () => {
  const { ann, bob } = await annInNotes()
  const announced = ann.sent('p').length
  for (let i = 0; i < 100; i++) {
    ann.room.setSelection({ start: 0, end: i % 7 })
    await elapse(10)
  }
  await elapse(100)
  expect(ann.sent('p').length - announced).toBeLessThanOrEqual(11)
  expect(places(bob)).toEqual([['notes', 0, 1]])
})

test('nothing is told of a local field', async () => {
  const { ann, bob } = await annInNotes()
  ann.form.focus('password')
  append(ann.form, 'password', 'hunter2')
  ann.room.setSelection({ start: 7, end: 7 })
  await elapse(300)
  expect(places(bob)).toEqual([[undefined, undefined, undefined]])
  expect(JSON.stringify(ann.wire.log.up)).not.toMatch(/password|hunter/)
})

test('whoever left while we were offline is no ghost, and our moves meanwhile are not replayed', async () => {
  const { join, ann, bob } = await annInNotes()
  const cat = await join()
  bob.room.disconnect()
  expect(bob.room.peers).toEqual([])
  await cat.room.leave()
  for (const path of ['title', 'colour', 'notes']) {
    bob.form.focus(path)
    await elapse(200)
  }
  bob.room.connect()
  await elapse(300)
  expect(bob.room.peers.map(({ user }) => user.name)).toEqual(['Ann'])
  expect(ann.room.peers.map(({ path }) => path)).toEqual(['notes'])
  expect(bob.wire.log.up.filter(({ a }) => a === 'p').map(({ p }) => p.path)).not.toContainEqual([
    'title',
  ])
})

test('a peer who is back before the server misses their old connection is there once', async () => {
  const { ann, bob } = await annInNotes()
  const { wire } = ann
  wire.cutClient()
  await elapse(500)
  expect([ann.room.peers.length, bob.room.peers.length]).toEqual([1, 1])
  wire.cutServer()
  await settle()
  expect(places(bob)).toEqual([['notes', 4, 7]])
})

test('a peer whose end the server never reports is dropped in time', async () => {
  const { ann, bob } = await annInNotes()
  ann.wire.drops = () => true
  ann.wire.socket.close = () => {}
  await ann.room.leave()
  await elapse(120_000)
  expect(bob.room.peers).toEqual([])
})

test('a malformed presence gives a well-formed peer', async () => {
  const { network, bob } = await annInNotes()
  const presence = new Connection(network.connect().socket).getPresence('["forms","doc"]')
  presence
    .create('odd')
    .submit({ user: { name: {}, color: 5 }, path: [null], selection: 'x', v: 'y' })
  await settle()
  expect(bob.room.peers[1]).toEqual({
    id: 'odd',
    user: { name: 'Anonymous', color: expect.any(String) },
  })
})
