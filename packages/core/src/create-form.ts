import type { Form } from './form-types.ts'
import { noMessages } from './issues.ts'
import { newSite } from './listeners.ts'
import type { FormOptions, SchemaFormOptions } from './options.ts'
import { pathError } from './values/path.ts'
import { scopeAt } from './scope.ts'
import type { Options, State } from './state.ts'
import { transact } from './transaction.ts'
import { copyIn } from './values/value.ts'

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
export function createForm(options: { initialValues: unknown }): Form {
  const { schema } = options as Options
  if (schema && !schema['~standard']) throw pathError([], 'expected a Standard Schema')
  const values = copyIn(options.initialValues, [])
  const state: State = {
    options: options as Options,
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
    waiters: [],
    resets: 0,
    submitCount: 0,
    changes: [],
    undo: [],
    sites: newSite(),
    woken: [],
    observers: [],
    announced: [],
    queue: [],
  }
  // Settling works out the conditions of the field rules.
  return transact(state, () => scopeAt(state, []))
}
