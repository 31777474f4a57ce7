import { createForm, type Form } from '@formweave/core'
import { expect, test } from 'vitest'
import {
  defineComponent,
  effectScope,
  h,
  nextTick,
  reactive,
  ref,
  shallowRef,
  watchSyncEffect,
} from 'vue'
import { mount } from '../test/mount.ts'
import { createFormContext, useField, useForm, useFormState } from './index.ts'

test('useForm takes reactive initial values without changing them, and stays raw', () => {
  const source = reactive({ user: { name: 'a' } })
  const form = useForm({ initialValues: source })
  form.set('user.name', 'b')
  expect(source.user.name).toBe('a')
  expect(reactive({ form }).form).toBe(form)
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
