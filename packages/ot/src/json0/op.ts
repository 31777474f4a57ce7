// json0 ops, and what can be asked of their steps. The functions here expect an op in its exact
// form, as a bridge sends it and `applyOp` returns it: indices are numbers, `od` and `ld` hold what
// was really there, and there is no `na` or `text0`.
import { mapPath, type Change, type Segment } from '@formweave/core'
import type { Segments } from '@formweave/core/internal'

/** A value that JSON can hold. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

/** One step of a json0 op. `p` is its path; for `si` and `sd` the last segment is a text offset. */
export interface Component {
  readonly p: readonly Segment[]
  /** Inserts this text. */
  readonly si?: string
  /** Deletes this text. */
  readonly sd?: string
  /** Gives a key this value. */
  readonly oi?: Json
  /** Removes a key that has this value; with `oi`, replaces it. */
  readonly od?: Json
  /** Inserts this row. */
  readonly li?: Json
  /** Removes this row; with `li`, replaces it. */
  readonly ld?: Json
  /** Moves a row to this index. */
  readonly lm?: number
  /** Adds this to a number. Understood, never sent. */
  readonly na?: number
  /** Names the subtype of `o`. `'text0'` is understood, never sent. */
  readonly t?: string
  /** An op of the subtype `t`. */
  readonly o?: unknown
}

/** A json0 op: steps that apply in order, as one edit. */
export type Op = readonly Component[]

export const isTextStep = ({ si, sd }: Component): boolean => si !== undefined || sd !== undefined

/** Whether the step inserts, removes or moves a row, and so shifts others. */
export const isRowStep = ({ li, ld, lm }: Component): boolean =>
  lm !== undefined || (li === undefined) !== (ld === undefined)

/** The offset or row index at which a text or row step acts. */
export const indexOf = ({ p }: Component): number => p[p.length - 1] as number

/** The value that the step puts at its path, if any. */
export const addedBy = ({ oi, li }: Component): Json | undefined => (oi === undefined ? li : oi)

/** The value that the step takes from its path, if any. */
export const removedBy = ({ od, ld }: Component): Json | undefined => (od === undefined ? ld : od)

/**
 * Whether the step is a start: it puts an empty string, list or object where there was nothing, or
 * `null`. A start holds no content, and only makes the place for what is entered next.
 */
export function isStart(step: Component): boolean {
  if (isRowStep(step) || removedBy(step) != null) return false
  const value = addedBy(step)
  return value === '' || (!!value && typeof value === 'object' && !Object.keys(value).length)
}

const shiftsAt = (step: Component, depth: number): boolean =>
  step.p.length === depth && (isTextStep(step) || isRowStep(step))

/** Whether either can affect the other. Steps that cannot may be reordered, and need no transform. */
export function areRelated(a: Component, b: Component): boolean {
  const length = Math.min(a.p.length, b.p.length)
  let i = 0
  while (i < length && a.p[i] === b.p[i]) i++
  return i === length || (i === length - 1 && (shiftsAt(a, length) || shiftsAt(b, length)))
}

/** The step's path, `distance` further along the text or list that its segment at `depth` counts. */
export function shiftedPath({ p }: Component, distance: number, depth = p.length - 1): Segments {
  const path = p.slice()
  path[depth] = (p[depth] as number) + distance
  return path
}

/** `op` with the first `depth` segments of each path replaced by `prefix`. */
export const reroot = (op: Op, depth: number, prefix: Segments = []): Op =>
  op.map((step) => ({ ...step, p: [...prefix, ...step.p.slice(depth)] }))

/** The step that puts `next` where `previous` is. `undefined` is an absent key, or `null` in a list. */
export function replacement(
  p: Segments,
  previous: Json | undefined,
  next: Json | undefined,
): Component {
  if (typeof p.at(-1) === 'number') return { p, ld: previous ?? null, li: next ?? null }
  if (previous === undefined) return { p, oi: next }
  return next === undefined ? { p, od: previous } : { p, od: previous, oi: next }
}

/** The steps that make `change`, whose values must be JSON, at the path `p` of a document. */
export function toSteps(change: Change, p = change.path): Component[] {
  switch (change.type) {
    case 'set':
      return [replacement(p, change.previous as Json, change.next as Json)]
    case 'insert':
      return [{ p: [...p, change.index], li: change.value as Json }]
    case 'remove':
      return [{ p: [...p, change.index], ld: change.value as Json }]
    case 'move':
      return [{ p: [...p, change.from], lm: change.to }]
    case 'splice': {
      const { index, removed: sd, inserted: si } = change
      return [...(sd ? [{ p: [...p, index], sd }] : []), ...(si ? [{ p: [...p, index], si }] : [])]
    }
  }
}

/** The insertion, removal or move of a row that `step` is, if it is one. Any form of step will do. */
export function toRowChange(step: Component): Change | undefined {
  if (!isRowStep(step)) return undefined
  const { p, li, ld, lm } = step
  const path = p.slice(0, -1)
  const index = Number(indexOf(step))
  if (lm !== undefined) return { type: 'move', path, from: index, to: lm }
  return { type: li === undefined ? 'remove' : 'insert', path, index, value: li ?? ld }
}

/** Where the field at `path` is after `step`: `path` itself if it stays, `undefined` if its row goes. */
export function followPath(path: Segments, step: Component): Segments | undefined {
  const change = toRowChange(step)
  return change ? mapPath(path, change) : path
}

function invertStep({ p, si, sd, oi, od, li, ld, lm }: Component): Component {
  if (lm !== undefined) return { p: [...p.slice(0, -1), lm], lm: p.at(-1) as number }
  const actions = Object.entries({ sd: si, si: sd, od: oi, oi: od, ld: li, li: ld })
  return { p, ...Object.fromEntries(actions.filter(([, value]) => value !== undefined)) }
}

/** The op that undoes `op`, which must be in the exact form that a bridge sends or `applyOp` gives. */
export function invertOp(op: Op): Op {
  return op.map(invertStep).reverse()
}
