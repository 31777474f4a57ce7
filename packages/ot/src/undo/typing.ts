// Which commits are keystrokes, and how a run of them becomes one entry of a history.
import { diffText, isEqual, type Form, type SetChange, type SpliceChange } from '@formweave/core'
import { declaredAt, isEmpty, isSamePath, startsWith, valueTypeOf } from '@formweave/core/internal'
import { wholeAt } from '../merging.ts'
import { areRelated, invert, type Step } from './steps.ts'

export type Keystroke = SetChange | SpliceChange

const canBeTyped = (value: unknown): boolean =>
  value == null ||
  /string|number|bigint/.test(typeof value) ||
  value instanceof Date ||
  !!valueTypeOf(value)

/**
 * The keystroke in a commit: a splice, or a value set in the focused field. Before it, missing
 * parents may be made; after it may come what `onEdit` writes, or an emptied field's return to absent.
 */
export function keystrokeIn(form: Form, steps: readonly Step[]): Keystroke | undefined {
  const index = steps.findIndex((step, i) => {
    const next = steps[i + 1]
    return !(step.type === 'set' && step.previous == null && next && areRelated(step, next))
  })
  const key = steps[index]
  if (key?.type === 'set') {
    if (!canBeTyped(key.previous) || !canBeTyped(key.next) || !form.isFocusedAt(key.path)) return
  } else if (key?.type !== 'splice') return
  const { path } = key
  const isAlone = steps
    .slice(index + 1)
    .every((step) => step.type === 'set' && step.next == null && startsWith(path, step.path))
  const reacts = (_: unknown, i: number): unknown =>
    declaredAt(form, path.slice(0, i + 1), 'onEdit')
  return isAlone || path.some(reacts) ? key : undefined
}

/** Typing and deleting never share an entry, so that text deleted by mistake can be had back. */
function joinSplice(step: SpliceChange, keystroke: SpliceChange): SpliceChange | undefined {
  const { index, removed, inserted } = keystroke
  const typed = step.removed
  const end = index + removed.length
  if (inserted) {
    // An IME or autocorrection rewrites the end of what was just typed.
    const carriesOn = typed && index >= step.index && end === step.index + typed.length
    return carriesOn
      ? { ...step, removed: typed.slice(0, index - step.index) + inserted }
      : undefined
  }
  if (typed) return undefined
  if (end === step.index) return { ...step, index, inserted: removed + step.inserted }
  return index === step.index ? { ...step, inserted: step.inserted + removed } : undefined
}

/** The scripts that an IME writes, by rewriting what was typed before. */
const COMPOSED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u

/** A text without the punctuation that a mask may put in it. */
const bare = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '')

/** Whether a `set` goes on with the run of them that began at the value `start`. */
function setsOn(form: Form, start: unknown, { path, previous, next }: SetChange): boolean {
  // A value typed back to where it started stays apart, or its entry would undo nothing.
  if (isEqual(start, next) || (isEmpty(start) && isEmpty(next))) return false
  const [first, before, after] = [start ?? '', previous ?? '', next ?? '']
  if (typeof first !== 'string' || typeof before !== 'string' || typeof after !== 'string') {
    return true
  }
  const { removed, inserted } = diffText(bare(before), bare(after))
  if (COMPOSED.test(inserted)) return true
  // A key adds or removes characters. What does both is the pick of another option.
  if (removed && inserted) return false
  const wasTyping = before.length > first.length || !!diffText(bare(first), bare(before)).inserted
  return wasTyping === after.length >= before.length || !!wholeAt(form, path)
}

/** Extends `entry`, which undoes the typing so far, to undo `steps` too, if their `key` continues it. */
export function joinKeystroke(
  form: Form,
  entry: readonly Step[],
  steps: readonly Step[],
  key: Keystroke,
): Step[] | undefined {
  const index = entry.findIndex((step) => areRelated(step, key))
  const last = entry[index]
  if (!last) return undefined
  const isAdjacent = steps[0] === key && 'path' in last && isSamePath(last.path, key.path)
  const extend = (step: Step): Step[] => [
    ...invert(steps.slice(1)),
    ...entry.map((other, i) => (i === index ? step : other)),
  ]

  if (key.type === 'splice') {
    const joined = isAdjacent && last.type === 'splice' && joinSplice(last, key)
    if (joined) return extend(joined)
    if (!wholeAt(form, key.path) || !form.isFocusedAt(key.path)) return undefined
  } else {
    const first = entry.findLast((step) => step.type === 'set' && isSamePath(step.path, key.path))
    if (!first || !setsOn(form, (first as SetChange).next, key)) return undefined
    if (isAdjacent && last.type === 'set') return extend({ ...last, previous: key.next })
  }
  return [...invert(steps), ...entry]
}
