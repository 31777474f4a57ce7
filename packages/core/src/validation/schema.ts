import { findChild, type Field } from '../state/fields.ts'
import { report } from '../state/listeners.ts'
import { resolve } from '../state/store.ts'
import type { SchemaResult, SubmitResult } from '../types.ts'
import { mapPath, type Change } from '../values/change.ts'
import { clone, setChild } from '../values/copy.ts'
import { formatPath, type Segments } from '../values/path.ts'
import { childOf, isContainer, isList, keysOf, valueAt, type Container } from '../values/value.ts'
import { andThen, excuse } from './excuse.ts'
import { SCHEMA, type Issue, type Issues } from './issues.ts'
import { execute, read, type RuleRun } from './rule-run.ts'
import { inherits, isFlagged } from './rules.ts'

export interface SchemaRuns extends Issues {
  /** The submit that is validating or running its handler. */
  submission?: Promise<SubmitResult>
  /** What its handler will get, and the disabled rows that this lacks. */
  output?: unknown
  omittedRows?: Change[]
}

/**
 * `value` as the schema and the handler see it: without its disabled fields, and with the declared
 * blank for each emptied one. The rows left out are logged as the insertions that put them back.
 */
function inputOf(
  state: SchemaRuns,
  value: unknown,
  field: Field | undefined,
  path: Segments,
  omittedRows: Change[],
): unknown {
  if (state.declared.blanked) value = state.declared.blanked(value, path)
  if (!field || !isContainer(value)) return value
  const input = (isList(value) ? [] : {}) as Container
  // An absent field may have a declared blank.
  const others = isList(value) ? undefined : Object.fromEntries(field.children ?? [])
  for (const key of keysOf(value, others)) {
    const child = findChild(field, key)
    if (!isFlagged(state, child, 'disabled')) {
      const part = inputOf(state, childOf(value, key), child, [...path, key], omittedRows)
      setChild(input, isList(input) ? input.length : key, part)
    } else if (isList(value))
      omittedRows.push({ type: 'insert', path, index: key as number, value })
  }
  return input
}

/** Where the field at `path` is after `changes`; `undefined` if its row is gone. */
export const mapThrough = (path: Segments, changes: readonly Change[]): Segments | undefined =>
  changes.reduce<Segments | undefined>((at, change) => at && mapPath(at, change), path)

/**
 * Runs the schema, if there is one. The run's result is its issues. For a submit the input is a
 * copy, which the handler may change. Otherwise the values are only lent, since handing them out
 * would have the next keystroke copy them.
 */
export function startSchema(state: SchemaRuns, onEnd: () => void): RuleRun | undefined {
  const {
    options: { schema },
    submission,
    values,
  } = state
  if (!schema && !submission) return undefined
  const omittedRows: Change[] = []
  const isAsItIs =
    !state.declared.blanked && ![...(state.ruled?.keys() ?? [])].some((field) => field.disabled)
  let input = isAsItIs ? values : inputOf(state, values, state.root, [], omittedRows)
  if (submission) {
    input = clone(input)
    // A schema's output is set only as a run ends: this one may be given up, after another has passed.
    if (!schema) state.output = input
    state.omittedRows = omittedRows
  }
  if (!schema) return undefined

  const issuesOf = ({ issues }: SchemaResult) =>
    // `Array.from`, since a library's own kind of array may not take being mapped.
    Array.from(issues ?? [], ({ path: steps = [], message }) => {
      const inInput = Array.from(steps, (step) =>
        String(typeof step === 'object' ? step.key : step),
      )
      const path = resolve(state, mapThrough(inInput, omittedRows)!)
      return {
        source: SCHEMA,
        path,
        message,
        inInput,
        isDisabled: inherits(state, path, 'disabled'),
      }
    })
  const conclude = (result: SchemaResult): Issue[] => {
    const issues = issuesOf(result)
    const enabled = issues.filter((issue) => !issue.isDisabled)
    if (enabled.length) return enabled
    // Having stopped at a disabled field, the schema has accepted nothing.
    if (issues[0]) {
      const message = `The schema requires "${formatPath(issues[0].path)}", which is disabled: make it optional`
      if (submission) report(state, Error(message))
      return [{ source: SCHEMA, path: [], message }]
    }
    if (submission && !run.isVoid) state.output = result.issues ? input : result.value
    return []
  }
  const parse = (): unknown =>
    andThen(schema['~standard'].validate(input), (result) => {
      const required = issuesOf(result).filter((issue) => issue.isDisabled)
      if (!required.length) return conclude(result)
      const fields = required.map(({ inInput, path }) => [inInput, valueAt(values, path)] as const)
      return andThen(
        excuse(schema, input, result, fields, (other) =>
          issuesOf(other).every((issue) => issue.isDisabled),
        ),
        conclude,
      )
    })

  const run: RuleRun = { reads: [] }
  execute(state, run, [], parse, onEnd)
  // It has kept the values past the call, so they count as handed out.
  if (state.running.has(run)) read(state, run, [], [])
  return run
}
