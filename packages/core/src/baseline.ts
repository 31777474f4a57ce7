// The writes that involve the initial values. Both take a resolved path and an open transaction.
import { removeRow, setValue } from './edits.ts'
import { clearMarks } from './state/fields.ts'
import { assign } from './state/journal.ts'
import { announce, wake } from './state/listeners.ts'
import { handOut } from './state/store.ts'
import { replaceIssues, wakeScopes } from './validation/issues.ts'
import type { State } from './validation/submit.ts'
import { trigger } from './validation/validate.ts'
import { merge } from './values/merge.ts'
import { pathError, startsWith, type Segments } from './values/path.ts'
import { childOf, copyIn, shallowCopy, valueAt } from './values/value.ts'

/** A copy of `tree` with `value` at `path`. */
function withValue(tree: unknown, path: Segments, value: unknown, depth = 0): unknown {
  const key = path[depth]
  if (key === undefined) return value
  const isIndex = typeof key === 'number'
  const copy = shallowCopy(tree ?? (isIndex ? [] : {}))
  if (isIndex && key > (copy.length as number)) throw pathError(path, 'no such initial row')
  copy[key] = withValue(childOf(tree, key), path, value, depth + 1)
  return copy
}

/**
 * Sets the initial value at `path`. A submit that succeeds makes what it sent the initial values,
 * so that is set too, or a handler's own `reset` would be undone.
 */
function setInitial(state: State, path: Segments, value: unknown): void {
  for (const baseline of ['initial', 'sent'] as const) {
    if (state[baseline] && valueAt(state[baseline], path) !== value) {
      assign(state, state, baseline, withValue(state[baseline], path, value))
    }
  }
  wake(state, path, true)
}

export function reset(state: State, path: Segments, nextInitial: unknown): void {
  const previous = handOut(state, [])
  const { triggered } = state
  const next = nextInitial === undefined ? valueAt(state.initial, path) : copyIn(nextInitial, path)
  const index = path.at(-1)
  const isAddedRow =
    typeof index === 'number' && next === undefined && valueAt(previous, path) !== undefined
  setValue(state, path, next, false)
  setInitial(state, path, next)
  clearMarks(state, path)
  replaceIssues(state, (issue) => !startsWith(issue.path, path))
  if (isAddedRow) removeRow(state, path.slice(0, -1), index)
  assign(state, state, 'resets', state.resets + 1)
  if (!state.sent) assign(state, state, 'submission', undefined)
  if (!path.length) {
    assign(state, state, 'submitCount', 0)
    assign(state, state, 'submitError', undefined)
    assign(state, state, 'owesVerdict', false)
  }
  wakeScopes(state)
  assign(state, state, 'triggered', triggered && path.length > 0)
  trigger(state, 'reset')
  announce(state, 'reset', { path, previous, next: handOut(state, []), origin: state.origin })
}

export function rebase(state: State, path: Segments, nextInitial: unknown): void {
  const next = copyIn(nextInitial, path)
  // Data that arrives during a submit is the server's answer to what was sent.
  const base = valueAt(state.sent ?? state.initial, path)
  setValue(state, path, merge(base, valueAt(state.values, path), next), false)
  setInitial(state, path, next)
}
