import { createForm } from '@formweave/core'
import { onTestFinished, vi } from 'vitest'
import { joinRoom } from '../src/index.ts'
import { Network } from './network.ts'

export const initialValues = { title: '', notes: '' }

/** Waits for an assertion to hold, for as long as a loaded machine may need. */
export const eventually = (assertion: () => void) => vi.waitFor(assertion, 20_000)

/** A server with a peer in the document `'doc'`, for a binding's `useRoom` to join. */
export async function sharedForm() {
  const network = new Network()
  const optionsFor = (id = 'doc') => ({
    socket: () => network.connect().socket,
    collection: 'forms',
    id,
  })
  const form = createForm({ initialValues: { ...initialValues, title: 'Shared' } })
  const peer = joinRoom(form, { ...optionsFor(), user: { name: 'Approver' } })
  onTestFinished(peer.leave)
  await peer.flush()
  /** How many connections are open besides the peer's. */
  const connections = () => network.wires.slice(1).filter((wire) => wire.isOpen).length
  return { network, optionsFor, peer, connections }
}
