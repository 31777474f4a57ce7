import type { SpliceChange } from './change.ts'

const splitsPair = (text: string, index: number): boolean => text.codePointAt(index - 1)! > 0xffff

/** How many units, up to `limit`, the two texts end with in common. */
function commonTail(a: string, b: string, limit: number): number {
  let tail = 0
  while (tail < limit && a.charCodeAt(a.length - tail - 1) === b.charCodeAt(b.length - tail - 1))
    tail++
  return tail
}

/**
 * The one splice that turns `before` into `after`, never cutting a surrogate pair. Where repeated
 * characters allow several, `caret`, the position in `after` once the edit is made, picks one.
 */
export function diffText(
  before: string,
  after: string,
  caret = after.length,
): Pick<SpliceChange, 'index' | 'removed' | 'inserted'> {
  const shorter = Math.min(before.length, after.length)
  // What follows the caret was not typed, so it has the first claim on being unchanged.
  const headLimit = shorter - commonTail(before, after, Math.min(shorter, after.length - caret))
  let head = 0
  while (head < headLimit && before.charCodeAt(head) === after.charCodeAt(head)) head++
  if (head && (splitsPair(before, head) || splitsPair(after, head))) head--
  let tail = commonTail(before, after, shorter - head)
  if (tail && (splitsPair(before, before.length - tail) || splitsPair(after, after.length - tail)))
    tail--
  return {
    index: head,
    removed: before.slice(head, before.length - tail),
    inserted: after.slice(head, after.length - tail),
  }
}
