import type { Change, Origin } from './values/change.ts'
import type { Field } from './fields.ts'
import type { FieldError, Form, SubmitResult } from './form-types.ts'
import type { Issue } from './issues.ts'
import type { Listener, Site } from './listeners.ts'
import type { FieldRules, FormOptions } from './options.ts'
import type { Segments } from './values/path.ts'
import type { RuledField } from './rules.ts'
import type { Run } from './run.ts'
import type { Typing } from './typing.ts'

/** The options with the caller's types erased. */
export interface Options extends Omit<FormOptions<unknown>, 'fields'> {
  fields?: Record<string, FieldRules>
}

/** Everything one form knows. The core is plain functions over this record; `Form` is its face. */
export interface State {
  readonly options: Options
  /** The form itself, at `''`, and each scope made of it. */
  readonly scopes: Map<string, Form>

  /** Live values: written in place, so they leave the core only through `handOut`. */
  values: unknown
  initial: unknown
  /** Counts changes to the values. */
  version: number
  /** The root of the state that travels with rows. */
  readonly root: Field
  focused?: Segments
  typing?: Typing
  locks: readonly ((path: Segments) => boolean)[]

  /** The fields that have rules; unset when fields may have come, gone or moved. */
  ruled?: Map<Field, RuledField>
  /** Those among them with a condition that is a function. */
  conditional?: [Field, RuledField][]
  /** The version for which the conditions were last worked out. */
  ruledVersion?: number
  issues: readonly Issue[]
  /** The issues that `errors` and `warnings` were made from. */
  published?: readonly Issue[]
  errors: Messages
  warnings: Messages
  isValidating: boolean
  /** Whether a `validated` event is owed once nothing is running. */
  owesVerdict?: boolean
  readonly running: Set<Run>
  /** Whether the outcome of runs that have ended is about to be taken in. */
  isCollecting?: boolean
  /** Told of the next settled transaction, or of the error that an async validator threw. */
  readonly waiters: ((failure?: Error) => void)[]
  /** Counts resets, which call off validations and submits that are waiting. */
  resets: number

  submission?: Promise<SubmitResult>
  /** What the handler will get. */
  output?: unknown
  /** While the handler runs: the initial values to be, should it succeed. */
  sent?: unknown
  /** Whether server errors were set since the handler started. */
  refused?: boolean
  submitCount: number
  submitError?: unknown

  /** Who is writing. Set exactly while a transaction is open. */
  origin?: Origin
  /** The open transaction's changes, and the steps that would take back all it did. */
  changes: Change[]
  readonly undo: (() => void)[]
  /** Whether the open transaction has met a validation trigger. */
  triggered?: boolean

  /** Listeners by path, and the sites among them that the open transaction has woken. */
  readonly sites: Site
  readonly woken: Site[]
  /** Listeners to the events that no value change raises, and the open transaction's such events. */
  readonly observers: Listener[]
  readonly announced: Delivery[]
  /** Events on their way to listeners. */
  readonly queue: Delivery[]
}

export type Delivery = [listener: Listener, event?: unknown]

/** Messages as the form hands them out. */
export interface Messages {
  readonly all: readonly FieldError[]
  readonly byPath: Map<string, readonly FieldError[]>
}

/** Sets a property so that a failing transaction takes it back. */
export function assign<Target, Key extends keyof Target>(
  state: State,
  target: Target,
  key: Key,
  value: Target[Key],
): void {
  const previous = target[key]
  state.undo.push(() => (target[key] = previous))
  target[key] = value
}

/** Empties a list that is about to be filled again. Setting its length would free its memory. */
export function empty(list: unknown[]): void {
  while (list.length) list.pop()
}

/** Passes on an error that has no caller to go to. */
export function report(state: State, error: unknown): void {
  ;(state.options.onError ?? console.error)(error)
}
