import { isEqual } from '@formweave/core'
import { applyOp } from '@formweave/ot'
import { memoryStorage } from '../../src/index.ts'
import { Network, type Wire } from '../network.ts'
import { Ledger, tokensIn } from './ledger.ts'
import type { Random } from './random.ts'

/** A stock ShareDB server that is slow and unreliable, and all that lies between it and the users. */
export class World {
  network = new Network()
  ledger = new Ledger()
  problems: string[] = []
  /** Work that the server and the disks have begun, and finish in any order. */
  chores: (() => void)[] = []
  /** How often the server fails at random, and how often it refuses a good op for good. */
  failureRate = 0
  refusalRate = 0
  disks = [memoryStorage(), memoryStorage(), memoryStorage()]

  constructor(readonly random: Random) {
    const { backend } = this.network
    const retry = { code: 'FW_RETRY', message: 'Try again' }
    const refusal = { code: 'FW_REFUSED', message: 'No' }
    this.network.isManual = true

    backend.use('receive', ({ data }: any, next: any) => {
      next(['s', 'f'].includes(data.a) && random.chance(this.failureRate) ? retry : null)
    })
    backend.use('submit', (_: any, next: any) => {
      this.chores.push(() => next(random.chance(this.failureRate) ? retry : null))
    })
    backend.use('apply', ({ op: { op }, snapshot }: any, next: any) => {
      if (op) this.#checkExact(snapshot.data, op)
      next()
    })
    backend.use('commit', (request: any, next: any) => {
      const isPoisoned = tokensIn(request.snapshot.data).some((t) => this.ledger.poison.has(t))
      if (isPoisoned || (request.op.op && random.chance(this.refusalRate))) return next(refusal)
      request.suppressPublish = random.chance(this.failureRate)
      if (random.chance(0.3)) this.chores.push(next)
      else next()
    })
    backend.use('afterWrite', (_: any, next: any) => {
      next(random.chance(this.failureRate) ? random.pick([retry, refusal]) : null)
    })
  }

  connect() {
    const wire = this.network.connect()
    wire.drops = (message, direction) => {
      if (direction === 'up') this.checkDiscreet(message)
      return message.a === 'op' && 'id' in message && this.random.chance(this.failureRate / 2)
    }
    return wire
  }

  checkDiscreet(value: unknown) {
    if (tokensIn(value).some((token) => this.ledger.secrets.has(token))) {
      this.problems.push('a local value left the form')
    }
  }

  /** Moves one message or finishes one chore. False if there was nothing to do. */
  advance() {
    const { network, random, chores } = this
    const isSpent = (wire: Wire) => !wire.isOpen && !wire.queues.up.length
    for (const wire of network.wires) if (isSpent(wire) && random.chance(0.2)) wire.cutServer()
    network.wires = network.wires.filter((wire) => !wire.stream.destroyed)

    const moves = network.wires.flatMap((wire) =>
      (['up', 'down'] as const)
        .filter((direction) => wire.queues[direction].length && !wire.held[direction])
        .map((direction) => () => wire.deliver(direction)),
    )
    const index = random.below(moves.length + chores.length)
    const move = moves[index] ?? chores.splice(index - moves.length, 1)[0]
    move?.()
    return !!move
  }

  /** A Formweave server refuses an op that misstates what it removes, where ShareDB takes it. */
  #checkExact(document: any, op: any[]) {
    const effective = op.filter(({ p, lm }) => lm !== p.at(-1))
    try {
      if (isEqual(applyOp(structuredClone(document), op).op, effective)) return
    } catch {
      // Reported below.
    }
    this.problems.push(`an op does not fit: ${JSON.stringify({ op, document })}`)
  }
}
