import type { Form } from '@formweave/core'
import { bindForm, bindInput, bindList } from '@formweave/dom'
import { keyOf, type Adapter, type ControlSpec, type Spec } from './adapter.ts'

const isFormatted = (spec: Spec): spec is ControlSpec =>
  'parse' in spec || 'format' in spec || 'messages' in spec

function htmlOf(spec: Spec): string {
  if ('list' in spec) {
    const row = `<li>${spec.row.map(htmlOf).join('')}</li>`
    return `<ul data-list="${spec.list}"><template>${row}</template></ul>`
  }
  const { path, tag = 'input', attributes, choices } = spec
  const own = Object.entries({
    name: path,
    ...attributes,
    ...(isFormatted(spec) && { 'data-unbound': '' }),
  })
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ')
  const options = choices?.map((choice) => `<option value="${choice}">${choice}</option>`) ?? []
  const controls =
    tag === 'input'
      ? (choices?.map((choice) => `<input ${own} value="${choice}">`) ?? [`<input ${own}>`])
      : [`<${tag} ${own}>`, ...options, `</${tag}>`]
  return `<p>${controls.join('')}<output data-error-for="${path}"></output></p>`
}

const page = (specs: Spec[]) =>
  `<form><div>${specs.map(htmlOf).join('')}</div><button>Save</button><button type="reset">Reset</button></form>`

/** Binds what `bindForm` leaves to the page's author. */
function bindByHand(element: Element, form: Form, spec: Spec) {
  if ('list' in spec) return bindList(element, form, spec.list, element.querySelector('template')!)
  if (isFormatted(spec)) return bindInput(element.firstElementChild!, form, spec.path, spec)
}

function bind(container: Element, form: Form, specs: Spec[]) {
  const body = container.querySelector('form > div')!
  const unbindForm = bindForm(container.querySelector('form')!, form)
  const parts = new Map(
    [...body.children].map((element, index) => {
      const spec = specs[index]!
      return [keyOf(spec), { element, unbind: bindByHand(element, form, spec) }]
    }),
  )
  return {
    update(next: Spec[]) {
      for (const [key, { element, unbind }] of parts) {
        if (next.some((spec) => keyOf(spec) === key)) continue
        unbind?.()
        element.remove()
        parts.delete(key)
      }
      for (const spec of next.filter((it) => !parts.has(keyOf(it)))) {
        body.insertAdjacentHTML('beforeend', htmlOf(spec))
        const element = body.lastElementChild!
        parts.set(keyOf(spec), { element, unbind: bindByHand(element, form, spec) })
      }
    },
    unmount() {
      for (const { unbind } of parts.values()) unbind?.()
      unbindForm()
    },
  }
}

export const adapter: Adapter = {
  mount(container, form, specs) {
    container.innerHTML = page(specs)
    return bind(container, form, specs)
  },
  renderToString: async (_, specs) => page(specs),
  hydrate: async (container, form, specs) => void bind(container, form, specs),
}
