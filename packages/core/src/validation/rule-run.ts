// A run is one call of a rule or the schema. It records what it read, so that its result can be used
// again, or a late result dropped, according to whether that is still the same.
import type { Field } from '../state/fields.ts'
import { handOut, type Store } from '../state/store.ts'
import type { RuleContext } from '../types.ts'
import type { Path } from '../values/path-types.ts'
import { parsePath, pathError, type Segments } from '../values/path.ts'
import { isEqual, valueAt } from '../values/value.ts'

export interface Runs extends Store {
  /** The runs that wait for a promise or a debounce. */
  readonly running: Set<RuleRun>
}

export interface RuleRun {
  /** Each tells whether one thing it read is still the same, given where its field is now. */
  readonly reads: ((path: Segments) => boolean)[]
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
  run.reads.push((now) => isEqual(value, valueAt(state.values, other ?? now)))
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
    run.failure = pathError(path, `a validator threw (${String(cause)})`, { cause })
    run.isVoid = !!onEnd
    end(undefined)
  }
  try {
    const result = rule(new Context(state, run, path)) as PromiseLike<unknown> | undefined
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

/** The last run of `rule` on `field`, unless something it read has changed; then `start` a new one. */
export function runOf(
  field: Field,
  path: Segments,
  rule: unknown,
  start: (run: RuleRun) => void,
): RuleRun {
  let run = field.runs?.get(rule) as RuleRun | undefined
  if (!run || run.isVoid || !isCurrent(run, path)) {
    ;(field.runs ??= new Map()).set(rule, (run = { reads: [] }))
    start(run)
  }
  return run
}
