import type { LibraryName } from '../forms/library.ts'
import type * as Trials from '../forms/trials.ts'
import { inRounds } from '../harness/rounds.ts'
import { trial, type Remote } from '../harness/trial.ts'

/** The libraries whose figures are close enough for the luck of one process to decide a verdict. */
const FRONT_RUNNERS: LibraryName[] = ['Formweave', 'Formweave editText', 'Formisch (Vue)']

/** Puts libraries through one of the form trials, each time in a fresh process. */
export function formTrial<Key extends string>(
  names: readonly LibraryName[],
  limitMs: number,
  run: (trials: Remote<typeof Trials>, name: LibraryName) => Promise<Record<Key, number>>,
): Promise<[name: LibraryName, medianOf: (key: Key) => number][]> {
  return inRounds(
    names,
    (name) => (FRONT_RUNNERS.includes(name) ? 3 : 1),
    (name) => trial(limitMs, async (launch) => run(await launch('forms/trials.ts'), name)),
  )
}
