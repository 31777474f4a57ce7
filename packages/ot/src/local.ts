import { parsePath, type Path, type Segment } from '@formweave/core'
import { isContainer, type Container, type Segments } from './json.ts'

/** The `local` paths as seen from some field: what is left of each pattern that leads through it. */
export type Patterns = readonly Segments[]

export const parsePatterns = (paths: readonly Path[]): Patterns => paths.map(parsePath)

/** The patterns as seen from the child at `key`. */
export function descend(patterns: Patterns, key: Segment): Patterns {
  if (!patterns.length) return patterns
  return patterns
    .filter(([head]) => head === undefined || head === '*' || `${head}` === `${key}`)
    .map((pattern) => pattern.slice(1))
}

/** Whether the field the patterns are seen from is local, by itself or through an ancestor. */
export const coversAll = (patterns: Patterns): boolean => patterns.some(({ length }) => !length)

export const isFile = (value: unknown): boolean =>
  typeof Blob !== 'undefined' && value instanceof Blob

/** Writes into `shared`, a freshly decoded value, the local values that `current` holds. */
export function keepLocal(shared: unknown, current: unknown, patterns: Patterns): unknown {
  if (coversAll(patterns) || (shared == null && isFile(current))) return current
  if (!isContainer(shared)) return shared
  const isList = Array.isArray(shared)
  const own: Container = isContainer(current) && Array.isArray(current) === isList ? current : {}
  for (const key of Object.keys(isList ? shared : { ...own, ...shared })) {
    const read = (container: Container): unknown =>
      Object.hasOwn(container, key) ? container[key] : undefined
    const value = keepLocal(read(shared), read(own), descend(patterns, key))
    if (value !== undefined) shared[key] = value
    else if (isList) shared[key] = null
    else delete shared[key]
  }
  return shared
}
