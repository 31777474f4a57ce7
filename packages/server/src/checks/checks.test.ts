import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { serve } from '../../test/serve.ts'
import { connectStock, submit, subscribed } from '../../test/stock.ts'
import { connectWire, eventually } from '../../test/wire.ts'
import { memoryStore } from '../index.ts'
import { json0 } from '../sharedb.ts'
import { storageOf } from '../stores/adapter.ts'

const initialValues = {
  text: 'a😀b',
  count: 1,
  price: 1.5,
  empty: null,
  due: new Date(0),
  tags: ['x', 'y'],
  address: { city: 'Oslo' },
}

async function join(forms = {}) {
  const served = await serve({ forms: { initialValues, ...forms } })
  const wire = await connectWire(served.url)
  const { data } = await wire.subscribe()
  return { ...served, wire, document: data?.data }
}

describe('an op that json0 would take, or choke on, is refused', () => {
  it.each<[string, unknown, string]>([
    ['a wrong od', { p: ['count'], od: 2, oi: 3 }, 'replaces at "count"'],
    ['a wrong nested od', { p: ['address'], od: { city: 'Rome' } }, 'replaces at "address"'],
    ['an od where nothing is', { p: ['none'], od: null }, 'replaces at "none"'],
    ['an oi over a value', { p: ['count'], oi: 3 }, 'replaces at "count"'],
    ['an oi over null', { p: ['empty'], oi: 3 }, 'replaces at "empty"'],
    ['a wrong ld', { p: ['tags', 0], ld: 'y' }, 'replaces at "tags.0"'],
    ['a wrong sd', { p: ['text', 0], sd: 'b' }, 'the text at "text"'],
    ['a string index', { p: ['tags', '0'], li: 'z' }, 'component at "tags.0"'],
    ['a string index on the way', { p: ['tags', '0', 0], si: 'z' }, 'number at "tags.0"'],
    ['a number as a key', { p: ['address', 0], oi: 1 }, 'component at "address.0"'],
    ['a negative index', { p: ['tags', -1], li: 'z' }, 'indexes at "tags"'],
    ['a fraction as index', { p: ['tags', 0.5], li: 'z' }, 'indexes at "tags"'],
    ['an insert past the end', { p: ['tags', 3], li: 'z' }, 'range at "tags.3"'],
    ['a replace far away', { p: ['tags', 5e6], ld: null, li: 1 }, 'range at "tags.5000000"'],
    ['a move out of range', { p: ['tags', 0], lm: 2 }, 'range at "tags.0"'],
    ['a move to a string', { p: ['tags', 0], lm: '1' }, 'component at "tags.0"'],
    ['li in an object', { p: ['address', 0], li: 1 }, 'no list at "address"'],
    ['oi in a list', { p: ['tags', 'length'], oi: 0 }, 'no object at "tags"'],
    ['oi under nothing', { p: ['none', 'a'], oi: 0 }, 'no object at "none"'],
    ['si in a list', { p: ['tags', 0], si: 'z' }, 'no text to edit at "tags"'],
    ['si in null', { p: ['empty', 0], si: 'z' }, 'no text to edit at "empty"'],
    ['si of a number', { p: ['text', 0], si: 5 }, 'component at "text.0"'],
    ['si past the end', { p: ['text', 5], si: 'z' }, 'end of the text at "text"'],
    ['si inside a pair', { p: ['text', 2], si: 'z' }, 'surrogate pair at "text"'],
    ['sd of half a pair', { p: ['text', 1], sd: '\ud83d' }, 'surrogate pair at "text"'],
    ['a lone surrogate', { p: ['new'], oi: { a: ['\udc00'] } }, 'pair at "new.a.0"'],
    ['one in a key', { p: ['new'], oi: { '\udc00': 1 } }, 'pair at "new"'],
    ['na of a string', { p: ['count'], na: '5' }, 'added at "count"'],
    ['na of a fraction', { p: ['count'], na: 0.1 }, 'added at "count"'],
    ['na to a fraction', { p: ['price'], na: 1 }, 'add to at "price"'],
    ['na past exact numbers', { p: ['count'], na: 2 ** 53 - 1 }, 'add to at "count"'],
    ['__proto__ in a path', { p: ['__proto__', 'x'], oi: 1 }, '"__proto__" needs a "$"'],
    ['__proto__ in a value', { p: ['new'], oi: JSON.parse('{"__proto__":1}') }, 'at "new"'],
    ['an escaped __proto__', { p: ['$__proto__'], oi: 1 }, 'not allowed'],
    ['constructor in a value', { p: ['new'], oi: { constructor: 1 } }, 'in front at "new"'],
    ['an unescaped $', { p: ['$ref'], oi: 1 }, '"$ref" needs a "$"'],
    ['an invalid date', { p: ['new'], oi: { $date: 'soon' } }, 'date at "new"'],
    ['a key beside $date', { p: ['due', 'zone'], oi: 1 }, 'no object at "due"'],
    ['an edit inside a date', { p: ['due', '$date', 0], si: '1' }, 'in front at "due"'],
    ['two instructions', { p: ['text', 0], si: 'a', sd: 'a' }, 'component at "text.0"'],
    ['no instruction', { p: ['text'] }, 'component at "text"'],
    ['another subtype', { p: ['text'], t: 'rich-text', o: [] }, 'component at "text"'],
    ['a root that is no container', { p: [], od: {}, oi: 5 }, 'component at ""'],
    ['no path', { oi: 1 }, 'needs a path'],
    ['null', null, 'needs a path'],
  ])('%s', async (_, component, message) => {
    const { server, wire } = await join()
    const { error } = await wire.submit(1, [{ p: ['address', 'city', 0], si: '!' }, component])
    expect(error).toEqual({ code: 'FW_REFUSED', message: expect.stringContaining(message) })
    // A later op stores the copy in memory, so this also shows that the first component was undone.
    expect(await wire.submit(1, [])).toMatchObject({ v: 1 })
    expect(await server.read('forms', 'a')).toEqual(initialValues)
  })

  it('a component that only the transform makes malformed', async () => {
    const { server, wire } = await join()
    await wire.submit(1, [{ p: ['tags', 0], li: 'w' }])
    // json0 shifts the key '0' as if it were an index, which makes it one.
    const { error } = await wire.submit(1, [
      { p: ['count'], na: 1 },
      { p: ['tags', '0'], oi: 'z' },
    ])
    await wire.submit(2, [])
    expect(await server.read('forms', 'a')).toMatchObject({ count: 1, tags: ['w', 'x', 'y'] })
    expect(error.code).toBe('FW_REFUSED')
  })

  it('a number that JSON reads as infinite', async () => {
    const { wire } = await join()
    wire.socket.send('{"a":"op","c":"forms","d":"a","v":1,"seq":1,"op":[{"p":["n"],"oi":1e999}]}')
    expect((await wire.next(({ a }) => a === 'op')).error.message).toContain('too large at "n"')
  })

  it.each([
    [{ type: 'rich-text', data: {} }, 'of the type json0'],
    [{ type: 'json0', data: 'text' }, 'an object or a list'],
    [{ type: 'json0' }, 'an object or a list'],
    [{ type: 'json0', data: { a: { toString: 1 } } }, 'in front at "a"'],
  ])('the creation %j', async (create, message) => {
    const { wire } = await join({ initialValues: undefined })
    const { error } = await wire.request({ a: 'op', seq: 1, create })
    expect(error).toEqual({ code: 'FW_REFUSED', message: expect.stringContaining(message) })
  })
})

