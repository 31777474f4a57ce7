import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createForm } from './index.ts'

const fields = ['a', 'rows.0.a', ['rows', 1, 'a'], 'absent']
const text = fc.constantFrom('', 'x', 'xy', 'xyz', 'y')
const other = fc.constantFrom(0, 1, NaN, null, undefined)
const interruption = fc.constantFrom(
  (form, log) => log.push(form.values),
  (form, log) => log.push(form.get('rows.0')),
  (form, log) => form.subscribe('rows', () => log.push('late subscriber')),
  (form, log) => form.on('change', 'rows', (event) => log.push(event)),
  (form) => form.on('change', 'a', ({ next }) => form.set('rows.0.a', next)),
  (form) => form.swap('rows', 0, 1),
  (form) => form.reset(),
  (form) => form.rebase(form.values),
  (form) => form.setErrors([{ path: 'a', message: 'No' }]),
  (form) => form.blur('a'),
)
const keystrokes = fc.record({
  path: fc.constantFrom(...fields),
  method: fc.constantFrom('set', 'editText'),
  values: fc.array(fc.oneof(text, text, text, other, interruption), {
    size: 'medium',
    maxLength: 12,
  }),
})

/** All that can be seen of a form as the steps are played. */
function play(steps, validationTriggers, inBatches) {
  const log = []
  const form = createForm({
    initialValues: { a: 'x', rows: [{ a: '' }, { a: 'x' }] },
    fields: {
      a: { validate: (value) => (value === 'xy' ? 'No' : undefined) },
      absent: { enabled: ({ get }) => get('rows.0.a') !== 'xyz' },
    },
    validationTriggers,
  })
  form.on('commit', (event) => log.push(event))
  for (const path of fields) form.subscribe(path, () => log.push([path, form.get(path)]))
  const scope = form.scope('rows')

  for (const step of steps) {
    for (const value of step.values) {
      if (typeof value === 'function') {
        value(form, log)
        continue
      }
      const write = () => form[step.method](step.path, value)
      try {
        if (inBatches) form.batch(write)
        else write()
      } catch (error) {
        log.push(error.message)
      }
      log.push(
        form.isDirty,
        scope.isDirty,
        form.dirtyPaths,
        form.errors,
        form.isEnabledAt('absent'),
      )
      log.push(fields.map((path) => [form.get(path), form.isModifiedAt(path)]))
    }
  }
  return [log, form.values]
}

test('keystrokes do the same alone as each in a batch', () => {
  const steps = fc.array(keystrokes, { maxLength: 4 })
  const triggers = fc.constantFrom(undefined, [], ['change'])
  fc.assert(
    fc.property(steps, triggers, (...run) => {
      expect(play(...run, false)).toEqual(play(...run, true))
    }),
    { seed: 1, numRuns: 1000 },
  )
}, 60_000)

test('a path array that the caller reuses is read afresh', () => {
  const form = createForm({ initialValues: ['a', 'b'] })
  const path = [0]
  form.set(path, 'x')
  path[0] = 1
  form.set(path, 'y')
  expect(form.values).toEqual(['x', 'y'])
})
