import { describe, expect, test } from 'vitest'
import { settle } from '../../test/network.ts'
import { append, office, order, races } from '../../test/office.ts'

describe.each(Object.entries(races))('edits that cross %s', (_, race) => {
  /** Ann's edit reaches the server first. Everyone must end with the same values. */
  async function cross(annEdits, bobEdits, values: object = order) {
    const { network, pair } = office(values)
    const [ann, bob] = await pair()
    await race(ann, bob, () => [annEdits(ann.form), bobEdits(bob.form)])
    const document = network.document()
    expect([ann.form.values, bob.form.values]).toEqual([document, document])
    // Whatever Bob overwrote, Ann is told that she has lost.
    const overwritten = bob.conflicts().filter(({ reason }) => reason === 'overwrote')
    expect(ann.conflicts()).toEqual(overwritten.map((loss) => ({ ...loss, reason: 'removed' })))
    return { ann, bob, document }
  }

  test('typing in one field merges', async () => {
    const { bob, document } = await cross(
      (form) => form.editText('text', 'one two three!'),
      (form) => form.editText('text', 'one three'),
      { text: 'one two three' },
    )
    expect([document.text, bob.conflicts()]).toEqual(['one three!', []])
  })

  test('two who replace one emoji leave no lone surrogate', async () => {
    const { document } = await cross(
      (form) => form.editText('text', '😁'),
      (form) => form.editText('text', '😂'),
      { text: '😀' },
    )
    expect(document.text).toBe('😂')
  })

  test('typing follows its row through a move and an insert', async () => {
    const { document } = await cross(
      (form) => [form.move('items', 1, 0), form.insert('items', { name: 'new' }, 0)],
      (form) => append(form, 'items.1.name', '!'),
    )
    expect(document.items.map(({ name }) => name)).toEqual(['new', 'b!', 'a'])
  })

  test('two who move one row do not double it', async () => {
    const move = (form) => form.move('items', 0, 1)
    expect((await cross(move, move)).document.items).toEqual([{ name: 'b' }, { name: 'a' }])
  })

  test.each([{}, { text: null, list: null, deep: null }])(
    'two who start %j both keep their content',
    async (values) => {
      const start = (word) => (form) => {
        append(form, 'text', word)
        form.insert('list', word)
        append(form, 'deep.er.text', word)
      }
      const { bob, document } = await cross(start('ann'), start('bob'), values)
      expect(document).toEqual({
        text: 'bobann',
        list: ['bob', 'ann'],
        deep: { er: { text: 'bobann' } },
      })
      expect(bob.conflicts()).toEqual([])
    },
  )

  test('of two choices the later stands, and its maker can restore the other', async () => {
    const { ann, bob, document } = await cross(
      (form) => form.set('colour', 'blue'),
      (form) => form.set('colour', 'pink'),
    )
    expect(document.colour).toBe('pink')
    expect(bob.conflicts()).toEqual([{ path: 'colour', lost: 'blue', reason: 'overwrote' }])
    const [conflict] = bob.room.conflicts
    expect([conflict!.restore(), conflict!.restore()]).toEqual([true, false])
    await settle()
    expect([ann.form.get('colour'), bob.room.conflicts]).toEqual(['blue', []])
  })

  test('the same choice, or the same removal, is no conflict', async () => {
    const edit = (form) => [form.set('colour', 'blue'), form.remove('items', 0)]
    const { bob, document } = await cross(edit, edit)
    expect([document.items, bob.conflicts()]).toEqual([[{ name: 'b' }], []])
  })

  const type = (form) => append(form, 'items.1.name', 'typed')
  const remove = (form) => form.remove('items', 1)
  test.each([
    ['removed', remove, type],
    ['overwrote', type, remove],
  ])('a row %s while it was typed in can be restored', async (reason, annEdits, bobEdits) => {
    const { ann, bob } = await cross(annEdits, bobEdits)
    expect(bob.conflicts()).toEqual([{ path: 'items.1', lost: { name: 'btyped' }, reason }])
    ann.form.insert('items', { name: 'top' }, 0)
    await settle()
    expect(bob.room.conflicts[0]!.path).toBe('items.2')
    bob.room.conflicts[0]!.restore()
    await settle()
    expect(ann.form.get('items')).toEqual([{ name: 'top' }, { name: 'a' }, { name: 'btyped' }])
  })

  test('typing in a string that a peer replaces is lost whole', async () => {
    const { bob } = await cross(
      (form) => form.set('items.0.name', 'other'),
      (form) => append(form, 'items.0.name', 'bc'),
    )
    expect(bob.conflicts()).toEqual([{ path: 'items.0.name', lost: 'abc', reason: 'removed' }])
  })

  test('a conflict whose row is gone stays until it is dismissed', async () => {
    const { bob } = await cross(
      (form) => form.set('items.0.name', 'x'),
      (form) => form.set('items.0.name', 'y'),
    )
    bob.form.remove('items', 0)
    expect([bob.room.conflicts[0]!.restore(), bob.form.get('items')]).toEqual([
      false,
      [{ name: 'b' }],
    ])
    bob.room.conflicts[0]!.dismiss()
    expect(bob.room.conflicts).toEqual([])
  })
})

