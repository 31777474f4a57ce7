import { expect, test, vi } from 'vitest'
import { settle } from '../../test/network.ts'
import { office } from '../../test/office.ts'

async function granted(access: unknown, options = {}) {
  const user = await office().join(options)
  const grant = (access: unknown) =>
    user.wire.socket.onmessage({ data: { a: 'fw.access', c: 'forms', d: 'doc', access } })
  grant(access)
  return { ...user, grant }
}

test.each([
  ['items', ['items', 'items.0', 'items.0.name']],
  ['items.*', ['items', 'items.0', 'items.0.name']],
  ['items.*.name', ['items.0.name']],
  ['item', []],
  ['*', ['title', 'items', 'items.0', 'items.0.name']],
])('the pattern %s allows %j, and locks the rest', async (pattern, allowed) => {
  const { room, form } = await granted({ write: [pattern] })
  const paths = ['title', 'items', 'items.0', 'items.0.name']
  expect(paths.filter(room.canWrite)).toEqual(allowed)
  expect(paths.filter((path) => !form.isReadonlyAt(path))).toEqual(allowed)
})

test("patterns are paths of the document, not of the room's scope", async () => {
  const { room } = await granted({ write: ['billing.title'] }, { scope: 'billing' })
  expect(['title', 'notes'].map(room.canWrite)).toEqual([true, false])
})

test('a room that is denied from the start lets the user write nothing', async () => {
  const { network, enter } = office()
  network.backend.use('readSnapshots', (_, next) => next({ code: 'FW_DENIED', message: 'No' }))
  const { room } = enter()
  await expect(room.ready).rejects.toThrow('No')
  expect(room.canWrite('title')).toBe(false)
})

test('a room that may not create a missing document says that it is missing', async () => {
  const { network, enter } = office()
  network.backend.use('submit', (_, next) => next({ code: 'FW_DENIED', message: 'Read only' }))
  await expect(enter().room.ready).rejects.toMatchObject({
    code: 'FW_DENIED',
    message: 'Formweave: the document does not exist and could not be created: Read only',
  })
})

test('a change of access tells subscribers; its end locks the form until it is left', async () => {
  const { room, form, grant, errors } = await granted('read')
  const listener = vi.fn()
  room.subscribe(listener)
  grant('write')
  expect([listener.mock.calls.length, form.isReadonlyAt('title')]).toEqual([1, false])
  grant('none')
  await settle()
  expect([room.status, errors, form.isReadonlyAt('title')]).toEqual(['closed', ['FW_DENIED'], true])
  await room.leave()
  expect(form.isReadonlyAt('title')).toBe(false)
})
