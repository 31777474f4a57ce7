// How a value passes between a control and its field. While an input method is composing, nothing
// passes either way: rewriting the control would cut the composition short.
import { isEqual, type Form } from '@formweave/core'
import {
  defaultAt,
  editRange,
  isEmpty,
  mergeAt,
  noteControl,
  noteShown,
  noteEmptied,
  valueTypesOf,
  type Segments,
} from '@formweave/core/internal'
import { messageFor, type InputMessages } from '../convert/messages.ts'
import {
  standsFor,
  toText,
  typeAmong,
  typeInRows,
  typeNamed,
  type Conversion,
  type FieldType,
} from '../convert/text.ts'
import {
  applySplice,
  editInSource,
  editOf,
  mergeEdits,
  reformat,
  showEdits,
  type Intent,
  type Splice,
} from './caret.ts'
import {
  choosesItems,
  findEdited,
  hasFocus,
  hasTextValue,
  isCheckable,
  isForWholeValues,
  isFreeText,
  readControl,
  writeControl,
  type Control,
} from './kinds.ts'

/** How a control spells its field's values. Each option is read when it is needed. */
export interface InputOptions<Value = unknown> {
  /** The value that a text stands for. What it throws becomes the field's error. */
  parse?(text: string): Value
  /** The text for a value. A string is formatted as it is typed, anything else on blur. */
  format?(value: NonNullable<Value>): string
  /** Your own words for text that cannot be read. */
  readonly messages?: InputMessages
  /** The id of the element that shows the field's error, for `aria-describedby`. */
  readonly errorId?: string
}

/** What is remembered of a control for as long as it stands for one field. */
export interface ControlState {
  readonly control: Control
  readonly form: Form
  /** The `id` of the tracked field. */
  readonly id: string
  options: InputOptions
  /** The field's value and the control's text when the two last agreed. */
  value?: unknown
  text: string
  /** The edits made to the field's text since then. */
  splices: Splice[]
  /** The last value that came from the form, to which a cancelled pick of a file goes back. */
  received?: unknown
  /** Why the control's text cannot be read, as the form was told. */
  inputError?: string
  isComposing?: boolean
  /** What is known of the edit that the user is making. */
  intent?: Intent
  /**
   * Set while the user is entering a whole value, each keystroke of which replaces the field's.
   * `'text'` if the control's other edits merge.
   */
  entry?: 'text' | 'replace'
  /** Whether the field has a value from elsewhere, which is not shown until the entry or the focus ends. */
  isHeld?: boolean
  /** Whether a peer has moved or removed its row while it had focus, since it was last connected. */
  isDisplaced?: boolean
  /** Present while the control is connected. */
  disconnect?: () => void
}

/**
 * A control is connected anew whenever its row moves. Its state is kept through that, or it would
 * lose unreadable text and a composition.
 */
export const states = new WeakMap<Element, ControlState>()

/** The text that the control was given: its field's, if it shows that but for white space. */
export function sourceOf({ value, text, options }: ControlState): string {
  if (value === text || typeof value !== 'string' || options.parse || options.format) return text
  return value.replace(/\s/g, '') === `${text}`.replace(/\s/g, '') ? value : text
}

/** What is remembered of a field as its controls come and go, as those of a wizard's steps do. */
interface FieldMemory {
  /** Its value when it first had a control: the only initial value that a new row's field has. */
  readonly first: unknown
  /** The type of its last value that had one, so that a number stays one after a blank. */
  valueType?: FieldType
  /** What was last typed, if it could not be read. */
  unreadable?: { readonly text: string; readonly message: string }
}

const memories = new WeakMap<Form, Map<string, FieldMemory>>()

function memoryOf({ form, id }: ControlState, path: Segments): FieldMemory {
  const fields = memories.get(form) ?? new Map<string, FieldMemory>()
  memories.set(form, fields)
  if (!fields.has(id)) fields.set(id, { first: form.get(path) })
  return fields.get(id)!
}

const hasError = (form: Form, path: Segments, message: string): boolean =>
  form.errorsAt(path).some((error) => error.message === message)

