import { createForm, type Form } from '@formweave/core'
import { joinRoom, type Room, type SocketLike } from '@formweave/sync'
import { authorOf } from './connection/identity.ts'
import type { Sessions } from './connection/sessions.ts'
import type { User } from './options.ts'
import type { OpenOptions } from './server-types.ts'

/** The rooms that a server has joined itself. They speak the protocol, only not over a network. */
export class LocalPeers {
  readonly #sessions: Sessions
  readonly #rooms = new Set<Pick<Room, 'leave'>>()

  constructor(sessions: Sessions) {
    this.#sessions = sessions
  }

  async open<Values>(
    collection: string,
    id: string,
    { user, initialValues }: OpenOptions<Values>,
  ): Promise<{ form: Form<Values>; room: Room<Values> }> {
    const name = user ? (authorOf(user)?.name ?? `${user.id}`) : 'Server'
    const form = createForm({ initialValues: initialValues ?? {} }) as unknown as Form<Values>
    const socket = () => localSocket(this.#sessions, user)
    const room = joinRoom(form, { socket, collection, id, user: { name, color: user?.color } })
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

/** Every step waits for the next turn of the event loop, so that a busy bot starves no socket. */
function localSocket(sessions: Sessions, user: User | undefined): SocketLike {
  const close = (): void => {
    if (socket.readyState === CLOSED) return
    socket.readyState = CLOSED
    setImmediate(() => {
      session.end()
      socket.onclose?.({})
    })
  }
  const session = sessions.add({
    access: 'admin',
    identify: () => user,
    send: (data) => setImmediate(() => socket.onmessage?.({ data })),
    drained: async () => {},
    close,
  })
  const socket: LocalSocket = {
    readyState: OPEN,
    send: (text) => setImmediate(session.receive, text, Buffer.byteLength(text)),
    close,
  }
  return socket
}
