import { expect, test } from 'vitest'
import { settle } from '../../test/network.ts'
import { append, office } from '../../test/office.ts'

// Restoring a refused step on rows, after a peer has gone on working in the list.

const card = (id: string, text = '') => ({ id, text })

/** Has the server refuse `edit`, and a peer then add a card and type in another. */
async function refuse(edit: (user) => unknown) {
  const { network, pair } = office({ todo: ['a', 'b', 'c'].map((id) => card(id)), doing: [] })
  const [peer, user] = await pair()
  let isRefusing = true
  network.backend.use('commit', (_, next) =>
    next(isRefusing ? { code: 'NO', message: 'No' } : null),
  )
  await edit(user)
  await user.room.flush().catch(() => {})
  isRefusing = false
  peer.form.insert('todo', card('n'), 0)
  append(peer.form, 'todo.2.text', 'typed')
  await peer.room.flush()
  await settle()

  async function restore() {
    expect(user.room.conflicts.map((conflict) => conflict.restore())).toEqual([true])
    await user.room.flush()
    expect(user.conflicts()).toEqual([])
    return network.document()
  }
  return { peer, user, restore }
}

const [a, b, c, n] = [card('a'), card('b', 'typed'), card('c'), card('n')]

test('a refused move to another list is one conflict, and is made again whole', async () => {
  const { user, restore } = await refuse(({ form }) => form.moveTo('todo', 1, 'doing'))
  expect(user.conflicts()).toEqual([{ path: 'doing.0', lost: card('b'), reason: 'refused' }])
  expect(await restore()).toEqual({ todo: [n, a, c], doing: [b] })
})

test('what was typed in the row after the move comes back with it', async () => {
  const { restore } = await refuse(({ form }) => {
    form.moveTo('todo', 1, 'doing')
    append(form, 'doing.0.text', 'I ')
  })
  expect(await restore()).toEqual({ todo: [n, a, c], doing: [card('b', 'I typed')] })
})

test.each([
  ['a removal', (form) => form.remove('todo', 0), [n, b, c]],
  ['two removals', (form) => (form.remove('todo', 0), form.remove('todo', 1)), [n, b]],
  ['a reordering', (form) => form.move('todo', 2, 1), [n, a, c, b]],
  ['a set of the list', (form) => form.set('todo', [card('c'), card('b')]), [n, c, b]],
])('restoring %s keeps what a peer has done since', async (_, edit, todo) => {
  const { restore } = await refuse(({ form }) => edit(form))
  expect(await restore()).toEqual({ todo, doing: [] })
})

test('a refused first row does not restore its list as empty', async () => {
  const { peer, restore } = await refuse(({ form }) => form.insert('done', card('x')))
  peer.form.insert('done', card('y'))
  await peer.room.flush()
  await settle()
  expect((await restore()).done).toHaveLength(2)
})

test.each([
  ['removal', (form) => form.remove('todo', 0)],
  ['move', (form) => form.moveTo('todo', 0, 'doing')],
])('a refused %s closes when a peer removes its row', async (_, edit) => {
  const { peer, user } = await refuse(({ form }) => edit(form))
  peer.form.remove('todo', 1)
  await peer.room.flush()
  await settle()
  expect(user.conflicts()).toEqual([])
})
