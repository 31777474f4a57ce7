import type { SpliceChange } from './change.ts'

const splitsPair = (text: string, index: number): boolean => text.codePointAt(index - 1)! > 0xffff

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
  let head = 0
  let tail = 0
  const growTail = (limit: number): void => {
    while (tail < limit && before[before.length - tail - 1] === after[after.length - tail - 1]) {
      tail++
    }
  }
  // What follows the caret was not typed, so it has the first claim on being unchanged.
  growTail(Math.min(shorter, after.length - caret))
  while (head < shorter - tail && before[head] === after[head]) head++
  if (splitsPair(before, head) || splitsPair(after, head)) head--
  growTail(shorter - head)
  if (splitsPair(before, before.length - tail) || splitsPair(after, after.length - tail)) tail--
  return {
    index: head,
    removed: before.slice(head, before.length - tail),
    inserted: after.slice(head, after.length - tail),
  }
}
