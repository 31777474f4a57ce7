// `schemaConstraints`: what a schema asks of each field of a form. Nothing that `createForm` imports
// may import this file, so that a form without it does not pay for it.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { declaredAt, startOf, wakeUnder } from '../internal/inside.ts'
import {
  accepts,
  containersOf,
  discriminatorsOf,
  limitsOf,
  namesOf,
  rowsOf,
  shapeAt,
  shapeOf,
  type Shape,
} from './json-schema.ts'
import type { Constraints, Form, SchemaResult } from '../types.ts'
import type { Segment } from '../values/path-types.ts'
import { formatPath, toIndex, type Segments } from '../values/path.ts'
import { isEmpty, isEqual, isList, isRecord } from '../values/value.ts'

type ConstraintsAt = (path: readonly Segment[], form: Form) => Constraints

type Standard = StandardJSONSchemaV1.Props & Partial<Pick<StandardSchemaV1.Props, 'validate'>>

/** One container on the way to a field, and the key by which the way goes on. */
interface Step {
  /** For a union, what its discriminators leave of it. */
  readonly shape: Shape
  readonly discriminators: Record<string, unknown>
  readonly key: Segment
}

/** How zod, valibot and arktype are told to describe what JSON has no word for as "anything". */
const libraryOptions = {
  unrepresentable: 'any',
  errorMode: 'ignore',
  fallback: ({ base }: { base: unknown }) => base,
  // zod would describe the literal `5n` as `5`, which is no option.
  override({ zodSchema, jsonSchema }: { zodSchema: { values?: unknown }; jsonSchema: object }) {
    const { values } = zodSchema
    if (values instanceof Set && [...values].some((value) => typeof value === 'bigint'))
      for (const key of ['type', 'const', 'enum']) Reflect.deleteProperty(jsonSchema, key)
  },
}

const bySchema = new WeakMap<object, ConstraintsAt>()

/**
 * Makes the option `constraints` from a schema that implements
 * [Standard JSON Schema](https://standardschema.dev/json-schema): one of zod 4 or arktype, or of
 * valibot through `toStandardJsonSchema`. The same schema gives the same function, so it can be
 * called at each render.
 *
 * @example
 * ```ts
 * const form = createForm({ initialValues, schema, constraints: schemaConstraints(schema) })
 * form.constraintsAt('name') // { required: true, minLength: 1 }
 * ```
 */
export function schemaConstraints(
  schema: StandardJSONSchemaV1,
): (path: readonly Segment[], form: Form) => Constraints {
  if (!schema?.['~standard']?.jsonSchema) {
    throw Error(
      'Formweave: schemaConstraints needs a schema with Standard JSON Schema support. Use zod 4.2 or ' +
        'later, or arktype; wrap a valibot schema in toStandardJsonSchema from @valibot/to-json-schema; ' +
        'or else give the fields `required` rules.',
    )
  }
  if (!bySchema.has(schema)) bySchema.set(schema, read(schema['~standard']))
  return bySchema.get(schema)!
}

function read(standard: Standard): ConstraintsAt {
  const root = shapeOf(standard.jsonSchema.input({ target: 'draft-2020-12', libraryOptions }))
  const refuses = trialsOf(standard)
  const results = new WeakMap<Shape, Constraints[]>()

  return (path, form) => {
    const steps: Step[] = []
    let shape = root
    for (const [depth, key] of path.entries()) {
      const step = stepInto(form, path.slice(0, depth), shape, key)
      steps.push(step)
      shape = shapeAt(step.shape, key)
    }
    const blank = blankAt(form, path)
    const verdict = !path.length || !form.isEnabledAt(path) || accepts(shape, blank)
    const required =
      verdict !== true &&
      (refuses(steps, blank) ?? verdict === false) &&
      !isInOptionalPart(form, steps, blank)
    if (!results.has(shape)) results.set(shape, [])
    return (results.get(shape)![+required] ??= Object.freeze({ required, ...limitsOf(shape) }))
  }
}

/** Narrows a union to the member that the form's values choose. Its discriminator keeps every choice. */
function stepInto(form: Form, path: Segments, whole: Shape, key: Segment): Step {
  const discriminators: Step['discriminators'] = {}
  for (let shape = whole; ;) {
    const candidates = discriminatorsOf(shape)
    const [first] = candidates
    if (!first || candidates.some((it) => it.key === `${key}`))
      return { shape, discriminators, key }
    follow(form, [...path, first.key], path)
    const value = form.get([...path, first.key])
    const member = first.members.get(value)
    if (!member) return { shape, discriminators, key }
    discriminators[first.key] = value
    shape = member
  }
}

