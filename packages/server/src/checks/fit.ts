// Whether an op fits its document. json0 takes nearly anything, and then replicas diverge.
import { isDeepStrictEqual } from 'node:util'
import { childOf, valueAt, type Segments } from '@formweave/core/internal'
import type { Component, Op } from '@formweave/ot'
import { fieldOf, isTextStep } from '@formweave/ot/internal'
import { badOp, Refusal } from '../refusal.ts'
import { json0 } from '../sharedb.ts'
import { isBranch } from './shape.ts'

/**
 * Each edit of a text or a list copies all of it, and an op is applied without a pause. This allows
 * 1,000 edits to a text of 130,000 characters.
 */
const MAX_COPIED = 2 ** 27

/**
 * Throws unless each well-formed component fits the data as the earlier ones leave it. It applies
 * them to `data` and then takes them back, since a copy would cost the size of the document.
 */
export function checkFit(data: unknown, op: Op): void {
  const undo: (() => void)[] = []
  let copied = 0
  try {
    for (const [i, component] of op.entries()) {
      checkComponent(data, component)
      if (i === op.length - 1) break
      copied += bytesCopiedBy(data, component)
      if (copied > MAX_COPIED) {
        const path = fieldOf(component)
        throw new Refusal('FW_LIMIT', 'One op makes too many edits to so long a value', path)
      }
      const before = data
      data = json0.apply(data, [component])
      // A component that replaces the root leaves the old root as it was.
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
  const parent = strictValueAt(data, parentPath)
  const key = path.at(-1)

  if (isTextStep(component)) {
    if (typeof parent !== 'string') throw badOp('There is no text to edit', parentPath)
    return checkSplice(parent, key as number, component.sd ?? '', parentPath)
  }
  if ('na' in component) {
    const value = strictValueAt(data, path)
    if (!Number.isSafeInteger(value) || !Number.isSafeInteger(Number(value) + component.na!)) {
      throw badOp('There is no whole number to add to', path)
    }
    return
  }

  const isInList = typeof key === 'number'
  if (!isBranch(parent) || (key !== undefined && Array.isArray(parent) !== isInList)) {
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

function checkSplice(text: string, index: number, removed: string, path: Segments): void {
  if (index > text.length) throw badOp('An offset is past the end of the text', path)
  if (!text.startsWith(removed, index)) throw badOp('The op does not match the text', path)
  if (index > 0 && text.codePointAt(index - 1)! > 0xffff) {
    throw badOp('An offset is inside a surrogate pair', path)
  }
}

/**
 * The value at a path that has numbers for indices and strings for keys. json0 would apply `'0'` as
 * it does `0`, but it transforms the two as different paths, and then replicas diverge.
 */
function strictValueAt(data: unknown, path: Segments): unknown {
  return path.reduce((value, key, i) => {
    const isIndex = typeof key === 'number'
    if (Array.isArray(value) && !isIndex) {
      throw badOp('An index must be a number', path.slice(0, i + 1))
    }
    return isBranch(value) && Array.isArray(value) === isIndex ? childOf(value, key) : undefined
  }, data)
}

/** Compares as JSON does, to which the `-0` that a client can send is the same as a stored `0`. */
function isSameJson(stored: unknown, claimed: unknown): boolean {
  if (typeof claimed !== 'object') return stored === claimed
  return isDeepStrictEqual(stored, JSON.parse(JSON.stringify(claimed)))
}
