import type { Field } from './fields.ts'
import { REQUIRED, RULE, WARNING, type Issue } from './issues.ts'
import type { FieldRules } from './options.ts'
import { runOf, type RuledField } from './rules.ts'
import { execute, read } from './run.ts'
import type { State } from './state.ts'
import { isEqual, valueAt } from './values/value.ts'

const EMPTY_VALUES: unknown[] = [undefined, null, '', false, []]

/**
 * Starts those of a field's validators that are out of date, after their debounce unless in a
 * `hurry`. Returns a place held for each one's outcome, and the `required` error if it is due.
 */
export function startValidators(
  state: State,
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
