import { createForm } from 'final-form'
import arrayMutators from 'final-form-arrays'
import type { Library } from './library.ts'

export const library: Library = (layout) => (screen) => {
  const form = createForm({
    initialValues: layout.values,
    onSubmit() {},
    mutators: { ...arrayMutators },
  })
  // As its React binding does while mounting, so that a field does not revisit all before it.
  form.pauseValidation()
  form.batch(() =>
    layout.fields.forEach(({ name }, index) =>
      form.registerField(name, ({ value }) => (screen[index] = value), { value: true }),
    ),
  )
  form.resumeValidation()
  let isDirty = false
  form.subscribe(({ dirty }) => (isDirty = dirty!), { dirty: true })

  return {
    typist: (field) => (text) => form.change(field.name, text),
    isDirty: () => isDirty,
    list() {
      let length = 0
      form.registerField('rows', (state) => (length = state.length!), { length: true })
      return {
        insert: (index, row) => form.mutators.insert!('rows', index, row),
        move: (from, to) => form.mutators.move!('rows', from, to),
        remove: (index) => form.mutators.remove!('rows', index),
        length: () => length,
      }
    },
  }
}
