// Whether an op fits its document. json0 takes nearly anything, and then replicas diverge.
import { isDeepStrictEqual } from 'node:util'
import type { Segment } from '@formweave/core'
import { formPath } from '../json.ts'
import { Refusal } from '../refusal.ts'
import { json0, type Component } from '../sharedb.ts'
import { badOp, isContainer } from './shape.ts'

/**
 * Each edit of a text or a list copies all of it, and an op is applied without a pause. This allows
 * 1,000 edits to a text of 130,000 characters.
 */
const MAX_COPIED = 2 ** 27

/** The field that a component changes: the text for a splice, the list for a change of its rows. */
export function fieldOf(component: Component): Segment[] {
  const isInside =
    'si' in component ||
    'sd' in component ||
    'lm' in component ||
    'li' in component !== 'ld' in component
  return isInside ? component.p.slice(0, -1) : component.p
}

/**
 * Throws unless each well-formed component fits what those before it leave. To see that, it applies
 * them to `data` and takes them back; it costs the size of the op, where a copy would cost the document's.
 */
export function checkFit(data: unknown, op: Component[]): void {
  const undo: (() => void)[] = []
  let copied = 0
  try {
    for (const [i, component] of op.entries()) {
      checkComponent(data, component)
      if (i === op.length - 1) break
      copied += bytesCopiedBy(data, component)
      if (copied > MAX_COPIED) {
        const path = formPath(fieldOf(component))
        throw new Refusal('FW_LIMIT', 'One op makes too many edits to so long a value', path)
      }
      const before = data
      data = json0.apply(data, [component])
      if (data === before) undo.push(() => json0.apply(before, json0.invert([component])))
    }
  } finally {
    for (const step of undo.reverse()) step()
  }
}

function bytesCopiedBy(data: unknown, { p }: Component): number {
  const parent = valueAt(data, p.slice(0, -1))
  if (typeof parent === 'string') return parent.length
  return Array.isArray(parent) ? 8 * parent.length : 0
}

function checkComponent(data: unknown, component: Component): void {
  const { p: path } = component
  const parentPath = path.slice(0, -1)
  const parent = valueAt(data, parentPath)
  const key = path.at(-1)

  if ('si' in component || 'sd' in component) {
    if (typeof parent !== 'string') throw badOp('There is no text to edit', parentPath)
    return checkSplice(parent, key as number, component.sd ?? '', parentPath)
  }
  if ('na' in component) {
    const value = valueAt(data, path)
    if (!Number.isSafeInteger(value) || !Number.isSafeInteger(Number(value) + component.na!)) {
      throw badOp('There is no whole number to add to', path)
    }
    return
  }

  const isInList = typeof key === 'number'
  if (!isContainer(parent) || (key !== undefined && Array.isArray(parent) !== isInList)) {
    throw badOp(isInList ? 'There is no list' : 'There is no object', parentPath)
  }
  if (isInList) {
    const isInsertion = 'li' in component && !('ld' in component)
    const last = (parent as unknown[]).length - (isInsertion ? 0 : 1)
    if (Math.max(key, component.lm ?? 0) > last) throw badOp('An index is out of range', path)
    if (!('ld' in component)) return
  }
  const current = key === undefined ? data : childOf(parent, key)
  if (!isSameJson(current, isInList ? component.ld : component.od)) {
    throw badOp('The op does not match the value it replaces', path)
  }
}

function checkSplice(text: string, index: number, removed: string, path: Segment[]): void {
  if (index > text.length) throw badOp('An offset is past the end of the text', path)
  if (!text.startsWith(removed, index)) throw badOp('The op does not match the text', path)
  if (index > 0 && text.codePointAt(index - 1)! > 0xffff) {
    throw badOp('An offset is inside a surrogate pair', path)
  }
}

function valueAt(data: unknown, path: Segment[]): unknown {
  return path.reduce((value, key, i) => {
    if (Array.isArray(value) && typeof key === 'string') {
      throw badOp('An index must be a number', path.slice(0, i + 1))
    }
    return childOf(value, key)
  }, data)
}

function childOf(parent: unknown, key: Segment): unknown {
  if (!isContainer(parent) || Array.isArray(parent) !== (typeof key === 'number')) return undefined
  return Object.hasOwn(parent, key) ? (parent as Record<Segment, unknown>)[key] : undefined
}

/** `-0` can come in over the wire, but is stored as `0`. */
function isSameJson(stored: unknown, claimed: unknown): boolean {
  if (typeof claimed !== 'object') return stored === claimed
  return isDeepStrictEqual(stored, JSON.parse(JSON.stringify(claimed)))
}
