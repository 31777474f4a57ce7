// An undo, a reset or a restore inserts a row that existed before. If a peer has brought the same row
// back at the same time, or moved it, json0 keeps both copies.
import { isEqual } from '@formweave/core'
import { isContainer, isSamePath, type Segments } from '@formweave/core/internal'
import type { Json, Op } from '@formweave/ot'
import { addedBy, removedBy } from '@formweave/ot/internal'
import type { Stamp } from './stamp.ts'
import { followOp } from './steps.ts'
import type { View } from './view.ts'

interface Row {
  readonly key: string
  readonly path: Segments
}

/** The rows with a key in `value`, which stands at `path`. Outer ones come first. */
function keyedRows(view: View, value: Json | undefined, path: Segments): Row[] {
  if (!isContainer(value)) return []
  const key = typeof path.at(-1) === 'number' && view.rules!.rowKeysAt(path.slice(0, -1))(value)
  const inner = Object.entries(value).flatMap(([name, part]) =>
    keyedRows(view, part as Json, [...path, Array.isArray(value) ? Number(name) : name]),
  )
  return key ? [{ key, path }, ...inner] : inner
}

/**
 * Takes out this user's unconfirmed copy of each row that the peer's `op` has put in too, as the steps
 * `shown`. Only rows that come back or move count: two new rows with one key may be different rows.
 */
export function dropTwins(view: View, op: Op, stamp: Stamp, shown: Op): void {
  const { outbox } = view
  // Two moves of one row are settled as they cross.
  const edits = outbox.edits.filter(
    ({ kind, isReturn }) => isReturn || (kind === 'move' && !stamp.has('move')),
  )
  if (!edits.length) return
  let theirs = shown.flatMap((step, i) =>
    keyedRows(view, addedBy(step), step.p).map((row) =>
      followOp({ ...row, isGone: false }, shown.slice(i + 1)),
    ),
  )
  const taken = op.flatMap((step) => keyedRows(view, removedBy(step), step.p))

  for (const edit of theirs.length ? edits : []) {
    edit.op.forEach((step, i) => {
      for (const { key, path: start } of keyedRows(view, addedBy(step), step.p)) {
        const { path, isGone, isReplaced } = outbox.locate({ path: start }, edit, i + 1)
        const isBeside = (row: Row): boolean => isSamePath(row.path.slice(0, -1), path.slice(0, -1))
        const alike = theirs.filter(
          (row) => row.key === key && !row.isGone && !isSamePath(row.path, path),
        )
        // One key in two lists may stand for two rows, unless the peer took it from somewhere else.
        const twin = alike.find(isBeside) ?? (taken.some((row) => row.key === key) && alike[0])
        if (!twin || isGone || isReplaced) continue
        const lost = structuredClone(view.read(path))
        const isSame = isBeside(twin) && isEqual(lost, view.read(twin.path))
        const removal = [{ p: path, ld: lost }]
        const place = followOp(twin, removal).path
        view.repair(removal, 'dedupe')
        theirs = theirs.map((row) => followOp(row, removal))
        if (!isSame) view.losses.put({ path: place, isRow: true, lost, reason: 'removed' })
      }
    })
  }
}
