import { expect, test, vi } from 'vitest'
import { deferred, paths } from '../test/helpers.ts'
import { createForm } from './index.ts'

function setUp(options) {
  const form = createForm({
    initialValues: { name: '', address: { city: '', lines: ['a'] } },
    fields: { name: { required: true }, 'address.city': { required: true } },
    ...options,
  })
  return { form, address: form.scope('address') }
}

test('a scope reads and writes its subtree by relative paths', () => {
  const { form, address } = setUp()
  form.set('name', 'x')
  form.focus('name')
  expect(address).toMatchObject({ isDirty: false, isTouched: false, focusedPath: undefined })
  address.focus('city')
  address.editText('city', 'Oslo')
  address.scope('lines').insert('', 'b')
  expect(form.values.address).toEqual({ city: 'Oslo', lines: ['a', 'b'] })
  expect(address).toMatchObject({
    dirtyPaths: ['city', 'lines'],
    focusedPath: 'city',
    isTouched: true,
  })
  address.reset()
  expect(form.dirtyPaths).toEqual(['name'])
})

test('a scope knows where it is, and is made once', () => {
  const { form, address } = setUp()
  expect(address.scope('lines')).toBe(form.scope(['address', 'lines']))
  expect([address.path, form.path]).toEqual(['address', ''])
  expect(address.root).toBe(form)
})

test("a scope's errors are its own, by relative paths", async () => {
  const { form, address } = setUp()
  expect(await address.validate()).toBe(false)
  expect([paths(address.errors), paths(form.errors)]).toEqual([['city'], ['address.city']])
  expect(address.errorsAt('city')).toBe(address.errorsAt('city'))
  form.setErrors([{ path: 'name', message: 'No' }])
  address.setErrors([{ path: 'lines.0', message: 'No' }])
  expect(paths(form.errors)).toEqual(['name', 'address.lines.0', 'address.city'])
})

test("a scope's events are its own, by relative paths", async () => {
  const { form, address } = setUp()
  const log = []
  for (const event of ['commit', 'focus', 'validated', 'submit'])
    address.on(event, (e) => log.push(e))
  address.on('change', 'city', (event) => log.push(event))
  form.set('name', 'x')
  form.set('address.city', 'Oslo')
  form.focus('address.city')
  await address.submit()
  expect(log).toEqual([
    {
      changes: [{ type: 'set', path: ['city'], previous: '', next: 'Oslo' }],
      origin: 'local',
      cause: 'edit',
    },
    { path: 'city', previous: '', next: 'Oslo', origin: 'local', cause: 'edit' },
    { path: 'city' },
    { errors: [] },
    { values: { city: 'Oslo', lines: ['a'] } },
  ])
})

test("a scope's subscriber hears of the form's submit, but not of other fields", async () => {
  const saved = deferred()
  const { form, address } = setUp({ fields: {}, submit: () => saved.promise })
  const listener = vi.fn(() => address.isSubmitting)
  address.subscribe(listener)
  form.set('name', 'x')
  expect(listener).not.toHaveBeenCalled()
  const outcome = form.submit()
  expect(listener).toHaveLastReturnedWith(true)
  saved.reject(new Error('Down'))
  await expect(outcome).rejects.toThrow('Down')
  expect(listener).toHaveLastReturnedWith(false)
})
