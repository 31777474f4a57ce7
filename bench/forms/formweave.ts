import { createForm, type Form, type FormOptions } from '@formweave/core'
import type { Field, Layout } from './layout.ts'
import type { Library, List, Screen } from './library.ts'

type Validation = Pick<FormOptions<object, unknown>, 'schema' | 'validationTriggers'>

/** A form of the layout, in which every field subscribes as the bindings do: by its segments. */
export function mount({ values, fields }: Layout, screen: Screen, options?: Validation): Form {
  const form = createForm({ initialValues: values, ...options }) as Form
  fields.forEach(({ path }, index) => {
    const show = (): void => void (screen[index] = form.get(path))
    form.subscribe(path, show)
    show()
  })
  return form
}

function listOf(form: Form): List {
  let keys = form.keysAt('rows')
  form.subscribe('rows', () => (keys = form.keysAt('rows')))
  return {
    insert: (index, row) => form.insert('rows', row, index),
    move: (from, to) => form.move('rows', from, to),
    remove: (index) => form.remove('rows', index),
    length: () => keys.length,
  }
}

function writingBy(typist: (form: Form, path: Field['path']) => (text: string) => void): Library {
  return (layout) => (screen) => {
    const form = mount(layout, screen)
    return {
      typist: ({ path }) => typist(form, path),
      isDirty: () => form.isDirty,
      list: () => listOf(form),
    }
  }
}

export const withSet = writingBy((form, path) => (text) => form.set(path, text))

export const withEditText = writingBy(
  (form, path) => (text) => form.editText(path, text, text.length),
)
