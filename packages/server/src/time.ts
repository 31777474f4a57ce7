// Keeps slow work, ours or the application's, from holding up everyone else.
import { Refusal } from './refusal.ts'

const SLICE_MS = 4

const longJobs: (() => void)[] = []

/**
 * Waits for a turn of the event loop that no other long job has. However many long transforms and
 * replays are under way, the sockets then wait for only one slice of one of them.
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

/** Returns a function to await between the steps of a job. It pauses every few milliseconds. */
export function pacer(pause = turnForLongJob): () => Promise<void> | undefined {
  let sliceStart = performance.now()
  return () => {
    if (performance.now() - sliceStart < SLICE_MS) return
    return pause().then(() => void (sliceStart = performance.now()))
  }
}

/** Awaits the result of a callback, or fails with `FW_RETRY`, so that it cannot block a queue. */
export async function withTimeout<T>(what: string, ms: number, result: T | Promise<T>): Promise<T> {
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