/** The nearest `lang`, which `closest` alone would not find outside a shadow root. */
function langOf(element: Element | undefined): string | undefined {
  if (!element) return
  const lang = element.closest('[lang]')?.getAttribute('lang')
  return (lang ?? langOf((element.getRootNode() as ShadowRoot).host)) || undefined
}

/** Whether the user may not edit the field. */
export function isLocked(form: Form, path: Segments): boolean {
  return form.isReadonlyAt(path) || !form.isEnabledAt(path)
}

/** How the control's text converts now. Never cached: a page may change `type` or `lang`. */
function conversionOf(state: ControlState, path: Segments): Conversion {
  const { control, form, options } = state
  // Every read and write comes by here, so a password is known before it can reach a draft or a peer.
  if (/password/.test(control.type + control.getAttribute('autocomplete'))) {
    noteControl(form, path, 'secret')
  } else if (choosesItems(control, form.get(path))) {
    noteControl(form, path, 'choices')
  }
  const initial = form.getInitial(path)
  const memory = memoryOf(state, path)
  const types = valueTypesOf(form)
  const { type: name } = control.dataset
  memory.valueType =
    typeAmong(types, form.get(path)) ??
    memory.valueType ??
    typeAmong(types, initial ?? defaultAt(form, path))
  // Other scripts use `data-type` too, so a name that means nothing here is passed over.
  const valueType =
    typeNamed(types, name) ??
    memory.valueType ??
    (name === 'instance' ? name : typeAmong(types, form.constraintsAt(path).options))
  return {
    valueType,
    controlType: control.type,
    initial: initial === undefined ? memory.first : initial,
    isFreeText: isFreeText(control),
    lang: valueType === 'string' ? undefined : langOf(control),
    parse: options.parse && ((text) => options.parse!(text)),
    format: options.format,
  }
}

/** From the form to the control. Text that stands for the value stays as typed, unless `force`. */
export function showValue(state: ControlState, path: Segments, force?: boolean): void {
  const { control, form, inputError } = state
  if (force) state.isHeld = false
  if (state.isComposing || state.isHeld) return
  const value = form.get(path)

  // The form drops the error on a reset or a new value, and the unreadable text goes with it.
  const isDropped = inputError && !hasError(form, path, inputError)
  const isNew = !isEqual(value, state.value)
  if (isNew) state.received = value
  if (force || isDropped || isNew) {
    const conversion = conversionOf(state, path)
    if (conversion.isFreeText && hasTextValue(control) && hasFocus(control)) {
      showEdits(control, sourceOf(state), toText(value, conversion), state.splices)
    } else {
      writeControl(control, value, conversion)
    }
    state.value = value
    state.text = control.value
    state.inputError = undefined
    showUnreadable(state, path)
  }
  state.splices = []
}

/** Text that still blocks the submit is shown again, in place of the blank that the field holds. */
function showUnreadable(state: ControlState, path: Segments): void {
  const { control, form } = state
  const { unreadable } = memoryOf(state, path)
  if (!unreadable || !hasError(form, path, unreadable.message)) return
  state.inputError = unreadable.message
  if (isCheckable(control) || /file|hidden|range/.test(control.type)) return
  control.value = unreadable.text
  state.text = control.value
}

/**
 * Why the user's `edit` replaces the field's value, if it does not merge. It is `'text'` in a control
 * whose edits merge, except those of an entry that starts from empty or replaces the whole text.
 */
function entryOf(state: ControlState, path: Segments, edit?: Splice): ControlState['entry'] {
  const { control, form, options, text } = state
  const merge = mergeAt(form, path)
  if (!edit || typeof (form.get(path) ?? '') !== 'string') return 'replace'
  if (merge === 'text') return
  if (merge || options.parse || options.format || isForWholeValues(control)) return 'replace'
  // Two people who start on an empty textarea are both writing, and neither is replacing anything.
  const isWhole = edit.inserted && edit.removed === text && (text || control.type !== 'textarea')
  return isWhole ? 'text' : state.entry
}

