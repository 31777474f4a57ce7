import { parsePath, type Path } from '@formweave/core'
import { childOf, encodeKey, isContainer, isMarked, toIndex } from '@formweave/core/internal'
import { startsWith, type Segments } from '@formweave/core/internal'
import { followPath, isRowStep, replacement } from '../json0/op.ts'
import type { Component, Json, Op } from '../json0/op.ts'

/** Where in a document a form's values stand. */
export interface Scope {
  /** The path in the document. It follows its row, and is `undefined` once that row is gone. */
  readonly path: Segments | undefined
  /** Set while the document lacks the path: how much of it exists, and what stands in the way. */
  readonly gap?: { readonly depth: number; readonly found: Json | undefined }
}

export const parseScope = (path: Path): Scope => ({ path: parsePath(path).map(encodeKey) })

/** Whether a form's values can be, or be inside, this value. A date or typed value is an object only in JSON. */
const canHoldForm = (value: Json | undefined): boolean => isContainer(value) && !isMarked(value)

/** Looks for `scope` in `value`, which stands `depth` segments along it. Gives what is there, if any. */
export function findScope(scope: Segments, value: Json | undefined, depth = 0): [Scope, Json?] {
  const path = [...scope]
  for (; canHoldForm(value); depth++) {
    if (depth === path.length) return [{ path }, value]
    const key = Array.isArray(value) ? toIndex(path[depth]) : `${path[depth]}`
    value = childOf(value, key) as Json | undefined
    if (typeof key === 'number' && value === undefined) return [{ path: undefined }]
    path[depth] = key
  }
  return [{ path, gap: { depth, found: value } }]
}

/** The smallest document that holds `part` at `path`. */
export function nest(path: Segments, part: Json): Json {
  return path.reduceRight<Json>(
    (inner, key) =>
      typeof key === 'number' ? [...Array<Json>(key).fill(null), inner] : { [key]: inner },
    part,
  )
}

/** The step that puts `part` into a document that lacks the scope. */
export function fillGap(path: Segments, gap: NonNullable<Scope['gap']>, part: Json): Component {
  return replacement(path.slice(0, gap.depth), gap.found, nest(path.slice(gap.depth), part))
}

/** An op that is relative to the scope at `path`, as an op of the document. */
export function widen(path: Segments, op: Op): Op {
  if (!path.length) return op
  return op.map((step) =>
    step.p.length ? { ...step, p: [...path, ...step.p] } : replacement(path, step.od, step.oi),
  )
}

/** The steps of a document's op that concern the scope, relative to it, and the scope after them. */
export function narrow(scope: Scope, op: Op): [Scope, Op] {
  if (scope.path?.length === 0 || !Array.isArray(op)) return [scope, op]
  const inside: Component[] = []
  for (const step of op as Op) {
    const { path, gap } = scope
    if (!path) break
    if (!Array.isArray(step?.p)) {
      // Passed on, for `applyOp` to refuse like any step that does not fit.
      inside.push(step)
    } else if (step.p.length > path.length) {
      if (startsWith(step.p, path)) inside.push({ ...step, p: step.p.slice(path.length) })
    } else if (isRowStep(step)) {
      const moved = followPath(path, step)
      scope = moved ? { path: moved, gap } : { path: undefined }
    } else if (startsWith(path, step.p)) {
      const next = step.li !== undefined ? step.li : step.oi
      if (next === undefined && step.od === undefined) continue
      const [found, part] = findScope(path, next, step.p.length)
      scope = found
      if (part) inside.push({ p: [], oi: part })
    }
  }
  return [scope, inside]
}
