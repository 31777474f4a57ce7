// A schema that requires a disabled field stops there, before the checks across fields and the
// transforms, so its silence about the rest means nothing. Standard Schema has no way to excuse a
// field. This file is all that the core knows of particular libraries, and serves only that purpose.
import type { SchemaResult, StandardSchema } from '../types.ts'
import { clone, setChild } from '../values/copy.ts'
import type { Segments } from '../values/path.ts'
import { isRecord, valueAt } from '../values/value.ts'

/** What is used of a schema of zod 4, or of yup. */
interface Known extends StandardSchema {
  readonly def?: Record<string, never>
  optional?(): Known
  clone(def: object): Known
  cast?(value: unknown, options: { assert: false }): unknown
}

/** Goes on at once unless `result` is a promise, so that a sync schema stays sync. */
export function andThen<Value, Next>(
  result: Value | Promise<Value>,
  next: (value: Value) => Next,
): Next | Promise<Awaited<Next>> {
  return ((result as Promise<Value>).then?.(next) ?? next(result as Value)) as Next
}

/** A zod schema like `schema`, in which the field at `path` is optional. */
function optionalAt(schema: Known, path: Segments): Known {
  const [key, ...rest] = path
  if (key === undefined) return schema.optional!()
  const def: Record<string, unknown> = { ...schema.def }
  const { shape, element, options } = schema.def as {
    shape?: Record<string, Known>
    element?: Known
    options?: Known[]
  }
  if (shape?.[key]) def.shape = { ...shape, [key]: optionalAt(shape[key], rest) }
  if (element) def.element = optionalAt(element, rest)
  if (options) def.options = options.map((option) => optionalAt(option, path))
  for (const inner of ['innerType', 'in', 'left', 'right'])
    def[inner] &&= optionalAt(def[inner] as Known, path)
  return schema.clone(def)
}

/** In the description of a valibot or ArkType schema: a step that could have been skipped. */
const SKIPPABLE = /check|custom|default|fallback|lazy|morphs|predicate|transform/

/**
 * The result of the whole schema for `input`, which lacks the disabled `fields` that it requires.
 * Where there is no way to run it to its end, the result still has issues at those fields.
 */
export function excuse(
  standard: StandardSchema,
  input: unknown,
  fields: (readonly [path: Segments, value: unknown])[],
  isOnlyAboutFields: (result: SchemaResult) => boolean,
): SchemaResult | Promise<SchemaResult> {
  const schema = standard as Known
  if (schema.def && schema.optional) {
    // One row stands for all.
    const paths = new Map(fields.map(([path]) => [`${path}`.replace(/,\d+/g, ''), path]))
    return [...paths.values()].reduce(optionalAt, schema)['~standard'].validate(input)
  }

  // The other libraries are shown the values that those fields keep, which the output then lacks.
  const withFields = (tree: unknown, isKept?: boolean): unknown => {
    tree = clone(tree)
    for (const [path, value] of fields) {
      const parent = valueAt(tree, path.slice(0, -1))
      if (isRecord(parent)) setChild(parent, path.at(-1)!, isKept && value)
    }
    return tree
  }
  return andThen(schema['~standard'].validate(withFields(input, true)), (result) => {
    const { vendor } = schema['~standard'] as { vendor?: string }
    // valibot says whether it got to the end, and yup always does.
    if (!result.issues || (isOnlyAboutFields(result) && (result as { typed?: boolean }).typed))
      return { value: withFields(result.value) }
    if (!isOnlyAboutFields(result)) return result
    if (vendor === 'yup') return { value: withFields(schema.cast!(input, { assert: false })) }
    const hasOnlyFieldChecks =
      /valibot|arktype/.test(vendor!) && !SKIPPABLE.test(JSON.stringify(schema))
    return hasOnlyFieldChecks ? { value: input } : result
  })
}
