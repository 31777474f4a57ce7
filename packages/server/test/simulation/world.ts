import { settle, Wire } from '../../../sync/test/network.ts'
import { charactersIn, COMPUTED, fromJson, LOCAL } from './census.ts'
import { Ledger } from './ledger.ts'
import type { Random } from '../../../sync/test/simulation/random.ts'
import { EXPECTED_REFUSAL, ownServer, stockServer, type Server } from './servers.ts'
import { Story } from './story.ts'

const PRIVATE_KEY = new RegExp(`"(${[...LOCAL, ...COMPUTED].join('|')})"`)

/** A server, and all that lies between it and the users. */
export class World {
  story = new Story()
  ledger = new Ledger(this.story)
  server: Server
  wires: Wire[] = []
  /** Work that the server and the disks have begun, and finish in any order. */
  chores: (() => void)[] = []
  /** The document as it has been stored, oldest first. */
  #states: { v: number; json: string }[] = []
  /** How many ops have been sent to the server. */
  opsSent = 0
  /** How often the server fails, and how often it refuses a good op for good. */
  failureRate = 0
  refusalRate = 0
  /** The longest `title` that the server takes, which two edits together can exceed. */
  titleLimit = Infinity

  constructor(
    readonly random: Random,
    isOwnServer: boolean,
  ) {
    this.server = (isOwnServer ? ownServer : stockServer)({
      story: this.story,
      delay: (work) => (random.chance(0.6) ? this.chores.push(work) : work()),
      fails: () => random.chance(this.failureRate),
      objectionTo: (document) => this.#objectionTo(document),
      onStored: ({ v, op }, document) => {
        this.#states.push({ v, json: JSON.stringify(document) })
        this.story.tell(`    stored v${v} ${JSON.stringify(op ?? document)}`)
      },
    })
  }

  get hasDocument() {
    return this.#states.length > 0
  }

  /** The document's values as they are stored now. */
  values() {
    const latest = this.#states.reduce((a, b) => (a.v > b.v ? a : b))
    return fromJson(JSON.parse(latest.json))
  }

  /** The document's values as they were at some time, such as an application fetches. */
  earlierValues() {
    return fromJson(JSON.parse(this.random.pick(this.#states).json))
  }

  connect() {
    const wire = new Wire({ backend: this.server, isManual: true })
    this.wires.push(wire)
    wire.stream.on('close', () => wire.cutClient())
    wire.drops = (message, direction) => {
      if (direction === 'up') this.checkPrivate(JSON.stringify(message))
      if (message.a !== 'op') return false
      if (direction === 'up') this.opsSent++
      const { code, message: reason } = message.error ?? {}
      // A start that has come to replace a peer's value is refused, and sent again as a plain edit.
      if (
        message.src !== 'fw.start' &&
        ['FW_REFUSED', 'FW_DENIED', 'FW_LIMIT'].includes(code) &&
        !EXPECTED_REFUSAL.test(reason)
      ) {
        this.story.fail('refused', `the server says: ${reason}`)
      }
      if (reason) this.story.tell(`    the server says: ${reason}`)
      return 'id' in message && this.random.chance(this.failureRate / 2)
    }
    return wire
  }

  /** Checks something that is sent or stored. */
  checkPrivate(text: string) {
    const secret =
      PRIVATE_KEY.exec(text)?.[0] ?? charactersIn(text).find((c) => this.ledger.secrets.has(c))
    if (secret) this.story.fail('private', `${secret} left its form`)
  }

  /** Moves up to `moves` messages or chores, in any order. False if more are waiting. */
  async pass(moves: number) {
    await settle()
    for (let i = 0; i < moves; i++) {
      // Our server takes one more turn to gather a batch.
      if (!this.#move() && !(await settle().then(() => this.#move()))) return true
      await settle()
    }
    return false
  }

  #move() {
    const { random, chores } = this
    const isSpent = (wire: Wire) => !wire.isOpen && !wire.queues.up.length
    for (const wire of this.wires) if (isSpent(wire) && random.chance(0.2)) wire.cutServer()
    this.wires = this.wires.filter((wire) => !wire.stream.destroyed)

    const moves = this.wires.flatMap((wire) =>
      (['up', 'down'] as const)
        .filter((direction) => wire.queues[direction].length && !wire.held[direction])
        .map((direction) => () => wire.deliver(direction)),
    )
    const index = random.below(moves.length + chores.length)
    const move = moves[index] ?? chores.splice(index - moves.length, 1)[0]
    move?.()
    return !!move
  }

  #objectionTo(document: any) {
    const poison = charactersIn(document).find((token) => this.ledger.poison.has(token))
    if (poison) return `Not acceptable: ${poison}`
    if (charactersIn(document.title).length > this.titleLimit) return 'Not acceptable: too long'
    if (this.hasDocument && this.random.chance(this.refusalRate)) return 'Not acceptable just now'
  }
}
