import { createForm, type Form } from '@formweave/core'
import { describe, expect, test } from 'vitest'
import { settle } from '../../test/network.ts'
import { office, races } from '../../test/office.ts'
import { memoryStorage } from '../index.ts'

// What a form holds that its document does not: local values, computed ones, and refused ones.

describe('a refused removal brings back local values', () => {
  const row = (name, pin) => ({ name, pin })
  const values = { rows: [row('a', '1'), row('b', '2'), row('b', '3')], card: row('c', '4') }
  const local = ['rows.*.pin', 'card.pin']

  async function refusing(fields = {}) {
    const { network, join } = office(values)
    const enter = () => join({ local, form: createForm({ initialValues: values, fields }) as Form })
    const [ann, bob] = [await enter(), await enter()]
    network.refuse(/^(?!.*"a.*"b".*"b".*"c")/)
    bob.room.on('conflict', () => {})
    return { ann, bob }
  }

  test.each([
    ['of a row', (form) => form.remove('rows', 0), {}],
    ['of one of two rows that peers see as equal', (form) => form.remove('rows', 2), {}],
    ['of all rows', (form) => form.set('rows', []), {}],
    ['of the list', (form) => form.set('rows', null), {}],
    ['of an object', (form) => form.set('card', null), {}],
    ["in a 'replace' list", (form) => form.remove('rows', 0), { rows: { merge: 'replace' } }],
  ])('%s', async (_, remove, fields) => {
    const { bob } = await refusing(fields)
    remove(bob.form)
    await bob.room.flush()
    expect([bob.form.values, bob.errors]).toEqual([values, []])
    expect(JSON.stringify(bob.sent('op'))).not.toContain('pin')
  })

  test.each([
    ['by its key', { rows: { rowKey: ({ name }) => name[0] } }, row('a!', '1'), []],
    ['or says that it cannot', {}, { name: 'a!' }, ['FW_UNSHAREABLE']],
  ])('of a row that a peer has edited meanwhile, %s', async (_, fields, first, errors) => {
    const { ann, bob } = await refusing(fields)
    await races['while offline'](ann, bob, () => {
      ann.form.editText('rows.0.name', 'a!')
      bob.form.remove('rows', 0)
    })
    expect([bob.form.get('rows.0'), bob.errors]).toEqual([first, errors])
  })
})

test("the room is not 'synced' while the form holds a listener's refused value", async () => {
  const { network, join } = office({ total: 0 })
  const { form, room } = await join()
  network.refuse(/13/)
  room.on('conflict', () => {})
  const statuses: string[] = []
  room.on('status', (status) => statuses.push(status))
  const stop = form.on('commit', () => form.set('total', 13))
  form.set('total', 13)
  await room.flush()
  await settle()
  expect([form.get('total'), network.document().total, statuses]).toEqual([13, 0, ['saving']])
  stop()
  form.set('total', 14)
  await room.flush()
  expect([network.document().total, room.status]).toEqual([14, 'synced'])
})

describe('a write to a computed field, by an app that still stores it, is no conflict', () => {
  const values = { qty: 1, total: 2, rows: [{ sum: 2 }] }
  const double = { compute: ({ get }) => get('qty') * 2 }
  const computing = () =>
    createForm({
      initialValues: values,
      fields: { total: double, 'rows.*.sum': { compute: () => 2 } } as never,
    }) as Form

  test('from a peer, in a row that this user removes', async () => {
    const { join } = office(values)
    const [old, bob] = [await join(), await join({ form: computing() })]
    await races['while offline'](old, bob, () => {
      old.form.set('rows.0.sum', 5)
      bob.form.remove('rows', 0)
    })
    expect([bob.form.get('rows'), bob.conflicts()]).toEqual([[], []])
  })

  test('from a stored queue, where a peer has written the field or removed its row', async () => {
    const { join } = office(values)
    const storage = memoryStorage()
    const [ann, old] = [await join(), await join({ storage })]
    old.room.disconnect()
    old.form.set('total', 6)
    old.form.set('rows.0.sum', 6)
    await old.room.leave()
    ann.form.set({ qty: 2, total: 4, rows: [] })
    await ann.room.flush()
    const bob = await join({ storage, form: computing() })
    await bob.room.flush()
    expect([bob.form.values, bob.conflicts()]).toEqual([{ qty: 2, total: 4, rows: [] }, []])
  })
})
