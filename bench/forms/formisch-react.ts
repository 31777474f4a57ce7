// The store under Formisch's hooks, without React's own cost.
import { getInput, insert, isDirty, move, remove, setInput, type FormStore } from '@formisch/react'
import {
  INTERNAL,
  createFormStore,
  getFieldStore,
  setListener,
  type InternalArrayStore,
  type Listener,
} from '@formisch/react/internals'
import { safeParseAsync } from 'valibot'
import { formischSchema, type AnyPath, type AnySchema } from './formisch-schema.ts'
import type { Library } from './library.ts'

/** Runs `read` as the hooks run a component: now, and whenever a signal that it read changes. */
function render(read: () => void): void {
  const run = (): void => {
    setListener(listener)
    read()
    setListener(undefined)
  }
  const listener: Listener = [run, new Set()]
  run()
}

export const library: Library = (layout) => {
  const schema = formischSchema(layout)
  return (screen) => {
    const store = createFormStore({ schema, initialInput: layout.values }, (input) =>
      safeParseAsync(schema, input),
    )
    const form = { [INTERNAL]: store } as FormStore<AnySchema>
    layout.fields.forEach(({ path }, index) => {
      const config = { path: path as AnyPath }
      render(() => (screen[index] = getInput(form, config)))
    })
    let wasDirty = false
    render(() => (wasDirty = isDirty(form)))

    return {
      typist: (field) => (input) => setInput(form, { path: field.path as AnyPath, input }),
      isDirty: () => wasDirty,
      list() {
        const path = ['rows'] as const
        const rows = getFieldStore(store, path) as InternalArrayStore
        let length = 0
        render(() => (length = rows.items.value.length))
        return {
          insert: (at, initialInput) => insert(form, { path, at, initialInput }),
          move: (from, to) => move(form, { path, from, to }),
          remove: (at) => remove(form, { path, at }),
          length: () => length,
        }
      },
    }
  }
}
