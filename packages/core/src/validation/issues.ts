// What is wrong with the values. All findings are kept in one list of issues, which follow their
// rows; the errors and warnings that readers see are made from it when a transaction ends.
import { childrenOf, fieldAt, type Field } from '../state/fields.ts'
import { assign } from '../state/journal.ts'
import { announce, wake } from '../state/listeners.ts'
import { resolve } from '../state/store.ts'
import type { FieldError, Form } from '../types.ts'
import { formatPath, parsePath, type Segments } from '../values/path.ts'
import { isEqual } from '../values/value.ts'
import { abort, isCurrent, read, type RuleRun } from './rule-run.ts'
import { inherits, type Rules } from './rules.ts'

export interface Issues extends Rules {
  /** The form itself, at `''`, and each scope made of it. */
  readonly scopes: Map<string, Form>
  issues: readonly Issue[]
  /** The issues that `errors` and `warnings` were made from. */
  published?: readonly Issue[]
  errors: Messages
  warnings: Messages
  isValidating: boolean
  /** Whether a `validated` event is owed once nothing is running. */
  owesVerdict?: boolean
  /** The calls of `validate` and `submit` that are waiting for their verdict. */
  readonly waiters: Set<Waiter>
}

export interface Waiter {
  readonly scope: Segments
  /** Has it look again. Called when a transaction ends. */
  wake?: (value?: unknown) => void
  /** What a validator in its scope threw. */
  failure?: Error
  /** Whether a reset has called it off. */
  isOff?: boolean
}

/** Errors or warnings as the form hands them out. */
export interface Messages {
  readonly all: readonly FieldError[]
  readonly byPath: Map<string, readonly FieldError[]>
}

// Where an issue comes from, in the order in which errors are listed.
export const INPUT = 0
export const SERVER = 1
export const SCHEMA = 2
export const RULE = 3
export const REQUIRED = 4
export const WARNING = 5

/** An error or a warning; or, with no message yet, the place held for a run's outcome. */
export interface Issue {
  readonly source: number
  readonly path: Segments
  readonly message?: string
  /** The issue lasts only as long as all that this run read stays the same. */
  readonly run?: RuleRun
  /** Whether it waits without making the form `isValidating`. */
  readonly isQuiet?: boolean
}

export const isPending = (issue: Issue): boolean => !('message' in issue)

/** From now on, errors at and under a resolved path are shown, in the fields that are there now. */
export function reveal(state: Issues, path: Segments): void {
  const top = fieldAt(state, path)
  const show = (field: Field): void => {
    if (field === top ? !field.revealed : field.revealed === false) {
      assign(state, field, 'revealed', field === top || undefined)
      isNews ||= state.issues.length > 0
    }
    childrenOf(field).forEach(show)
  }
  let isNews = !top.revealed
  show(top)
  if (isNews) wake(state, path, true)
}

/** Keeps the issues that pass `keep`, and adds `added`. */
export function replaceIssues(
  state: Issues,
  keep: (issue: Issue) => unknown,
  added: readonly Issue[] = [],
): void {
  const kept = state.issues.filter(keep)
  if (added.length || kept.length < state.issues.length) {
    assign(state, state, 'issues', kept.concat(added))
  }
}

/** An issue from outside the validators, which stays until the value at its path changes. */
export function pinnedIssue(state: Issues, source: number, path: Segments, message: string): Issue {
  const run: RuleRun = { reads: [] }
  read(state, run, path)
  return { source, path: resolve(state, path), message, run }
}

/** Drops the issues of disabled fields, and those that waited on values that have changed. */
export function dropOutdated(state: Issues): void {
  if (!state.issues.length) return
  replaceIssues(
    state,
    ({ path, run }) => (!run || isCurrent(run, path)) && !inherits(state, path, 'disabled'),
  )
}

export const noMessages: Messages = { all: [], byPath: new Map() }

/** Lists `issues`, reusing each array of `before` that would come out equal, and waking the rest. */
function toMessages(state: Issues, before: Messages, issues: Issue[]): Messages {
  const all: FieldError[] = []
  const byPath = new Map<string, readonly FieldError[]>()
  for (const issue of issues) {
    const error = { path: formatPath(issue.path), message: issue.message! }
    const others = byPath.get(error.path)
    if (others && issue.source === REQUIRED) continue
    all.push(error)
    byPath.set(error.path, [...(others ?? []), error])
  }
  if (isEqual(all, before.all)) return before
  wake(state, [])
  for (const path of [...byPath.keys(), ...before.byPath.keys()]) {
    const errors = before.byPath.get(path)
    if (isEqual(errors, byPath.get(path))) byPath.set(path, errors!)
    else wake(state, parsePath(path))
  }
  return { all, byPath }
}

/** Wakes those who follow a whole form or scope, for state that belongs to no field. */
export function wakeScopes(state: Issues): void {
  for (const path of state.scopes.keys()) wake(state, parsePath(path))
}

/** Derives what readers see from the issues, and stops the runs that none of them waits for. */
export function publish(state: Issues): void {
  const { issues, running } = state
  if (state.published !== issues) {
    state.published = issues
    const found = issues.filter((issue) => !isPending(issue)).sort((a, b) => a.source - b.source)
    const errors = found.filter((issue) => issue.source < WARNING)
    state.errors = toMessages(state, state.errors, errors)
    state.warnings = toMessages(state, state.warnings, found.slice(errors.length))
    const isValidating = issues.some((issue) => isPending(issue) && !issue.isQuiet)
    if (isValidating !== state.isValidating) wakeScopes(state)
    state.isValidating = isValidating
  }
  if (running.size) {
    const awaited = new Set(issues.map((issue) => issue.run))
    for (const run of running) if (!awaited.has(run)) abort(state, run)
  }
  if (state.owesVerdict && !state.isValidating) {
    state.owesVerdict = false
    announce(state, 'validated', { errors: state.errors.all })
  }
  if (state.waiters.size) for (const waiter of state.waiters) waiter.wake?.()
}
