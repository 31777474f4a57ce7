import type { Segment } from './path-types.ts'
import { pathError, type Segments } from './path.ts'

/** A plain object or an array. Every other value is a leaf. */
export type Container = Record<Segment, unknown>

/** How many levels deep a field may be. */
const MAX_DEPTH = 100

export const isList: (value: unknown) => value is unknown[] = Array.isArray

export function isContainer(value: unknown): value is Container {
  if (!value || typeof value !== 'object') return false
  const prototype: unknown = Object.getPrototypeOf(value)
  // Not compared with `Object.prototype`, so that objects from another realm count.
  return isList(value) || !prototype || !Object.getPrototypeOf(prototype)
}

/** Whether both are arrays or both are plain objects, so that they compare part by part. */
export function areAlike(a: unknown, b: unknown): a is Container {
  return isContainer(a) && isContainer(b) && isList(a) === isList(b)
}

/** Whether both are containers that differ, if at all, only in what their keys hold. */
export function haveSameShape(a: unknown, b: unknown): a is Container {
  return areAlike(a, b) && (!isList(a) || a.length === (b as unknown[]).length)
}

/** The keys of either container; indices come as numbers. */
export function keysOf(a: unknown, b: unknown = a): Segment[] {
  return isList(a)
    ? [...a.keys()]
    : [...new Set([...Object.keys(a as Container), ...Object.keys(b as Container)])]
}

/** What a container holds at one of its own keys. */
export function childOf(value: unknown, key: Segment): unknown {
  return (isList(value) ? key !== 'length' : isContainer(value)) &&
    Object.hasOwn(value as Container, key)
    ? (value as Container)[key]
    : undefined
}

export function valueAt(root: unknown, path: Segments): unknown {
  return path.reduce(childOf, root)
}

/**
 * The form's idea of equality: containers by content, dates by time, other objects by identity.
 * `NaN` equals itself and a missing key equals `undefined`.
 */
export function isEqual(a: unknown, b: unknown): boolean {
  return (
    a === b ||
    (haveSameShape(a, b)
      ? keysOf(a, b).every((key) => isEqual(childOf(a, key), childOf(b, key)))
      : a instanceof Date && b instanceof Date
        ? Object.is(+a, +b)
        : Object.is(a, b))
  )
}

/** Throws unless a field may exist at `path`. */
export function checkPath(path: Segments): void {
  if (path.includes('__proto__')) throw pathError(path, '"__proto__" cannot be a key')
  if (path.length > MAX_DEPTH) throw pathError(path, `more than ${MAX_DEPTH} levels of nesting`)
}

/** A private copy of a value that is to stand at `path`. Throws if a form cannot hold it. */
export function copyIn(value: unknown, path: Segments, ancestors: unknown[] = []): unknown {
  checkPath(path)
  if (!isContainer(value)) {
    if (!path.length) throw pathError(path, 'expected an object or an array')
    return value instanceof Date ? new Date(+value) : value
  }
  if (ancestors.includes(value)) throw pathError(path, 'a value contains itself')
  const inside = [...ancestors, value]
  return mapContainer(value, keysOf(value), (key) => copyIn(value[key], [...path, key], inside))
}

/** A new container of the same kind as `like`, holding `make(key)` for each of `keys`. */
export function mapContainer(
  like: unknown,
  keys: Segment[],
  make: (key: Segment) => unknown,
): unknown {
  return isList(like) ? keys.map(make) : Object.fromEntries(keys.map((key) => [key, make(key)]))
}

export function shallowCopy(container: unknown): Container {
  return (isList(container) ? [...container] : { ...(container as Container) }) as Container
}
