import { equal } from 'node:assert/strict'
import { z } from 'zod'
import { mount } from './formweave.ts'
import { layoutOf, schemaOf, type Layout, type Row, type Shape } from './layout.ts'
import type { Screen } from './library.ts'
import { timeTyping, typingAfter } from './typing.ts'

/** The parser that zod generates is one large function, which the engine is slow to optimise. */
const WARM_UP_MS = 2_000

/** Each gives a function that writes the field at `index` and returns whether the form is valid. */
const validators = {
  Formweave(layout: Layout, schema: z.ZodType, index: number) {
    const screen: Screen = []
    const form = mount(layout, screen, { schema, validationTriggers: ['change'] })
    const { path } = layout.fields[index]!
    return (text: string): boolean => {
      form.set(path, text)
      return screen[index] === text && form.isDirty && form.isValid
    }
  },

  'zod alone'({ values, fields, columns }: Layout, schema: z.ZodType, index: number) {
    const { path } = fields[index]!
    const parent = columns ? (values.rows as Row[])[path[1] as number]! : values
    const key = path.at(-1)!
    return (text: string): boolean => {
      parent[key] = text
      return 'value' in schema['~standard'].validate(values)
    }
  },
}

/** Milliseconds a keystroke that runs a schema of the whole form. */
export function keystroke(name: keyof typeof validators, shape: Shape, size: number): number {
  const layout = layoutOf(shape, size)
  const make = { text: () => z.string().min(1), object: z.object, array: z.array }
  const type = validators[name](layout, schemaOf<z.ZodType>(layout, make), size / 2)
  const time = timeTyping(typingAfter(layout.fields[size / 2]!.initial), type, WARM_UP_MS)
  equal(type(''), false, 'The schema did not run')
  return time
}
