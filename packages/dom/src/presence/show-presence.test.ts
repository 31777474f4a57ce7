// @vitest-environment jsdom
import { createForm } from '@formweave/core'
import { afterEach, expect, test, vi } from 'vitest'
import { createFakeRoom, peerAt } from '../../test/fake-room.ts'
import { showPresence } from './show-presence.ts'

const PATIENCE = { timeout: 20_000 }

let stop = () => {}

function setup(html, peers = []) {
  document.body.innerHTML = `<form>${html}</form><input id="outside" value="elsewhere">`
  const element = document.querySelector('form')
  const form = createForm<unknown>({ initialValues: {} })
  const room = createFakeRoom(form, peers)
  stop = showPresence(element, room)
  const focus = (name) => {
    const control = element.querySelector<HTMLInputElement>(`[name="${name}"]`)
    control.focus()
    form.focus(name)
    return control
  }
  return { element, room, focus }
}

const parts = (part) => [...document.querySelectorAll<HTMLElement>(`[data-presence=${part}]`)]
const tagsByPath = () =>
  Object.fromEntries(
    parts('field').map((field) => [
      field.dataset.path,
      [...field.querySelectorAll('[data-presence=name]')].map((name) => name.textContent),
    ]),
  )
const nextFrame = () => new Promise(requestAnimationFrame)

afterEach(() => {
  stop()
  vi.restoreAllMocks()
})

test('tags each field with the peers in it, as they come, move and go', async () => {
  const { room } = setup('<input name="title"><textarea name="notes"></textarea>', [
    peerAt('Buyer', 'title'),
  ])
  expect(tagsByPath()).toEqual({ title: ['Buyer'] })

  room.setPeers([peerAt('Buyer', 'notes'), peerAt('Approver', 'notes'), peerAt('Idle', undefined)])
  await expect.poll(tagsByPath, PATIENCE).toEqual({ notes: ['Buyer', 'Approver'] })

  room.setPeers([])
  await expect.poll(tagsByPath, PATIENCE).toEqual({})
})

test('tags a control that is rendered after its peer arrived', async () => {
  const { element } = setup('', [peerAt('Buyer', 'items.0.name')])
  expect(tagsByPath()).toEqual({})
  element.innerHTML = '<input name="items.0.name">'
  await expect.poll(tagsByPath, PATIENCE).toEqual({ 'items.0.name': ['Buyer'] })
})

test('finds a custom control by data-presence-for, and a key with a dot or a quote in it', () => {
  setup(`<div data-presence-for="rating"></div><input name='a\\.b "c"'>`, [
    peerAt('Buyer', 'rating'),
    peerAt('Approver', 'a\\.b "c"'),
  ])
  expect(tagsByPath()).toEqual({ rating: ['Buyer'], 'a\\.b "c"': ['Approver'] })
})

test('finds the controls of a room that shares a scope', () => {
  const { element, room } = setup('<input name="address.city">')
  stop()
  stop = showPresence(
    element,
    createFakeRoom(room.form.scope('address'), [peerAt('Buyer', 'city')]),
  )
  expect(tagsByPath()).toEqual({ city: ['Buyer'] })
})

test("a peer's name, colour and path are never markup, style or a selector", () => {
  const name = '<img src=x onerror=alert(1)>'
  const { room } = setup('<input name="title">')
  stop()
  room.setPeers([
    { user: { name, color: 'red;background:url(/x)' }, path: 'title' },
    { user: { name: {}, color: {} }, path: 'title', selection: { start: 'x' } },
    peerAt('Selector', '"],[name="title'),
    peerAt('Not a path', 7),
  ])
  stop = showPresence(document.querySelector('form'), room)
  expect(tagsByPath()).toEqual({ title: [name, ''] })
  expect(document.querySelector('img')).toBeNull()
  expect(document.body.innerHTML).not.toContain('url(')
})

test('writes a name in black on a light colour and in white on a dark one', () => {
  setup('<input name="title">', [
    { user: { name: 'Light', color: '#ffe14d' }, path: 'title' },
    { user: { name: 'Dark', color: '#312e81' }, path: 'title' },
  ])
  expect(parts('name').map((name) => name.style.color)).toEqual(['black', 'white'])
})

test('leaves the form as it was, and hides what it draws from assistive technology', () => {
  const { element } = setup('<input name="title">', [peerAt('Buyer', 'title')])
  expect(element.innerHTML).toBe('<input name="title">')
  expect(parts('layer')[0].getAttribute('aria-hidden')).toBe('true')
})

test('two forms showing one room come to rest', async () => {
  const { element, room } = setup('<input name="title">', [peerAt('Buyer', 'title')])
  const stopSecond = showPresence(element, room)
  await nextFrame()
  await nextFrame()
  const drawn = parts('field')
  await nextFrame()
  await nextFrame()
  expect(drawn.map((field) => field.isConnected)).toEqual([true, true])
  stopSecond()
})

test('reports my selection in the focused field, and withdraws it on stopping', () => {
  const { room, focus } = setup('<input name="title" value="Bolts">')
  focus('title').setSelectionRange(1, 4)
  document.dispatchEvent(new Event('selectionchange'))
  expect(room.selection).toEqual({ start: 1, end: 4 })
  stop()
  expect(room.selection).toBeUndefined()
})

test('reports no selection in a password, a number, or a control outside the form', () => {
  const { room, focus } = setup(
    '<input name="title"><input name="pin" type="password" value="1234"><input name="qty" type="number">',
  )
  for (const leave of [
    () => focus('pin'),
    () => focus('qty'),
    () => document.getElementById('outside').focus(),
  ]) {
    focus('title')
    expect(room.selection).toEqual({ start: 0, end: 0 })
    leave()
    document.dispatchEvent(new Event('selectionchange'))
    expect(room.selection).toBeUndefined()
  }
})

test('stopping leaves no element, listener or pending frame behind', async () => {
  const spies = [document, window].map((target) => ({
    added: vi.spyOn(target, 'addEventListener'),
    removed: vi.spyOn(target, 'removeEventListener'),
  }))
  const { room } = setup('<input name="title">', [peerAt('Buyer', 'title')])
  const [layer] = parts('layer')
  room.setPeers([peerAt('Approver', 'title')])
  stop()
  await nextFrame()

  expect(layer.isConnected).toBe(false)
  expect(layer.textContent).toBe('Buyer')
  expect(room.listeners.size).toBe(0)
  for (const { added, removed } of spies) {
    expect(removed.mock.calls.length).toBeGreaterThan(0)
    expect(removed.mock.calls).toEqual(expect.arrayContaining(added.mock.calls))
  }
})
