import { isEqual, type Form, type Segment } from '@formweave/core'
import { anchored, type Anchor } from './anchor.ts'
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
  findEdited,
  hasFocus,
  isFreeText,
  isTextual,
  readControl,
  textOf,
  writeControl,
  type Codec,
  type Control,
} from './control.ts'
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
export interface Session {
  readonly form: Form
  readonly id: string
  /** The field's value and the control's text when the two last agreed. */
  value?: unknown
  text: string
  /** The edits made to the field since then. */
  splices: Splice[]
  /** The last value that came from the field rather than from the control. */
  given?: unknown
  valueType?: string
  /** Why the control's text cannot be read. */
  problem?: string
  isComposing?: boolean
  disconnect?: () => void
}

/** The ways in which a value passes between a control and its field. None interrupts a composition. */
export interface Exchange {
  /** From the field to the control. Text that stands for the value stays as typed, unless `force`. */
  show(force?: boolean): void
  /** From the control to the field. */
  take(): void
  /** For a control never bound before: takes up what was entered in it, or else shows the value. */
  adopt(): void
}

/** Whether the user may not edit the field. */
export function isLocked(form: Form, path: readonly Segment[]): boolean {
  return form.isReadonlyAt(path) || !form.isEnabledAt(path)
}

/** The exchange between a control and the anchored field of the session's form. */
export function createExchange(
  control: Control,
  anchor: Anchor,
  session: Session,
  options: InputOptions,
): Exchange {
  const { form } = session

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

  const show = anchored(anchor, (path, force?: boolean) => {
    if (session.isComposing) return
    const value = form.get(path)

    // The form drops the error on a reset or a new value, and the unreadable text goes with it.
    const isDropped =
      session.problem && !form.errorsAt(path).some(({ message }) => message === session.problem)
    const isNew = !isEqual(value, session.value)
    if (isNew) session.given = value
    if (force || isDropped || isNew) {
      const codec = codecAt(path)
      if (codec.isTyped && isTextual(control) && hasFocus(control)) {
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

  const take = anchored(anchor, (path) => {
    if (session.isComposing) return
    if (isLocked(form, path)) return show(true)
    const hadProblem = session.problem
    const isText = isTextual(control)
    if (isText && control.value === session.text && !hadProblem && !control.validity.badInput) {
      return show()
    }

    if (control.type === 'file' && !control.files![0]) {
      // Cancelling the picker empties the control: that undoes the pick, and removes no saved file.
      if (form.isDirtyAt(path)) form.set(path, session.given)
      return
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

  const adopt = anchored(anchor, (path) => {
    const value = form.get(path)
    const edited = findEdited(control, () => textOf(value, codecAt(path)))
    if (edited && !isLocked(form, path)) {
      session.value = session.given = value
      session.text = control.defaultValue
      if (edited === control) take()
    } else {
      // A hidden input that the form knows nothing of is the page's own, such as a CSRF token.
      show(value !== undefined || control.type !== 'hidden')
    }
  })

  return { show, take, adopt }
}
