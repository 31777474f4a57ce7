import { createForm, type Form } from '@formweave/core'
import { createHistory } from '@formweave/ot'
import { createServer, memoryStore } from '@formweave/server'
import { joinRoom } from '@formweave/sync'
import { describe, expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { Money, money } from '../packages/ot/test/money.ts'

// What forms declare, and what their listeners write, in rooms of the Formweave server.

async function serve(values: object, collection: object = {}) {
  const server = await createServer({
    store: memoryStore(),
    logger: { info() {}, warn() {}, error() {} },
    authenticate: ({ token }) => ({ id: token! }),
    collections: { forms: { access: () => 'write', ...collection } },
  })
  onTestFinished(() => server.close())
  const { url } = await server.listen({ port: 0 })

  async function join(token: string, options: object = {}, prepare?: (form: Form) => unknown) {
    const form = createForm({ initialValues: values, ...options }) as Form
    prepare?.(form)
    const room = joinRoom(form, { url, collection: 'forms', id: 'doc', token })
    const errors: string[] = []
    room.on('error', ({ message }) => errors.push(message))
    onTestFinished(() => room.leave())
    await room.ready
    await room.flush()
    return { form, room, errors }
  }
  return { url, join, read: () => server.read('forms', 'doc') as Promise<any> }
}

/** Makes two users' edits cross, with the first one's reaching the server first. */
async function cross(first, second, edit: () => void) {
  second.room.disconnect()
  edit()
  await first.room.flush()
  second.room.connect()
  await second.room.flush()
  await expect.poll(() => first.form.values).toEqual(second.form.values)
}

test('two lists that are set where there was none merge', async () => {
  const { join, read } = await serve({})
  const [ann, bob] = [await join('ann'), await join('bob')]
  await cross(ann, bob, () => [ann, bob].forEach(({ form }, i) => form.set('tags', [`tag ${i}`])))
  expect((await read()).tags.toSorted()).toEqual(['tag 0', 'tag 1'])
})

test('an edit stays in its row while a peer removes another and renumbers the rest', async () => {
  const items = ['pear', 'apple', 'fig'].map((sku, rank) => ({ sku, rank, qty: 1 }))
  const { join, read } = await serve({ items })
  const fields = { items: { rowKey: 'sku' } }
  const [ann, bob] = [await join('ann', { fields }), await join('bob', { fields })]
  await cross(ann, bob, () => {
    ann.form.set(
      'items',
      items.slice(1).map((item, rank) => ({ ...item, rank })),
    )
    bob.form.set('items.1.qty', 5)
  })
  expect((await read()).items).toEqual([
    { sku: 'apple', rank: 0, qty: 5 },
    { sku: 'fig', rank: 1, qty: 1 },
  ])
})

test('a computed total is right for both, is never stored, and raises no conflict', async () => {
  const { join, read } = await serve({ qty: [1, 1] })
  const fields = { total: { compute: ({ get }) => get('qty.0') + get('qty.1') } }
  const ann = await join('ann', { fields }, (form) => form.set('qty.0', 2))
  const bob = await join('bob', { fields })
  await cross(ann, bob, () => [ann, bob].forEach(({ form }, i) => form.set(['qty', i], 5)))
  expect([await read(), ann.form.get('total')]).toEqual([{ qty: [5, 5] }, 10])
  expect([ann.room.conflicts, bob.room.conflicts]).toEqual([[], []])
})

test('a paste that the server refuses is not there to undo', async () => {
  const draftSchema = z.object({ city: z.string().max(5) })
  const { join } = await serve({ city: 'Oslo' }, { draftSchema })
  const { form, room } = await join('ann')
  const history = createHistory(form)
  form.editText('city', 'Trondheim')
  await room.flush()
  expect([history.undo(), form.get('city')]).toEqual([false, 'Oslo'])
})

test("typed values reach a collection's schema, read, valuesAt and conflicts", async () => {
  const valueTypes = [money]
  const initialValues = { price: new Money('1'), id: 1n }
  const price = z.instanceof(Money).refine(({ amount }) => +amount > 0)
  const draftSchema = z.object({ price, id: z.bigint() })
  const { join, read } = await serve({}, { valueTypes, initialValues, draftSchema })
  const { form, room } = await join('ann', { valueTypes })
  form.set({ price: new Money('2'), id: 2n })
  form.set('price', new Money('-1'))
  await room.flush()
  expect(await read()).toStrictEqual({ price: new Money('2'), id: 2n })
  expect(await room.valuesAt(1)).toStrictEqual(initialValues)
  expect(room.conflicts.map(({ lost }) => lost)).toStrictEqual([new Money('-1')])
})

describe('opening a document', () => {
  const initialValues = { country: 'NO', city: 'Oslo' }
  const open = async (options: object, prepare?: (form: Form) => unknown) => {
    const { join, read } = await serve({ country: '', city: '' }, { initialValues })
    return { ...(await join('ann', options, prepare)), stored: await read() }
  }

  test('runs no onEdit, and a listener can tell it by its cause', async () => {
    const country = { onEdit: (_, { form }) => form.set('city', '') }
    const { form, errors, stored } = await open({ fields: { country } }, (form) =>
      form.on('change', 'country', ({ cause }) => cause === 'edit' && form.set('city', '')),
    )
    expect([form.values, stored, errors]).toEqual([initialValues, initialValues, []])
  })

  test('takes back what a listener wipes, says so, and shares what it adds', async () => {
    const { form, errors, stored } = await open({}, (form) =>
      form.on('change', 'country', ({ next }) => {
        form.set('city', '')
        form.set('label', `in ${next}`)
      }),
    )
    const values = { ...initialValues, label: 'in NO' }
    expect([form.values, stored]).toEqual([values, values])
    expect(errors).toEqual([expect.stringContaining('"city"')])
  })
})

describe('a listener whose write is refused', () => {
  const values = { qty: 1, total: 10 }
  const setTotal = (form: Form) => form.set('total', (form.get('qty') as number) * 10)

  /** Counts the rollbacks in a form whose total follows every commit. */
  function keepTotal(rollbacks: unknown[], schedule = (write: () => void) => write()) {
    return (form: Form) =>
      form.on('commit', ({ cause }) => {
        if (cause === 'rollback') rollbacks.push(cause)
        schedule(() => setTotal(form))
      })
  }

  test('is refused once where this user may not write the field', async () => {
    const access = ({ user }) => (user.id === 'ann' ? 'write' : { write: ['qty'] })
    const { join, read } = await serve(values, { access })
    const rollbacks = []
    const [ann, bob] = [await join('ann'), await join('bob', {}, keepTotal(rollbacks))]
    for (const qty of [2, 3]) {
      bob.form.set('qty', qty)
      await bob.room.flush()
    }
    await expect.poll(() => ann.form.get('qty')).toBe(3)
    ann.form.set({ qty: 4, total: 41 })
    await expect.poll(() => bob.form.get('qty')).toBe(4)
    await bob.room.flush()
    expect([rollbacks.length, bob.room.conflicts.length, bob.errors]).toEqual([1, 1, []])
    expect([await read(), bob.form.get('total')]).toEqual([{ qty: 4, total: 41 }, 40])
  })

  test.each([
    ['at once', undefined, 1],
    ['later, as an effect does', queueMicrotask, 4],
  ])('stops if it writes %s, and its next value is shared', async (_, schedule, count) => {
    const draftSchema = z.object({ qty: z.number(), total: z.number().max(50) })
    const { join, read } = await serve(values, { draftSchema })
    const rollbacks = []
    const { form, room } = await join('ann', {}, keepTotal(rollbacks, schedule))
    form.set('qty', 9)
    await expect.poll(() => [rollbacks.length, form.get('total')]).toEqual([count, 90])
    await room.flush()
    form.set('qty', 2)
    await expect.poll(read).toEqual({ qty: 2, total: 20 })
    expect(rollbacks).toHaveLength(count)
  })
})

test.each([
  [2, ''],
  [{ billing: 2 }, 'billing'],
])(
  "a collection's initialValues with shapeVersion %j are not migrated",
  async (shapeVersion, scope) => {
    const values = { title: 'New' }
    const initialValues = scope ? { [scope]: values } : values
    const { url, read } = await serve({}, { initialValues, shapeVersion })
    const shape = { version: 2, migrate: ({ name }) => ({ title: name ?? 'Migrated' }) }
    const form = createForm({ initialValues: { title: '' } })
    const room = joinRoom(form, { url, collection: 'forms', id: 'doc', token: 'ann', scope, shape })
    onTestFinished(() => room.leave())
    await room.ready
    expect([form.values, await read()]).toEqual([values, initialValues])
  },
)

test('a shapeVersion that is no whole number is refused', async () => {
  await expect(serve({}, { shapeVersion: '2' })).rejects.toThrow('shapeVersion')
})
