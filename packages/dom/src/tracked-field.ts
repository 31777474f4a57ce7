import { parsePath, type Form, type Path, type Segment } from '@formweave/core'
import type { Segments } from '@formweave/core/internal'

/**
 * A field that is followed as the rows around it move. A path holds indexes, and so names another
 * row's field after a move; a keystroke that came before the next render would land in that row.
 */
export interface TrackedField {
  /** The root form. */
  readonly form: Form
  /** The same before and after the field's rows move, and unlike any other field's. */
  readonly id: string
  /** The field's path now, or `undefined` once its row is gone. */
  locate(): Segments | undefined
}

/** The path from the root form to `path` of `form`, which may be a scope. */
export function fullPath(form: Form, path: Path): Segments {
  return [...parsePath(form.path), ...parsePath(path)]
}

/** Tracks the field that is at `path` of a root form now, by the keys of the rows around it. */
export function trackField(form: Form, path: Segments): TrackedField {
  const keys = path.map((segment, depth) =>
    +segment >= 0 ? form.keysAt(path.slice(0, depth))[+segment] : undefined,
  )
  return {
    form,
    id: keys.map((key, depth) => (key ? `#${key}` : `.${path[depth]}`)).join(),
    locate() {
      const now: Segment[] = []
      for (let segment of path) {
        const key = keys[now.length]
        if (key) {
          const rows = form.keysAt(now)
          if (rows[+segment] !== key) segment = rows.indexOf(key)
          if (segment === -1) return
        }
        now.push(segment)
      }
      return now
    },
  }
}

/** Gives `method` the field's path at the time of each call. Does nothing once its row is gone. */
export function withPath<Args extends unknown[]>(
  field: TrackedField,
  method: (path: Segments, ...args: Args) => void,
): (...args: Args) => void {
  return (...args) => {
    const path = field.locate()
    if (path) method(path, ...args)
  }
}
