import { parsePath, type Form } from '@formweave/core'
import { startsWith } from '@formweave/core/internal'
import { RoomController } from './controller.ts'
import { checkShapeOption } from './form-shape.ts'
import type { Room, RoomOptions } from './room.ts'
import { fetchValuesAt, fetchVersions } from './versions.ts'

/**
 * Makes a form live: its values become a document that several people edit at once. If there is no
 * such document yet, it is created from the form's values. A form is in one room at a time: joining
 * another closes the first.
 *
 * @example
 * ```ts
 * const room = joinRoom(form, { url: 'wss://example.com/sync', collection: 'orders', id: '42' })
 * await room.ready
 * ```
 */
export function joinRoom<Values>(form: Form<Values>, options: RoomOptions): Room<Values> {
  return openRoom(form, options).room
}

/** As `joinRoom`, with the controller too. */
export function openRoom<Values>(
  form: Form<Values>,
  options: RoomOptions,
): { room: Room<Values>; controller: RoomController } {
  for (const name of ['collection', 'id'] as const) {
    if (typeof options[name] !== 'string' || !options[name]) {
      throw new TypeError(`Formweave: joinRoom needs "${name}" to be a string`)
    }
  }
  checkShapeOption(form as Form, options)
  const controller = new RoomController(form as Form, options)
  const { notifier, presence, lock, client, bridge } = controller
  const ready = controller.waits.ready.promise

  const room: Room<Values> = {
    form,
    ready,
    get status() {
      return notifier.state.status
    },
    get peers() {
      return notifier.state.peers
    },
    get conflicts() {
      return notifier.state.conflicts
    },
    flush: () => controller.flush(),
    disconnect: () => controller.disconnect(),
    connect: () => controller.connect(),
    leave: (options?: { readonly reset?: boolean }) => controller.leave(options?.reset === true),
    peersAt(path) {
      const prefix = parsePath(path)
      return notifier.state.peers.filter(
        (peer) => peer.path !== undefined && startsWith(parsePath(peer.path), prefix),
      )
    },
    setPresence: (data) => presence.setData(data),
    setSelection: (selection) => presence.setSelection(selection),
    canWrite: (path) => lock.canWrite(path),
    versions: () => ready.then(() => fetchVersions(client.address, bridge)),
    valuesAt: (version) =>
      ready.then(() => fetchValuesAt(client.address, bridge, version) as Promise<Values>),
    on: (event, listener) => notifier.on(event, listener),
    subscribe: (listener) => notifier.on('state', () => listener()),
  }
  return { room, controller }
}
