import { getInput, insert, move, remove, setInput, useFieldArray, useForm } from '@formisch/vue'
import { ReactiveEffect } from 'vue'
import { formischSchema, type AnyPath } from './formisch-schema.ts'
import type { Library } from './library.ts'

const queue: (() => void)[] = []

/** Runs `read` as Vue runs a template: now, and once after each write that changes what it read. */
function render(read: () => void): void {
  const effect = new ReactiveEffect(read)
  let isQueued = false
  const job = (): void => {
    isQueued = false
    if (effect.dirty) effect.run()
  }
  effect.scheduler = () => {
    if (!isQueued) queue.push(job)
    isQueued = true
  }
  effect.run()
}

function flush(): void {
  while (queue.length) queue.pop()!()
}

export const library: Library = (layout) => {
  const schema = formischSchema(layout)
  return (screen) => {
    const form = useForm({ schema, initialInput: layout.values })
    layout.fields.forEach(({ path }, index) => {
      const config = { path: path as AnyPath }
      render(() => (screen[index] = getInput(form, config)))
    })
    // Read by a template, `isDirty` is cached. Read from outside one, it checks every field.
    let isDirty = false
    render(() => (isDirty = form.isDirty))

    return {
      typist: (field) => (input) => {
        setInput(form, { path: field.path as AnyPath, input })
        flush()
      },
      isDirty: () => isDirty,
      list() {
        const path = ['rows'] as const
        const rows = useFieldArray(form, { path })
        // Inserting in the middle throws unless the list has once been longer.
        insert(form, { path })
        remove(form, { path, at: rows.items.length - 1 })
        flush()
        let length = 0
        render(() => (length = rows.items.length))
        return {
          insert(at, initialInput) {
            insert(form, { path, at, initialInput })
            flush()
          },
          move(from, to) {
            move(form, { path, from, to })
            flush()
          },
          remove(at) {
            remove(form, { path, at })
            flush()
          },
          length: () => length,
        }
      },
    }
  }
}
