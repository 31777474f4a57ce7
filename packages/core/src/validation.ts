import { reveal } from './interaction.ts'
import { SCHEMA, WARNING, isPending, replaceIssues, type Issue } from './issues.ts'
import type { ValidationTrigger } from './options.ts'
import { startsWith, type Segments } from './values/path.ts'
import { inherits, updateConditions } from './rules.ts'
import { schemaIssues, startSchema } from './schema.ts'
import type { SchemaResult } from './standard-schema.ts'
import { assign, report, type State } from './state.ts'
import { transact } from './transaction.ts'
import { startValidators } from './validators.ts'

/** Has the open transaction end in a validation, if `cause` calls for one. */
export function trigger(state: State, cause: ValidationTrigger): void {
  state.triggered ||=
    state.options.validationTriggers?.includes(cause) ??
    (cause === 'blur' || (cause === 'change' && state.issues.length > 0))
}

/** Replaces each place held for a run that has ended by what the run found. Throws its failure. */
function collect(state: State, issues: readonly Issue[]): void {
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
async function collectSoon(state: State): Promise<void> {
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
export function check(state: State, scope: Segments, hurry = false): void {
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
  state: State,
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
