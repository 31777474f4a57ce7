import { invertChange, type Change, type MoveChange, type RowChange } from './values/change.ts'
import { suspect, suspects } from './dirty.ts'
import type { Segment } from './values/path-types.ts'
import type { Segments } from './values/path.ts'
import type { State } from './state.ts'
import { childOf, isList, shallowCopy, valueAt, type Container } from './values/value.ts'

/** The permission to write to a container in place, valid while its parent's is the one named. */
interface Draft {
  readonly parent: Draft | undefined
}

/**
 * The containers that nobody outside has seen. Handing one out deletes its entry, so the next write
 * copies it; the copy has a new draft, which disowns all that is under it at no cost.
 */
const drafts = new WeakMap<object, Draft>()

/** The value at `path`, which from now on is never written to. */
export function handOut(state: State, path: Segments): unknown {
  const value = valueAt(state.values, path)
  if (typeof value === 'object' && drafts.delete(value!)) state.typing = undefined
  return value
}

/** `path` with a number wherever it names a row that exists or could be the next, else strings. */
export function resolve(state: State, path: Segments): Segments {
  let value = state.values
  return path.map((segment) => {
    const length = isList(value) ? value.length : value == null ? 0 : -1
    const index = length < 0 ? 0 : +segment >>> 0
    const key = index <= length && `${index}` === `${segment}` ? index : `${segment}`
    value = childOf(value, key)
    return key
  })
}

/** Inserts, removes or moves an element of `list` as `change` does to its rows. */
export function shiftRows<Row>(list: Row[], change: RowChange | MoveChange, inserted: Row): void {
  if (change.type === 'move') list.splice(change.to, 0, list.splice(change.from, 1)[0]!)
  else if (change.type === 'insert') list.splice(change.index, 0, inserted)
  else list.splice(change.index, 1)
}

/** Makes the way to `path` writable, and returns the container and key where its value stands. */
export function open(state: State, path: Segments): [Container, Segment] {
  let parent = state as unknown as Container
  let parentDraft: Draft | undefined
  let key: Segment = 'values'
  path.forEach((segment, depth) => {
    let container = parent[key] as Container
    let draft = drafts.get(container)
    if (!draft || draft.parent !== parentDraft) {
      const original = container
      // Undoing the change alone would leave an equal copy, where readers compare by identity.
      state.undo.push(() => put(state, path.slice(0, depth), original))
      drafts.set(
        (parent[key] = container = shallowCopy(original)),
        (draft = { parent: parentDraft }),
      )
      suspects.set(container, suspects.get(original))
      suspects.delete(original)
    }
    suspect(container, segment)
    parent = container
    parentDraft = draft
    key = segment
  })
  return [parent, key]
}

function put(state: State, path: Segments, value: unknown): void {
  const [parent, key] = open(state, path)
  if (value === undefined && !isList(parent)) delete parent[key]
  else parent[key] = value
}

/** Carries out a change that is known to fit. It costs the depth of its path. */
export function write(state: State, change: Change): void {
  const { path } = change
  if (change.type === 'set') {
    put(state, path, change.next)
  } else if (change.type === 'splice') {
    const { index, removed, inserted } = change
    const text = valueAt(state.values, path) as string
    put(state, path, text.slice(0, index) + inserted + text.slice(index + removed.length))
  } else {
    const [list] = open(state, [...path, 0])
    suspects.delete(list)
    shiftRows(list as unknown as unknown[], change, (change as RowChange).value)
  }
  state.version++
  state.undo.push(() => write(state, invertChange(change)))
}
