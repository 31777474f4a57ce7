import { isContainer, isMarked, type Segments } from '@formweave/core/internal'
import { replacement, type Component, type Json } from './op.ts'

/** Whether the value is a list or an object that steps can enter, unlike a date or a typed value. */
export const isBranch = (json: unknown): json is Record<string, Json> =>
  isContainer(json) && !isMarked(json)

/**
 * The steps that put `value` where there was nothing: a start, and then its content as typing or
 * adding rows would, so that it merges if a peer does the same. What `isWhole` names goes in one step.
 */
export function startAndFill(
  p: Segments,
  found: null | undefined,
  value: Json,
  isWhole: (path: Segments, value: Json) => boolean,
): Component[] {
  const isText = typeof value === 'string' && value !== ''
  if (!(isText || isBranch(value)) || isWhole(p, value)) return [replacement(p, found, value)]
  if (isText) return [replacement(p, found, ''), { p: [...p, 0], si: value }]
  if (Array.isArray(value)) {
    return [replacement(p, found, []), ...value.map((li, index) => ({ p: [...p, index], li }))]
  }
  const parts = Object.entries(value).flatMap(([key, part]) =>
    startAndFill([...p, key], undefined, part, isWhole),
  )
  return [replacement(p, found, {}), ...parts]
}
