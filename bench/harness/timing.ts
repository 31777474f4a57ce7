import { median } from './statistics.ts'

const WARM_UP_MS = 200
const SAMPLING_MS = 300
const BATCH_MS = 10
const MIN_SAMPLES = 5

/** The milliseconds of CPU time that this process has used, on all its threads. */
export function cpuTime(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/**
 * Starts a stopwatch that gives milliseconds. It counts the lesser of wall time and CPU time: they
 * agree on an idle machine, and on a busy one the wait for a core is left out.
 */
export function stopwatch(): () => number {
  const cpuAtStart = cpuTime()
  const start = performance.now()
  return () => Math.min(performance.now() - start, cpuTime() - cpuAtStart)
}

/** The median milliseconds of one `step`, timed in batches long enough to include its garbage. */
export function timeStep(step: () => void, warmUpMs = WARM_UP_MS): number {
  function timeBatch(steps: number): number {
    const elapsed = stopwatch()
    for (let i = 0; i < steps; i++) step()
    return elapsed()
  }

  let steps = 1
  for (let spent = 0; spent < warmUpMs;) {
    const time = timeBatch(steps)
    spent += time
    if (time < BATCH_MS) steps *= 2
  }
  const samples: number[] = []
  for (let spent = 0; spent < SAMPLING_MS || samples.length < MIN_SAMPLES;) {
    const time = timeBatch(steps)
    spent += time
    samples.push(time / steps)
  }
  return median(samples)
}

/** The median milliseconds of each phase of a cycle that ends in the state it started from. */
export async function timeCycle<Phase extends string>(
  phases: Record<Phase, () => unknown>,
): Promise<Record<Phase, number>> {
  const names = Object.keys(phases) as Phase[]

  async function repeat(duration: number, minCycles: number): Promise<number[][]> {
    const samples = names.map((): number[] => [])
    const total = stopwatch()
    while (total() < duration * names.length || samples[0]!.length < minCycles) {
      for (const [index, name] of names.entries()) {
        const elapsed = stopwatch()
        await phases[name]()
        samples[index]!.push(elapsed())
      }
    }
    return samples
  }

  await repeat(WARM_UP_MS, 1)
  const samples = await repeat(SAMPLING_MS, MIN_SAMPLES)
  const medians = names.map((name, index) => [name, median(samples[index]!)])
  return Object.fromEntries(medians) as Record<Phase, number>
}

/** The bytes that live objects and their buffers take, after a full collection. */
export function liveBytes(): number {
  // The second pass frees what the first one's weak references and finalizers let go of.
  gc!()
  gc!()
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}
