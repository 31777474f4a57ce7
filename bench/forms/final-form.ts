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
  let length = 0
  if (layout.columns) {
    // It would compare rows by identity, and so stay dirty. Their fields tell all but the length.
    const isEqual = (a: unknown[], b?: unknown[]): boolean => a.length === b?.length
    form.registerField('rows', (state) => (length = state.length!), { length: true }, { isEqual })
  }
  form.resumeValidation()
  let isDirty = false
  form.subscribe(({ dirty }) => (isDirty = dirty!), { dirty: true })

  return {
    typist: (field) => (text) => form.change(field.name, text),
    isDirty: () => isDirty,
    list: () => ({
      insert: (index, row) => form.mutators.insert!('rows', index, row),
      move: (from, to) => form.mutators.move!('rows', from, to),
      remove: (index) => form.mutators.remove!('rows', index),
      length: () => length,
    }),
  }
}
