// What the other packages may ask of a form beyond its API. Each function takes a form or a scope,
// and paths that are relative to it.
import { react } from '../derived.ts'
import { replay, restoreBlank } from '../edits.ts'
import { configure, STATE, type State } from '../form.ts'
import type { Options } from '../state/declarations.ts'
import { lineage } from '../state/fields.ts'
import { report, wake } from '../state/listeners.ts'
import { handOut } from '../state/store.ts'
import { transact } from '../state/transaction.ts'
import type { FieldRules, Form } from '../types.ts'
import { INPUT } from '../validation/issues.ts'
import type { Cause, Change, Origin, SpliceChange } from '../values/change.ts'
import { reconcile } from '../values/diff.ts'
import type { Path } from '../values/path-types.ts'
import { parsePath, type Segments } from '../values/path.ts'
import type { KeyOf } from '../values/rows.ts'
import { kinds, type ValueType } from '../values/value.ts'

export const stateOf = (form: Form): State => (form as Form & { [STATE](): State })[STATE]()

const fromRoot = (form: Form, path: Path): Segments => [...parsePath(form.path), ...parsePath(path)]

/** The rules that declare `name` for the field, if any do. A declared `blank` may be `undefined`. */
export function declaredAt(form: Form, path: Path, name: keyof FieldRules): FieldRules | undefined {
  return stateOf(form).declared.find(fromRoot(form, path), name)
}

/** Whether the field or an ancestor is computed. */
export function isComputedAt(form: Form, path: Path): boolean {
  const { declared } = stateOf(form)
  return declared.hasComputed && !!declared.isComputedAt(fromRoot(form, path))
}

/** The paths, from the root, of the fields whose control holds text that cannot be read. */
export function unreadablePaths(form: Form): Segments[] {
  return stateOf(form).issues.flatMap(({ source, path }) => (source === INPUT ? [path] : []))
}

/** How to get the key of a row of the list at `path`. */
export function rowKeysAt(form: Form, path: Path): KeyOf {
  return stateOf(form).declared.rowKeysAt(fromRoot(form, path))
}

export function valueTypesOf(form: Form): readonly ValueType[] {
  return stateOf(form).options.valueTypes ?? []
}

/** The declared type of a value that some form holds. */
export function valueTypeOf(value: unknown): ValueType | undefined {
  const kind = kinds.get(value!)
  return kind?.name === undefined ? undefined : (kind as ValueType)
}

/**
 * Says that this user has emptied the field's control. If it started as `null` or absent, it is so
 * again. Call it in one batch with the write of the empty value; `editText` does so by itself.
 */
export function noteEmptied(form: Form, path: Path): void {
  const state = stateOf(form)
  transact(state, () => {
    const since = state.changes.length
    restoreBlank(state, fromRoot(form, path))
    react(state, since)
  })
}

/** As `form.editText`, for a control that knows which range the user replaced. */
export function editRange(
  form: Form,
  target: Path,
  splice: Omit<SpliceChange, 'type' | 'path'>,
): void {
  const state = stateOf(form)
  const path = fromRoot(form, target)
  transact(state, () => {
    const since = state.changes.length
    replay(state, path, { type: 'splice', path, ...splice })
    restoreBlank(state, path)
    react(state, since)
  })
}

/** The `null` or `undefined` that the field has been filled from, and returns to when emptied. */
export function startOf(form: Form, path: Path): { readonly blank: unknown } | undefined {
  return lineage(stateOf(form), fromRoot(form, path)).pop()?.start
}

/** Calls the subscribers at and under `path`, for a change that the form does not know to concern them. */
export function wakeUnder(form: Form, path: Path): void {
  const state = stateOf(form)
  transact(state, () => wake(state, fromRoot(form, path), true))
}

/** As `form.batch`, for writes whose cause the form cannot tell. They call no `onEdit`. */
export function writeAs<Result>(
  form: Form,
  origin: Origin,
  cause: Cause,
  write: () => Result,
): Result {
  return transact(stateOf(form), write, origin, cause)
}

/** As `form.get`, but inside a batch it does not have computed fields worked out from half an edit. */
export function peekAt(form: Form, path: Path): unknown {
  return handOut(stateOf(form), fromRoot(form, path))
}

/** Whether `value` differs from `base` in anything that a user can enter, both standing at `path`. */
export function isEditedAt(form: Form, path: Path, value: unknown, base: unknown): boolean {
  return stateOf(form).declared.isEdited(value, base, fromRoot(form, path))
}

function relativeTo(form: Form, changes: Change[]): Change[] {
  const { length } = parsePath(form.path)
  return changes.map((change) => ({ ...change, path: change.path.slice(length) }))
}

/** Runs `write`, which writes to `form` inside an open batch, and returns the changes that it made. */
export function watchChanges(form: Form, write: () => void): Change[] {
  const { changes } = stateOf(form)
  const { length } = changes
  write()
  return relativeTo(form, changes.slice(length))
}

/** The changes by which `set` would get from earlier `values` of the form to its present ones. */
export function changesSince(form: Form, values: unknown): Change[] {
  const { declared } = stateOf(form)
  return relativeTo(form, reconcile(fromRoot(form, []), values, form.values, declared))
}

/** Passes an error that has no caller to go to on to the form's `onError`. */
export function reportError(form: Form, error: unknown): void {
  report(stateOf(form), error)
}

/** Which rules the options have. Unlike inline functions, this is the same from render to render. */
const outline = ({ schema, fields = {} }: Partial<Options>): string =>
  Object.entries(fields).reduce(
    (text, [pattern, rules]) =>
      `${text} ${pattern} ${Object.entries(rules).map(([name, rule]) => name + typeof rule)}`,
    `${!schema}`,
  )

/** Has the form follow the options of a component's latest render. See `configure`. */
export function followOptions(form: Form, options: Partial<Options>): void {
  const state = stateOf(form)
  configure(
    state,
    options,
    true,
    outline(state.options) !== outline({ ...state.options, ...options }),
  )
}
