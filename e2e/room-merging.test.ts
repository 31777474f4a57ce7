import { setImmediate as nextTurn } from 'node:timers/promises'
import { createForm, type Form } from '@formweave/core'
import { noteShown } from '@formweave/core/internal'
import { createServer, memoryStore } from '@formweave/server'
import { joinRoom, memoryStorage } from '@formweave/sync'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { z } from 'zod'
import { Network } from '../packages/sync/test/network.ts'

// What two or three people end with when their edits cross, on a stock ShareDB server and on ours.

const servers = {
  async 'stock ShareDB'() {
    const network = new Network()
    return { open: () => network.connect().socket, read: async () => network.document() }
  },
  async Formweave(collection = {}) {
    const server = await createServer({
      store: memoryStore(),
      logger: { info() {}, warn() {}, error() {} },
      collections: { forms: { access: () => 'write', ...collection } },
    })
    onTestFinished(() => server.close())
    const { url } = await server.listen({ port: 0 })
    return { open: () => new WebSocket(url), read: () => server.read('forms', 'doc') }
  },
}

/** Holds back the messages of a user's sockets, in both directions. */
class Gate {
  #held: (() => void)[] | undefined

  hold() {
    this.#held ??= []
  }

  release() {
    const held = this.#held ?? []
    this.#held = undefined
    for (const pass of held) pass()
  }

