import { diffText, isEqual, type FieldRules } from '@formweave/core'
import { areAlike, checkPath, checkValue, childOf, clone } from '@formweave/core/internal'
import { isMarked, keysBy, keysOf, reconcile, type Segments } from '@formweave/core/internal'
import { applyOp } from './apply.ts'
import { replacement, reroot, toSteps, type Component, type Json, type Op } from './op.ts'

/** What a form has declared about its values. Paths and rows are in the document's format. */
export interface DiffRules {
  mergeAt(path: Segments): FieldRules['merge']
  /** How to get the key of a row of the list at `path`; `''` for a row that has none. */
  rowKeysAt(path: Segments): (row: unknown) => string
  /** Strings are replaced whole, in any field. */
  readonly replacesText?: boolean
}

const UNDECLARED: DiffRules = { mergeAt: () => undefined, rowKeysAt: () => keysBy() }

/** The rules for a change that nobody typed, such as a migration. */
export const WHOLE_TEXTS: DiffRules = { ...UNDECLARED, replacesText: true }

function diffList(before: Json[], after: Json[], path: Segments, rules: DiffRules): Component[] {
  // Told that all inside the rows is computed, `reconcile` only removes, inserts and moves them.
  const meaning = { ...rules, isComputedAt: (at: Segments) => at.length > path.length }
  const arrangement = reconcile(path, before, after, meaning).flatMap((change) => {
    if (change.type === 'insert') checkValue(change.value, [...path, change.index])
    return toSteps(change)
  })
  const rows = applyOp([...before], reroot(arrangement, path.length)).document as Json[]
  const isSet = rules.mergeAt(path) === 'set'
  const edits = after.flatMap((li, index) => {
    const [p, ld] = [[...path, index], rows[index]!]
    // One choice never turns into another.
    if (isSet && !isEqual(ld, li))
      return [
        { p, ld },
        { p, li },
      ]
    return diffValue(ld, li, p, rules)
  })
  return [...arrangement, ...edits]
}

function diffValue(
  before: Json | undefined,
  after: Json | undefined,
  path: Segments,
  rules: DiffRules,
): Component[] {
  if (isEqual(before, after)) return []
  checkPath(path)
  if (rules.mergeAt(path) !== 'replace' && !isMarked(before) && !isMarked(after)) {
    if (typeof before === 'string' && typeof after === 'string' && !rules.replacesText) {
      return toSteps({ type: 'splice', path, ...diffText(before, after) })
    }
    if (Array.isArray(before) && Array.isArray(after)) return diffList(before, after, path, rules)
    if (areAlike(before, after)) {
      return keysOf(before, after).flatMap((key) =>
        diffValue(childOf(before, key) as Json, childOf(after, key) as Json, [...path, key], rules),
      )
    }
  }
  checkValue(after, path)
  return [replacement(path, before, after)]
}

/**
 * A small op that turns `before` into `after`, both standing at `path`. Where rows have no keys it
 * has to guess which is which, so it is the last resort, for when the ops that really led there are
 * not to be had. Strings are spliced, so that typing around the change survives, except in a
 * `'replace'` field, a date or a typed value.
 */
export function diff(before: Json, after: Json, path: Segments, rules = UNDECLARED): Op {
  if (isEqual(before, after)) return []
  try {
    // The op holds parts of both, which must not change when either document is edited in place.
    return diffValue(clone(before), clone(after), path, rules)
  } catch {
    // Another client has written what a form refuses to hold, such as a `__proto__` key.
    return [replacement(path, before, after)]
  }
}
