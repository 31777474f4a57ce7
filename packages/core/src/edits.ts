import type { Change, SpliceChange } from './values/change.ts'
import { unwake, wakeRows } from './listeners.ts'
import { pathError, type Segments } from './values/path.ts'
import { reconcile } from './values/diff.ts'
import { record } from './record.ts'
import type { State } from './state.ts'
import { resolve } from './store.ts'
import { diffText } from './values/text.ts'
import { checkPath, childOf, copyIn, isContainer, isList, valueAt } from './values/value.ts'

// Each edit checks that it fits and records its changes. All expect an open transaction.

export function setValue(state: State, target: Segments, next: unknown, isEdit?: boolean): void {
  const path = resolve(state, target)
  const previous = valueAt(state.values, path)
  checkPath(path)
  // Only as a check: reconciling needs `next` itself, to see which rows it shares with the form.
  if (isContainer(next)) copyIn(next, path)

  if (previous != null || next === undefined || next === previous) {
    for (const change of reconcile(path, previous, next)) record(state, change, isEdit)
    return
  }
  // Each missing parent is a change of its own, so that two people who start one can be merged.
  path.forEach((key, depth) => {
    const parent = valueAt(state.values, path.slice(0, depth))
    if (!isContainer(parent)) throw pathError(path, 'a parent is no object or array')
    if (isList(parent) && key !== +key) throw pathError(path, `no such row among ${parent.length}`)
    const missing = childOf(parent, key)
    if (missing != null) return
    const at = path.slice(0, depth + 1)
    const value = depth + 1 === path.length ? copyIn(next, at) : path[depth + 1] === 0 ? [] : {}
    const change: Change =
      isList(parent) && key === parent.length
        ? { type: 'insert', path: path.slice(0, depth), index: key, value }
        : { type: 'set', path: at, previous: missing, next: value }
    record(state, change, isEdit)
  })
}

export function spliceAt(path: Segments, before: string, after: string, caret?: number): Change {
  const { index, removed, inserted } = diffText(before, after, caret)
  return { type: 'splice', path, index, removed, inserted }
}

export function editText(state: State, target: Segments, text: string, caret?: number): void {
  const path = resolve(state, target)
  const current = valueAt(state.values, path)
  const before = current ?? ''
  if (typeof before !== 'string' || typeof text !== 'string') throw pathError(path, 'expected text')
  if (before === text) return
  if (current !== before) setValue(state, path, before)
  record(state, spliceAt(path, before, text, caret))
}

/** The array at `path`, checked to have each of `indices`, or with `spare` 1 to be able to. */
function listAt(state: State, path: Segments, indices: number[], spare = 0): unknown[] {
  const list = valueAt(state.values, path)
  if (!isList(list)) throw pathError(path, 'expected an array')
  for (const index of indices) {
    if (index >>> 0 !== index || index >= list.length + spare) {
      throw pathError([...path, index], `no such row among ${list.length}`)
    }
  }
  return list
}

export function insertRow(state: State, target: Segments, item: unknown, index?: number): void {
  const path = resolve(state, target)
  if (valueAt(state.values, path) == null) setValue(state, path, [])
  index ??= listAt(state, path, []).length
  listAt(state, path, [index], 1)
  record(state, { type: 'insert', path, index, value: copyIn(item, [...path, index]) })
}

export function removeRow(state: State, target: Segments, index: number): void {
  const path = resolve(state, target)
  record(state, { type: 'remove', path, index, value: listAt(state, path, [index])[index] })
}

export function moveRow(state: State, target: Segments, from: number, to: number): void {
  const path = resolve(state, target)
  listAt(state, path, [from, to])
  if (from !== to) record(state, { type: 'move', path, from, to })
}

export function swapRows(state: State, path: Segments, a: number, b: number): void {
  const { length } = state.woken
  moveRow(state, path, a, b)
  moveRow(state, path, b + Math.sign(a - b), a)
  // The rows in between are back where they were.
  unwake(state, length)
  if (a !== b) for (const index of [a, b]) wakeRows(state, path, index, index)
}

/** Replays a change from outside at `path`, trusting nothing in it. */
export function replay(state: State, path: Segments, change: Change): void {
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
      record(state, { type, path: resolve(state, path), index, removed, inserted })
    }
  }
}