/** From the control to the form. What cannot be read becomes a blank and an error on the field. */
export function takeValue(state: ControlState, path: Segments): void {
  const { control, form, options, text, intent, inputError: lastError } = state
  if (state.isComposing) return
  state.intent = undefined
  // Browsers ignore `readonly` on many kinds of control, so the edit is taken back here.
  if (isLocked(form, path)) return showValue(state, path, true)
  const isText = hasTextValue(control)
  const isProse = isFreeText(control) && typeof control.value === 'string'
  let edit = isProse ? editOf(control, `${text ?? ''}`, intent) : undefined
  const entry = entryOf(state, path, edit)
  const isSame = isText && control.value === text
  // Typing a text's only letter over it changes nothing, and yet begins an entry.
  if ((isText || isProse) && (!isSame || edit?.inserted) && hasFocus(control)) state.entry = entry
  if (isSame && (state.isHeld || (!lastError && !control.validity.badInput))) {
    // The user changed nothing, but the field may have changed during a cancelled composition.
    return showValue(state, path)
  }

  if (control.type === 'file' && !control.files![0]) {
    // Cancelling the picker empties the control: that undoes the pick, and removes no saved file.
    if (!form.isDirtyAt(path)) return
    return form.batch(() => {
      form.set(path, state.received)
      noteEmptied(form, path)
    })
  }

  const conversion = { ...conversionOf(state, path) }
  // Only here: showing a blank needs no type, and a long list must not be searched once for each row.
  conversion.valueType ??= typeInRows(valueTypesOf(form), [form.values, form.initialValues], path)
  const current = form.get(path)
  let source = sourceOf(state)
  edit = edit && isText && !entry && !state.isHeld ? editInSource(source, text, edit) : undefined
  if (edit && typeof current === 'string' && current !== state.value) {
    // The field changed while the control could not show it, and that edit must not be lost.
    const theirs = toText(current, conversion)
    edit = mergeEdits(control, source, edit, theirs, state.splices)
    source = theirs
  }
  if (source !== current || options.parse || options.format) edit = undefined

  let value: unknown = null
  let inputError: string | undefined
  try {
    // A checkbox for a list that an old document lacks must not pass for a boolean.
    const held = current ?? (Array.isArray(defaultAt(form, path)) ? [] : current)
    value = edit ? applySplice(source, edit) : readControl(control, held, conversion)
  } catch (error) {
    inputError = messageFor(error, options.messages)
  }
  const memory = memoryOf(state, path)
  // An unticked checkbox looks as it did before it had a value, so it goes back to having none.
  const isUnticked = value === false && control.type !== 'radio' && isCheckable(control)
  if (isUnticked && conversion.initial == null && memory.first == null) value = null
  // A blank leaves an absent field absent.
  if (value === null && current === undefined) value = current
  const isTyping = conversion.isFreeText && typeof value === 'string'
  if (isTyping && isText && conversion.format) reformat(control, toText(value, conversion))

  noteShown(form, path, !state.isHeld)
  // Noted before the write, whose listeners call `showValue`: it must find nothing new to show.
  state.value = value
  state.text = control.value
  state.inputError = inputError
  state.isHeld = false
  const hadError = memory.unreadable
  memory.unreadable = inputError ? { text: control.value, message: inputError } : undefined
  form.batch(() => {
    if (edit) {
      editRange(form, path, edit)
    } else if (isTyping && !entry) {
      const caret = value === control.value ? control.selectionEnd : undefined
      form.editText(path, value as string, caret ?? undefined)
    } else {
      form.set(path, value)
      if (isEmpty(value) && value !== current) noteEmptied(form, path)
    }
    // One blank may have become another, which must not count as news and wipe unreadable text.
    if (isEmpty(value) && isEmpty(form.get(path))) state.value = form.get(path)
    if (inputError || hadError) form.setInputError(path, inputError)
  })
}

/** On a control's first binding: takes what was typed or autofilled, or else shows the value. */
export function adoptValue(state: ControlState, path: Segments): void {
  const { control, form } = state
  const value = form.get(path)
  const edited = findEdited(control, () =>
    standsFor(control.value, value, conversionOf(state, path)),
  )
  if (edited && !isLocked(form, path)) {
    state.value = state.received = value
    state.text = control.defaultValue
    if (edited === control) takeValue(state, path)
  } else {
    // A hidden input that the form knows nothing of is the page's own, such as a CSRF token.
    showValue(state, path, value !== undefined || control.type !== 'hidden')
  }
}
