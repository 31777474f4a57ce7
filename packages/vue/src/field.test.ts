import { createForm, type Form } from '@formweave/core'
import { describe, expect, test } from 'vitest'
import {
  createSSRApp,
  defineComponent,
  effectScope,
  h,
  nextTick,
  reactive,
  ref,
  watchSyncEffect,
} from 'vue'
import { renderToString } from 'vue/server-renderer'
import { fill, mount } from '../test/mount.ts'
import { useField, useFieldArray, type Field } from './index.ts'

describe('useField', () => {
  function mountMany(count: number) {
    const names = Array.from({ length: count }, (_, index) => `f${index}`)
    const fields = { '*': { required: true } }
    const form = createForm({
      initialValues: Object.fromEntries(names.map((it) => [it, ''])),
      fields,
    })
    const renders: string[] = []
    const Input = defineComponent(
      ({ name }: { name: string }) => {
        const { props } = useField(form, name)
        return () => (renders.push(name), h('input', props.value))
      },
      { props: ['name'] },
    )
    const { inputs } = mount(() => names.map((name) => h(Input, { name })))
    expect(renders.splice(0)).toEqual(names)
    return { form, names, renders, inputs }
  }

  test('among 1,000 fields a keystroke, local or remote, re-renders one', async () => {
    const { form, renders, inputs } = mountMany(1000)
    fill(inputs()[500]!, 'a')
    await nextTick()
    form.batch(() => form.editText('f7', 'b'), { origin: 'remote' })
    await nextTick()
    expect(renders).toEqual(['f500', 'f7'])
  })

  test('validating 900 fields renders each once', async () => {
    const { form, names, renders } = mountMany(900)
    await form.validate()
    await nextTick()
    expect(renders).toEqual(names)
  })

  test('value works with v-model, and props with v-bind on a wrapping component', async () => {
    const form = createForm({ initialValues: { n: 1, text: 'a' } })
    const { container, inputs } = mount({
      components: {
        Stepper: {
          props: ['modelValue'],
          template: `<b @click="$emit('update:modelValue', modelValue + 1)">{{ modelValue }}</b>`,
        },
        Wrapped: { inheritAttrs: false, template: '<p><input v-bind="$attrs"></p>' },
      },
      setup: () => ({ n: useField(form, 'n').value, text: reactive(useField(form, 'text')) }),
      template: '<Stepper v-model="n" /><input v-model.number="n"><Wrapped v-bind="text.props" />',
    })
    fill(inputs()[0]!, '5')
    fill(inputs()[1]!, `${inputs()[1]!.value}b`)
    await nextTick()
    container.querySelector('b')!.click()
    await nextTick()
    expect([form.values, inputs()[0]!.value]).toEqual([{ n: 6, text: 'ab' }, '6'])
  })

  test('follows a path ref, and stops with its effect scope', () => {
    const form = createForm({ initialValues: { a: 1, b: 2 } })
    const path = ref<'a' | 'b'>('a')
    const scope = effectScope()
    const { value, isDirty } = scope.run(() => useField(form, path))!
    const seen: number[] = []
    const stop = watchSyncEffect(() => seen.push(value.value))
    path.value = 'b'
    value.value = 3
    expect([form.values, isDirty.value]).toEqual([{ a: 1, b: 3 }, true])
    scope.stop()
    form.set('b', 4)
    stop()
    expect(seen).toEqual([1, 2, 3])
  })

  test('renders values and rules on the server', async () => {
    const form = createForm({
      initialValues: { text: 'a', on: true, size: 2 },
      fields: { text: { readonly: true } },
    })
    const page = document.createElement('div')
    page.innerHTML = await renderToString(
      createSSRApp({
        setup: () =>
          reactive({
            text: useField(form, 'text'),
            on: useField(form, 'on'),
            size: useField(form, 'size'),
          }),
        template: `<textarea v-bind="text.props" /><input type="checkbox" v-bind="on.props">
          <input v-for="n in 2" type="radio" v-bind="size.choiceProps(n)">`,
      }),
    )
    const [text, ...boxes] = [...page.children] as HTMLInputElement[]
    expect([text!.value, text!.readOnly]).toEqual(['a', true])
    expect(boxes.map((box) => box.checked)).toEqual([true, false, true])
  })
})

describe('useFieldArray', () => {
  function mountRows() {
    const form = createForm({
      initialValues: { rows: [{ a: 'one' }, { a: 'two' }, { a: 'three' }] },
    })
    const renders: string[] = []
    const fields: Field<string>[] = []
    const Row = defineComponent(
      (props: { id: string; row: Form<{ a: string }> }) => {
        const field = useField(() => props.row, 'a')
        fields.push(field)
        return () => (
          renders.push(`${props.id}:${field.value.value}`),
          h('input', field.props.value)
        )
      },
      { props: ['id', 'row'] },
    )
    const page = mount({
      setup() {
        const { rows, remove } = useFieldArray(form, 'rows')
        return () => {
          renders.push('list')
          const items = rows.value.map(({ key, path }) =>
            h(Row, { key, id: key, row: form.scope(path) }),
          )
          return h('p', { onClick: () => remove(0) }, items)
        }
      },
    })
    renders.length = 0
    return { ...page, form, renders, fields, keys: form.keysAt('rows') }
  }

  test('typing in a row does not re-render the list', async () => {
    const { inputs, renders, keys } = mountRows()
    fill(inputs()[1]!, 'x')
    await nextTick()
    expect(renders).toEqual([`${keys[1]}:x`])
  })

  test('removing a row renders each survivor once, with its own value', async () => {
    const { container, renders, keys } = mountRows()
    container.querySelector('p')!.click()
    await nextTick()
    expect(renders.sort()).toEqual([`${keys[1]}:two`, `${keys[2]}:three`, 'list'])
  })

  test('a write reaches its own row or none, before and after the list re-renders', async () => {
    const { form, fields } = mountRows()
    form.remove('rows', 0)
    fields[1]!.value.value = 'early'
    await nextTick()
    fields[2]!.set('late')
    fields[0]!.set('lost')
    expect(form.get('rows')).toEqual([{ a: 'early' }, { a: 'late' }])
  })
})
