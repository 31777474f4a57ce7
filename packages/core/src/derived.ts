// What follows from an edit by the form's own rules: `compute` and `onEdit`.
import { adopt, applyChange } from './edits.ts'
import { lineage, type Field } from './state/fields.ts'
import { handOut, resolve } from './state/store.ts'
import { RULE } from './validation/issues.ts'
import { execute, runOf } from './validation/rule-run.ts'
import { inherits, ruledFields, type RuledField } from './validation/rules.ts'
import { fail, type Validation } from './validation/validate.ts'
import { reconcile } from './values/diff.ts'
import { formatPath, isSamePath, parsePath, startsWith, type Segments } from './values/path.ts'
import { covers } from './values/pattern.ts'
import { isContainer, valueAt } from './values/value.ts'

export interface Derived extends Validation {
  /** The sum of `version` and `epoch` for which the computed fields hold. */
  computedAt?: number
  /** The `onEdit` calls that are under way, innermost last, each with what its edit wrote. */
  readonly reacting: { readonly path: Segments; readonly written: readonly Segments[] }[]
}

/**
 * Works out each computed field whose inputs have changed. One that reads another has that worked
 * out first. One that reads a whole row or list may see fields that are yet to be, so all are looked
 * at again until none changes, and only what is thrown in that last state counts.
 */
export function compute(state: Derived): void {
  if (!state.declared.hasComputed || state.computedAt! >= state.version + state.epoch) return
  const failures = new Map<Field, [Segments, Error | undefined]>()
  let ruled: ReturnType<typeof ruledFields>
  let changed: Segments[]
  let cycle: Segments[] | undefined

  function update(field: RuledField | undefined, readers: Segments[]): void {
    const rule = field?.declarations.findLast(({ rules }) => rules.compute)?.rules.compute
    if (!rule || !isContainer(valueAt(state.values, field.path.slice(0, -1)))) return
    const { path } = field
    if (readers.includes(path)) return void (cycle = readers)
    const { result } = runOf(state, field, 'compute', rule, (run) => {
      execute(state, run, path, (context) => {
        const { get } = context
        context.get = (other) => {
          for (const each of lineage(state, resolve(state, parsePath(other)))) {
            update(ruled.get(each!), [...readers, path])
          }
          return get(other)
        }
        return adopt(state, rule(context), path)
      })
      failures.set(field.field, [path, run.failure])
    })
    for (const change of reconcile(path, handOut(state, path), result)) {
      applyChange(state, change, false)
      changed.push(path)
    }
  }

  // A rule that reads the form itself, and not its context, must not start all this again.
  state.computedAt = Infinity
  try {
    let round = 0
    do {
      changed = []
      for (const field of (ruled = ruledFields(state)).values()) update(field, [])
      // Each round settles at least one more field, unless they feed each other.
      if (round++ > ruled.size + 1) cycle = changed
      if (cycle)
        throw Error(`Formweave: computed fields form a cycle: ${cycle.map(formatPath).join(', ')}`)
    } while (changed.length)
  } finally {
    state.computedAt = state.version + state.epoch - Number(!!cycle)
  }
  failures.forEach(
    ([path, failure]) =>
      failure && !inherits(state, path, 'disabled') && fail(state, { source: RULE, path }, failure),
  )
}

/** Calls `onEdit` for each field at or above the changes that one write of this user's has made. */
export function react(state: Derived, since: number): void {
  if (!state.declared.reactions.length || state.origin !== 'local' || state.statedCause) return
  const written = state.changes.slice(since).map((change) => change.path)
  for (const { pattern, rules } of state.declared.reactions) {
    const edited = written
      .filter((path) => covers(pattern, path))
      .map((path) => path.slice(0, pattern.length))
    for (const path of new Map(edited.map((each) => [`${each}`, each])).values()) {
      // A rule that its own writes lead back to is not called again.
      if (state.reacting.some((call) => isSamePath(call.path, path))) continue
      state.reacting.push({ path, written })
      try {
        compute(state)
        rules.onEdit!(handOut(state, path), { form: state.scopes.get('')!, path })
      } finally {
        state.reacting.pop()
      }
    }
  }
}

/**
 * Whether the running `onEdit` would overwrite another field that the edit leading to it has written:
 * the city given along with its country, or the first of two fields that keep each other in step.
 */
export function overwritesEdit({ reacting }: Derived, target: Segments): boolean {
  return (
    reacting.some(({ written }) => written.some((path) => isSamePath(path, target))) &&
    !startsWith(target, reacting.at(-1)!.path)
  )
}
