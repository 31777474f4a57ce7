import { isEqual, type Form, type Segment } from '@formweave/core'
import { anchored, type Anchor } from './anchor.ts'
import { overlayAttributes } from './attributes.ts'
import {
  mapPosition,
  mergeEdits,
  reformat,
  replaceText,
  splicesBetween,
  type Splice,
} from './caret.ts'
import { typeOf } from './coerce.ts'
import {
  findControl,
  findEdited,
  hasFocus,
  isCustom,
  isFreeText,
  isTextual,
  readControl,
  textOf,
  writeControl,
  type Codec,
} from './control.ts'
import { isReordering, setComposing } from './reorder.ts'
import { markSecret } from './secrets.ts'

/** How a control spells its field's values. Each option is read when it is needed. */
export interface InputOptions<Value = unknown> {
  /** The value that a text stands for. What it throws becomes the field's error. */
  parse?(text: string): Value
  /** The text for a value. A string is formatted as it is typed, anything else on blur. */
  format?(value: NonNullable<Value>): string
  /** The id of the element that shows the field's error, for `aria-describedby`. */
  readonly errorId?: string
}

/** A control's dealings with one field. It outlasts a connection, since rows rebind as they move. */
interface Session {
  readonly form: Form
  readonly id: string
  /** The field's value and the control's text when the two last agreed. */
  value?: unknown
  text: string
  /** The edits made to the field since then. */
  splices: Splice[]
  valueType?: string
  /** Why the control's text cannot be read. */
  problem?: string
  isComposing?: boolean
  disconnect?: () => void
}

const sessions = new WeakMap<Element, Session>()

const EVENTS = ['input', 'change', 'click', 'focus', 'blur', 'compositionstart', 'compositionend']

/**
 * Keeps a control and the anchored field of a root form in step, until the returned function is
 * called or the control is connected anew.
 */
