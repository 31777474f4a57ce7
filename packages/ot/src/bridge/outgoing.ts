// A form's changes as json0 steps. The two sides do not hold quite the same values: files, local
// fields and values that JSON cannot hold are in the form alone.
import { isEqual, type Change, type Form, type RowChange, type SetChange } from '@formweave/core'
import { childOf, clone, decodeKey, encodeKey, isContainer } from '@formweave/core/internal'
import { isMarked, keysOf, mergeAt, toIndex, valueAt } from '@formweave/core/internal'
import { isSamePath, rowKeysAt, type Segments } from '@formweave/core/internal'
import { encode, fromDocument, isFile } from '../document.ts'
import { applyOp } from '../json0/apply.ts'
import { isBranch, startAndFill } from '../json0/fill.ts'
import { replacement, toSteps, type Component, type Json, type Op } from '../json0/op.ts'
import { asTyping, isTransfer, wholeAt, type Whole } from '../merging.ts'
import type { LocalFields } from './local.ts'
import { pairMoves } from './moves.ts'

/** A new value that would take more steps than this goes as one, which a server takes or refuses whole. */
const MAX_FILL_STEPS = 200

/**
 * A form's path in the terms of `document`: keys escaped, indices as numbers. A key that another
 * client wrote without the escape keeps that spelling, or the op would miss it.
 */
export function encodePath(document: unknown, path: Segments): Segments {
  return path.map((segment) => {
    const asWritten = `${segment}`
    let key = Array.isArray(document) ? toIndex(segment) : encodeKey(asWritten)
    if (childOf(document, key) === undefined && decodeKey(asWritten) === asWritten) {
      if (childOf(document, asWritten) !== undefined) key = asWritten
    }
    document = childOf(document, key)
    return Number.isNaN(key) ? asWritten : key
  })
}

/** Two numbers or dates are taken for a range, which must not merge into a list of four. */
const isRange = (list: Json[]): boolean =>
  list.length === 2 && list.every((end) => typeof end === 'number' || isMarked(end))

/** Whether a value that is set where there was nothing must not merge with one that a peer sets there. */
function isWhole(form: Form, p: Segments, value: Json): boolean {
  const merge = mergeAt(form, p.map(decodeKey))
  if (!isBranch(value)) return merge !== 'text'
  // An object with an id is a record that was chosen, and must not be mixed with another.
  return merge === 'replace' || !!value.id || (!merge && Array.isArray(value) && isRange(value))
}

/** The steps that give `json` the keys that only `fuller` has. */
function additions(json: unknown, fuller: unknown, p: Segments): Component[] {
  if (!isBranch(json) || !isBranch(fuller)) return []
  return keysOf(fuller).flatMap((key) =>
    json[key] === undefined && typeof key === 'string'
      ? { p: [...p, key], oi: fuller[key] }
      : additions(json[key], fuller[key], [...p, key]),
  )
}

/**
 * Makes `changes` in `document`, and gives the op that they amount to. What its steps remove is read
 * from the document, since the form may hold more (local values) or less (refused ones).
 */
export function applyChanges(
  form: Form,
  local: LocalFields,
  document: Json,
  changes: readonly Change[],
): { document: Json; op: Op } {
  const op: Component[] = []
  /** The whole that the latest changes were in, and what it held before them. */
  let open: (Whole & { p: Segments; before: Json | undefined }) | undefined
  /** The row that the latest removal took out of the document. */
  let removed: Json | undefined

  const read = (p: Segments): Json | undefined => valueAt(document, p) as Json | undefined

  function closeWhole(): void {
    if (!open) return
    const { p, before, isChoice } = open
    const after = clone(read(p))
    open = undefined
    if (isEqual(before, after)) return
    if (isChoice) op.push({ p, ld: before }, { p, li: after })
    else op.push(replacement(p, before, after))
  }

  function setSteps({ path, next: value }: SetChange, p: Segments): Component[] {
    if (p.length && !isContainer(read(p.slice(0, -1)))) return []
    const [current, next] = [read(p), encode(value, path, local)]
    // A refused value leaves the shared one standing, while a file takes its place.
    if (next === undefined && value !== undefined && !(isFile(value) && current != null)) return []
    if (isEqual(current, typeof p.at(-1) === 'number' ? (next ?? null) : next)) return []
    const steps =
      current == null &&
      next != null &&
      startAndFill(p, current, next, (at, part) => isWhole(form, at, part))
    return steps && steps.length <= MAX_FILL_STEPS ? steps : [replacement(p, current, next)]
  }

  function insertSteps({ path, index, value }: RowChange, p: Segments, moved?: Json): Component[] {
    const row = encode(value, [...path, index], local) ?? null
    // Peers know a move by its two halves being equal. What only the new list shares comes after.
    const at = [...p, index]
    return moved ? [{ p: at, li: moved }, ...additions(moved, row, at)] : [{ p: at, li: row }]
  }

  function stepsOf(change: Change, moved: Json | undefined): Component[] {
    const p = encodePath(document, change.path)
    const current = read(p)
    if (change.type === 'set') {
      const typing = current === change.previous ? asTyping(form, change) : change
      return typing === change ? setSteps(change, p) : toSteps(typing, p)
    }
    if (change.type === 'splice') return typeof current === 'string' ? toSteps(change, p) : []
    if (!Array.isArray(current)) return []
    if (change.type === 'move') return toSteps(change, p)
    if (change.type === 'insert') return insertSteps(change, p, moved)
    return [{ p: [...p, change.index], ld: (removed = current[change.index] ?? null) }]
  }

  changes.forEach((change, i) => {
    const moved = isTransfer(changes[i - 1], change) ? removed : undefined
    removed = undefined
    if (change.type !== 'set' && change.type !== 'splice') {
      const rows = read(encodePath(document, change.path))
      local.follow(change, Array.isArray(rows) ? rows.length : 0)
    }
    if (local.omitsEdit(change.path)) return

    const whole = wholeAt(form, change.path)
    if (!whole || !open || !isSamePath(whole.path, open.path)) {
      closeWhole()
      const p = whole && encodePath(document, whole.path)
      open = p && { ...whole, p, before: clone(read(p)) }
    }
    const applied = applyOp(document, stepsOf(change, moved))
    document = applied.document
    if (!open) op.push(...applied.op)
  })
  closeWhole()
  const keyOf = ({ p, ld, li }: Component): string =>
    rowKeysAt(form, p.slice(0, -1).map(decodeKey))(fromDocument(ld ?? li, local.types))
  return { document, op: pairMoves(op, keyOf) }
}
