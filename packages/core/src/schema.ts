import { findChild, type Field } from './fields.ts'
import { SCHEMA, type Issue } from './issues.ts'
import { startsWith, type Segments } from './values/path.ts'
import { inherits, isFlagged } from './rules.ts'
import { execute, read, type Run } from './run.ts'
import type { SchemaResult } from './standard-schema.ts'
import type { State } from './state.ts'
import { resolve } from './store.ts'
import { copyIn, isContainer, keysOf, mapContainer } from './values/value.ts'

function withoutDisabled(state: State, value: unknown, field: Field | undefined): unknown {
  if (!field || !isContainer(value)) return value
  const keys = keysOf(value).filter((key) => !isFlagged(state, findChild(field, key), 'disabled'))
  return mapContainer(value, keys, (key) =>
    withoutDisabled(state, value[key], findChild(field, key)),
  )
}

const hasDisabled = (state: State): boolean =>
  [...(state.ruled?.keys() ?? [])].some((field) => field.disabled)

/**
 * Runs the schema, if there is one, on the values less the disabled fields. For a submit they are a
 * copy, which the handler may change. Otherwise they are only lent, since handing them out would
 * have the next keystroke copy them.
 */
export function startSchema(state: State, onEnd: () => void): Run | undefined {
  const { options, submission, values } = state
  const { schema } = options
  if (!schema && !submission) return undefined
  let input = hasDisabled(state) ? withoutDisabled(state, values, state.root) : values
  if (submission) state.output = input = copyIn(input, [])
  if (!schema) return undefined

  const run: Run = { reads: [] }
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
function withDisabledRows(state: State, path: Segments): Segments {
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
export function schemaIssues(state: State, { issues }: SchemaResult, scope: Segments): Issue[] {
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
