import { fieldAt, lineage, type Field } from './fields.ts'
import { wake } from './listeners.ts'
import type { Condition, FieldRules } from './options.ts'
import { parsePath, type Segments } from './values/path.ts'
import { execute, isCurrent, type Run } from './run.ts'
import { assign, report, type State } from './state.ts'
import { resolve } from './store.ts'
import { expandPattern } from './values/pattern.ts'

/** A field with the rules of every pattern that matches it. */
export interface RuledField {
  readonly path: Segments
  readonly rules: FieldRules[]
}

function findRuledFields(state: State): Map<Field, RuledField> {
  const ruled = new Map<Field, RuledField>()
  for (const [pattern, rules] of Object.entries(state.options.fields!)) {
    for (const match of expandPattern(parsePath(pattern), state.values)) {
      const path = resolve(state, match)
      const field = fieldAt(state, path)
      ruled.set(field, { path, rules: [...(ruled.get(field)?.rules ?? []), rules] })
    }
  }
  return ruled
}

/** The last run of `rule` on `field`, unless something it read has changed; then `start` a new one. */
export function runOf(field: Field, path: Segments, rule: unknown, start: (run: Run) => void): Run {
  let run = field.runs?.get(rule)
  if (!run || run.isVoid || !isCurrent(run, path)) {
    ;(field.runs ??= new Map()).set(rule, (run = { reads: [] }))
    start(run)
  }
  return run
}

type Flag = 'disabled' | 'required' | 'readonly'

/** Sets the flags of one field. Returns whether a condition of it is a function, and so can change. */
function updateFlags(state: State, [field, { path, rules }]: [Field, RuledField]): boolean {
  let canChange = false
  const decide = (condition: Condition | undefined, otherwise?: boolean): unknown => {
    if (typeof condition !== 'function') return condition ?? otherwise
    canChange = true
    const run = runOf(field, path, condition, (fresh) => {
      execute(state, fresh, path, condition)
      if (fresh.failure) report(state, fresh.failure)
    })
    return run.failure ? otherwise : run.result
  }
  const update = (flag: Flag, holds: (rule: FieldRules) => unknown): void => {
    if (rules.some(holds) === !field[flag]) {
      assign(state, field, flag, !field[flag])
      wake(state, path, flag !== 'required')
    }
  }
  update('disabled', (rule) => !decide(rule.enabled, true))
  update('required', (rule) => decide(rule.required))
  update('readonly', (rule) => decide(rule.readonly))
  return canChange
}

/** Works out which fields are disabled, required and read-only, if the values have changed. */
export function updateConditions(state: State): void {
  if (!state.options.fields || state.ruledVersion === state.version) return
  assign(state, state, 'ruledVersion', state.version)
  const due = state.ruled && state.conditional
  if (!due) assign(state, state, 'ruled', findRuledFields(state))
  const conditional = (due ?? [...state.ruled!]).filter((entry) => updateFlags(state, entry))
  assign(state, state, 'conditional', conditional)
}

/** A flag counts only while a pattern matches its field: a row can move away from `items.0`. */
export const isFlagged = (state: State, field: Field | undefined, flag: Flag): boolean =>
  !!field?.[flag] && !!state.ruled?.has(field)

/** Whether the field at a resolved path, or an ancestor, has the flag. */
export const inherits = (state: State, path: Segments, flag: Flag): boolean =>
  !!state.ruled && lineage(state, path).some((field) => isFlagged(state, field, flag))