/** What the schema would see if the user emptied the field. */
function blankAt(form: Form, path: Segments): unknown {
  const declared = declaredAt(form, path, 'blank')
  if (declared) return declared.blank
  if (form.getInitial(path) === '') return ''
  const start = startOf(form, path)
  if (start) return start.blank
  const value = form.get(path)
  if (isEmpty(value)) return value
  if (isList(value)) return []
  return typeof value === 'string' ? '' : typeof value === 'boolean' ? false : null
}

/**
 * Whether emptying the field leaves no trace of an object around it that may be missing: an optional
 * address needs its city only once it has a street.
 */
function isInOptionalPart(form: Form, steps: Step[], blank: unknown): boolean {
  if (blank != null) return false
  const path = steps.map(({ key }) => key)
  for (let depth = path.length - 1; depth > 0; depth--) {
    const at = path.slice(0, depth)
    const shape = shapeAt(steps[depth - 1]!.shape, at.at(-1)!)
    const start = startOf(form, at)
    const value = form.get(at)
    if (!start && value != null) return false
    follow(form, at, at)
    const keys = isRecord(value) ? Object.keys(value) : []
    if (isList(value) || keys.some((key) => key !== `${path[depth]}`)) return false
    if (accepts(shape, value == null ? value : start!.blank) !== false) return true
  }
  return false
}

const followed = new WeakMap<Form, Set<string>>()

/** Has the bindings under `scope` look again whenever the value at `source` changes. */
function follow(form: Form, source: Segments, scope: Segments): void {
  const names = followed.get(form) ?? new Set()
  const name = `${scope.length} ${formatPath(source)}`
  if (names.has(name)) return
  followed.set(form, names.add(name))
  form.on('change', source, () => wakeUnder(form, scope))
}

/**
 * Returns a function that asks the schema itself whether it refuses a blank, since JSON Schema tells
 * nothing of coercion, fallbacks or dates. One trial answers for all the fields of an object, and is
 * kept. The answer is `undefined` if the schema is async, throws, or stops short of the field.
 */
function trialsOf(standard: Standard): (steps: Step[], blank: unknown) => boolean | undefined {
  const trials = new Map<string, { blank: unknown; issues: Set<string> | undefined }[]>()

  return (steps, blank) => {
    if (steps.some(({ shape }) => containersOf(shape).length !== 1)) return undefined
    const path = steps.map(({ shape, key }) => {
      const rows = rowsOf(shape)
      return rows ? Math.min(toIndex(key) || 0, rows.alikeFrom) : key
    })
    const last = steps.at(-1)!
    const isNamed = isNamedIn(last)
    const name = JSON.stringify([
      isNamed ? path.slice(0, -1) : path,
      steps.map(({ discriminators }) => Object.entries(discriminators).join()),
    ])
    if (!trials.has(name)) trials.set(name, [])
    let trial = trials.get(name)!.find((it) => isEqual(it.blank, blank))
    if (!trial) {
      const input = steps.reduceRight((value: unknown, step, depth) => {
        const key = path[depth]!
        const rows = rowsOf(step.shape)
        if (rows) return Array(Math.max(rows.least, +key + 1)).fill(value)
        const keys =
          value === undefined ? [] : step === last && isNamed ? namesOf(step.shape) : [key]
        return { ...Object.fromEntries(keys.map((name) => [name, value])), ...step.discriminators }
      }, blank)
      trials.get(name)!.push((trial = { blank, issues: issuesOf(standard, input) }))
    }
    const { issues } = trial
    if (issues?.has(formatPath(path))) return true
    const hasStoppedShort = path.some((_, depth) => issues?.has(formatPath(path.slice(0, depth))))
    return issues && !hasStoppedShort ? false : undefined
  }
}

/** Whether the step is to a field of an object, as opposed to a row or an entry of a record. */
const isNamedIn = ({ shape, key }: Step): boolean =>
  containersOf(shape)[0]!.some(({ properties = {} }) => Object.hasOwn(properties, key))

/** The paths at which the schema refuses `input`, if it answers at once. */
function issuesOf({ validate }: Standard, input: unknown): Set<string> | undefined {
  // The input is made up, so what a refinement throws on it is no fault to report.
  let result: SchemaResult | Promise<SchemaResult> | undefined
  try {
    result = validate?.(input)
  } catch {
    return undefined
  }
  if (result && 'then' in result) return void result.then(undefined, () => {})
  const paths = Array.from(result?.issues ?? [], ({ path = [] }) =>
    formatPath(Array.from(path, (step) => String(typeof step === 'object' ? step.key : step))),
  )
  return result && new Set(paths)
}
