import type { Path, Segment } from './path-types.ts'

/** A path split into its segments. */
export type Segments = readonly Segment[]

function split(path: string): Segments {
  if (!path.includes('\\')) return path ? path.split('.') : []
  const segments = ['']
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
  return parsePath(path)
    .map((segment) => `${segment}`.replace(/[.\\]/g, '\\$&'))
    .join('.')
}

/** Whether `path` is `prefix` or lies under it. `0` and `'0'` are the same segment. */
export function startsWith(path: Segments, prefix: Segments): boolean {
  return prefix.every((segment, i) => i < path.length && `${segment}` === `${path[i]}`)
}

/** An error that names the field it is about. */
export function pathError(path: Segments, problem: string, options?: ErrorOptions): Error {
  return new Error(`Formweave: ${problem} at "${formatPath(path)}"`, options)
}
