import { Refusal } from './refusal.ts'

const SLICE_MS = 4

const longJobs: (() => void)[] = []

/**
 * Waits for a turn of the event loop in which no other long job goes on. So however many of them
 * there are, sockets wait for one slice at a time.
 */
export function turnForLongJob(): Promise<void> {
  return new Promise((resume) => {
    if (longJobs.push(resume) === 1) setImmediate(resumeLongJob)
  })
}

function resumeLongJob(): void {
  longJobs.shift()!()
  if (longJobs.length) setImmediate(resumeLongJob)
}

/** Awaited between the steps of a job, the function calls `pause` every few milliseconds. */
export function pacer(pause = turnForLongJob): () => Promise<void> | undefined {
  let sliceStart = performance.now()
  return () => {
    if (performance.now() - sliceStart < SLICE_MS) return
    return pause().then(() => void (sliceStart = performance.now()))
  }
}

/** The result of one of the application's callbacks, which must not hold up a queue for ever. */
export async function inTime<T>(what: string, ms: number, result: T | Promise<T>): Promise<T> {
  if (typeof (result as Promise<T> | undefined)?.then !== 'function') return result
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Refusal('FW_RETRY', `${what} took over ${ms} ms`)), ms)
  })
  try {
    return await Promise.race([result, late])
  } finally {
    clearTimeout(timer)
  }
}
