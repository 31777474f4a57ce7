// A form that follows the options of each render. Options that are written inline are new each time,
// so following them must not itself lead to another render, or there would be no end.
import { createForm, isEqual, type FieldRules, type Form, type FormOptions } from '@formweave/core'
import { followOptions, isContainer, keysOf, valueTypeOf } from '@formweave/core/internal'
import { useImperativeHandle, useReducer, useState } from 'react'
import { useLatest } from './use-latest.ts'

type Fields = Record<string, FieldRules>
type Options = Omit<FormOptions<unknown>, 'fields'> & { fields?: Fields }

const FOLLOWED = ['schema', 'fields', 'validationTriggers', 'constraints'] as const

/**
 * Whether two results of a `compute` show no difference. A form compares the instances of an
 * undeclared class by identity; here their text, their fields and their getters count.
 */
function looksSame(a: unknown, b: unknown, depth = 0): boolean {
  if (isEqual(a, b)) return true
  const isComparable = a && b && typeof a === 'object' && a.constructor === b.constructor
  if (!isComparable || a instanceof Date || valueTypeOf(a) || depth > 5) return false
  const part = (value: unknown, key: PropertyKey): unknown => (value as never)[key]
  const keys = keysOf({ ...a }, b)
  try {
    if (!isContainer(a)) {
      const members = Object.getOwnPropertyNames(Object.getPrototypeOf(a))
      keys.push(...members.filter((key) => typeof part(a, key) !== 'function'))
      // A collection, or an instance that shows nothing, may hold anything.
      const isHidden = Symbol.iterator in a || (!keys.length && `${a}`[0] === '[')
      if (isHidden || `${a}` !== `${b}`) return false
    }
    return keys.every((key) => looksSame(part(a, key), part(b, key), depth + 1))
  } catch {
    return false
  }
}

/**
 * Gives the form a render's options. A computed field keeps its value if the new one looks the same,
 * or if the render is an echo of one with the rules `echoed`, and those do not give the same value
 * twice. Returns whether a computed field has changed.
 */
function follow(form: Form, options: Options, echoed?: Fields): boolean {
  const { schema, validationTriggers, constraints } = options
  const fields = options.fields && { ...options.fields }
  let values: unknown
  for (const [pattern, rules] of Object.entries(fields ?? {})) {
    if (!rules.compute) continue
    values = form.values
    fields![pattern] = {
      ...rules,
      compute(context) {
        const next = rules.compute!(context)
        if (!values) return next
        const last = form.get(context.path)
        const before = echoed?.[pattern]
        const isErratic = before?.compute && !looksSame(last, before.compute(context))
        return isErratic || looksSame(last, next) ? last : next
      },
    }
  }
  return form.batch(() => {
    followOptions(form, { schema, fields, validationTriggers, constraints })
    const hasChanged = !!values && values !== form.values
    // Whatever runs a `compute` from now on is no render.
    values = undefined
    return hasChanged
  })
}

/** Creates the form, whose `submit` and `onError` are always those of `latest`. */
function createFollower(latest: { readonly current: Options }): Form {
  // An `onError` that sets state causes a render, in which the same rule would throw again.
  const reported = new Set<string>()
  const options: Options = {
    ...latest.current,
    submit: (...args) => latest.current.submit?.(...args),
    onError(error) {
      if (reported.has(String(error))) return
      reported.add(String(error))
      ;(latest.current.onError ?? console.error)(error)
    },
  }
  const form = createForm(options as FormOptions<object>) as Form
  form.on('commit', () => reported.clear())
  return form
}

/**
 * Creates a form that lives as long as the component. It follows the options of the latest render,
 * which can be written inline; `initialValues`, `valueTypes` and `validateOnInit` count only in the
 * first. It subscribes to nothing: `useField` and `useFormState` do.
 */
export const useForm = ((options: Options): Form => {
  const latest = useLatest(options)
  const [echoes, echo] = useReducer((count: number) => count + 1, 0)
  const [last] = useState(() => ({
    form: createFollower(latest),
    options,
    echoes,
    hasChanged: false,
  }))

  // This is a layout effect, but one that React 18 does not warn about on the server.
  useImperativeHandle(ignore, () => {
    const isNew = FOLLOWED.some((name) => options[name] !== last.options[name])
    const echoed = echoes === last.echoes ? undefined : last.options.fields
    const hasChanged = isNew && follow(last.form, options, echoed)
    // A value that changes in two renders running may be new at every run, like a random number.
    // The render that it causes next is marked as an echo, and ends the chain.
    if (hasChanged && last.hasChanged) echo()
    Object.assign(last, { options, echoes, hasChanged })
  })
  return last.form
}) as typeof createForm

function ignore(): void {}
