// A pattern is a path in which the segment `*` stands for any index or key.
import type { Segment } from './path-types.ts'
import { isSameKey, type Segments } from './path.ts'
import { isContainer, keysOf, valueAt } from './value.ts'

export const ANY = '*'

const accepts = (segment: Segment, key: Segment): boolean =>
  segment === ANY || isSameKey(segment, key)

/** Whether the two agree as far as both go: `path` is at, under or on the way to a match. */
export function overlaps(pattern: Segments, path: Segments): boolean {
  return pattern.every((segment, depth) => depth >= path.length || accepts(segment, path[depth]!))
}

/** Whether `path` is a match of `pattern`, or lies under one. */
export function covers(pattern: Segments, path: Segments): boolean {
  return pattern.length <= path.length && overlaps(pattern, path)
}

/** Whether `pattern` stands for exactly `path`. */
export function matches(pattern: Segments, path: Segments): boolean {
  return pattern.length === path.length && overlaps(pattern, path)
}

/** The paths that `pattern` stands for in `values`. Only a `*` needs its key to exist. */
export function expandPattern(pattern: Segments, values: unknown): Segments[] {
  return pattern.reduce<Segments[]>(
    (paths, segment) =>
      paths.flatMap((path) => {
        const parent = valueAt(values, path)
        const keys = segment !== ANY ? [segment] : isContainer(parent) ? keysOf(parent) : []
        return keys.map((key) => [...path, key])
      }),
    [[]],
  )
}

/** `pattern` with each `*` replaced by the segment that `path` has there, if it goes that far. */
export function fillPattern(pattern: Segments, path: Segments): Segments {
  return pattern.map((segment, depth) => (segment === ANY ? (path[depth] ?? ANY) : segment))
}

/** The pattern for the same field in every row. */
export function anyRow(path: Segments): Segments {
  return path.map((segment) => (+segment >= 0 ? ANY : segment))
}
