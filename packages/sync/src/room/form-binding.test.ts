import { createForm, type Form } from '@formweave/core'
import { createHistory } from '@formweave/ot'
import { describe, expect, test } from 'vitest'
import { settle } from '../../test/network.ts'
import { append, office, order, races } from '../../test/office.ts'
import { memoryStorage } from '../index.ts'

// The app's own record, as `rebase` and `reset` bring it, is never this user's edit.

const record = { ...order, title: 'Saved', items: [{ name: 'x' }, { name: 'y' }, { name: 'z' }] }

describe('rebase in a room', () => {
  test("changes the initial values, and takes nobody's draft away", async () => {
    const { network, join } = office()
    const ann = await join()
    append(ann.form, 'notes', 'draft')
    await ann.room.flush()
    const bob = await join()
    bob.form.rebase(record)
    await settle()
    const draft = { ...order, notes: 'draft' }
    expect([bob.form.values, network.document(), bob.sent('op')]).toEqual([draft, draft, []])
    expect(bob.form.initialValues).toEqual(record)
  })

  test('gives clean local fields the fresh data, in their own rows', async () => {
    const row = (id, pin) => ({ id, pin })
    const { join } = office({ note: 'old', rows: [row(1, 'a'), row(2, 'b')] })
    const { form, sent } = await join({ local: ['note', 'rows.*.pin'] })
    form.set('rows.0.pin', 'typed')
    form.rebase({ note: 'new', rows: [row(3, 'C'), row(2, 'B'), row(1, 'A')] })
    await settle()
    expect(form.values).toEqual({ note: 'new', rows: [row(1, 'typed'), row(2, 'B')] })
    expect(sent('op')).toHaveLength(1)
  })

  test('spares only the scope of the form that is shared, and only until it leaves', async () => {
    const form = createForm({ initialValues: { shared: { a: 1 }, own: 1 } })
    const { room } = await office().join({ form: form.scope('shared') as Form })
    form.rebase({ shared: { a: 2 }, own: 2 })
    expect(form.values).toEqual({ shared: { a: 1 }, own: 2 })
    form.set('shared.a', 2)
    await room.leave()
    form.rebase({ shared: { a: 3 }, own: 2 })
    expect(form.get('shared.a')).toBe(3)
  })
})

describe('around a submit', () => {
  async function submitting(handler: (form: Form) => void) {
    const { network, join } = office()
    const ann = await join()
    const form = createForm({
      initialValues: order,
      async submit() {
        append(ann.form, 'notes', 'later')
        append(ann.form, 'colour', 'dish')
        await settle()
        handler(form)
        await settle()
      },
    }) as Form
    const bob = await join({ form })
    const history = createHistory(form)
    form.set('title', ' desks ')
    await form.submit()
    return { network, bob, history }
  }
  const answer = { ...order, title: 'Desks', colour: 'RED' }
  const later = { notes: 'later', colour: 'reddish' }

  test.each(['in the handler', 'after it'])(
    "the server's answer %s is shared, spares later edits and cannot be undone",
    async (when) => {
      const { network, bob, history } = await submitting((form) => {
        if (when === 'in the handler') form.rebase(answer)
      })
      if (when === 'after it') bob.form.rebase(answer)
      await settle()
      expect(network.document()).toEqual({ ...answer, ...later })
      history.undo()
      expect(bob.form.get('title')).not.toBe(' desks ')
    },
  )

  test.each(['in the handler', 'after it'])('an older record %s is no answer', async (when) => {
    const older = { ...order, items: [] }
    const { network, bob } = await submitting((form) => {
      if (when === 'in the handler') form.rebase(older)
    })
    if (when === 'after it') bob.form.rebase(older)
    await settle()
    expect(network.document()).toEqual({ ...order, title: ' desks ', ...later })
  })

  test('a handler that ends on a rebase passes on the answer, though this user edited nothing', async () => {
    const { network, join } = office()
    const form = createForm({
      initialValues: order,
      submit: (values, { form }) => form.rebase({ ...values, title: 'No. 7' }),
    }) as Form
    await join({ form })
    await form.submit()
    await settle()
    expect([network.document().title, form.isDirty]).toEqual(['No. 7', false])
  })
})

