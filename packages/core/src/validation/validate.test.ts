import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { deferred, paths, settled } from '../../test/helpers.ts'
import { createForm } from '../index.ts'
import { noteEmptied } from '../internal/inside.ts'

const filled = (text) => (text ? undefined : 'Blank')

describe.each([
  ['yup', { schema: yup.object({ a: yup.string().required() }) }],
  ['async zod', { schema: z.object({ a: z.string().refine(async (text) => text) }) }],
  [
    'async valibot',
    {
      schema: v.objectAsync({
        a: v.pipeAsync(
          v.string(),
          v.checkAsync(async (text) => !!text),
        ),
      }),
    },
  ],
  ['an async rule', { fields: { a: { validate: async (text) => filled(text) } } }],
  ['a debounced rule', { fields: { a: { validate: filled, debounceMs: 60_000 } } }],
])('while %s validates a field', (_, options) => {
  test.each([
    ['a blur', (form) => form.blur('a')],
    ['an edit elsewhere', (form) => form.set('b', 'x')],
    ['a reset elsewhere', (form) => form.resetAt('b')],
    ['a rebase', (form) => form.rebase({ ...form.values, b: 'x' })],
    ['another validation', (form) => form.validate('b')],
    ['a submit', (form) => form.submit()],
    ['server errors elsewhere', (form) => form.setErrors([{ path: 'b', message: 'No' }])],
    ['new options', (form) => form.configure({ validationTriggers: [] })],
  ])('%s does not change the verdict', async (_, meanwhile) => {
    for (const a of ['', 'x']) {
      const form = createForm({ initialValues: { a, b: '' }, ...options })
      const verdict = form.validate('a')
      meanwhile(form)
      expect(await verdict).toBe(a === 'x')
    }
  })
})

test('a validation that is given up during a submit leaves the handler the schema’s output', async () => {
  for (let ticks = 0; ticks < 20; ticks++) {
    const form = createForm({
      initialValues: { n: '1', off: '' },
      schema: yup.object({ n: yup.number() }),
      fields: { off: { enabled: false } },
      submit: (output) => output,
    })
    const outcome = form.submit()
    for (let tick = 0; tick < ticks; tick++) await null
    await form.validate('off')
    expect(await outcome).toEqual({ ok: true, result: { n: 1 } })
  }
})

describe('when rows come and go', () => {
  function create() {
    const validate = vi.fn(async (text) => filled(text))
    const rows = [{ a: 'x' }, { a: '' }, { a: 'y' }]
    const form = createForm({ initialValues: { rows }, fields: { 'rows.*.a': { validate } } })
    return { form, validate }
  }

  test('a validation that is running ends, at the row that it was for', async () => {
    const { form } = create()
    const verdict = form.validate()
    form.remove('rows', 0)
    expect([await verdict, paths(form.errors), form.isValidating]).toEqual([
      false,
      ['rows.0.a'],
      false,
    ])
  })

  test('the other rows keep their async errors, and are not asked about again', async () => {
    const { form, validate } = create()
    await form.validate()
    validate.mockClear()
    form.insert('rows', { a: 'z' }, 0)
    expect([paths(form.errors), validate.mock.calls.length]).toEqual([['rows.2.a'], 1])
  })

  test('a removed row takes all its errors along', async () => {
    const { form } = create()
    await form.validate()
    form.setErrors([{ path: 'rows.1.a', message: 'No' }])
    form.setInputError('rows.1.a', 'Unreadable')
    form.remove('rows', 1)
    expect(form.errors).toEqual([])
  })
})

describe('a submit trusts no earlier result', () => {
  test.each([
    ['validate', (isStrict) => ({ validate: () => (isStrict() ? 'No' : undefined) })],
    ['required', (isStrict) => ({ required: () => isStrict() })],
    ['enabled', (isStrict) => ({ required: true, enabled: () => isStrict() })],
    [
      'debounced',
      (isStrict) => ({ validate: () => (isStrict() ? 'No' : undefined), debounceMs: 9 }),
    ],
  ])('of a sync %s rule', async (_, rules) => {
    let isStrict = false
    const form = createForm({ initialValues: { a: '' }, fields: { a: rules(() => isStrict) } })
    for (const next of [false, true, false]) {
      isStrict = next
      expect((await form.submit()).ok).toBe(!isStrict)
    }
  })

  test('of a sync rule, from before it waited for an async one', async () => {
    let max = 10
    const answer = deferred()
    const form = createForm({
      initialValues: { n: 8, name: '' },
      fields: {
        n: { validate: (n) => (n > max ? 'No' : undefined) },
        name: { validate: () => answer.promise },
      },
    })
    const outcome = form.submit()
    max = 5
    answer.resolve()
    expect((await outcome).ok).toBe(false)
  })
})

