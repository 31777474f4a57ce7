import { valueTypeOf } from '@formweave/core/internal'
import { CONTROL, watchMessages } from '../messages.ts'
import { withPath, type TrackedField } from '../tracked-field.ts'
import { overlayAttributes, stateAttributes } from './attributes.ts'
import { findControl, hasFocus, hasTextValue, isCustom, isFreeText } from './kinds.ts'
import { isReordering, setComposing } from './reorder.ts'
import {
  adoptValue,
  isLocked,
  showValue,
  takeValue,
  type ControlState,
  type InputOptions,
} from './value.ts'

/**
 * A control is connected anew whenever its row moves. Its state is kept through that, or it would
 * lose unreadable text and a composition.
 */
const states = new WeakMap<Element, ControlState>()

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
  const take = withPath(field, (path) => takeValue(state, path))
  const show = withPath(field, (path, force?: boolean) => showValue(state, path, force))
  const adopt = withPath(field, (path) => adoptValue(state, path))
  const setAttributes = overlayAttributes(control)
  const showAttributes = withPath(field, (path) =>
    setAttributes(stateAttributes(control, form, path, options.errorId)),
  )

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

  const enter = withPath(field, (path) => form.focus(path))

  const leave = withPath(field, (path) => {
    compose(false)
    takeIncomplete()
    if ((options.format ?? valueTypeOf(form.get(path))?.format) && !state.inputError) show(true)
    form.blur(path)
  })

  /** A control that is gone must not leave its field focused. Its unreadable text still blocks a submit. */
  const release = withPath(field, (path) => {
    if (form.isFocusedAt(path)) form.blur(path)
  })

  const path = field.locate() ?? []
  const listeners: Record<string, EventListener> = {
    input: take,
    change: take,
    focus: enter,
    // A reorder takes focus for a moment, and the user has not left if it comes back.
    blur: () => (isReordering() ? queueMicrotask(() => hasFocus(control) || leave()) : leave()),
    compositionstart: () => compose(true),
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
  if (hasFocus(control)) enter()
  return disconnect
}
