import { parseComponents, parseCreation } from '../checks/shape.ts'
import type { Limits } from '../limits.ts'
import { Refusal } from '../refusal.ts'
import type { Component, Message, Op } from '../sharedb.ts'

/** The edit, creation or deletion in an `op` message, checked as far as can be without its document. */
export function parseChange(message: Message, limits: Limits): Pick<Op, 'op' | 'create' | 'del'> {
  if ('op' in message) return { op: parseComponents(message.op, limits) }
  if (message.create) return { create: parseCreation(message.create, limits) }
  if (message.del === true) return { del: true }
  throw new Refusal('FW_REFUSED', 'An op message needs "op", "create" or "del"')
}

export function usesText0({ op }: Message): boolean {
  return Array.isArray(op) && op.some((component) => component.t === 'text0')
}

/** Whether an op only puts values where there were none. */
export function onlyStarts(op: Component[] | undefined): boolean {
  const starts = (step: Component) => ('oi' in step || 'li' in step) && (step.od ?? step.ld) == null
  return op?.every(starts) ?? false
}
