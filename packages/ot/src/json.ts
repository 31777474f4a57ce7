import { formatPath, type Segment } from '@formweave/core'
import type { Json } from './op.ts'

export type Segments = readonly Segment[]

/** A plain object or an array. */
export type Container = Record<Segment, unknown>

export function isContainer(value: unknown): value is Container {
  if (!value || typeof value !== 'object') return false
  const prototype: unknown = Object.getPrototypeOf(value)
  // Not compared with `Object.prototype`, so that objects from another realm count.
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype)
}

/** What a container holds at one of its own keys. */
export function childOf(value: Json | undefined, key: Segment): Json | undefined {
  const isOwn = !!value && typeof value === 'object' && Object.hasOwn(value, key)
  return isOwn && !(key === 'length' && Array.isArray(value))
    ? (value as Record<Segment, Json>)[key]
    : undefined
}

export function valueAt(root: Json | undefined, path: Segments): Json | undefined {
  return path.reduce(childOf, root)
}

export function clone<Value extends Json | undefined>(value: Value): Value {
  return value && typeof value === 'object' ? (JSON.parse(JSON.stringify(value)) as Value) : value
}

/** `segment` as an array index, or `NaN` if it is not written like one. */
export function toIndex(segment: unknown): number {
  if (typeof segment === 'string') return /^(0|[1-9]\d*)$/.test(segment) ? Number(segment) : NaN
  return typeof segment === 'number' && segment >>> 0 === segment ? segment : NaN
}

/** An error that names the field it is about. */
export function pathError(path: Segments, problem: string): Error {
  return new Error(`Formweave: ${problem} at "${formatPath(path)}"`)
}
