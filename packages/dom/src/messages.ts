// Which field shows which error. An error belongs to its own field, but one at `to.0` has nowhere to
// appear when a multiple select stands for all of `to`. So a field also shows the messages of those
// of its parts that nothing else on the page stands for. Forms here are root forms.
import { formatPath, parsePath, type FieldError, type Form } from '@formweave/core'
import type { Segments } from '@formweave/core/internal'

// How surely a watcher stands for its field. A framework's `useField` may feed a component, or only
// read the value, so it takes no message away from a bound control.
const MESSAGE = 0
export const FIELD = 1
export const CONTROL = 2

interface Watcher {
  readonly rank: number
  readonly listener: () => void
}

/** By form, the watchers of each path. */
const watchers = new WeakMap<Form, Map<string, Set<Watcher>>>()

const watchersAt = (form: Form, path: Segments): Watcher[] => [
  ...(watchers.get(form)?.get(formatPath(path)) ?? []),
]

const rankAt = (form: Form, path: Segments): number =>
  Math.max(MESSAGE, ...watchersAt(form, path).map(({ rank }) => rank))

/**
 * As `form.subscribe`, but `listener` is also called when a control comes or goes at or under
 * `path`. With a `rank`, the caller stands for the field until it stops.
 */
export function watchMessages(
  form: Form,
  path: Segments,
  listener: () => void,
  rank = MESSAGE,
): () => void {
  const name = formatPath(path)
  const byName = watchers.get(form) ?? new Map<string, Set<Watcher>>()
  const here = byName.get(name) ?? new Set()
  const watcher = { rank, listener }
  const unsubscribe = form.subscribe(path, listener)

  function announce(): void {
    if (!rank || !(form.errors.length + form.warnings.length)) return
    // Later, so that a control that is only being bound anew makes no message flicker.
    queueMicrotask(() => {
      for (let depth = 0; depth <= path.length; depth++) {
        for (const other of watchersAt(form, path.slice(0, depth))) other.listener()
      }
    })
  }

  watchers.set(form, byName.set(name, here.add(watcher)))
  announce()
  return () => {
    if (!here.delete(watcher)) return
    if (!here.size) byName.delete(name)
    unsubscribe()
    announce()
  }
}

/** The field's own errors or warnings, then those that it shows for its parts. */
export function messagesAt(
  form: Form,
  path: Segments,
  kind: 'errors' | 'warnings',
  rank = MESSAGE,
): readonly FieldError[] {
  const own = form[`${kind}At`](path)
  // A text or a number has no parts, which spares most fields the search.
  if (!form[kind].length || typeof (form.get(path) ?? {}) !== 'object') return own
  const prefix = path.length ? `${formatPath(path)}.` : ''
  const ownRank = Math.max(rank, rankAt(form, path))
  const ofParts = form[kind].filter(
    ({ path: name }) =>
      name &&
      name.startsWith(prefix) &&
      parsePath(name).every(
        (_, depth, part) => depth < path.length || rankAt(form, part.slice(0, depth + 1)) < ownRank,
      ),
  )
  return [...own, ...ofParts]
}

/** The message that the field shows now. */
export function shownErrorAt(form: Form, path: Segments, rank?: number): string | undefined {
  return messagesAt(form, path, 'errors', rank).find(
    (error) => form.visibleErrorAt(error.path) !== undefined,
  )?.message
}
