import type { Segment } from './path-types.ts'
import { startsWith } from './path.ts'

/** Who made a change: this user, a peer, or undo and redo. */
export type Origin = 'local' | 'remote' | 'history'

/**
 * Why values changed: this user's `'edit'`, a `'reset'`, a `'rebase'`, an `'undo'` or redo, the
 * `'load'` of a document or draft, a `'peer'`'s edit, or the `'rollback'` of an edit that was refused.
 */
export type Cause = 'edit' | 'reset' | 'rebase' | 'undo' | 'load' | 'peer' | 'rollback'

/** The value at `path` was replaced. `undefined` stands for an absent key. */
export interface SetChange {
  readonly type: 'set'
  readonly path: readonly Segment[]
  readonly previous: unknown
  readonly next: unknown
}

/** The row `value` was inserted into, or removed from, the array at `path`. */
export interface RowChange {
  readonly type: 'insert' | 'remove'
  readonly path: readonly Segment[]
  readonly index: number
  readonly value: unknown
}

/** The row at `from` in the array at `path` was moved, and is now at `to`. */
export interface MoveChange {
  readonly type: 'move'
  readonly path: readonly Segment[]
  readonly from: number
  readonly to: number
}

/** In the string at `path`, `removed` gave way to `inserted`. `index` counts UTF-16 units. */
export interface SpliceChange {
  readonly type: 'splice'
  readonly path: readonly Segment[]
  readonly index: number
  readonly removed: string
  readonly inserted: string
}

/**
 * One invertible step of a write. In the changes a form reports, a segment is a number exactly
 * where its container is an array, and each path holds for the values the step before it left.
 */
export type Change = SetChange | RowChange | MoveChange | SpliceChange

/** The change that undoes `change`. To undo a list, invert each and apply them last to first. */
export function invertChange(change: Change): Change {
  switch (change.type) {
    case 'set':
      return { ...change, previous: change.next, next: change.previous }
    case 'move':
      return { ...change, from: change.to, to: change.from }
    case 'splice':
      return { ...change, removed: change.inserted, inserted: change.removed }
    default:
      return { ...change, type: change.type === 'insert' ? 'remove' : 'insert' }
  }
}

/**
 * Where the field at `path` is after `change`, following its row; `undefined` if the row was
 * removed. Returns `path` itself when the field stays put.
 */
export function mapPath(path: readonly Segment[], change: Change): readonly Segment[] | undefined {
  if (change.type === 'set' || change.type === 'splice' || !startsWith(path, change.path)) {
    return path
  }
  const depth = change.path.length
  const before = Number(path[depth])
  let after = before
  if (change.type === 'move') {
    if (before > change.from) after--
    if (after >= change.to) after++
    if (before === change.from) after = change.to
  } else if (before >= change.index) {
    if (change.type === 'insert') after++
    else if (after-- === change.index) return undefined
  }
  return Object.is(after, before) ? path : path.map((segment, i) => (i === depth ? after : segment))
}
