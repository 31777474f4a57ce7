import { TZDate } from '@date-fns/tz'
import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import { describe, expect, test, vi } from 'vitest'
import { createForm } from '../index.ts'

describe('what a form hands out', () => {
  const start = () => ({
    user: { name: 'Ann' },
    rows: [{ n: 1 }],
    day: new Date(0),
    tags: new Set(['a']),
    prices: new Map([['a', { n: 1 }]]),
  })
  const attempts = [
    ['a key', (values) => (values.user.name = 'Bob')],
    ['a list', (values) => values.rows.push({ n: 2 })],
    ['a row', (values) => delete values.rows[0].n],
    ['a date', (values) => values.day.setUTCFullYear(2000)],
    ['a set', (values) => values.tags.add('b')],
    ['a map', (values) => values.prices.clear()],
    ['a value of a map', (values) => values.prices.get('a').n++],
  ]

  test.each(attempts)('throws on a change to %s', (_, change) => {
    const form = createForm({ initialValues: start() })
    expect(() => change(form.values)).toThrow(TypeError)
    expect(() => change(form.initialValues)).toThrow(TypeError)
    expect([form.values, form.initialValues]).toEqual([start(), start()])
  })

  test.each(attempts)(
    'is apart from %s that was handed in, or given to the handler',
    async (_, change) => {
      const [first, second] = [start(), start()]
      const form = createForm({ initialValues: first, submit: change })
      change(first)
      expect(form.values).toEqual(start())
      form.reset(second)
      change(second)
      await form.submit()
      expect([form.values, form.initialValues]).toEqual([start(), start()])
    },
  )

  test('is read-only after edits too, and in events', () => {
    const form = createForm({ initialValues: start() })
    const handedOut = []
    form.on('change', 'rows', ({ previous, next }) => handedOut.push(previous, next, next[0]))
    form.on('commit', ({ changes }) => handedOut.push(...changes.map((it) => it.value)))
    form.set('rows.0.n', 2)
    form.insert('rows', { n: 3 })
    form.resetAt('user.name', 'Bob')
    handedOut.push(form.getInitial('user'), form.values)
    expect(handedOut.filter((value) => !Object.isFrozen(value))).toEqual([])
  })

  test.each([
    ['day', (day) => new Date(+day + 1), () => new Date(0)],
    ['tags', (tags) => new Set(tags).add('b'), () => new Set(['a'])],
    ['prices', (map) => new Map(map).set('a', { n: 2 }), () => new Map([['a', { n: 1 }]])],
  ])('a changed copy of %s is an edit, and an equal one is none', (path, changed, equal) => {
    const form = createForm({ initialValues: start() })
    form.set(path, changed(form.get(path)))
    expect([form.dirtyPaths, form.initialValues]).toEqual([[path], start()])
    form.set(path, equal())
    expect(form.isDirty).toBe(false)
  })

  test('throws on a change to a member of a set', () => {
    const form = createForm({ initialValues: { picked: new Set([{ n: 1 }]) } })
    expect(() => [...form.get('picked')][0].n++).toThrow(TypeError)
  })

  test('the order of a set’s members counts, as that of a list’s rows does', () => {
    const form = createForm({ initialValues: { tags: new Set(['a', 'b']) } })
    form.set('tags', new Set(['b', 'a']))
    expect([form.isDirty, ...form.get('tags')]).toEqual([true, 'b', 'a'])
  })
})

const valueTypes = [
  {
    name: 'decimal',
    is: Decimal.isDecimal,
    equals: (a, b) => a.eq(b),
    encode: String,
    decode: (text) => new Decimal(text),
  },
  {
    name: 'dayjs',
    is: dayjs.isDayjs,
    equals: (a, b) => a.isSame(b),
    encode: Number,
    decode: dayjs,
  },
  {
    name: 'zoned',
    is: (value) => value instanceof TZDate,
    equals: (a, b) => +a === +b && a.timeZone === b.timeZone,
    encode: (date) => [+date, date.timeZone],
    decode: ([time, zone]) => new TZDate(time, zone),
  },
]

