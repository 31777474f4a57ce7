import type { Form } from '@formweave/core'
import { formProps, useField, useFieldArray } from '@formweave/vue'
import { createApp, createSSRApp, defineComponent, h, shallowRef, type VNode } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { keyOf, type Adapter, type ControlSpec, type ListSpec, type Spec } from './adapter.ts'

const Control = defineComponent(
  (props: { form: Form; spec: ControlSpec }) => {
    const field = useField(
      () => props.form,
      () => props.spec.path,
      props.spec,
    )
    return () => {
      const { tag = 'input', attributes, choices } = props.spec
      const options = choices?.map((value) => h('option', { key: value, value }, value))
      const controls =
        tag === 'input' && choices
          ? choices.map((value) =>
              h(tag, {
                ...attributes,
                ...field.choiceProps(value),
                'data-type': attributes?.['data-type'],
              }),
            )
          : [h(tag, { ...attributes, ...field.props.value }, options)]
      return h('p', [...controls, h('output', field.errorProps, field.error.value)])
    }
  },
  { props: ['form', 'spec'] },
)

const List = defineComponent(
  (props: { form: Form; spec: ListSpec }) => {
    const { rows } = useFieldArray(
      () => props.form,
      () => props.spec.list,
    )
    return () =>
      h(
        'ul',
        rows.value.map((row) =>
          h('li', { key: row.key }, render(props.form.scope(row.path), props.spec.row)),
        ),
      )
  },
  { props: ['form', 'spec'] },
)

function render(form: Form, specs: Spec[]): VNode[] {
  return specs.map((spec) =>
    'list' in spec
      ? h(List, { key: keyOf(spec), form, spec })
      : h(Control, { key: keyOf(spec), form, spec }),
  )
}

const page = (form: Form, specs: Spec[]) =>
  h('form', formProps(form), [
    h('div', render(form, specs)),
    h('button', 'Save'),
    h('button', { type: 'reset' }, 'Reset'),
  ])

export const adapter: Adapter = {
  mount(container, form, specs) {
    const shown = shallowRef(specs)
    const app = createApp(() => page(form, shown.value))
    app.mount(container)
    return { update: (next) => void (shown.value = next), unmount: () => app.unmount() }
  },
  renderToString: (form, specs) => renderToString(createSSRApp(() => page(form, specs))),
  hydrate: async (container, form, specs) =>
    void createSSRApp(() => page(form, specs)).mount(container),
}
