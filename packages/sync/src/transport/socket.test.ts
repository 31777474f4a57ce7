import { expect, test, vi } from 'vitest'
import { settle } from '../../test/network.ts'
import { append, deadSocket, elapse, office } from '../../test/office.ts'
import { memoryStorage } from '../index.ts'

test('a heartbeat finds a half-open connection, and the edits go over the next', async () => {
  const { network, join } = office()
  const { form, room, wire, wires } = await join({ heartbeatMs: 100 })
  await elapse(2000)
  expect(wires).toHaveLength(1)
  const statuses: string[] = []
  room.on('status', (status) => statuses.push(status))
  wire.drops = () => true
  append(form, 'title', 'x')
  await elapse(600)
  expect(statuses).toEqual(['saving', 'offline', 'connecting', 'saving', 'synced'])
  expect(network.document().title).toBe('x')
})

test('a socket that never opens is given up on', async () => {
  const socket = vi.fn(() => ({ ...deadSocket(), readyState: 0 }))
  office().enter({ socket, heartbeatMs: 100 })
  await elapse(550)
  expect(socket).toHaveBeenCalledTimes(2)
})

test('it backs off while the server is away, and connect cuts the wait short', async () => {
  const socket = vi.fn(deadSocket)
  const { room } = office().enter({ socket })
  await elapse(30_000)
  const attempts = socket.mock.calls.length
  expect([room.status, attempts > 8, attempts < 20]).toEqual(['offline', true, true])
  room.connect()
  await settle()
  expect(socket).toHaveBeenCalledTimes(attempts + 1)
  room.disconnect()
  await elapse(30_000)
  expect(socket).toHaveBeenCalledTimes(attempts + 1)
})

test('the token is asked for at each connection; a failure to get one is retried', async () => {
  let count = 0
  const token = async () => (++count === 2 ? expect.fail('no network') : `token ${count}`)
  const { room, wire, sent, errors } = await office().join({ token })
  wire.cut()
  await elapse(1000)
  expect(sent('hs').map(({ token }) => token)).toEqual(['token 1', 'token 3'])
  expect([room.status, errors]).toEqual(['synced', ['FW_OFFLINE']])
})

test('a refused token ends a new room, but one in use tries again', async () => {
  const { network, join, enter } = office()
  const user = await join()
  let isRefusing = true
  network.backend.use('receive', ({ data }, next) =>
    next(isRefusing && data.a === 'hs' ? { code: 'FW_DENIED', message: 'Who?' } : null),
  )
  await expect(enter().room.ready).rejects.toThrow('Who?')
  user.wire.cut()
  await elapse(100)
  expect([user.room.status, user.errors[0]]).toEqual(['offline', 'FW_DENIED'])
  isRefusing = false
  await elapse(1000)
  expect(user.room.status).toBe('synced')
})

test('a server that never answers is reported once, and later if there is a stored copy', async () => {
  const { join, enter } = office()
  const storage = memoryStorage()
  await (await join({ storage })).room.leave()
  const users = [enter({ socket: deadSocket }), enter({ socket: deadSocket, storage })]
  await elapse(3000)
  expect(users.flatMap(({ errors }) => errors)).toEqual([])
  await elapse(6000)
  expect(users.map(({ errors }) => errors)).toEqual([['FW_OFFLINE'], []])
  await elapse(60_000)
  expect(users.map(({ errors }) => errors)).toEqual([['FW_OFFLINE'], ['FW_OFFLINE']])
})

test('a reply that is slower than any time limit is waited for, and asked for once', async () => {
  const { join, enter } = office()
  await join()
  const { room, sent, wires } = enter({
    onWire: (wire) => (wire.drops = ({ a }) => (a === 's' && wire.hold('down'), false)),
  })
  await elapse(100_000)
  wires[0]!.release()
  await room.ready
  expect([wires.length, sent('s').length]).toEqual([1, 1])
})
