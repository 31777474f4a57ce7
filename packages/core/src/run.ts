import type { RuleContext } from './options.ts'
import type { Path } from './values/path-types.ts'
import { parsePath, pathError, type Segments } from './values/path.ts'
import type { State } from './state.ts'
import { handOut } from './store.ts'
import { isEqual, valueAt } from './values/value.ts'

/** One call of a rule or the schema, with what it read. */
export interface Run {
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

export const isCurrent = (run: Run, path: Segments): boolean =>
  run.reads.every((isSame) => isSame(path))

/** Reads the value at `path`, or at `other` if given, and makes `run` depend on it. */
export function read(state: State, run: Run, path: Segments, other?: Segments): unknown {
  const value = handOut(state, other ?? path)
  run.reads.push((now) => isEqual(value, valueAt(state.values, other ?? now)))
  return value
}

/** A class, since an object literal with getters is slow to make, and one is made for every run. */
class Context implements RuleContext {
  readonly #run: Run
  readonly #path: Segments
  readonly get: RuleContext['get']

  constructor(state: State, run: Run, path: Segments) {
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
  state: State,
  run: Run,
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

export function abort(state: State, run: Run): void {
  state.running.delete(run)
  run.isVoid = true
  if (run.timer) clearTimeout(run.timer)
  run.controller?.abort()
}
