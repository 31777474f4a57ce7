import { isEqual } from '@formweave/core'
import { fromDocument } from '@formweave/ot'
import { settle } from '../network.ts'
import { Clock } from './clock.ts'
import { editsOf } from './edits.ts'
import { Random } from './random.ts'
import { Tab } from './tab.ts'
import { World } from './world.ts'

const withoutLocal = ({ secret, items, ...rest }: any) => ({
  ...rest,
  items: items.map(({ pin, ...row }: any) => row),
})

/**
 * Two to five users edit one document while everything between them fails, and then all comes to
 * rest. Returns what went wrong. `sabotage` lets a test prove that the checks can fail.
 */
export async function simulate(seed: number, sabotage?: (world: World) => void) {
  const random = new Random(seed)
  const clock = new Clock()
  return clock.rule(random, () => {
    const world = new World(random)
    sabotage?.(world)
    return live(world, clock, seed % 4 === 0)
  })
}

/** A run that `onlyMerges` makes only edits that can all stand, so it may end in no conflict at all. */
async function live(world: World, clock: Clock, onlyMerges: boolean) {
  const { random, ledger, problems } = world
  const poisonRate = onlyMerges ? 0 : random.pick([0, 0.03, 0.1])
  world.refusalRate = onlyMerges ? 0 : random.pick([0, 0, 0.1])
  world.failureRate = random.pick([0, 0.03, 0.1])
  const speed = random.pick([1, 4, 12])
  const tabs = Array.from(
    { length: 2 + random.below(4) },
    () => new Tab(world, random.pick([...world.disks, undefined])),
  )

  const pass = async (moves: number) => {
    await settle()
    for (let i = 0; i < moves && world.advance(); i++) await settle()
    for (const tab of tabs) tab.noteSaved()
  }
  await pass(random.pick([0, 30, 200, 200]))

  for (let steps = 30 + random.below(90); steps > 0; steps--) {
    const index = random.below(tabs.length)
    const tab = tabs[index]!
    const { merging, clashing } = editsOf(
      tab.form,
      random,
      ledger,
      poisonRate,
      !onlyMerges || index === 0,
    )
    const reload = () => {
      tab.crash()
      tabs[index] = new Tab(world, tab.disk)
    }
    random.run([
      ...merging,
      ...(onlyMerges
        ? []
        : ([
            ...clashing,
            [3, () => tab.undo()],
            [1, () => tab.history.redo()],
            [1, () => tab.resolveConflict()],
          ] as const)),
      [1, () => tab.wire?.cutClient()],
      [0.5, () => tab.wire?.hold(random.pick(['up', 'down']))],
      [1, () => random.pick(world.network.wires)?.release()],
      [0.5, () => tab.room.disconnect()],
      [2, () => tab.room.connect()],
      [0.5, () => tab.rejoin()],
      [tab.disk ? 1 : 0, reload],
      [3, () => clock.advance(random.pick([100, 300, 6000]))],
    ])
    await pass(random.below(speed * 2 + 1))
  }

  world.failureRate = world.refusalRate = 0
  for (const tab of tabs) tab.room.connect()
  for (const wire of world.network.wires) wire.held = { up: false, down: false }
  // At rest is when the slowest timer of a room has passed and nothing has been committed.
  for (let quietMs = 0, rounds = 0; quietMs < 40_000; rounds++) {
    if (rounds > 500) return [...problems, 'it never comes to rest']
    const version = world.network.ops().length
    await pass(5000)
    const isBusy = tabs.some(({ room }) => room.status !== 'synced')
    quietMs = isBusy || version !== world.network.ops().length ? 0 : quietMs + 4000
    clock.advance(4000)
  }
  await pass(5000)

  const document = world.network.document()
  const conflicts = tabs.flatMap(({ room }) => room.conflicts)
  for (const { form, room } of tabs) {
    if (!isEqual(withoutLocal(form.values), fromDocument(document))) {
      problems.push(`a form differs: ${JSON.stringify({ values: form.values, document })}`)
    }
    if (room.peers.length !== tabs.length - 1) problems.push(`${room.peers.length} peers are shown`)
  }
  if (onlyMerges && conflicts.length) problems.push(`conflicts: ${JSON.stringify(conflicts)}`)
  const lost = conflicts.map((conflict) => conflict.lost)
  problems.push(...ledger.audit(document, lost))

  for (const tab of tabs) void tab.room.leave()
  await pass(5000)
  if (clock.timers.size) problems.push('a timer outlives its room')
  return problems
}
