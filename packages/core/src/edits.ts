// The one way in which values change. Each edit checks that it fits, and breaks down into changes
// that `applyChange` carries out. All expect an open transaction.
import { dropRows, eachField, fieldAt, lineage, mark, putRow, shiftFields } from './state/fields.ts'
import { assign } from './state/journal.ts'
import { announce, unwake, wake, wakeRows } from './state/listeners.ts'
import { locate, resolve, write } from './state/store.ts'
import { reveal } from './validation/issues.ts'
import { forgetRules } from './validation/rules.ts'
import { trigger, type Validation } from './validation/validate.ts'
import type { Change, MoveChange, RowChange, SetChange, SpliceChange } from './values/change.ts'
import { mapPath } from './values/change.ts'
import { copyIn, freeze, inherit } from './values/copy.ts'
import { reconcile } from './values/diff.ts'
import { isSamePath, pathError, startsWith, type Segments } from './values/path.ts'
import { diffText } from './values/text.ts'
import {
  childOf,
  isContainer,
  isEmpty,
  isEqual,
  isInstance,
  isList,
  isRecord,
  keysOf,
  valueAt,
} from './values/value.ts'

const CAUSES = { local: 'edit', remote: 'peer', history: 'undo' } as const

const hasProperties = (value: unknown): boolean => isInstance(value) && !(value instanceof Date)

/** Has errors in a part that has just appeared wait until the user has been there. */
function conceal(state: Validation, path: Segments): void {
  const field = fieldAt(state, path)
  if (!field.revealed) assign(state, field, 'revealed', false)
}

const isLeaf = (value: unknown): boolean => value !== undefined && !isContainer(value)

function followReplacement(state: Validation, change: SetChange, isEdit: boolean): void {
  const { path, previous, next } = change
  if (previous == null && next != null && valueAt(state.initial, path) == null) {
    fieldAt(state, path).start = isRecord(next) ? undefined : { blank: previous }
  }
  // Someone may be reading a property of an instance.
  if (hasProperties(previous) || hasProperties(next)) wake(state, path, true)
  if (!isLeaf(previous) || !isLeaf(next)) followParts(state, change, isEdit)
}

/** A value that comes or goes with parts of its own changes which fields there are. */
function followParts(
  state: Validation,
  { path, previous, next }: SetChange,
  isEdit: boolean,
): void {
  for (const tree of [previous, next]) {
    eachField(path, tree, (field, value) => {
      if (tree === previous && isList(value)) dropRows(state, field, value)
      if (tree === next && field.length > path.length) conceal(state, field)
      if (isEdit) mark(state, field, 'modified')
      wake(state, field)
    })
  }
  forgetRules(state)
}