test('a peer who goes on typing in a removed row adds to one conflict', async () => {
  const [ann, bob] = await office().pair()
  const events: unknown[] = []
  bob.room.on('conflict', ({ id, lost }) => events.push([id, lost]))
  bob.wire.hold('up')
  bob.form.remove('items', 0)
  for (const char of 'xy') {
    append(ann.form, 'items.0.name', char)
    await settle()
  }
  const { conflicts } = bob.room
  append(bob.form, 'title', 'unrelated')
  expect(events).toEqual([
    [1, { name: 'ax' }],
    [1, { name: 'axy' }],
  ])
  expect([bob.room.conflicts === conflicts, conflicts.length]).toEqual([true, 1])
})

test('a lost date is a date', async () => {
  const [ann, bob] = await office().pair()
  await races['in flight'](ann, bob, () => [
    ann.form.set('due', new Date(1)),
    bob.form.set('due', new Date(2)),
  ])
  expect(bob.conflicts()).toEqual([{ path: 'due', lost: new Date(1), reason: 'overwrote' }])
})

describe('a refusal', () => {
  async function offlineEdits(pattern: RegExp, edit) {
    const { network, join } = office()
    const user = await join()
    network.refuse(pattern)
    user.room.disconnect()
    edit(user.form)
    user.room.connect()
    await user.room.flush()
    expect(user.form.values).toEqual(network.document())
    return user
  }

  test('takes no other edit with it', async () => {
    const { form, room } = await offlineEdits(/bad/, (form) => {
      append(form, 'notes', 'x'.repeat(50))
      form.set('colour', 'good')
      form.set('colour', 'bad')
      append(form, 'title', 'after')
    })
    expect(form.values).toEqual({ ...order, notes: 'x'.repeat(50), colour: 'good', title: 'after' })
    expect(room.conflicts).toMatchObject([
      { path: 'colour', lost: 'bad', reason: 'refused', message: 'Not that' },
    ])
  })

  test('takes only the keystrokes at fault, and is one conflict with all that was typed', async () => {
    const { form, conflicts } = await offlineEdits(/!/, (form) =>
      append(form, 'notes', 'hi! there!'),
    )
    expect(form.get('notes')).toBe('hi there')
    expect(conflicts()).toEqual([{ path: 'notes', lost: 'hi! there!', reason: 'refused' }])
  })

  test('takes a batch whole', async () => {
    const { form, conflicts } = await offlineEdits(/bad/, (form) =>
      form.batch(() => [form.set('title', 'fine'), form.set('colour', 'bad')]),
    )
    expect([form.values, conflicts().map(({ lost }) => lost)]).toEqual([order, ['bad', 'fine']])
  })

  test('of a row keeps what was typed in it, and spares the rows around', async () => {
    const { form, conflicts } = await offlineEdits(/bad/, (form) => {
      form.insert('items', { name: 'bad' }, 0)
      append(form, 'items.0.name', 'ly')
      append(form, 'items.2.name', '!')
    })
    expect(form.get('items')).toEqual([{ name: 'a' }, { name: 'b!' }])
    expect(conflicts()).toEqual([{ path: 'items.0', lost: { name: 'badly' }, reason: 'refused' }])
  })

  test('of a removal brings the row back', async () => {
    const { form, conflicts } = await offlineEdits(/\[{"name":"b"/, (form) =>
      form.remove('items', 0),
    )
    expect(form.values).toEqual(order)
    expect(conflicts()).toEqual([{ path: 'items', lost: [{ name: 'b' }], reason: 'refused' }])
  })

  test('of a value that the user has since replaced loses nothing', async () => {
    const { network, join } = office()
    const { form, room } = await join()
    network.refuse(/bad/)
    form.set('colour', 'bad')
    await Promise.resolve()
    form.set('colour', 'good')
    await room.flush()
    expect([network.document().colour, room.conflicts]).toEqual(['good', []])
  })

  test('of an empty value is no refusal of it filled in', async () => {
    const { form, conflicts } = await offlineEdits(/"address":{}|"city":""/, (form) =>
      append(form, 'address.city', 'Oslo'),
    )
    expect([form.get('address'), conflicts()]).toEqual([{ city: 'Oslo' }, []])
  })

  test("by ShareDB's silent rejection is a conflict too", async () => {
    const { network, join } = office()
    const user = await join()
    network.backend.use('submit', (request, next) => next(request.rejectedError()))
    user.form.set('colour', 'blue')
    await user.room.flush()
    expect(user.conflicts()).toEqual([{ path: 'colour', lost: 'blue', reason: 'refused' }])
  })
})
