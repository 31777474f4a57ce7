import { isDeepStrictEqual } from 'node:util'
import { memoryStorage } from '@formweave/sync'
import { Census, toJson, valueAt } from './census.ts'
import { Clock, override } from '../../../sync/test/simulation/clock.ts'
import { editsOf, type Habits } from './edits.ts'
import type { Role, Scope } from './order-form.ts'
import { Random, type Weighted } from '../../../sync/test/simulation/random.ts'
import type { Check } from './story.ts'
import { Tab, type Seat } from './tab.ts'
import { World } from './world.ts'

const MAX_STEPS = 120
/** In a round every message arrives and then this much time passes: a room's longest backoff. */
const ROUND_MS = 5000
/** A room looks for an op that was never published every six rounds, and may then have to mend it. */
const QUIET_ROUNDS = 8
const MAX_SENDING_ROUNDS = 8
const MAX_MOVES_IN_ROUND = 10_000

export interface Variation {
  /** Steps to leave out, to find a shorter story with the same failure. */
  skips?: ReadonlySet<number>
  /** The one check to heed, to see past the failures of others. */
  only?: Check
  /** Breaks something, for a test that the checks can fail. */
  sabotage?(run: Run): void
}

/** Two to five users edit one document while everything between them fails, and then all comes to rest. */
export async function simulate(seed: number, { skips, only, sabotage }: Variation = {}) {
  const random = new Random(seed)
  const clock = new Clock()
  return clock.rule(random, async () => {
    const run = new Run(seed, random, clock)
    run.world.story.only = only
    sabotage?.(run)
    const { story } = run.world
    // A room warns of a document that lacks keys which its form has, as these often do.
    const restore = override(console, {
      warn: (warning: string) => story.tell(`    ${warning}`),
      error: (error: Error) => story.fail('error', `${error.stack}`),
    })
    await run.live(skips).finally(restore)
    return story
  })
}

export class Run {
  world: World
  tabs: Tab[] = []
  /** The run makes only edits that can all stand, so it must end with no conflict. */
  #onlyMerges: boolean
  #habits: Habits
  /** Those who cannot create the document, and so come once it is there. */
  #latecomers: Seat[] = []

