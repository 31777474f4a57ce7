import { createForm, type Form } from '@formweave/core'
import { describe, expect, test, vi } from 'vitest'
import {
  defineComponent,
  effectScope,
  h,
  nextTick,
  reactive,
  ref,
  shallowRef,
  vModelCheckbox,
  vModelText,
  watchSyncEffect,
  withDirectives,
} from 'vue'
import { z } from 'zod'
import { fill, mount } from '../test/mount.ts'
import { createFormContext, useField, useForm, useFormState } from './index.ts'

test('useForm takes reactive initial values without changing them, and stays raw', () => {
  const source = reactive({ user: { name: 'a' } })
  const form = useForm({ initialValues: source })
  form.set('user.name', 'b')
  expect(source.user.name).toBe('a')
  expect(reactive({ form }).form).toBe(form)
})

describe('useForm follows its options', () => {
  const initialValues = { qty: 8 }
  const atMost = (max: { value: number }) => (qty: number) =>
    qty > max.value ? 'Too many' : undefined
  const schemaFor = (max: number) => z.object({ qty: z.number().max(max, 'Too many') })

  test.each([
    ['a getter', (max) => () => ({ initialValues, schema: schemaFor(max.value) })],
    [
      'a rule that reads a ref',
      (max) => ({ initialValues, fields: { qty: { validate: atMost(max) } } }),
    ],
    [
      'a deep ref',
      (max) => {
        const options = ref({ initialValues, schema: schemaFor(10) })
        watchSyncEffect(() => (options.value = { initialValues, schema: schemaFor(max.value) }))
        return options
      },
    ],
  ])('%s', async (_, optionsFor) => {
    const max = ref(10)
    const form = useForm(optionsFor(max)) as Form
    expect(await form.validate()).toBe(true)
    max.value = 5
    expect(form.errors).toEqual([{ path: 'qty', message: 'Too many' }])
    expect((await form.submit()).ok).toBe(false)
    max.value = 9
    expect(form.errors).toEqual([])
  })

  test('an option that is dropped goes, and the latest handler is called', async () => {
    const [stale, latest] = [vi.fn(), vi.fn()]
    const isStrict = ref(true)
    const form = useForm(() =>
      isStrict.value
        ? { initialValues, schema: schemaFor(5), submit: stale }
        : { initialValues, submit: latest },
    )
    expect((await form.submit()).ok).toBe(false)
    isStrict.value = false
    await form.submit()
    expect([stale.mock.calls.length, latest.mock.calls.length]).toEqual([0, 1])
  })

  test('a computed field follows a ref, until the scope ends', () => {
    const rate = ref(2)
    const scope = effectScope()
    const form = scope.run(() =>
      useForm({
        initialValues: { qty: 8, total: 0 },
        fields: { total: { compute: ({ get }) => get('qty') * rate.value } },
      }),
    )!
    rate.value = 3
    scope.stop()
    rate.value = 4
    expect(form.get('total')).toBe(24)
  })

  test('a getter that reads the form’s own state does not ask an async rule again', async () => {
    const check = vi.fn(async () => 'Taken')
    const isBusy = ref(false)
    const form = useForm(() => ({
      initialValues,
      validationTriggers: isBusy.value ? [] : undefined,
      fields: { qty: { validate: () => check() } },
    }))
    form.subscribe(() => (isBusy.value = form.isValidating))
    expect(await form.validate()).toBe(false)
    expect([check.mock.calls.length, isBusy.value]).toEqual([1, false])
  })
})

describe('values are read-only', () => {
  test('`v-model` on `form.values` throws, and changes nothing', () => {
    const form = useForm({ initialValues: { name: 'a', home: { city: 'b' } } })
    const home = reactive(useField(form, 'home'))
    expect(() => (reactive({ form }).form.values.name = 'x')).toThrow(TypeError)
    expect(() => (home.value.city = 'x')).toThrow(TypeError)
    expect([form.values, form.isDirty]).toEqual([{ name: 'a', home: { city: 'b' } }, false])
  })

  test('`v-model` on a field’s value works for text, lists and sets', async () => {
    const initialValues = { name: undefined, tags: ['a'], set: new Set(['a']) }
    const form = useForm({ initialValues }) as Form
    const { inputs } = mount({
      setup() {
        const fields = Object.keys(initialValues).map((path) => reactive(useField(form, path)))
        return () =>
          fields.map((field, index) =>
            withDirectives(
              h('input', {
                ...(index && { type: 'checkbox', value: 'b' }),
                'onUpdate:modelValue': (value) => (field.value = value),
              }),
              [[index ? vModelCheckbox : vModelText, field.value]],
            ),
          )
      },
    })
    for (const text of ['x', '']) {
      fill(inputs()[0]!, text)
      for (const box of inputs().slice(1)) box.click()
      await nextTick()
      expect(form.dirtyPaths.toSorted()).toEqual(text ? ['name', 'set', 'tags'] : [])
    }
    expect(form.values).toEqual(initialValues)
  })
})

test('a form inside a reactive object is used raw', () => {
  const form = createForm({ initialValues: { user: { name: 'a' } } })
  const values = useFormState(reactive({ form }).form as typeof form, (state) => state.values)
  expect(values.value).toBe(form.values)
})

test('useFormState follows the form and other refs, and triggers only on new content', () => {
  const form = createForm({ initialValues: { a: 1 } })
  const limit = ref(2)
  const seen: unknown[] = []
  const scope = effectScope()
  scope.run(() => {
    const state = useFormState(form, ({ get }) => ({ isOver: get('a') > limit.value }))
    watchSyncEffect(() => seen.push(state.value))
  })
  form.set('a', 2)
  form.set('a', 3)
  limit.value = 5
  scope.stop()
  expect(seen).toEqual([{ isOver: false }, { isOver: true }, { isOver: false }])
})

const { provideForm, FormProvider, useFormContext } = createFormContext<{ city: string }>()
const City = defineComponent(() => {
  const { value } = useField(useFormContext(), 'city')
  return () => value.value
})
const formOf = (city: string): Form<{ city: string }> => createForm({ initialValues: { city } })

test('provideForm hands a form down', () => {
  const { container } = mount({ setup: () => (provideForm(formOf('Oslo')), () => h(City)) })
  expect(container.textContent).toBe('Oslo')
})

test('FormProvider follows its form', async () => {
  const form = shallowRef(formOf('Oslo'))
  const { container } = mount(() => h(FormProvider, { form: form.value }, () => h(City)))
  form.value = formOf('Lima')
  await nextTick()
  expect(container.textContent).toBe('Lima')
})

test('useFormContext says when nothing was provided', () => {
  mount({ setup: () => (expect(useFormContext).toThrow('needs a form provided'), () => null) })
  expect.assertions(1)
})
