import type { Segment } from '@formweave/core'
import { childOf, clone, isContainer, pathError, toIndex } from '@formweave/core/internal'
import type { Segments } from '@formweave/core/internal'
import { replacement, type Component, type Json, type Op } from './op.ts'

/** What {@link applyOp} did. */
export interface Applied {
  /** The document that was handed in, unless the op replaced the root. */
  readonly document: Json
  /**
   * The same edit in its exact form: indices are numbers, `od` and `ld` hold what was really
   * there, `text0` has become `si` and `sd`, and `na` a replacement.
   */
  readonly op: Op
}

/** A place for a value: `parent[key]`, which is reached by `path`. */
interface Slot {
  readonly path: Segments
  readonly parent: Record<Segment, Json>
  readonly key: Segment
}

/** An op being applied: the document, the steps taken so far, and how to take each back. */
interface Progress {
  readonly holder: { root: Json }
  readonly op: Component[]
  readonly undo: (() => void)[]
}

function locate({ holder }: Progress, segments: Segments): Slot {
  const path: Segment[] = []
  let parent: unknown = holder
  let key: Segment = 'root'
  for (const segment of segments) {
    parent = childOf(parent, key)
    key = Array.isArray(parent) ? toIndex(segment) : `${segment}`
    if (!isContainer(parent) || Number.isNaN(key) || key === '__proto__') {
      throw pathError(segments, 'the op leads nowhere')
    }
    path.push(key)
  }
  return { path, parent: parent as Slot['parent'], key }
}

function put(progress: Progress, { parent, key }: Slot, next: Json | undefined): void {
  const write = (value: Json | undefined): void => {
    if (value === undefined) delete parent[key]
    else parent[key] = value
  }
  const previous = childOf(parent, key) as Json | undefined
  write(next)
  progress.undo.push(() => write(previous))
}

function replace(progress: Progress, slot: Slot, next: Json | undefined): void {
  const previous = childOf(slot.parent, slot.key) as Json | undefined
  if (previous === undefined && next === undefined) return
  if (!slot.path.length && next === undefined) throw pathError([], 'the op removes the document')
  put(progress, slot, clone(next))
  progress.op.push(replacement(slot.path, previous, next))
}

function editText(progress: Progress, slot: Slot, at: unknown, si: unknown, sd: unknown): void {
  const text = childOf(slot.parent, slot.key)
  const offset = toIndex(at)
  const part = si ?? sd
  const fits =
    typeof text === 'string' &&
    typeof part === 'string' &&
    offset <= text.length &&
    (si == null ? text.startsWith(part, offset) : sd == null)
  if (!fits) throw pathError(slot.path, 'the op does not fit the text')
  if (!part) return
  const p = [...slot.path, offset]
  const rest = si == null ? text.slice(offset + part.length) : part + text.slice(offset)
  put(progress, slot, text.slice(0, offset) + rest)
  progress.op.push(si == null ? { p, sd: part } : { p, si: part })
}

function editList(progress: Progress, slot: Slot, { li, ld, lm }: Component): void {
  const { path: p, parent: list } = slot
  if (!Array.isArray(list)) throw pathError(p, 'the op expects a list')
  const index = slot.key as number
  const isInsert = li !== undefined && ld === undefined
  const to = li === undefined && ld === undefined ? toIndex(lm) : index
  if (!(Math.max(index, to) < list.length + Number(isInsert))) {
    throw pathError(p, `no such row among ${list.length}`)
  }

  if (isInsert) {
    list.splice(index, 0, clone(li))
    progress.undo.push(() => list.splice(index, 1))
    progress.op.push({ p, li })
  } else if (li !== undefined) {
    replace(progress, slot, li)
  } else if (ld !== undefined) {
    const row = list.splice(index, 1)[0] as Json
    progress.undo.push(() => list.splice(index, 0, row))
    progress.op.push({ p, ld: row })
  } else if (to !== index) {
    list.splice(to, 0, ...list.splice(index, 1))
    progress.undo.push(() => list.splice(index, 0, ...list.splice(to, 1)))
    progress.op.push({ p, lm: to })
  }
}

/** A step may name several actions. They are tried in ot-json0's order, so that the same one counts. */
function applyStep(progress: Progress, component: Component): void {
  if (!Array.isArray(component?.p)) throw pathError([], 'a step of the op has no path')
  const { p, si, sd, t, o, na, li, ld, lm, oi, od } = component
  if (si != null || sd != null) {
    return editText(progress, locate(progress, p.slice(0, -1)), p.at(-1), si, sd)
  }
  const slot = locate(progress, p)
  if (t === 'text0' && Array.isArray(o)) {
    for (const step of o) editText(progress, slot, step?.p, step?.i, step?.d)
  } else if (na !== undefined) {
    const value = childOf(slot.parent, slot.key)
    if (typeof value !== 'number' || typeof na !== 'number' || !Number.isFinite(value + na)) {
      throw pathError(p, 'the op expects a number')
    }
    replace(progress, slot, value + na)
  } else if (li !== undefined || ld !== undefined || lm !== undefined) {
    editList(progress, slot, component)
  } else if (oi !== undefined || od !== undefined) {
    if (Array.isArray(slot.parent)) throw pathError(p, 'the op expects an object')
    replace(progress, slot, oi)
  } else {
    throw pathError(p, 'the op has no known action')
  }
}

/**
 * Applies a json0 op to `document` in place, at the cost of its paths' depth. Unlike ot-json0 it
 * checks types and bounds and is atomic: an op that does not fit throws and changes nothing.
 */
export function applyOp(document: Json, op: Op): Applied {
  if (!Array.isArray(op)) throw pathError([], 'the op is not a list of steps')
  const progress: Progress = { holder: { root: document }, op: [], undo: [] }
  try {
    for (const component of op) applyStep(progress, component)
  } catch (error) {
    for (const step of progress.undo.reverse()) step()
    throw error
  }
  return { document: progress.holder.root, op: progress.op }
}
