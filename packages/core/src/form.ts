import { rebase, reset, type Baseline } from './baseline.ts'
import { overwritesEdit, react, type Derived } from './derived.ts'
import {
  blur,
  editText,
  focus,
  insertRow,
  moveRow,
  moveRowTo,
  removeRow,
  replay,
  setValue,
  swapRows,
} from './edits.ts'
import { errorsUnder, on } from './events.ts'
import { declare, type Options } from './state/declarations.ts'
import { dirtyPaths } from './state/dirty.ts'
import { fieldAt, isRevealed, lineage, rowKeys, type Field } from './state/fields.ts'
import { assign } from './state/journal.ts'
import { listen, report, wake } from './state/listeners.ts'
import { handOut, resolve } from './state/store.ts'
import { transact } from './state/transaction.ts'
import { setErrors, submit } from './submit.ts'
import type { Constraints, FieldError, Form } from './types.ts'
import {
  INPUT,
  SCHEMA,
  isPending,
  noMessages,
  pinnedIssue,
  replaceIssues,
  type Messages,
} from './validation/issues.ts'
import { inherits, isFlagged, updateConditions } from './validation/rules.ts'
import { check, distrust, validate } from './validation/validate.ts'
import type { Path } from './values/path-types.ts'
import { formatPath, parsePath, pathError, startsWith, type Segments } from './values/path.ts'
import { isEqual, readAt, valueAt } from './values/value.ts'

/** Everything one form knows. Each module declares its own part, and sees only the parts below it. */
export interface State extends Baseline, Derived {
  /** Each tells whether a field is read-only by a call of `lock`. */
  locks: readonly ((path: Segments) => boolean)[]
}

/** The key of the function by which Formweave's other packages get from a form to its state. */
export const STATE = Symbol.for('formweave.state')

export function checkOptions({ schema }: Partial<Options>): void {
  if (schema && !schema['~standard']) throw pathError([], 'expected a Standard Schema')
}

/**
 * Replaces options, and validates again what has been. `isRender` is for the options of a component's
 * latest render, whose inline functions are new each time: it then validates only if the values are
 * as they were, starts no async validator that merely looks new, and causes no render unless a
 * result differs. `hasOtherRules` says that a rule or the schema has come or gone with that render.
 */
export function configure(
  state: State,
  changes: Partial<Options>,
  isRender = false,
  hasOtherRules = false,
): void {
  checkOptions(changes)
  transact(state, () => {
    const { options, checked, version, triggered } = state
    assign(state, state, 'options', { ...options, ...changes })
    assign(state, state, 'declared', declare(state.options))
    distrust(state, !isRender)
    updateConditions(state)
    state.triggered = triggered
    if (!isRender) {
      // A validation that is waiting starts again, and what is dirty or required may differ.
      state.version++
      wake(state, [], true)
    } else if (hasOtherRules || state.options.constraints !== options.constraints) {
      // The nodes below the root are fields, whose bindings compare what they show.
      wake(state, [], true)
    }
    const isAlike = isRender && !hasOtherRules
    if (!checked || (isAlike && checked.version !== version)) return
    const keepsSchema =
      isAlike &&
      version === state.version &&
      (state.options.schema === options.schema ||
        state.issues.some((issue) => issue.source === SCHEMA && isPending(issue) && !issue.isQuiet))
    check(state, checked.scope, { keepsSchema, isQuiet: isRender })
  })
}

/** The public API over the subtree at `base`. A form is its own scope at the root. */
export function scopeAt(state: State, base: Segments): Form {
  const name = formatPath(base)
  if (!state.scopes.has(name)) state.scopes.set(name, createScope(state, base))
  return state.scopes.get(name)!
}

