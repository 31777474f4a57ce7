import type { Bus } from './bus.ts'

/** How many beats a process may miss before it counts as gone. */
const MAX_MISSED_BEATS = 4

/**
 * Tells the other processes that this one is alive, and watches them in turn. One that `appeared` is
 * new, or back after a gap in which messages may have been lost. Returns a function that stops it.
 */
export function watchProcesses(
  bus: Bus,
  intervalMs: number,
  on: { appeared(): void; vanished(process: string): void },
): () => void {
  const others = new Map<string, { beat: unknown; silentFor: number }>()
  let beat = 0
  // Any message counts, since a process may publish presence and die before its first beat.
  bus.onHeard = (process) => {
    if (!others.has(process)) others.set(process, { beat: undefined, silentFor: 0 })
  }
  const stopListening = bus.listen('heartbeat', {
    message(data, process) {
      const isInStep = others.get(process)?.beat === Number(data.beat) - 1
      others.set(process, { beat: data.beat, silentFor: 0 })
      if (!isInStep) on.appeared()
    },
  })
  const timer = setInterval(() => {
    bus.publish('heartbeat', { beat: ++beat })
    for (const [process, other] of others) {
      if (++other.silentFor <= MAX_MISSED_BEATS) continue
      others.delete(process)
      on.vanished(process)
    }
  }, intervalMs).unref()
  return () => {
    clearInterval(timer)
    stopListening()
    bus.onHeard = undefined
  }
}
