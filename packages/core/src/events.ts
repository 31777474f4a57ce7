import type { Change } from './values/change.ts'
import type { FieldError } from './types.ts'
import { listen, type Listeners } from './state/listeners.ts'
import { formatPath, parsePath, startsWith, type Segments } from './values/path.ts'
import { valueAt } from './values/value.ts'

/** An event as the core raises it: about the whole form, with segments for paths. */
interface RawEvent {
  path?: Segments | string
  changes?: readonly Change[]
  errors?: readonly FieldError[]
  values?: unknown
  previous?: unknown
  next?: unknown
}

/** The errors at or under `path`, with their paths relative to its first `depth` segments. */
export function errorsUnder(
  errors: readonly FieldError[],
  path: Segments,
  depth = path.length,
): FieldError[] {
  return errors.flatMap((error) => {
    const at = parsePath(error.path)
    return startsWith(at, path) ? { ...error, path: formatPath(at.slice(depth)) } : []
  })
}

/** Listens to what of an event concerns `path`, as seen from a scope `depth` segments deep. */
export function on(
  state: Listeners,
  name: string,
  path: Segments,
  depth: number,
  listener: (event: unknown) => void,
): () => void {
  const ownPath = formatPath(path.slice(depth))
  return listen(state, name, path, (raw: RawEvent) => {
    const event = { ...raw }
    const at = raw.path as Segments | undefined
    if (at && !startsWith(at, path) && !(name === 'reset' && startsWith(path, at))) return
    if (name === 'reset') {
      event.previous = valueAt(raw.previous, path)
      event.next = valueAt(raw.next, path)
    }
    if ('next' in raw) event.path = ownPath
    else if (at) event.path = formatPath(at.slice(depth))
    if (raw.values) event.values = valueAt(raw.values, path)
    if (raw.errors && path.length) event.errors = errorsUnder(raw.errors, path, depth)
    if (raw.changes && path.length) {
      event.changes = raw.changes.flatMap((change) =>
        startsWith(change.path, path) ? { ...change, path: change.path.slice(depth) } : [],
      )
      if (!event.changes.length) return
    }
    listener(event)
  })
}
