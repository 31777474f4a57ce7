import { parsePath } from '@formweave/core'
import { ANY, covers, encodeKey, overlaps, type Segments } from '@formweave/core/internal'
import type { Component } from '@formweave/ot'
import { fieldOf, isRowStep } from '@formweave/ot/internal'
import type { Access } from '../options.ts'
import type { DocumentOp } from '../protocol.ts'
import { Refusal } from '../refusal.ts'
import { isBranch } from './shape.ts'

/** Checks what the `access` callback returned, so that a mistake in it grants nothing. */
export function parseAccess(access: unknown): Access {
  if (access === 'none' || access === 'read' || access === 'write' || access === 'admin') {
    return access
  }
  if (access === undefined || access === null || access === false) return 'none'
  const paths = typeof access === 'object' && 'write' in access && access.write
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
export function checkPermission(access: Access, op: DocumentOp): void {
  if (op.del && access !== 'admin') throw new Refusal('FW_DENIED', 'Only an admin may delete')
  if (access === 'write' || access === 'admin') return
  // The patterns are spelt as in a document, so a key that lacks its escape matches only a `*`.
  const paths = typeof access === 'object' ? access.write : []
  const patterns = paths.map((path) => parsePath(path).map(encodeKey))
  if (!patterns.length) throw denied(op.op?.[0] ? fieldOf(op.op[0]) : [])
  if (op.create) checkValue(patterns, [], op.create.data)
  for (const component of op.op ?? []) checkComponent(patterns, component)
}

function checkComponent(patterns: Segments[], component: Component): void {
  const field = fieldOf(component)
  if (isWritable(patterns, field)) return
  if (isRowStep(component)) return checkRows(patterns, field)
  const values = (['od', 'oi', 'ld', 'li'] as const).filter((side) => side in component)
  if (!values.length) throw denied(field)
  for (const side of values) checkValue(patterns, field, component[side])
}

/**
 * A value may come or go above the writable paths only if it holds nothing else. That lets a user
 * create the missing parents of their field, and never replace a parent that holds others' fields.
 */
function checkValue(patterns: Segments[], path: Segments, value: unknown): void {
  if (isWritable(patterns, path)) return
  const isOnTheWay = patterns.some((pattern) => overlaps(pattern, path))
  if (!isOnTheWay || (value !== null && !isBranch(value))) throw denied(path)
  if (Array.isArray(value)) {
    if (value.length) checkRows(patterns, path)
  } else {
    for (const [key, child] of Object.entries(value ?? {})) {
      checkValue(patterns, [...path, key], child)
    }
  }
}

/** Adding, removing or moving a row changes what is at other indices, so it takes a `*` for them. */
function checkRows(patterns: Segments[], list: Segments): void {
  if (!isWritable(patterns, [...list, ANY])) throw denied(list)
}

function isWritable(patterns: Segments[], path: Segments): boolean {
  return patterns.some((pattern) => covers(pattern, path))
}

function denied(path: Segments): Refusal {
  return new Refusal('FW_DENIED', 'No permission to write', path)
}
