import { expect, test } from 'vitest'
import { simulate } from '../test/simulation/simulate.ts'

const batches = Array.from({ length: 6 }, (_, i) => ({ from: i * 50 + 1, to: i * 50 + 50 }))

test.each(batches)(
  'seeds $from to $to converge, and lose and double nothing',
  async ({ from, to }) => {
    const failures: string[] = []
    for (let seed = from; seed <= to; seed++) {
      const [problem] = await simulate(seed)
      if (problem) failures.push(`seed ${seed}: ${problem}`)
    }
    expect(failures).toEqual([])
  },
  300_000,
)

test.each([
  ['is lost', (step) => (step.si ? [] : [step])],
  ['is doubled', (step) => (step.si ? [step, step] : [step])],
])('the checks notice a server on which text %s', async (problem, tamper) => {
  const problems = await simulate(4, ({ network }) => {
    network.backend.use('apply', ({ op }, next) => {
      if (op.op?.length > 1) op.op = [...op.op.slice(0, -1), ...tamper(op.op.at(-1))]
      next()
    })
  })
  expect(problems.join()).toContain(problem)
})
