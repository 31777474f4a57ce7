import { mapPath, type Change } from './change.ts'
import { dropRows, eachField, mark, shiftFields } from './fields.ts'
import { wake, wakeRows } from './listeners.ts'
import type { Segments } from './path.ts'
import { assign, type State } from './state.ts'
import { write } from './store.ts'
import { trigger } from './validation.ts'
import { isContainer, isList, valueAt } from './value.ts'

/**
 * Makes one change that is known to fit, and has all other state follow it. `isEdit` is false for
 * one that this user did not make by hand, and that therefore modifies no field.
 */
export function record(state: State, change: Change, isEdit = state.origin !== 'remote'): void {
  const { path } = change
  const modify = (field: Segments): void => {
    if (isEdit) mark(state, field, 'modified')
  }

  if (change.type === 'set') {
    const { previous, next } = change
    if (
      previous === undefined ||
      next === undefined ||
      isContainer(previous) ||
      isContainer(next)
    ) {
      for (const tree of [previous, next]) {
        eachField(path, tree, (field, value) => {
          if (tree === previous && isList(value)) dropRows(state, field, value)
          modify(field)
          wake(state, field)
        })
      }
      assign(state, state, 'ruled', undefined)
    }
  } else if (change.type !== 'splice') {
    const { length } = valueAt(state.values, path) as unknown[]
    shiftFields(state, change, length)
    assign(state, state, 'ruled', undefined)
    if (change.type === 'move') {
      wakeRows(state, path, Math.min(change.from, change.to), Math.max(change.from, change.to))
    } else {
      const isInsert = change.type === 'insert'
      wakeRows(state, path, change.index, isInsert ? length : length - 1)
      if (isInsert) eachField([...path, change.index], change.value, modify)
    }
    // State on the row just past the end belongs to the row that is being added there.
    if (change.type !== 'insert' || change.index < length) {
      const issues = state.issues.flatMap((issue) => {
        const moved = mapPath(issue.path, change)
        return moved ? { ...issue, path: moved } : []
      })
      assign(state, state, 'issues', issues)
      assign(state, state, 'focused', state.focused && mapPath(state.focused, change))
    }
  }

  modify(path)
  wake(state, path)
  write(state, change)
  state.changes.push(change)
  trigger(state, 'change')
}
