import { simulate } from './simulate.ts'

// Usage: tsx run.ts [first seed] [last seed]

const [first = 1, last = first] = process.argv.slice(2).map(Number)
let failures = 0
for (let seed = first; seed <= last; seed++) {
  const [problem] = await simulate(seed)
  if (problem) console.log(`seed ${seed}: ${problem}`)
  if (problem) failures++
  if (seed % 500 === 0 || seed === last) console.log(`${seed - first + 1} runs, ${failures} failed`)
}
process.exitCode = failures ? 1 : 0
