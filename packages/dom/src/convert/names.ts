// The names of controls. Besides dot paths, pages use brackets, as PHP and Rails do.
import { parsePath } from '@formweave/core'
import { valueAt } from '@formweave/core/internal'

/** The segment for `[]`, which stands for the next item of a list. */
export const NEXT = '[]'

/**
 * The segments of a name such as `a.0.b`, `a[0][b]`, `a[0].b` or `tags[]`. If `values` really have
 * a key with brackets in it, the name means that key.
 */
export function parseName(name: string, values?: unknown): readonly string[] {
  const segments = parsePath(name) as readonly string[]
  if (!name.includes('[') || valueAt(values, segments) !== undefined) return segments
  // A dot between brackets is part of the key.
  const dotted = name.replace(/\[([^[\]]*)\]/g, (_, key: string, index: number) => {
    return (index ? '.' : '') + (key.replace(/\\?\./g, '\\.') || NEXT)
  })
  return parsePath(dotted) as readonly string[]
}

/** The field that a name is about: for `tags[]`, the whole list. */
export const withoutNext = (segments: readonly string[]): readonly string[] =>
  segments.at(-1) === NEXT ? segments.slice(0, -1) : segments
