// Which fields have which rules, and the conditions among them: `enabled`, `required`, `readonly`.
import type { Declaration, Declarations, Options } from '../state/declarations.ts'
import { fieldAt, lineage, type Field, type FieldTree } from '../state/fields.ts'
import { assign } from '../state/journal.ts'
import { report, wake } from '../state/listeners.ts'
import { resolve } from '../state/store.ts'
import type { Transactions } from '../state/transaction.ts'
import type { Segments } from '../values/path.ts'
import { expandPattern } from '../values/pattern.ts'
import { execute, runOf, type Runs } from './rule-run.ts'

export interface Rules extends Transactions, FieldTree, Runs {
  options: Options
  declared: Declarations
  /** The fields that have rules; unset when fields may have come, gone or moved. */
  ruled?: Map<Field, RuledField>
  /** Those among them with a condition that is a function, once all have been worked out. */
  conditional?: RuledField[]
  /** The version of the values for which the conditions were last worked out. */
  ruledVersion?: number
}

/** A field with the declarations whose patterns match it. */
export interface RuledField {
  readonly field: Field
  readonly path: Segments
  readonly declarations: Declaration[]
}

export function ruledFields(state: Rules): Map<Field, RuledField> {
  if (state.ruled) return state.ruled
  const ruled = new Map<Field, RuledField>()
  for (const declaration of state.declared.all) {
    for (const match of expandPattern(declaration.pattern, state.values)) {
      const path = resolve(state, match)
      const field = fieldAt(state, path)
      const declarations = [...(ruled.get(field)?.declarations ?? []), declaration]
      ruled.set(field, { field, path, declarations })
    }
  }
  assign(state, state, 'ruled', ruled)
  assign(state, state, 'conditional', undefined)
  return ruled
}

/** Has all rules matched to their fields and asked again, the next time that they are needed. */
export function forgetRules(state: Rules): void {
  assign(state, state, 'ruled', undefined)
  assign(state, state, 'ruledVersion', undefined)
}

type Flag = 'disabled' | 'required' | 'readonly'

/** Sets the flags of one field. Returns whether a condition of it is a function, and so can change. */
function updateFlags(state: Rules, ruled: RuledField): boolean {
  const { field, path } = ruled
  let canChange = false
  const update = (flag: Flag, name: 'enabled' | 'required' | 'readonly'): void => {
    const otherwise = name === 'enabled'
    const isSet = ruled.declarations.some(
      ({ pattern, rules: { [name]: condition = otherwise } }) => {
        if (typeof condition !== 'function') return !(condition ?? otherwise) === otherwise
        canChange = true
        const run = runOf(state, ruled, name + pattern, condition, (fresh) => {
          execute(state, fresh, path, condition)
          if (fresh.failure) report(state, fresh.failure)
        })
        // One that throws counts as not given, except that it must not let a blank through.
        return run.failure ? name === 'required' : !run.result === otherwise
      },
    )
    if (isSet === !!field[flag]) return
    assign(state, field, flag, isSet)
    // A field that has just appeared shows no errors yet.
    if (otherwise && !isSet) assign(state, field, 'revealed', false)
    wake(state, path, flag !== 'required')
  }
  update('disabled', 'enabled')
  update('required', 'required')
  update('readonly', 'readonly')
  return canChange
}

/** Works out the computed fields, and which are disabled, required and read-only, if that is due. */
export function updateConditions(state: Rules): void {
  if (!state.options.fields || state.ruledVersion === state.version) return
  state.compute()
  const ruled = ruledFields(state)
  assign(state, state, 'ruledVersion', state.version)
  const due = state.conditional ?? [...ruled.values()]
  assign(
    state,
    state,
    'conditional',
    due.filter((each) => updateFlags(state, each)),
  )
}

/** A flag counts only while a pattern matches its field: a row can move away from `items.0`. */
export const isFlagged = (state: Rules, field: Field | undefined, flag: Flag): boolean =>
  !!field?.[flag] && !!state.ruled?.has(field)

/** Whether the field at a resolved path, or an ancestor, has the flag. */
export const inherits = (state: Rules, path: Segments, flag: Flag): boolean =>
  !!state.ruled && lineage(state, path).some((field) => isFlagged(state, field, flag))
