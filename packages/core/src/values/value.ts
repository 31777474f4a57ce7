import type { Segment } from './path-types.ts'
import { pathError, toIndex, type Segments } from './path.ts'

/** A plain object or an array. Every other value is a leaf. */
export type Container = Record<Segment, unknown>

/** How many levels deep a field may be. */
const MAX_DEPTH = 100

// `Object.hasOwn` is slower, and every read and write asks at each step of its path.
const { hasOwnProperty } = Object.prototype

export const isList: (value: unknown) => value is unknown[] = Array.isArray

export function isContainer(value: unknown): value is Container {
  if (!value || typeof value !== 'object') return false
  if (value.constructor === Object || isList(value)) return true
  // It may yet be from another realm, have no prototype, or have a field named "constructor".
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

/** Whether the value is a plain object: a container that is no array. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isContainer(value) && !isList(value)

/** Whether both are arrays or both are plain objects, so that they compare part by part. */
export function areAlike(a: unknown, b: unknown): a is Container {
  return isContainer(a) && isContainer(b) && isList(a) === isList(b)
}

/** Whether both are containers that differ, if at all, only in what their keys hold. */
export function haveSameShape(a: unknown, b: unknown): a is Container {
  return areAlike(a, b) && (!isList(a) || a.length === (b as unknown[]).length)
}

/** The keys of either container; indices come as numbers. */
export function keysOf(a: unknown, b?: unknown): Segment[] {
  if (isList(a)) return [...a.keys()]
  const keys = Object.keys(a as Container)
  return b ? keys.concat(Object.keys(b).filter((key) => !Object.hasOwn(a as Container, key))) : keys
}

/** What a container holds at one of its own keys. */
export function childOf(value: unknown, key: Segment): unknown {
  if (isList(value)) return value[typeof key === 'number' ? key : toIndex(key)]
  return isContainer(value) && hasOwnProperty.call(value, key) ? value[key] : undefined
}

export function valueAt(value: unknown, path: Segments): unknown {
  for (const key of path) value = childOf(value, key)
  return value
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

/** Throws unless a form can hold `value` at `path`. */
export function checkValue(value: unknown, path: Segments, ancestors?: unknown[]): void {
  checkPath(path)
  if (isContainer(value)) {
    if (ancestors?.includes(value)) throw pathError(path, 'a value contains itself')
    const inside = [...(ancestors ?? []), value]
    for (const key of keysOf(value)) checkValue(value[key], [...path, key], inside)
  } else if (!path.length) throw pathError(path, 'expected an object or an array')
}

/** A deep copy of the containers and dates in `value`. Other leaves are shared. */
export function clone<Value>(value: Value): Value {
  if (value instanceof Date) return new Date(+value) as Value
  if (!isContainer(value)) return value
  return mapContainer(value, keysOf(value), (key) => clone(value[key])) as Value
}

/** A private copy of a value that is to stand at `path`. Throws if a form cannot hold it. */
export function copyIn(value: unknown, path: Segments): unknown {
  checkValue(value, path)
  return clone(value)
}

/** A new container of the same kind as `like`, holding `make(key)` for each of `keys`. */
export function mapContainer(
  like: unknown,
  keys: Segment[],
  make: (key: Segment) => unknown,
): unknown {
  if (isList(like)) return keys.map(make)
  let object: Container = {}
  for (const key of keys) {
    // Parsed JSON can have this key. Assigning to it would set the prototype instead.
    if (key === '__proto__') object = { ...object, [key]: make(key) }
    else object[key] = make(key)
  }
  return object
}

export function shallowCopy(container: unknown): Container {
  return (isList(container) ? [...container] : { ...(container as Container) }) as Container
}
