import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { createForm, formatPath, parsePath } from '../index.ts'

test('any segments survive being written as a string', () => {
  const segment = fc.string({ unit: fc.constantFrom('a', '.', '\\', '0', '*') })
  const segments = fc.array(segment).filter((path) => path.join('.') !== '' || !path.length)
  fc.assert(
    fc.property(segments, (path) => void expect(parsePath(formatPath(path))).toEqual(path)),
    { seed: 1 },
  )
})

test('a key with a dot stays literal, and is reported escaped', () => {
  const form = createForm({ initialValues: { 'a.b': 3 } })
  form.set(['a.b'], 4)
  expect(form.values).toEqual({ 'a.b': 4 })
  expect(form.dirtyPaths).toEqual(['a\\.b'])
  expect(form.get('a\\.b')).toBe(4)
  expect(form.get('a.b')).toBeUndefined()
})

test('a segment is an index only in an array', () => {
  const form = createForm({ initialValues: { items: {}, list: ['a'] } })
  const listener = vi.fn()
  form.on('commit', ({ changes }) => listener(changes.at(-1).path))
  form.set('items.64.qty', 1)
  form.set(['items', 0], 2)
  form.set(['list', '0'], 'b')
  expect(form.values).toStrictEqual({ items: { 64: { qty: 1 }, 0: 2 }, list: ['b'] })
  expect(listener.mock.calls.flat()).toEqual([
    ['items', '64', 'qty'],
    ['items', '0'],
    ['list', 0],
  ])
})

test('a missing parent is an array before 0, and otherwise an object', () => {
  const form = createForm({ initialValues: { c: null } })
  form.set('a.0.name', 'x')
  form.set('b.1', 'y')
  form.set('c.d', 'z')
  expect(form.values).toStrictEqual({ a: [{ name: 'x' }], b: { 1: 'y' }, c: { d: 'z' } })
})

test('only own keys are read, so any name is a field name', () => {
  const form = createForm({ initialValues: { list: [1], text: 'abc', when: new Date() } })
  for (const path of [
    'constructor',
    '__proto__',
    'list.length',
    'list.map',
    'text.0',
    'when.getTime',
  ]) {
    expect(form.get(path)).toBeUndefined()
  }
  form.set('constructor.prototype.polluted', true)
  form.focus('toString')
  expect(form.values.constructor).toEqual({ prototype: { polluted: true } })
  expect({}.polluted).toBeUndefined()
  expect(form.dirtyPaths).toEqual(['constructor'])
  expect(form.isTouchedAt('valueOf')).toBe(false)
})

test('the root may be an array', () => {
  const form = createForm({ initialValues: [{ n: 1 }] })
  form.insert('', { n: 2 })
  form.set('0.n', 3)
  form.swap([], 0, 1)
  expect(form.values).toEqual([{ n: 2 }, { n: 3 }])
})

test.each([
  ['name', 'nameSuffix'],
  ['tags.1', 'tags.10'],
  ['address', 'address1'],
])('nothing leaks between %s and %s', async (...pair) => {
  for (const [one, other] of [pair, pair.toReversed()]) {
    const form = createForm({
      initialValues: {
        name: '',
        nameSuffix: '',
        tags: Array(11).fill(''),
        address: '',
        address1: '',
      },
      fields: { [one]: { validate: () => 'Wrong', required: true, readonly: true } },
    })
    const listener = vi.fn()
    form.subscribe(other, listener)
    for (const event of ['change', 'commit', 'focus', 'blur', 'reset'])
      form.on(event, other, listener)
    form.focus(one)
    form.set(one, 'x')
    form.blur(one)
    expect(form.visibleErrorAt(one)).toBe('Wrong')
    for (const flag of ['Dirty', 'Touched', 'Modified', 'Focused', 'Required', 'Readonly']) {
      expect(form[`is${flag}At`](other), flag).toBe(false)
    }
    expect([form.get(other), form.errorsAt(other)]).toEqual(['', []])
    form.resetAt(one)
    expect(listener).not.toHaveBeenCalled()
  }
})
