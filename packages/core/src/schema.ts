import { findChild, type Field } from './fields.ts'
import { SCHEMA, type Issue } from './issues.ts'
import type { Segment } from './path-types.ts'
import { startsWith, type Segments } from './path.ts'
import { inherits, isFlagged } from './rules.ts'
import type { SchemaResult } from './standard-schema.ts'
import type { State } from './state.ts'
import { resolve } from './store.ts'
import { copyIn, isContainer, keysOf, mapContainer } from './value.ts'

function withoutDisabled(state: State, value: unknown, field: Field | undefined): unknown {
  if (!field || !isContainer(value)) return value
  const keys = keysOf(value).filter((key) => !isFlagged(state, findChild(field, key), 'disabled'))
  return mapContainer(value, keys, (key) =>
    withoutDisabled(state, value[key], findChild(field, key)),
  )
}

/**
 * The values less the disabled fields. For a submit they are a copy, which the handler may change.
 * Otherwise they are only lent, since handing them out would have the next keystroke copy them.
 */
export function schemaInput(state: State): unknown {
  const hasDisabled = [...(state.ruled?.keys() ?? [])].some((field) => field.disabled)
  const input = hasDisabled ? withoutDisabled(state, state.values, state.root) : state.values
  return state.submission ? copyIn(input, []) : input
}

/** A path of the schema's input as a path of the form, counting the disabled rows back in. */
function locate(state: State, path: Segments): Segments {
  let field: Field | undefined = state.root
  return resolve(state, path).map((key) => {
    for (let row = 0; typeof key === 'number' && state.ruled && row <= key; row++) {
      if (isFlagged(state, findChild(field, row), 'disabled')) key++
    }
    field = findChild(field, key)
    return key
  })
}

/** The issues of a result that concern enabled fields at or under `scope`. */
export function schemaIssues(state: State, result: SchemaResult, scope: Segments): Issue[] {
  return Array.from(result.issues ?? [], ({ path = [], message }) => ({
    source: SCHEMA,
    path: locate(
      state,
      Array.from(path, (step) => String(typeof step === 'object' ? step.key : step) as Segment),
    ),
    message,
  })).filter(({ path }) => startsWith(path, scope) && !inherits(state, path, 'disabled'))
}
