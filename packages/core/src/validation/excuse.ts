// A schema that requires a disabled field stops there, before the checks across fields and the
// transforms, so its silence about the rest means nothing. Standard Schema has no way to excuse a
// field. This file is all that the core knows of particular libraries, and serves only that purpose.
import type { SchemaResult, StandardSchema } from '../types.ts'
import { clone, setChild } from '../values/copy.ts'
import type { Segments } from '../values/path.ts'
import { isRecord, valueAt } from '../values/value.ts'

/** What is used of a schema of zod 3 or 4, valibot or yup. */
interface Known extends StandardSchema {
  // zod; only version 4 has `def`.
  readonly _def?: Record<string, unknown>
  readonly def?: unknown
  readonly shape?: Record<string, Known>
  readonly element?: Known
  optional?(): Known
  // valibot
  readonly pipe?: unknown
  readonly entries?: Record<string, Known>
  readonly item?: Known
  readonly wrapped?: Known
  readonly options?: Known[]
  // yup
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
  if (key === undefined) return schema.optional?.() ?? schema
  const { shape, element, _def } = schema
  if (!_def) return schema
  const def: typeof _def = { ..._def, _cachedInner: undefined }
  const within = (inner: unknown): Known => optionalAt(inner as Known, path)
  def.getter &&= () => within((_def.getter as () => Known)())
  if (shape?.[key]) {
    const next = { ...shape, [key]: optionalAt(shape[key], rest) }
    def.shape = schema.def ? next : () => next
  }
  if (element) def[schema.def ? 'element' : 'type'] = optionalAt(element, rest)
  def.valueType &&= optionalAt(def.valueType as Known, rest)
  def.options &&= (def.options as Known[]).map(within)
  for (const name of ['innerType', 'schema', 'in', 'out', 'left', 'right']) {
    def[name] &&= within(def[name])
  }
  return new (schema.constructor as new (def: object) => Known)(def)
}

/** Whether a valibot schema has no step around the field at `path`, which an issue there would skip. */
function isBare(schema: Known | undefined, path: Segments): boolean {
  const [key, ...rest] = path
  if (key === undefined) return true
  if (!schema || schema.pipe) return false
  const inner = schema.wrapped ? [schema.wrapped] : schema.options
  return (
    inner?.every((each) => isBare(each, path)) ?? isBare(schema.entries?.[key] ?? schema.item, rest)
  )
}

/** In the description of an ArkType schema: a step that any issue skips. */
const SKIPPABLE = /"(default|morphs|predicate|undeclared)":/

/**
 * The result of the whole schema for `input`, whose `first` result has issues at the disabled `fields`
 * that it lacks. Where there is no way to run it to its end, the result still has issues there.
 */
export function excuse(
  standard: StandardSchema,
  input: unknown,
  first: SchemaResult,
  fields: (readonly [path: Segments, value: unknown])[],
  isOnlyAboutFields: (result: SchemaResult) => boolean,
): SchemaResult | Promise<SchemaResult> {
  const schema = standard as Known
  if (schema._def) {
    // One row stands for all. The rows in which the field is enabled have had their say in `first`.
    const paths = new Map(fields.map(([path]) => [`${path}`.replace(/,\d+/g, ''), path]))
    const lenient = [...paths.values()].reduce(optionalAt, schema)
    return andThen(lenient['~standard'].validate(input), (result) =>
      isOnlyAboutFields(result) && !isOnlyAboutFields(first) ? first : result,
    )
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
    if (!isOnlyAboutFields(result)) return result
    // yup always gets to the end, and valibot says if it did.
    if (vendor === 'yup') return { value: withFields(schema.cast!(input, { assert: false })) }
    const isComplete =
      !result.issues ||
      (vendor === 'valibot' &&
        ((result as { typed?: boolean }).typed || fields.every(([path]) => isBare(schema, path))))
    if (isComplete) return { value: withFields(result.value) }
    return vendor === 'arktype' && !SKIPPABLE.test(JSON.stringify(schema))
      ? { value: input }
      : result
  })
}
