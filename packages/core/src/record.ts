import {
  mapPath,
  type Change,
  type MoveChange,
  type RowChange,
  type SetChange,
} from './values/change.ts'
import { dropRows, eachField, mark, shiftFields } from './fields.ts'
import { wake, wakeRows } from './listeners.ts'
import type { Segments } from './values/path.ts'
import { assign, type State } from './state.ts'
import { write } from './store.ts'
import { trigger } from './validation.ts'
import { isContainer, isList, valueAt } from './values/value.ts'

type Modify = (path: Segments) => void

/** A value that comes or goes with parts of its own changes which fields there are. */
function followReplacement(
  state: State,
  { path, previous, next }: SetChange,
  modify: Modify,
): void {
  const isLeaf = (value: unknown): boolean => value !== undefined && !isContainer(value)
  if (isLeaf(previous) && isLeaf(next)) return
  for (const tree of [previous, next]) {
    eachField(path, tree, (field, value) => {
      if (tree === previous && isList(value)) dropRows(state, field, value)
      modify(field)
      wake(state, field)
    })
  }
  assign(state, state, 'ruled', undefined)
}

function followRows(state: State, change: RowChange | MoveChange, modify: Modify): void {
  const { path } = change
  const { length } = valueAt(state.values, path) as unknown[]
  shiftFields(state, change, length)
  assign(state, state, 'ruled', undefined)
  if (change.type === 'move') {
    wakeRows(state, path, Math.min(change.from, change.to), Math.max(change.from, change.to))
  } else if (change.type === 'remove') {
    wakeRows(state, path, change.index, length - 1)
  } else {
    wakeRows(state, path, change.index, length)
    eachField([...path, change.index], change.value, modify)
    // State on the row just past the end belongs to the row that is being added there.
    if (change.index === length) return
  }
  const issues = state.issues.flatMap((issue) => {
    const moved = mapPath(issue.path, change)
    return moved ? { ...issue, path: moved } : []
  })
  assign(state, state, 'issues', issues)
  assign(state, state, 'focused', state.focused && mapPath(state.focused, change))
}

/**
 * Makes one change that is known to fit, and has all other state follow it. `isEdit` is false for
 * one that this user did not make by hand, and that therefore modifies no field.
 */
export function record(state: State, change: Change, isEdit = state.origin !== 'remote'): void {
  const modify: Modify = (path) => isEdit && mark(state, path, 'modified')
  if (change.type === 'set') followReplacement(state, change, modify)
  else if (change.type !== 'splice') followRows(state, change, modify)
  modify(change.path)
  wake(state, change.path)
  write(state, change)
  state.changes.push(change)
  trigger(state, 'change')
}
