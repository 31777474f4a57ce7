import { createElement } from 'react'
import { createFormControl, get, useFieldArray, type Control } from 'react-hook-form'
import type { Library, List } from './library.ts'

/** Lists exist only as a hook, so one component that draws nothing holds it. */
async function listOf(control: Control): Promise<List> {
  const { JSDOM } = await import('jsdom')
  const { window } = new JSDOM()
  const { document, navigator } = window
  Object.assign(globalThis, { window, document })
  globalThis.navigator ??= navigator
  const { flushSync } = (await import('react-dom')).default
  const { createRoot } = (await import('react-dom/client')).default

  let rows: ReturnType<typeof useFieldArray>
  function Rows(): null {
    rows = useFieldArray({ control, name: 'rows' })
    return null
  }
  flushSync(() => createRoot(document.createElement('div')).render(createElement(Rows)))
  return {
    insert: (index, row) => flushSync(() => rows.insert(index, row, { shouldFocus: false })),
    move: (from, to) => flushSync(() => rows.move(from, to)),
    remove: (index) => flushSync(() => rows.remove(index)),
    length: () => rows.fields.length,
  }
}

export const library: Library = (layout) => (screen) => {
  const form = createFormControl({ defaultValues: layout.values })
  layout.fields.forEach(({ name }, index) => {
    form.register(name)
    screen[index] = get(layout.values, name)
    form.subscribe({
      name,
      exact: true,
      formState: { values: true },
      callback: ({ values }) => (screen[index] = get(values, name)),
    })
  })
  let isDirty = false
  form.subscribe({
    formState: { isDirty: true },
    callback: (state) => (isDirty = state.isDirty!),
  })

  return {
    typist({ name }) {
      const { onChange } = form.register(name)
      return (value) => void onChange({ type: 'change', target: { name, value } })
    },
    isDirty: () => isDirty,
    list: () => listOf(form.control),
  }
}
