import { startsWith, type Segments } from '@formweave/core/internal'
import type { Component, Op } from '@formweave/ot'
import { followPath, isRowStep, isTextStep } from '@formweave/ot/internal'
import type { TextSelection } from '../room-types.ts'

/** Where someone is in a document. */
export interface Position {
  readonly path: Segments
  readonly selection?: TextSelection
}

function followSelection(
  { start, end }: TextSelection,
  { p, si = '', sd = '' }: Component,
  isOwn: boolean,
): TextSelection {
  const at = p.at(-1) as number
  const follow = (offset: number, isPushed: boolean): number =>
    offset < at || (offset === at && !isPushed)
      ? offset
      : Math.max(at, offset - sd.length) + si.length
  // Text inserted at the edge of a selection stays outside it. Only its typist's caret is pushed on.
  const isCaret = start === end
  return { start: follow(start, isOwn || !isCaret), end: follow(end, isOwn && isCaret) }
}

function followStep(position: Position, step: Component, isOwn: boolean): Position | undefined {
  const { path, selection } = position
  if (isRowStep(step)) {
    const moved = followPath(path, step)
    return moved === path ? position : moved && { path: moved, selection }
  }
  if (!selection) return position
  if (!isTextStep(step)) return startsWith(path, step.p) ? { path } : position
  if (step.p.length !== path.length + 1 || !startsWith(step.p, path)) return position
  return { path, selection: followSelection(selection, step, isOwn) }
}

/**
 * `position` after `op`, which `isOwn` if the person at that position made it. The same object if
 * the op is elsewhere; `undefined` if it removed the row.
 */
export function followPosition(
  position: Position | undefined,
  op: Op,
  isOwn: boolean,
): Position | undefined {
  for (const step of op) position &&= followStep(position, step, isOwn)
  return position
}
