// @vitest-environment jsdom
import { createForm, type Form } from '@formweave/core'
import { bindForm, persistDraft } from '@formweave/dom'
import { expect, onTestFinished, test, vi } from 'vitest'
import { settle } from '../packages/sync/test/network.ts'
import { office, order } from '../packages/sync/test/office.ts'

// What the DOM package makes of a form that is in a room.

test('a draft refuses a form in a room, and restores nothing', async () => {
  localStorage.clear()
  const yesterday = createForm({ initialValues: order })
  persistDraft(yesterday, { key: 'draft' })
  yesterday.set('title', 'yesterday')

  const { form, room } = await office().join()
  for (const part of [form, form.scope('items') as Form]) {
    expect(() => persistDraft(part, { key: 'draft' })).toThrow('`storage`')
  }
  expect(form.values).toEqual(order)
  await room.leave()
  persistDraft(form, { key: 'draft' })
  expect(form.get('title')).toBe('yesterday')
})

test('a room refuses a form that has a draft, unless they have no field in common', async () => {
  const { network, enter, join } = office()
  const form = createForm({ initialValues: order }) as Form
  const stop = persistDraft(form, { key: 'other' })
  expect(() => enter({ form })).toThrow('`storage`')
  expect(network.wires).toEqual([])
  stop()
  persistDraft(form.scope('items'), { key: 'other' })
  await join({ form, local: ['items'] })
  expect(Object.keys(network.document())).toEqual(['title', 'notes', 'colour'])
})

test('controls know the types of fields that the document lacks', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { network, join } = office({ items: [{}, {}] })
  await join()
  const { form } = await join({ values: { count: 0, tags: [], items: [{ qty: 1 }] } })
  document.body.innerHTML =
    '<form><input name="count"><input name="items.1.qty"><input type="checkbox" name="tags" value="a"></form>'
  onTestFinished(bindForm(document.forms[0]!, form))
  const [count, qty, tag] = document.querySelectorAll('input')
  for (const input of [count!, qty!]) {
    input.value = '5'
    input.dispatchEvent(new Event('input', { bubbles: true }))
  }
  tag!.click()
  await settle()
  expect(network.document()).toEqual({ count: 5, tags: ['a'], items: [{}, { qty: 5 }] })
})
