// Edits of the text in a control: tells which one the user made, and shows those of others. Setting
// `value` alone would throw the caret to the end.
import { diffText, isEqual, type SpliceChange } from '@formweave/core'
import { hasFocus, type Control } from './kinds.ts'
import { toShown, toSource } from './shown-text.ts'

/** One edit of a text. */
export type Splice = Pick<SpliceChange, 'index' | 'removed' | 'inserted'>

/** What the browser said of an edit before it made it: the selection, and a correction's new word. */
export type Intent = readonly [start?: number | null, end?: number | null, word?: string | null]

export function applySplice(text: string, { index, removed, inserted }: Splice): string {
  return text.slice(0, index) + inserted + text.slice(index + removed.length)
}

/** The intent of a `beforeinput` or `compositionstart` event. */
export function intentOf(event: Event): Intent {
  const { inputType, data, dataTransfer } = event as InputEvent
  // These two take place wherever they like, whatever is selected.
  if (/history|Drop/.test(inputType)) return []
  const { selectionStart, selectionEnd } = event.composedPath()[0] as Control
  const isCorrection = /Replacement/.test(inputType)
  return [selectionStart, selectionEnd, isCorrection ? (data ?? dataTransfer?.getData('text')) : '']
}

/**
 * The edit by which the user made the control's text out of `before`. The shortest difference will
 * not do: two numbers pasted over a third would merge digit by digit.
 */
export function editOf(control: Control, before: string, [start, end, word]: Intent = []): Splice {
  const after = control.value
  const shortest = diffText(before, after, control.selectionEnd ?? undefined)
  if (word && start === end) {
    start = after.lastIndexOf(word, shortest.index)
    end = start + word.length + before.length - after.length
  }
  const index = start ?? -1
  const removed = before.slice(index, end!)
  const inserted = after.slice(index, end! + after.length - before.length)
  const edit = { index, removed, inserted }
  return index >= 0 && removed && applySplice(before, edit) === after ? edit : shortest
}

/** An edit of `shown`, as one of its `source`. */
export function editInSource(source: string, shown: string, edit: Splice): Splice {
  const index = toSource(source, shown, edit.index)
  const end = edit.removed ? toSource(source, shown, edit.index + edit.removed.length, true) : index
  // A `\n` that comes to follow a lone `\r` would make one line end of two.
  const joinsLines =
    source[index - 1] === '\r' &&
    shown[edit.index - 1] === '\n' &&
    (edit.inserted || source[end])?.[0] === '\n'
  return {
    index,
    removed: source.slice(index, end),
    inserted: (joinsLines ? '\n' : '') + edit.inserted,
  }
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
 * Replaces a free-text control's text, and moves each end of its selection to the place in `text`
 * that `map` gives. `isTyping` says that an `input` event is on its way through the page.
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
    const place = (position: number, startsRange: boolean): number =>
      toShown(text, control.value, map(position, startsRange))
    control.setSelectionRange(place(start, start < end!), place(end!, false), selectionDirection!)
  }
}

/** The text and the caret of each control whose caret was last left at the end of a replacement. */
const trailing = new WeakMap<Control, [text: string, caret: number] | false>()

/**
 * Shows `text`, to which the `known` splices led from `source`, with the selection on the same
 * characters. A replacement arrives key by key, so a caret at its end stays at its end as it grows.
 * Left after the first key, it would have the user type into the middle of a peer's value.
 */
export function showEdits(control: Control, source: string, text: string, known: Splice[]): void {
  const { value: shown, selectionStart, selectionEnd } = control
  const splices = splicesBetween(source, text, known)
  let start = toSource(source, shown, selectionStart!, selectionStart === selectionEnd)
  let end = toSource(source, shown, selectionEnd!, true)
  let isTrailing =
    isEqual(trailing.get(control), [source, end]) || (splices !== known && end === source.length)
  for (const splice of splices) {
    const { index, removed } = splice
    const follows = isTrailing && start === end
    isTrailing ||= index < end && end <= index + removed.length
    start = mapPosition(start, [splice], follows || start < end)
    end = mapPosition(end, [splice], follows)
  }
  trailing.set(control, isTrailing && [text, end])
  replaceText(control, text, (_, startsRange) => (startsRange ? start : end))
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
 * The control showed `base`. Since then the user has made the edit `mine`, and the `known` splices
 * have made the field `theirs`. Puts both into the control, and returns `mine` as an edit of `theirs`.
 */
export function mergeEdits(
  control: Control,
  base: string,
  mine: Splice,
  theirs: string,
  known: Splice[],
): Splice {
  const index = mapPosition(mine.index, splicesBetween(base, theirs, known), !!mine.removed)
  // If they wrote inside the text that this user replaced, it stays: removing it would lose theirs.
  const removed = theirs.startsWith(mine.removed, index) ? mine.removed : ''
  const merged = { ...mine, index, removed }
  replaceText(control, applySplice(theirs, merged), () => index + mine.inserted.length)
  return merged
}
