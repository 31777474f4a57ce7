import { setTimeout } from 'node:timers/promises'

/** Resolves once `isDone` holds. The trial's time limit ends a wait that would not. */
export async function until(isDone: () => boolean): Promise<void> {
  while (!isDone()) await setTimeout(1)
}
