// Changes the text of a control that someone is typing in. Setting `value` alone would throw the
// caret to the end.
import { diffText, type SpliceChange } from '@formweave/core'
import { hasFocus, type Control } from './kinds.ts'

/** One edit of a text. */
export type Splice = Pick<SpliceChange, 'index' | 'removed' | 'inserted'>

function applySplice(text: string, { index, removed, inserted }: Splice): string {
  return text.slice(0, index) + inserted + text.slice(index + removed.length)
}

/** The `known` splices if they lead from one text to the other, else the one splice that does. */
function splicesBetween(before: string, after: string, known: Splice[]): Splice[] {
  return known.reduce(applySplice, before) === after ? known : [diffText(before, after)]
}

/**
 * Where `position` is after the splices. Text inserted exactly there goes after it, unless it
 * `startsRange`: a selection must not grow to take in someone else's text.
 */
function mapPosition(position: number, splices: Splice[], startsRange?: boolean): number {
  for (const { index, removed, inserted } of splices) {
    if (position > index || (startsRange && position === index && !removed)) {
      position = Math.max(position - removed.length, index) + inserted.length
    }
  }
  return position
}

/**
 * Replaces a free-text control's text, and moves each end of its selection by `map`. `isTyping`
 * says that an `input` event is on its way through the page.
 */
function replaceText(
  control: Control,
  text: string,
  map: (position: number, startsRange: boolean) => number,
  isTyping?: boolean,
): void {
  const { selectionStart: start, selectionEnd: end, selectionDirection } = control
  // React notes each value that is set on the element itself, and skips `onChange` if the event
  // brings no other. The prototype's setter goes unnoticed.
  Reflect.set(isTyping ? Object.getPrototypeOf(control) : control, 'value', text, control)
  if (start !== null && hasFocus(control)) {
    control.setSelectionRange(map(start, start < end!), map(end!, false), selectionDirection!)
  }
}

/** Shows `text`, which the `known` splices led to, with the selection on the same characters. */
export function showEdits(control: Control, text: string, known: Splice[]): void {
  const splices = splicesBetween(control.value, text, known)
  replaceText(control, text, (position, startsRange) => mapPosition(position, splices, startsRange))
}

/** Replaces what the user typed by its formatted text, with the caret at the same place in it. */
export function reformat(control: Control, text: string): void {
  const typed = control.value
  if (text === typed) return
  function place(caret: number): number {
    const rest = typed.slice(caret)
    if (rest && text.startsWith(typed.slice(0, caret))) return caret
    if (text.endsWith(rest)) return text.length - rest.length
    // A formatter moves punctuation about, so only letters and digits tell the place.
    return text.search(`(\\W*\\w){${rest.replace(/\W/g, '').length}}\\W*$`)
  }
  replaceText(control, text, place, true)
}

/**
 * The control showed `base`. Since then the user has edited it, and the `known` splices have made
 * the field `theirs`. Puts both edits into the control.
 */
export function mergeEdits(control: Control, base: string, theirs: string, known: Splice[]): void {
  const mine = diffText(base, control.value, control.selectionEnd ?? undefined)
  const index = mapPosition(mine.index, splicesBetween(base, theirs, known), !!mine.removed)
  // If they wrote inside the text that this user replaced, it stays: removing it would lose theirs.
  const removed = theirs.startsWith(mine.removed, index) ? mine.removed : ''
  const merged = applySplice(theirs, { ...mine, index, removed })
  replaceText(control, merged, (position) => position + index - mine.index)
}
