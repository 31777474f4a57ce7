// What can be told about an op without its document. It runs before json0 sees the op at all.
import type { Segment } from '@formweave/core'
import {
  DATE_KEY,
  SHAPE_KEY,
  decodeKey,
  encodeKey,
  isContainer,
  isRecord,
} from '@formweave/core/internal'
import type { Component, Op } from '@formweave/ot'
import { addedBy, removedBy } from '@formweave/ot/internal'
import { isDeeperThan, type Limits } from '../limits.ts'
import { isCount, type DocumentOp, type Message } from '../protocol.ts'
import { badOp, Refusal } from '../refusal.ts'
import { json0 } from '../sharedb.ts'

const LONE_SURROGATE = /\p{Surrogate}/u

function isDate(value: unknown): value is Record<typeof DATE_KEY, unknown> {
  return isRecord(value) && Object.hasOwn(value, DATE_KEY)
}

/** Whether an op may reach into a value. A date is stored as an object, but is a leaf. */
export function isBranch(value: unknown): value is object {
  return isContainer(value) && !isDate(value)
}

/** The edit, creation or deletion in an `op` message. */
export function parseChange(message: Message, limits: Limits): DocumentOp {
  if ('op' in message) return { op: parseComponents(message.op, limits) }
  if (message.create) return { create: parseCreation(message.create, limits) }
  if (message.del === true) return { del: true }
  throw badOp('An op message needs "op", "create" or "del"')
}

/** Whether a message that has passed `parseChange` edits text in the `text0` notation. */
export function usesText0({ op }: Message): boolean {
  return Array.isArray(op) && op.some((component) => component.t === 'text0')
}

/** Whether an op only puts values where there was nothing, or `null`. */
export function onlyAdds(op: Op | undefined): boolean {
  return op?.every((step) => addedBy(step) !== undefined && removedBy(step) == null) ?? false
}

/** Whether an op is a room's migration of its document, whose last step sets the version of the shape. */
export function isMigration(op: Op | undefined): boolean {
  return op?.at(-1)?.p.at(-1) === SHAPE_KEY
}

/**
 * The components of a client's op, checked. `text0` edits come back as `si` and `sd`: json0 does not
 * transform one notation against the other, so a document's history must hold only one.
 */
export function parseComponents(op: unknown, limits: Limits): Op {
  if (!Array.isArray(op)) throw badOp('An op must be a list of components')
  const components = op.flatMap(asSplices)
  if (components.length > limits.opComponents) {
    throw new Refusal('FW_LIMIT', `An op may have at most ${limits.opComponents} components`)
  }
  for (const component of components) checkShape(component, limits.depth)
  return components as Component[]
}

export function parseCreation(create: unknown, limits: Limits): { type: string; data: unknown } {
  if (!isRecord(create) || (create.type !== json0.uri && create.type !== 'json0')) {
    throw badOp('A document must be of the type json0')
  }
  if (!isBranch(create.data)) throw badOp('A document must be an object or a list', [])
  checkValue(create.data, [], limits.depth)
  return { type: json0.uri, data: create.data }
}

/** A `text0` component as `si` and `sd`. Anything else is left as it is, for `checkShape` to judge. */
function asSplices(component: unknown): unknown[] {
  if (!isRecord(component) || component.t !== 'text0') return [component]
  const { p: field, o: edits } = component
  if (!Array.isArray(field) || !Array.isArray(edits) || !edits.every(isRecord)) return [component]
  // The length of the path is checked later; until then it must not be copied for every edit.
  if (field.length * edits.length > 100_000) return [component]
  return edits.map(({ p, i, d }) => ({
    p: [...field, p],
    ...(i !== undefined && { si: i }),
    ...(d !== undefined && { sd: d }),
  }))
}

/** Throws unless a component is well formed, and what it adds is in the document format. */
export function checkShape(component: unknown, depth: number): void {
  if (!isRecord(component) || !Array.isArray(component.p)) {
    throw badOp('Each component of an op needs a path')
  }
  const { p, ...operands } = component
  const path = checkPath(p, depth)
  const endsInIndex = typeof path.at(-1) === 'number'
  const kind = Object.keys(operands).sort().join()
  let isWellFormed = false
  if (kind === 'si' || kind === 'sd') {
    isWellFormed = endsInIndex && typeof operands[kind] === 'string'
    if (isWellFormed) return checkValue(operands[kind], path.slice(0, -1), depth)
  } else if (kind === 'oi' || kind === 'od' || kind === 'od,oi') {
    isWellFormed = path.length ? !endsInIndex : 'od' in operands && isBranch(operands.oi)
  } else if (kind === 'li' || kind === 'ld' || kind === 'ld,li') {
    isWellFormed = endsInIndex
  } else if (kind === 'lm') {
    isWellFormed = endsInIndex && isCount(operands.lm)
  } else if (kind === 'na') {
    // Sums of fractions depend on their order, which differs between replicas.
    if (!Number.isSafeInteger(operands.na)) throw badOp('Only a whole number can be added', path)
    isWellFormed = true
  }
  if (!isWellFormed) throw badOp('Not a valid json0 component', path)
  // A client that takes the mark for a value could lower it, and have the document migrated twice.
  if (
    path.includes(SHAPE_KEY) &&
    !(isCount(operands.oi) && operands.oi >= Number(operands.od ?? 0))
  ) {
    throw badOp("The version of a document's shape can only rise")
  }
  if (isDeeperThan(operands.od ?? operands.ld, depth)) throw tooDeep(depth, path)
  checkValue(operands.oi ?? operands.li, [...path], depth)
}

function checkPath(path: unknown[], depth: number): Segment[] {
  if (path.length > depth + 1) throw tooDeep(depth)
  const checked: Segment[] = []
  for (const segment of path) {
    if (typeof segment === 'string') checkKey(segment, checked)
    else if (!isCount(segment)) throw badOp('A path may hold only keys and indexes', checked)
    checked.push(segment)
  }
  return checked
}

function checkKey(key: string, parent: Segment[]): void {
  if (encodeKey(decodeKey(key)) !== key) {
    throw badOp(`The key ${JSON.stringify(key.slice(0, 40))} needs a "$" in front`, parent)
  }
  // A form cannot hold this key, so a document with it could not be opened.
  if (key === '$__proto__') throw badOp('The key "__proto__" is not allowed', parent)
  if (LONE_SURROGATE.test(key)) throw badOp('A key has half of a surrogate pair', parent)
}

/** Throws unless a value is in the document format. The walk uses `path` as its stack. */
function checkValue(value: unknown, path: Segment[], depth: number): void {
  if (typeof value === 'string') {
    if (LONE_SURROGATE.test(value)) throw badOp('Text has half of a surrogate pair', path)
  } else if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw badOp('A number is too large', path)
  } else if (isDate(value)) {
    const iso = typeof value[DATE_KEY] === 'string' && new Date(value[DATE_KEY]).toJSON()
    if (!iso || Object.keys(value).length > 1) throw badOp('Not a valid date', path)
  } else if (isBranch(value)) {
    if (path.length >= depth) throw tooDeep(depth, path)
    for (const [key, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      if (typeof key === 'string') checkKey(key, path)
      path.push(key)
      checkValue(child, path, depth)
      path.pop()
    }
  }
}

function tooDeep(depth: number, path?: Segment[]): Refusal {
  return new Refusal('FW_LIMIT', `Values may be nested at most ${depth} deep`, path)
}
