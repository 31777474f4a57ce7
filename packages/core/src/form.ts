import { rebase, reset } from './baseline.ts'
import {
  blur,
  editText,
  focus,
  insertRow,
  moveRow,
  removeRow,
  replay,
  setValue,
  swapRows,
} from './edits.ts'
import { errorsUnder, on } from './events.ts'
import { differs, dirtyPaths } from './state/dirty.ts'
import { fieldAt, lineage, rowKeys, type Field } from './state/fields.ts'
import { assign } from './state/journal.ts'
import { listen, wake } from './state/listeners.ts'
import { handOut, resolve } from './state/store.ts'
import { transact } from './state/transaction.ts'
import type { FieldError, Form } from './types.ts'
import {
  INPUT,
  SERVER,
  noMessages,
  pinnedIssue,
  replaceIssues,
  reveal,
} from './validation/issues.ts'
import type { Messages } from './validation/issues.ts'
import { inherits, isFlagged, updateConditions } from './validation/rules.ts'
import { submit, type State } from './validation/submit.ts'
import { validate } from './validation/validate.ts'
import type { Path } from './values/path-types.ts'
import { formatPath, parsePath, startsWith, type Segments } from './values/path.ts'
import { isEqual, valueAt } from './values/value.ts'

export interface FormState extends State {
  /** Each tells whether a field is read-only by a call of `lock`. */
  locks: readonly ((path: Segments) => boolean)[]
}

/** The public API over the subtree at `base`. A form is its own scope at the root. */
export function scopeAt(state: FormState, base: Segments): Form {
  const name = formatPath(base)
  if (!state.scopes.has(name)) state.scopes.set(name, createScope(state, base))
  return state.scopes.get(name)!
}

function createScope(state: FormState, base: Segments): Form {
  const depth = base.length
  const full = (path: Path = []): Segments =>
    depth ? [...base, ...parsePath(path)] : parsePath(path)
  const resolved = (path?: Path): Segments => resolve(state, full(path))
  const find = (path?: Path): Field | undefined => lineage(state, resolved(path)).pop()
  const ruled = (path: Path): Segments => (updateConditions(state), resolved(path))
  const isDirtyAt = (path?: Path): boolean => {
    const at = full(path)
    return differs(valueAt(state.values, at), valueAt(state.initial, at))
  }

  /** A write as a method: it takes a relative path and is a transaction. */
  const writer =
    <A, B>(write: (state: State, path: Segments, a: A, b: B) => void, locate = full) =>
    (path?: Path, a?: A, b?: B): void =>
      transact(state, () => write(state, locate(path), a as A, b as B))
  const set = writer(setValue)
  const resetAt = writer(reset, resolved)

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
      return handOut(state, base)
    },
    get initialValues() {
      return valueAt(state.initial, base)
    },
    get isDirty() {
      return isDirtyAt()
    },
    get dirtyPaths() {
      const paths = dirtyPaths(valueAt(state.values, base), form.initialValues)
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

    get: (path: Path) => handOut(state, full(path)) as never,
    getInitial: (path: Path) => valueAt(state.initial, full(path)) as never,
    isDirtyAt,
    isTouchedAt: (path: Path) => !!find(path)?.touched,
    isModifiedAt: (path: Path) => !!find(path)?.modified,
    isFocusedAt: (path: Path) => isEqual(state.focused, resolved(path)),
    isEnabledAt: (path: Path) => !inherits(state, ruled(path), 'disabled'),
    isRequiredAt: (path: Path) => isFlagged(state, lineage(state, ruled(path)).pop(), 'required'),
    isReadonlyAt: (path: Path) =>
      inherits(state, ruled(path), 'readonly') ||
      state.locks.some((isLocked) => isLocked(full(path))),
    errorsAt: (path: Path) => messagesAt(state.errors, path),
    warningsAt: (path: Path) => messagesAt(state.warnings, path),
    visibleErrorAt(path: Path) {
      const [error] = messagesAt(state.errors, path)
      const isShown = error && lineage(state, resolved(path)).some((field) => field?.revealed)
      return isShown ? error.message : undefined
    },
    keysAt: (path: Path) =>
      rowKeys(fieldAt(state, resolved(path)), valueAt(state.values, full(path))),

    set: (...args: unknown[]) =>
      args.length > 1 ? set(args[0] as Path, args[1]) : set([], args[0]),
    editText: writer(editText),
    insert: writer(insertRow),
    remove: writer(removeRow),
    move: writer(moveRow),
    swap: writer(swapRows),
    focus: writer(focus, resolved),
    blur: writer(blur, resolved),
    batch: (write, options) => transact(state, write, options?.origin),
    apply: (changes, options) =>
      form.batch(
        () => changes.forEach((change) => replay(state, full(change.path), change)),
        options,
      ),
    reset: (nextInitial) => resetAt([], nextInitial),
    resetAt,
    rebase: (nextInitial) => writer(rebase, resolved)([], nextInitial),
    validate: (path?: Path) => validate(state, resolved(path), (isValid) => isValid),
    setErrors: (errors) =>
      transact(state, () => {
        const issues = errors.map((error) =>
          pinnedIssue(state, SERVER, full(error.path), error.message),
        )
        replaceIssues(state, (old) => old.source !== SERVER || !startsWith(old.path, base), issues)
        for (const issue of issues) reveal(state, issue.path)
        assign(state, state, 'refused', issues.length > 0)
      }),
    setInputError: writer(
      (_, path, message?: string) =>
        replaceIssues(
          state,
          (old) => old.source !== INPUT || !isEqual(old.path, path),
          message ? [pinnedIssue(state, INPUT, path, message)] : [],
        ),
      resolved,
    ),
    submit: () => submit(state),
    lock(isLocked) {
      const lock = (path: Segments): boolean =>
        startsWith(path, base) && isLocked(formatPath(path.slice(depth)))
      const update = (locks: FormState['locks']): void =>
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
  return form
}
