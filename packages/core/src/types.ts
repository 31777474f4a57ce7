// The form's public types. They share a file because they refer to each other.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { ValueType } from './values/value.ts'
import type { Cause, Change, Origin } from './values/change.ts'
import type {
  InputAt,
  Path,
  PathOf,
  RowAt,
  Segment,
  ValueAt,
  ValueAtPattern,
} from './values/path-types.ts'

/**
 * The part of [Standard Schema](https://standardschema.dev) that a form relies on. Any
 * `StandardSchemaV1` is one.
 */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': Pick<StandardSchemaV1.Props<Input, Output>, 'types'> & {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>
  }
}

export interface SchemaResult {
  readonly value?: unknown
  readonly issues?: readonly StandardSchemaV1.Issue[] | undefined
}

/** What can start a validation, besides `validate` and `submit`. */
export type ValidationTrigger = 'change' | 'blur' | 'focus' | 'reset'

/** What a rule can read. It runs again only when something it read has changed. */
export interface RuleContext<Values = unknown> {
  /** The value at a path of the whole form. */
  get<const P extends Path>(path: PathOf<Values, P>): ValueAt<Values, P>
  /** The segments of the field the rule runs for; with `*`, the way to the rest of its row. */
  readonly path: readonly Segment[]
  /** Aborted once this run's result is no longer wanted. */
  readonly signal: AbortSignal
}

/** What a validator gives: a message, or nothing if all is well. */
type Verdict = string | undefined | PromiseLike<string | undefined>

/** A fixed answer, or one worked out from other fields. */
export type Condition<Values = unknown> = boolean | ((context: RuleContext<Values>) => boolean)

/** The rules of one field. */
export interface FieldRules<Value = unknown, Values = unknown> {
  /** Gives the field an error. */
  validate?(value: Value, context: RuleContext<Values>): Verdict
  /** Gives the field a warning. */
  warn?(value: Value, context: RuleContext<Values>): Verdict
  /** How long a triggered `validate` or `warn` waits for more typing. Submitting never waits. */
  debounceMs?: number
  /** A disabled field keeps its value, has no errors, and is hidden from the schema and handler. */
  enabled?: Condition<Values>
  /**
   * An empty value (`undefined`, `null`, `''`, `[]`) with no other error is `'Required'`. So is the
   * declared `blank`, or without one `false`.
   */
  required?: Condition<Values>
  /** Tells the bindings that the user may not edit the field. Code still can. */
  readonly?: Condition<Values>
  /**
   * For a list: who a row is, by the name of a key or by a function. Rows with different keys are
   * different rows. Omitted: `'id'`. A row whose key is blank is known by its content.
   */
  rowKey?: RowKey<Value>
  /**
   * Works the value out from other fields, in the same commit as they change. The field is read-only
   * and never dirty, and is not shared, stored or undone.
   */
  compute?(context: RuleContext<Values>): Value
  /**
   * Runs when this user edits the field or a part of it, and never for a load, a peer, a reset, a
   * rebase, an undo or a rollback. What it writes is part of the same commit.
   */
  onEdit?(
    value: Value,
    context: { readonly form: Form<Values>; readonly path: readonly Segment[] },
  ): void
  /**
   * What the schema, the handler and dirtiness see while the field is empty (`undefined`, `null`, `''`
   * or `[]`). Omitted: a field that started as `null` or absent is so again once the user empties it.
   */
  blank?: Value | null | undefined
  /**
   * What becomes of two people's edits at once. With `'text'` both texts stand; with `'replace'` one
   * value stands whole and the other is a conflict; with `'set'`, for a list of choices, every tick and
   * untick stands and nothing is there twice. Omitted: it goes by the control, or by the method used.
   */
  merge?: 'text' | 'replace' | 'set'
}

/**
 * Nothing for a value that is known to be no list. `Value` stands only left of `extends`: on the
 * right, it would keep the rules of a typed field from counting as `FieldRules<unknown>`.
 */
type RowKey<Value> = Value extends readonly (infer Row)[]
  ? KeyName<Row> | KeyFunction<Row>['keyOf']
  : Value extends NonNullable<unknown>
    ? never
    : Value extends null | undefined
      ? never
      : string | KeyFunction<unknown>['keyOf']

type KeyName<Row> = unknown extends Row ? string : Row extends object ? keyof Row & string : never

/** As a method, so that the rules of a typed field count as `FieldRules<unknown>`. */
interface KeyFunction<Row> {
  keyOf(row: Row): string | number | null | undefined
}

/**
 * The second member lets rules that were declared for a wider type, such as a plain `FieldRules`,
 * serve any field. Rules that are written in place are still checked against the first.
 */
