import { expect, test } from 'vitest'
import { createForm } from '../index.ts'

test('a date is clean again at the same time', () => {
  const form = createForm({ initialValues: { due: new Date('2024-05-28') } })
  form.set('due', new Date('2024-05-27'))
  expect(form.isDirty).toBe(true)
  form.set('due', new Date('2024-05-28'))
  expect([form.isDirty, form.isModifiedAt('due')]).toEqual([false, true])
})

test('another file is dirty, and so is an object where null was', () => {
  const file = new File(['a'], 'a.txt')
  const form = createForm({ initialValues: { file, address: null } })
  form.set('file', new File(['a'], 'a.txt'))
  form.set('address', { city: 'Oslo' })
  expect(form.dirtyPaths).toEqual(['file', 'address'])
  expect([form.isDirtyAt('address.city'), form.isModifiedAt('address.city')]).toEqual([true, true])
  form.set({ file, address: null })
  expect(form.isDirty).toBe(false)
})

test('dirty paths are the deepest that differ, and keep their identity', () => {
  const form = createForm({ initialValues: { gone: 1, rows: [{ a: 1, b: 1 }], tags: ['x'] } })
  form.set({ rows: [{ a: 1, b: 2 }], tags: ['x', 'y'], added: 1 })
  const { dirtyPaths } = form
  expect(dirtyPaths.toSorted()).toEqual(['added', 'gone', 'rows.0.b', 'tags'])
  form.set('added', 2)
  expect(form.dirtyPaths).toBe(dirtyPaths)
})
