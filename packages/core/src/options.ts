import type { Form } from './form-types.ts'
import type { Path, PathOf, Segment, ValueAt, ValueAtPattern } from './values/path-types.ts'
import type { StandardSchema } from './standard-schema.ts'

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
  /** An empty value (`undefined`, `null`, `''`, `false`, `[]`) with no other error is `'Required'`. */
  required?: Condition<Values>
  /** Tells the bindings that the user may not edit the field. Code still can. */
  readonly?: Condition<Values>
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
      : FieldRules<ValueAtPattern<NoInfer<Values>, P>, NoInfer<Values>>
  }
  /** Gets the schema's output, or the values if there is no schema. */
  submit?: (output: NoInfer<Output>, context: { form: Form<NoInfer<Values>> }) => Result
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
