import { valueAt, type Segments } from '@formweave/core/internal'
import type { Component, Json, Op } from '@formweave/ot'
import { diff, replacement, reroot } from '@formweave/ot/internal'
import { Replica } from './replica.ts'

// Until it has seen the server's document, a replica holds the form's own values at the scope.

const isPart = (value: unknown): value is Json => !!value && typeof value === 'object'

/** `scope` with its indices as numbers, which only a document can tell from keys. */
export function resolveScope(document: Json | undefined, scope: Segments): Segments {
  return scope.map((segment, i) =>
    Array.isArray(valueAt(document, scope.slice(0, i))) ? Number(segment) : `${segment}`,
  )
}

/** The step that gives `document` the scope it lacks, from `own`. Rows are not made up. */
export function seedStep(document: Json, own: Json, scope: Segments): Component | undefined {
  const path = resolveScope(document, scope)
  const depth = path.findIndex((_, i) => !isPart(valueAt(document, path.slice(0, i + 1))))
  const p = path.slice(0, depth + 1)
  const found = valueAt(document, p)
  if (depth < 0 || (typeof p.at(-1) === 'number' && found === undefined)) return undefined
  return replacement(p, found as Json, valueAt(own, p) as Json)
}

/** Puts `value` at `p` as typing or adding rows would, so that it merges if a peer does the same. */
function startAndFill(p: Segments, found: null | undefined, value: Json): Op {
  const empty = typeof value === 'string' ? '' : Array.isArray(value) ? [] : value
  return [replacement(p, found, empty), ...diff(empty, value, p)]
}

/** Turns each field or row that the user wrote in, and the document lacks, into an edit that adds it. */
function addMissing(replica: Replica): void {
  for (const { id } of replica.losses.list) {
    const { path, isRow, isGone, lost, reason } = replica.losses.list.find(
      (loss) => loss.id === id,
    )!
    const found = isRow ? undefined : valueAt(replica.view(), path)
    if (reason !== 'removed' || isGone || found != null) continue
    replica.losses.remove(id)
    replica.edit(isRow ? [{ p: path, li: lost }] : startAndFill(path, found, lost!))
  }
}

/**
 * Moves the edits and losses of `early` on top of what the user sees in `target`. `addsMissing` must
 * be off if its values came from this document: a row that seems missing may only have moved.
 */
export function carryOver(
  early: Replica,
  target: Replica,
  scope: Segments,
  { addsMissing }: { readonly addsMissing: boolean },
): void {
  // Earlier calls of `flush` are waiting for what is carried over, and for what it is put on.
  target.outbox.serial = early.outbox.serial
  for (const edit of target.outbox.edits) edit.serial = 0
  if (!early.hasWork) return
  const view = target.view()
  const path = resolveScope(view, scope)
  const part = valueAt(view, path)
  if (!isPart(part)) return

  const scoped = new Replica(0, valueAt(early.document, scope) as Json)
  for (const edit of early.outbox.edits) {
    scoped.outbox.edits.push({ ...edit, op: reroot(edit.op, scope.length) })
  }
  scoped.jump(0, part)
  if (addsMissing) addMissing(scoped)

  for (const edit of scoped.outbox.edits) {
    const op = reroot(edit.op, 0, path)
    target.outbox.edits.push({ ...edit, op, serial: 0 })
    target.losses.follow(op)
  }
  for (const loss of early.losses.list) target.losses.add(loss)
  for (const loss of scoped.losses.list)
    target.losses.add({ ...loss, path: [...path, ...loss.path] })
}