describe('configure', () => {
  const atMost = (max) => ({ n: { validate: (n) => (n > max ? `At most ${max}` : undefined) } })

  test.each([
    ['a rule', (max) => ({ fields: atMost(max) })],
    [
      'an async rule',
      (max) => ({ fields: { n: { validate: async (n) => atMost(max).n.validate(n) } } }),
    ],
    ['zod', (max) => ({ schema: z.object({ n: z.number().max(max) }) })],
    ['valibot', (max) => ({ schema: v.object({ n: v.pipe(v.number(), v.maxValue(max)) }) })],
    ['arktype', (max) => ({ schema: type({ n: `number <= ${max}` }) })],
    ['yup', (max) => ({ schema: yup.object({ n: yup.number().max(max) }) })],
  ])('replaces %s, and validates again', async (_, options) => {
    const form = createForm({ initialValues: { n: 8 }, ...options(10) })
    await form.validate()
    form.configure(options(5))
    await settled()
    expect(paths(form.errors)).toEqual(['n'])
    expect((await form.submit()).ok).toBe(false)
    form.configure(options(10))
    await settled()
    expect(form.errors).toEqual([])
  })

  test('validates no form that has not been', () => {
    const form = createForm({ initialValues: { n: 8 } })
    form.configure({ fields: atMost(5) })
    expect(form.errors).toEqual([])
  })

  test('keeps the options that are not given, and removes those given as undefined', async () => {
    const schema = z.object({ m: z.string() })
    const form = createForm({ initialValues: { n: 8 }, schema, fields: atMost(5) })
    await form.validate()
    form.configure({ schema: undefined })
    expect(paths(form.errors)).toEqual(['n'])
    form.configure({ fields: undefined })
    expect(form.errors).toEqual([])
  })

  test.each([undefined, {}, { n: {} }])(
    'takes conditions away with the fields %j',
    async (fields) => {
      const form = createForm({
        initialValues: { n: 8 },
        fields: { n: { enabled: false, readonly: true, required: true } },
        submit: (values) => values,
      })
      form.configure({ fields })
      expect([form.isEnabledAt('n'), form.isReadonlyAt('n'), form.isRequiredAt('n')]).toEqual([
        true,
        false,
        false,
      ])
      expect((await form.submit()).result).toEqual({ n: 8 })
    },
  )

  test('applies to a submit that is still validating', async () => {
    const form = createForm({ initialValues: { n: 8 }, schema: yup.object() })
    const outcome = form.submit()
    form.configure({ schema: z.object({ n: z.number().max(5) }) })
    expect((await outcome).ok).toBe(false)
  })

  test('works computed fields out again, and changes the triggers', () => {
    const times = (rate) => ({ ...atMost(5), m: { compute: ({ get }) => get('n') * rate } })
    const form = createForm({ initialValues: { n: 1 }, fields: times(2) })
    form.configure({ fields: times(3), validationTriggers: ['change'] })
    expect([form.get('m'), form.isDirty]).toEqual([3, false])
    form.set('n', 8)
    expect(paths(form.errors)).toEqual(['n'])
  })

  test('that throws changes nothing', async () => {
    const form = createForm({ initialValues: { n: 8 }, fields: atMost(5) })
    expect(() => form.configure({ schema: {} })).toThrow(/Standard Schema/)
    const fields = { n: { compute: ({ get }) => get('n') } }
    expect(() => form.configure({ fields })).toThrow(/cycle/)
    expect([form.get('n'), await form.validate()]).toEqual([8, false])
  })
})

