import { createForm, type Form } from '@formweave/core'
import { beforeEach, expect, test, vi } from 'vitest'
import { bindInput } from './bind/element.ts'
import { persistDraft, type DraftOptions } from './draft.ts'

const key = 'draft'

function open(initialValues: object, options: Partial<DraftOptions> = {}) {
  const form = createForm({ initialValues }) as Form
  const onError = vi.fn()
  return { form, onError, stop: persistDraft(form, { key, onError, ...options }) }
}

beforeEach(() => localStorage.clear())

test('edits come back, dirty, on top of fresh initial values', () => {
  const { form } = open({ a: 'old', b: 'old', gone: 1, rows: [] })
  const rows = [{ day: new Date(5), $date: 'literal', $$: null }]
  form.set({ a: 'mine', b: 'old', rows })

  const reloaded = open({ a: 'old', b: 'fresh', gone: 1, rows: [] }).form
  expect(reloaded.values).toEqual({ a: 'mine', b: 'fresh', rows })
  expect(reloaded.isDirtyAt('a')).toBe(true)
})

test('the stored format is version 1', () => {
  open({ a: null }, { version: 3 }).form.set('a', new Date(0))
  expect(localStorage.getItem(key)).toBe(
    '{"format":1,"version":3,"edits":[{"path":["a"],"value":{"$date":"1970-01-01T00:00:00.000Z"}}]}',
  )
})

test('keys that look like marks come back, whether or not the writer escaped `constructor`', () => {
  const a = { constructor: 1, $constructor: 2, $date: '1970-01-01', $ref: { valueOf: new Date(0) } }
  open({ a: null }).form.set('a', a)
  expect(open({ a: null }).form.values).toEqual({ a })

  localStorage.setItem(
    key,
    '{"format":1,"edits":[{"path":["a"],"value":{"constructor":1,"$$constructor":2,"$$date":"1970-01-01","$$ref":{"valueOf":{"$date":"1970-01-01T00:00:00.000Z"}}}}]}',
  )
  expect(open({ a: null }).form.values).toEqual({ a })
})

test('an invalid date and NaN come back as null, and a class instance is left out', () => {
  const initial = { day: 'initial', count: 1, map: 'initial', rows: [] }
  const edits = { day: new Date(NaN), count: NaN, map: new Map() }
  open(initial).form.set({ ...edits, rows: [edits] })
  expect(open(initial).form.values).toEqual({
    day: null,
    count: null,
    map: 'initial',
    rows: [{ day: null, count: null, map: null }],
  })
})

test.each(['submit', 'reset'] as const)('a %s removes the draft', async (action) => {
  const { form } = open({ a: '' })
  form.set('a', 'x')
  expect(localStorage.length).toBe(1)
  await form[action]()
  expect(localStorage.length).toBe(0)
})

test('nothing is stored once stopped', () => {
  const { form, stop } = open({ a: '' })
  stop()
  form.set('a', 'x')
  expect(localStorage.length).toBe(0)
})

test('a draft of another version is discarded', () => {
  open({ a: '' }, { version: 1 }).form.set('a', 'x')
  const { form, onError } = open({ a: '' }, { version: 2 })
  expect([form.isDirty, localStorage.length, onError.mock.calls]).toEqual([false, 0, []])
})

test('excluded paths and files are never stored, inside new rows either', () => {
  const initial = { pin: '', file: null, files: [], cards: [] }
  const file = new File(['secret'], 'secret')
  const { form } = open(initial, { exclude: ['pin', 'cards.*.number'] })
  form.set({
    pin: 'secret',
    file,
    files: [file],
    cards: [{ name: 'a', number: 'secret', scan: file }],
  })
  expect(localStorage.getItem(key)).not.toContain('secret')
  expect(open(initial).form.values).toEqual({
    ...initial,
    cards: [{ name: 'a', number: '', scan: null }],
  })
})

test('a password is never stored, once shown, unbound or moved', () => {
  const { form } = open({ users: [] })
  form.set('users', [{ password: '' }, { password: '' }])
  const input = Object.assign(document.createElement('input'), { type: 'password' })
  const unbind = bindInput(input, form.scope('users.0') as Form, 'password')
  Object.assign(input, { type: 'text', value: 'secret' }).dispatchEvent(new Event('input'))
  unbind()
  form.move('users', 0, 1)
  expect(form.get('users.1.password')).toBe('secret')
  expect(localStorage.getItem(key)).not.toContain('secret')
})

test.each([
  '{"format":1,"ed',
  'null',
  '{"format":2,"edits":[]}',
  '{"format":1,"edits":[7]}',
  '{"format":1,"edits":[{"path":["a"],"value":"x"},{"path":["__proto__","x"],"value":1}]}',
])('a corrupt draft is reported and changes nothing: %s', (text) => {
  localStorage.setItem(key, text)
  const { form, onError } = open({ a: '' })
  expect(form.isDirty).toBe(false)
  expect(onError.mock.calls).toMatchObject([
    [{ message: expect.stringContaining('restore the draft "draft"') }],
  ])
  form.set('a', 'y')
  expect(open({ a: '' }).form.values).toEqual({ a: 'y' })
})

test('a full storage is reported once, and saving resumes when there is room', () => {
  const { form, onError } = open({ a: '' })
  form.set('a', 'x'.repeat(6e6))
  form.set('a', 'y'.repeat(6e6))
  expect(onError.mock.calls).toMatchObject([[{ cause: { name: 'QuotaExceededError' } }]])
  form.set('a', 'z')
  expect(open({ a: '' }).form.values).toEqual({ a: 'z' })
})
