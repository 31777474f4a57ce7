// Running the validators and the schema. Each run holds a place among the issues until its outcome
// is collected, so a late result follows its row, or is dropped with it.
import type { Field } from '../state/fields.ts'
import { assign } from '../state/journal.ts'
import { report } from '../state/listeners.ts'
import { transact } from '../state/transaction.ts'
import type { FieldRules, SchemaResult, ValidationTrigger } from '../types.ts'
import { startsWith, type Segments } from '../values/path.ts'
import { isEqual, valueAt } from '../values/value.ts'
import { REQUIRED, RULE, SCHEMA, WARNING, type Issue } from './issues.ts'
import { dropOutdated, isPending, publish, replaceIssues, reveal } from './issues.ts'
import { execute, read, runOf } from './rule-run.ts'
import { inherits, updateConditions, type RuledField } from './rules.ts'
import { schemaIssues, startSchema, type SchemaRuns } from './schema.ts'

export interface Validation extends SchemaRuns {
  /** Whether the open transaction has met a validation trigger. */
  triggered?: boolean
  /** Whether the outcome of runs that have ended is about to be taken in. */
  isCollecting?: boolean
  /** Counts resets, which call off validations and submits that are waiting. */
  resets: number
}

/** Has the open transaction end in a validation, if `event` calls for one. */
export function trigger(state: Validation, event: ValidationTrigger): void {
  const isDue =
    state.options.validationTriggers?.includes(event) ??
    (event === 'blur' || (event === 'change' && state.issues.length > 0))
  if (isDue && !state.triggered) assign(state, state, 'triggered', true)
}

/** A transaction's last step: works out the conditions, validates if that is due, and publishes. */
export function revalidate(state: Validation): void {
  try {
    updateConditions(state)
    dropOutdated(state)
    if (state.triggered) check(state, [])
  } catch (error) {
    report(state, error)
  } finally {
    state.triggered = false
    publish(state)
  }
}

const EMPTY_VALUES: unknown[] = [undefined, null, '', false, []]

/**
 * Starts those of a field's validators that are out of date, after their debounce unless in a
 * `hurry`. Returns a place held for each one's outcome, and the `required` error if it is due.
 */
function startValidators(
  state: Validation,
  field: Field,
  { path, rules }: RuledField,
  hurry: boolean,
  onEnd: () => void,
): Issue[] {
  const issues: Issue[] = []
  const start = (source: number, validator?: FieldRules['validate'], debounceMs?: number): void => {
    if (!validator) return
    const run = runOf(field, path, validator, (fresh) => {
      const value = read(state, fresh, path)
      fresh.hurry = () => {
        if (debounceMs) clearTimeout(fresh.timer)
        fresh.hurry = undefined
        execute(state, fresh, path, (context) => validator(value, context), onEnd)
      }
      if (debounceMs) {
        state.running.add(fresh)
        fresh.timer = setTimeout(fresh.hurry, debounceMs)
      }
    })
    if (hurry || !debounceMs) run.hurry?.()
    issues.push({ source, path, run })
  }
  for (const { validate, warn, debounceMs } of rules) {
    start(RULE, validate, debounceMs)
    start(WARNING, warn, debounceMs)
  }
  if (field.required && EMPTY_VALUES.some((empty) => isEqual(empty, valueAt(state.values, path)))) {
    issues.push({ source: REQUIRED, path, message: 'Required' })
  }
  return issues
}

/** Replaces each place held for a run that has ended by what the run found. Throws its failure. */
function collect(state: Validation, issues: readonly Issue[]): void {
  const ended = new Set(
    issues.filter((issue) => isPending(issue) && !state.running.has(issue.run!)),
  )
  const schemaScopes = [...ended].filter((issue) => issue.source === SCHEMA)
  const collected = issues.flatMap((issue) => {
    const { source, path, run } = issue
    if (!ended.has(issue)) {
      // The schema's last findings stand until its next arrive, so that they do not flicker.
      const isReplaced = source === SCHEMA && schemaScopes.some((it) => startsWith(path, it.path))
      return isReplaced ? [] : issue
    }
    if (run!.failure) throw run!.failure
    const message = run!.result as string | undefined
    if (source !== SCHEMA) return message ? { source, path, message } : []
    const result = run!.result as SchemaResult
    // A schema that objects only to disabled fields gives no output; the input then stands in.
    if (!result.issues) state.output = result.value
    return schemaIssues(state, result, path)
  })
  assign(state, state, 'issues', collected)
}

/** Takes in the outcome of async runs. Those that end in the same tick make one update. */
async function collectSoon(state: Validation): Promise<void> {
  if (state.isCollecting) return
  state.isCollecting = true
  await undefined
  state.isCollecting = false
  transact(state, () => {
    try {
      collect(state, state.issues)
    } catch (failure) {
      replaceIssues(state, (issue) => !isPending(issue) || !issue.run!.failure)
      collect(state, state.issues)
      if (!state.waiters.length) report(state, failure)
      for (const waiter of state.waiters) waiter(failure as Error)
    }
  })
}

/** Starts the schema and the rules at and under `scope`, and takes in all that answer at once. */
function check(state: Validation, scope: Segments, hurry = false): void {
  updateConditions(state)
  const onEnd = (): void => void collectSoon(state)
  const issues = state.issues.filter(
    (issue) =>
      issue.source < SCHEMA ||
      !startsWith(issue.path, scope) ||
      (issue.source === SCHEMA && !isPending(issue)),
  )
  const run = startSchema(state, onEnd)
  if (run) issues.push({ source: SCHEMA, path: scope, run })
  state.ruled?.forEach((ruled, field) => {
    if (startsWith(ruled.path, scope) && !inherits(state, ruled.path, 'disabled')) {
      issues.push(...startValidators(state, field, ruled, hurry, onEnd))
    }
  })
  collect(state, issues)
  assign(state, state, 'owesVerdict', true)
}

/**
 * Validates `scope` until there is a verdict on the current values, and passes that to `conclude`
 * before they can change again: at once if all validators are sync. A reset makes it `false`.
 */
export async function validate<Result>(
  state: Validation,
  scope: Segments,
  conclude: (isValid: boolean) => Result | Promise<Result>,
): Promise<Result> {
  const { resets } = state
  const has = (kind: (issue: Issue) => boolean): boolean =>
    state.issues.some((issue) => kind(issue) && startsWith(issue.path, scope))
  for (let version; state.resets === resets;) {
    if (version !== state.version) {
      transact(state, () => {
        check(state, scope, true)
        if (scope.length || state.submission) reveal(state, scope)
        version = state.version
      })
    } else if (has(isPending)) {
      const failure = await new Promise((wakeUp) => state.waiters.push(wakeUp))
      if (failure) throw failure
    } else {
      return conclude(!has((issue) => issue.source < WARNING))
    }
  }
  return conclude(false)
}
