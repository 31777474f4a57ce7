import { diffText, type SpliceChange } from '@formweave/core'
import { hasFocus, type Control } from './control.ts'

/** One edit of a text. */
export type Splice = Pick<SpliceChange, 'index' | 'removed' | 'inserted'>

function applySplice(text: string, { index, removed, inserted }: Splice): string {
  return text.slice(0, index) + inserted + text.slice(index + removed.length)
}

/** The `known` splices if they lead from one text to the other, else the one splice that does. */
export function splicesBetween(before: string, after: string, known: Splice[]): Splice[] {
  return known.reduce(applySplice, before) === after ? known : [diffText(before, after)]
}

/** Where `position` is after the splices. Text inserted exactly there goes after it, unless `yields`. */
export function mapPosition(position: number, splices: Splice[], yields?: boolean): number {
  for (const { index, removed, inserted } of splices) {
    if (position > index || (yields && position === index && !removed)) {
      position = Math.max(position - removed.length, index) + inserted.length
    }
  }
  return position
}

/**
 * Replaces a free-text control's text, and moves each end of its selection by `map`. `isTyping`
 * says that an `input` event is on its way through the page.
 */
export function replaceText(
  control: Control,
  text: string,
  map: (position: number, startsRange: boolean) => number,
  isTyping?: boolean,
): void {
  const { selectionStart: start, selectionEnd: end, selectionDirection } = control
  // React watches the control's own setter, and would take the keystroke for no change at all.
  Reflect.set(isTyping ? Object.getPrototypeOf(control) : control, 'value', text, control)
  if (start !== null && hasFocus(control)) {
    control.setSelectionRange(map(start, start < end!), map(end!, false), selectionDirection!)
  }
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
 * The control showed `base`. Since then the user has edited it, and `splices` have made the field
 * `theirs`. Puts both edits into the control.
 */
export function mergeEdits(
  control: Control,
  base: string,
  theirs: string,
  splices: Splice[],
): void {
  const mine = diffText(base, control.value, control.selectionEnd ?? undefined)
  const index = mapPosition(mine.index, splices, !!mine.removed)
  // If they wrote inside what this user replaced, keeping both loses nothing.
  const removed = theirs.startsWith(mine.removed, index) ? mine.removed : ''
  const merged = applySplice(theirs, { ...mine, index, removed })
  replaceText(control, merged, (position) => position + index - mine.index)
}
