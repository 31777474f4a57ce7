// The form as a whole: making it, reading from it, handing it down, and its `<form>` element.
import {
  createForm,
  isEqual,
  type FieldRules,
  type Form,
  type FormOptions,
  type SchemaFormOptions,
  type StandardSchema,
} from '@formweave/core'
import { followOptions } from '@formweave/core/internal'
import { formProps as domFormProps, type FormProps as DomFormProps } from '@formweave/dom'
import {
  computed,
  defineComponent,
  Fragment,
  h,
  inject,
  markRaw,
  provide,
  shallowRef,
  toRaw,
  toValue,
  watchSyncEffect,
  type ComputedRef,
  type DefineSetupFnComponent,
  type InjectionKey,
  type MaybeRefOrGetter,
} from 'vue'
import { useStore, type Source } from './use-store.ts'

/** A type as a getter's result has it: TypeScript widens its literals before it looks at the schema. */
type Widened<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends boolean
      ? boolean
      : Value extends readonly (infer Row)[]
        ? readonly Widened<Row>[]
        : Value extends Record<string, unknown>
          ? { [Key in keyof Value]: Widened<Value[Key]> }
          : Value

/**
 * Creates a form that follows the options of a ref or a getter. `initialValues`, `valueTypes` and
 * `validateOnInit` count only at the start.
 */
// One signature, with or without a schema: TypeScript types a getter's functions only once.
export function useForm<
  Initial extends object,
  Values extends object = Initial,
  Output = Values,
  Patterns extends string = string,
  Result = unknown,
>(
  options: Source<
    Omit<
      FormOptions<NoInfer<Values>, NoInfer<Output>, Patterns, Result>,
      'schema' | 'initialValues'
    > & {
      initialValues: Initial & NoInfer<Widened<Values>>
      schema?: StandardSchema<Values, Output>
    }
  >,
): Form<Values, Awaited<Result>>
/**
 * Creates a form for a component, whose values have the type of the schema's input. It follows the
 * refs that its rules read. The form is not reactive itself, even inside `reactive` or a store:
 * `useField`, `useFieldArray` and `useFormState` make refs of the parts that are shown.
 */
export function useForm<
  Values extends object,
  Output = Values,
  Patterns extends string = string,
  Result = unknown,
>(options: SchemaFormOptions<Values, Output, Patterns, Result>): Form<Values, Awaited<Result>>
/** The same for a form whose values have the type of `initialValues`. */
export function useForm<
  Values extends object,
  Output = Values,
  Patterns extends string = string,
  Result = unknown,
>(options: FormOptions<Values, Output, Patterns, Result>): Form<Values, Awaited<Result>>
export function useForm(source: MaybeRefOrGetter<object>): Form {
  const options = computed(() => {
    const given = toValue(source) as FormOptions<unknown>
    // A deep ref hands out a proxy of the schema, through which some libraries cannot run.
    return { ...given, schema: toRaw(given.schema) }
  })
  const form = markRaw(createForm(options.value as FormOptions<object>)) as Form

  // The effect tracks what the rules read while it runs them. Validators take part only once they
  // have been asked, so it runs again after the first validation, and after each that finds news.
  const verdict = shallowRef()
  form.on('validated', ({ errors }) => (verdict.value = errors))
  // Sync, so that a submit in the same tick as a change is held to the new options.
  watchSyncEffect(() => {
    void verdict.value
    const { schema, fields, validationTriggers, constraints, submit, onError } = options.value
    const rules = fields as Record<string, FieldRules> | undefined
    followOptions(form, { schema, fields: rules, validationTriggers, constraints, submit, onError })
  })
  return form
}

/**
 * A ref to what `selector` reads from the form, and from any other refs. It triggers only when that
 * changes, and plain objects and arrays are compared by content, so the selector may build one.
 */
export function useFormState<Values, Selected>(
  form: MaybeRefOrGetter<Form<Values>>,
  selector: (form: Form<Values>) => Selected,
): ComputedRef<Selected> {
  const store = computed(() => {
    const current = toRaw(toValue(form))
    return { subscribe: current.subscribe, get: () => selector(current) }
  })
  const selected = useStore(store)
  return computed((last) => (isEqual(last, selected.value) ? (last as Selected) : selected.value))
}

/** Hands a form of `Values` down a component tree. */
export interface FormContext<Values> {
  /** Gives the current component's descendants `form`, which may be a scope. */
  provideForm(form: Form<Values>): void
  /** `provideForm` as a component. Given another form, it mounts its content anew. */
  readonly FormProvider: DefineSetupFnComponent<{ form: Form<Values> }>
  /** The nearest provided form. Throws if there is none. */
  useFormContext(): Form<Values>
}

/** Creates a typed context for forms of `Values`. Call it outside any component. */
export function createFormContext<Values>(): FormContext<Values> {
  const key: InjectionKey<() => Form<Values>> = Symbol('form')
  return {
    provideForm: (form) => provide(key, () => form),
    FormProvider: defineComponent(
      (props: { form: Form<Values> }, { slots }) => {
        provide(key, () => props.form)
        const mountKey = computed(() => Symbol(props.form.path))
        return () => h(Fragment, { key: mountKey.value }, slots.default?.())
      },
      { name: 'FormProvider', props: ['form'] },
    ),
    useFormContext() {
      const getForm = inject(key, undefined)
      if (!getForm) throw new Error('Formweave: useFormContext needs a form provided above it')
      return getForm()
    },
  }
}

/** What a `<form>` element needs, spelled for Vue. */
export interface FormProps extends Omit<DomFormProps, 'noValidate'> {
  /** The form's own errors are shown in place of the browser's bubbles. */
  readonly novalidate: true
}

/** To `v-bind` to a `<form>`: it submits, resets, and focuses the first invalid control. */
export function formProps<Values>(form: Form<Values>): FormProps {
  const { noValidate, ...handlers } = domFormProps(form)
  return { novalidate: noValidate, ...handlers }
}
