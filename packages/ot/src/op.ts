import type { Segment } from '@formweave/core'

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

/** The step that puts `next` where `previous` is. `undefined` stands for an absent key. */
export function replacement(
  p: readonly Segment[],
  previous: Json | undefined,
  next: Json | undefined,
): Component {
  if (typeof p.at(-1) === 'number') return { p, ld: previous ?? null, li: next ?? null }
  if (previous === undefined) return { p, oi: next }
  return next === undefined ? { p, od: previous } : { p, od: previous, oi: next }
}

function invertComponent({ p, si, sd, oi, od, li, ld, lm }: Component): Component {
  if (lm !== undefined) return { p: [...p.slice(0, -1), lm], lm: p.at(-1) as number }
  const actions = Object.entries({ sd: si, si: sd, od: oi, oi: od, ld: li, li: ld })
  return { p, ...Object.fromEntries(actions.filter(([, value]) => value !== undefined)) }
}

/** The op that undoes `op`, which must be in the exact form that a bridge sends or `applyOp` gives. */
export function invertOp(op: Op): Op {
  return op.map(invertComponent).reverse()
}
