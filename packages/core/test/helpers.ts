import { type } from 'arktype'
import * as v from 'valibot'
import { z } from 'zod'

/** A promise that the test settles by hand. */
export function deferred<T = string | undefined>() {
  let resolve!: (value: T) => void
  let reject!: (error: unknown) => void
  const promise = new Promise<T>((...settle) => ([resolve, reject] = settle))
  return { promise, resolve, reject }
}

/** Lets every promise callback that is due run. */
export const settled = () => new Promise((resolve) => setImmediate(resolve))

export const paths = (errors: readonly { path: string }[]) => errors.map((error) => error.path)

export function deepFreeze<T>(value: T): T {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

/** The same few schemas in each library. */
export const libraries = [
  {
    library: 'zod',
    rows: z.object({ rows: z.array(z.object({ name: z.string().min(1) })) }),
    user: z.object({ user: z.object({ name: z.string().min(1) }) }),
    numericId: z.object({ id: z.string().transform(Number) }),
    company: z.object({ type: z.string(), taxId: z.string().min(5).optional() }),
    strictCompany: z.object({ type: z.string(), taxId: z.string().min(5) }),
    matching: z.object({ a: z.string(), b: z.string() }).refine(({ a, b }) => a === b),
  },
  {
    library: 'valibot',
    rows: v.object({ rows: v.array(v.object({ name: v.pipe(v.string(), v.minLength(1)) })) }),
    user: v.object({ user: v.object({ name: v.pipe(v.string(), v.minLength(1)) }) }),
    numericId: v.object({ id: v.pipe(v.string(), v.transform(Number)) }),
    company: v.object({ type: v.string(), taxId: v.optional(v.pipe(v.string(), v.minLength(5))) }),
    strictCompany: v.object({ type: v.string(), taxId: v.pipe(v.string(), v.minLength(5)) }),
    matching: v.pipe(
      v.object({ a: v.string(), b: v.string() }),
      v.check(({ a, b }) => a === b),
    ),
  },
  {
    library: 'arktype',
    rows: type({ rows: type({ name: 'string > 0' }).array() }),
    user: type({ user: { name: 'string > 0' } }),
    numericId: type({ id: 'string.numeric.parse' }),
    company: type({ type: 'string', 'taxId?': 'string >= 5' }),
    strictCompany: type({ type: 'string', taxId: 'string >= 5' }),
    matching: type({ a: 'string', b: 'string' }).narrow(({ a, b }) => a === b),
  },
]
