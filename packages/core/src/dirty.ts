import type { Segment } from './values/path-types.ts'
import { formatPath, type Segments } from './values/path.ts'
import { childOf, haveSameShape, isEqual, keysOf } from './values/value.ts'

/** The keys at which a container may differ from `initial`, last written last. No other key does. */
interface Suspects {
  readonly initial: unknown
  readonly keys: Segment[]
  /** Repeats are allowed up to this length, at which starting over has been paid for. */
  readonly limit: number
}

/**
 * A write adds its key and `differs` strikes out those it finds equal, so asking again after a
 * keystroke costs the depth of its path. Only a cache: forgetting an entry is always safe.
 */
export const suspects = new WeakMap<object, Suspects | undefined>()

/** Notes that `container` is being written to at `key`. */
export function suspect(container: object, key: Segment): void {
  const known = suspects.get(container)
  if (known && known.keys.at(-1) !== key && known.keys.push(key) > known.limit) {
    suspects.delete(container)
  }
}

export function differs(value: unknown, initial: unknown): boolean {
  let known = typeof value === 'object' && suspects.get(value!)
  if (!known || known.initial !== initial) {
    if (value === initial || !haveSameShape(value, initial)) return !isEqual(value, initial)
    const keys = keysOf(value, initial).reverse()
    suspects.set(value, (known = { initial, keys, limit: 2 * keys.length + 8 }))
  }
  for (const { keys } = known; keys.length; keys.pop()) {
    const key = keys.at(-1)!
    if (differs(childOf(value, key), childOf(initial, key))) return true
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