  wrap(inner: any) {
    const pass = (action: () => void) => (this.#held ? void this.#held.push(action) : action())
    const socket: any = {
      get readyState() {
        return inner.readyState
      },
      send: (text) => pass(() => inner.readyState === 1 && inner.send(text)),
      close: () => inner.close(),
    }
    for (const name of ['onopen', 'onclose', 'onerror']) inner[name] = (e) => socket[name]?.(e)
    inner.onmessage = (event) => pass(() => socket.onmessage?.(event))
    return socket
  }
}

/** People at one document. `cross` has their edits reach the server in the order given. */
async function meet(server, way: string, initialValues: object, options = {}) {
  const users: any[] = []
  async function join(more: any = {}) {
    const gate = new Gate()
    const form = createForm({ initialValues, ...options }) as Form
    const socket = () => gate.wrap(server.open())
    const room = joinRoom(form, { socket, collection: 'forms', id: 'doc', ...more })
    onTestFinished(() => (room.disconnect(), room.leave()))
    more.beforeReady?.(form)
    await room.ready
    const conflicts = () => room.conflicts.map(({ path, lost, reason }) => [path, lost, reason])
    users.push({ form, room, gate, conflicts })
    return users.at(-1)
  }

  /** Waits until everyone has every edit and repair, and returns the document. */
  async function rest(): Promise<any> {
    const present = users.filter(({ room }) => room.status !== 'closed')
    for (let isBusy = true; isBusy;) {
      for (const { room } of present) await expect.poll(() => room.status).toBe('synced')
      // The answer to a request comes after the ops that the server had sent by then.
      for (const { room } of present) await room.valuesAt(1)
      isBusy = present.some(({ room }) => room.status !== 'synced')
    }
    const document = await server.read()
    for (const { form } of present) await expect.poll(() => form.values).toMatchObject(document)
    return document
  }

  async function cross(...edits: ((form: Form) => unknown)[]) {
    while (users.length < edits.length) await join()
    for (const { room, gate } of users.slice(1)) {
      if (way === 'offline') room.disconnect()
      else gate.hold()
    }
    for (const [i, edit] of edits.entries()) await edit(users[i].form)
    await nextTurn()
    for (const { room, gate } of users) {
      gate.release()
      room.connect()
      await room.flush()
    }
    return rest()
  }
  const conflicts = () => users.map((user) => user.conflicts())
  return { users, join, rest, cross, conflicts }
}

const set = (path: string, value: unknown) => (form: Form) => form.set(path, value)
const write = (text: string) => (form: Form) => form.editText('text', text)

/** Presses Backspace `count` times at `caret`, and then types `text` key by key. */
const retype =
  (caret: number, count: number, text: string, path = 'text') =>
  (form: Form) => {
    const splice = (at: number, length: number, inserted: string) => {
      const old = (form.get(path) ?? '') as string
      form.editText(
        path,
        old.slice(0, at) + inserted + old.slice(at + length),
        at + inserted.length,
      )
    }
    for (let i = 1; i <= count; i++) splice(caret - i, 1, '')
    ;[...text].forEach((char, i) => splice(caret - count + i, 0, char))
  }

const board = {
  todo: [
    { id: 1, name: 'a' },
    { id: 2, name: 'b' },
  ],
  doing: [],
  done: [],
}
const moveTo = (list: string) => (form: Form) => form.moveTo('todo', 0, list)

describe.each(Object.keys(servers))('on %s', (name) => {
  describe.each(['offline', 'in flight'])('%s', (way) => {
    const open = async (values: object, options?: object) =>
      meet(await servers[name](), way, values, options)

    describe('replacements', () => {
      test('one stands whole, and each of the two can restore the other', async () => {
        const { cross, conflicts, users, rest } = await open({ phone: '555-1234' })
        const { phone } = await cross(set('phone', '555-9876'), set('phone', '777-1234'))
        expect([phone, ...conflicts()]).toEqual([
          '777-1234',
          [['phone', '555-9876', 'removed']],
          [['phone', '555-9876', 'overwrote']],
        ])
        users[0].room.conflicts[0].restore()
        expect([await rest(), ...conflicts()]).toEqual([{ phone: '555-9876' }, [], []])
      })

      const enter =
        (...values: number[]) =>
        (form: Form) => {
          form.focus('qty')
          for (const value of values) form.set('qty', value)
        }

      test.each([
        [
          [1, 15],
          [1, 15],
        ],
        [[1, 15], [15]],
        [[15], [1, 15]],
      ])('%j and %j end in one value, which is no conflict', async (first, second) => {
        const { cross, conflicts } = await open({ qty: null })
        const document = await cross(enter(...first), enter(...second))
        expect([document, ...conflicts()]).toEqual([{ qty: 15 }, [], []])
      })

      test('a value that the other only passed through is not lost silently', async () => {
        const { cross, conflicts } = await open({ qty: null })
        expect([await cross(enter(1), enter(1, 15)), ...conflicts()]).toEqual([
          { qty: 15 },
          [['qty', 1, 'removed']],
          [['qty', 1, 'overwrote']],
        ])
      })

      test('numbers typed in turns are one conflict each', async () => {
        const { cross, conflicts, users, rest } = await open({ qty: null })
        await cross(enter(1), enter(2))
        await cross(enter(15), enter(20))
        for (const [i, value] of [150, 200].entries()) {
          enter(value)(users[i].form)
          await rest()
        }
        expect([await rest(), ...conflicts()]).toEqual([
          { qty: 200 },
          [['qty', 150, 'removed']],
          [['qty', 150, 'overwrote']],
        ])
      })

      test('choosing again in a control that shows what the peer chose is no conflict', async () => {
        const { cross, conflicts, users, rest } = await open({ qty: 0 })
        await cross(enter(1), () => {})
        await cross(() => {}, set('qty', 2))
        noteShown(users[0].form, 'qty', true)
        enter(3)(users[0].form)
        expect([await rest(), ...conflicts()]).toEqual([{ qty: 3 }, [], []])
      })

      test('a deliberate later edit is no conflict', async () => {
        const { cross, conflicts } = await open({ qty: 0, other: 0 })
        await cross(set('qty', 1), () => {})
        const document = await cross(set('other', 1), set('qty', 2))
        expect([document, ...conflicts()]).toEqual([{ qty: 2, other: 1 }, [], []])
      })

      test('a row that I am in is told when a peer removes it, and comes back once', async () => {
        const { cross, conflicts, users, rest } = await open(board)
        await cross(
          (form) => [form.focus('todo.1.name'), retype(1, 0, 'ig', 'todo.1.name')(form)],
          () => {},
        )
        const [ann, bob] = users
        if (way === 'offline') ann.room.disconnect()
        bob.form.remove('todo', 0)
        bob.form.remove('todo', 0)
        await bob.room.flush()
        ann.room.connect()
        await rest()
        expect(conflicts()).toEqual([[['todo.0', { id: 2, name: 'big' }, 'removed']], []])
        ann.room.conflicts[0].restore()
        expect((await rest()).todo).toEqual([{ id: 2, name: 'big' }])
      })

      test('a row that both can restore is restored once', async () => {
        const { cross, conflicts, users, rest } = await open(board)
        await cross(set('todo.0.name', 'x'), (form) => form.remove('todo', 0))
        expect(conflicts().map(({ length }) => length)).toEqual([1, 1])
        users[1].room.conflicts[0].restore()
        expect([(await rest()).todo.length, ...conflicts()]).toEqual([2, [], []])
      })

      test.each([undefined, 'text'])(
        'a reset tells both, in a field that merges as %s',
        async (merge) => {
          const { cross, conflicts } = await open(
            { text: '', own: '' },
            { fields: { text: { merge } } },
          )
          await cross(retype(0, 0, 'draft'), set('own', 'mine'))
          expect([
            await cross(
              () => {},
              (form) => form.reset(),
            ),
            ...conflicts(),
          ]).toEqual([
            { text: '', own: '' },
            [['text', 'draft', 'removed']],
            [['text', 'draft', 'overwrote']],
          ])
        },
      )
    })

    describe('corrections', () => {
      test.each([
        ['hello', 'Hello', write('Hello')],
        ['hello', 'Hello', retype(1, 1, 'H')],
        ['fix teh cat', 'fix the cat', retype(7, 2, 'he')],
        ['a red car', 'a blue car', retype(5, 3, 'blue')],
        ['helo you', 'hello you', retype(3, 0, 'l')],
        ['helllo', 'hello', retype(3, 1, '')],
        ['Done', 'Done.', retype(4, 0, '.')],
        ['is here', 'is not here', write('is not here')],
      ])('%j to %j by three people lands once', async (text, corrected, edit) => {
        const { cross, conflicts } = await open({ text })
        const document = await cross(edit, edit, edit)
        expect([document, ...conflicts()]).toEqual([{ text: corrected }, [], [], []])
      })

      test('the same one lands once, however it was made and whatever was typed after', async () => {
        const { cross, conflicts } = await open({ text: 'see teh' })
        const document = await cross(retype(7, 3, 'the end'), write('see the'))
        expect([document, ...conflicts()]).toEqual([{ text: 'see the end' }, [], []])
      })

      test('a deletion that is confirmed before the typing still makes a correction', async () => {
        const { cross, conflicts } = await open({ text: 'a red car' })
        await cross(retype(5, 3, ''), retype(5, 3, ''))
        const { text } = await cross(retype(2, 0, 'blue'), retype(2, 0, 'pink'))
        expect([text, ...conflicts()]).toEqual([
          'a pink car',
          [['text', 'a blue car', 'removed']],
          [['text', 'a blue car', 'overwrote']],
        ])
      })

      test.each([
        ['a red car', 'a blue car', 'a pink car'],
        ['on Monday', 'on Tuesday', 'on Saturn'],
        ['on Monday', 'on Saturn', 'on Tuesday'],
        ['the cat', 'the bat', 'the car'],
      ])('of %j, %j gives way to %j, and both are told', async (text, first, second) => {
        const { cross, conflicts } = await open({ text })
        expect([await cross(write(first), write(second)), ...conflicts()]).toEqual([
          { text: second },
          [['text', first, 'removed']],
          [['text', first, 'overwrote']],
        ])
      })

      test.each([
        ['one two', write('One two'), write('one Two'), 'One Two'],
        ['one ', retype(4, 0, 'and'), retype(4, 0, 'also'), 'one alsoand'],
        ['x', write('xx'), write('xx'), 'xxx'],
        ['hello', write('Hello'), write('hello!'), 'Hello!'],
      ])('other edits of %j all stand', async (text, first, second, merged) => {
        const { cross, conflicts } = await open({ text })
        expect([await cross(first, second), ...conflicts()]).toEqual([{ text: merged }, [], []])
      })
    })

    describe('a set', () => {
      const options = { fields: { tags: { merge: 'set' } } }
      const tick =
        (...tags: string[]) =>
        (form: Form) => {
          for (const tag of tags) {
            const ticked = (form.get('tags') ?? []) as string[]
            form.set(
              'tags',
              ticked.includes(tag) ? ticked.filter((t) => t !== tag) : [...ticked, tag],
            )
          }
        }

      test.each([[[]], [null], [undefined]])('from %j has each tick once', async (tags) => {
        const { cross, conflicts } = await open({ tags }, options)
        const document = await cross(tick('a', 'b'), tick('c', 'a'), tick('a'))
        expect([document.tags.toSorted(), ...conflicts()]).toEqual([['a', 'b', 'c'], [], [], []])
      })

      test('keeps every untick, and a tick that the other took back', async () => {
        const { cross, conflicts } = await open({ tags: ['a', 'b'] }, options)
        const { tags } = await cross(tick('a', 'c', 'c'), tick('a', 'b', 'c'))
        expect([tags, ...conflicts()]).toEqual([['c'], [], []])
      })
    })

    describe('a row moved between lists', () => {
      test('by three people is in one place, with what each did to it', async () => {
        const { cross, conflicts } = await open(board)
        const document = await cross(
          moveTo('doing'),
          (form) => [moveTo('done')(form), form.set('done.0.owner', 'bob')],
          (form) => [retype(1, 0, '!', 'todo.0.name')(form), moveTo('doing')(form)],
        )
        expect([document, ...conflicts()]).toEqual([
          { todo: [board.todo[1]], doing: [{ id: 1, name: 'a!', owner: 'bob' }], done: [] },
          [],
          [],
          [],
        ])
      })

      const type = (form: Form) => [
        form.focus('todo.0.name'),
        retype(1, 0, 'pple', 'todo.0.name')(form),
      ]
      test.each([
        ['first', [moveTo('done'), type]],
        ['last', [type, moveTo('done')]],
      ])('%s takes along what is typed in it, and the focus', async (_, edits) => {
        const { cross, conflicts, users } = await open(board)
        const { done } = await cross(...edits)
        expect([done, ...conflicts()]).toEqual([[{ id: 1, name: 'apple' }], [], []])
        expect(users[edits.indexOf(type)].form.focusedPath).toBe('done.0.name')
      })

      test('stays moved when a peer reorders the list that it left', async () => {
        const { cross, conflicts } = await open(board)
        const document = await cross((form) => form.move('todo', 0, 1), moveTo('done'))
        expect([document, ...conflicts()]).toEqual([
          { todo: [board.todo[1]], doing: [], done: [board.todo[0]] },
          [],
          [],
        ])
      })

      const remove = (form: Form) => form.remove('todo', 0)
      const row = board.todo[0]
      test.each([
        [
          'first',
          [moveTo('done'), remove],
          [[['done.0', row, 'removed']], [['done.0', row, 'overwrote']]],
        ],
        ['last', [remove, moveTo('done')], [[], [['done.0', row, 'removed']]]],
      ])('%s, and removed by another, is gone and told', async (_, edits, told) => {
        const { cross, conflicts } = await open(board)
        expect([await cross(...edits), conflicts()]).toEqual([
          { ...board, todo: [board.todo[1]] },
          told,
        ])
      })

      test('is not confused with one blank row removed and another added', async () => {
        const { cross, conflicts } = await open({ todo: [{ name: '' }], done: [] })
        const { done } = await cross(
          (form) => [form.set('n', 1), remove(form), form.insert('done', { name: '' })],
          retype(0, 0, 'x', 'todo.0.name'),
        )
        expect([done, conflicts()[1]]).toEqual([
          [{ name: '' }],
          [['todo.0', { name: 'x' }, 'removed']],
        ])
      })
    })

    describe.each(['first', 'last'])('emptying a field %s', (order) => {
      const inOrder = (...edits) => (order === 'first' ? edits : edits.reverse())

      test.each([
        [{ text: null }, 'text'],
        [{}, 'text'],
        [{}, 'address.city'],
      ])('back to %j costs no typing in %s', async (values, path) => {
        const { cross, conflicts, users } = await open(values)
        const type = retype(0, 0, 'x', path)
        await cross(...inOrder(type, () => {}))
        await cross(...inOrder(retype(1, 1, '', path), retype(1, 0, 'yz', path)))
        expect([users[0].form.get(path), ...conflicts()]).toEqual(['yz', [], []])
      })

      test('costs no tick', async () => {
        const { cross, conflicts } = await open({ tags: ['a'] })
        const clear = (form: Form) =>
          form.batch(() => [form.remove('tags', 0), form.set('tags', null)])
        const document = await cross(...inOrder(clear, (form) => form.insert('tags', 'b')))
        expect([document, ...conflicts()]).toEqual([{ tags: ['b'] }, [], []])
      })

      test('costs no value that was entered whole', async () => {
        const { cross, conflicts } = await open({ text: '' })
        const document = await cross(...inOrder(set('text', null), set('text', 'Oslo')))
        expect([document, ...conflicts()]).toEqual([{ text: 'Oslo' }, [], []])
      })
    })
  })

  const open = async (values: object, options?: object) =>
    meet(await servers[name](), 'offline', values, options)

  test("a handler's reset tells of what a peer typed during the request, and only of that", async () => {
    const blank = { sent: '', text: '' }
    const submit = async (_, { form }) => {
      retype(0, 0, 'late')(users[1].form)
      await rest()
      form.reset(blank)
    }
    const { cross, conflicts, users, rest } = await open(blank, { submit })
    await cross(() => {}, set('sent', 'early'))
    await users[0].form.submit()
    expect([await rest(), ...conflicts()]).toEqual([
      blank,
      [['text', 'late', 'overwrote']],
      [['text', 'late', 'removed']],
    ])
  })

  test('someone who had closed the tab learns of an overwrite when they come back', async () => {
    const { join, rest } = await open({ qty: 0 })
    const storage = memoryStorage()
    const [ann, bob] = [await join({ storage }), await join()]
    bob.room.disconnect()
    ann.form.set('qty', 1)
    await ann.room.leave()
    bob.form.set('qty', 2)
    bob.room.connect()
    await rest()
    expect((await join({ storage })).conflicts()).toEqual([['qty', 1, 'removed']])
  })

  test('a move and a correction that were stored offline merge after a reload', async () => {
    const { join, rest } = await open({ ...board, text: 'hello' })
    const storage = memoryStorage()
    const [ann, bob] = [await join({ storage }), await join()]
    ann.room.disconnect()
    for (const [{ form }, list] of [
      [ann, 'done'],
      [bob, 'doing'],
    ]) {
      retype(1, 1, 'H')(form)
      moveTo(list)(form)
    }
    await ann.room.leave()
    await rest()
    await (await join({ storage })).room.leave()
    await join({ storage })
    expect(await rest()).toEqual({
      todo: [board.todo[1]],
      doing: [board.todo[0]],
      done: [],
      text: 'Hello',
    })
  })

  test('an edit made before ready goes by the row key, and splices no value that is replaced whole', async () => {
    const values = {
      rows: [
        { sku: 'apple', qty: 1 },
        { sku: 'fig', qty: 2 },
      ],
      code: 'A-1',
    }
    const fields = { rows: { rowKey: 'sku' }, code: { merge: 'replace' } }
    const { join, rest } = await open(values, { fields })
    const { form } = await join()
    form.set({
      rows: [
        { sku: 'fig', qty: 1 },
        { sku: 'apple', qty: 2 },
      ],
      code: 'B-1',
    })
    await rest()
    const beforeReady = (own: Form) => [own.set('rows.0.qty', 9), own.editText('code', 'A-2')]
    await join({ beforeReady })
    expect(await rest()).toEqual({
      rows: [
        { sku: 'fig', qty: 1 },
        { sku: 'apple', qty: 9 },
      ],
      code: 'A-2',
    })
  })

  test('an edit made before ready, in a row that has moved since, is told and adds no second row', async () => {
    const { join, rest } = await open(board)
    const { form } = await join()
    moveTo('done')(form)
    form.set('done.0.name', 'y')
    await rest()
    const { conflicts } = await join({ beforeReady: set('todo.0.name', 'x') })
    expect([await rest(), conflicts()]).toEqual([
      { todo: [board.todo[1]], doing: [], done: [{ id: 1, name: 'y' }] },
      [['todo.0', { id: 1, name: 'x' }, 'removed']],
    ])
  })

  test('a restored row has its typed, computed and local fields', async () => {
    const link = {
      name: 'url',
      is: (v) => v instanceof URL,
      equals: (a, b) => a.href === b.href,
      encode: String,
      decode: (href) => new URL(href),
    }
    const row = { name: '', site: new URL('https://example.com/'), pin: '', size: 0 }
    const fields = {
      'rows.*.size': { compute: ({ get, path }) => get(['rows', path[1], 'name']).length },
    }
    const { join } = await open({ rows: [row] }, { fields, valueTypes: [link] })
    const [ann, bob] = [
      await join({ local: ['rows.*.pin'] }),
      await join({ local: ['rows.*.pin'] }),
    ]
    ann.form.set('rows.0.pin', '1234')
    ann.room.disconnect()
    ann.form.editText('rows.0.name', 'abc')
    bob.form.remove('rows', 0)
    await bob.room.flush()
    ann.room.connect()
    await expect.poll(() => ann.room.conflicts).toHaveLength(1)
    expect(ann.room.conflicts[0].restore()).toBe(true)
    expect(ann.form.values).toEqual({ rows: [{ ...row, name: 'abc', pin: '1234', size: 3 }] })
    await expect
      .poll(() => bob.form.values)
      .toEqual({ rows: [{ name: 'abc', site: row.site, size: 3 }] })
  })
})

test('typing past a maximum is one conflict, and each key comes back as a rollback', async () => {
  const server = await servers.Formweave({ draftSchema: z.object({ text: z.string().max(3) }) })
  const { form, room, conflicts } = await (await meet(server, '', { text: 'abc' })).join()
  const causes: string[] = []
  form.on('commit', ({ cause }) => causes.push(cause))
  for (const key of 'def') {
    retype(3, 0, key)(form)
    await room.flush()
  }
  expect([form.values, conflicts()]).toEqual([{ text: 'abc' }, [['text', 'abcf', 'refused']]])
  expect(causes).toEqual(Array(3).fill(['edit', 'rollback']).flat())
})
