import { describe, expect, test, vi } from 'vitest'
import { deferred, paths, settled } from '../test/helpers.ts'
import { createForm } from './index.ts'

describe('reset', () => {
  test('restores the values and clears what the user did', async () => {
    const form = createForm({ initialValues: { a: 1 }, fields: { a: { validate: () => 'No' } } })
    form.focus('a')
    form.set('a', 2)
    await form.submit()
    form.reset()
    expect(form).toMatchObject({
      values: { a: 1 },
      isDirty: false,
      isTouched: false,
      errors: [],
      submitCount: 0,
    })
    expect(form.isModifiedAt('a')).toBe(false)
    await form.validate()
    expect(form.visibleErrorAt('a')).toBeUndefined()
  })

  test('emits change where values differ, then reset', () => {
    const form = createForm({ initialValues: { a: 1, b: 1 } })
    form.set('a', 2)
    const log = []
    for (const event of ['reset', 'change']) {
      for (const path of ['a', 'b']) form.on(event, path, (payload) => log.push([event, payload]))
    }
    form.reset()
    expect(log).toEqual([
      ['change', { path: 'a', previous: 2, next: 1, origin: 'local', cause: 'reset' }],
      ['reset', { path: 'a', previous: 2, next: 1, origin: 'local', cause: 'reset' }],
      ['reset', { path: 'b', previous: 1, next: 1, origin: 'local', cause: 'reset' }],
    ])
  })

  test.each([
    [['change'], []],
    [['reset'], ['a']],
  ])('with triggers %j leaves errors at %j', (validationTriggers, expected) => {
    const form = createForm({
      initialValues: { a: '' },
      fields: { a: { required: true } },
      validationTriggers,
    })
    form.set('a', 'x')
    form.reset()
    expect(paths(form.errors)).toEqual(expected)
  })

  test('calls off a validation that is running', async () => {
    const answer = deferred()
    let aborted
    const validate = (_, { signal }) => ((aborted = signal), answer.promise)
    const form = createForm({ initialValues: { a: 1 }, fields: { a: { validate } } })
    const verdict = form.validate()
    form.reset()
    expect([form.isValidating, aborted.aborted]).toEqual([false, true])
    answer.resolve('Too late')
    await settled()
    expect([await verdict, form.errors, form.isValidating]).toEqual([false, [], false])
  })
})

describe('resetAt', () => {
  test.each(['', 0, false, null])('takes %j as the new initial value', (value) => {
    const form = createForm({ initialValues: { a: 'x' } })
    form.resetAt('a', value)
    expect([form.get('a'), form.getInitial('a'), form.isDirty]).toEqual([value, value, false])
  })

  test('measures later edits against the new value, and leaves earlier snapshots alone', () => {
    const form = createForm({ initialValues: { a: { b: 1 } } })
    const { initialValues } = form
    form.resetAt('a', { b: 2 })
    form.set('a.b', 1)
    expect(form.dirtyPaths).toEqual(['a.b'])
    expect(initialValues).toEqual({ a: { b: 1 } })
  })

  test('concerns only its own subtree', () => {
    const form = createForm({ initialValues: { a: 1, b: 1 } })
    for (const path of ['a', 'b']) form.batch(() => [form.focus(path), form.set(path, 2)])
    form.setErrors(['a', 'b'].map((path) => ({ path, message: 'No' })))
    form.resetAt('a')
    expect([form.dirtyPaths, paths(form.errors), form.isTouched]).toEqual([['b'], ['b'], true])
    form.resetAt('b')
    expect([form.isTouched, form.isModifiedAt('')]).toEqual([false, false])
  })

  test('removes a row that the initial values do not have', () => {
    const form = createForm({ initialValues: { rows: ['a'] } })
    form.insert('rows', 'b')
    form.resetAt('rows.1')
    expect(form.values).toEqual({ rows: ['a'] })
  })
})

describe('rebase', () => {
  test('gives clean fields the fresh data and keeps edits, without modifying anything', () => {
    const form = createForm({ initialValues: { a: 1, b: 1, gone: 1, cleared: 1 } })
    form.set('a', 2)
    form.set('cleared', undefined)
    const listener = vi.fn()
    form.on('change', 'b', listener)
    form.rebase({ a: 3, b: 3, added: 3, cleared: 3 })
    expect(form.values).toStrictEqual({ a: 2, b: 3, added: 3 })
    expect(form.dirtyPaths).toEqual(['a', 'cleared'])
    expect([form.isModifiedAt('a'), form.isModifiedAt('b')]).toEqual([true, false])
    expect(listener).toHaveBeenCalledOnce()
  })

  test('keeps an added row, which a reset then takes away', () => {
    const form = createForm({ initialValues: { users: [] } })
    form.insert('users', { name: 'new' })
    form.rebase({ users: [] })
    expect(form.values.users).toEqual([{ name: 'new' }])
    form.reset()
    expect(form.values.users).toEqual([])
  })

  const row = (id, qty = 0, price = 0) => ({ id, qty, price })
  test.each([
    [
      'other fields of an edited row',
      [row(1, 5), row(2)],
      [row(1, 0, 9), row(2)],
      [row(1, 5, 9), row(2)],
    ],
    [
      'a new row beside an edited one',
      [row(1, 5), row(2)],
      [row(3), row(1), row(2)],
      [row(3), row(1, 5), row(2)],
    ],
    ['a field of a moved row', [row(2), row(1)], [row(1, 0, 9), row(2)], [row(2), row(1, 0, 9)]],
    ['the loss of a clean row', [row(1, 5), row(2)], [row(1)], [row(1, 5)]],
    ['nothing that would lose an edit', [row(1, 5), row(2)], [row(2)], [row(1, 5), row(2)]],
  ])('takes %s', (_, mine, theirs, merged) => {
    const form = createForm({ initialValues: [row(1), row(2)] })
    form.set(mine)
    form.rebase(theirs)
    expect(form.values).toEqual(merged)
  })
})

test('fresh data does not replace text that cannot be read', async () => {
  const form = createForm({ initialValues: { a: null, b: null } })
  form.setInputError('a', 'Not a number')
  form.rebase({ a: 7, b: 7 })
  expect([form.values, (await form.submit()).ok]).toEqual([{ a: null, b: 7 }, false])
})

test('a field of a keyed row is reset to what that row had, wherever it is now', () => {
  const rows = [1, 2].map((id) => ({ id, price: id * 10 }))
  const form = createForm({ initialValues: { rows } })
  form.remove('rows', 0)
  form.set('rows.0.price', 99)
  form.resetAt('rows.0.price')
  expect([form.values.rows, form.initialValues.rows]).toEqual([[rows[1]], rows])
  form.insert('rows', { id: 3, price: 30 }, 0)
  form.resetAt('rows.0')
  expect([form.values.rows, form.initialValues.rows]).toEqual([[rows[1]], rows])
})
