import { FieldApi, FormApi, type AnyFieldApi, type AnyFormApi } from '@tanstack/form-core'
import { batch } from '@tanstack/store'
import type { Library } from './library.ts'

export const library: Library = (layout) => (screen) => {
  const form = new FormApi({ defaultValues: layout.values }) as unknown as AnyFormApi
  form.mount()

  function mountField(name: string): AnyFieldApi {
    const field = new FieldApi({ form, name })
    field.mount()
    return field
  }

  // In a batch the form derives its state once, not once a field.
  const fields = new Map<string, AnyFieldApi>()
  batch(() => layout.fields.forEach(({ name }) => fields.set(name, mountField(name))))
  layout.fields.forEach(({ name }, index) => {
    const { store } = fields.get(name)!
    screen[index] = store.state.value
    store.subscribe((state) => (screen[index] = state.value))
  })

  return {
    typist: ({ name }) => {
      const field = fields.get(name)!
      return (text) => batch(() => field.handleChange(text))
    },
    // Its `isDirty` stays true once set. This is what its docs give for the usual meaning.
    isDirty: () => !form.state.isDefaultValue,
    list() {
      const rows = mountField('rows')
      let { length } = rows.state.value as unknown[]
      rows.store.subscribe((state) => (length = state.value.length))
      const options = { dontValidate: true }
      return {
        insert: (index, row) => batch(() => rows.insertValue(index, row, options)),
        move: (from, to) => batch(() => rows.moveValue(from, to, options)),
        remove: (index) => batch(() => rows.removeValue(index, options)),
        length: () => length,
      }
    },
  }
}
