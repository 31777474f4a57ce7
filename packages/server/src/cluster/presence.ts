import type { Bus } from './bus.ts'

/** What one client shows of itself on a channel. The fields are those of ShareDB's message. */
export interface PresenceUpdate {
  a: 'p'
  ch: string
  src: string
  id: string
  /** The value; `null` says that the presence has gone. */
  p: unknown
  /** Counts the updates of this id. */
  pv: number
  /** The id of the user, or `null` for all who are anonymous. Never sent to a client. */
  owner: string | null
}

/** Asks everyone on a channel, apart from `src`, to send their presence again. */
export interface RollCall {
  ch: string
  r: true
  src?: string
}

type PresenceMessage = PresenceUpdate | RollCall
type Watcher = (message: PresenceMessage) => void

/** A presence channel that has at least one watcher on this process. */
interface Channel {
  watchers: Set<Watcher>
  /** By presence id: its last update, and which other process that came from. */
  present: Map<string, { last: PresenceUpdate; process: string | undefined }>
  stopListening(): void
  /** Set for a while after a roll call; `isDue` if another has been asked for since. */
  cooldown?: { isDue: boolean } | undefined
}

/** Clients answer a roll call out of their own message rate, so one may come only this often. */
const ROLL_CALL_MS = 100

const onBus = (ch: string): string => `$presence.${ch}`

/**
 * Passes presence between the clients of all processes. It remembers who is present, to keep each
 * presence id to its first user, and to remove the clients of a process that has died.
 */
export class PresenceChannels {
  readonly #bus: Bus
  readonly #channels = new Map<string, Channel>()

  constructor(bus: Bus) {
    this.#bus = bus
  }

  /** Calls `watcher` with all that is published on a channel, until the returned function is called. */
  watch(ch: string, watcher: Watcher): () => void {
    const channel = this.#channels.get(ch) ?? this.#open(ch)
    channel.watchers.add(watcher)
    return () => {
      channel.watchers.delete(watcher)
      if (channel.watchers.size) return
      channel.stopListening()
      this.#channels.delete(ch)
    }
  }

  /** Sends a message to its channel's watchers, here and on the other processes. */
  publish(message: PresenceMessage): void {
    this.#receive(message.ch, message)
    this.#bus.publish(onBus(message.ch), message)
  }

  /** Whether a presence id is in use by someone other than `owner`. */
  isTaken(ch: string, id: string, owner: string | null): boolean {
    const holder = this.#channels.get(ch)?.present.get(id)
    return holder !== undefined && holder.last.owner !== owner
  }

  /** Asks the clients of the other processes for their presence, which this one may have missed. */
  askOtherProcesses(channels: Iterable<string> = this.#channels.keys()): void {
    for (const ch of channels) this.#bus.publish(onBus(ch), { ch, r: true })
  }

  /** Tells the watchers that the clients of a dead process have gone, as it cannot do so itself. */
  removeProcess(dead: string): void {
    for (const [ch, { present }] of this.#channels) {
      for (const { last, process } of present.values()) {
        if (process === dead) this.#receive(ch, { ...last, p: null })
      }
    }
  }

  #open(ch: string): Channel {
    const stopListening = this.#bus.listen(onBus(ch), {
      message: (data, process) => this.#receive(ch, data as unknown as PresenceMessage, process),
      ready: () => this.askOtherProcesses([ch]),
    })
    const channel: Channel = { watchers: new Set(), present: new Map(), stopListening }
    this.#channels.set(ch, channel)
    return channel
  }

  #receive(ch: string, message: PresenceMessage, process?: string): void {
    const channel = this.#channels.get(ch)
    if (!channel) return
    if ('r' in message) {
      if (channel.cooldown) return void (channel.cooldown.isDue = true)
      this.#startCooldown(ch, channel)
    } else {
      const last = channel.present.get(message.id)?.last
      // A lower `pv` comes from the end of a dead connection whose client is already back.
      if (last && (last.owner !== message.owner || last.pv > message.pv)) return
      if (message.p === null) channel.present.delete(message.id)
      else channel.present.set(message.id, { last: message, process })
    }
    for (const watcher of channel.watchers) watcher(message)
  }

  #startCooldown(ch: string, channel: Channel): void {
    const cooldown = (channel.cooldown = { isDue: false })
    setTimeout(() => {
      channel.cooldown = undefined
      if (cooldown.isDue) this.#receive(ch, { ch, r: true })
    }, ROLL_CALL_MS).unref()
  }
}
