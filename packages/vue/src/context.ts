import type { Form } from '@formweave/core'
import {
  computed,
  defineComponent,
  Fragment,
  h,
  inject,
  provide,
  type DefineSetupFnComponent,
  type InjectionKey,
} from 'vue'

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
