import { expect, test, vi } from 'vitest'
import { createForm } from '../index.ts'

const fail = () => {
  throw new Error('Stop')
}

test('a batch is one commit, one notification and one validation', () => {
  const validate = vi.fn()
  const form = createForm({
    initialValues: { a: 0, b: 0 },
    validationTriggers: ['change'],
    fields: { a: { validate } },
  })
  const [commit, change, subscriber] = [vi.fn(), vi.fn(), vi.fn()]
  form.on('commit', commit)
  form.on('change', change)
  form.subscribe(subscriber)
  const result = form.batch(() => {
    form.set('a', 1)
    form.batch(() => form.set('a', 2))
    form.set('b', form.get('a'))
    return 'done'
  })
  expect([result, form.values]).toEqual(['done', { a: 2, b: 2 }])
  for (const spy of [commit, change, subscriber, validate]) expect(spy).toHaveBeenCalledOnce()
})

test('a batch that throws changes nothing at all', () => {
  const form = createForm({
    initialValues: { a: { n: 0 }, rows: ['x', 'y'], on: true },
    fields: { a: { enabled: ({ get }) => get('on') } },
  })
  form.set('a.n', 1)
  form.focus('rows.0')
  form.setErrors([{ path: 'rows.1', message: 'No' }])
  const look = () => [
    form.get('a'),
    form.get('rows'),
    form.initialValues,
    form.keysAt('rows'),
    form.errors,
    form.dirtyPaths,
    form.focusedPath,
    form.isTouchedAt('rows.0'),
    form.isModifiedAt('a.n'),
    form.isModifiedAt('rows'),
    form.isEnabledAt('a'),
  ]
  const before = look()
  const listener = vi.fn()
  form.subscribe(listener)
  for (const event of ['commit', 'change', 'reset', 'focus', 'blur']) form.on(event, listener)

  let inside
  expect(() =>
    form.batch(() => {
      form.set('a.n', 2)
      form.set('on', false)
      expect(form.isEnabledAt('a')).toBe(false)
      form.swap('rows', 0, 1)
      inside = form.values
      form.focus('a.n')
      form.reset({ a: { n: 5 }, rows: [], on: false })
      fail()
    }),
  ).toThrow('Stop')

  look().forEach((value, i) => expect(value).toBe(before[i]))
  expect(inside).toEqual({ a: { n: 2 }, rows: ['y', 'x'], on: false })
  expect(listener).not.toHaveBeenCalled()
})

test('an inner batch that throws takes back only its own writes', () => {
  const form = createForm({ initialValues: { a: 0, b: 0 } })
  const listener = vi.fn()
  form.subscribe('b', listener)
  form.batch(() => {
    form.set('a', 1)
    expect(() => form.batch(() => fail(form.set('b', 1)))).toThrow('Stop')
  })
  expect(form.values).toEqual({ a: 1, b: 0 })
  expect(listener).not.toHaveBeenCalled()
})

test("a batch's origin covers its writes, but not those its listeners make", () => {
  const form = createForm({ initialValues: { a: 0, b: 0 } })
  const origins = []
  form.on('change', 'a', ({ next }) => form.set('b', next))
  form.on('commit', ({ origin }) => origins.push(origin))
  form.batch(() => form.set('a', 1), { origin: 'remote' })
  expect(origins).toEqual(['remote', 'local'])
})
