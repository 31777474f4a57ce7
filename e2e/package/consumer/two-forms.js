import { createForm } from 'formweave'
import { createHistory } from 'formweave/ot'
import { createServer, sqliteStore } from 'formweave/server'
import { joinRoom } from 'formweave/sync'

const initialValues = { text: 'world', rows: [] }
const server = await createServer({
  store: sqliteStore('notes.sqlite'),
  collections: { notes: { access: () => 'write', initialValues } },
})
const { url } = await server.listen()

const [first, second] = [createForm({ initialValues }), createForm({ initialValues })]
const rooms = [first, second].map((form) => joinRoom(form, { url, collection: 'notes', id: 'one' }))
await Promise.all(rooms.map((room) => room.ready))

first.editText('text', 'Hello world')
second.editText('text', 'world!')
second.insert('rows', { due: new Date(0) })
const history = createHistory(first)
first.insert('rows', { due: null })
history.undo()

await Promise.all(rooms.map((room) => room.flush()))
while (
  first.get('text') !== second.get('text') ||
  first.keysAt('rows').length !== 1 ||
  second.keysAt('rows').length !== 1
) {
  await new Promise((resolve) => setTimeout(resolve, 10))
}
console.log(JSON.stringify([first.values, second.values, await server.read('notes', 'one')]))

await Promise.all(rooms.map((room) => room.leave()))
await server.close()
