// Copies. What a form holds is its own and read-only, so that nobody can change a value, or the
// initial values, behind its back: the attempt throws.
import { pathError, type Segments } from './path.ts'
import { checkValue, childOf, isContainer, isEqual, isList, keysOf, kinds } from './value.ts'
import { mapContainer, type Container, type Kind } from './value.ts'

/**
 * A token for each container that a form holds, which its copies inherit. By it, a row that has been
 * edited is still known as the row that it was in the initial values.
 */
export const identities = new WeakMap<object, unknown>()

/** Gives `copy` the identity of `original`, or a new one if that has none. */
export function inherit<Copy>(copy: Copy, original?: unknown): Copy {
  if (isContainer(copy)) identities.set(copy, identities.get(original!) ?? {})
  return copy
}

const isCollection = (value: unknown): value is Set<unknown> | Map<unknown, unknown> =>
  value instanceof Set || value instanceof Map

const COLLECTION: Kind = {
  is: isCollection,
  equals: (a: Set<unknown>, b: Set<unknown>) => isEqual([`${a}`, ...a], [`${b}`, ...b]),
}

/** Whether it is an object that methods change, which freezing does not prevent. */
const hasMutators = (value: unknown): value is object =>
  value instanceof Date || isCollection(value)

/** A copy of `value` in which `copyPart` has copied each part. Immutable leaves stay as they are. */
function copyWith(value: unknown, copyPart: (part: unknown) => unknown): unknown {
  if (isContainer(value)) return mapContainer(value, keysOf(value), (key) => copyPart(value[key]))
  if (!hasMutators(value)) return value
  const kind = kinds.get(value)
  if (kind?.decode) return kind.decode(kind.encode!(value) as never)
  // Only its `ValueType` can say how to copy a subclass without losing what it adds.
  if (!/^(Date|Set|Map)$/.test(value.constructor.name)) return value
  return new (value.constructor as new (from: unknown) => unknown)(
    value instanceof Map ? [...value].map(([key, part]) => [key, copyPart(part)]) : value,
  )
}

/** A deep copy that may be changed. */
export function clone<Value>(value: Value): Value {
  return typeof value === 'object' ? (copyWith(value, clone) as Value) : value
}

function refuseChange(): never {
  throw TypeError('Formweave: values are read-only; set a copy')
}

function lock(value: object): void {
  const { prototype } = value instanceof Date ? Date : value instanceof Set ? Set : Map
  for (const method of Object.getOwnPropertyNames(prototype)) {
    if (/^(set|add|delete|clear)/.test(method)) {
      Object.defineProperty(value, method, { value: refuseChange })
    }
  }
}

function take(part: unknown, types: readonly Kind[]): unknown {
  if (!part || typeof part !== 'object') return part
  const takePart = (inner: unknown): unknown => take(inner, types)
  if (isContainer(part)) return Object.freeze(inherit(copyWith(part, takePart), part))
  const kind = [...types, COLLECTION].find((each) => each.is(part))
  if (kind?.name) kinds.set(part, kind)
  const copy = copyWith(part, takePart) as object
  if (kind) kinds.set(copy, kind)
  // Members and keys are found by identity, so they cannot be copied.
  if (isCollection(copy)) for (const key of copy.keys()) freeze(key)
  if (hasMutators(copy)) lock(copy)
  return copy
}

/** A read-only copy of a value that is to stand at `path`. Throws if a form cannot hold it. */
export function copyIn(value: unknown, path: Segments, types: readonly Kind[] = []): unknown {
  checkValue(value, path)
  return typeof value === 'object' ? take(value, types) : value
}

/** Freezes the containers in `value`. One that is frozen already is so all the way down. */
export function freeze<Value>(value: Value): Value {
  if (isContainer(value) && Object.isExtensible(value)) {
    Object.values(Object.freeze(value)).forEach(freeze)
  }
  return value
}

/** A copy of one container that may be changed, and that shares its parts. */
export function shallowCopy(container: unknown): Container {
  const copy = isList(container) ? [...container] : { ...(container as Container) }
  return inherit(copy as Container, container)
}

/** Stores `value` at `key`. In an object, `undefined` stands for an absent key. */
export function setChild(container: Container, key: Segments[number], value: unknown): void {
  if (value === undefined && !isList(container)) delete container[key]
  else container[key] = value
}

/** A copy of `tree` with `value` at `path`. */
export function withValue(tree: unknown, path: Segments, value: unknown, depth = 0): unknown {
  const key = path[depth]
  if (key === undefined) return value
  const isIndex = typeof key === 'number'
  const copy = shallowCopy(tree ?? (isIndex ? [] : {}))
  if (isIndex && key > (copy.length as number)) throw pathError(path, 'no such initial row')
  setChild(copy, key, withValue(childOf(tree, key), path, value, depth + 1))
  return copy
}
