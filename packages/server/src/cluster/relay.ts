import { PRESENCE_PREFIX, ShareDB, type Callback, type ChannelStream } from '../sharedb.ts'
import type { Bus } from './bus.ts'

/** What ShareDB says on a presence channel: someone's presence, or with `r`, "who is here?". */
export interface PresenceMessage {
  a?: 'p'
  ch: string
  src?: string
  id?: string
  p?: unknown
  pv?: number
  r?: boolean
  /** The user whose presence it is; `null` for all who are anonymous. Never sent to a client. */
  owner?: string | null
}

interface Room {
  present: Map<string, { last: PresenceMessage; process: string | undefined }>
  stopListening(): void
  /** Set while a roll call has just been made; `isDue` if another has been asked for since. */
  rollCall?: { isDue: boolean } | undefined
}

/** Everyone answers a roll call out of their own message rate, so nobody may make one too often. */
const ROLL_CALL_MS = 100

/**
 * The pub/sub that this process's ShareDB agents listen to. Ops are handed to it in order. Presence
 * also goes to and comes from the other processes, and each presence id is kept to its first user.
 */
export class Relay extends ShareDB.PubSub {
  readonly #bus: Bus
  readonly #rooms = new Map<string, Room>()

  constructor(bus: Bus) {
    super()
    this.#bus = bus
  }

  deliver(channel: string, op: object): void {
    this._emit(channel, op)
  }

  /** Says something on a presence channel, here and on the other processes. */
  announce(message: PresenceMessage): void {
    this.#receive(PRESENCE_PREFIX + message.ch, message, undefined)
    this.#bus.publish(PRESENCE_PREFIX + message.ch, message)
  }

  /** Whether a presence id is in use by someone other than `owner`. */
  isTaken({ ch, id, owner }: PresenceMessage): boolean {
    const holder = this.#rooms.get(PRESENCE_PREFIX + ch)?.present.get(id!)
    return holder !== undefined && holder.last.owner !== owner
  }

  /** Asks the clients of other processes to say again that they are here. */
  callRoll(): void {
    for (const channel of this.#rooms.keys()) this.#callRoll(channel)
  }

  /** Says goodbye for the clients of a process that can no longer do so. */
  dismiss(process: string): void {
    for (const [channel, { present }] of this.#rooms) {
      for (const entry of present.values()) {
        if (entry.process === process) this.#receive(channel, { ...entry.last, p: null }, process)
      }
    }
  }

  /** At once, where ShareDB waits a tick, in which the channel's last listener could close it. */
  override subscribe(channel: string, callback: Callback<ChannelStream>): void {
    if (channel.startsWith(PRESENCE_PREFIX) && !this.#rooms.has(channel)) {
      const stopListening = this.#bus.listen(channel, {
        message: (data, process) =>
          this.#receive(channel, data as unknown as PresenceMessage, process),
        ready: () => this.#callRoll(channel),
      })
      this.#rooms.set(channel, { present: new Map(), stopListening })
    }
    callback(null, this._createStream(channel))
  }

  _unsubscribe(channel: string, callback: Callback): void {
    this.#rooms.get(channel)?.stopListening()
    this.#rooms.delete(channel)
    process.nextTick(callback)
  }

  _publish(_channels: string[], message: PresenceMessage, callback: Callback): void {
    // A copy, since ShareDB goes on to use the object for its reply.
    this.announce({ ...message })
    process.nextTick(callback)
  }

  #callRoll(channel: string): void {
    this.#bus.publish(channel, { ch: channel.slice(PRESENCE_PREFIX.length), r: true })
  }

  #receive(channel: string, message: PresenceMessage, process: string | undefined): void {
    const room = this.#rooms.get(channel)
    if (!room) return
    if (message.r) return this.#passOnRollCall(channel, room, message)
    const last = room.present.get(message.id!)?.last
    // A lower number is the goodbye of a dead connection whose client is already back.
    if (last && (last.owner !== message.owner || last.pv! > message.pv!)) return
    if (message.p === null) room.present.delete(message.id!)
    else room.present.set(message.id!, { last: message, process })
    this._emit(channel, message)
  }

  #passOnRollCall(channel: string, room: Room, message: PresenceMessage): void {
    if (room.rollCall) return void (room.rollCall.isDue = true)
    const rollCall = (room.rollCall = { isDue: false })
    this._emit(channel, message)
    setTimeout(() => {
      room.rollCall = undefined
      if (rollCall.isDue) this.#receive(channel, { ch: message.ch, r: true }, undefined)
    }, ROLL_CALL_MS).unref()
  }
}
