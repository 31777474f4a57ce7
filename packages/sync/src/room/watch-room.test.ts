import { createForm, type Form } from '@formweave/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Network } from '../../test/network.ts'
import { deadSocket, elapse, office } from '../../test/office.ts'
import { eventually } from '../../test/shared-form.ts'
import { memoryStorage } from '../index.ts'
import { watchRoom } from './watch-room.ts'

function setup() {
  const network = new Network()
  const form = createForm({ initialValues: { title: '', secret: '' } })
  const optionsFor = (id, more?) => ({
    socket: () => network.connect().socket,
    collection: 'forms',
    id,
    local: ['secret'],
    ...more,
  })
  function watch() {
    const store = watchRoom(form)
    onTestFinished(() => store.join(undefined))
    return store
  }
  return { network, form, optionsFor, watch, store: watch() }
}

const ready = (store) => eventually(() => expect(store.get().isReady).toBe(true))

test('joins nothing until told to, then reports the room, and forgets it on leaving', async () => {
  const { network, store, optionsFor } = setup()
  const unjoined = store.get()
  expect(unjoined).toMatchObject({ room: undefined, status: 'connecting', isReady: false })
  expect(network.wires).toEqual([])

  const statuses = new Set()
  const stop = store.subscribe(() => statuses.add(store.get().status))
  store.join(optionsFor('a'))
  await ready(store)
  const { room } = store.get()
  room.disconnect()
  expect([...statuses]).toEqual(expect.arrayContaining(['connecting', 'synced', 'offline']))
  expect(store.get()).toBe(store.get())

  stop()
  store.join(undefined)
  await room.leave()
  expect(room.status).toBe('closed')
  expect(store.get()).toEqual(unjoined)
})

test.each([
  ['keeps its values in no room', false, { title: 'mine', secret: 'pin' }],
  ['is blank after a sign-out that resets it', true, { title: '', secret: '' }],
])('the form %s', async (_, reset, values) => {
  const { form, store, optionsFor } = setup()
  store.join(optionsFor('a'))
  await ready(store)
  form.set({ title: 'mine', secret: 'pin' })
  const { room } = store.get()
  if (reset) void room!.leave({ reset })
  store.join(undefined)
  expect(form.values).toEqual(values)

  await room!.leave()
  store.join(optionsFor('a'))
  await ready(store)
  expect(form.values).toEqual({ ...values, title: 'mine' })
})

test('stays in the room for equal options, and reconnects with the latest token', async () => {
  const { network, store, optionsFor } = setup()
  store.join(optionsFor('a', { token: 'first' }))
  await ready(store)
  const { room } = store.get()
  store.join(optionsFor('a', { token: async () => 'second', scope: '' }))
  expect(store.get().room).toBe(room)

  network.wires[0].cut()
  await eventually(() =>
    expect(network.wires.map((wire) => wire.log.up[0]?.token)).toEqual(['first', 'second']),
  )
})

test.each(['the same store', 'a new store'])(
  "with %s, one document's values never reach the next, and its last edit still arrives",
  async (which) => {
    const { network, form, store, watch, optionsFor } = setup()
    store.join(optionsFor('a'))
    await ready(store)
    form.editText('title', 'Only for a')
    form.editText('secret', 'hunter2')

    const next = which === 'a new store' ? (store.join(undefined), watch()) : store
    next.join(optionsFor('b'))
    expect(next.get().isReady).toBe(false)
    await ready(next)
    expect(form.values).toEqual({ title: '', secret: '' })
    expect(network.document('b')).toEqual({ title: '' })
    await eventually(() => expect(network.document('a')).toEqual({ title: 'Only for a' }))

    next.join(optionsFor('a'))
    await ready(next)
    expect(form.get('title')).toBe('Only for a')
  },
)

test('keeps unsent edits across leaving and rejoining the same document', async () => {
  const { network, form, store, optionsFor } = setup()
  store.join(optionsFor('a'))
  await ready(store)
  store.get().room.disconnect()
  form.editText('title', 'Typed offline')
  store.join(undefined)
  store.join(optionsFor('a'))
  await eventually(() => expect(network.document('a')).toEqual({ title: 'Typed offline' }))
})

test('reports what closed the room, and tries no further until the document changes', async () => {
  const { network, store, optionsFor } = setup()
  network.backend.use('readSnapshots', ({ snapshots }, next) =>
    next(snapshots[0]?.id === 'private' ? { code: 'FW_DENIED', message: 'No access' } : null),
  )
  store.join(optionsFor('private'))
  await eventually(() => expect(store.get().error?.code).toBe('FW_DENIED'))
  store.join(optionsFor('private'))
  expect(store.get()).toMatchObject({ status: 'closed', isReady: false })

  store.join(optionsFor('public'))
  await ready(store)
  expect(store.get().error).toBeUndefined()
})

