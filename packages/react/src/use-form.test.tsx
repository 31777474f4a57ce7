import type { Form } from '@formweave/core'
import Decimal from 'decimal.js'
import { act, StrictMode, useEffect, useRef, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { render } from '../test/render.ts'
import { useField, useForm, useFormState } from './index.ts'

const tooMany = (qty: number, max: number) => (qty > max ? 'Too many' : undefined)
const settle = () => act(() => new Promise((resolve) => setTimeout(resolve, 10)))

/** A component that writes its options inline, and renders on every change of the form's state. */
function mount(useOptions: (max: number) => object) {
  const page = { form: undefined as unknown as Form, renders: 0, submit: vi.fn() }
  function Order({ max }: { max: number }) {
    if (++page.renders > 100) throw new Error('The renders do not end')
    const form = useForm({ initialValues: { qty: 8 }, submit: page.submit, ...useOptions(max) })
    page.form = form as Form
    useFormState(form, ({ isValidating, values, errors }) => [isValidating, values, errors])
    const { error, props } = useField(form, 'qty')
    return (
      <>
        <input {...props} />
        {error}
      </>
    )
  }
  const order = (max: number) => (
    <StrictMode>
      <Order max={max} />
    </StrictMode>
  )
  const { container, inputs, rerender } = render(order(10))
  return Object.assign(page, {
    container,
    inputs,
    order,
    setMax: (max: number) => rerender(order(max)),
  })
}

describe('useForm follows the latest render', () => {
  beforeEach(() => void vi.spyOn(console, 'error'))
  afterEach(() => {
    const { calls } = vi.mocked(console.error).mock
    vi.restoreAllMocks()
    expect(calls).toEqual([])
  })

  const rule = (rules: object) => ({ fields: { qty: rules } })
  const shownAtOnce = {
    'a rule': (max) => rule({ validate: (qty) => tooMany(qty, max) }),
    'a debounced rule': (max) => rule({ validate: (qty) => tooMany(qty, max), debounceMs: 1 }),
    'a rule that reads a ref'(max) {
      const ref = useRef(max)
      ref.current = max
      return rule({ validate: (qty) => tooMany(qty, ref.current) })
    },
    'a schema': (max) => ({ schema: z.object({ qty: z.number().max(max, 'Too many') }) }),
    'an async schema': (max) => ({
      schema: yup.object({ qty: yup.number().max(max, 'Too many') }),
    }),
    'a rule that comes and goes': (max) => (max < 8 ? rule({ validate: () => 'Too many' }) : {}),
    'a schema that comes and goes': (max) =>
      max < 8 ? { schema: z.object({ qty: z.never('Too many') }) } : {},
  }

  test.each(Object.entries(shownAtOnce))('%s updates what is shown', async (_, useOptions) => {
    const page = mount(useOptions)
    act(() => page.form.blur('qty'))
    for (const max of [10, 5, 9]) {
      page.setMax(max)
      await settle()
      expect(page.container.textContent).toBe(max < 8 ? 'Too many' : '')
    }
    const { renders } = page
    await settle()
    expect([page.renders, page.form.isValidating]).toEqual([renders, false])
  })

  test.each(
    Object.entries({
      ...shownAtOnce,
      'an async rule': (max) => rule({ validate: async (qty) => tooMany(qty, max) }),
      'fixed options that read a ref'(max) {
        const ref = useRef(max)
        ref.current = max
        return useState(() => rule({ validate: (qty) => tooMany(qty, ref.current) }))[0]
      },
    }),
  )('%s decides a submit', async (_, useOptions) => {
    const page = mount(useOptions)
    const outcomes: boolean[] = []
    for (const max of [10, 5, 9]) {
      page.setMax(max)
      outcomes.push((await act(page.form.submit)).ok)
    }
    expect(outcomes).toEqual([true, false, true])
    expect(page.submit).toHaveBeenCalledTimes(2)
  })

  test.each([
    ['answers', async () => 'Taken', 0],
    ['answers after a debounce', async () => 'Taken', 1],
    ['rejects', () => Promise.reject(new Error('Offline')), 0],
  ])('an inline async rule that %s is not asked again by a render', async (_, ask, debounceMs) => {
    const check = vi.fn(ask)
    const page = mount(() => ({ ...rule({ validate: () => check(), debounceMs }), onError() {} }))
    act(() => page.form.blur('qty'))
    for (const max of [1, 2, 3]) {
      page.setMax(max)
      await settle()
    }
    expect(check).toHaveBeenCalledOnce()
  })

  test('a rule that throws reaches the latest `onError`, which may set state', async () => {
    const seen: unknown[] = []
    const page = mount((max) => {
      const [, setError] = useState()
      return {
        ...rule({ required: () => max < 8 && JSON.parse('') }),
        onError: (error) => (seen.push(max), setError(error)),
      }
    })
    page.setMax(5)
    expect(seen).toEqual([5])
  })

  test('conditions, constraints and triggers', () => {
    const page = mount((max) => ({
      ...rule({ readonly: max < 8, validate: () => 'Never' }),
      ...(max < 8 && { constraints: () => ({ required: true }), validationTriggers: ['focus'] }),
    }))
    const shown = () => [page.inputs()[0]!.readOnly, page.inputs()[0]!.required]
    page.setMax(5)
    act(() => page.form.focus('qty'))
    expect([shown(), page.form.isValid]).toEqual([[true, true], false])
    page.setMax(10)
    expect(shown()).toEqual([false, false])
  })

  test.each([
    ['disabled', rule({ enabled: false })],
    ['required', rule({ required: true })],
    ['readOnly', rule({ readonly: true })],
    ['readOnly', rule({ compute: () => 8 })],
  ])('a control is %s only while its field has the rule', (flag, options) => {
    const page = mount((max) => (max === 5 ? options : max ? {} : { fields: { other: {} } }))
    for (const max of [5, 10, 5, 0]) {
      page.setMax(max)
      expect(page.inputs()[0]![flag]).toBe(max === 5)
    }
  })

  test('the error of a dropped rule goes, though the values have changed since', async () => {
    const page = mount((max) => ({
      validationTriggers: [],
      ...(max > 8 && rule({ validate: () => 'Never' })),
    }))
    await act(page.form.submit)
    act(() => page.form.set('other', 1))
    page.setMax(5)
    expect(page.container.textContent).toBe('')
  })

  class Hidden {
    #amount: number
    constructor(amount: number) {
      this.#amount = amount
    }
    read() {
      return this.#amount
    }
  }
  const total = (make: (amount: number) => unknown) => (max: number) => ({
    fields: { total: { compute: ({ get }) => make(get('qty') * max) } },
  })

  test.each([
    ['a number', (amount) => amount, (value) => value],
    ['a new object', (amount) => ({ amount }), (value) => value.amount],
    ['an undeclared Decimal', (amount) => [new Decimal(amount)], (value) => +value[0]],
    ['an instance that hides its content', (amount) => new Hidden(amount), (value) => value.read()],
    ['another value each time', (amount) => amount + Math.random() / 2, Math.floor],
  ])('a `compute` that returns %s', (_, make, read) => {
    const page = mount(total(make))
    for (const max of [1, 2, 3, 4]) {
      page.setMax(max)
      expect(read(page.form.get('total'))).toBe(8 * max)
    }
    act(() => page.form.set('qty', 1))
    expect([read(page.form.get('total')), page.form.dirtyPaths]).toEqual([4, ['qty']])
  })

  test('a computed instance keeps its identity for an effect that depends on it', () => {
    function Total() {
      const [, setCopy] = useState<object>()
      const form = useForm({
        initialValues: { qty: 8, total: new Decimal(0) },
        fields: { total: { compute: ({ get }) => new Decimal(get('qty')) } },
      })
      const { value } = useField(form, 'total')
      useEffect(() => {
        onEffect()
        setCopy({ value })
      }, [value])
      return null
    }
    const onEffect = vi.fn(() => expect(onEffect).toHaveBeenCalledOnce())
    render(<Total />)
    expect(onEffect).toHaveBeenCalledOnce()
  })

  test('on the server, it renders without a warning', () => {
    const page = mount((max) => rule({ required: max < 8 }))
    expect(renderToString(page.order(5))).toContain('required')
  })
})