export function connect(
  element: Element,
  form: Form,
  anchor: Anchor,
  options: InputOptions = {},
): () => void {
  const control = findControl(element)
  const previous = sessions.get(control)
  previous?.disconnect?.()
  const isResumed = previous?.form === form && previous.id === anchor.id
  const session: Session = isResumed
    ? previous
    : { form, id: anchor.id, text: control.value, splices: [] }
  const setAttributes = overlayAttributes(control)
  const isLocked = (path: readonly Segment[]): boolean =>
    form.isReadonlyAt(path) || !form.isEnabledAt(path)

  function codecAt(path: readonly Segment[]): Codec {
    if (/password/.test(control.type + control.getAttribute('autocomplete'))) markSecret(form, path)
    const initial = form.getInitial(path)
    const isTyped = isFreeText(control)
    session.valueType = typeOf(form.get(path)) ?? session.valueType ?? typeOf(initial)
    const valueType = control.dataset.type ?? session.valueType
    return {
      valueType,
      controlType: control.type,
      initial,
      isTyped,
      lang: (valueType === 'number' && control.closest<HTMLElement>('[lang]')?.lang) || undefined,
      parse: options.parse && ((text) => options.parse!(text)),
      format: options.format,
    }
  }

  function setProblem(path: readonly Segment[], problem?: string): void {
    session.problem = problem
    form.setInputError(path, problem)
  }

  /** From the field to the control. Text that stands for the value is left as typed, unless `force`. */
  const show = anchored(anchor, (path, force?: boolean) => {
    const value = form.get(path)
    const isInvalid = form.visibleErrorAt(path) !== undefined
    const isReadonly = form.isReadonlyAt(path)
    setAttributes({
      disabled: !form.isEnabledAt(path) && 'disabled',
      required: form.isRequiredAt(path) && 'required',
      readonly: isReadonly && 'readonly',
      // ARIA has no read-only state for these three.
      [/radio|file|color/.test(control.type) ? 'aria-disabled' : 'aria-readonly']:
        isReadonly && 'true',
      'aria-invalid': isInvalid && 'true',
      'aria-describedby': isInvalid && options.errorId,
    })
    if (session.isComposing) return

    // The form drops the error on a reset or a new value, and the unreadable text goes with it.
    const isDropped =
      session.problem && !form.errorsAt(path).some(({ message }) => message === session.problem)
    if (force || isDropped || !isEqual(value, session.value)) {
      const codec = codecAt(path)
      if (codec.isTyped && isTextual(control)) {
        const text = textOf(value, codec)
        const splices = splicesBetween(control.value, text, session.splices)
        replaceText(control, text, (at, startsRange) => mapPosition(at, splices, startsRange))
      } else {
        writeControl(control, value, codec)
      }
      session.value = value
      session.text = control.value
      if (session.problem) setProblem(path)
    }
    session.splices = []
  })

  /** From the control to the field. */
  const take = anchored(anchor, (path) => {
    if (session.isComposing) return
    if (isLocked(path)) return show(true)
    const hadProblem = session.problem
    const isText = isTextual(control)
    if (isText && control.value === session.text && !hadProblem && !control.validity.badInput) {
      return show()
    }

    const codec = codecAt(path)
    const current = form.get(path)
    if (isText && typeof current === 'string' && codec.isTyped && current !== session.value) {
      const theirs = textOf(current, codec)
      const splices = splicesBetween(session.text, theirs, session.splices)
      mergeEdits(control, session.text, theirs, splices)
    }

    let value: unknown = null
    let problem: string | undefined
    try {
      value = readControl(control, current, codec)
    } catch (error) {
      problem = (error as Error).message
    }
    // A blank does not bring an absent field into being.
    if (value === null && current === undefined) value = current
    const isTyping = codec.isTyped && typeof value === 'string'
    if (isTyping && isText && codec.format) reformat(control, textOf(value, codec))

    session.value = value
    session.text = control.value
    session.problem = undefined
    if (isTyping) {
      const caret = value === control.value ? control.selectionEnd : undefined
      form.editText(path, value as string, caret ?? undefined)
    } else {
      form.set(path, value)
    }
    if (problem || hadProblem) setProblem(path, problem)
  })

  function compose(isComposing: boolean): void {
    if (isComposing === !!session.isComposing) return
    session.isComposing = isComposing
    take()
    setComposing(isComposing)
  }

  const enter = anchored(anchor, (path) => form.isFocusedAt(path) || form.focus(path))

  const leave = anchored(anchor, (path) => {
    compose(false)
    // A half-entered date has no value, so no `input` event has told of it.
    if (isTextual(control) && control.validity.badInput) take()
    if (options.format && !session.problem) show(true)
    form.blur(path)
  })

  const handle = anchored(anchor, (path, event: Event) => {
    const { type } = event
    if (type === 'focus') enter()
    else if (type === 'blur') {
      if (isReordering()) queueMicrotask(() => hasFocus(control) || leave())
      else leave()
    } else if (type === 'click') {
      if (isLocked(path) && !isFreeText(control)) event.preventDefault()
    } else if (type.startsWith('composition')) compose(type === 'compositionstart')
    else take()
  })

  /** Takes back what the control told the form about itself, now that it is gone for good. */
  const withdraw = anchored(anchor, (path) => {
    if (session.problem) setProblem(path)
    if (form.isFocusedAt(path)) form.blur(path)
  })

  const path = anchor.locate() ?? []
  const cleanups = [form.subscribe(path, () => show())]
  if (isFreeText(control)) {
    cleanups.push(
      form.on('commit', path, ({ changes }) => {
        session.splices.push(...changes.filter((change) => change.type === 'splice'))
      }),
    )
  }
  if (control.options && !isCustom(control)) {
    const observer = new MutationObserver(() => show(true))
    observer.observe(control, { childList: true, subtree: true, attributeFilter: ['value'] })
    cleanups.push(() => observer.disconnect())
  }
  for (const type of EVENTS) control.addEventListener(type, handle, true)

  function disconnect(): void {
    if (session.disconnect !== disconnect) return
    session.disconnect = undefined
    for (const cleanup of cleanups) cleanup()
    for (const type of EVENTS) control.removeEventListener(type, handle, true)
    setAttributes({})
    queueMicrotask(() => {
      if (session.disconnect) return
      if (session.isComposing) setComposing((session.isComposing = false))
      withdraw()
    })
  }
  session.disconnect = disconnect
  sessions.set(control, session)

  const value = form.get(path)
  const edited = !previous && !isLocked(path) && findEdited(control, value, codecAt(path))
  if (edited) {
    session.value = value
    session.text = control.defaultValue
    if (edited === control) take()
  }
  // Renaming radios as their rows move can untick them, so only text is trusted to have stayed.
  show(
    isResumed ? !isTextual(control) : !edited && (value !== undefined || control.type !== 'hidden'),
  )
  if (hasFocus(control)) enter()
  return disconnect
}
