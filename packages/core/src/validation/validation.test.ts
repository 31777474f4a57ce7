import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { deferred, libraries, paths, settled } from '../../test/helpers.ts'
import { createForm } from '../index.ts'

const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } })

afterEach(() => vi.useRealTimers())

describe.each(libraries)('with $library', ({ user, matching }) => {
  test('errors are at the field, before validate returns', async () => {
    const form = createForm({ initialValues: { user: { name: '' } }, schema: user })
    const verdict = form.validate()
    expect(form.errors).toEqual([{ path: 'user.name', message: expect.any(String) }])
    expect([form.errorsAt('user'), form.isValid, form.isValidating]).toEqual([[], false, false])
    expect(await verdict).toBe(false)
  })

  test('an issue with no path is at the root, and blocks the submit', async () => {
    const form = createForm({ initialValues: { a: 'x', b: 'y' }, schema: matching })
    expect(await form.submit()).toEqual({
      ok: false,
      errors: [{ path: '', message: expect.any(String) }],
    })
  })
})

test("an issue's path may be objects, and may name a key with a dot", async () => {
  const issues = [
    { message: 'One', path: [{ key: 'user' }, { key: 'name' }] },
    { message: 'Two', path: ['a.b', 0] },
  ]
  const form = createForm({ initialValues: {}, schema: schemaOf(() => ({ issues })) })
  await form.validate()
  expect(paths(form.errors)).toEqual(['user.name', 'a\\.b.0'])
})

describe('triggers', () => {
  const acts = {
    change: (form) => form.set('a', 2),
    blur: (form) => form.blur('a'),
    focus: (form) => form.focus('a'),
    reset: (form) => form.reset({ a: 3 }),
  }
  test.each(Object.keys(acts))('%s alone is exactly when validation runs', (given) => {
    for (const [name, act] of Object.entries(acts)) {
      const validate = vi.fn(() => ({ issues: [] }))
      act(
        createForm({
          initialValues: { a: 1 },
          schema: schemaOf(validate),
          validationTriggers: [given],
        }),
      )
      expect(validate, name).toHaveBeenCalledTimes(name === given ? 1 : 0)
    }
  })

  test('by default it runs on blur, and on change while there are errors', () => {
    const form = createForm({
      initialValues: { a: '' },
      schema: z.object({ a: z.string().min(2) }),
    })
    form.set('a', 'x')
    expect(form.isValid).toBe(true)
    form.blur('a')
    expect(form.isValid).toBe(false)
    form.set('a', 'xy')
    expect(form.isValid).toBe(true)
    form.set('a', 'x')
    expect(form.isValid).toBe(true)
  })
})

test('an error is visible once this user has left the field, not because a peer typed', () => {
  const schema = z.object({ a: z.string().max(0), b: z.string().max(0) })
  const form = createForm({
    initialValues: { a: '', b: '' },
    schema,
    validationTriggers: ['change'],
  })
  form.focus('a')
  form.batch(() => form.set({ a: 'x', b: 'x' }), { origin: 'remote' })
  expect([form.errors.length, form.visibleErrorAt('a')]).toEqual([2, undefined])
  form.blur('a')
  expect([form.visibleErrorAt('a'), form.visibleErrorAt('b')]).toEqual([
    expect.any(String),
    undefined,
  ])
})

test('a step reports on, and shows, only its own subtree', async () => {
  const step = z.object({ name: z.string().min(1) })
  const later = vi.fn(() => 'No')
  const form = createForm({
    initialValues: { one: { name: '' }, two: { name: '' } },
    schema: z.object({ one: step, two: step }),
    fields: { 'two.name': { validate: later } },
    validationTriggers: [],
  })
  expect(await form.validate('one')).toBe(false)
  expect([paths(form.errors), form.visibleErrorAt('one.name')]).toEqual([
    ['one.name'],
    expect.any(String),
  ])
  form.set('one.name', 'x')
  expect([await form.validate('one'), form.errors]).toEqual([true, []])
  expect(later).not.toHaveBeenCalled()
  await form.validate()
  expect([await form.validate('one'), form.isValid]).toEqual([true, false])
})

test('errors that stay the same keep their identity and wake nobody', async () => {
  const required = { required: true }
  const form = createForm({ initialValues: { a: '', b: '' }, fields: { a: required, b: required } })
  await form.validate()
  const [errors, listener] = [form.errorsAt('a'), vi.fn()]
  form.subscribe('a', listener)
  form.set('b', 'x')
  expect(paths(form.errors)).toEqual(['a'])
  expect(form.errorsAt('a')).toBe(errors)
  expect(listener).not.toHaveBeenCalled()
})

