// ShareDB's own client, with promises.
import type { EventEmitter } from 'node:events'
// @ts-expect-error ShareDB 7 has no type declarations.
import client from 'sharedb/lib/client/index.js'
import { onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import { called } from '../src/sharedb.ts'

export type Loose = EventEmitter & Record<string, any>

client.logger.setMethods({ warn() {}, error() {} })

/** A stock connection that ends with the test. `heard` is every frame that it has received. */
export function connectStock(url: string, token?: string): Loose & { heard: string[] } {
  const heard: string[] = []
  const open = () => {
    const socket = new WebSocket(url).on('message', (frame) => heard.push(`${frame}`))
    onTestFinished(() => socket.terminate())
    return socket
  }
  const connection = new client.Connection(open())
  connection.on('send', (message: any) => message.a === 'hs' && (message.token = token))
  return Object.assign(connection, { heard, reconnect: () => connection.bindToSocket(open()) })
}

export async function subscribed(
  connection: Loose,
  id = 'a',
  collection = 'forms',
): Promise<Loose> {
  const doc = connection.get(collection, id)
  await called((done) => doc.subscribe(done))
  return doc
}

export function submit(doc: Loose, op: unknown): Promise<void> {
  return called((done) => doc.submitOp(op, done))
}
