import { createForm, type Form } from '@formweave/core'
import { act, memo, StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, test, vi } from 'vitest'
import { fill, render } from '../test/render.ts'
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
    function Input({ name }: { name: string }) {
      renders.push(name)
      return <input {...useField(form, name).props} />
    }
    const { inputs } = render(names.map((name) => <Input key={name} name={name} />))
    expect(renders.splice(0)).toEqual(names)
    return { form, names, renders, inputs }
  }

  test('among 1,000 fields a keystroke, local or remote, re-renders one', () => {
    const { form, renders, inputs } = mountMany(1000)
    fill(inputs()[500]!, 'a')
    act(() => form.batch(() => form.editText('f7', 'b'), { origin: 'remote' }))
    expect(renders).toEqual(['f500', 'f7'])
  })

  test('validating 900 fields renders each once', async () => {
    const { form, names, renders } = mountMany(900)
    await act(() => form.validate())
    expect(renders).toEqual(names)
  })

  test('reports the field’s state, with actions that keep their identity', () => {
    const form = createForm({
      initialValues: { n: 1 },
      fields: { n: { required: true, validate: () => 'Wrong', warn: () => 'Sure?' } },
    })
    const seen: Field<number>[] = []
    function Probe() {
      seen.push(useField(form, 'n'))
      return null
    }
    render(<Probe />)
    const { focus, set, blur } = seen[0]!
    act(() => (focus(), set(2)))
    expect(seen.at(-1)).toMatchObject({
      value: 2,
      isDirty: true,
      isTouched: true,
      isFocused: true,
      error: undefined,
    })
    act(blur)
    expect(seen.at(-1)).toMatchObject({
      error: 'Wrong',
      warning: 'Sure?',
      isRequired: true,
      isFocused: false,
      set,
    })
  })

  test('follows a change of path or of form', () => {
    const [one, two] = [1, 2].map((n) => createForm({ initialValues: { a: `a${n}`, b: `b${n}` } }))
    const Input = (props: { form: typeof one; path: 'a' | 'b' }) => (
      <input {...useField(props.form!, props.path).props} />
    )
    const { inputs, rerender } = render(<Input form={one} path="a" />)
    rerender(<Input form={one} path="b" />)
    expect(inputs()[0]!.value).toBe('b1')
    rerender(<Input form={two} path="b" />)
    expect(inputs()[0]!.value).toBe('b2')
    fill(inputs()[0]!, 'x')
    expect([one!.isDirty, two!.get('b')]).toEqual([false, 'x'])
  })

  test('uses the latest formatter, and the control’s own onChange still fires', () => {
    const form = createForm({ initialValues: { a: '' } })
    const onChange = vi.fn()
    function Input({ prefix }: { prefix: string }) {
      const field = useField(form, 'a', {
        parse: (text) => text.slice(-1),
        format: (a) => prefix + a,
      })
      return <input {...field.props} onChange={onChange} />
    }
    const { inputs, rerender } = render(<Input prefix="$" />)
    rerender(<Input prefix="€" />)
    fill(inputs()[0]!, '5')
    expect([inputs()[0]!.value, onChange.mock.calls.length]).toEqual(['€5', 1])
  })

  test('binds the control inside a component that puts the ref on a wrapper', () => {
    const form = createForm({ initialValues: { a: 'x' } })
    const Wrapped = () => (
      <div ref={useField(form, 'a').props.ref}>
        <input />
      </div>
    )
    const { inputs } = render(<Wrapped />)
    fill(inputs()[0]!, `${inputs()[0]!.value}y`)
    expect(form.get('a')).toBe('xy')
  })

  test('plain props serve several radios, and one that leaves is unbound alone', async () => {
    const form = createForm({ initialValues: { n: 1 } })
    function Radios({ choices }: { choices: number[] }) {
      const { props } = useField(form, 'n')
      return choices.map((n) => <input key={n} type="radio" {...props} value={n} />)
    }
    const page = (choices: number[]) => (
      <StrictMode>
        <Radios choices={choices} />
      </StrictMode>
    )
    const { inputs, rerender } = render(page([1, 2, 3]))
    const [, second, third] = inputs()
    await act(async () => rerender(page([1, 2])))
    act(() => second!.click())
    expect(form.get('n')).toBe(2)
    act(() => form.set('n', 3))
    expect(third!.checked).toBe(false)
  })

  test('renders values and rules on the server', () => {
    const form = createForm({
      initialValues: { text: 'a', on: true, size: 2, day: new Date(0) },
      fields: { text: { readonly: true } },
    })
    function Page() {
      const size = useField(form, 'size')
      return (
        <>
          <textarea {...useField(form, 'text').props} />
          <input type="checkbox" {...useField(form, 'on').props} />
          <input type="date" {...useField(form, 'day').props} />
          <select {...size.props}>
            <option>1</option>
            <option>2</option>
          </select>
          <input type="radio" {...size.choiceProps(1)} />
          <input type="radio" {...size.choiceProps(2)} />
        </>
      )
    }
    const page = document.createElement('div')
    page.innerHTML = renderToString(<Page />)
    const shown = [...page.children].map((it) => it as HTMLInputElement)
    expect(shown.map((it) => (/box|radio/.test(it.type) ? it.checked : it.value))).toEqual([
      'a',
      true,
      '1970-01-01',
      '2',
      false,
      true,
    ])
    expect(shown[0]!.readOnly).toBe(true)
  })
})

describe('useFieldArray', () => {
  function mountRows() {
    const form = createForm({
      initialValues: { rows: [{ a: 'one' }, { a: 'two' }, { a: 'three' }] },
    })
    const renders: string[] = []
    const fields = new Map<string, Field<string>>()
    const Row = memo(function Row({ id, row }: { id: string; row: Form<{ a: string }> }) {
      const field = useField(row, 'a')
      renders.push(`${id}:${field.value}`)
      fields.set(id, field)
      return <input {...field.props} />
    })
    function List() {
      const { rows, remove } = useFieldArray(form, 'rows')
      renders.push('list')
      return (
        <p onClick={() => remove(0)}>
          {rows.map((row) => (
            <Row key={row.key} id={row.key} row={form.scope(row.path)} />
          ))}
        </p>
      )
    }
    const page = render(<List />)
    renders.length = 0
    return { ...page, form, renders, fields, keys: form.keysAt('rows') }
  }

  test('typing in a row does not re-render the list', () => {
    const { inputs, renders, keys } = mountRows()
    fill(inputs()[1]!, 'x')
    expect(renders).toEqual([`${keys[1]}:x`])
  })

  test('removing a row renders each survivor once, with its own value', () => {
    const { container, renders, keys } = mountRows()
    act(() => container.querySelector('p')!.click())
    expect(renders).toEqual(['list', `${keys[1]}:two`, `${keys[2]}:three`])
  })

  test('a callback from before a move writes to its own row, or to none', () => {
    const { form, fields, keys } = mountRows()
    const [first, second] = keys.map((key) => fields.get(key)!)
    act(() => form.remove('rows', 0))
    act(() => (second!.editText('two!'), first!.set('lost')))
    expect(form.get('rows')).toEqual([{ a: 'two!' }, { a: 'three' }])
  })
})
