import type { Segment } from './path-types.ts'
import { formatPath, type Segments } from './path.ts'
import { childOf, haveSameShape, isEqual, keysOf } from './value.ts'

/**
 * For a container, the keys at which it may differ from `initial`; at all others it does not. A
 * write adds its key and `differs` strikes out those it finds equal, so asking again after a
 * keystroke costs the depth of the path. Only a cache: forgetting an entry is always safe.
 */
export const suspects = new WeakMap<object, { initial: unknown; keys: Set<Segment> } | undefined>()

export function differs(value: unknown, initial: unknown): boolean {
  if (value === initial || !haveSameShape(value, initial)) return !isEqual(value, initial)
  let known = suspects.get(value)
  if (!known || known.initial !== initial) {
    suspects.set(value, (known = { initial, keys: new Set(keysOf(value, initial)) }))
  }
  for (const key of known.keys) {
    if (differs(childOf(value, key), childOf(initial, key))) return true
    known.keys.delete(key)
  }
  return false
}

/** The deepest paths at which the two differ. */
export function dirtyPaths(value: unknown, initial: unknown, path: Segments = []): string[] {
  if (!differs(value, initial)) return []
  return haveSameShape(value, initial)
    ? keysOf(value, initial).flatMap((key) =>
        dirtyPaths(childOf(value, key), childOf(initial, key), [...path, key]),
      )
    : [formatPath(path)]
}
