import { createForm } from '@formweave/core'
import { StrictMode, useEffect } from 'react'
import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { eventually, initialValues, sharedForm } from '../../sync/test/shared-form.ts'
import { useField } from './index.ts'
import { useRoom } from './sync.ts'

// Outside `act`, since what is tested is how updates from a socket render by themselves.
function mount(element) {
  const container = document.createElement('div')
  const root = createRoot(container)
  const render = (next) => flushSync(() => root.render(next))
  onTestFinished(() => root.unmount())
  render(element)
  const shows = (text) => eventually(() => expect(container.textContent).toBe(text))
  return { render, shows }
}

function Value({ form, path, onRender = () => {} }) {
  onRender()
  return useField(form, path).value
}

function Summary({ form, options }) {
  const { status, peers } = useRoom(form, options)
  return (
    <p>
      {`${status} [${peers.map((peer) => peer.user.name)}] `}
      <Value form={form} path="title" />
    </p>
  )
}

test('in StrictMode, ends up in the room once, and leaves it on unmounting', async () => {
  const { optionsFor, peer, connections } = await sharedForm()
  const form = createForm({ initialValues })
  function Page() {
    useEffect(() => form.editText('notes', 'Typed early'), [])
    return <Summary form={form} options={optionsFor()} />
  }
  const { render, shows } = mount(
    <StrictMode>
      <Page />
    </StrictMode>,
  )
  await shows('synced [Approver] Shared')
  await eventually(() => expect([peer.peers.length, connections()]).toEqual([1, 1]))
  expect(peer.form.get('notes')).toBe('Typed early')

  form.editText('notes', 'Typed last')
  render(null)
  await eventually(() => expect([peer.peers.length, connections()]).toEqual([0, 0]))
  await eventually(() => expect(peer.form.get('notes')).toBe('Typed last'))
})

test('joins anew for another id or form, and not for equal inline options', async () => {
  const { network, optionsFor, connections } = await sharedForm()
  const form = createForm({ initialValues })
  const { render, shows } = mount(<Summary form={form} options={undefined} />)
  await shows('connecting [] ')

  render(<Summary form={form} options={optionsFor()} />)
  await shows('synced [Approver] Shared')
  render(<Summary form={form} options={optionsFor()} />)
  await shows('synced [Approver] Shared')
  expect(network.wires).toHaveLength(2)

  render(<Summary form={form} options={optionsFor('other')} />)
  await shows('synced [] ')
  render(<Summary form={createForm({ initialValues })} options={optionsFor()} />)
  await shows('synced [Approver] Shared')
  await eventually(() => expect(connections()).toBe(1))
})

test('re-renders only for what was read, so typing and peers leave other fields alone', async () => {
  const { optionsFor, peer } = await sharedForm()
  const form = createForm({ initialValues })
  const onRender = vi.fn()
  let state
  function Page() {
    state = useRoom(form, optionsFor())
    return (
      state.isReady && (
        <>
          <Value form={form} path="title" onRender={onRender} />
          <Value form={form} path="notes" />
        </>
      )
    )
  }
  const { shows } = mount(<Page />)
  await shows('Shared')
  onRender.mockClear()

  form.editText('notes', '!')
  await eventually(() => expect(peer.form.get('notes')).toBe('!'))
  peer.form.focus('notes')
  peer.form.editText('notes', '!?')
  await shows('Shared!?')
  expect(onRender).not.toHaveBeenCalled()
  expect(state.status).toBe('synced')
})

test('opens no socket on a server, and hydrates without a mismatch', async () => {
  const { network, optionsFor } = await sharedForm()
  const page = () => <Summary form={createForm({ initialValues })} options={optionsFor()} />
  const container = document.createElement('div')
  container.innerHTML = renderToString(page())
  expect(container.textContent).toBe('connecting [] ')

  const onRecoverableError = vi.fn()
  const root = hydrateRoot(container, page(), { onRecoverableError })
  onTestFinished(() => root.unmount())
  await eventually(() => expect(container.textContent).toBe('synced [Approver] Shared'))
  expect(onRecoverableError).not.toHaveBeenCalled()
  expect(network.wires).toHaveLength(2)
})
