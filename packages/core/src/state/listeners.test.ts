import { expect, test, vi } from 'vitest'
import { createForm } from '../index.ts'

const setUp = (options) =>
  createForm({ initialValues: { user: { name: 'a', age: 1 }, rows: ['x', 'y', 'x'] }, ...options })

test('change reports the value at the path listened to, through ancestors and descendants', () => {
  const form = setUp()
  const log = []
  for (const path of ['user', 'user.name', 'user.age']) form.on('change', path, (e) => log.push(e))
  form.set('user.name', 'b')
  expect(log.splice(0)).toEqual([
    {
      path: 'user',
      previous: { name: 'a', age: 1 },
      next: { name: 'b', age: 1 },
      origin: 'local',
      cause: 'edit',
    },
    { path: 'user.name', previous: 'a', next: 'b', origin: 'local', cause: 'edit' },
  ])
  form.set('user', undefined)
  expect(log.map(({ path, next }) => [path, next])).toEqual([
    ['user', undefined],
    ['user.name', undefined],
    ['user.age', undefined],
  ])
})

test('change is silent when the value ends up the same', () => {
  const form = setUp()
  const listener = vi.fn()
  form.on('change', listener)
  form.on('change', 'rows.0', listener)
  form.swap('rows', 0, 2)
  form.batch(() => [form.set('user.age', 2), form.set('user.age', 1)])
  expect(listener).not.toHaveBeenCalled()
})

test('a commit listener on a path hears the changes made there', () => {
  const form = setUp()
  const listener = vi.fn()
  form.on('commit', 'user', listener)
  form.batch(() => [form.set('user.age', 2), form.remove('rows', 0)])
  expect(listener.mock.calls).toEqual([
    [
      {
        changes: [{ type: 'set', path: ['user', 'age'], previous: 1, next: 2 }],
        origin: 'local',
        cause: 'edit',
      },
    ],
  ])
})

test('a write from a listener takes effect at once, and its events wait their turn', () => {
  const form = createForm({ initialValues: { a: 0, b: 0 } })
  const log = []
  form.subscribe(() => log.push('subscriber'))
  form.on('change', 'a', () => {
    form.set('b', 1)
    log.push(`b is ${form.get('b')}`)
  })
  form.on('change', 'a', () => log.push('second listener'))
  form.on('commit', ({ changes }) => log.push(`commit ${changes[0].path}`))
  form.set('a', 1)
  expect(log).toEqual([
    'commit a',
    'b is 1',
    'second listener',
    'subscriber',
    'commit b',
    'subscriber',
  ])
})

test('a listener that throws is reported and stops no other', () => {
  const [onError, other] = [vi.fn(), vi.fn()]
  const form = setUp({ onError })
  const error = new Error('Oops')
  form.subscribe(() => {
    throw error
  })
  form.subscribe(other)
  form.set('user.age', 2)
  expect(onError.mock.calls).toEqual([[error]])
  expect(other).toHaveBeenCalledOnce()
})

test('without onError the report goes to the console', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const form = setUp()
  form.subscribe(() => JSON.parse(''))
  form.set('user.age', 2)
  expect(logged).toHaveBeenCalledWith(expect.any(SyntaxError))
  logged.mockRestore()
})

test('a listener that has stopped misses events already on their way', () => {
  const form = setUp()
  const listener = vi.fn()
  form.subscribe('user.age', () => stop())
  const stop = form.subscribe('user.age', listener)
  form.set('user.age', 2)
  expect(listener).not.toHaveBeenCalled()
})

test('stopping twice does no harm to a later listener on the same path', () => {
  const form = setUp()
  const listener = vi.fn()
  const stop = form.subscribe('user.age', listener)
  stop()
  form.subscribe('user.age', listener)
  stop()
  form.set('user.age', 2)
  expect(listener).toHaveBeenCalledOnce()
})

test.each([
  ['focus', (form) => form.focus('user.name')],
  ['an error', (form) => form.setErrors([{ path: 'user.name', message: 'No' }])],
  ['a condition', (form) => form.remove('rows', 0)],
  ['a lock', (form) => form.lock(() => true)],
  ['new initial values', (form) => form.rebase({ ...form.values })],
])('a subscriber hears of %s', (_, act) => {
  const form = setUp({ fields: { user: { readonly: ({ get }) => get('rows.0') === 'y' } } })
  const listener = vi.fn()
  form.subscribe('user.name', listener)
  act(form)
  expect(listener).toHaveBeenCalledOnce()
})
