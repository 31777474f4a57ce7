import { createForm, type Form } from '@formweave/core'
import { joinRoom, type Room, type RoomOptions, type SocketLike } from '@formweave/sync'
import type { User } from '../options.ts'
import type { Connections } from './connection.ts'
import { authorOf } from './identity.ts'

/** The options of `server.open`. */
export interface OpenOptions<Values = Record<string, unknown>> {
  /** Who peers and the history take it for. Default: an anonymous peer called "Server". */
  user?: (User & { color?: string }) | undefined
  /** What a missing document is created from, if its collection has no `initialValues`. Default: `{}`. */
  initialValues?: Values | undefined
  /** As in `joinRoom`. Without it, a document that has a shape can only be read. */
  shape?: RoomOptions['shape'] | undefined
}

/** The rooms of `server.open`. They speak the protocol like any client, but over no network. */
export class LocalPeers {
  readonly #connections: Connections
  readonly #rooms = new Set<Pick<Room, 'leave'>>()

  constructor(connections: Connections) {
    this.#connections = connections
  }

  async open<Values>(
    collection: string,
    id: string,
    { user, initialValues, shape }: OpenOptions<Values>,
  ): Promise<{ form: Form<Values>; room: Room<Values> }> {
    const name = user ? (authorOf(user)?.name ?? `${user.id}`) : 'Server'
    const form = createForm({ initialValues: initialValues ?? {} }) as unknown as Form<Values>
    const socket = () => localSocket(this.#connections, user)
    const room = joinRoom(form, {
      socket,
      collection,
      id,
      shape,
      user: { name, color: user?.color },
    })
    this.#rooms.add(room)
    room.on('status', (status) => status === 'closed' && this.#rooms.delete(room))
    await room.ready
    return { form, room }
  }

  async close(): Promise<void> {
    await Promise.all([...this.#rooms].map((room) => room.leave()))
  }
}

interface LocalSocket extends SocketLike {
  readyState: number
  onmessage?: (event: { data: string }) => void
  onclose?: (event: object) => void
}

const [OPEN, CLOSED] = [1, 3]

/** Each message waits for the next turn of the event loop, so that a busy bot starves no socket. */
function localSocket(connections: Connections, user: User | undefined): SocketLike {
  const close = (): void => {
    if (socket.readyState === CLOSED) return
    socket.readyState = CLOSED
    setImmediate(() => {
      connection.end()
      socket.onclose?.({})
    })
  }
  const connection = connections.add({
    access: 'admin',
    identify: () => user,
    send: (frames) => frames.forEach((data) => setImmediate(() => socket.onmessage?.({ data }))),
    drained: async () => {},
    close,
  })
  const socket: LocalSocket = {
    readyState: OPEN,
    send: (text) => setImmediate(connection.receive, text, Buffer.byteLength(text)),
    close,
  }
  return socket
}