type RulesFor<Value, Values> =
  FieldRules<Value, Values> | Omit<FieldRules<Value, Values>, 'rowKey' | 'compute' | 'blank'>

/** What a field asks of its value, for a control to show. It is the schema that enforces them. */
export interface Constraints {
  /** Whether a blank is refused. */
  readonly required: boolean
  /** The least number allowed. */
  readonly min?: number
  /** The greatest number allowed. */
  readonly max?: number
  /** The least length of a text, or number of rows of a list. */
  readonly minLength?: number
  /** The greatest length of a text, or number of rows of a list. */
  readonly maxLength?: number
  /** The values to choose from; for a list, those of its rows. */
  readonly options?: readonly unknown[]
}

/** The options of `createForm`. `Patterns`, the keys of `fields`, is inferred. */
export interface FormOptions<
  Values,
  Output = Values,
  Patterns extends string = string,
  Result = unknown,
> {
  /** An object or an array. It is copied, so it may be frozen or a framework's proxy. */
  initialValues: Values
  /** Any Standard Schema, sync or async. */
  schema?: StandardSchema<unknown, Output>
  /** Exactly when validation runs. Omitted: on blur, and on change while there are errors. */
  validationTriggers?: readonly ValidationTrigger[]
  /** Rules by path, in which `*` stands for any index or key. */
  fields?: {
    [P in Patterns]: [ValueAtPattern<NoInfer<Values>, P>] extends [never]
      ? 'no such path'
      : RulesFor<ValueAtPattern<NoInfer<Values>, P>, NoInfer<Values>>
  }
  /** Gets the schema's output, or the values if there is no schema. */
  submit?: (output: NoInfer<Output>, context: { form: Form<NoInfer<Values>> }) => Result
  /** The classes of values that the form holds besides `Date` and `bigint`, such as Decimal or dayjs. */
  valueTypes?: readonly ValueType[]
  /** Where `constraintsAt` gets its answers: usually `schemaConstraints(schema)`. */
  constraints?: (path: readonly Segment[], form: Form) => Partial<Constraints> | undefined
  /** Validates at the start, after a reset or rebase, and by default on change, so that `isValid` is known. */
  validateOnInit?: boolean
  /** Gets what listeners and triggered rules throw. Omitted: `console.error`. */
  onError?: (error: unknown) => void
}

/** The options of a form whose values are typed by its schema's input. */
export interface SchemaFormOptions<
  Values,
  Output = Values,
  Patterns extends string = string,
  Result = unknown,
> extends Omit<FormOptions<NoInfer<Values>, Output, Patterns, Result>, 'schema'> {
  /** Any Standard Schema, sync or async. */
  schema: StandardSchema<Values, Output>
}

/** A message about the field at `path`; `''` is the form as a whole. */
export interface FieldError {
  readonly path: string
  readonly message: string
}

/** How a submit ended. `result` is what the handler returned. */
export type SubmitResult<Result = unknown> =
  | { readonly ok: true; readonly result: Result }
  | { readonly ok: false; readonly errors: readonly FieldError[] }

/** The value at the path listened to, before and after. */
export interface ValueEvent<Value> {
  readonly path: string
  readonly previous: Value
  readonly next: Value
  readonly origin: Origin
  readonly cause: Cause
}

/** The change log of one write or batch. */
export interface CommitEvent {
  readonly changes: readonly Change[]
  readonly origin: Origin
  readonly cause: Cause
}

/** Each event's payload, for a listener on a path that holds `Value`. */
export interface FormEvents<Value> {
  /** The value there changed, directly or through an ancestor or a descendant. */
  change: ValueEvent<Value>
  /** The value there was reset, whether or not it differed. */
  reset: ValueEvent<Value>
  /** The changes made at or under the path, not to its ancestors. Comes first; takes no snapshot. */
  commit: CommitEvent
  /** A field at or under the path got focus. */
  focus: { readonly path: string }
  /** A field at or under the path lost focus. */
  blur: { readonly path: string }
  /** A validation finished, async rules included. */
  validated: { readonly errors: readonly FieldError[] }
  /** The values are valid and about to go to the handler. */
  submit: { readonly values: Value }
  /** The handler finished; `error` is what it threw, if it did. */
  submitted: { readonly values: Value; readonly error?: unknown }
}

/** Options of {@link Form.batch} and {@link Form.apply}. */
export interface WriteOptions {
  /** Who is writing; `'local'` unless given. In a nested batch the outermost decides. */
  readonly origin?: Origin
}

/**
 * A form, or a scope of one. Whatever it hands out is read-only and never changes, and whatever it is
 * handed is copied. Its methods need no `this`, so they can be passed around. `Result` is what
 * the submit handler returns.
 */