describe('a valid op', () => {
  it('may build on its own earlier components, and replace the root', async () => {
    const { server, wire, document } = await join()
    const reply = await wire.submit(1, [
      { p: ['count'], na: 2 },
      { p: [], od: { ...document, count: 3 }, oi: { rows: [] } },
      { p: ['rows', 0], li: { $constructor: '' } },
      { p: ['rows', 0, '$constructor', 0], si: '😀\0' },
      { p: ['rows', 1], li: { $date: '2024-05-03T00:00:00.000Z' } },
      { p: ['rows', 1], lm: 0 },
    ])
    expect(reply).not.toHaveProperty('error')
    expect(await server.read('forms', 'a')).toEqual({
      rows: [new Date('2024-05-03'), { constructor: '😀\0' }],
    })
  })

  it('is judged after the transform, so replacing what a peer has just changed works', async () => {
    const { server, wire } = await join()
    await wire.submit(1, [{ p: ['address', 'city', 0], si: 'Old ' }])
    await wire.submit(1, [{ p: ['address'], od: { city: 'Oslo' }, oi: 'none' }])
    expect(await server.read('forms', 'a')).toMatchObject({ address: 'none' })
  })

  it('may remove a value that it could not have added', async () => {
    const store = memoryStore()
    const data = { legacy: { $ref: '\ud800' } }
    const snapshot = { id: 'a', v: 1, type: json0.uri, data, m: {} }
    await storageOf(store).append('forms', 'a', [{ v: 0 }], snapshot)
    const wire = await connectWire((await serve({ store })).url)
    expect(await wire.submit(1, [{ p: ['legacy'], od: data.legacy }])).not.toHaveProperty('error')
  })

  it('in text0 is passed on as si and sd, unless it raced an edit of the same text', async () => {
    const { url, wire } = await join()
    const peer = await connectWire(url)
    await peer.subscribe()
    const edits = [
      { p: 0, d: 'a' },
      { p: 0, i: 'A' },
    ]
    await wire.submit(1, [{ p: ['text'], t: 'text0', o: edits }])
    await eventually(() => expect(peer.ops()).toHaveLength(1))
    expect(peer.ops()[0]!.op).toEqual([
      { p: ['text', 0], sd: 'a' },
      { p: ['text', 0], si: 'A' },
    ])
    const { error } = await peer.submit(1, [{ p: ['text'], t: 'text0', o: [{ p: 4, i: '!' }] }])
    expect(error).toMatchObject({ code: 'FW_REFUSED', message: expect.stringContaining('"text"') })
  })
})

