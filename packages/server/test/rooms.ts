import { createForm } from '@formweave/core'
import { joinRoom, type RoomOptions } from '@formweave/sync'
import { onTestFinished } from 'vitest'

/** A form in a room on the document `a` in `forms`, unless told. It leaves with the test. */
export function join(url: string, options: Partial<RoomOptions> = {}) {
  const form = createForm<Record<string, any>>({ initialValues: {} })
  const room = joinRoom(form, { url, collection: 'forms', id: 'a', ...options })
  const errors: unknown[] = []
  room.on('error', (error) => errors.push(error))
  room.ready.catch(() => {})
  onTestFinished(() => {
    room.disconnect()
    return room.leave()
  })
  return { form, room, errors }
}

export async function joined(url: string, options?: Partial<RoomOptions>) {
  const peer = join(url, options)
  await peer.room.ready
  return peer
}
