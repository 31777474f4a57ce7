import type { Segment } from '@formweave/core'
import type { Component, Json, Op } from '@formweave/ot'

// Questions about one step of an op in its exact form, and about paths in a document.

export type Segments = readonly Segment[]

export const isText = ({ si, sd }: Component): boolean => si !== undefined || sd !== undefined

/** Whether it inserts, removes or moves a row, and so shifts others. */
export const isRowStep = ({ li, ld, lm }: Component): boolean =>
  lm !== undefined || (li === undefined) !== (ld === undefined)

/** The value it puts at its path, if any. */
export const addedBy = ({ oi, li }: Component): Json | undefined => (oi === undefined ? li : oi)

/** The value it takes from its path, if any. */
export const removedBy = ({ od, ld }: Component): Json | undefined => (od === undefined ? ld : od)

/** Whether it makes an empty string, list or object where there was nothing, or `null`. */
export function isStart(step: Component): boolean {
  if (isRowStep(step) || removedBy(step) != null) return false
  const value = addedBy(step)
  return value === '' || (!!value && typeof value === 'object' && !Object.keys(value).length)
}

/** Whether it holds something a person entered. */
export const hasContent = (step: Component): boolean =>
  step.si !== undefined || (addedBy(step) !== undefined && !isStart(step))

export const startsWith = (path: Segments, prefix: Segments): boolean =>
  prefix.length <= path.length && prefix.every((segment, i) => segment === path[i])

export const isSamePath = (a: Segments, b: Segments): boolean =>
  a.length === b.length && startsWith(a, b)

/** The offset or row index at which a text or row step acts. */
export const indexOf = ({ p }: Component): number => p[p.length - 1] as number

/** Whether either can affect the other. Steps that cannot may be reordered, and need no transform. */
export function areRelated(a: Component, b: Component): boolean {
  const length = Math.min(a.p.length, b.p.length)
  let i = 0
  while (i < length && a.p[i] === b.p[i]) i++
  return i === length || (i === length - 1 && (shiftsAt(a, length) || shiftsAt(b, length)))
}

const shiftsAt = (step: Component, depth: number): boolean =>
  step.p.length === depth && (isText(step) || isRowStep(step))

/** Where the field at `path` is after `step`: `path` itself if it stays, `undefined` if its row goes. */
export function followPath(path: Segments, step: Component): Segments | undefined {
  const depth = step.p.length - 1
  const before = path[depth]
  if (typeof before !== 'number' || !isRowStep(step)) return path
  for (let i = 0; i < depth; i++) if (path[i] !== step.p[i]) return path

  // A move is a removal and then an insertion.
  const from = step.li === undefined ? indexOf(step) : Infinity
  const to = step.li === undefined ? step.lm : indexOf(step)
  const closed = before > from ? before - 1 : before
  const after = before === from ? to : closed >= (to ?? Infinity) ? closed + 1 : closed
  return after === before ? path : after === undefined ? undefined : withIndex(path, depth, after)
}

export function withIndex(path: Segments, depth: number, index: number): Segments {
  const copy = path.slice()
  copy[depth] = index
  return copy
}

export function valueAt(root: Json | undefined, path: Segments): Json | undefined {
  return path.reduce<Json | undefined>(
    (value, key) =>
      value && typeof value === 'object' && Object.hasOwn(value, key)
        ? (value as Record<Segment, Json>)[key]
        : undefined,
    root,
  )
}

export const clone = <Value extends Json>(value: Value): Value =>
  JSON.parse(JSON.stringify(value)) as Value

/** `op` with the first `depth` segments of each path replaced by `prefix`. */
export const reroot = (op: Op, depth: number, prefix: Segments = []): Op =>
  op.map((step) => ({ ...step, p: [...prefix, ...step.p.slice(depth)] }))

/** The step that puts `next` where `previous` is. `undefined` stands for an absent key. */
export function replace(p: Segments, previous?: Json, next?: Json): Component {
  const [removal, addition] = typeof p.at(-1) === 'number' ? ['ld', 'li'] : ['od', 'oi']
  return {
    p,
    ...(previous !== undefined && { [removal]: previous }),
    ...(next !== undefined && { [addition]: next }),
  }
}
