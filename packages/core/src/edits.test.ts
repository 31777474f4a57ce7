import { describe, expect, test, vi } from 'vitest'
import { createForm } from './index.ts'

const cyclic = { list: [] }
cyclic.list.push(cyclic)
const nested = (depth) => (depth ? { a: nested(depth - 1) } : 1)
const splice = { type: 'splice', path: ['name'], index: 0, removed: '', inserted: 'x' }

describe('a bad write', () => {
  test.each([
    ['set', ['__proto__.polluted', 1], '"__proto__" cannot be a key at "__proto__.polluted"'],
    ['set', ['new.__proto__', {}], 'at "new.__proto__"'],
    ['set', ['box', JSON.parse('{"n":2,"__proto__":{"polluted":1}}')], 'at "box.__proto__"'],
    ['editText', ['__proto__', 'x'], 'at "__proto__"'],
    ['insert', ['__proto__', 1], 'at "__proto__"'],
    ['set', ['name.first.letter', 'x'], 'a parent is no object or array at "name.first.letter"'],
    ['set', ['when.year', 1], 'at "when.year"'],
    ['set', ['rows.3', 'x'], 'no such row among 2 at "rows.3"'],
    ['set', ['rows.5000000.name', 'x'], 'at "rows.5000000.name"'],
    ['set', ['rows.-1', 'x'], 'at "rows.-1"'],
    ['set', ['rows.length', 0], 'at "rows.length"'],
    ['set', ['rows.01', 0], 'at "rows.01"'],
    ['set', ['box', cyclic], 'a value contains itself at "box.list.0"'],
    ['set', ['rows', ['b', cyclic]], 'a value contains itself at "rows.1.list.0"'],
    ['insert', ['absent', cyclic], 'a value contains itself at "absent.0.list.0"'],
    ['reset', [cyclic], 'a value contains itself at "list.0"'],
    ['rebase', [cyclic], 'a value contains itself at "list.0"'],
    ['set', ['deep', nested(100)], 'more than 100 levels of nesting at "deep.a.a'],
    ['set', [Array(101).fill('a'), 1], 'more than 100 levels of nesting at "a.a'],
    ['set', [5], 'expected an object or an array at ""'],
    ['set', ['', undefined], 'expected an object or an array at ""'],
    ['reset', [null], 'expected an object or an array at ""'],
    ['editText', ['box', 'x'], 'expected text at "box"'],
    ['editText', ['name', 5], 'expected text at "name"'],
    ['insert', ['name', 'x'], 'expected an array at "name"'],
    ['insert', ['rows', 'x', 3], 'no such row among 2 at "rows.3"'],
    ['remove', ['rows', 2], 'at "rows.2"'],
    ['remove', ['rows', NaN], 'at "rows.NaN"'],
    ['move', ['rows', 0, 0.5], 'at "rows.0\\.5"'],
    ['swap', ['rows', -1, 0], 'at "rows.-1"'],
    ['apply', [[splice, { ...splice, removed: 'nope' }]], 'does not fit at "name"'],
    ['apply', [[{ ...splice, index: 4 }]], 'does not fit at "name"'],
    ['apply', [[{ ...splice, path: ['box'] }]], 'does not fit at "box"'],
    ['apply', [[{ type: 'paint', path: ['name'] }]], 'does not fit at "name"'],
  ])(
    '%s %# names the path, changes nothing and leaves the form usable',
    (method, args, message) => {
      const form = createForm({
        initialValues: { name: 'abc', rows: ['a', 'b'], box: { n: 1 }, when: new Date(0) },
      })
      const { values } = form
      const listener = vi.fn()
      form.subscribe(listener)
      form.on('commit', listener)

      expect(() => form[method](...args)).toThrow(message)
      expect(form.values).toBe(values)
      expect(form.isModifiedAt('')).toBe(false)
      expect(listener).not.toHaveBeenCalled()
      expect({}.polluted).toBeUndefined()

      form.set('name', 'fine')
      expect(form.dirtyPaths).toEqual(['name'])
    },
  )

  test.each([undefined, null, 'text', new Date(), new Map()])('%o is refused as a root', (root) => {
    expect(() => createForm({ initialValues: root })).toThrow('expected an object or an array')
  })
})

test('the stated depth is allowed', () => {
  const form = createForm({ initialValues: nested(100) })
  form.set(Array(100).fill('a'), 2)
  expect(form.isDirty).toBe(true)
})

test('setting the index just past the end adds a row', () => {
  const form = createForm({ initialValues: { rows: [{ n: 0 }] } })
  form.set('rows.1.n', 1)
  expect(form.values.rows).toEqual([{ n: 0 }, { n: 1 }])
  expect(new Set(form.keysAt('rows')).size).toBe(2)
})

test('changes by a peer make fields dirty, never touched or modified', () => {
  const form = createForm({ initialValues: { name: '', rows: [] } })
  form.apply([splice, { type: 'insert', path: ['rows'], index: 0, value: 'a' }], {
    origin: 'remote',
  })
  expect(form.dirtyPaths).toEqual(['name', 'rows'])
  expect([form.isTouched, form.isModifiedAt('')]).toEqual([false, false])
  form.apply([splice], { origin: 'history' })
  expect(form.isModifiedAt('name')).toBe(true)
})