describe('validateOnInit', () => {
  const create = (options = { fields: { a: { required: true } } }) =>
    createForm({ initialValues: { a: '' }, validateOnInit: true, ...options })

  test('knows the verdict at the start, and after a reset or rebase, but shows no error', () => {
    const form = create()
    const verdicts = [form.isValid]
    for (const write of ['reset', 'rebase']) {
      for (const a of ['x', '']) {
        form[write]({ a })
        verdicts.push(form.isValid)
      }
    }
    expect(verdicts).toEqual([false, true, false, true, false])
    expect(form.visibleErrorAt('a')).toBeUndefined()
  })

  test('waits for an async schema', async () => {
    const form = create({ schema: yup.object({ a: yup.string().required() }) })
    expect(form.isValidating).toBe(true)
    await settled()
    expect([form.isValidating, form.isValid]).toEqual([false, false])
  })

  test('stays right as the user types', () => {
    const form = create()
    form.editText('a', 'x')
    expect(form.isValid).toBe(true)
    form.editText('a', '')
    expect(form.isValid).toBe(false)
  })
})

describe('blank', () => {
  const typeAndDelete = (form, path) => ['x', ''].forEach((text) => form.editText(path, text))

  test.each([
    ['zod', z.object({ email: z.email().optional() })],
    ['valibot', v.object({ email: v.optional(v.pipe(v.string(), v.email())) })],
    ['arktype', type({ 'email?': 'string.email' })],
    ['yup', yup.object({ email: yup.string().min(3) })],
  ])('an emptied optional field of %s is absent, clean and valid', async (_, schema) => {
    for (const [initialValues, fields] of [
      [{}],
      [{ email: '' }, { email: { blank: undefined } }],
    ]) {
      const form = createForm({ initialValues, schema, fields, submit: (output) => output })
      typeAndDelete(form, 'email')
      expect(form.isDirty).toBe(false)
      expect(await form.submit()).toStrictEqual({ ok: true, result: {} })
    }
  })

  test.each([[{ a: { b: null } }], [{ a: { b: '' } }], [{ a: {} }], [{ a: null }], [{}]])(
    'is by default the one that it started with, in %j',
    (initialValues) => {
      const form = createForm({ initialValues })
      typeAndDelete(form, 'a.b')
      expect(form.values).toStrictEqual(initialValues)
    },
  )

  test('is by default the one that a new row, or a reset, started it with', () => {
    const form = createForm({ initialValues: { rows: [] } })
    form.insert('rows', { note: null })
    typeAndDelete(form, 'rows.0.note')
    expect(form.get('rows.0.note')).toBeNull()
    form.reset({ rows: [{ note: '' }] })
    typeAndDelete(form, 'rows.0.note')
    expect(form.isDirty).toBe(false)
  })

  test('is by default the one that the latest initial values have', () => {
    const form = createForm({ initialValues: { note: null } })
    form.editText('note', 'x')
    form.rebase({})
    form.editText('note', '')
    expect(form.isDirty).toBe(false)
  })

  test('an optional number whose control is emptied is absent again', () => {
    const form = createForm({ initialValues: {} })
    form.set('age', 3)
    form.batch(() => [form.set('age', null), noteEmptied(form, 'age')])
    expect(form.values).toStrictEqual({})
    form.batch(() => [form.set('age', null), noteEmptied(form, 'age')])
    expect(form.values).toStrictEqual({})
  })

  test('a declared one stands for a saved value that the user removes', async () => {
    const form = createForm({
      initialValues: { rows: [{ note: 'x' }] },
      fields: { 'rows.*.note': { blank: null } },
      submit: (values) => values,
    })
    form.editText('rows.0.note', '')
    expect(form.dirtyPaths).toEqual(['rows.0.note'])
    expect((await form.submit()).result).toEqual({ rows: [{ note: null }] })
    form.rebase({ rows: [{ note: 'y' }] })
    expect(form.get('rows.0.note')).toBe('y')
  })

  test('a declared one stands for an absent key too', async () => {
    const fields = { note: { blank: null } }
    const form = createForm({ initialValues: {}, fields, submit: (values) => values })
    expect((await form.submit()).result).toEqual({ note: null })
  })

  test.each([
    [{ blank: null }, false, true],
    [{ blank: null }, null, false],
    [{ blank: undefined }, false, true],
    [{ blank: 0 }, 0, false],
    [{}, 0, true],
    [{}, false, false],
  ])('required with %o takes %j: %j', async (rules, answer, isValid) => {
    const form = createForm({
      initialValues: { answer },
      fields: { answer: { required: true, ...rules } },
    })
    expect(await form.validate()).toBe(isValid)
  })

  test('No answers a required question that started unanswered', async () => {
    const form = createForm({
      initialValues: { answer: null },
      fields: { answer: { required: true } },
    })
    form.set('answer', false)
    // Without a declared blank it may as well be a box that must be ticked.
    expect(await form.validate()).toBe(false)
    form.configure({ fields: { answer: { required: true, blank: null } } })
    expect(form.errors).toEqual([])
  })
})

