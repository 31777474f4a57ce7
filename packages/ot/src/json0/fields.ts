// Which fields an op changes. A step's path is not quite that: it may end in an offset or an index.
import type { Segments } from '@formweave/core/internal'
import { isRowStep, isTextStep, type Component, type Op } from './op.ts'

/** The field that a step changes: the text for a text step, and the list for a row step. */
export function fieldOf(step: Component): Segments {
  return isTextStep(step) || isRowStep(step) ? step.p.slice(0, -1) : step.p
}

/** The fields that an op changes, each once, in the order in which it first touches them. */
export function fieldsOf(op: Op): Segments[] {
  return [...new Map(op.map(fieldOf).map((field) => [JSON.stringify(field), field])).values()]
}
