import type { RuleContext } from './options.ts'
import type { Path } from './path-types.ts'
import { parsePath, pathError, type Segments } from './path.ts'
import type { State } from './state.ts'
import { handOut } from './store.ts'
import { isEqual, valueAt } from './value.ts'

/** One call of a rule or the schema, with what it read. */
export interface Run {
  /** Each tells whether one thing it read is still the same, given where its field is now. */
  readonly reads: ((path: Segments) => boolean)[]
  result?: unknown
  failure?: Error
  /** While it waits out a debounce: starts it now. */
  hurry?: () => void
  timer?: ReturnType<typeof setTimeout>
  controller?: AbortController
}

export const isCurrent = (run: Run, path: Segments): boolean =>
  run.reads.every((isSame) => isSame(path))

/** Marks a run as one whose result must not be used again. */
export const expire = (run: Run): unknown => run.reads.push(() => false)

/** Reads the value at `path`, or at `other` if given, and makes `run` depend on it. */
export function read(state: State, run: Run, path: Segments, other?: Segments): unknown {
  const value = handOut(state, other ?? path)
  run.reads.push((now) => isEqual(value, valueAt(state.values, other ?? now)))
  return value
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
    end(undefined)
  }
  try {
    const result = rule({
      get: (other: Path) => read(state, run, path, parsePath(other)) as never,
      get path() {
        run.reads.push((now) => isEqual(now, path))
        return path
      },
      get signal() {
        return (run.controller ??= new AbortController()).signal
      },
    }) as PromiseLike<unknown> | undefined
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
  expire(run)
  clearTimeout(run.timer)
  ;(run.controller ??= new AbortController()).abort()
}
