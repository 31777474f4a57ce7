import { mapPath, parsePath, type Change, type Path } from '@formweave/core'
import { DATE_KEY, encodeKey } from './document.ts'
import { childOf, isContainer, toIndex, type Segments } from './json.ts'
import { rowChange } from './changes.ts'
import { replacement, type Component, type Json, type Op } from './op.ts'

/** Where in a document a form's values stand. */
export interface Scope {
  /** The path in the document. It follows its row, and is `undefined` once that row is gone. */
  readonly path: Segments | undefined
  /** Set while the document lacks the path: how much of it exists, and what stands in the way. */
  readonly gap?: { readonly depth: number; readonly found: Json | undefined }
}

export const parseScope = (path: Path): Scope => ({ path: parsePath(path).map(encodeKey) })

const isPart = (value: Json | undefined): boolean =>
  isContainer(value) && !Object.hasOwn(value, DATE_KEY)

/** The scope's part of `value`, which stands `depth` segments along its path. */
export function enter(scope: Segments, value: Json | undefined, depth = 0): [Scope, Json?] {
  const path = [...scope]
  for (; isPart(value); depth++) {
    if (depth === path.length) return [{ path }, value]
    const key = Array.isArray(value) ? toIndex(path[depth]) : `${path[depth]}`
    value = childOf(value, key)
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

function follow(path: Segments, change: Change, { gap }: Scope): Scope {
  const moved = mapPath(path, change)
  return moved ? { path: moved, gap } : { path: undefined }
}

/** The steps of a document's op that concern the scope, relative to it, and the scope after them. */
export function narrow(scope: Scope, op: Op): [Scope, Op] {
  if (scope.path?.length === 0 || !Array.isArray(op)) return [scope, op]
  const inside: Component[] = []
  for (const component of op as Op) {
    const { path } = scope
    if (!path) break
    // A step without a path is passed on, to be refused with the others that do not fit.
    const p = Array.isArray(component?.p) ? component.p : undefined
    let shared = 0
    while (p && shared < Math.min(p.length, path.length) && `${p[shared]}` === `${path[shared]}`) {
      shared++
    }
    const change = p && p.length <= path.length ? rowChange(component) : undefined
    if (!p) inside.push(component)
    else if (change) scope = follow(path, change, scope)
    else if (shared < Math.min(p.length, path.length)) continue
    else if (p.length > path.length) inside.push({ ...component, p: p.slice(path.length) })
    else if ([component.oi, component.od, component.li].some((value) => value !== undefined)) {
      const next = component.li !== undefined ? component.li : component.oi
      const [entered, part] = enter(path, next, p.length)
      scope = entered
      if (part) inside.push({ p: [], oi: part })
    }
  }
  return [scope, inside]
}
