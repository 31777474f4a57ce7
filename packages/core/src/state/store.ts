// The values. Whatever a form has handed out must never change, but copying a wide object on each
// keystroke would cost more than all the rest. So a container is frozen when it is handed out, and
// copied on the next write. That copy, a draft, is written in place until it is handed out in turn.
import { invertChange, type Change, type MoveChange, type RowChange } from '../values/change.ts'
import type { Segment } from '../values/path-types.ts'
import { toIndex, type Segments } from '../values/path.ts'
import { freeze, setChild, shallowCopy } from '../values/copy.ts'
import { childOf, isList, readAt, valueAt, type Container } from '../values/value.ts'
import { forgetWrites, moveWrites, noteWrite } from './dirty.ts'
import type { Journal } from './journal.ts'

export interface Store extends Journal {
  /** May hold drafts, so a part of it leaves the core only through `handOut`. */
  values: unknown
  initial: unknown
  /** Counts changes to the values. */
  version: number
}

/** The value at `path`, fit to be kept by a caller. */
export function handOut(store: Store, path: Segments): unknown {
  return freeze(valueAt(store.values, path)) ?? readAt(store.values, path)
}

/**
 * The value at `path`, and `path` resolved. That is how changes and field state spell it: with a
 * number wherever it names a row that exists or could be the next, and otherwise with strings.
 */
export function locate(store: Store, path: Segments): { path: Segments; value: unknown } {
  const resolved = path.slice()
  let value = store.values
  for (let depth = 0; depth < path.length; depth++) {
    const segment = path[depth]!
    const index = isList(value) || value == null ? toIndex(segment) : -1
    const isRow = index >= 0 && index <= ((value as unknown[])?.length ?? 0)
    value = childOf(value, (resolved[depth] = isRow ? index : `${segment}`))
  }
  return { path: resolved, value }
}

export const resolve = (store: Store, path: Segments): Segments => locate(store, path).path

/** Inserts, removes or moves an element of `list` as `change` does to its rows. */
export function shiftRows<Row>(list: Row[], change: RowChange | MoveChange, inserted: Row): void {
  if (change.type === 'move') list.splice(change.to, 0, list.splice(change.from, 1)[0]!)
  else if (change.type === 'insert') list.splice(change.index, 0, inserted)
  else list.splice(change.index, 1)
}

/** Makes a draft of each container on the way to `path`, and returns the last. */
function draftParent(store: Store, path: Segments): Container {
  let parent = store as unknown as Container
  let key: Segment = 'values'
  for (let depth = 0; depth < path.length; depth++) {
    let container = parent[key] as Container
    if (!Object.isExtensible(container)) {
      const original = container
      const at = path.slice(0, depth)
      // Undoing the change alone would leave an equal copy, where readers compare by identity.
      store.undo.push(() => put(store, at, original))
      parent[key] = container = shallowCopy(original)
      moveWrites(original, container)
    }
    noteWrite((parent = container), (key = path[depth]!))
  }
  return parent
}

function put(store: Store, path: Segments, value: unknown): void {
  setChild(draftParent(store, path), path.at(-1) ?? 'values', value)
}

/** Carries out a change that is known to fit. It costs the depth of its path. */
export function write(store: Store, change: Change): void {
  const { path } = change
  if (change.type === 'set') {
    put(store, path, change.next)
  } else if (change.type === 'splice') {
    const { index, removed, inserted } = change
    const parent = draftParent(store, path)
    const text = parent[path.at(-1)!] as string
    parent[path.at(-1)!] = text.slice(0, index) + inserted + text.slice(index + removed.length)
  } else {
    const list = draftParent(store, [...path, 0])
    forgetWrites(list)
    shiftRows(list as unknown as unknown[], change, (change as RowChange).value)
  }
  store.version++
  store.undo.push(() => write(store, invertChange(change)))
}
