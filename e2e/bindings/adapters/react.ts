import type { Form } from '@formweave/core'
import { formProps, useField, useFieldArray } from '@formweave/react'
import { createElement as h, StrictMode, useEffect, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { keyOf, type Adapter, type ControlSpec, type ListSpec, type Spec } from './adapter.ts'

function Control({ form, spec }: { form: Form; spec: ControlSpec }) {
  const { tag = 'input', choices } = spec
  const field = useField(form, spec.path, spec)
  const attributes = {
    ...spec.attributes,
    ...(spec.attributes?.multiple === '' && { multiple: true }),
  }
  const options = choices?.map((value) => h('option', { key: value, value }, value))
  const controls =
    tag === 'input' && choices
      ? choices.map((value) =>
          h(tag, {
            key: value,
            ...attributes,
            ...field.choiceProps(value),
            'data-type': spec.attributes?.['data-type'],
          }),
        )
      : h(tag, { ...attributes, ...field.props }, options)
  return h('p', null, controls, h('output', field.errorProps, field.error))
}

function List({ form, spec }: { form: Form; spec: ListSpec }) {
  const { rows } = useFieldArray(form, spec.list)
  const items = rows.map((row) => h('li', { key: row.key }, render(form.scope(row.path), spec.row)))
  return h('ul', null, items)
}

function render(form: Form, specs: Spec[]): ReactNode {
  return specs.map((spec) =>
    'list' in spec
      ? h(List, { key: keyOf(spec), form, spec })
      : h(Control, { key: keyOf(spec), form, spec }),
  )
}

function Page({ form, specs, onMount }: { form: Form; specs: Spec[]; onMount?: () => void }) {
  useEffect(() => onMount?.(), [onMount])
  const buttons = [h('button', null, 'Save'), h('button', { type: 'reset' }, 'Reset')]
  return h('form', formProps(form), h('div', null, render(form, specs)), ...buttons)
}

const page = (form: Form, specs: Spec[], onMount?: () => void) =>
  h(StrictMode, null, h(Page, { form, specs, onMount }))

export const adapter: Adapter = {
  mount(container, form, specs) {
    const root = createRoot(container)
    const update = (next: Spec[]) => flushSync(() => root.render(page(form, next)))
    update(specs)
    return { update, unmount: () => root.unmount() }
  },
  renderToString: async (form, specs) => renderToString(page(form, specs)),
  hydrate: (container, form, specs) =>
    new Promise((resolve) => hydrateRoot(container, page(form, specs, resolve))),
}
