import { scopeAt, type FormState } from './form.ts'
import { newListenerNode } from './state/listeners.ts'
import { transact } from './state/transaction.ts'
import type { Form, FormOptions, SchemaFormOptions } from './types.ts'
import { noMessages } from './validation/issues.ts'
import type { Options } from './validation/rules.ts'
import { revalidate } from './validation/validate.ts'
import { pathError } from './values/path.ts'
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
  const state: FormState = {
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
    derive: () => revalidate(state),
    listeners: newListenerNode(),
    woken: [],
    observers: [],
    announced: [],
    queue: [],
  }
  // The transaction's end works out the conditions of the field rules.
  return transact(state, () => scopeAt(state, []))
}
