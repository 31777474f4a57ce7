import { diffText, isEqual, type Change } from '@formweave/core'
import {
  checkPath,
  checkValue,
  clone,
  DATE_KEY,
  reconcile,
  TYPED_KEY,
  type Segments,
} from '@formweave/core/internal'
import { replacement, toSteps, type Json, type Op } from './op.ts'

/** How a string that differs is to change: by a splice, around which typing survives, or whole. */
export type TextMode = 'splice' | 'replace'

/** A change from one string to another as a splice, except in a date or typed value, which never merge. */
function asSplice(change: Change): Change {
  if (change.type !== 'set' || change.path.at(-1) === DATE_KEY) return change
  const { path, previous, next } = change
  if (path.includes(TYPED_KEY)) return change
  if (typeof previous !== 'string' || typeof next !== 'string') return change
  return { type: 'splice', path, ...diffText(previous, next) }
}

/**
 * A small op that turns `before` into `after`, both standing at `path`. It has to guess which row is
 * which, so it is the last resort, for when the ops that really led there are not to be had.
 */
export function diff(before: Json, after: Json, path: Segments, mode: TextMode = 'splice'): Op {
  if (isEqual(before, after)) return []
  try {
    // The op holds parts of both, which must not change when either document is edited in place.
    const changes = reconcile(path, clone(before), clone(after))
    for (const change of changes) {
      if (change.type !== 'set') checkPath(change.path)
      else checkValue(change.next, change.path)
      if (change.type === 'insert') checkValue(change.value, [...change.path, change.index])
    }
    return changes.flatMap((change) => toSteps(mode === 'splice' ? asSplice(change) : change))
  } catch {
    // Another client has written what a form refuses to hold, such as a `__proto__` key.
    return [replacement(path, before, after)]
  }
}
