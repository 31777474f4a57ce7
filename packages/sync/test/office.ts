import { createForm, type Form } from '@formweave/core'
import { onTestFinished, vi } from 'vitest'
import { joinRoom, type RoomOptions } from '../src/index.ts'
import { Network, settle, type Wire } from './network.ts'

export const order = { title: '', notes: '', colour: 'red', items: [{ name: 'a' }, { name: 'b' }] }

/** Lets `ms` of the tests' own time go by, and all that follows from it. */
export async function elapse(ms: number) {
  for (let left = ms; left > 0; left -= 50) {
    await settle()
    vi.advanceTimersByTime(Math.min(left, 50))
  }
  await settle()
}

export const append = (form: Form, path: string, text: string) => {
  for (const char of text) form.editText(path, `${form.get(path) ?? ''}${char}`)
}

/** A stock ShareDB server and a way to seat users at it. Time passes only by `elapse`. */
export function office(initialValues: object = order, backendOptions = {}) {
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'],
  })
  onTestFinished(() => void vi.useRealTimers())
  const network = new Network(backendOptions)

  /** Starts joining. `onWire` gets each of the user's wires before anything is sent on it. */
  function enter({
    values = initialValues,
    form = createForm({ initialValues: values }) as Form,
    onWire,
    ...options
  }: Partial<RoomOptions> & { values?: object; form?: Form; onWire?: (wire: Wire) => void } = {}) {
    const wires: Wire[] = []
    const socket = () => {
      wires.push(network.connect())
      onWire?.(wires.at(-1)!)
      return wires.at(-1)!.socket
    }
    const room = joinRoom(form, { socket, collection: 'forms', id: 'doc', ...options })
    const errors: string[] = []
    room.on('error', ({ code }) => errors.push(code))
    onTestFinished(() => {
      room.disconnect()
      void room.leave()
    })
    return {
      form,
      room,
      errors,
      wires,
      get wire() {
        return wires.at(-1)!
      },
      sent: (action: string) => wires.flatMap(({ log }) => log.up).filter(({ a }) => a === action),
      conflicts: () => room.conflicts.map(({ path, lost, reason }) => ({ path, lost, reason })),
    }
  }

  async function join(options?: Parameters<typeof enter>[0]) {
    const user = enter(options)
    await user.room.ready
    await settle()
    return user
  }

  return { network, enter, join, pair: async () => [await join(), await join()] as const }
}

export type User = ReturnType<ReturnType<typeof office>['enter']>

/** The two ways in which edits can cross. In both, the first user's reach the server first. */
export const races = {
  async 'while offline'(first: User, second: User, edit: () => void) {
    second.room.disconnect()
    edit()
    await first.room.flush()
    second.room.connect()
    await second.room.flush()
    await settle()
  },
  async 'in flight'(first: User, second: User, edit: () => void) {
    second.wire.hold('up')
    second.wire.hold('down')
    edit()
    await first.room.flush()
    second.wire.held.up = false
    while (second.wire.queues.up.length) second.wire.deliver('up')
    await settle()
    second.wire.release()
    await second.room.flush()
    await settle()
  },
}

/** A socket that never connects. */
export const deadSocket = () => ({ readyState: 3, send() {}, close() {} })
