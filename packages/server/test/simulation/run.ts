// tsx run.ts 1 10000   runs those seeds, and names the first check that each failing one fails
// tsx run.ts 239       tells the story of one seed; if it fails, without the steps that do not matter
// With --only=lost, or the name of another check, the rest are ignored.
import { parseArgs } from 'node:util'
import { simulate } from './simulate.ts'
import { checks, type Check } from './story.ts'

const { values, positionals } = parseArgs({
  options: { only: { type: 'string' } },
  allowPositionals: true,
})
const only = values.only as Check | undefined
if (only && !(only in checks)) throw new Error(`The checks are ${Object.keys(checks).join(', ')}`)

async function runAll(first: number, last: number) {
  let failed = 0
  for (let seed = first; seed <= last; seed++) {
    const [failure] = (await simulate(seed, { only })).failures
    if (failure) console.log(`seed ${seed} fails ${failure.check}: ${failure.detail}`)
    if (failure) failed++
    if (seed % 500 === 0 || seed === last) console.log(`${seed - first + 1} runs, ${failed} failed`)
  }
  return !failed
}

async function tell(seed: number) {
  let story = await simulate(seed, { only })
  const check = story.failures[0]?.check
  let skips = new Set<number>()
  for (const size of check ? [24, 8, 3, 1, 2, 1] : []) {
    for (let end = story.steps; end > 0; end -= size) {
      const more = new Set(skips)
      for (let step = Math.max(end - size, 0); step < end; step++) more.add(step)
      if (more.size === skips.size) continue
      const shorter = await simulate(seed, { skips: more, only })
      if (shorter.failures[0]?.check === check) [story, skips] = [shorter, more]
    }
  }
  console.log(story.lines.join('\n'))
  if (check) console.log(`It should hold that ${checks[check]}.`)
  return !check
}

const [first = 1, last] = positionals.map(Number)
process.exitCode = (await (last ? runAll(first, last) : tell(first))) ? 0 : 1
