import { describe, expect, test, vi } from 'vitest'
import { deferred, libraries, paths, settled } from '../test/helpers.ts'
import { createForm } from './index.ts'

const setUp = (submit, options) =>
  createForm({ initialValues: { name: 'a', age: 1 }, submit, ...options })

test.each(libraries)(
  "the handler gets $library's output, and the form keeps its input",
  async ({ numericId }) => {
    const form = createForm({
      initialValues: { id: '5' },
      schema: numericId,
      submit: (output) => output,
    })
    expect(await form.submit()).toEqual({ ok: true, result: { id: 5 } })
    expect(form.values).toEqual({ id: '5' })
  },
)

test('what was sent becomes the initial values, and edits made meanwhile stay dirty', async () => {
  const saved = deferred()
  const log = []
  const form = setUp((output) => (log.push(['handler', output]), saved.promise))
  for (const event of ['validated', 'submit', 'submitted'])
    form.on(event, (e) => log.push([event, e]))
  form.set('name', 'b')
  const outcome = form.submit()
  form.set('age', 2)
  expect([form.isSubmitting, form.submitCount]).toEqual([true, 1])
  saved.resolve('id')
  expect(await outcome).toEqual({ ok: true, result: 'id' })
  const values = { name: 'b', age: 1 }
  expect(log).toStrictEqual([
    ['validated', { errors: [] }],
    ['submit', { values }],
    ['handler', values],
    ['submitted', { values }],
  ])
  expect(form).toMatchObject({ initialValues: values, dirtyPaths: ['age'], isSubmitting: false })
})

test('an invalid form shows its errors and runs no handler', async () => {
  const spy = vi.fn()
  const form = setUp(spy, { fields: { name: { validate: () => 'No' } } })
  form.on('submit', spy)
  form.on('submitted', spy)
  expect(await form.submit()).toEqual({ ok: false, errors: [{ path: 'name', message: 'No' }] })
  expect([form.visibleErrorAt('name'), form.submitCount, form.isSubmitting]).toEqual([
    'No',
    1,
    false,
  ])
  expect(spy).not.toHaveBeenCalled()
})

test('a second call joins the first, also from a listener', async () => {
  const handler = vi.fn()
  const form = setUp(handler)
  form.on('submit', () => form.submit())
  const [first, second] = await Promise.all([form.submit(), form.submit()])
  expect(first).toBe(second)
  expect([handler.mock.calls.length, form.submitCount]).toEqual([1, 1])
})

test('a handler that throws rejects the submit, and the form stays dirty', async () => {
  const error = new Error('Down')
  const form = setUp(vi.fn().mockRejectedValueOnce(error))
  const submitted = vi.fn()
  form.on('submitted', submitted)
  form.set('age', 2)
  await expect(form.submit()).rejects.toBe(error)
  expect(form).toMatchObject({ submitError: error, isSubmitting: false, isDirty: true })
  expect(submitted.mock.calls).toEqual([[{ values: form.values, error }]])
  await form.submit()
  expect(form.submitError).toBeUndefined()
})

test('a handler may change its input', async () => {
  const form = setUp((output) => delete output.name)
  await form.submit()
  expect([form.values.name, form.initialValues.name]).toEqual(['a', 'a'])
})

test.each([
  ['reset', (form) => form.reset(), { name: 'a', age: 1 }],
  ['resetAt', (form) => form.resetAt('name', ''), { name: '', age: 2 }],
  ['rebase', (form) => form.rebase({ name: 'B', age: 2 }), { name: 'B', age: 2 }],
])('a %s in the handler outlasts the submit', async (_, act, values) => {
  const form = setUp((_, context) => act(context.form))
  form.set({ name: ' b', age: 2 })
  expect(await form.submit()).toMatchObject({ ok: true })
  expect(form).toMatchObject({ values, isDirty: false, isSubmitting: false })
})

test('values that change during an async validation are validated before they are sent', async () => {
  const handler = vi.fn()
  const validate = async (age) => (age > 1 ? 'Too old' : undefined)
  const form = setUp(handler, { fields: { age: { validate } }, validationTriggers: [] })
  const outcome = form.submit()
  form.set('age', 2)
  expect(await outcome).toMatchObject({ ok: false })
  expect(handler).not.toHaveBeenCalled()
})

test('a reset drops a submit that is validating, and the next one is its own', async () => {
  const [answer, handler] = [deferred(), vi.fn()]
  const form = setUp(handler, { fields: { age: { validate: () => answer.promise } } })
  const dropped = form.submit()
  form.reset()
  expect(form.isSubmitting).toBe(false)
  const next = form.submit()
  expect(await dropped).toEqual({ ok: false, errors: [] })
  expect(form.isSubmitting).toBe(true)
  answer.resolve(undefined)
  expect(await next).toMatchObject({ ok: true })
  expect(handler).toHaveBeenCalledOnce()
})

describe('a server error', () => {
  const errors = [{ path: 'name', message: 'Taken' }]

  test('fails the submit, and survives focus, blur and edits elsewhere', async () => {
    const form = setUp((_, context) => context.form.setErrors(errors))
    form.set('name', 'b')
    expect(await form.submit()).toEqual({ ok: false, errors })
    form.focus('name')
    form.blur('name')
    form.set('age', 2)
    await settled()
    expect([form.errors, form.isDirtyAt('name')]).toEqual([errors, true])
  })

  test.each([
    ['its field changes', (form) => form.editText('name', 'ab')],
    ['the next submit', (form) => form.submit()],
    ['a reset', (form) => form.reset()],
    ['others are set', (form) => form.setErrors([])],
  ])('is visible at once, and stays until %s', async (_, act) => {
    const form = setUp()
    form.setErrors(errors)
    expect(form.visibleErrorAt('name')).toBe('Taken')
    await act(form)
    expect(form.errors).toEqual([])
  })
})

test('unreadable input blocks a submit until it is cleared or the value changes', async () => {
  const form = setUp()
  form.setInputError('age', 'Not a number')
  form.setInputError('name', 'Odd')
  expect(form.visibleErrorAt('age')).toBeUndefined()
  expect(paths((await form.submit()).errors)).toEqual(['age', 'name'])
  form.set('age', 2)
  form.setInputError('name', undefined)
  expect(await form.submit()).toMatchObject({ ok: true })
})
