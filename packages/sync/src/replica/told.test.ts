import { createForm, type Form } from '@formweave/core'
import { createHistory } from '@formweave/ot'
import { expect, test } from 'vitest'
import { settle } from '../../test/network.ts'
import { append, elapse, office, races, type User } from '../../test/office.ts'

// Whoever entered a value is told when it goes, whatever others have done to it on the way.

const lists = { open: [{ id: 'a', name: '', code: '' }], done: [] }

async function trio(values: object) {
  const { network, join } = office(values)
  return { network, ann: await join(), ben: await join(), cem: await join() }
}

async function arrive({ room }: User) {
  room.connect()
  await room.flush()
  await settle()
}

/** Has the server refuse every op in which `text` occurs. */
function refuse({ backend }: ReturnType<typeof office>['network'], text: string) {
  backend.use('submit', ({ op }: any, next: any) =>
    next(JSON.stringify(op.op ?? '').includes(text) ? new Error('No') : undefined),
  )
}

/** Lets the server commit the one op that the user has in flight, which they do not hear of. */
async function deliverFlight({ wire }: User) {
  await settle()
  while (wire.queues.up.length) wire.deliver('up')
  await settle()
}

/** Ann's `edit` reaches the server just before Ben's move of the row, and he has yet to carry it. */
async function crossMove(ann: User, ben: User, edit: () => void) {
  ben.wire.hold('up')
  ben.wire.hold('down')
  ben.form.moveTo('open', 0, 'done', 0)
  edit()
  await arrive(ann)
  await deliverFlight(ben)
}

test.each([
  ['types on in', '555 12', [{ path: 'phone', lost: '555 12', reason: 'removed' }]],
  ['replaces', '987', []],
])('a value that a peer %s, and a third then overwrites unseen', async (_, next, conflicts) => {
  const { ann, ben, cem } = await trio({ phone: '' })
  cem.room.disconnect()
  cem.form.set('phone', '000')
  ann.form.set('phone', '555')
  await arrive(ann)
  ben.form.set('phone', next)
  await arrive(ben)
  await arrive(cem)
  expect(ann.conflicts()).toEqual(conflicts)
})

test('typing that goes with an overruled correction', async () => {
  const { network, ann, ben, cem } = await trio({ colour: 'red' })
  cem.room.disconnect()
  cem.form.editText('colour', 'pink')
  ben.form.editText('colour', 'blu')
  await arrive(ben)
  append(ann.form, 'colour', 'ish')
  await arrive(ann)
  await arrive(cem)
  expect(network.document().colour).toBe('pink')
  expect(ann.conflicts()).toEqual([{ path: 'colour', lost: 'bluish', reason: 'removed' }])
})

test('a value in a row that its author moved, overwritten key by key', async () => {
  const { ann, ben } = await trio(lists)
  await races['while offline'](ann, ben, () => {
    ann.form.set('open.0.code', 'A')
    ann.form.moveTo('open', 0, 'done', 0)
    ben.form.set('open.0.code', 'B')
    ben.form.set('open.0.code', 'B2')
  })
  expect(ann.conflicts()).toEqual([{ path: 'done.0.code', lost: 'A', reason: 'removed' }])
})

test.each(['ann', 'cem'] as const)(
  '%s removes a row before an edit is carried to it',
  async (who) => {
    const users = await trio(lists)
    const { ann, ben } = users
    await crossMove(ann, ben, () => append(ann.form, 'open.0.name', 'Cox'))
    users[who].form.remove('done', 0)
    await arrive(users[who])
    expect(ann.conflicts()).toMatchObject([{ path: 'done.0', lost: { id: 'a', name: 'Cox' } }])
  },
)

test('a row is removed by someone who has seen its move, but not what was carried to it', async () => {
  const { ann, ben, cem } = await trio(lists)
  await crossMove(ann, ben, () => append(ann.form, 'open.0.name', 'Cox'))
  cem.room.disconnect()
  cem.form.remove('done', 0)
  ben.wire.release()
  await arrive(ben)
  await arrive(cem)
  expect(ann.conflicts()).toMatchObject([{ path: 'done.0', lost: { id: 'a', name: 'Cox' } }])
})

test('an edit is carried although the server refuses what the mover typed beside it', async () => {
  const { network, ann, ben } = await trio(lists)
  refuse(network, '!')
  await crossMove(ann, ben, () => append(ann.form, 'open.0.name', 'Cox'))
  append(ben.form, 'done.0.name', '!')
  ben.wire.release()
  await elapse(1000)
  expect(network.document().done[0].name).toBe('Cox')
})

test('a conflict stays open while a move brings its value back for a moment', async () => {
  const { network, ann, ben, cem } = await trio(lists)
  cem.room.disconnect()
  cem.form.set('open.0.code', 'C')
  ann.form.set('open.0.code', 'A')
  await arrive(ann)
  await crossMove(cem, ben, () => {})
  ben.wire.release()
  await arrive(ben)
  expect(network.document().done[0].code).toBe('C')
  expect(ann.conflicts()).toEqual([{ path: 'done.0.code', lost: 'A', reason: 'removed' }])
})

test('what was typed before `ready` in a scope that the server refuses is a conflict', async () => {
  const { network, join, enter } = office({ title: '' })
  await join()
  refuse(network, 'address')
  const ann = enter({ values: { city: '' }, scope: 'address' })
  append(ann.form, 'city', 'Oslo')
  await elapse(1000)
  expect(ann.conflicts()).toEqual([{ path: '', lost: { city: 'Oslo' }, reason: 'refused' }])
})

test('undo does not add a row whose removal was refused after a peer had typed in it', async () => {
  const { network, join } = office(lists)
  const ann = await join()
  const ben = await join({ form: createForm({ initialValues: lists }) as Form })
  const history = createHistory(ben.form)
  refuse(network, '"ld"')
  ben.room.disconnect()
  ben.form.remove('open', 0)
  append(ann.form, 'open.0.name', 'Cox')
  await arrive(ann)
  ben.room.connect()
  await elapse(1000)
  history.undo()
  expect(ben.form.get('open')).toEqual([{ id: 'a', name: 'Cox', code: '' }])
})

test('an overwrite is refused, and the next value of its author overwrites instead', async () => {
  const { network, ann, ben } = await trio({ phone: '' })
  refuse(network, '"oi":"bad"')
  ben.room.disconnect()
  ben.form.set('phone', 'bad')
  ann.form.set('phone', '555')
  await arrive(ann)
  ben.room.on('conflict', ({ reason }) => reason === 'overwrote' && ben.form.set('phone', '000'))
  ben.room.connect()
  await elapse(1000)
  expect(network.document().phone).toBe('000')
  expect(ann.conflicts()).toEqual([{ path: 'phone', lost: '555', reason: 'removed' }])
})
