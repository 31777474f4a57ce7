import { parsePath, type Path, type Segment } from '@formweave/core'

/** Whether `path` is at or under `pattern`, in which `*` stands for any index or key. */
export function isUnder(path: readonly Segment[], pattern: Path): boolean {
  return parsePath(pattern).every(
    (segment, depth) =>
      depth < path.length && (segment === '*' || `${segment}` === `${path[depth]}`),
  )
}

/** Whether the value is an object with fields, as opposed to an array or a leaf such as a `Date`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (!value || typeof value !== 'object') return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}