describe.each(['rebase', 'reset'] as const)('%s before ready', (load) => {
  test('is what a missing document is created from', async () => {
    const { network, enter } = office()
    const { form, room } = enter()
    form[load](record)
    append(form, 'notes', 'typed')
    await room.flush()
    expect(network.ops()[0].create.data).toEqual(record)
    expect(network.document()).toEqual({ ...record, notes: 'typed' })
  })

  test('changes nothing in a document that is there', async () => {
    const { network, join, enter } = office()
    const document = { ...record, notes: 'draft' }
    await join({ values: document })
    const { form, room, sent } = enter()
    form[load](record)
    await room.flush()
    expect([form.values, network.document(), sent('op')]).toEqual([document, document, []])
  })

  test('nor in a stored copy, and leaves its unsent edits alone', async () => {
    const { network, join, enter } = office()
    const storage = memoryStorage()
    const first = await join({ storage })
    first.room.disconnect()
    append(first.form, 'notes', 'unsent')
    await first.room.leave()
    const second = enter({ storage, onWire: (wire) => wire.hold('down') })
    await settle()
    second.form[load](record)
    second.wire.release()
    await second.room.flush()
    const expected = { ...order, notes: 'unsent' }
    expect([second.form.values, network.document()]).toEqual([expected, expected])
  })
})

test('typing before an early rebase still merges with the document', async () => {
  const { network, join, enter } = office()
  await join({ values: { ...record, notes: 'draft' } })
  const { form, room } = enter()
  append(form, 'notes', 'My ')
  form.insert('items', { name: 'mine' })
  form.rebase(record)
  await room.flush()
  const items = [...record.items, { name: 'mine' }]
  expect([network.document(), room.conflicts]).toEqual([
    { ...record, notes: 'My draft', items },
    [],
  ])
})

describe("a refetch after this user's submit, which brings a peer's save,", () => {
  async function submitted() {
    const values = { title: '', qty: 1, rows: [] }
    const { network, pair } = office(values)
    const [ann, bob] = await pair()
    ann.form.set('title', 'Desks')
    await ann.form.submit()
    await settle()
    return { network, ann, bob, saved: { ...values, title: 'Desks' } }
  }

  test('does not bring back what the peer has changed since', async () => {
    const { network, ann, bob, saved } = await submitted()
    for (const qty of [5, 1]) await (bob.form.set('qty', qty), bob.room.flush())
    await settle()
    ann.form.rebase({ ...saved, qty: 5 })
    await settle()
    expect(network.document()).toEqual(saved)
  })

  test('does not double a row that is still on its way', async () => {
    const { network, ann, bob, saved } = await submitted()
    ann.wire.hold('down')
    bob.form.insert('rows', { id: 7 })
    await bob.room.flush()
    ann.form.rebase({ ...saved, rows: [{ id: 7 }] })
    ann.wire.release()
    await settle()
    expect(network.document().rows).toEqual([{ id: 7 }])
  })
})

test("the server's answer removes no field that the handler was not given", async () => {
  const values = { title: '', memo: '' }
  const { network, join } = office(values)
  const bob = await join()
  const form = createForm({
    initialValues: values,
    fields: { memo: { enabled: false } },
    submit: (output, { form }) => form.rebase({ ...output, title: output.title.trim() }),
  }) as Form
  await join({ form })
  append(bob.form, 'memo', 'Fragile')
  await settle()
  form.set('title', 'Desks ')
  await form.submit()
  await settle()
  expect(network.document()).toEqual({ title: 'Desks', memo: 'Fragile' })
})

describe.each(Object.entries(races))('%s', (_, race) => {
  const picks = [
    { id: 2, name: 'Bob', city: 'Oslo', vip: true },
    { id: 3, name: 'Ann', city: 'Rome' },
  ]
  test.each([null, { id: 1, name: 'Ann', city: 'Oslo' }])(
    'of two records chosen in place of %j, one stands whole',
    async (customer) => {
      const { network, pair } = office({ customer })
      const [ann, bob] = await pair()
      await race(ann, bob, () =>
        [ann, bob].forEach(({ form }, i) => form.set('customer', picks[i])),
      )
      expect(network.document().customer).toEqual(picks[1])
      expect(bob.conflicts()).toMatchObject([{ path: 'customer', lost: picks[0] }])
    },
  )

  test('a range keeps its two ends', async () => {
    const { network, pair } = office({ range: [10, 20] })
    const [ann, bob] = await pair()
    await race(ann, bob, () => [ann.form.set('range', [20, 30]), bob.form.set('range', [5, 20])])
    expect([network.document().range, bob.conflicts().length]).toEqual([[5, 30], 1])
  })

  test('a row that is set to another record takes no focus or typing along', async () => {
    const { network, pair } = office({ rows: [{ id: 1, name: 'Tea' }] })
    const [ann, bob] = await pair()
    const [key] = bob.form.keysAt('rows')
    bob.form.focus('rows.0.name')
    await race(ann, bob, () => [
      ann.form.set('rows.0', { id: 9, name: 'Egg' }),
      append(bob.form, 'rows.0.name', 's'),
    ])
    expect(network.document().rows).toEqual([{ id: 9, name: 'Egg' }])
    expect([bob.form.focusedPath, bob.form.keysAt('rows').includes(key)]).toEqual([
      undefined,
      false,
    ])
    expect(bob.conflicts()).toMatchObject([{ lost: { id: 1, name: 'Teas' } }])
  })
})
