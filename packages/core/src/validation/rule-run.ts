// A run is one call of a rule or the schema. It records what it read, so that its result can be used
// again, or a late result dropped, according to whether that is still the same.
import type { Field } from '../state/fields.ts'
import { handOut, type Store } from '../state/store.ts'
import type { RuleContext } from '../types.ts'
import type { Path } from '../values/path-types.ts'
import { parsePath, pathError, type Segments } from '../values/path.ts'
import { isEqual, readAt } from '../values/value.ts'

export interface Runs extends Store {
  /** The runs that wait for a promise or a debounce. */
  readonly running: Set<RuleRun>
  /**
   * A rule can read what the form does not see, such as a component's props. Each time that may have
   * changed, `epoch` advances and earlier results of sync rules are not trusted. Those of async rules,
   * which may cost a request, are trusted unless the function has changed before `asyncEpoch`.
   */
  epoch: number
  asyncEpoch: number
}

export interface RuleRun {
  /** Each tells whether one thing it read is still the same, given where its field is now. */
  readonly reads: ((path: Segments) => boolean)[]
  /** The function that was run, and in which epoch. */
  readonly rule?: unknown
  readonly epoch?: number
  /** Whether it returned a promise, or has yet to wait out its debounce. */
  isAsync?: boolean
  result?: unknown
  failure?: Error
  /** A validator's run that failed or was aborted is not used again, whatever it read. */
  isVoid?: boolean
  /** While it waits out a debounce: starts it now. */
  hurry?: () => void
  timer?: ReturnType<typeof setTimeout>
  controller?: AbortController
}

export const isCurrent = (run: RuleRun, path: Segments): boolean =>
  run.reads.every((isSame) => isSame(path))

/** Reads the value at `path`, or at `other` if given, and makes `run` depend on it. */
export function read(state: Runs, run: RuleRun, path: Segments, other?: Segments): unknown {
  const value = handOut(state, other ?? path)
  run.reads.push((now) => isEqual(value, readAt(state.values, other ?? now)))
  return value
}

/** A class, since an object literal with getters is slow to make, and one is made for every run. */
class Context implements RuleContext {
  readonly #run: RuleRun
  readonly #path: Segments
  readonly get: RuleContext['get']

  constructor(state: Runs, run: RuleRun, path: Segments) {
    this.#run = run
    this.#path = path
    this.get = (other: Path) => read(state, run, path, parsePath(other)) as never
  }

  get path(): Segments {
    this.#run.reads.push((now) => isEqual(now, this.#path))
    return this.#path
  }

  get signal(): AbortSignal {
    const controller = (this.#run.controller ??= new AbortController())
    if (this.#run.isVoid) controller.abort()
    return controller.signal
  }
}

/** Calls `rule`. If that returns a promise, `run` is running until it settles; then `onEnd` is called. */
export function execute(
  state: Runs,
  run: RuleRun,
  path: Segments,
  rule: (context: RuleContext) => unknown,
  onEnd?: () => void,
): void {
  const end = (result: unknown): void => {
    run.result = result
    if (state.running.delete(run)) onEnd?.()
  }
  const fail = (cause: unknown): void => {
    run.failure = pathError(path, `a ${onEnd ? 'validator' : 'rule'} threw (${String(cause)})`, {
      cause,
    })
    run.isVoid = !!onEnd
    end(undefined)
  }
  try {
    const result = rule(new Context(state, run, path)) as PromiseLike<unknown> | undefined
    run.isAsync = !!result?.then
    if (result?.then) {
      state.running.add(run)
      result.then(end, fail)
    } else end(result)
  } catch (error) {
    fail(error)
  }
}

export function abort(state: Runs, run: RuleRun): void {
  state.running.delete(run)
  run.isVoid = true
  if (run.timer) clearTimeout(run.timer)
  run.controller?.abort()
}

/**
 * The last run of the rule that `field` has under `name`, if that still holds. Otherwise it has
 * `start` begin a new one, and tells it whether that only repeats a run on the same values.
 */
export function runOf(
  state: Runs,
  { field, path }: { field: Field; path: Segments },
  name: string,
  rule: unknown,
  start: (run: RuleRun, isRepeat: unknown) => void,
): RuleRun {
  const last = field.runs?.get(name) as RuleRun | undefined
  const isRepeat = last && !last.isVoid && isCurrent(last, path)
  if (isRepeat) {
    // A function written inline is a new one at each render, with the same source.
    const since =
      !last.isAsync || (last.rule !== rule && `${last.rule}` !== `${rule}`)
        ? state.epoch
        : last.rule === rule
          ? 0
          : state.asyncEpoch
    if (last.epoch! >= since) return last
  }
  const run: RuleRun = { reads: [], rule, epoch: state.epoch }
  ;(field.runs ??= new Map()).set(name, run)
  start(run, isRepeat)
  return run
}
