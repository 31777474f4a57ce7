import { setImmediate } from 'node:timers/promises'
import { Refusal } from './refusal.ts'

const SLICE_MS = 4

/** Awaited between the steps of a long job, the function lets other work in every few milliseconds. */
export function pacer(): () => Promise<void> | undefined {
  let sliceStart = performance.now()
  return () => {
    if (performance.now() - sliceStart < SLICE_MS) return
    return setImmediate().then(() => void (sliceStart = performance.now()))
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
