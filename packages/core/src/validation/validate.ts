// Running the validators and the schema. Each run holds a place among the issues until its outcome
// is collected, so a late result follows its row, or is dropped with it.
import { assign } from '../state/journal.ts'
import { report } from '../state/listeners.ts'
import { transact } from '../state/transaction.ts'
import type { ValidationTrigger } from '../types.ts'
import { startsWith, type Segments } from '../values/path.ts'
import { isEmpty, isEqual, valueAt } from '../values/value.ts'
import { REQUIRED, RULE, SCHEMA, WARNING, type Issue, type Waiter } from './issues.ts'
import { dropOutdated, isPending, publish, reveal } from './issues.ts'
import { execute, isCurrent, read, runOf, type RuleRun } from './rule-run.ts'
import { forgetRules, inherits, updateConditions, type RuledField } from './rules.ts'
import { startSchema, type SchemaRuns } from './schema.ts'

export interface Validation extends SchemaRuns {
  /** Whether the open transaction has met a validation trigger. */
  triggered?: boolean
  /** What has been validated since the last reset, and for which version of the values. */
  checked?: { readonly scope: Segments; readonly version: number }
  /** Whether the outcome of runs that have ended is about to be taken in. */
  isCollecting?: boolean
}

/** Has the open transaction end in a validation, if `event` calls for one. */
export function trigger(state: Validation, event: ValidationTrigger): void {
  const isDue =
    state.options.validationTriggers?.includes(event) ??
    (event === 'blur' ||
      (event === 'change' && (state.issues.length > 0 || state.options.validateOnInit)))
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

/** Has the rules asked again, though nothing that they read of the form has changed. */
export function distrust(state: Validation, alsoAsync: boolean): void {
  state.epoch++
  if (alsoAsync) state.asyncEpoch = state.epoch
  forgetRules(state)
}

/**
 * Starts those of a field's validators that are out of date, after their debounce unless in a
 * `hurry`. Returns a place held for each one's outcome, and the `required` error if it is due.
 */
function startValidators(
  state: Validation,
  ruled: RuledField,
  { hurry, isQuiet }: CheckOptions,
  onEnd: () => void,
): Issue[] {
  const { field, path } = ruled
  const issues: Issue[] = []
  for (const { pattern, rules } of ruled.declarations) {
    for (const [source, validator] of [
      [RULE, rules.validate],
      [WARNING, rules.warn],
    ] as const) {
      if (!validator) continue
      const name = `${source}${pattern}`
      const last = field.runs?.get(name) as RuleRun | undefined
      if (isQuiet && last?.failure && isCurrent(last, path)) {
        // Trying again would cause a render, and so another try, for as long as it fails.
        issues.push(...state.issues.filter((issue) => issue.run === last))
        continue
      }
      const run = runOf(state, ruled, name, validator, (fresh, isRepeat) => {
        const value = read(state, fresh, path)
        const start = (): void => {
          if (fresh.timer) clearTimeout(fresh.timer)
          fresh.hurry = undefined
          execute(state, fresh, path, (context) => validator(value, context), onEnd)
        }
        if (!rules.debounceMs || isRepeat) return start()
        state.running.add(fresh)
        fresh.isAsync = true
        fresh.timer = setTimeout((fresh.hurry = start), rules.debounceMs)
      })
      if (hurry) run.hurry?.()
      issues.push({ source, path, run })
    }
  }
  if (field.required) {
    const value = valueAt(state.values, path)
    const declared = state.declared.find(path, 'blank')
    if (isEmpty(value) || isEqual(value, declared ? declared.blank : false)) {
      issues.push({ source: REQUIRED, path, message: 'Required' })
    }
  }
  return issues
}

/** Whether a verdict on `scope` depends on the run for which `issue` holds a place. */
const concerns = ({ source, path }: Issue, scope: Segments): boolean =>
  source < WARNING && (startsWith(path, scope) || (source === SCHEMA && startsWith(scope, path)))

/** Passes on what a rule threw: to those who wait for its verdict, or else to `onError`. */
export function fail(state: Validation, issue: Issue, failure: Error): void {
  const waiters = [...state.waiters].filter(({ scope }) => concerns(issue, scope))
  for (const waiter of waiters) waiter.failure ??= failure
  if (!waiters.length) report(state, failure)
}

/** Replaces each place held for a run that has ended by what the run found. */
function collect(state: Validation, issues: readonly Issue[]): void {
  const ended = new Set(
    issues.filter((issue) => isPending(issue) && !state.running.has(issue.run!)),
  )
  const schemaScopes = [...ended].filter((issue) => issue.source === SCHEMA)
  const collected = issues.flatMap((issue) => {
    const { source, path, run } = issue
    if (!ended.has(issue)) {
      // The schema's last findings stand until its next arrive, so that they do not flicker.
      const isReplaced =
        source === SCHEMA &&
        !isPending(issue) &&
        schemaScopes.some((it) => startsWith(path, it.path))
      return isReplaced ? [] : issue
    }
    const { failure, result } = run!
    if (failure) fail(state, issue, failure)
    if (!result) return []
    if (source !== SCHEMA) return { source, path, message: result as string }
    return (result as Issue[]).filter((found) => startsWith(found.path, path))
  })
  assign(state, state, 'issues', collected)
}

/** Takes in the outcome of async runs. Those that end in the same tick make one update. */
async function collectSoon(state: Validation): Promise<void> {
  if (state.isCollecting) return
  state.isCollecting = true
  await undefined
  state.isCollecting = false
  transact(state, () => collect(state, state.issues))
}

interface CheckOptions {
  /** Whether to cut debounces short. */
  readonly hurry?: boolean
  /** Whether the schema's findings stand, so that it need not run. */
  readonly keepsSchema?: boolean
  /**
   * Whether to raise no event, and run the schema without `isValidating`. Either could cause a render,
   * and so another such check.
   */
  readonly isQuiet?: boolean
}

/** Starts the schema and the rules at and under `scope`, and takes in all that answer at once. */
export function check(
  state: Validation,
  scope: Segments,
  { hurry = false, keepsSchema, isQuiet }: CheckOptions = {},
): void {
  updateConditions(state)
  const onEnd = (): void => void collectSoon(state)
  const run = keepsSchema ? undefined : startSchema(state, onEnd)
  const issues = state.issues.filter(
    (issue) =>
      issue.source < SCHEMA ||
      !startsWith(issue.path, scope) ||
      (issue.source === SCHEMA && (keepsSchema || (run && !isPending(issue)))),
  )
  if (run) issues.push({ source: SCHEMA, path: scope, run, isQuiet })
  state.ruled?.forEach((ruled) => {
    if (startsWith(ruled.path, scope) && !inherits(state, ruled.path, 'disabled')) {
      issues.push(...startValidators(state, ruled, { hurry, isQuiet }, onEnd))
    }
  })
  collect(state, issues)
  const isSameScope = isEqual(state.checked?.scope ?? scope, scope)
  assign(state, state, 'checked', { scope: isSameScope ? scope : [], version: state.version })
  if (!isQuiet) assign(state, state, 'owesVerdict', true)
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
  const waiter: Waiter = { scope }
  let version: number | undefined
  let hasWaited = false
  let isRechecked = false
  state.waiters.add(waiter)
  try {
    while (!waiter.isOff && !waiter.failure) {
      const isOutdated = version !== state.version
      if (!isOutdated && state.issues.some((issue) => isPending(issue) && concerns(issue, scope))) {
        await new Promise((wake) => (waiter.wake = wake))
        hasWaited = true
      } else if (isOutdated || (hasWaited && !isRechecked)) {
        // After a wait, the sync rules are asked once more: what they read elsewhere may have changed.
        // Only once, since a computed field may be new each time, and start the wait again.
        hasWaited = false
        isRechecked = !isOutdated
        transact(state, () => {
          distrust(state, version === undefined)
          const before = state.version
          updateConditions(state)
          check(state, scope, {
            hurry: true,
            keepsSchema: !isOutdated && before === state.version,
            isQuiet: !isOutdated,
          })
          if (scope.length || state.submission) reveal(state, scope)
          version = state.version
        })
      } else break
    }
  } finally {
    state.waiters.delete(waiter)
  }
  if (waiter.failure && !waiter.isOff) throw waiter.failure
  return conclude(
    !waiter.isOff &&
      !state.issues.some(({ source, path }) => source < WARNING && startsWith(path, scope)),
  )
}
