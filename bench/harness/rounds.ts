import { median } from './statistics.ts'

/**
 * Each contender's median figures over several trials. How well the engine optimises differs from
 * one process to the next, and taking turns lets a drift in the machine's speed reach them all.
 */
export async function inRounds<Name, Key extends string>(
  contenders: readonly Name[],
  roundsOf: (name: Name) => number,
  run: (name: Name) => Promise<Record<Key, number> | null>,
): Promise<[name: Name, medianOf: (key: Key) => number][]> {
  const entries = contenders.map((name) => ({
    name,
    trials: [] as (Record<Key, number> | null)[],
  }))
  for (let round = 0; contenders.some((name) => round < roundsOf(name)); round++) {
    for (const { name, trials } of entries) {
      if (round < roundsOf(name)) trials.push(await run(name))
    }
  }
  return entries.map(({ name, trials }) => [
    name,
    (key) => median(trials.map((figures) => figures?.[key] ?? Infinity)),
  ])
}