export interface Form<Values = unknown, Result = unknown> {
  /** The whole form, of which this may be a scope. */
  readonly root: Form
  /** Where this scope stands in the whole form; `''` for the form itself. */
  readonly path: string
  /** A snapshot of all values. An unchanged subtree keeps its identity from one to the next. */
  readonly values: Values
  /** What dirtiness is measured against, and what `reset` returns to. */
  readonly initialValues: Values
  /** Whether the values are deeply unequal to the initial values. */
  readonly isDirty: boolean
  /** The paths that differ from the initial values. An array that changed length is one path. */
  readonly dirtyPaths: readonly string[]
  /** Whether any field has had focus since the last reset. */
  readonly isTouched: boolean
  /** The field that has focus now. */
  readonly focusedPath: string | undefined
  /** Errors from inputs, the server, the schema and the field rules, in that order. */
  readonly errors: readonly FieldError[]
  /** Messages from `warn` rules. They never block a submit. */
  readonly warnings: readonly FieldError[]
  /** Whether there are no errors. True until a validation finds one. */
  readonly isValid: boolean
  /** Whether an async validation is running or waiting out its debounce. */
  readonly isValidating: boolean
  /** Whether a submit is validating or running its handler. */
  readonly isSubmitting: boolean
  /** Submits tried since the last reset, valid or not. */
  readonly submitCount: number
  /** What the last submit threw, if it did. */
  readonly submitError: unknown

  /** The value at `path`. */
  get<const P extends Path>(path: PathOf<Values, P>): ValueAt<Values, P>
  /** The initial value at `path`. */
  getInitial<const P extends Path>(path: PathOf<Values, P>): ValueAt<Values, P>
  /** Whether the value there is deeply unequal to the initial value there. */
  isDirtyAt<const P extends Path>(path: PathOf<Values, P>): boolean
  /** Whether the field or a descendant has had focus since the last reset. */
  isTouchedAt<const P extends Path>(path: PathOf<Values, P>): boolean
  /** Whether this user changed it since the last reset, even if back to the initial value. */
  isModifiedAt<const P extends Path>(path: PathOf<Values, P>): boolean
  /** Whether exactly this field has focus now. */
  isFocusedAt<const P extends Path>(path: PathOf<Values, P>): boolean
  /** False if an `enabled` rule turns off the field or an ancestor. */
  isEnabledAt<const P extends Path>(path: PathOf<Values, P>): boolean
  /** Whether a `required` rule holds for exactly this field, or its constraints say so. */
  isRequiredAt<const P extends Path>(path: PathOf<Values, P>): boolean
  /**
   * What the option `constraints` and the `required` rule ask of the field. The object keeps its
   * identity while they stay the same.
   */
  constraintsAt<const P extends Path>(path: PathOf<Values, P>): Constraints
  /** Whether the field or an ancestor is computed or has a `readonly` rule, or a lock covers it. */
  isReadonlyAt<const P extends Path>(path: PathOf<Values, P>): boolean
  /** The errors at exactly this path. The array keeps its identity while they stay the same. */
  errorsAt<const P extends Path>(path: PathOf<Values, P>): readonly FieldError[]
  /** The warnings at exactly this path. The array keeps its identity while they stay the same. */
  warningsAt<const P extends Path>(path: PathOf<Values, P>): readonly FieldError[]
  /**
   * The message to show now: the field's first error, once this user has left the field, tried to
   * submit or validated its step, or the server has set one.
   */
  visibleErrorAt<const P extends Path>(path: PathOf<Values, P>): string | undefined
  /** One stable key per row. The array keeps its identity until rows come, go or move. */
  keysAt<const P extends Path>(path: PathOf<Values, P, readonly unknown[]>): readonly string[]