function followRows(state: Validation, change: RowChange | MoveChange, isEdit: boolean): void {
  const { path } = change
  const { length } = valueAt(state.values, path) as unknown[]
  shiftFields(state, change, length)
  forgetRules(state)
  if (change.type === 'move') {
    wakeRows(state, path, Math.min(change.from, change.to), Math.max(change.from, change.to))
  } else if (change.type === 'remove') {
    wakeRows(state, path, change.index, length - 1)
  } else {
    wakeRows(state, path, change.index, length)
    eachField(
      [...path, change.index],
      inherit(change.value),
      (field) => isEdit && mark(state, field, 'modified'),
    )
    conceal(state, [...path, change.index])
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
export function applyChange(
  state: Validation,
  change: Change,
  isEdit = state.origin !== 'remote',
): void {
  if (change.type === 'set') followReplacement(state, change, isEdit)
  else if (change.type !== 'splice') followRows(state, change, isEdit)
  if (isEdit) mark(state, change.path, 'modified')
  wake(state, change.path)
  write(state, change)
  state.changes.push(change)
  if (isEdit || state.origin === 'remote') state.cause = CAUSES[state.origin!]
  trigger(state, 'change')
}

/** The form's own copy of a value that is to stand at `path`. */
export const adopt = (state: Validation, value: unknown, path: Segments): unknown =>
  copyIn(value, path, state.options.valueTypes)

export function setValue(state: Validation, target: Segments, next: unknown): void {
  replace(state, target, adopt(state, next, target))
}

/** Sets a value that is the form's own already. */
export function replace(
  state: Validation,
  target: Segments,
  next: unknown,
  isEdit?: boolean,
): void {
  const { path, value: previous } = locate(state, target)
  if (previous == null && next !== undefined && next !== previous)
    return create(state, path, next, isEdit)
  for (const change of reconcile(path, freeze(previous), next, state.declared)) {
    applyChange(state, change, isEdit)
  }
}

/** Sets a field that is blank. Each missing parent is a change of its own, so that two people who start one can be merged. */
function create(state: Validation, path: Segments, next: unknown, isEdit?: boolean): void {
  path.forEach((key, depth) => {
    const parent = valueAt(state.values, path.slice(0, depth))
    if (!isContainer(parent)) throw pathError(path, 'a parent is no object or array')
    if (isList(parent) && key !== +key) throw pathError(path, `no such row among ${parent.length}`)
    const missing = childOf(parent, key)
    if (missing != null) return
    const at = path.slice(0, depth + 1)
    const value =
      depth + 1 === path.length ? next : adopt(state, path[depth + 1] === 0 ? [] : {}, at)
    const change: Change =
      isList(parent) && key === parent.length
        ? { type: 'insert', path: path.slice(0, depth), index: key, value }
        : { type: 'set', path: at, previous: missing, next: value }
    applyChange(state, change, isEdit)
    if (change.type === 'set' && value !== next) fieldAt(state, at).start = { blank: missing }
  })
}

export function editText(state: Validation, target: Segments, text: string, caret?: number): void {
  const { path, value: current } = locate(state, target)
  const before = current ?? ''
  if (typeof before !== 'string' || typeof text !== 'string') throw pathError(path, 'expected text')
  if (before === text) return
  if (current !== before) setValue(state, path, before)
  const { index, removed, inserted } = diffText(before, text, caret)
  applyChange(state, { type: 'splice', path, index, removed, inserted })
  if (!text) restoreBlank(state, path)
}

/**
 * Gives a field that the user has emptied back the `null` or `undefined` that it started as, and
 * likewise each object that was only made to hold it. A declared `blank` takes the place of this.
 */
export function restoreBlank(state: Validation, target: Segments): void {
  const { path, value } = locate(state, target)
  const start = lineage(state, path).pop()?.start
  const isBlank = isRecord(value) ? !keysOf(value).length : isEmpty(value)
  const initial = valueAt(state.initial, path)
  if (!start || !isBlank || initial === '' || state.declared.find(path, 'blank')) return
  // The initial values may have changed since. In a list, they may be another row's.
  const isInRow = path.some((key) => typeof key === 'number')
  replace(state, path, initial == null && !isInRow ? initial : start.blank)
  restoreBlank(state, path.slice(0, -1))
}

/** The array at `path`, checked to have each of `indices`, or with `spare` 1 to be able to. */
function listAt(state: Validation, path: Segments, indices: number[], spare = 0): unknown[] {
  const list = valueAt(state.values, path)
  if (!isList(list)) throw pathError(path, 'expected an array')
  for (const index of indices) {
    if (index >>> 0 !== index || index >= list.length + spare) {
      throw pathError([...path, index], `no such row among ${list.length}`)
    }
  }
  return list
}

export function insertRow(
  state: Validation,
  target: Segments,
  item: unknown,
  index?: number,
): void {
  const path = resolve(state, target)
  if (valueAt(state.values, path) == null) setValue(state, path, [])
  index ??= listAt(state, path, []).length
  listAt(state, path, [index], 1)
  applyChange(state, { type: 'insert', path, index, value: adopt(state, item, [...path, index]) })
}

export function removeRow(state: Validation, target: Segments, index: number): void {
  const path = resolve(state, target)
  const value = freeze(listAt(state, path, [index])[index])
  applyChange(state, { type: 'remove', path, index, value })
}

export function moveRow(state: Validation, target: Segments, from: number, to: number): void {
  const path = resolve(state, target)
  listAt(state, path, [from, to])
  if (from !== to) applyChange(state, { type: 'move', path, from, to })
}

/** A removal and, right after it, an insertion of the same value. That pair is how a move shows in the log. */
export function moveRowTo(
  state: Validation,
  from: Segments,
  index: number,
  to: Segments,
  toIndex?: number,
): void {
  const source = resolve(state, from)
  const rows = listAt(state, source, [index])
  if (isSamePath(source, to)) return moveRow(state, source, index, toIndex ?? rows.length - 1)
  const rowPath = [...source, index]
  if (startsWith(to, rowPath)) throw pathError(to, 'a row cannot move into itself')
  if (valueAt(state.values, to) == null) setValue(state, to, [])

  const row = rows[index]
  const field = fieldAt(state, rowPath)
  const { issues, focused } = state
  removeRow(state, source, index)
  insertRow(state, mapPath(to, state.changes.at(-1)!)!, row, toIndex)
  const { path, index: place, value } = state.changes.at(-1) as RowChange
  inherit(value, row)
  putRow(state, path, place, field)
  const carry = (at: Segments): Segments | undefined =>
    startsWith(at, rowPath) ? [...path, place, ...at.slice(rowPath.length)] : undefined
  const carried = issues.flatMap((issue) =>
    carry(issue.path) ? { ...issue, path: carry(issue.path)! } : [],
  )
  assign(state, state, 'issues', state.issues.concat(carried))
  assign(state, state, 'focused', (focused && carry(focused)) ?? state.focused)
}

export function swapRows(state: Validation, path: Segments, a: number, b: number): void {
  const { length } = state.woken
  moveRow(state, path, a, b)
  moveRow(state, path, b + Math.sign(a - b), a)
  // The rows in between are back where they were.
  unwake(state, length)
  if (a !== b) for (const index of [a, b]) wakeRows(state, path, index, index)
}

/** Replays a change from outside at `path`, trusting nothing in it. */
export function replay(state: Validation, path: Segments, change: Change): void {
  if (state.declared.isComputedAt(path)) return
  if (change.type === 'set') setValue(state, path, change.next)
  else if (change.type === 'insert') insertRow(state, path, change.value, change.index)
  else if (change.type === 'remove') removeRow(state, path, change.index)
  else if (change.type === 'move') moveRow(state, path, change.from, change.to)
  else {
    const { type, index, removed, inserted } = change as SpliceChange
    const text = valueAt(state.values, path)
    const fits =
      type === 'splice' &&
      typeof text === 'string' &&
      typeof inserted === 'string' &&
      index >>> 0 === index &&
      index <= text.length &&
      text.slice(index, index + removed.length) === removed
    if (!fits) throw pathError(path, 'the change does not fit')
    if (removed !== inserted) {
      applyChange(state, { type, path: resolve(state, path), index, removed, inserted })
    }
  }
}

function moveFocus(state: Validation, event: 'focus' | 'blur', path: Segments): void {
  announce(state, event, { path })
  trigger(state, event)
}

/** The user left the field at a resolved path. */
export function blur(state: Validation, path: Segments): void {
  if (isEqual(state.focused, path)) {
    assign(state, state, 'focused', undefined)
    wake(state, path)
  }
  reveal(state, path)
  moveFocus(state, 'blur', path)
}

/** The user entered the field at a resolved path, and so left the one before. */
export function focus(state: Validation, path: Segments): void {
  const isFocused = isEqual(state.focused, path)
  if (isFocused && fieldAt(state, path).touched) return
  if (state.focused && !isFocused) blur(state, state.focused)
  assign(state, state, 'focused', path)
  mark(state, path, 'touched')
  wake(state, path)
  moveFocus(state, 'focus', path)
}
