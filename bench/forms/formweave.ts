import { createForm, type Form, type FormOptions } from '@formweave/core'
import type { Layout } from './layout.ts'
import type { Library, List, Screen } from './library.ts'

type Validation = Pick<FormOptions<object, unknown>, 'schema' | 'validationTriggers'>

/** A form of the layout, in which every field has its subscriber. */
export function mount({ values, fields }: Layout, screen: Screen, options?: Validation): Form {
  const form = createForm({ initialValues: values, ...options }) as Form
  fields.forEach(({ name }, index) => {
    const show = (): void => void (screen[index] = form.get(name))
    form.subscribe(name, show)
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

function writingBy(typist: (form: Form, name: string) => (text: string) => void): Library {
  return (layout) => (screen) => {
    const form = mount(layout, screen)
    return {
      typist: ({ name }) => typist(form, name),
      isDirty: () => form.isDirty,
      list: () => listOf(form),
    }
  }
}

export const withSet = writingBy((form, name) => (text) => form.set(name, text))

export const withEditText = writingBy(
  (form, name) => (text) => form.editText(name, text, text.length),
)
