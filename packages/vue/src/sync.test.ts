import { createForm } from '@formweave/core'
import { createConnection } from '@formweave/sync'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createApp, createSSRApp, effectScope, h, reactive, shallowRef } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { eventually, initialValues, sharedForm } from '../../sync/test/shared-form.ts'
import { useField } from './index.ts'
import { useRoom } from './sync.ts'

const summary = (form, options, onRender = () => {}) => {
  const Title = {
    setup() {
      const { value } = useField(form, 'title')
      return () => (onRender(), h('b', value.value))
    },
  }
  return {
    setup() {
      const { status, peers } = useRoom(form, options)
      const names = () => peers.value.map((peer) => peer.user.name)
      return () => h('p', [`${status.value} [${names()}] `, h(Title)])
    },
  }
}

function mount(app, container = document.createElement('div')) {
  app.mount(container)
  onTestFinished(() => void (container.hasChildNodes() && app.unmount()))
  return (text) => eventually(() => expect(container.textContent).toBe(text))
}

test('joins when mounted, re-renders no field for status or peers, and leaves after', async () => {
  const { optionsFor, peer, connections } = await sharedForm()
  const form = createForm({ initialValues })
  const onRender = vi.fn()
  const app = createApp(summary(form, optionsFor(), onRender))
  const shows = mount(app)
  await shows('synced [Approver] Shared')

  onRender.mockClear()
  form.editText('notes', 'Typed')
  await peer.leave()
  await shows('synced [] Shared')
  expect(onRender).not.toHaveBeenCalled()

  app.unmount()
  await eventually(() => expect(connections()).toBe(0))
})

test('follows a getter of options and a ref to a form', async () => {
  const { network, optionsFor, connections } = await sharedForm()
  const form = shallowRef(createForm({ initialValues }))
  const route = reactive({ id: undefined, token: 'first' })
  const options = () => route.id && { ...optionsFor(route.id), token: route.token }
  const shows = mount(createApp(summary(form, options)))
  await shows('connecting [] ')

  route.id = 'other'
  await shows('synced [] ')
  route.token = 'second'
  const tokens = () => network.wires.slice(1).map((wire) => wire.log.up[0]?.token)
  await eventually(() => expect(tokens()).toEqual(['first', 'second']))
  await shows('synced [] ')

  route.id = 'doc'
  await shows('synced [Approver] Shared')
  form.value = createForm({ initialValues })
  await eventually(() => expect(form.value.get('title')).toBe('Shared'))
  await eventually(() => expect(connections()).toBe(1))
})

test('works in an effect scope, with reactive options', async () => {
  const { optionsFor, peer } = await sharedForm()
  const form = createForm({ initialValues })
  const { socket, ...address } = optionsFor('other')
  const connection = createConnection({ socket })
  const options = reactive({ ...address, connection, user: { name: 'Buyer' } })
  const scope = effectScope()
  const { room, isReady } = scope.run(() => useRoom(form, options))
  await room.value.ready
  await eventually(() => expect(isReady.value).toBe(true))

  options.id = 'doc'
  await eventually(() => expect(form.get('title')).toBe('Shared'))
  await eventually(() => expect(peer.peers).toMatchObject([{ user: { name: 'Buyer' } }]))
  scope.stop()
  await eventually(() => expect(peer.peers).toEqual([]))
})

test('opens no socket on a server, and hydrates without a mismatch', async () => {
  const { network, optionsFor } = await sharedForm()
  const page = () => createSSRApp(summary(createForm({ initialValues }), optionsFor()))
  const container = document.createElement('div')
  container.innerHTML = await renderToString(page())
  expect(container.textContent).toBe('connecting [] ')

  const client = page()
  client.config.warnHandler = vi.fn()
  await mount(client, container)('synced [Approver] Shared')
  expect(client.config.warnHandler).not.toHaveBeenCalled()
  expect(network.wires).toHaveLength(2)
})
