import { createForm, diffText, isEqual, type Change } from '@formweave/core'
import type { Component, Json, Op } from '@formweave/ot'
import { replace, type Segments } from './steps.ts'

/** How a string that differs is to change: by a splice, around which typing survives, or whole. */
export type TextMode = 'splice' | 'replace'

function toSteps(change: Change, path: Segments, mode: TextMode): Component[] {
  const p = [...path, ...change.path.slice(1)]
  if (change.type === 'move') return [{ p: [...p, change.from], lm: change.to }]
  if (change.type === 'insert') return [{ p: [...p, change.index], li: change.value as Json }]
  if (change.type === 'remove') return [{ p: [...p, change.index], ld: change.value as Json }]

  const { previous, next } = change as { previous?: Json; next?: Json }
  const isProse = typeof previous === 'string' && typeof next === 'string' && p.at(-1) !== '$date'
  if (!isProse || mode === 'replace') return [replace(p, previous, next)]
  const { index, removed: sd, inserted: si } = diffText(previous, next)
  const at = [...p, index]
  return [
    { p: at, sd },
    { p: at, si },
  ].filter((step) => step.sd || step.si)
}

/**
 * A small op that turns `before` into `after`, both standing at `path`. It is the last resort, for
 * when the ops that really led there are not to be had.
 */
export function diff(before: Json, after: Json, path: Segments, mode: TextMode = 'splice'): Op {
  if (isEqual(before, after)) return []
  let op: Op = []
  try {
    // A form already knows how to reach a value by the smallest changes, matching rows.
    const scratch = createForm<{ value: unknown }>({ initialValues: { value: before } })
    scratch.on('commit', ({ changes }) => {
      op = changes.flatMap((change) => toSteps(change, path, mode))
    })
    scratch.set('value', after)
    return op
  } catch {
    // Another client has written what a form refuses to hold, such as a `__proto__` key.
    return [replace(path, before, after)]
  }
}
