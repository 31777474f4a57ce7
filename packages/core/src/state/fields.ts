// What a form knows of each field besides its value. It is kept in a tree whose rows move as the
// values' rows do, so that it stays with its row. Paths here are resolved ones.
import { invertChange, type MoveChange, type RowChange } from '../values/change.ts'
import type { Segment } from '../values/path-types.ts'
import type { Segments } from '../values/path.ts'
import { isContainer, isList, keysOf } from '../values/value.ts'
import { assign, type Journal } from './journal.ts'
import { shiftRows } from './store.ts'

export interface FieldTree extends Journal {
  readonly root: Field
  focused?: Segments
}

/** The state of one field. It is made when first needed. */
export interface Field {
  touched?: boolean
  modified?: boolean
  /** Whether errors here and below are to be shown. Unset, it is as for the parent. */
  revealed?: boolean
  /** The `null` or `undefined` that it started as, to which emptying it returns. */
  start?: { readonly blank: unknown }
  disabled?: boolean
  required?: boolean
  readonly?: boolean
  /** The last run of each of its rules, by rule. Only validation knows what a run is. */
  runs?: Map<unknown, unknown>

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

export function fieldAt(tree: FieldTree, path: Segments): Field {
  return path.reduce(childField, tree.root)
}

/** The fields from the root to `path`, without making any. */
export function lineage(tree: FieldTree, path: Segments): (Field | undefined)[] {
  let field: Field | undefined = tree.root
  return [field, ...path.map((key) => (field = findChild(field, key)))]
}

/** Sets a flag on the field at `path` and on its ancestors. */
export function mark(tree: FieldTree, path: Segments, flag: 'touched' | 'modified'): void {
  let field = tree.root
  for (let depth = 0; ; field = childField(field, path[depth++]!)) {
    if (!field[flag]) assign(tree, field, flag, true)
    if (depth === path.length) return
  }
}

/** Whether errors at `path` are shown. */
export function isRevealed(tree: FieldTree, path: Segments): boolean {
  return lineage(tree, path).reduce((isShown, field) => field?.revealed ?? isShown, false)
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

export const childrenOf = (field: Field): Field[] => [
  ...(field.rows ?? []),
  ...(field.children?.values() ?? []),
]

/** Forgets what the user did at and under `path`, and what its ancestors knew only from there. */
export function clearMarks(tree: FieldTree, path: Segments): void {
  const clear = (field: Field): void => {
    for (const flag of ['touched', 'modified', 'revealed', 'runs'] as const) {
      if (field[flag] !== undefined) assign(tree, field, flag, undefined)
    }
    childrenOf(field).forEach(clear)
  }
  clear(fieldAt(tree, path))
  assign(tree, fieldAt(tree, path), 'revealed', false)
  for (let depth = path.length; depth--;) {
    const field = fieldAt(tree, path.slice(0, depth))
    for (const flag of ['touched', 'modified'] as const) {
      assign(
        tree,
        field,
        flag,
        childrenOf(field).some((child) => child[flag]),
      )
    }
  }
}

/** The keys of the rows of `value`, in an array that keeps its identity while they stay. */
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
export function shiftFields(tree: FieldTree, change: RowChange | MoveChange, length: number): void {
  const list = fieldAt(tree, change.path)
  const rows = rowsOf(list, length)
  assign(tree, list, 'keys', undefined)
  if (change.type === 'insert' && change.index === length) return
  const removed = rows[(change as RowChange).index]!
  shiftRows(rows, change, change.type === 'insert' ? newRow(list) : removed)
  tree.undo.push(() => shiftRows(rows, invertChange(change) as typeof change, removed))
}

/** Gives the new row at `index` of the list at `path` the state of `row`, which has left another list. */
export function putRow(tree: FieldTree, path: Segments, index: number, row: Field): void {
  assign(tree, row, 'key', fieldAt(tree, [...path, index]).key)
  assign(tree, fieldAt(tree, path).rows!, index, row)
  if (row.touched) mark(tree, path, 'touched')
}

/** Forgets the rows of `value`, an array that has been replaced. */
export function dropRows(tree: FieldTree, path: Segments, value: unknown[]): void {
  const list = fieldAt(tree, path)
  rowsOf(list, value.length)
  assign(tree, list, 'rows', undefined)
  assign(tree, list, 'keys', undefined)
}
