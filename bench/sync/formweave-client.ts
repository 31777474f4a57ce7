import { createForm } from '@formweave/core'
import { joinRoom } from '@formweave/sync'
import { COLLECTION, type Join } from './editor.ts'

export const join: Join = async ({ url, id, initial, onText }) => {
  const form = createForm({ initialValues: initial })
  const textOf = (field: string): string => form.get(field) as string
  for (const field of Object.keys(initial)) {
    form.subscribe(field, () => onText?.(field, textOf(field)))
  }
  const room = joinRoom(form, { url, collection: COLLECTION, id })
  room.on('error', (error) => console.error(error))
  await room.ready
  await room.flush()
  return {
    type(field) {
      const text = `${textOf(field)}x`
      form.editText(field, text, text.length)
    },
    texts: () => form.values,
    flush: room.flush,
    disconnect: async () => room.disconnect(),
    reconnect: room.connect,
  }
}
