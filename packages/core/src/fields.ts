import { invertChange, type MoveChange, type RowChange } from './values/change.ts'
import type { Segment } from './values/path-types.ts'
import type { Segments } from './values/path.ts'
import type { Run } from './run.ts'
import { assign, type State } from './state.ts'
import { shiftRows } from './store.ts'
import { isContainer, isList, keysOf } from './values/value.ts'

/** The state of one field, in a tree whose rows move as the values' rows do. Made on demand. */
export interface Field {
  touched?: boolean
  modified?: boolean
  /** Whether errors here and below are to be shown. */
  revealed?: boolean
  disabled?: boolean
  required?: boolean
  readonly?: boolean
  /** The last run of each of its rules. */
  runs?: Map<unknown, Run>

  children?: Map<string, Field>
  rows?: Field[]
  /** As a row: its key. As an array: how many keys it has given out, and those it last reported. */
  key?: string
  keyCount?: number
  keys?: readonly string[]
}

const newRow = (list: Field): Field => ({ key: `${(list.keyCount = (list.keyCount ?? 0) + 1)}` })

/** At least `length` rows. Keys are given in order, so they do not depend on who asked when. */
function rowsOf(list: Field, length: number): Field[] {
  const rows = (list.rows ??= [])
  while (rows.length < length) rows.push(newRow(list))
  return rows
}

export function findChild(field: Field | undefined, key: Segment): Field | undefined {
  return typeof key === 'number' ? field?.rows?.[key] : field?.children?.get(key)
}

function childField(field: Field, key: Segment): Field {
  if (typeof key === 'number') return rowsOf(field, key + 1)[key]!
  let child = findChild(field, key)
  if (!child) (field.children ??= new Map()).set(key, (child = {}))
  return child
}

/** The field at a resolved path. */
export function fieldAt(state: State, path: Segments): Field {
  return path.reduce(childField, state.root)
}

/** The fields from the root to a resolved path, without making any. */
export function lineage(state: State, path: Segments): (Field | undefined)[] {
  let field: Field | undefined = state.root
  return [field, ...path.map((key) => (field = findChild(field, key)))]
}

/** Sets a flag on the field at `path` and on its ancestors. */
export function mark(state: State, path: Segments, flag: 'touched' | 'modified'): void {
  let field = state.root
  for (let depth = 0; ; field = childField(field, path[depth++]!)) {
    if (!field[flag]) assign(state, field, flag, true)
    if (depth === path.length) return
  }
}

/** Visits the field at `path` and one for each part of `value`, deepest first. */
export function eachField(
  path: Segments,
  value: unknown,
  visit: (path: Segments, value: unknown) => void,
): void {
  if (isContainer(value)) {
    for (const key of keysOf(value)) eachField([...path, key], value[key], visit)
  }
  visit(path, value)
}

const childrenOf = (field: Field): Field[] => [
  ...(field.rows ?? []),
  ...(field.children?.values() ?? []),
]

/** Forgets what the user did at and under `path`, and what its ancestors knew only from there. */
export function clearMarks(state: State, path: Segments): void {
  const clear = (field: Field): void => {
    for (const flag of ['touched', 'modified', 'revealed', 'runs'] as const) {
      if (field[flag]) assign(state, field, flag, undefined)
    }
    childrenOf(field).forEach(clear)
  }
  clear(fieldAt(state, path))
  for (let depth = path.length; depth--;) {
    const field = fieldAt(state, path.slice(0, depth))
    for (const flag of ['touched', 'modified'] as const) {
      assign(
        state,
        field,
        flag,
        childrenOf(field).some((child) => child[flag]),
      )
    }
  }
}

export function rowKeys(list: Field, value: unknown): readonly string[] {
  const length = isList(value) ? value.length : 0
  if (list.keys?.length !== length) {
    list.keys = rowsOf(list, length)
      .slice(0, length)
      .map((row) => row.key!)
  }
  return list.keys
}

/** Follows a change to the rows of an array that had `length` of them. */
export function shiftFields(state: State, change: RowChange | MoveChange, length: number): void {
  const list = fieldAt(state, change.path)
  const rows = rowsOf(list, length)
  assign(state, list, 'keys', undefined)
  if (change.type === 'insert' && change.index === length) return
  const removed = rows[(change as RowChange).index]!
  shiftRows(rows, change, change.type === 'insert' ? newRow(list) : removed)
  state.undo.push(() => shiftRows(rows, invertChange(change) as typeof change, removed))
}

/** Forgets the rows of `value`, an array that has been replaced. */
export function dropRows(state: State, path: Segments, value: unknown[]): void {
  const list = fieldAt(state, path)
  rowsOf(list, value.length)
  assign(state, list, 'rows', undefined)
  assign(state, list, 'keys', undefined)
}
