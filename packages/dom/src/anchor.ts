import { parsePath, type Form, type Path, type Segment } from '@formweave/core'

/** Holds on to a field by the keys of the rows it lies in, where a path holds on to indexes. */
export interface Anchor {
  /** Names the field: the same before and after its rows move, and for no other field. */
  readonly id: string
  /** Where the field is now, or `undefined` once its row is gone. */
  locate(): readonly Segment[] | undefined
}

/** Anchors the field that is at `path` now. */
export function anchorAt(form: Form, path: Path): Anchor {
  const segments = parsePath(path)
  const keys = segments.map((segment, depth) =>
    +segment >= 0 ? form.keysAt(segments.slice(0, depth))[+segment] : undefined,
  )
  return {
    id: keys.map((key, depth) => (key ? `#${key}` : `.${segments[depth]}`)).join(),
    locate() {
      const now: Segment[] = []
      for (let segment of segments) {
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

/** Turns a form's method into one for the anchored field. It does nothing once the row is gone. */
export function anchored<Args extends unknown[]>(
  anchor: Anchor,
  method: (path: readonly Segment[], ...args: Args) => void,
): (...args: Args) => void {
  return (...args) => {
    const path = anchor.locate()
    if (path) method(path, ...args)
  }
}

/** The path from the root form to `path` of `form`, which may be a scope. */
export function fullPath(form: Form, path: Path): readonly Segment[] {
  return [...parsePath(form.path), ...parsePath(path)]
}
