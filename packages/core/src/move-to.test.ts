import { expect, test } from 'vitest'
import { createForm, invertChange } from './index.ts'

function setUp() {
  const form = createForm({
    initialValues: { todo: [{ name: '' }, { name: 'b' }], done: [{ name: 'c' }] },
    fields: { '*.*.name': { required: true } },
  })
  const commits = []
  form.on('commit', ({ changes }) => commits.push(changes))
  return { form, commits }
}

test('a row takes its state to the other list, in one commit', async () => {
  const { form, commits } = setUp()
  form.focus('todo.0.name')
  await form.submit()
  form.setErrors([{ path: 'todo.0', message: 'Refused' }])
  form.moveTo('todo', 0, 'done', 0)

  expect(form.values).toEqual({ todo: [{ name: 'b' }], done: [{ name: '' }, { name: 'c' }] })
  expect(commits.map((changes) => changes.map(({ type }) => type))).toEqual([['remove', 'insert']])
  expect(form.focusedPath).toBe('done.0.name')
  expect(['done.0', 'done.0.name'].map(form.visibleErrorAt)).toEqual(['Refused', 'Required'])
  expect(['done.0.name', 'done', 'todo.0'].map(form.isTouchedAt)).toEqual([true, true, false])
  expect(new Set(form.keysAt('done')).size).toBe(2)
})

test('it goes to the end unless told, and a missing list is created', () => {
  const { form, commits } = setUp()
  form.moveTo('todo', 1, 'done')
  form.moveTo('todo', 0, 'later')
  form.moveTo('done', 0, 'done')
  expect(form.values).toEqual({
    todo: [],
    done: [{ name: 'b' }, { name: 'c' }],
    later: [{ name: '' }],
  })
  form.apply(commits.flat().reverse().map(invertChange))
  expect(form.isDirty).toBe(false)
})

test('in a tree, the target is named as it stands before the move', () => {
  const leaf = (name) => ({ name, children: [] })
  const form = createForm({ initialValues: [leaf('a'), leaf('b')] })
  form.moveTo('', 0, '1.children')
  expect(form.values).toEqual([{ name: 'b', children: [leaf('a')] }])
  expect(() => form.moveTo('', 0, '0.children.0.children')).toThrow('cannot move into itself')
  form.moveTo('0.children', 0, '', 0)
  expect(form.values).toEqual([leaf('a'), leaf('b')])
})

test.each([
  [2, 'done', 0],
  [0, 'done', 2],
  [0, 'done.0.name', 0],
])('a move of row %i to %s at %i throws and changes nothing', (index, to, toIndex) => {
  const { form } = setUp()
  form.focus('todo.0.name')
  const before = [form.values, form.keysAt('todo'), form.keysAt('done'), form.focusedPath]
  expect(() => form.moveTo('todo', index, to, toIndex)).toThrow('Formweave')
  expect([form.values, form.keysAt('todo'), form.keysAt('done'), form.focusedPath]).toEqual(before)
})
