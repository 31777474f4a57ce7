// What a framework's `useField` is made of: a store of the field, and its markup for the server.
import {
  formatPath,
  isEqual,
  type FieldError,
  type Form,
  type Path,
  type PathOf,
  type ValueAt,
} from '@formweave/core'
import { isComputedAt, isEmpty, noteEmptied } from '@formweave/core/internal'
import { connect } from '../control/connect.ts'
import type { InputOptions } from '../control/value.ts'
import { toText, typeOf } from '../convert/text.ts'
import { messagesAt, shownErrorAt, watchMessages, FIELD } from '../messages.ts'
import { fullPath, trackField, withPath } from '../tracked-field.ts'

/** A source of immutable snapshots, shaped for `useSyncExternalStore` and its kin. */
export interface Store<Snapshot> {
  /** The state now. It keeps its identity until something in it changes. */
  get(): Snapshot
  /** Calls `listener` when the state may have changed. Returns a function that stops it. */
  subscribe(listener: () => void): () => void
}

/** What there is to know about a field. */
export interface FieldState<Value = unknown> {
  /** The field's path from the root form, which is also its control's `name`. */
  readonly name: string
  readonly value: Value
  /**
   * The message to show now: the first error, once this user has left the field or submitted. The
   * errors of its parts count too, unless a part has a control of its own.
   */
  readonly error: string | undefined
  /** All of the field's errors, shown yet or not. */
  readonly errors: readonly FieldError[]
  /** The message of the field's first warning. */
  readonly warning: string | undefined
  readonly isDirty: boolean
  readonly isTouched: boolean
  readonly isFocused: boolean
  readonly isEnabled: boolean
  readonly isRequired: boolean
  readonly isReadonly: boolean
}

/** What can be done to a field. Each follows the field's row, and does nothing once it is gone. */
export interface FieldActions<Value = unknown> {
  /** Replaces the value. With `''`, `null`, `undefined` or `[]`, the user has emptied the field. */
  set(value: Value): void
  /** The user typed, and the string is now `text`. Unlike `set`, it merges with a peer's typing. */
  editText(text: string, caret?: number): void
  /** Tells the form that the user entered the field. */
  focus(): void
  /** Tells the form that the user left the field. */
  blur(): void
}

/** A field at one moment. Its functions keep their identity until another row takes the path. */
export interface FieldSnapshot<Value = unknown> extends FieldState<Value>, FieldActions<Value> {
  /**
   * Binds a control to the field, in place of any binding it had, and returns a function that
   * unbinds it. Call it again whenever a snapshot brings a new `bind`.
   */
  bind(element: Element, options?: InputOptions<Value>): () => void
}

/** The field at `path` as a store: all that a framework's `useField` needs. */
export function watchField<Values, const P extends Path>(
  form: Form<Values>,
  path: PathOf<Values, P>,
): Store<FieldSnapshot<ValueAt<Values, P>>>
export function watchField(scope: Form, relativePath: Path): Store<FieldSnapshot> {
  const form = scope.root
  const path = fullPath(scope, relativePath)
  const name = formatPath(path)
  let snapshot: FieldSnapshot | undefined
  let id: string | undefined

  return {
    subscribe: (listener) => watchMessages(form, path, listener, FIELD),
    get() {
      const field = trackField(form, path)
      const errors = messagesAt(form, path, 'errors', FIELD)
      const state: FieldState = {
        name,
        value: form.get(path),
        error: shownErrorAt(form, path, FIELD),
        errors: snapshot && isEqual(snapshot.errors, errors) ? snapshot.errors : errors,
        warning: messagesAt(form, path, 'warnings', FIELD)[0]?.message,
        isDirty: form.isDirtyAt(path),
        isTouched: form.isTouchedAt(path),
        isFocused: form.isFocusedAt(path),
        isEnabled: form.isEnabledAt(path),
        isRequired: form.isRequiredAt(path),
        isReadonly: form.isReadonlyAt(path),
      }
      if (!snapshot || id !== field.id) {
        id = field.id
        snapshot = {
          ...state,
          set: withPath(field, (at, value) =>
            form.batch(() => {
              form.set(at, value)
              if (isEmpty(value) && !isComputedAt(form, at)) noteEmptied(form, at)
            }),
          ),
          editText: withPath(field, form.editText),
          focus: withPath(field, form.focus),
          blur: withPath(field, form.blur),
          bind: (element, options) => connect(element, field, options),
        }
      }
      for (const key in state) {
        if (!Object.is(state[key as keyof FieldState], snapshot[key as keyof FieldState])) {
          return (snapshot = { ...snapshot, ...state })
        }
      }
      return snapshot
    },
  }
}

/** The attributes that show `value` in a server-rendered control, before any script has run. */
export function controlMarkup<Value>(
  value: Value,
  options: InputOptions<Value> = {},
): { value?: string | string[]; checked?: boolean } {
  if (typeof value === 'boolean') return { checked: value }
  if (Array.isArray(value) && !options.format) return { value: value.map((item) => toText(item)) }
  return value == null ? {} : { value: toText(value, options) }
}

/** The attributes of the radio, or the checkbox of a group, that stands for `choice`. */
export function choiceMarkup(
  value: unknown,
  choice: unknown,
): { value: string; checked: boolean; 'data-type': string | undefined } {
  const text = toText(choice)
  const checked = [value].flat().some((item) => toText(item) === text)
  return { value: text, checked, 'data-type': typeOf(choice) }
}
