import { parsePath, type Segment } from '@formweave/core'
import { formPath, isObject } from '../json.ts'
import type { Access } from '../options.ts'
import { Refusal } from '../refusal.ts'
import type { Component, Op } from '../sharedb.ts'
import { fieldOf } from './fit.ts'
import { isContainer } from './shape.ts'

type Pattern = readonly Segment[]

/** Stands for all the rows of a list at once, so only `*` matches it. */
const EVERY_ROW = -1

/** What `access` returned, or an error: a mistake in it must open nothing. */
export function parseAccess(access: unknown): Access {
  if (access === 'none' || access === 'read' || access === 'write' || access === 'admin') {
    return access
  }
  if (access === undefined || access === null || access === false) return 'none'
  const paths = isObject(access) && access.write
  if (Array.isArray(paths) && paths.every((path) => typeof path === 'string')) {
    return { write: [...paths] }
  }
  throw new TypeError(
    `Formweave: access must return 'none', 'read', 'write', 'admin' or { write: paths }`,
  )
}

export function mayWrite(access: Access): boolean {
  return typeof access === 'object'
    ? access.write.length > 0
    : access !== 'none' && access !== 'read'
}

/** Throws unless `access` covers all that `op` changes. */
export function checkPermission(access: Access, op: Op): void {
  if (op.del && access !== 'admin') throw new Refusal('FW_DENIED', 'Only an admin may delete')
  if (access === 'write' || access === 'admin') return
  const patterns = typeof access === 'object' ? access.write.map(parsePath) : []
  if (!patterns.length) throw denied(op.op?.[0] ? fieldOf(op.op[0]) : [])
  if (op.create) checkValue(patterns, [], op.create.data)
  for (const component of op.op ?? []) checkComponent(patterns, component)
}

function checkComponent(patterns: Pattern[], component: Component): void {
  const field = fieldOf(component)
  if (covers(patterns, field)) return
  if ('oi' in component || 'od' in component || ('li' in component && 'ld' in component)) {
    for (const side of ['od', 'oi', 'ld', 'li'] as const) {
      if (side in component) checkValue(patterns, field, component[side])
    }
    return
  }
  // Adding, removing or moving a row changes what is at the index of the others too.
  const changesRows = 'li' in component || 'ld' in component || 'lm' in component
  if (!changesRows || !covers(patterns, [...field, EVERY_ROW])) throw denied(field)
}

/**
 * A value may come or go above the writable paths only if it holds nothing else. That lets a user
 * create the missing parents of their field, and never replace a parent that others have a stake in.
 */
function checkValue(patterns: Pattern[], path: Segment[], value: unknown): void {
  if (covers(patterns, path)) return
  const isOnTheWay = patterns.some((pattern) => agree(pattern, path))
  if (!isOnTheWay || (value !== null && !isContainer(value))) throw denied(path)
  if (Array.isArray(value)) {
    if (value.length && !covers(patterns, [...path, EVERY_ROW])) throw denied(path)
  } else {
    for (const [key, child] of Object.entries(value ?? {})) {
      checkValue(patterns, [...path, key], child)
    }
  }
}

function covers(patterns: Pattern[], path: Segment[]): boolean {
  return patterns.some((pattern) => pattern.length <= path.length && agree(pattern, path))
}

/** Whether a pattern and a path are the same as far as both go. */
function agree(pattern: Pattern, path: Segment[]): boolean {
  return formPath(path).every(
    (key, i) =>
      i >= pattern.length || pattern[i] === '*' || (key !== EVERY_ROW && pattern[i] === `${key}`),
  )
}

function denied(path: Segment[]): Refusal {
  return new Refusal('FW_DENIED', 'No permission to write', formPath(path))
}
