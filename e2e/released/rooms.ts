// Servers and rooms of any build, over real WebSockets, and the values that the tests give them.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Form } from '@formweave/core'
import type { Access } from '@formweave/server'
import { onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import { z } from 'zod'
import type { Build } from './builds.ts'

/** What some format on the way must escape, or could take for something else. */
export const AWKWARD = {
  due: new Date('2031-02-03T04:05:06.789Z'),
  notADate: { $date: '2031-02-03T04:05:06.789Z' },
  $price: 0.1,
  $$twice: -1e21,
  constructor: 'a key of Object.prototype',
  toString: { valueOf: false },
  'key.with.dots': null,
  text: '👩‍👩‍👧 \u0000 \\u0000 \\ \' " \r\n\t\u2028 é e\u0301',
  blanks: ['', 0, null, [], {}],
  rows: [{ cells: [[{ $at: new Date(-1) }], []] }],
}

/** Half of an emoji, as cutting a text at a length leaves it. The server refuses it in a value. */
export const LONE_SURROGATE = '\ud83d'

export const ORDER = {
  title: 'Desks',
  notes: '',
  colour: 'red',
  qty: 1,
  items: [
    { name: 'oak', parts: [{ name: 'leg' }] },
    { name: 'ash', parts: [] },
  ],
}

/** How the server names a user, whose token is their id. */
export const userOf = (id: string) => ({ id, name: id.toUpperCase() })

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'formweave-released-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/**
 * Serves the collection `orders` until the test ends. An order's `qty` may not be negative, and
 * everyone may write who is not given something else in `access`.
 */
export async function serve(build: Build, store = build.memoryStore(), port = 0) {
  const access: Record<string, Access> = {}
  const server = await build.createServer({
    store,
    logger: { info() {}, warn() {}, error: console.error },
    allowedOrigins: ['*'],
    authenticate: ({ token }) => (token ? userOf(token) : null),
    collections: {
      orders: {
        access: ({ user }) => access[user?.id ?? ''] ?? 'write',
        draftSchema: z.looseObject({ qty: z.number().min(0) }),
      },
    },
  })
  onTestFinished(() => server.close())
  return { server, access, ...(await server.listen({ port })) }
}

/** WebSockets that can lose what is sent or what is answered, as a dying connection does. */
function lossySockets(url: string) {
  const network = { loses: undefined as 'requests' | 'answers' | undefined, lost: [] as string[] }
  function socket() {
    const real = new WebSocket(url)
    const [send, emit] = [real.send.bind(real), real.emit.bind(real)]
    return Object.assign(real, {
      send: (data) => (network.loses === 'requests' ? network.lost.push(data) : send(data)),
      emit: (event, ...args) =>
        network.loses === 'answers' && event === 'message'
          ? network.lost.push(`${args[0]}`)
          : emit(event, ...args),
    })
  }
  return { network, socket }
}

/** Opens an order as the user `token`, until the test ends. */
export function openOrder(build: Build, url: string, token?: string, options: object = {}) {
  const { network, socket } = lossySockets(url)
  const form = build.createForm({ initialValues: ORDER }) as Form
  const room = build.joinRoom(form, { socket, collection: 'orders', id: '1', token, ...options })
  const errors: string[] = []
  room.on('error', ({ code }) => errors.push(code))
  onTestFinished(() => {
    room.disconnect()
    return room.leave()
  })

  /** Types a key at a time, at the end unless `at` is given. */
  function type(path: string, text: string, at = `${form.get(path) ?? ''}`.length) {
    for (const char of text) {
      const old = `${form.get(path) ?? ''}`
      form.editText(path, old.slice(0, at) + char + old.slice(at), (at += char.length))
    }
  }
  return { form, room, network, errors, type }
}

export async function joinOrder(...args: Parameters<typeof openOrder>) {
  const user = openOrder(...args)
  await user.room.ready
  return user
}