function createScope(state: State, base: Segments): Form {
  const depth = base.length
  const full = (path: Path = []): Segments =>
    depth ? [...base, ...parsePath(path)] : parsePath(path)
  const resolved = (path?: Path): Segments => resolve(state, full(path))
  const find = (path?: Path): Field | undefined => lineage(state, resolved(path)).pop()
  const ruled = (path: Path): Segments => (updateConditions(state), resolved(path))
  const isDirtyAt = (path?: Path): boolean => {
    const at = full(path)
    return state.declared.isEdited(readAt(state.values, at), readAt(state.initial, at), at)
  }
  const get = (path?: Path): never => {
    // Inside a batch, the computed fields catch up when they may be looked at.
    if (state.origin) state.compute()
    return handOut(state, full(path)) as never
  }
  const lastConstraints = new Map<string, Constraints>()
  const constraintsAt = (path: Path): Constraints => {
    const at = ruled(path)
    const constraints = state.options.constraints?.(at, form.root)
    const required =
      isFlagged(state, lineage(state, at).pop(), 'required') || !!constraints?.required
    return { ...constraints, required }
  }

  /** A write as a method: it takes a relative path and is a transaction. */
  const writer =
    <A, B>(write: (state: State, path: Segments, a: A, b: B) => void) =>
    (path?: Path, a?: A, b?: B): void =>
      transact(state, () => write(state, resolved(path), a as A, b as B))
  /** The same for an edit of the values, which `onEdit` rules follow. */
  const editor =
    <A, B>(edit: (state: State, path: Segments, a: A, b: B) => void) =>
    (path?: Path, a?: A, b?: B): void =>
      transact(state, () => {
        const target = full(path)
        const since = state.changes.length
        if (state.declared.isComputedAt(target))
          return report(state, pathError(target, 'a computed field cannot be written'))
        if (state.reacting.length && overwritesEdit(state, target)) return
        edit(state, target, a as A, b as B)
        react(state, since)
      })
  const set = editor(setValue)
  const resetAt = writer(reset)

  const relativeErrors = new WeakMap<object, readonly FieldError[]>()
  const relative = (errors: readonly FieldError[]): readonly FieldError[] => {
    if (depth && !relativeErrors.has(errors)) relativeErrors.set(errors, errorsUnder(errors, base))
    return relativeErrors.get(errors) ?? errors
  }
  const messagesAt = (messages: Messages, path: Path): readonly FieldError[] =>
    relative((messages.all.length && messages.byPath.get(formatPath(full(path)))) || noMessages.all)
  let lastDirtyPaths: readonly string[]

  const form: Form = {
    get root() {
      return scopeAt(state, [])
    },
    path: formatPath(base),
    get values() {
      return get()
    },
    get initialValues() {
      return valueAt(state.initial, base)
    },
    get isDirty() {
      return isDirtyAt()
    },
    get dirtyPaths() {
      const paths = dirtyPaths(
        valueAt(state.values, base),
        form.initialValues,
        base,
        state.declared.isEdited,
      ).map((path) => formatPath(path.slice(depth)))
      return isEqual(paths, lastDirtyPaths) ? lastDirtyPaths : (lastDirtyPaths = paths)
    },
    get isTouched() {
      return !!find()?.touched
    },
    get focusedPath() {
      const { focused } = state
      return focused && startsWith(focused, base) ? formatPath(focused.slice(depth)) : undefined
    },
    get errors() {
      return relative(state.errors.all)
    },
    get warnings() {
      return relative(state.warnings.all)
    },
    get isValid() {
      return !form.errors.length
    },
    get isValidating() {
      return state.isValidating
    },
    get isSubmitting() {
      return !!state.submission
    },
    get submitCount() {
      return state.submitCount
    },
    get submitError() {
      return state.submitError
    },

    get,
    getInitial: (path: Path) => readAt(state.initial, full(path)) as never,
    isDirtyAt,
    isTouchedAt: (path: Path) => !!find(path)?.touched,
    isModifiedAt: (path: Path) => !!find(path)?.modified,
    isFocusedAt: (path: Path) => isEqual(state.focused, resolved(path)),
    isEnabledAt: (path: Path) => !inherits(state, ruled(path), 'disabled'),
    isRequiredAt: (path: Path) => constraintsAt(path).required,
    constraintsAt(path: Path) {
      const name = formatPath(path)
      const next = constraintsAt(path)
      if (!isEqual(next, lastConstraints.get(name))) lastConstraints.set(name, Object.freeze(next))
      return lastConstraints.get(name)!
    },
    isReadonlyAt: (path: Path) =>
      inherits(state, ruled(path), 'readonly') ||
      !!state.declared.isComputedAt(full(path)) ||
      state.locks.some((isLocked) => isLocked(full(path))),
    errorsAt: (path: Path) => messagesAt(state.errors, path),
    warningsAt: (path: Path) => messagesAt(state.warnings, path),
    visibleErrorAt(path: Path) {
      const [error] = messagesAt(state.errors, path)
      const isShown = error && isRevealed(state, resolved(path))
      return isShown ? error.message : undefined
    },
    keysAt: (path: Path) =>
      rowKeys(fieldAt(state, resolved(path)), valueAt(state.values, full(path))),

    set: (...args: unknown[]) =>
      args.length > 1 ? set(args[0] as Path, args[1]) : set([], args[0]),
    editText: editor(editText),
    insert: editor(insertRow),
    remove: editor(removeRow),
    move: editor(moveRow),
    moveTo: (from: Path, index, to: Path, toIndex) =>
      editor((_, list) => moveRowTo(state, list, index, full(to), toIndex))(from),
    swap: editor(swapRows),
    focus: writer(focus),
    blur: writer(blur),
    batch: (write, options) => transact(state, write, options?.origin),
    apply: (changes, options) =>
      form.batch(
        () => changes.forEach((change) => replay(state, full(change.path), change)),
        options,
      ),
    reset: (nextInitial) => resetAt([], nextInitial),
    resetAt,
    rebase: (nextInitial) => writer(state.rebase ?? rebase)([], nextInitial),
    validate: (path?: Path) => validate(state, resolved(path), (isValid) => isValid),
    setErrors: (errors) =>
      transact(state, () =>
        setErrors(
          state,
          base,
          errors.map((error) => ({ ...error, path: full(error.path) })),
        ),
      ),
    configure: (options) => configure(state, options as Options),
    setInputError: writer((_, path, message?: string) =>
      replaceIssues(
        state,
        (old) => old.source !== INPUT || !isEqual(old.path, path),
        message ? [pinnedIssue(state, INPUT, path, message)] : [],
      ),
    ),
    submit: () => submit(state),
    lock(isLocked) {
      const lock = (path: Segments): boolean =>
        startsWith(path, base) && isLocked(formatPath(path.slice(depth)))
      const update = (locks: State['locks']): void =>
        transact(state, () => {
          assign(state, state, 'locks', locks)
          wake(state, base, true)
        })
      update([...state.locks, lock])
      return () => update(state.locks.filter((other) => other !== lock))
    },
    scope: (path: Path) => scopeAt(state, [...full(path)]) as never,

    on: (event: string, ...args: unknown[]) => {
      const listener = args.pop() as (event: unknown) => void
      return on(state, event, [...full(args[0] as Path)], depth, listener)
    },
    subscribe: (...args: unknown[]) => {
      const listener = args.pop() as () => void
      return listen(state, 'state', [...full(args[0] as Path)], listener)
    },
  }
  return Object.defineProperty(form, STATE, { value: () => state })
}