  constructor(
    readonly seed: number,
    readonly random: Random,
    readonly clock: Clock,
  ) {
    const isOwnServer = seed % 3 !== 0
    const isKind = (this.#onlyMerges = seed % 4 === 0)
    const world = (this.world = new World(random, isOwnServer))
    world.failureRate = random.pick([0, 0.03, 0.1])
    world.refusalRate = isKind ? 0 : random.pick([0, 0, 0.1])
    world.titleLimit = isKind ? Infinity : random.pick([4, Infinity])
    const poisonRate = isKind ? 0 : random.pick([0, 0.03, 0.1])
    this.#habits = { poisonRate, trespassRate: isKind ? 0 : 0.2, offers: new Map() }
    world.story.tell(`Seed ${seed}, against ${isOwnServer ? 'our server' : 'stock ShareDB'}`)

    const sharedDisk = memoryStorage()
    for (const name of 'ABCDE'.slice(0, 2 + random.below(4))) {
      const isPlain = name === 'A' || random.chance(0.5)
      const roles: Role[] = isOwnServer
        ? ['owner', 'clerk', 'clerk', 'packer', 'reader']
        : ['owner']
      const role = isPlain ? 'owner' : random.pick(roles)
      const scopes: Scope[] = ['', 'order', 'order', 'order.open.0']
      const scope = isPlain
        ? ''
        : random.pick<Scope>(role === 'owner' ? [...scopes, 'address'] : scopes)
      // After a reload, a scope with an index might be another row.
      const disks = [undefined, memoryStorage(), role === 'owner' ? sharedDisk : memoryStorage()]
      const disk = scope === 'order.open.0' ? undefined : random.pick(disks)
      const seat = { name, role, scope, disk }
      const storage = disk ? (disk === sharedDisk ? 'shared' : 'own') : 'no'
      world.story.tell(`${name} is ${role}, with scope '${scope}' and ${storage} storage`)
      if (isPlain) this.tabs.push(new Tab(world, seat))
      else this.#latecomers.push(seat)
    }
  }

  async live(skips?: ReadonlySet<number>) {
    const { random, world } = this
    const speed = random.pick([1, 4, 12])
    const steps = 30 + random.below(MAX_STEPS - 30)
    await this.#pass(random.pick([0, 30, 200, 200]))
    await this.#pass(random.pick([0, 200]))
    // What follows a failure only repeats it.
    for (let step = 0; step < steps && !world.story.failures.length; step++) {
      world.story.steps++
      if (skips?.has(step)) continue
      random.reseed(this.seed, step)
      const moves = random.below(speed * 2 + 1)
      this.#step()
      await this.#pass(moves)
    }
    random.reseed(this.seed, MAX_STEPS)
    if (!world.story.failures.length && (await this.#comeToRest())) this.#audit()
    await this.#end()
  }

  #step() {
    const { random, world, tabs, clock } = this
    const index = random.below(tabs.length)
    const tab = tabs[index]!
    const told = (what: string, action: () => unknown) => () => {
      world.story.tell(what)
      action()
    }
    const reload = () => {
      tab.crash()
      tabs[index] = new Tab(world, tab.seat)
    }
    const direction = random.pick(['up', 'down'] as const)
    const ms = random.pick([100, 300, 6000])
    const mishaps: Weighted = [
      [1, told(`${tab.name} loses the connection`, () => tab.wire?.cutClient())],
      [1, told(`${tab.name}'s messages ${direction} are held`, () => tab.wire?.hold(direction))],
      [1.5, told(`${tab.name}'s messages flow`, () => tab.wire?.release())],
      [0.7, told(`${tab.name} disconnects`, () => tab.room.disconnect())],
      [2, told(`${tab.name} connects`, () => tab.room.connect())],
      [tab.isRow ? 0 : 0.5, told(`${tab.name} joins again`, () => tab.rejoin())],
      [tab.seat.disk ? 1 : 0, told(`${tab.name} crashes and reloads`, reload)],
      [4, told(`${ms} ms pass`, () => clock.advance(ms))],
    ]
    const peers = tabs.filter((other) => other !== tab)
    const { merging, clashing } = editsOf(tab, peers, this.#habits)
    const edits = !tab.canAct ? [] : this.#onlyMerges ? merging : [...merging, ...clashing]
    random.run([...edits, ...mishaps])
  }

  async #pass(moves: number) {
    const { world, tabs } = this
    if (world.hasDocument)
      tabs.push(...this.#latecomers.splice(0).map((seat) => new Tab(world, seat)))
    const isDrained = await world.pass(moves)
    for (const tab of tabs) {
      tab.noteSaved()
      tab.inspect()
    }
    return isDrained
  }

  /** Mends all that is broken, and lets rounds go by until the rooms have long been silent. */
  async #comeToRest() {
    const { world, tabs } = this
    world.story.tell('All is mended')
    world.failureRate = world.refusalRate = 0
    for (const tab of tabs) tab.room.connect()
    for (const wire of world.wires) wire.held = { up: false, down: false }
    for (let round = 1, lastBusy = 0; round <= lastBusy + QUIET_ROUNDS; round++) {
      const { opsSent } = world
      this.clock.advance(ROUND_MS)
      const isDrained = await this.#pass(MAX_MOVES_IN_ROUND)
      const isWaiting = tabs.some(
        ({ room }) => room.status !== 'synced' && room.status !== 'closed',
      )
      if (isWaiting || world.opsSent > opsSent) lastBusy = round
      if (!isDrained || lastBusy > MAX_SENDING_ROUNDS) {
        world.story.fail('rest', `in round ${round}: ${tabs.map(({ room }) => room.status)}`)
        return false
      }
    }
    return true
  }

  #audit() {
    const { world, tabs } = this
    const { story, ledger } = world
    const values = world.values()
    story.tell(`The document is ${JSON.stringify(values)}`)
    const open = tabs.filter(({ room }) => room.status !== 'closed')
    const items = [...values.order.open, ...values.order.done]
    for (const { name, shared, room, seat, isRow } of open) {
      const part = isRow ? items.find(({ sku }) => sku === shared.sku) : valueAt(values, seat.scope)
      // A form keeps its values while the document lacks its scope.
      if ((part || isRow) && !isDeepStrictEqual(shared, toJson(part))) {
        story.fail('converge', `${name} has ${JSON.stringify(shared)}`)
      }
      const { length } = room.peers
      if (length !== open.length - 1) story.fail('converge', `${name} shows ${length} peers`)
      for (const { reason, path } of this.#onlyMerges ? room.conflicts : []) {
        story.fail('merge', `${name} has a conflict: ${reason} ${path}`)
      }
    }
    if (/\\ud[89a-f]/.test(JSON.stringify(values))) story.fail('once', 'half a character is there')
    const reports = new Map(tabs.map((tab) => [tab, tab.reported()]))
    ledger.audit(new Census(values), reports, this.#onlyMerges)
  }

  async #end() {
    const { world, clock } = this
    for (const tab of this.tabs) void tab.room.leave()
    await world.pass(MAX_MOVES_IN_ROUND)
    for (const wire of world.wires) wire.cutServer()
    void world.server.close?.()
    await world.pass(MAX_MOVES_IN_ROUND)
    const isLeft = clock.timers.size > 0 && !world.story.failures.length
    if (isLeft) world.story.fail('error', 'a timer outlives its room')
  }
}
