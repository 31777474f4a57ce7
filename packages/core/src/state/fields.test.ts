import { describe, expect, test } from 'vitest'
import { libraries, paths } from '../../test/helpers.ts'
import { createForm } from '../index.ts'

const moves = {
  swap: (form) => form.swap('rows', 0, 1),
  move: (form) => form.move('rows', 1, 0),
  insert: (form) => form.insert('rows', { name: 'new' }, 0),
  set: (form) => form.set('rows', form.get('rows').toReversed()),
  'a peer': (form) =>
    form.apply([{ type: 'move', path: ['rows'], from: 0, to: 1 }], { origin: 'remote' }),
}

describe.each(libraries)('with $library', ({ rows: schema }) => {
  test.each(Object.entries(moves))("a row's state goes with it by %s", async (_, moveRow) => {
    const initialValues = { rows: [{ name: 'a' }, { name: 'b' }] }
    const form = createForm({ initialValues, schema, validationTriggers: [] })
    const [key] = form.keysAt('rows')
    form.focus('rows.0.name')
    form.editText('rows.0.name', '')
    form.blur('rows.0.name')
    form.focus('rows.0.name')
    await form.validate()

    moveRow(form)
    expect(form.keysAt('rows')[1]).toBe(key)
    expect(form.focusedPath).toBe('rows.1.name')
    expect(paths(form.errors)).toEqual(['rows.1.name'])
    expect(form.visibleErrorAt('rows.1.name')).toBe(form.errors[0].message)
    expect([form.isTouchedAt('rows.1.name'), form.isModifiedAt('rows.1.name')]).toEqual([
      true,
      true,
    ])
    expect([form.isTouchedAt('rows.0'), form.errorsAt('rows.0.name')]).toEqual([false, []])
  })
})

test('removing a row leaves the others untouched, with their keys', () => {
  const form = createForm({ initialValues: { rows: ['a', 'b', 'c', 'd'] } })
  const keys = form.keysAt('rows')
  form.remove('rows', 1)
  expect(form.keysAt('rows')).toEqual(keys.toSpliced(1, 1))
  for (const index of [0, 1, 2]) {
    expect([form.isTouchedAt(['rows', index]), form.isModifiedAt(['rows', index])]).toEqual([
      false,
      false,
    ])
  }
})

test('a removed row takes its focus and errors along, and its key is not used again', () => {
  const form = createForm({ initialValues: { rows: ['a'] } })
  const [key] = form.keysAt('rows')
  form.focus('rows.0')
  form.setErrors([{ path: 'rows.0', message: 'No' }])
  form.remove('rows', 0)
  form.insert('rows', 'a')
  expect([form.focusedPath, form.errors, form.isTouchedAt('rows.0')]).toEqual([
    undefined,
    [],
    false,
  ])
  expect(form.keysAt('rows')).not.toContain(key)
})

test('keys depend on the writes alone, not on who read them when', () => {
  const keysAfter = (read) => {
    const form = createForm({ initialValues: { rows: [{ tags: ['a'] }, { tags: ['b', 'c'] }] } })
    read(form)
    form.insert('rows', { tags: [] })
    form.insert('rows', { tags: [] }, 0)
    read(form)
    form.move('rows', 2, 0)
    return [form.keysAt('rows'), form.keysAt('rows.0.tags')]
  }
  expect(keysAfter((form) => [form.keysAt('rows.1.tags'), form.keysAt('rows')])).toEqual(
    keysAfter(() => {}),
  )
})

test('keys keep their identity under typing, and there are none without an array', () => {
  const form = createForm({ initialValues: { rows: [''] } })
  const keys = form.keysAt('rows')
  form.editText('rows.0', 'a')
  expect(form.keysAt('rows')).toBe(keys)
  expect(form.keysAt('absent')).toEqual([])
})

test('focus on a field that does not exist yet stays there as typing creates it', () => {
  const form = createForm({ initialValues: {} })
  form.focus('phones.0.number')
  form.editText('phones.0.number', '5')
  expect(form.focusedPath).toBe('phones.0.number')
  expect(form.isTouchedAt('phones.0.number')).toBe(true)
})

test('focus moves from field to field, touching each and its ancestors', () => {
  const form = createForm({ initialValues: { a: { x: 1 }, b: 1 } })
  const log = []
  for (const event of ['focus', 'blur']) form.on(event, ({ path }) => log.push(`${event} ${path}`))
  form.focus('a.x')
  form.focus('a.x')
  expect([form.isFocusedAt('a.x'), form.isFocusedAt('a'), form.isTouchedAt('a')]).toEqual([
    true,
    false,
    true,
  ])
  form.focus('b')
  expect(form.focusedPath).toBe('b')
  form.blur('b')
  expect(log).toEqual(['focus a.x', 'blur a.x', 'focus b', 'blur b'])
  expect(form.focusedPath).toBeUndefined()
})
