import { expect, test } from 'vitest'
import { rulesFor } from './simulation/order-form.ts'
import { simulate, type Run } from './simulation/simulate.ts'
import type { Check } from './simulation/story.ts'

const SEEDS = 200
/**
 * How many of the runs may fail each check that still has open faults (docs/collaboration.md, "How it
 * is checked"). Any change in what rooms send changes which seeds meet them, so their number is held.
 */
const CEILINGS: Partial<Record<Check, number>> = { told: 8, row: 5, undo: 2, once: 2, lost: 2 }

test(`seeds 1 to ${SEEDS} pass every check, but for the few that meet an open fault`, async () => {
  const failing = new Map<Check, string[]>()
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { failures } = await simulate(seed)
    for (const check of new Set(failures.map((failure) => failure.check))) {
      const { detail } = failures.find((failure) => failure.check === check)!
      failing.set(check, [...(failing.get(check) ?? []), `seed ${seed}: ${detail}`])
    }
  }
  expect([...failing].filter(([check, seeds]) => seeds.length > (CEILINGS[check] ?? 0))).toEqual([])
}, 600_000)

test.each([1, 3])('seed %i tells the same story each time', async (seed) => {
  expect((await simulate(seed)).lines).toEqual((await simulate(seed)).lines)
})

/** Takes one kind of rule away from the forms. */
const without =
  (rule: string) =>
  ({ tabs }: Run) => {
    const rules = Object.entries(rulesFor('', () => {})).filter(([, each]) => !(rule in each))
    for (const { form } of tabs) form.configure({ fields: Object.fromEntries(rules) })
  }

function dismissUnread({ tabs }: Run) {
  for (const { room } of tabs) room.on('conflict', (conflict) => conflict.dismiss())
}

/** Has each form answer whatever a peer does with an edit of its own. */
function answerPeers({ tabs }: Run) {
  for (const { form } of tabs) {
    form.on('commit', ({ cause }) => cause === 'peer' && form.set('echo', `${Math.random()}`))
  }
}

test.each<[Check, string, (run: Run) => void]>([
  ['whole', 'without merge rules', without('merge')],
  ['choices', 'without merge rules', without('merge')],
  ['home', 'without row keys', without('rowKey')],
  ['computed', 'without compute rules', without('compute')],
  ['lost', 'if conflicts vanish', dismissUnread],
  ['unprompted', 'if listeners write', answerPeers],
  ['rest', 'if listeners write', answerPeers],
])(
  'the check %s fails %s',
  async (only, _, sabotage) => {
    let seed = 1
    while (seed <= SEEDS && !(await simulate(seed, { only, sabotage })).failures.length) seed++
    expect(seed).toBeLessThanOrEqual(SEEDS)
  },
  600_000,
)
