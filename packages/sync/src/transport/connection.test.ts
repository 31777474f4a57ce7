import { describe, expect, test } from 'vitest'
import { Connection, settle, submit } from '../../test/network.ts'
import { append, elapse, office, order } from '../../test/office.ts'
import { createConnection } from '../index.ts'

const address = { city: '' }

describe.each([
  ['createConnection', (network) => createConnection({ socket: () => network.connect().socket })],
  ["ShareDB's Connection", (network) => new Connection(network.connect().socket)],
])('over one %s', (_, connect) => {
  async function twoScopes() {
    const { network, enter, join } = office(address)
    const connection = connect(network)
    const billing = enter({ connection, scope: 'order.billing' })
    const shipping = enter({ connection, scope: 'order.shipping' })
    await Promise.all([billing.room.ready, shipping.room.ready])
    expect(network.wires).toHaveLength(1)
    return { network, join, connection, billing, shipping }
  }

  test('two forms create and edit their own parts of one document', async () => {
    const { network, join, connection, billing, shipping } = await twoScopes()
    const whole = await join({ connection })
    append(billing.form, 'city', 'Oslo')
    append(shipping.form, 'note', 'Fragile')
    await settle()
    const order = { billing: { city: 'Oslo' }, shipping: { city: '', note: 'Fragile' } }
    expect([network.document(), whole.form.values]).toEqual([{ order }, { order }])
    expect([billing.form.values, shipping.form.values]).toEqual([order.billing, order.shipping])
    expect(await billing.room.valuesAt(network.ops().length)).toEqual(order.billing)
  })

  test('one can leave or go offline while the other carries on', async () => {
    const { join, billing, shipping } = await twoScopes()
    const peer = await join()
    billing.room.disconnect()
    peer.form.set('order', { billing: { city: 'a' }, shipping: { city: 'b' } })
    await settle()
    expect([billing.form.values, shipping.form.values]).toEqual([address, { city: 'b' }])
    billing.room.connect()
    await shipping.room.leave()
    append(peer.form, 'order.billing.city', 'c')
    await settle()
    expect(billing.form.values).toEqual({ city: 'ac' })
  })

  test('peers see one person, in whichever form has focus', async () => {
    const { join, billing, shipping } = await twoScopes()
    const whole = await join()
    const part = await join({ scope: 'order.billing' })
    shipping.form.focus('city')
    await elapse(300)
    expect(whole.room.peers.map(({ path }) => path).sort()).toEqual([
      'order.shipping.city',
      undefined,
    ])
    expect(part.room.peers.map(({ path }) => path)).toEqual([undefined, undefined])
    expect(billing.room.peers).toHaveLength(2)
  })
})

test("the connection's own Doc and the room see each other's edits", async () => {
  const { network, join } = office()
  const connection = new Connection(network.connect().socket)
  const { form, room } = await join({ connection })
  const doc = await network.stockDoc('doc', connection)
  network.refuse(/bad/)
  append(form, 'title', 'room')
  form.set('colour', 'bad')
  await submit(doc, [{ p: ['notes', 0], si: 'doc' }])
  await settle()
  const expected = { ...order, title: 'room', notes: 'doc' }
  expect([form.values, doc.data]).toEqual([expected, expected])

  const peer = await join()
  await new Promise((resolve) => doc.unsubscribe(resolve))
  append(peer.form, 'title', '1')
  await settle()
  expect(form.get('title')).toBe('room1')

  await new Promise((resolve) => doc.subscribe(resolve))
  await room.leave()
  append(peer.form, 'title', '2')
  await settle()
  expect([doc.data.title, connection.state]).toEqual(['room12', 'connected'])
})

test("a room follows its owner's reconnecting of a ShareDB Connection", async () => {
  const { network, join } = office()
  const wire = network.connect()
  const connection = new Connection(wire.socket)
  const { form, room } = await join({ connection })
  wire.hold('down')
  append(form, 'title', 'one')
  await settle()
  wire.cut()
  await settle()
  expect(room.status).toBe('offline')
  append(form, 'title', ' two')
  connection.bindToSocket(network.connect().socket)
  await room.flush()
  expect(network.document().title).toBe('one two')
})

test('two who race to add one scope both keep their edits', async () => {
  const { network, join, enter } = office()
  await join()
  const users = ['a', 'b'].map((text) => {
    const user = enter({ values: { city: '', floors: [1] }, scope: 'address' })
    append(user.form, 'city', text)
    return user
  })
  await Promise.all(users.map(({ room }) => room.flush()))
  const { city, floors } = network.document().address
  expect([[...city].sort(), floors]).toEqual([['a', 'b'], [1]])
})

test('a scope in a row follows it, and the room ends with it', async () => {
  const { join } = office()
  const whole = await join()
  const { form, room } = await join({ values: { name: '' }, scope: 'items.1' })
  whole.form.move('items', 1, 0)
  append(form, 'name', '!')
  await settle()
  expect(whole.form.get('items.0.name')).toBe('b!')
  whole.form.remove('items', 0)
  await settle()
  expect([form.values, room.status]).toEqual([{ name: 'b!' }, 'closed'])
})