describe('what keeps a value from the server', () => {
  function logged(method: 'error' | 'warn') {
    const log = vi.spyOn(console, method).mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    return log
  }

  test.each([NaN, new (class Dayjs {})()])('is the error until it is gone: %o', async (value) => {
    const { form, store, optionsFor } = setup()
    const log = logged('error')
    store.join(optionsFor('a'))
    await ready(store)
    const statuses = new Set()
    store.subscribe(() => statuses.add(store.get().status))
    form.set('title', value as never)
    ;(form as Form).set('other', 'sent')
    await store.get().room.flush()
    expect(store.get().error).toMatchObject({
      code: 'FW_UNSHAREABLE',
      message: expect.stringContaining('title'),
    })
    expect([[...statuses], log.mock.calls.length]).toEqual([['saving'], 1])
    form.set('title', '')
    expect(store.get()).toMatchObject({ status: 'synced', error: undefined })
  })

  /** A store in the tests' own time, and every error that it has shown. */
  function watched(options: (network: Network) => object = () => ({})) {
    const { network } = office()
    const form = createForm({ initialValues: { title: '' } })
    const store = watchRoom(form)
    onTestFinished(() => store.join(undefined))
    const [shown, log] = [new Set(), logged('error')]
    store.subscribe(() => store.get().error && shown.add(store.get().error!.code))
    const socket = () => network.connect().socket
    store.join({ socket, collection: 'forms', id: 'a', ...options(network) })
    return { network, form, store, shown, log }
  }

  test.each([
    [2000, 0, []],
    [8000, 1, []],
    [30_000, 1, ['FW_OFFLINE']],
  ])(
    'a server that starts after %i ms is logged %i times, and shown as %j',
    async (ms, logs, codes) => {
      let isUp = false
      const { store, shown, log } = watched((network) => ({
        socket: () => (isUp ? network.connect().socket : deadSocket()),
      }))
      await elapse(ms)
      isUp = true
      await elapse(6000)
      expect([log.mock.calls.length, [...shown]]).toEqual([logs, codes])
      expect(store.get()).toMatchObject({ status: 'synced', error: undefined })
    },
  )

  test.each([
    [5000, []],
    [20_000, ['FW_RETRY']],
  ])('an edit that is put off for %i ms is shown as %j', async (ms, codes) => {
    const { network, form, store, shown } = watched()
    await elapse(50)
    let isBusy = true
    network.backend.use('submit', (_, next) => next(isBusy ? { code: 'FW_RETRY' } : null))
    form.set('title', 'x')
    await elapse(ms)
    isBusy = false
    await elapse(6000)
    expect([...shown]).toEqual(codes)
    expect(store.get()).toMatchObject({ status: 'synced', error: undefined })
  })

  test('a long time offline, and then a token that is refused once, show no error', async () => {
    let [isOnline, refusals] = [true, 1]
    const { network, form, store, shown } = watched(() => ({
      token: () => (isOnline ? 'token' : Promise.reject(new Error('Failed to fetch'))),
    }))
    await elapse(50)
    network.backend.use('receive', ({ data }, next) =>
      next(data.a === 'hs' && refusals-- > 0 ? { code: 'FW_DENIED', message: 'Expired' } : null),
    )
    isOnline = false
    network.wires[0]!.cut()
    form.set('title', 'offline')
    await elapse(60_000)
    isOnline = true
    await elapse(11_000)
    expect([store.get().status, refusals, [...shown]]).toEqual(['synced', -1, []])
  })

  test('nor does a storage that fails, which is logged', async () => {
    const full = () => Promise.reject(new Error('The disk is full'))
    const { store, shown, log } = watched(() => ({
      storage: { ...memoryStorage(), replace: full },
    }))
    await elapse(20_000)
    expect([store.get().status, [...shown]]).toEqual(['synced', []])
    expect(log.mock.calls[0]![0].code).toBe('FW_STORAGE')
  })

  test('a refused edit is logged if nobody listens for conflicts', async () => {
    const { network, form, store, optionsFor } = setup()
    const log = logged('warn')
    network.refuse(/bad/)
    store.join(optionsFor('a'))
    await ready(store)
    form.set('title', 'bad')
    await store.get().room.flush()
    expect(log.mock.calls).toEqual([['Formweave: "title" was not saved: Not that']])
  })
})