describe.each([
  ['bigint', (n) => BigInt(n)],
  ['Decimal', (n) => new Decimal(n)],
  ['dayjs', (n) => dayjs(n)],
  ['TZDate', (n) => new TZDate(n, 'Asia/Tokyo')],
])('a %s', (_, make) => {
  const create = (options) =>
    createForm({ initialValues: { a: make(1), b: make(1) }, valueTypes, ...options })

  test('that is equal is no change', () => {
    const form = create()
    const listener = vi.fn()
    form.on('commit', listener)
    form.set('a', make(1))
    expect([form.isDirty, listener.mock.calls]).toEqual([false, []])
  })

  test.each([null, '', 1, {}, new Date(1)])('differs from %j', (other) => {
    const form = create()
    form.set('a', other)
    expect([form.get('a'), form.dirtyPaths]).toEqual([other, ['a']])
    form.set('a', make(1))
    expect(form.isDirty).toBe(false)
  })

  test('is merged by a rebase, and submitted as itself', async () => {
    const form = create({ submit: (values) => values })
    form.set('a', make(2))
    form.rebase({ a: make(1), b: make(3) })
    expect(form.dirtyPaths).toEqual(['a'])
    const { result } = await form.submit()
    expect([result, form.isDirty]).toEqual([{ a: make(2), b: make(3) }, false])
    expect(result.a.constructor).toBe(make(1).constructor)
  })

  test('keeps its row in a list', () => {
    const form = create({ initialValues: [make(1), make(2)] })
    const keys = form.keysAt('')
    form.set([make(2), make(1)])
    expect(form.keysAt('')).toEqual(keys.toReversed())
  })

  test('that both sides add to a list is there once', () => {
    const form = create({ initialValues: [make(1), make(2)] })
    form.set([make(1), make(3)])
    form.rebase([make(1), make(2), make(3)])
    expect(form.values).toEqual([make(1), make(3)])
  })
})

describe.each([
  ['with', valueTypes],
  ['without', []],
])('a subclass of Date %s a value type', (_, valueTypes) => {
  const tokyo = () => new TZDate(0, 'Asia/Tokyo')

  test('keeps its class and zone, and another zone is an edit', () => {
    const form = createForm({ initialValues: { at: tokyo() }, valueTypes })
    expect([form.get('at') instanceof TZDate, form.get('at').getHours()]).toEqual([true, 9])
    form.set('at', tokyo())
    expect(form.isDirty).toBe(false)
    form.set('at', new TZDate(0, 'America/Lima'))
    expect([form.isDirty, form.get('at').timeZone]).toEqual([true, 'America/Lima'])
  })

  test('cannot be changed through the form', () => {
    const form = createForm({ initialValues: { at: tokyo() }, valueTypes })
    expect(() => form.get('at').setHours(1)).toThrow(TypeError)
    expect(form.getInitial('at').getHours()).toBe(9)
  })

  test('stays the caller’s to change if its type says how to copy it, and is otherwise locked', async () => {
    const at = tokyo()
    const form = createForm({
      initialValues: { at },
      valueTypes,
      submit: (it) => it.at.setHours(2),
    })
    if (!valueTypes.length) return expect(() => at.setHours(1)).toThrow('read-only')
    at.setHours(1)
    await form.submit()
    expect([at.getHours(), form.get('at').getHours()]).toEqual([1, 9])
  })
})

test('an instance of an undeclared class is kept, compares by identity and can be read into', () => {
  const file = new File([], 'a.txt')
  const form = createForm({ initialValues: { file, price: new Decimal(1) } })
  expect(form.get('file')).toBe(file)
  expect(form.get('file.name')).toBe('a.txt')
  expect(() => form.set('file.name', 'b.txt')).toThrow(/"file.name"/)
  form.set('price', new Decimal(1))
  expect(form.dirtyPaths).toEqual(['price'])
})

test('initial values that are an instance of a class are refused', () => {
  class Account {
    name = ''
  }
  expect(() => createForm({ initialValues: new Account() })).toThrow(/expected an object/)
  expect(() => createForm({ initialValues: {} }).reset(new Account())).toThrow(/expected an object/)
})

test('a path into an instance reads its initial value and its dirtiness too', () => {
  const form = createForm({ initialValues: { file: new File([], 'a.txt') } })
  form.set('file', new File([], 'b.txt'))
  expect([form.getInitial('file.name'), form.isDirtyAt('file.name')]).toEqual(['a.txt', true])
})
