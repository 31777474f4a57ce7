import type { Path, Segment } from './path-types.ts'

/** A path split into its segments. */
export type Segments = readonly Segment[]

/** How the path of a top-level key `''` is written, since `''` itself is the root. */
const EMPTY_KEY = '\\'

function split(path: string): Segments {
  if (!path.includes('\\')) return path ? path.split('.') : []
  const segments = ['']
  if (path === EMPTY_KEY) return segments
  for (const [token, escaped] of path.matchAll(/\\([.\\])|[^]/g)) {
    if (token === '.') segments.push('')
    else segments[segments.length - 1] += escaped ?? token
  }
  return segments
}

// One path tends to be asked for many times running: a field is typed in, then read by its binding.
let lastPath = ''
let lastSegments: Segments = []

/**
 * Splits a path into segments. Those of a string all come back as strings, since only the values
 * can tell an index from a key. The result may be shared, and must not be changed.
 */
export function parsePath(path: Path): readonly Segment[] {
  if (typeof path !== 'string') return path
  if (path !== lastPath) lastSegments = split((lastPath = path))
  return lastSegments
}

/** The dot string for a path. A dot inside a key is written `\.`, and a backslash `\\`. */
export function formatPath(path: Path): string {
  const keys = parsePath(path).map((segment) => `${segment}`.replace(/[.\\]/g, '\\$&'))
  return keys.join('.') || (keys.length ? EMPTY_KEY : '')
}

/** Whether two segments name the same key, as `0` and `'0'` do. */
export function isSameKey(a: Segment, b: Segment): boolean {
  return a === b || (typeof a !== typeof b && `${a}` === `${b}`)
}

/** Whether `path` is `prefix` or lies under it. */
export function startsWith(path: Segments, prefix: Segments): boolean {
  return prefix.length <= path.length && prefix.every((segment, i) => isSameKey(segment, path[i]!))
}

export function isSamePath(a: Segments, b: Segments): boolean {
  return a.length === b.length && startsWith(a, b)
}

/** `segment` as an array index, or `NaN` if it is not written like one. */
export function toIndex(segment: unknown): number {
  if (typeof segment === 'string') return /^(0|[1-9]\d*)$/.test(segment) ? Number(segment) : NaN
  return typeof segment === 'number' && segment >>> 0 === segment ? segment >>> 0 : NaN
}

/** An error that names the field it is about. */
export function pathError(path: Segments, problem: string, options?: ErrorOptions): Error {
  return new Error(`Formweave: ${problem} at "${formatPath(path)}"`, options)
}