test.each([
  ['sync', () => 'No', 1],
  ['async', async () => 'No', 2],
])('validating 900 %s fields shows all errors in one update', async (_, validate, updates) => {
  const form = createForm({ initialValues: Array(900).fill(''), fields: { '*': { validate } } })
  const [subscriber, validated] = [vi.fn(), vi.fn()]
  form.subscribe(subscriber)
  form.on('validated', validated)
  await form.validate()
  expect(subscriber).toHaveBeenCalledTimes(updates)
  expect(validated.mock.calls).toEqual([[{ errors: form.errors }]])
  expect(form.errors).toHaveLength(900)
})

describe('async', () => {
  function setUp(rule, options) {
    const calls = []
    const validate = (value, { signal }) => {
      calls.push({ value, signal, ...deferred() })
      return calls.at(-1).promise
    }
    const fields = { 'rows.*': { validate, ...rule } }
    return {
      calls,
      form: createForm({ initialValues: { rows: ['a'], other: 0 }, fields, ...options }),
    }
  }

  test('a stale result is aborted and never applied; validate answers for the current value', async () => {
    const { form, calls } = setUp({}, { validationTriggers: [] })
    const verdict = form.validate()
    expect(form.isValidating).toBe(true)
    form.set('rows.0', 'b')
    expect(calls[0].signal.aborted).toBe(true)
    calls[0].resolve('Taken')
    await settled()
    expect([form.errors, calls[1].value]).toEqual([[], 'b'])
    calls[1].resolve(undefined)
    expect([await verdict, form.isValidating]).toEqual([true, false])
  })

  test('a run outlives edits elsewhere, and its result finds its row', async () => {
    const { form, calls } = setUp({}, { validationTriggers: ['blur'] })
    form.blur('rows.0')
    form.set('other', 1)
    form.insert('rows', 'z', 0)
    calls[0].resolve('Taken')
    await settled()
    expect([calls.length, form.errors]).toEqual([1, [{ path: 'rows.1', message: 'Taken' }]])
  })

  test('removing the row aborts its run', () => {
    const { form, calls } = setUp()
    form.blur('rows.0')
    form.remove('rows', 0)
    expect([calls[0].signal.aborted, form.isValidating]).toEqual([true, false])
  })

  test('a debounce waits for the typing to stop, and a submit does not wait for it', () => {
    vi.useFakeTimers()
    const { form, calls } = setUp({ debounceMs: 300 }, { validationTriggers: ['change'] })
    for (const text of ['ab', 'abc']) {
      form.editText('rows.0', text)
      vi.advanceTimersByTime(299)
    }
    expect([calls, form.isValidating]).toEqual([[], true])
    vi.advanceTimersByTime(1)
    form.editText('rows.0', 'abcd')
    void form.submit()
    expect(calls.map((call) => call.value)).toEqual(['abc', 'abcd'])
    expect(vi.getTimerCount()).toBe(0)
  })

  test('a schema keeps the values it was given, and its errors stand until the next arrive', async () => {
    const calls = []
    const schema = schemaOf((values) => calls[calls.push({ values, ...deferred() }) - 1].promise)
    const form = createForm({ initialValues: { a: 0 }, schema, validationTriggers: ['change'] })
    const answer = (call, message) => settled(call.resolve({ issues: [{ message, path: ['a'] }] }))
    form.set('a', 1)
    await answer(calls[0], 'First')
    form.set('a', 2)
    form.set('a', 3)
    expect([calls[1].values, form.errors[0].message]).toEqual([{ a: 2 }, 'First'])
    await answer(calls[2], 'Third')
    await answer(calls[1], 'Second')
    expect(form.errors).toEqual([{ path: 'a', message: 'Third' }])
  })
})

describe.each([
  ['throws', (act) => act()],
  ['rejects', async (act) => act()],
])('a validator that %s', (_, call) => {
  const cause = new Error('Offline')
  const failure = { message: 'Formweave: a validator threw (Error: Offline) at "user.name"', cause }
  function setUp() {
    const check = vi.fn().mockImplementationOnce(() => {
      throw cause
    })
    const onError = vi.fn()
    const fields = { 'user.name': { validate: () => call(check) } }
    return { onError, form: createForm({ initialValues: { user: { name: '' } }, fields, onError }) }
  }

  test.each(['validate', 'submit'])(
    'makes %s reject, and is tried again next time',
    async (method) => {
      const { form, onError } = setUp()
      await expect(form[method]()).rejects.toMatchObject(failure)
      expect(form).toMatchObject({ errors: [], isValidating: false, isSubmitting: false })
      expect(onError).not.toHaveBeenCalled()
      expect(await form.validate()).toBe(true)
    },
  )

  test('is reported when a trigger ran it', async () => {
    const { form, onError } = setUp()
    form.blur('user.name')
    await settled()
    expect(onError.mock.calls).toMatchObject([[failure]])
    expect(form.isValidating).toBe(false)
  })

  test('may be the schema', async () => {
    const form = createForm({
      initialValues: {},
      schema: schemaOf(() => call(() => JSON.parse(''))),
    })
    await expect(form.validate()).rejects.toThrow(/a validator threw .* at ""/)
  })
})
