// Which fields have which rules, and the conditions among them: `enabled`, `required`, `readonly`.
import { fieldAt, lineage, type Field, type FieldTree } from '../state/fields.ts'
import { assign } from '../state/journal.ts'
import { report, wake } from '../state/listeners.ts'
import { resolve } from '../state/store.ts'
import type { Transactions } from '../state/transaction.ts'
import type { Condition, FieldRules, FormOptions } from '../types.ts'
import { parsePath, type Segments } from '../values/path.ts'
import { expandPattern } from '../values/pattern.ts'
import { execute, runOf, type Runs } from './rule-run.ts'

/** The options with the caller's types erased. */
export interface Options extends Omit<FormOptions<unknown>, 'fields'> {
  fields?: Record<string, FieldRules>
}

export interface Rules extends Transactions, FieldTree, Runs {
  readonly options: Options
  /** The fields that have rules; unset when fields may have come, gone or moved. */
  ruled?: Map<Field, RuledField>
  /** Those among them with a condition that is a function. */
  conditional?: [Field, RuledField][]
  /** The version of the values for which the conditions were last worked out. */
  ruledVersion?: number
}

/** A field with the rules of every pattern that matches it. */
export interface RuledField {
  readonly path: Segments
  readonly rules: FieldRules[]
}

function findRuledFields(state: Rules): Map<Field, RuledField> {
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

type Flag = 'disabled' | 'required' | 'readonly'

/** Sets the flags of one field. Returns whether a condition of it is a function, and so can change. */
function updateFlags(state: Rules, [field, { path, rules }]: [Field, RuledField]): boolean {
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
export function updateConditions(state: Rules): void {
  if (!state.options.fields || state.ruledVersion === state.version) return
  assign(state, state, 'ruledVersion', state.version)
  const due = state.ruled && state.conditional
  if (!due) assign(state, state, 'ruled', findRuledFields(state))
  const conditional = (due ?? [...state.ruled!]).filter((entry) => updateFlags(state, entry))
  assign(state, state, 'conditional', conditional)
}

/** A flag counts only while a pattern matches its field: a row can move away from `items.0`. */
export const isFlagged = (state: Rules, field: Field | undefined, flag: Flag): boolean =>
  !!field?.[flag] && !!state.ruled?.has(field)

/** Whether the field at a resolved path, or an ancestor, has the flag. */
export const inherits = (state: Rules, path: Segments, flag: Flag): boolean =>
  !!state.ruled && lineage(state, path).some((field) => isFlagged(state, field, flag))
