import { createForm, type Form } from '@formweave/core'
import { expect, test } from 'vitest'
import { settle } from '../../test/network.ts'
import { office } from '../../test/office.ts'
import { Random } from '../../test/simulation/random.ts'

// People who go on editing, key by key, while their messages cross in every order.

type Script = (form: Form) => Iterable<unknown>

/** Runs each script a step at a time, among deliveries in a seeded order, until all is at rest. */
async function withLag(seed: number, initialValues: object, scripts: Script[], fields = {}) {
  const random = new Random(seed)
  const { network, join } = office()
  const users = []
  while (users.length < scripts.length) {
    users.push(await join({ form: createForm({ initialValues, fields }) as Form }))
  }
  network.isManual = true
  const running = scripts.map((script, i) => script(users[i].form)[Symbol.iterator]())
  // Everyone has begun before they hear of anyone else.
  for (const script of running) script.next()
  const pace = random.pick([0.1, 0.3, 0.6])
  for (let rounds = 0; ; rounds++) {
    await settle()
    await settle()
    const moves = users.flatMap(({ wire }) =>
      (['up', 'down'] as const).flatMap((way) =>
        wire.queues[way].length ? () => wire.deliver(way) : [],
      ),
    )
    if (!moves.length && !running.length) break
    if (rounds > 1000) throw new Error(`seed ${seed} never comes to rest`)
    if (moves.length && !(running.length && random.chance(pace))) random.pick(moves)()
    else {
      const index = random.below(running.length)
      if (running[index].next().done) running.splice(index, 1)
    }
  }
  const document = network.document()
  for (const { form, room, errors } of users) {
    expect([form.values, room.status, errors], `seed ${seed}`).toEqual([document, 'synced', []])
  }
  return { document, conflicts: users.map((user) => user.conflicts()) }
}

const seeds = Array.from({ length: 25 }, (_, seed) => seed + 1)

const enter = (text: string): Script =>
  function* (form) {
    form.focus('qty')
    for (let i = 1; i <= text.length; i++) yield form.set('qty', Number(text.slice(0, i)))
  }

test('of two numbers one stands whole, and each person has one conflict', async () => {
  for (const seed of seeds) {
    const { document, conflicts } = await withLag(seed, { qty: null }, [
      enter('1234'),
      enter('5678'),
    ])
    expect([1234, 5678], `seed ${seed}`).toContain(document.qty)
    const lost = document.qty === 1234 ? 5678 : 1234
    expect(conflicts, `seed ${seed}`).toMatchObject([[{ lost }], [{ lost }]])
  }
})

test('the same correction by three people lands once', async () => {
  const correct: Script = (form) => [form.editText('text', 'see the cat')]
  for (const seed of seeds) {
    const result = await withLag(seed, { text: 'see teh cat' }, [correct, correct, correct])
    expect(result, `seed ${seed}`).toEqual({
      document: { text: 'see the cat' },
      conflicts: [[], [], []],
    })
  }
})

test('the same backspace and key by three people land once', async () => {
  const correct: Script = function* (form) {
    const correctIfNeeded = () => form.get('text') === 'ello' && form.editText('text', 'Hello')
    yield form.editText('text', 'ello')
    yield correctIfNeeded()
  }
  for (const seed of seeds) {
    const result = await withLag(seed, { text: 'hello' }, [correct, correct, correct])
    expect(result, `seed ${seed}`).toEqual({ document: { text: 'Hello' }, conflicts: [[], [], []] })
  }
})

test('of three different corrections one stands whole, and the others are told', async () => {
  const texts = ['a blue car', 'a pink car', 'a gold car']
  const scripts = texts.map((text) => (form) => [form.editText('text', text)])
  for (const seed of seeds) {
    const { document, conflicts } = await withLag(seed, { text: 'a red car' }, scripts)
    expect(texts, `seed ${seed}`).toContain(document.text)
    expect(
      conflicts.map(({ length }) => length),
      `seed ${seed}`,
    ).toEqual([1, 1, 1])
  }
})

test('three who tick the same boxes tick each once', async () => {
  const tick = (tags: string): Script =>
    function* (form) {
      for (const tag of tags) {
        const ticked = (form.get('tags') ?? []) as string[]
        yield ticked.includes(tag) || form.set('tags', [...ticked, tag].sort())
      }
    }
  // In run 175, sorting makes two replicas disagree on which of two copies is the first.
  for (const seed of [...seeds, 175]) {
    const scripts = ['abc', 'cba', 'bd'].map(tick)
    const { document, conflicts } = await withLag(seed, { tags: null }, scripts, {
      tags: { merge: 'set' },
    })
    expect([document.tags.toSorted(), conflicts.flat()], `seed ${seed}`).toEqual([[...'abcd'], []])
  }
})

const board = { todo: [{ id: 1, name: '' }], doing: [], done: [] }
const listOf = (form: Form) => Object.keys(board).find((list) => (form.get(list) as []).length)!
const move = (...lists: string[]): Script =>
  function* (form) {
    for (const list of lists) yield listOf(form) === list || form.moveTo(listOf(form), 0, list)
  }
const type = (text: string, pathOf: (form: Form) => string): Script =>
  function* (form) {
    for (const char of text)
      yield form.editText(pathOf(form), `${form.get(pathOf(form)) ?? ''}${char}`)
  }

test.each(['name', 'absent'])(
  'a word typed in the %s field of a moving row arrives in order',
  async (field) => {
    for (const seed of seeds) {
      const scripts = [move('done'), type('abcdef', (form) => `${listOf(form)}.0.${field}`)]
      expect(await withLag(seed, board, scripts), `seed ${seed}`).toEqual({
        document: { todo: [], doing: [], done: [{ id: 1, name: '', [field]: 'abcdef' }] },
        conflicts: [[], []],
      })
    }
  },
)

test('a row that three people move ends in one place', async () => {
  for (const seed of seeds) {
    const scripts = [move('done'), move('doing'), move('done')]
    const { document, conflicts } = await withLag(seed, board, scripts)
    expect([Object.values(document).flat(), conflicts.flat()], `seed ${seed}`).toEqual([
      board.todo,
      [],
    ])
  }
})

test('a row that two people move on and on ends in one place', async () => {
  for (const seed of seeds) {
    const scripts = [move('done', 'todo', 'doing'), move('doing', 'done')]
    const { document } = await withLag(seed, board, scripts)
    expect(Object.values(document).flat(), `seed ${seed}`).toEqual(board.todo)
  }
})

test('a word typed in a field that is being emptied arrives in order', async () => {
  for (const seed of seeds) {
    const scripts = [(form) => [form.set('text', null)], type('abcdef', () => 'text')]
    const result = await withLag(seed, { text: '' }, scripts)
    expect(result, `seed ${seed}`).toEqual({ document: { text: 'abcdef' }, conflicts: [[], []] })
  }
})
