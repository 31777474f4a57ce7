import { formatPath, type Form, type Path, type PathOf, type ValueAt } from '@formweave/core'
import {
  choiceMarkup,
  controlMarkup,
  watchField,
  type FieldActions,
  type FieldSnapshot,
  type FieldState,
  type InputOptions,
} from '@formweave/dom'
import {
  computed,
  getCurrentInstance,
  inject,
  onScopeDispose,
  ssrContextKey,
  toRaw,
  toValue,
  useId,
  type ComputedRef,
  type MaybeRefOrGetter,
  type VNode,
  type WritableComputedRef,
} from 'vue'
import { useActions, useStore, type Source } from './use-store.ts'

/** How the field's control spells its values. */
export type FieldOptions<Value = unknown> = Pick<
  InputOptions<Value>,
  'parse' | 'format' | 'messages'
>

/**
 * The attributes of a control. Its vnode hooks do the work: Vue leaves the control's value alone,
 * which is what lets a caret and a composition survive a peer's edit.
 */
export interface ControlProps {
  readonly name: string
  readonly disabled?: true
  readonly required?: true
  readonly readonly?: true
  readonly 'aria-invalid'?: true
  /** Given on the server, and by `choiceProps`. */
  readonly value?: string | string[]
  /** Given on the server. */
  readonly checked?: boolean
  readonly onVnodeMounted: (vnode: VNode) => void
  readonly onVnodeUpdated: (vnode: VNode) => void
  readonly onVnodeUnmounted: (vnode: VNode) => void
}

type StateRefs = {
  readonly [Key in Exclude<keyof FieldState, 'value'>]: ComputedRef<FieldState[Key]>
}

/** A field's state as refs, its actions, and the attributes for its control and its message. */
export interface Field<Value = unknown> extends StateRefs, FieldActions<Value> {
  /** The value. Assigning to it is `set`, so it works with `v-model`. */
  readonly value: WritableComputedRef<Value>
  /** To `v-bind` to a native control, or to a component that wraps one. */
  readonly props: ComputedRef<ControlProps>
  /** To `v-bind` to the element that shows `error`, so that it describes the control. */
  readonly errorProps: { readonly id: string | undefined; readonly 'aria-live': 'polite' }
  /** `props` for the radio, or the checkbox of a group, that stands for `choice`. */
  choiceProps(choice: Value extends readonly (infer Item)[] ? Item : Value): ControlProps
}

/** The field at whichever path a ref or a getter gives. */
export function useField<Values, const P extends Path>(
  form: MaybeRefOrGetter<Form<Values>>,
  path: Source<PathOf<Values, P>>,
  options?: NoInfer<FieldOptions<ValueAt<Values, P>>>,
): Field<ValueAt<Values, P>>
/** The field at `path`, for as long as the current component or effect scope lasts. */
export function useField<Values, const P extends Path>(
  form: MaybeRefOrGetter<Form<Values>>,
  path: PathOf<Values, P>,
  options?: NoInfer<FieldOptions<ValueAt<Values, P>>>,
): Field<ValueAt<Values, P>>
export function useField(
  form: MaybeRefOrGetter<Form>,
  path: MaybeRefOrGetter<Path>,
  options: FieldOptions = {},
): Field {
  const store = computed(() => watchField(toRaw(toValue(form)), formatPath(toValue(path))))
  const field = useStore(store)
  const actions = useActions(store, field)
  const inComponent = !!getCurrentInstance()
  const isServer = inComponent && !!inject(ssrContextKey, null)
  const errorId = inComponent ? useId() : undefined
  const bound = new Map<unknown, { bind: FieldSnapshot['bind']; unbind: () => void }>()

  function attach({ el }: VNode): void {
    const { bind } = field.value
    if (bound.get(el)?.bind === bind) return
    bound.set(el, { bind, unbind: bind(el as Element, { ...options, errorId }) })
  }

  function detach({ el }: VNode): void {
    bound.get(el)?.unbind()
    bound.delete(el)
  }

  onScopeDispose(() => bound.forEach(({ unbind }) => unbind()), true)

  const attributes = computed((): ControlProps => {
    const { name, isEnabled, isRequired, isReadonly, error } = field.value
    return {
      name,
      ...(!isEnabled && { disabled: true }),
      ...(isRequired && { required: true }),
      ...(isReadonly && { readonly: true }),
      ...(error !== undefined && { 'aria-invalid': true }),
      onVnodeMounted: attach,
      onVnodeUpdated: attach,
      onVnodeUnmounted: detach,
    }
  })

  const stateRef = <Key extends keyof FieldState>(key: Key): ComputedRef<FieldState[Key]> =>
    computed(() => field.value[key])

  return {
    value: computed({ get: () => field.value.value, set: (value) => actions().set(value) }),
    name: stateRef('name'),
    error: stateRef('error'),
    errors: stateRef('errors'),
    warning: stateRef('warning'),
    isDirty: stateRef('isDirty'),
    isTouched: stateRef('isTouched'),
    isFocused: stateRef('isFocused'),
    isEnabled: stateRef('isEnabled'),
    isRequired: stateRef('isRequired'),
    isReadonly: stateRef('isReadonly'),
    set: (value) => actions().set(value),
    editText: (text, caret) => actions().editText(text, caret),
    focus: () => actions().focus(),
    blur: () => actions().blur(),
    props: isServer
      ? computed(() => ({ ...attributes.value, ...controlMarkup(field.value.value, options) }))
      : attributes,
    errorProps: { id: errorId, 'aria-live': 'polite' },
    choiceProps(choice) {
      const { checked, ...markup } = choiceMarkup(field.value.value, choice)
      return { ...attributes.value, ...markup, ...(isServer ? { checked } : {}) }
    },
  }
}
