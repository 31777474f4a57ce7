import { expect, test } from 'vitest'
import { rulesFor } from './simulation/order-form.ts'
import { simulate, type Run } from './simulation/simulate.ts'
import type { Check } from './simulation/story.ts'

const SEEDS = 200

// Longer runs meet open faults (docs/collaboration.md, "How it is checked"). A change in what rooms
// send changes which seeds meet them.
test(`seeds 1 to ${SEEDS} pass every check`, async () => {
  const failing: string[] = []
  for (let seed = 1; seed <= SEEDS; seed++) {
    const [failure] = (await simulate(seed)).failures
    if (failure) failing.push(`seed ${seed} fails ${failure.check}: ${failure.detail}`)
  }
  expect(failing).toEqual([])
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
