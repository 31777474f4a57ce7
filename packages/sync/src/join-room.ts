import { parsePath, type Form } from '@formweave/core'
import { startsWith } from '@formweave/core/internal'
import { RoomError } from './protocol.ts'
import type { Room, RoomOptions } from './room-types.ts'
import { Membership } from './room/membership.ts'
import { fetchValuesAt, fetchVersions } from './room/versions.ts'

/**
 * Makes a form live: its values become a document that several people edit at once. If there is no
 * such document yet, it is created from the form's values.
 *
 * @example
 * ```ts
 * const room = joinRoom(form, { url: 'wss://example.com/sync', collection: 'orders', id: '42' })
 * await room.ready
 * ```
 */
export function joinRoom<Values>(form: Form<Values>, options: RoomOptions): Room<Values> {
  for (const name of ['collection', 'id'] as const) {
    if (typeof options[name] !== 'string' || !options[name]) {
      throw new TypeError(`Formweave: joinRoom needs "${name}" to be a string`)
    }
  }
  const membership = new Membership(form as Form, options)
  const { reporter, presence, permit, address, bridge } = membership
  const ready = membership.ready.promise

  return {
    form,
    ready,
    get status() {
      return reporter.state.status
    },
    get peers() {
      return reporter.state.peers
    },
    get conflicts() {
      return reporter.state.conflicts
    },
    flush: () => membership.flush(),
    disconnect: () => membership.disconnect(),
    connect: () => membership.connect(),
    leave() {
      permit.unlock()
      return membership.close(new RoomError('FW_CLOSED', 'Formweave: the room was left'))
    },
    peersAt(path) {
      const prefix = parsePath(path).map(String)
      return reporter.state.peers.filter(
        (peer) => peer.path !== undefined && startsWith(parsePath(peer.path), prefix),
      )
    },
    setPresence: (data) => presence.setData(data),
    setSelection: (selection) => presence.setSelection(selection),
    canWrite: (path) => permit.canWrite(path),
    versions: () => ready.then(() => fetchVersions(address, bridge)),
    valuesAt: (version) => ready.then(() => fetchValuesAt(address, version) as Promise<Values>),
    on: (event, listener) => reporter.on(event, listener),
    subscribe: (listener) => reporter.on('state', () => listener()),
  }
}
