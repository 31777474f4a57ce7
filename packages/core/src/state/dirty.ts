// Dirtiness without comparing the whole form. Each container remembers the keys at which it may
// differ from its initial value: a write adds its key, and `differs` strikes out those that it finds
// equal. This is only a cache, so forgetting an entry is always safe.
import type { Segment } from '../values/path-types.ts'
import type { Segments } from '../values/path.ts'
import { childOf, haveSameShape, isEqual, keysOf, type Container } from '../values/value.ts'

/** What counts of the value at `path`, where that is not simply the value. */
export type View = (value: unknown, path: Segments) => unknown

interface Unchecked {
  /** What the container was compared with, and how. */
  readonly initial: unknown
  readonly view: View | undefined
  /** The last written comes last, and is checked first. */
  readonly keys: Segment[]
  /** Keys may repeat up to this length, beyond which starting over is cheaper. */
  readonly limit: number
}

const unchecked = new WeakMap<object, Unchecked | undefined>()

/** Notes that `container` is being written to at `key`. */
export function noteWrite(container: object, key: Segment): void {
  const known = unchecked.get(container)
  if (known && known.keys.at(-1) !== key && known.keys.push(key) > known.limit) {
    forgetWrites(container)
  }
}

export function forgetWrites(container: object): void {
  unchecked.delete(container)
}

/** Passes what is known of a container on to the copy that takes its place. */
export function moveWrites(original: object, copy: object): void {
  unchecked.set(copy, unchecked.get(original))
  forgetWrites(original)
}

/** `childOf` for what is known to be a container. Only a function can be inherited, so only that is checked. */
function partOf(container: unknown, key: Segment): unknown {
  const part = (container as Container)[key]
  return typeof part === 'function' ? childOf(container, key) : part
}

/**
 * The opposite of `isEqual`, for what `view` sees of two values that stand at `path`. Asked again
 * after a keystroke, it costs the depth of that field.
 */
export function differs(value: unknown, initial: unknown, path: Segments, view?: View): boolean {
  if (view) {
    value = view(value, path)
    initial = view(initial, path)
  }
  let known = typeof value === 'object' && unchecked.get(value!)
  if (!known || known.initial !== initial || known.view !== view) {
    if (value === initial || !haveSameShape(value, initial)) return !isEqual(value, initial)
    const keys = keysOf(value, initial).reverse()
    unchecked.set(value, (known = { initial, view, keys, limit: 2 * keys.length + 8 }))
  }
  for (const { keys } = known; keys.length; keys.pop()) {
    const key = keys.at(-1)!
    const at = view ? [...path, key] : path
    if (differs(partOf(value, key), partOf(initial, key), at, view)) return true
  }
  return false
}

/** The deepest paths at which `isEdited` holds. */
export function dirtyPaths(
  value: unknown,
  initial: unknown,
  path: Segments,
  isEdited: (value: unknown, initial: unknown, path: Segments) => boolean,
): Segments[] {
  if (!isEdited(value, initial, path)) return []
  return haveSameShape(value, initial)
    ? keysOf(value, initial).flatMap((key) =>
        dirtyPaths(childOf(value, key), childOf(initial, key), [...path, key], isEdited),
      )
    : [path]
}
