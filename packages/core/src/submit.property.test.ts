import { type } from 'arktype'
import fc from 'fast-check'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { settled } from '../test/helpers.ts'
import { createForm } from './index.ts'

// Each schema requires `vat`, compares two fields, and marks its output in its very last step.
const same = ({ a, b }) => a === b
const finish = (values) => ({ ...values, isFinished: true })
const zod = z.looseObject({ vat: z.string().min(1) })
const schemas = {
  zod: zod.refine(same).transform(finish),
  'async zod': zod.refine(async (values) => same(values)).transform(finish),
  valibot: v.pipe(
    v.looseObject({ vat: v.pipe(v.string(), v.minLength(1)) }),
    v.check(same),
    v.transform(finish),
  ),
  arktype: type({ vat: 'string > 0' }).narrow(same).pipe(finish),
  yup: yup.object({ vat: yup.string().required() }).test('same', 'No', same).transform(finish),
}

const initialValues = { isFirm: false, vat: 'x', a: 'x', b: 'x', user: 'x', rows: [{ n: 1 }] }

/** `limits.max` is read as a component's ref would be: the form is not told when it changes. */
const fieldsFor = (limits, taken) => ({
  vat: { enabled: ({ get }) => get('isFirm') },
  user: { validate: async (user) => (user === taken ? 'Taken' : undefined) },
  'rows.*.n': { required: true },
  total: {
    compute: ({ get }) => get('rows').reduce((total, { n }) => total + n, 0),
    validate: (total) => (total > limits.max ? 'Too many' : undefined),
  },
})

const sumOf = (rows) => rows.map((row) => row.n ?? 0).reduce((a, b) => a + b, 0)

/** The same rules by hand. */
const isValid = ({ isFirm, vat, a, b, user, rows }, max, taken) =>
  (!isFirm || vat !== '') &&
  a === b &&
  user !== taken &&
  rows.every((row) => row.n !== null) &&
  sumOf(rows) <= max

const text = fc.constantFrom('x', 'x', 'y', '')
const textPath = fc.constantFrom('vat', 'a', 'b', 'user')
const anyPath = fc.constantFrom('', 'vat', 'a', 'user', 'rows')
const row = fc.record({ n: fc.constantFrom(1, 1, 2, null) })
const call = (name, ...args) => fc.tuple(fc.constant(name), ...args)
const action = fc.oneof(
  { arbitrary: call('submit'), weight: 4 },
  { arbitrary: call('wait', fc.nat(12)), weight: 3 },
  call('editText', textPath, text),
  call('set', fc.constant('isFirm'), fc.boolean()),
  call('set', fc.constant('rows'), fc.array(row, { maxLength: 2 })),
  call('insert', fc.constant('rows'), row, fc.constant(0)),
  call('blur', textPath),
  call('validate', anyPath),
  call('resetAt', anyPath),
  call(
    'rebase',
    fc.tuple(textPath, text).map(([key, it]) => ({ ...initialValues, [key]: it })),
  ),
  call('limit', fc.nat(4)),
  call('take', text),
)

test.each(Object.entries(schemas))(
  'with %s, the handler gets only values that are valid, from the whole schema',
  async (_, schema) => {
    let calls = 0
    const property = fc.asyncProperty(
      fc.array(action, { maxLength: 20, size: 'max' }),
      async (actions) => {
        const limits = { max: 3 }
        let taken = 'y'
        const [sent, pending] = [[], []]
        const options = { schema, onError() {} }
        const form = createForm({
          ...options,
          initialValues,
          fields: fieldsFor(limits, taken),
          async submit(output) {
            sent.push({ output, values: form.values, max: limits.max, taken })
          },
        })
        const others = {
          limit: (max) => (limits.max = max),
          take: (user) => form.configure({ fields: fieldsFor(limits, (taken = user)) }),
        }
        for (const [name, ...args] of actions) {
          if (name !== 'wait') pending.push((others[name] ?? form[name])(...args))
          else for (let ticks = args[0]; ticks--;) await null
        }
        await Promise.all(pending)
        await settled()

        for (const { output, values, max, taken } of sent) {
          calls++
          const { vat, ...rest } = values
          expect(isValid(values, max, taken)).toBe(true)
          expect(output).toEqual({
            ...rest,
            vat: values.isFirm ? vat : undefined,
            total: sumOf(values.rows),
            isFinished: true,
          })
          const fields = fieldsFor({ max }, taken)
          expect(await createForm({ ...options, initialValues: values, fields }).validate()).toBe(
            true,
          )
        }
      },
    )
    await fc.assert(property, { seed: 12, numRuns: 150 })
    expect(calls).toBeGreaterThan(30)
  },
)
