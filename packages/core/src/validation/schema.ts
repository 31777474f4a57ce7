import { findChild, type Field } from '../state/fields.ts'
import { resolve } from '../state/store.ts'
import type { SchemaResult, SubmitResult } from '../types.ts'
import { startsWith, type Segments } from '../values/path.ts'
import { clone, isContainer, keysOf, mapContainer } from '../values/value.ts'
import { SCHEMA, type Issue, type Issues } from './issues.ts'
import { execute, read, type RuleRun } from './rule-run.ts'
import { inherits, isFlagged } from './rules.ts'

export interface SchemaRuns extends Issues {
  /** The submit that is validating or running its handler. */
  submission?: Promise<SubmitResult>
  /** What its handler will get. */
  output?: unknown
}

function withoutDisabled(state: SchemaRuns, value: unknown, field: Field | undefined): unknown {
  if (!field || !isContainer(value)) return value
  const keys = keysOf(value).filter((key) => !isFlagged(state, findChild(field, key), 'disabled'))
  return mapContainer(value, keys, (key) =>
    withoutDisabled(state, value[key], findChild(field, key)),
  )
}

const hasDisabled = (state: SchemaRuns): boolean =>
  [...(state.ruled?.keys() ?? [])].some((field) => field.disabled)

/**
 * Runs the schema, if there is one, on the values less the disabled fields. For a submit they are a
 * copy, which the handler may change. Otherwise they are only lent, since handing them out would
 * have the next keystroke copy them.
 */
export function startSchema(state: SchemaRuns, onEnd: () => void): RuleRun | undefined {
  const { options, submission, values } = state
  const { schema } = options
  if (!schema && !submission) return undefined
  let input = hasDisabled(state) ? withoutDisabled(state, values, state.root) : values
  if (submission) state.output = input = clone(input)
  if (!schema) return undefined

  const run: RuleRun = { reads: [] }
  const parse = (): unknown => {
    const result = schema['~standard'].validate(input)
    // Output that outlives the call makes V8 allocate all later output as long-lived: 2× slower.
    return submission || 'then' in result ? result : { issues: result.issues }
  }
  execute(state, run, [], parse, onEnd)
  // It has kept the values past the call, so they count as handed out.
  if (state.running.has(run)) read(state, run, [], [])
  return run
}

/** A path of the schema's input as a path of the form, counting the disabled rows back in. */
function withDisabledRows(state: SchemaRuns, path: Segments): Segments {
  let field: Field | undefined = state.root
  return path.map((key) => {
    for (let row = 0; typeof key === 'number' && row <= key; row++) {
      if (isFlagged(state, findChild(field, row), 'disabled')) key++
    }
    field = findChild(field, key)
    return key
  })
}

/** The issues of a result that concern enabled fields at or under `scope`. */
export function schemaIssues(
  state: SchemaRuns,
  { issues }: SchemaResult,
  scope: Segments,
): Issue[] {
  const isPruned = issues && hasDisabled(state)
  // `Array.from`, since a library's own kind of array may not take being mapped.
  return Array.from(issues ?? [], ({ path: steps = [], message }) => {
    const keys = Array.from(steps, (step) => String(typeof step === 'object' ? step.key : step))
    const path = resolve(state, keys)
    return {
      source: SCHEMA,
      path: isPruned ? resolve(state, withDisabledRows(state, path)) : path,
      message,
    }
  }).filter(({ path }) => startsWith(path, scope) && !inherits(state, path, 'disabled'))
}
