import { createForm } from '@formweave/core'
import { indexedDbStorage, joinRoom, type RoomStorage } from '@formweave/sync'

// The page of room-browser.test.ts, which drives it through the globals at the end.

const query = new URLSearchParams(location.search)
const network = { isDeaf: false }

function socket() {
  if (query.get('network') === 'offline') return { readyState: 3, send() {}, close() {} }
  const webSocket = new WebSocket(`ws://${location.host}/sync`)
  webSocket.addEventListener('message', (event) => {
    if (network.isDeaf) event.stopImmediatePropagation()
  })
  return webSocket
}

const database = indexedDbStorage()
let writes = 0
const counted =
  (write: RoomStorage['append']): RoomStorage['append'] =>
  (key, entries) => {
    writes++
    return write(key, entries).finally(() => writes--)
  }
const storage = {
  ...database,
  append: counted(database.append),
  replace: counted(database.replace),
}

const form = createForm({ initialValues: { title: '', notes: '', password: '' } })
const id = query.get('id')!
const join = () => joinRoom(form, { socket, collection: 'forms', id, local: ['password'], storage })
const room = join()

Object.assign(window, {
  form,
  room,
  join,
  network,
  type(path: 'title', text: string) {
    for (const char of text) form.editText(path, form.get(path) + char)
  },
  isStored: () => writes === 0,
  stored: async () => `${await Promise.all((await database.keys('')).map(database.read))}`,
  clearDatabase: () =>
    new Promise((resolve) => (indexedDB.deleteDatabase('formweave').onsuccess = () => resolve(0))),
})
