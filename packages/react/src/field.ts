import { formatPath, type Form, type Path, type PathOf, type ValueAt } from '@formweave/core'
import {
  choiceMarkup,
  controlMarkup,
  watchField,
  type FieldActions,
  type FieldState,
  type InputOptions,
} from '@formweave/dom'
import { useId, useMemo, useSyncExternalStore } from 'react'
import { useLatest } from './use-latest.ts'

/** How the field's control spells its values. The latest render's functions are used. */
export type FieldOptions<Value = unknown> = Pick<
  InputOptions<Value>,
  'parse' | 'format' | 'messages'
>

/**
 * The props of a control. Its `ref` does the work: React leaves the control's value alone, which is
 * what lets a caret and a composition survive a peer's edit.
 */
export interface ControlProps {
  readonly name: string
  readonly ref: (element: Element | null) => void
  readonly disabled?: true
  readonly required?: true
  readonly readOnly?: true
  readonly 'aria-invalid'?: true
  /** Given by `choiceProps`. */
  readonly value?: string
  /** Given on the server and while hydrating. */
  readonly defaultValue?: string | string[]
  readonly defaultChecked?: boolean
}

/** A field's state, its actions, and the props for its control and its message. */
export interface Field<Value = unknown> extends FieldState<Value>, FieldActions<Value> {
  /** To spread on a native control, or on a component that passes its `ref` on to one. */
  readonly props: ControlProps
  /** To spread on the element that shows `error`, so that it describes the control. */
  readonly errorProps: { readonly id: string; readonly 'aria-live': 'polite' }
  /** `props` for the radio, or the checkbox of a group, that stands for `choice`. */
  choiceProps(choice: Value extends readonly (infer Item)[] ? Item : Value): ControlProps
}

/**
 * A ref that binds each element it is put on, since the radios of a field share one. When one
 * leaves, React 18 and helpers that merge refs pass `null` and do not say which. So the ref waits
 * for the DOM to change, and unbinds those that are no longer in the document.
 */
function controlRef(bind: (element: Element) => () => void): (element: Element | null) => void {
  const bound = new Map<Element, () => void>()
  let attached = 0

  function sweep(): void {
    for (const [element, unbind] of bound) {
      if (attached && element.isConnected) continue
      bound.delete(element)
      unbind()
    }
  }

  return (element) => {
    if (element) {
      attached++
      bound.set(element, bind(element))
    } else if (--attached) queueMicrotask(sweep)
    else sweep()
  }
}

/** Whether hydrating with a `defaultValue` would make React wipe what the user has typed. */
function isEditedTextarea(name: string): boolean {
  const textarea = globalThis.document?.getElementsByTagName('textarea').namedItem(name)
  return textarea?.value !== textarea?.defaultValue
}

/** The field at `path`. The component re-renders only when this field's state changes. */
export function useField<Values, const P extends Path>(
  form: Form<Values>,
  path: PathOf<Values, P>,
  options?: NoInfer<FieldOptions<ValueAt<Values, P>>>,
): Field<ValueAt<Values, P>>
export function useField(form: Form, path: Path, options?: FieldOptions): Field {
  const key = formatPath(path)
  const store = useMemo(() => watchField(form, key), [form, key])
  // React asks for the server's snapshot only there and while hydrating: when markup is wanted.
  let needsMarkup = false as boolean
  const snapshot = useSyncExternalStore(store.subscribe, store.get, () => {
    needsMarkup = true
    return store.get()
  })
  const { bind, ...field } = snapshot
  const errorId = useId()
  const latest = useLatest(options)

  const ref = useMemo(
    () =>
      controlRef((element) =>
        bind(element, {
          errorId,
          get parse() {
            return latest.current?.parse
          },
          get messages() {
            return latest.current?.messages
          },
          get format() {
            return latest.current?.format
          },
        }),
      ),
    [bind],
  )

  const props: ControlProps = {
    name: field.name,
    ref,
    ...(!field.isEnabled && { disabled: true }),
    ...(field.isRequired && { required: true }),
    ...(field.isReadonly && { readOnly: true }),
    ...(field.error !== undefined && { 'aria-invalid': true }),
  }
  const markup = needsMarkup && !isEditedTextarea(field.name) && controlMarkup(field.value, options)

  return {
    ...field,
    props: markup
      ? { ...props, defaultValue: markup.value, defaultChecked: markup.checked }
      : props,
    errorProps: { id: errorId, 'aria-live': 'polite' },
    choiceProps(choice) {
      const { checked, ...attributes } = choiceMarkup(field.value, choice)
      return { ...props, ...attributes, ...(markup && { defaultChecked: checked }) }
    },
  }
}
