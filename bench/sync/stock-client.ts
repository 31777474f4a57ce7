import { once } from 'node:events'
import { promisify } from 'node:util'
import client from 'sharedb/lib/client/index.js'
import type { Socket } from 'sharedb/lib/sharedb.js'
import { WebSocket } from 'ws'
import { COLLECTION, type Join, type Texts } from './editor.ts'

/** The published types lack this method. */
type Connection = client.Connection & { bindToSocket(socket: Socket): void }

export const join: Join = async ({ url, id, initial, onText }) => {
  let socket = new WebSocket(url)
  const connection = new client.Connection(socket as Socket) as Connection
  const doc = connection.get(COLLECTION, id) as client.Doc<Texts>
  await promisify<void>((done) => doc.subscribe(done))()
  if (!doc.type) await promisify<void>((done) => doc.create({ ...initial }, done))()
  doc.on('op', (op: { p: [string] }[]) => op.forEach(({ p }) => onText?.(p[0], doc.data[p[0]]!)))
  return {
    type: (field) => doc.submitOp([{ p: [field, doc.data[field]!.length], si: 'x' }]),
    texts: () => doc.data,
    flush: () => new Promise((resolve) => doc.whenNothingPending(resolve)),
    async disconnect() {
      socket.close()
      await once(socket, 'close')
    },
    reconnect: () => connection.bindToSocket((socket = new WebSocket(url)) as Socket),
  }
}
