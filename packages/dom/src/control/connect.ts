import { isEqual, type CommitEvent } from '@formweave/core'
import { isSamePath, startsWith, valueTypeOf } from '@formweave/core/internal'
import { CONTROL, watchMessages } from '../messages.ts'
import { withPath, type TrackedField } from '../tracked-field.ts'
import { overlayAttributes, stateAttributes } from './attributes.ts'
import { intentOf } from './caret.ts'
import { findControl, hasFocus, hasTextValue, isCustom, isFreeText } from './kinds.ts'
import { isReordering, noteFocus, offerFocus, setComposing } from './reorder.ts'
import {
  adoptValue,
  isLocked,
  showValue,
  states,
  takeValue,
  type ControlState,
  type InputOptions,
} from './value.ts'

/** The milliseconds without a keystroke after which an entry is over, though its user stays in the control. */
const ENTRY_PAUSE = 5000

const isTrimOf = (fresh: unknown, typed: unknown): boolean =>
  typeof typed === 'string' &&
  fresh !== typed &&
  (fresh === typed.trim() || fresh === typed.trimEnd())

/**
 * Keeps a control and a field in step: the value, the attributes and focus. Lasts until the
 * returned function is called or the control is connected anew.
 */
export function connect(
  element: Element,
  field: TrackedField,
  options: InputOptions = {},
): () => void {
  const { form, id } = field
  const control = findControl(element)
  const previous = states.get(control)
  previous?.disconnect?.()
  const isResumed = previous?.form === form && previous.id === id
  const state: ControlState = isResumed
    ? previous
    : { control, form, id, options, text: '', splices: [] }
  state.options = options
  const path = field.locate() ?? []
  let pause: ReturnType<typeof setTimeout> | undefined
  let unwatch: (() => void) | undefined
  const take = withPath(field, (path) => {
    takeValue(state, path)
    awaitPause()
  })
  const show = withPath(field, (path, force?: boolean) => showValue(state, path, force))
  const adopt = withPath(field, (path) => adoptValue(state, path))
  const setAttributes = overlayAttributes(control)
  const showAttributes = withPath(field, (path) =>
    setAttributes(stateAttributes(control, form, path, options.errorId)),
  )

  function awaitPause(): void {
    clearTimeout(pause)
    if (state.entry) pause = setTimeout(endEntry, ENTRY_PAUSE)
  }

  /** Selects a value that a peer has put under the user's hands, so that theirs is not typed onto it. */
  function selectAll(): void {
    if (hasFocus(control) && !state.isHeld && !state.isComposing) control.select?.()
  }

  /** The user has finished entering a value, so the control shows the one that stands. */
  function endEntry(): void {
    if (state.isComposing) return
    const { isHeld, text } = state
    state.entry = undefined
    state.isHeld = false
    if (isHeld) show()
    if (text !== state.text) selectAll()
  }

  /** While the control has focus, decides what a commit means for that and for an entry. */
  function onCommit({ changes, origin, cause }: CommitEvent): void {
    const now = field.locate()
    const isRemote = origin === 'remote'
    if (!now || (isRemote && !isSamePath(now, path))) {
      state.isDisplaced = isRemote
      const restore = noteFocus()
      // A framework has yet to hear of the commit, and will then render in a microtask.
      queueMicrotask(() => queueMicrotask(restore))
    }
    if (!now) return
    const own = changes.filter(
      (change) =>
        startsWith(change.path, now) || (change.type === 'set' && startsWith(now, change.path)),
    )
    // An empty text counts as selected, and so does one whose selection the browser keeps to itself.
    const isAllSelected =
      !control.selectionStart && !((control.selectionEnd ?? Infinity) < state.text?.length)
    if (isRemote && own.at(-1)?.type === 'set' && isAllSelected && hasTextValue(control)) {
      queueMicrotask(selectAll)
    }
    if (own.length && cause === 'rebase' && isTrimOf(form.get(now), state.value)) {
      // An autosave has trimmed the text, and the user may be about to type the next word.
      clearTimeout(pause)
      state.entry = undefined
      state.isHeld = true
      return
    }
    if (!state.entry) {
      state.isHeld &&= !own.length
      return
    }
    const isSpliced = own.length && own.every((change) => change.type === 'splice')
    if (!isRemote) state.isHeld &&= !own.length
    // A peer who edits this user's text has seen it, and from here on the two write together.
    else if (isSpliced && state.entry === 'text' && !state.isHeld) state.entry = undefined
    else state.isHeld = !isEqual(form.get(now), state.value)
  }

  /** A half-entered date has the same `value` as an empty one, so the browser fires no `input`. */
  function takeIncomplete(): void {
    if (hasTextValue(control) && (state.inputError || control.validity.badInput)) take()
  }

  const compose = withPath(field, (_, isComposing: boolean) => {
    if (isComposing === !!state.isComposing) return
    state.isComposing = isComposing
    take()
    setComposing(isComposing)
  })

  const enter = withPath(field, (path) => {
    unwatch?.()
    const stops = [
      form.on('commit', onCommit),
      // A reset makes no commit if the value that is held back is the initial one.
      form.on('reset', path, endEntry),
    ]
    unwatch = () => stops.forEach((stop) => stop())
    form.focus(path)
  })

  const leave = withPath(field, (path) => {
    unwatch?.()
    compose(false)
    takeIncomplete()
    endEntry()
    if ((options.format ?? valueTypeOf(form.get(path))?.format) && !state.inputError) show(true)
    form.blur(path)
  })

  /** A control that is gone must not leave its field focused. Its unreadable text still blocks a submit. */
  const release = withPath(field, (path) => {
    if (form.isFocusedAt(path)) form.blur(path)
  })

  function noteIntent(event: Event): void {
    if (!state.isComposing) state.intent = intentOf(event)
  }

  const listeners: Record<string, EventListener> = {
    beforeinput: noteIntent,
    keydown: (event) => (event as KeyboardEvent).key === 'Enter' && endEntry(),
    input: take,
    change: take,
    focus: enter,
    // A reorder takes focus for a moment, and the user has not left if it comes back.
    blur: () => (isReordering() ? queueMicrotask(() => hasFocus(control) || leave()) : leave()),
    compositionstart(event) {
      noteIntent(event)
      compose(true)
    },
    compositionend: () => compose(false),
  }
  const cleanups = [
    watchMessages(form, path, showAttributes, CONTROL),
    form.subscribe(path, () => show()),
  ]
  if (isFreeText(control)) {
    cleanups.push(
      form.on('commit', path, ({ changes }) => {
        state.splices.push(...changes.filter((change) => change.type === 'splice'))
      }),
    )
  } else {
    listeners.keyup = takeIncomplete
    listeners.click = withPath(field, (path, event) => {
      if (isLocked(form, path)) event.preventDefault()
    })
    if (control.options && !isCustom(control)) {
      // The option for the field's value may be rendered later than the select.
      const observer = new MutationObserver(() => show(true))
      observer.observe(control, { childList: true, subtree: true, attributeFilter: ['value'] })
      cleanups.push(() => observer.disconnect())
    }
  }
  for (const type in listeners) control.addEventListener(type, listeners[type]!, true)

  function disconnect(): void {
    if (state.disconnect !== disconnect) return
    state.disconnect = undefined
    clearTimeout(pause)
    unwatch?.()
    for (const cleanup of cleanups) cleanup()
    for (const type in listeners) control.removeEventListener(type, listeners[type]!, true)
    setAttributes({})
    // A control whose row has only moved is connected again before this runs, and keeps its state.
    queueMicrotask(() => {
      if (state.disconnect) return
      if (state.isComposing) setComposing((state.isComposing = false))
      release()
    })
  }
  state.disconnect = disconnect
  states.set(control, state)

  showAttributes()
  // Renaming radios as their rows move can untick them, so all but text is written again.
  if (previous) show(!isResumed || !hasTextValue(control))
  else adopt()
  awaitPause()
  if (form.isFocusedAt(path)) offerFocus(state, take)
  // Focus that a peer has left in another row is about to be taken out of it.
  if (hasFocus(control) && (isResumed || !previous?.isDisplaced)) enter()
  state.isDisplaced = false
  return disconnect
}