test.each([
  ['is pending', () => new Promise(() => {}), 0],
  ['rejects', () => Promise.reject(Error('Down')), 1],
  ['throws', () => JSON.parse('{'), 1],
])('a warning that %s does not hold up a submit', async (_, warn, isReported) => {
  const onError = vi.fn()
  const form = createForm({ initialValues: { a: 1 }, fields: { a: { warn } }, onError })
  expect((await form.submit()).ok).toBe(true)
  await settled()
  expect(onError).toHaveBeenCalledTimes(isReported)
})

describe('after a failed submit', () => {
  async function failed() {
    const form = createForm({
      initialValues: { rows: [{ id: 1, name: '' }], isFirm: false, vat: '', extra: null },
      fields: {
        'rows.*.name': { required: true },
        vat: { enabled: ({ get }) => get('isFirm'), required: true },
        'extra.*': { required: true },
      },
    })
    await form.submit()
    return form
  }
  const rows = [
    { id: 1, name: '' },
    { id: 2, name: '' },
  ]

  test.each([
    ['an inserted row', 'rows.1.name', (form) => form.insert('rows', rows[1])],
    ['a row that is set', 'rows.1.name', (form) => form.set('rows', rows)],
    ['a row from a rebase', 'rows.1.name', (form) => form.rebase({ ...form.values, rows })],
    ['a field that is enabled', 'vat', (form) => form.set('isFirm', true)],
    ['a new section', 'extra.note', (form) => form.set('extra', { note: '' })],
    ['a field that is reset', 'rows.0.name', (form) => form.resetAt('rows.0.name')],
  ])('%s shows no error until it is left or submitted', async (_, path, write) => {
    for (const show of [(form) => form.blur(path), (form) => form.submit()]) {
      const form = await failed()
      write(form)
      await form.validate()
      expect([form.errorsAt(path).length, form.visibleErrorAt(path)]).toEqual([1, undefined])
      await show(form)
      expect(form.visibleErrorAt(path)).toBe('Required')
    }
  })

  test('a shown error moves with its row', async () => {
    const form = await failed()
    form.insert('rows', rows[1], 0)
    expect([0, 1].map((at) => form.visibleErrorAt(['rows', at, 'name']))).toEqual([
      undefined,
      'Required',
    ])
  })
})

test.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', async () => JSON.parse('{')],
])('a rule that %s hides no other error', async (_, validate) => {
  const form = createForm({
    initialValues: { a: '', b: '', c: '' },
    schema: z.object({ c: z.string().min(1) }),
    fields: { a: { validate }, b: { required: true } },
  })
  await expect(form.submit()).rejects.toThrow(/"a"/)
  expect([paths(form.errors), form.visibleErrorAt('b')]).toEqual([['c', 'b'], 'Required'])
})

test('a `required` rule that throws lets no blank through', async () => {
  const submit = vi.fn()
  const fields = { a: { required: () => JSON.parse('{') } }
  const form = createForm({ initialValues: { a: '' }, fields, submit, onError() {} })
  await form.submit().catch(() => {})
  expect(submit).not.toHaveBeenCalled()
})

test('the scope of an empty key is not the whole form', () => {
  const form = createForm({ initialValues: { '': { a: 1 }, a: 2 } })
  const scope = form.scope([''])
  scope.setErrors([{ path: 'a', message: 'No' }])
  expect([scope.values, paths(scope.errors), form.errorsAt('a')]).toEqual([{ a: 1 }, ['a'], []])
})
