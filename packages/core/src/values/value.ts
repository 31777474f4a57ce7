import type { Segment } from './path-types.ts'
import { pathError, toIndex, type Segments } from './path.ts'

/** A plain object or an array. Every other value is a leaf. */
export type Container = Record<Segment, unknown>

/** Teaches a form a class of values that it would otherwise know only by identity. */
export interface ValueType<Value = unknown> {
  /** Marks its values in rooms and drafts, so it must stay the same from release to release. */
  readonly name: string
  /** Whether an object is of this class. */
  is(value: unknown): boolean
  /** Whether two of them mean the same. This decides dirtiness. */
  equals(a: Value, b: Value): boolean
  /** The value as JSON, for rooms and drafts. */
  encode(value: Value): unknown
  /** The inverse of `encode`. Give `json` the type that `encode` returns: `(json: string) => …`. */
  decode(json: never): Value
  /** The value that a control's text stands for. What it throws is the field's error. */
  parse?(text: string): Value
  /** The text that a control shows for the value. */
  format?(value: Value): string
}

/** How an object that is no container compares: by a `ValueType`, or as a `Set` or `Map` does. */
export type Kind = Pick<ValueType, 'is' | 'equals'> & Partial<ValueType>

/** The kind of each such object that a form has taken in, so that comparing needs no form at hand. */
export const kinds = new WeakMap<object, Kind>()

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

/** Whether the value is a leaf that is an object, such as a `Date` or a `File`. */
export const isInstance = (value: unknown): boolean =>
  typeof value === 'object' && !!value && !isContainer(value)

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
 * As {@link valueAt}, but it also reads the properties of a class instance, such as a file's `name`.
 * Types cannot tell every instance from a plain object, so such a path compiles.
 */
export function readAt(value: unknown, path: Segments): unknown {
  for (const key of path) {
    if (!isInstance(value)) value = childOf(value, key)
    else if (typeof (value = (value as Container)[key]) === 'function') return undefined
  }
  return value
}

/** What an emptied control leaves behind. */
export const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || (isList(value) && !value.length)

/**
 * The form's idea of equality: containers by content, dates by time, and `NaN` equal to itself. A
 * missing key equals `undefined`. Other objects compare by identity, unless a form holds one of them:
 * then a `Set` or `Map` compares by content, and one of the form's `valueTypes` by its `equals`.
 */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object') return Object.is(a, b)
  if (haveSameShape(a, b))
    return keysOf(a, b).every((key) => isEqual(childOf(a, key), childOf(b, key)))
  const kind = kinds.get(a!) ?? kinds.get(b!)
  if (kind) return b != null && a !== null && kind.is(a) && kind.is(b) && kind.equals(a, b)
  // A subclass may keep more than the time, such as a zone.
  return a instanceof Date && b instanceof Date && isEqual([+a, { ...a }], [+b, { ...b }])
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