  /**
   * Replaces the value at `path`, by the smallest changes that get there. Missing parents are
   * created, and `undefined` removes an object key.
   */
  set<const P extends Path>(path: PathOf<Values, P>, value: NoInfer<InputAt<Values, P>>): void
  /** Replaces all values, by the smallest changes that get there. */
  set(values: Values): void
  /**
   * The user typed, and the string is now `text`. Recorded as a splice, so it merges with other
   * people's typing. `caret`, the position after the edit, settles repeats such as `aa` to `aaa`.
   */
  editText<const P extends Path>(
    path: PathOf<Values, P, string>,
    text: string,
    caret?: number,
  ): void
  /** Inserts a row at `index`, or at the end. A missing array is created. */
  insert<const P extends Path>(
    path: PathOf<Values, P, readonly unknown[]>,
    item: NoInfer<RowAt<Values, P>>,
    index?: number,
  ): void
  /** Removes the row at `index`. */
  remove<const P extends Path>(path: PathOf<Values, P, readonly unknown[]>, index: number): void
  /** Moves the row at `from` so that it ends up at `to`. Its key and state go with it. */
  move<const P extends Path>(
    path: PathOf<Values, P, readonly unknown[]>,
    from: number,
    to: number,
  ): void
  /**
   * Moves a row to another list, at `toIndex` or at the end. Its focus, errors and other state go with
   * it, and it gets a key of that list. Both paths are as they stand before the move.
   */
  moveTo<const From extends Path, const To extends Path>(
    fromList: PathOf<Values, From, readonly unknown[]>,
    index: number,
    toList: PathOf<Values, To, readonly unknown[]>,
    toIndex?: number,
  ): void
  /** Exchanges two rows, with their keys and state. */
  swap<const P extends Path>(
    path: PathOf<Values, P, readonly unknown[]>,
    a: number,
    b: number,
  ): void
  /**
   * Runs the synchronous `write` as one commit, one notification and one validation. If it throws,
   * nothing has changed.
   */
  batch<Returned>(write: () => Returned, options?: WriteOptions): Returned
  /** Replays changes as one commit. If one does not fit, it throws and nothing has changed. */
  apply(changes: readonly Change[], options?: WriteOptions): void
  /** Gives the field focus, which touches it and blurs the field that had it. */
  focus<const P extends Path>(path: PathOf<Values, P>): void
  /** The user left the field. */
  blur<const P extends Path>(path: PathOf<Values, P>): void
  /**
   * Returns to the initial values, or takes `nextInitial` as both. Clears touched, modified, errors
   * and running validations, and drops a submit that is still validating.
   */
  reset(nextInitial?: Values): void
  /** As {@link Form.reset}, for one field or subtree. A row that the initial values lack is removed. */
  resetAt<const P extends Path>(
    path: PathOf<Values, P>,
    nextInitial?: NoInfer<InputAt<Values, P>>,
  ): void
  /**
   * Takes fresh initial values: clean fields follow them, dirty fields keep the user's edit. In a
   * room, shared fields follow only the answer to this user's own submit.
   */
  rebase(nextInitial: Values): void
  /**
   * Validates the form, or only the subtree at `path`, whose errors then become visible. With only
   * sync validators, `errors` is set before this returns. Rejects if a validator throws.
   */
  validate<const P extends Path = ''>(path?: PathOf<Values, P>): Promise<boolean>
  /** Replaces the server's errors. Each stays until its field changes, the next submit or a reset. */
  setErrors(errors: readonly { readonly path: Path; readonly message: string }[]): void
  /**
   * Says that what the user typed cannot be read as a value, or with `undefined` that it now can.
   * The error blocks a submit, and stays until the field's value changes or is reset.
   */
  setInputError<const P extends Path>(path: PathOf<Values, P>, message: string | undefined): void
  /**
   * Validates the whole form and runs the handler. On success the values that were sent become the
   * initial values. A call while one runs joins it. Rejects with what the handler throws.
   */
  submit(): Promise<SubmitResult<Result>>
  /**
   * Makes the fields for which `isLocked` holds read-only, until the returned function is called.
   * Like a `readonly` rule it guides the bindings and stops no write.
   */
  lock(isLocked: (path: string) => boolean): () => void
  /**
   * Replaces the options that are given, for the whole form, and validates again what has been
   * validated. An option given as `undefined` is removed.
   */
  configure<Patterns extends string = string>(
    options: Pick<
      FormOptions<Values, unknown, Patterns>,
      'schema' | 'fields' | 'validationTriggers' | 'constraints'
    >,
  ): void
  /** This API over the subtree at `path`, with relative paths. The same path gives the same scope. */
  scope<const P extends Path>(
    path: PathOf<Values, P>,
  ): Form<Exclude<ValueAt<Values, P>, null | undefined>>

  /** Listens to an event at `path`. Returns a function that stops listening. */
  on<Name extends keyof FormEvents<Values>, const P extends Path>(
    event: Name,
    path: PathOf<Values, P>,
    listener: (event: FormEvents<ValueAt<Values, P>>[Name]) => void,
  ): () => void
  /** Listens to an event of the whole form. Returns a function that stops listening. */
  on<Name extends keyof FormEvents<Values>>(
    event: Name,
    listener: (event: FormEvents<Values>[Name]) => void,
  ): () => void
  /**
   * Calls `listener` once per write that changes state at or under `path`, or puts another row
   * there. A reset, rebase, submit or lock counts as changing all that it covers.
   */
  subscribe<const P extends Path>(path: PathOf<Values, P>, listener: () => void): () => void
  /** Calls `listener` once per write that changes any state. Returns a function that stops it. */
  subscribe(listener: () => void): () => void
}
