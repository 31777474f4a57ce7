import type { Segment } from '@formweave/core'

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0
}

/** Whether a name is on `Object.prototype`, which ShareDB cannot use as a key of any kind. */
export function isReserved(name: string): boolean {
  return name in Object.prototype
}

export function byteSize(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value) ?? '')
}

/** Whether containers lie more than `depth` deep. Safe where `JSON.stringify` would overflow. */
export function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false
  return depth < 1 || Object.values(value).some((child) => isDeeperThan(child, depth - 1))
}

/** A document's path as its form spells it: without the `$` that escapes a key. */
export function formPath(path: readonly Segment[]): Segment[] {
  return path.map((key) => (typeof key === 'string' && key[0] === '$' ? key.slice(1) : key))
}

/** The one name of a document, which is also its presence channel. */
export function documentKey(collection: string, id: string): string {
  return JSON.stringify([collection, id])
}
