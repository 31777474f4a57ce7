// The writes that involve the initial values. All take a resolved path and an open transaction.
import { adopt, removeRow, replace } from './edits.ts'
import { clearMarks } from './state/fields.ts'
import { assign } from './state/journal.ts'
import { announce, wake } from './state/listeners.ts'
import { handOut } from './state/store.ts'
import { INPUT, replaceIssues, wakeScopes } from './validation/issues.ts'
import { trigger, type Validation } from './validation/validate.ts'
import type { Change } from './values/change.ts'
import { freeze, withValue } from './values/copy.ts'
import { merge, type MergeMeaning } from './values/merge.ts'
import { startsWith, type Segments } from './values/path.ts'
import { keysBy, matchRows } from './values/rows.ts'
import { childOf, isList, valueAt } from './values/value.ts'

export interface Baseline extends Validation {
  /** The initial values from before the last submits, until fresh ones come. */
  unsaved?: unknown
  /** Set while the submit handler runs. */
  save?: Save
  /** Stands in for {@link rebase} once the form has been in a room. */
  rebase?: typeof rebase
  submitCount: number
  submitError?: unknown
}

/** A call of the submit handler. */
export interface Save {
  /** The values that it was sent, and the changes that lead from its paths to the form's. */
  readonly sent: unknown
  readonly changes: Change[]
  /** The values as they were before the code that is running now began to write. */
  earlier: unknown
  /** The paths of the server's errors that have been set meanwhile. */
  refusals: Segments[]
  /** The initial values to be, should it succeed. */
  saved: unknown
  /** What `saved` would hold had no rebase been taken for the server's answer. A failure goes back to it. */
  kept: unknown
  /** Whether a reset has given the form another record meanwhile. */
  isLeft?: boolean
  /** Takes the last rebase for the answer after all. Set only for the rest of its task. */
  takeAsAnswer?: () => void
}

function put<Key extends string>(
  state: Baseline,
  target: Partial<Record<Key, unknown>> | undefined,
  key: Key,
  path: Segments,
  value: unknown,
): void {
  if (target && valueAt(target[key], path) !== value) {
    assign(state, target, key, freeze(withValue(target[key], path, value)))
  }
}

/** Sets the initial value at `path`, and what a running submit makes of it if it succeeds or fails. */
export function setInitial(
  state: Baseline,
  path: Segments,
  value: unknown,
  saved = value,
  kept = value,
): void {
  put(state, state, 'initial', path, value)
  put(state, state.save, 'saved', path, saved)
  put(state, state.save, 'kept', path, kept)
  if (!state.save) assign(state, state, 'unsaved', undefined)
  wake(state, path, true)
}

/** Where the field at `path` is in the initial values. A row with a key is found by that, others by place. */
function initialPathOf(state: Baseline, path: Segments): Segments {
  let { initial } = state
  return path.map((key, depth) => {
    if (isList(initial)) {
      const list = path.slice(0, depth)
      const keyOf = state.declared.rowKeysAt(list)
      const rows = valueAt(state.values, list)
      if (keyOf(childOf(rows, key))) {
        const from = matchRows(initial, rows as unknown[], keyOf, () => false)[key as number]!
        key = from < 0 ? initial.length : from
      }
    }
    initial = childOf(initial, key)
    return key
  })
}

export function reset(state: Baseline, path: Segments, nextInitial: unknown): void {
  const previous = handOut(state, [])
  const { triggered, cause = 'reset' } = state
  const initialPath = initialPathOf(state, path)
  const next =
    nextInitial === undefined
      ? valueAt(state.initial, initialPath)
      : adopt(state, nextInitial, path)
  const index = path.at(-1)
  const isAddedRow =
    typeof index === 'number' && next === undefined && valueAt(previous, path) !== undefined
  replace(state, path, next, false)
  setInitial(state, initialPath, next)
  wake(state, path, true)
  clearMarks(state, path)
  replaceIssues(state, (issue) => !startsWith(issue.path, path))
  if (isAddedRow) removeRow(state, path.slice(0, -1), index)
  state.compute()
  for (const waiter of state.waiters) {
    if (startsWith(path, waiter.scope) || startsWith(waiter.scope, path))
      assign(state, waiter, 'isOff', true)
  }
  if (!state.save) assign(state, state, 'submission', undefined)
  if (!path.length) {
    if (state.save && nextInitial) assign(state, state.save, 'isLeft', true)
    assign(state, state, 'submitCount', 0)
    assign(state, state, 'submitError', undefined)
    assign(state, state, 'owesVerdict', false)
    assign(state, state, 'checked', undefined)
  }
  wakeScopes(state)
  assign(state, state, 'triggered', state.options.validateOnInit || (triggered && path.length > 0))
  trigger(state, 'reset')
  state.cause = cause
  const { origin, statedCause = 'reset' } = state
  announce(state, 'reset', { path, previous, next: handOut(state, []), origin, cause: statedCause })
}

/** Gives the values what `theirs` has changed of `base`, except where this user has edited them. */
export function mergeIn(
  state: Baseline,
  path: Segments,
  base: unknown,
  theirs: unknown,
  unsaved = base,
): void {
  const { cause = 'rebase' } = state
  // Text that cannot be read is an edit too, though it has left the value blank.
  const isEdited: MergeMeaning['isEdited'] = (value, before, at) =>
    state.declared.isEdited(value, before, at) ||
    state.issues.some((issue) => issue.source === INPUT && startsWith(issue.path, at))
  const merged = merge(
    { ...state.declared, isEdited },
    path,
    base,
    handOut(state, path),
    theirs,
    unsaved,
  )
  replace(state, path, freeze(merged), false)
  state.cause = cause
}

export function rebase(state: Baseline, path: Segments, nextInitial: unknown): void {
  const next = adopt(state, nextInitial, path)
  const { save, declared } = state
  const initial = valueAt(state.initial, path)
  const unsaved = valueAt(state.unsaved ?? state.initial, path)
  if (state.options.validateOnInit) assign(state, state, 'triggered', true)
  if (!save) {
    mergeIn(state, path, initial, next, unsaved)
    return setInitial(state, path, next)
  }

  // The answer to the save of a record that the form has left must not land on the next one.
  if (save.isLeft && matchRows([initial, valueAt(save.sent, path)], [next], keysBy())[0] === 1)
    return

  // Data that arrives during a submit is the server's answer to what was sent, or else a refetch that
  // has overtaken the save. The second shows none of the edits: taking them back would not change it.
  const saved = valueAt(save.saved, path)
  const isOlder = !declared.isEdited(
    merge(declared, path, saved, initial, next, unsaved),
    next,
    path,
  )
  mergeIn(state, path, isOlder ? initial : saved, next, unsaved)
  const kept = merge(declared, path, initial, valueAt(save.kept, path), next, initial)
  setInitial(state, path, next, isOlder ? kept : next, kept)
  if (isOlder) {
    // An answer can look the same, if the server has undone every edit.
    save.takeAsAnswer = () => rebase(state, path, next)
    setTimeout(() => (save.takeAsAnswer = undefined))
  }
}
