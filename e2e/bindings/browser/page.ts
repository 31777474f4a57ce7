import { createForm, type Form } from '@formweave/core'
import type { Adapter, Mounted, Spec } from '../adapters/adapter.ts'

/** What a test's code has at hand inside the page. */
export interface Stage {
  form: Form
  mount(initialValues: object, specs: Spec[], fields?: object): void
  /** Shows server-rendered HTML, and returns the function that hydrates it. */
  prerender(initialValues: object, specs: Spec[]): Promise<() => Promise<void>>
  asPeer(write: (form: Form) => void): void
  /** Makes way for the next test. */
  clear(): void
}

declare global {
  var stage: Stage
  var hydrate: () => Promise<void>
}

export function install(adapter: Adapter) {
  let container = document.querySelector('main')!
  let mounted: Mounted | undefined
  const create = (initialValues: object, fields = {}) =>
    createForm({ initialValues, fields }) as Form
  globalThis.stage = {
    form: create({}),
    mount(initialValues, specs, fields) {
      stage.form = create(initialValues, fields)
      mounted = adapter.mount(container, stage.form, specs)
    },
    async prerender(initialValues, specs) {
      container.innerHTML = await adapter.renderToString(create(initialValues), specs)
      stage.form = create(initialValues)
      return () => adapter.hydrate(container, stage.form, specs)
    },
    clear() {
      mounted?.unmount()
      mounted = undefined
      container.replaceWith((container = document.createElement('main')))
    },
    asPeer: (write) => stage.form.batch(() => write(stage.form), { origin: 'remote' }),
  }
}
