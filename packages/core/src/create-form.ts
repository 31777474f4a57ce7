import { compute } from './derived.ts'
import { checkOptions, scopeAt, type State } from './form.ts'
import { declare, type Options } from './state/declarations.ts'
import { newListenerNode } from './state/listeners.ts'
import { transact } from './state/transaction.ts'
import { followChanges } from './submit.ts'
import type { Form, FormOptions, SchemaFormOptions } from './types.ts'
import { noMessages } from './validation/issues.ts'
import { revalidate } from './validation/validate.ts'
import { copyIn } from './values/copy.ts'

/**
 * Creates a form whose values have the type of the schema's input.
 *
 * @example
 * ```ts
 * const form = createForm({
 *   initialValues: { email: '' },
 *   schema: z.object({ email: z.email() }),
 *   submit: ({ email }) => signUp(email),
 * })
 * ```
 */
export function createForm<
  Values extends object,
  Output = Values,
  Patterns extends string = string,
  Result = unknown,
>(options: SchemaFormOptions<Values, Output, Patterns, Result>): Form<Values, Awaited<Result>>
/** Creates a form whose values have the type of `initialValues`. */
export function createForm<
  Values extends object,
  Output = Values,
  Patterns extends string = string,
  Result = unknown,
>(options: FormOptions<Values, Output, Patterns, Result>): Form<Values, Awaited<Result>>
export function createForm(typed: { initialValues: unknown }): Form {
  const options = typed as Options
  checkOptions(options)
  const values = copyIn(options.initialValues, [], options.valueTypes)
  const state: State = {
    options,
    declared: declare(options),
    scopes: new Map(),
    values,
    initial: values,
    version: 0,
    root: {},
    locks: [],
    issues: [],
    errors: noMessages,
    warnings: noMessages,
    isValidating: false,
    running: new Set(),
    waiters: new Set(),
    reacting: [],
    epoch: 0,
    asyncEpoch: 0,
    submitCount: 0,
    changes: [],
    undo: [],
    compute: () => compute(state),
    derive() {
      revalidate(state)
      followChanges(state)
    },
    listeners: newListenerNode(),
    woken: [],
    observers: [],
    announced: [],
    queue: [],
  }
  // The transaction's end works out the conditions of the field rules.
  return transact(state, () => {
    compute(state)
    state.triggered = options.validateOnInit
    return scopeAt(state, [])
  })
}