describe('draftSchema', () => {
  const draftSchema = z.object({ text: z.string().max(6), due: z.date(), tags: z.string().array() })

  it('sees values, not the document, and refuses a result by its path', async () => {
    const { server, url } = await join({ draftSchema })
    const doc = await subscribed(connectStock(url))
    await expect(submit(doc, [{ p: ['tags', 1], li: 5 }])).rejects.toMatchObject({
      code: 'FW_REFUSED',
      message: expect.stringMatching(/expected string.* at "tags.1"/),
    })
    await submit(doc, [{ p: ['text', 0], sd: 'a😀b' }])
    expect(doc.data.tags).toEqual(['x', 'y'])
    expect(await server.read('forms', 'a')).toEqual({ ...initialValues, text: '' })
  })

  it('refuses the second of two ops that are fine alone, and keeps the ops around it', async () => {
    const { server, wire } = await join({ draftSchema: draftSchema.refine(async () => true) })
    const replies = await Promise.all([
      wire.submit(1, [{ p: ['text', 0], si: '12' }]),
      wire.submit(1, [{ p: ['text', 4], si: '34' }]),
      wire.submit(1, [{ p: ['count'], na: 1 }]),
    ])
    expect(replies.map(({ error, v }) => error?.code ?? v)).toEqual([1, 'FW_REFUSED', 2])
    expect(await server.read('forms', 'a')).toMatchObject({ text: '12a😀b', count: 2 })
  })

  it('also holds for a creation', async () => {
    const { wire } = await join({ draftSchema, initialValues: undefined })
    const create = { type: 'json0', data: { text: 1 } }
    expect((await wire.request({ a: 'op', seq: 1, create })).error.message).toContain('at "text"')
  })

  it('that throws is logged, kept from the client, and changes nothing', async () => {
    const validate = (value: typeof initialValues) => {
      if (value.count === 2) throw new Error('internal detail')
      return { value }
    }
    const { server, wire, errors } = await join({ draftSchema: { '~standard': { validate } } })
    const { error } = await wire.submit(1, [{ p: ['count'], na: 1 }])
    expect(error.code).toBe('FW_RETRY')
    expect(error.message).not.toContain('internal detail')
    expect(errors()).toMatchObject([{ err: { message: 'internal detail' } }])
    await wire.submit(1, [{ p: ['count'], na: 2 }])
    expect(await server.read('forms', 'a')).toMatchObject({ count: 3 })
  })
})
