import { createForm, type Form } from '@formweave/core'
import { act, StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, test, vi } from 'vitest'
import { fill, render } from '../test/render.ts'
import { createFormContext, formProps, useField, useForm, useFormState } from './index.ts'

describe('useForm', () => {
  function Editor({ submit }: { submit?: (values: { a: string }) => void }) {
    const form = useForm({ initialValues: { a: '' }, submit })
    return (
      <form {...formProps(form)}>
        <input {...useField(form, 'a').props} />
      </form>
    )
  }

  test('keeps its values under inline options, and submits to the latest closure', async () => {
    const [stale, latest] = [vi.fn(), vi.fn()]
    const { container, inputs, rerender } = render(
      <StrictMode>
        <Editor submit={stale} />
      </StrictMode>,
    )
    fill(inputs()[0]!, 'x')
    rerender(
      <StrictMode>
        <Editor submit={latest} />
      </StrictMode>,
    )
    await act(async () => container.querySelector('form')!.requestSubmit())
    expect(stale).not.toHaveBeenCalled()
    expect(latest).toHaveBeenCalledExactlyOnceWith({ a: 'x' }, expect.anything())
  })

  test('two instances share nothing', () => {
    const { inputs } = render([<Editor key="1" />, <Editor key="2" />])
    fill(inputs()[0]!, 'x')
    expect(inputs().map((input) => input.value)).toEqual(['x', ''])
  })
})

describe('useFormState', () => {
  test('re-renders only when the content of the selection changes', () => {
    const form = createForm({ initialValues: { a: '' } })
    const seen: unknown[] = []
    function Status() {
      seen.push(useFormState(form, ({ isDirty }) => ({ isDirty })))
      return null
    }
    render(<Status />)
    act(() => form.set('a', 'x'))
    act(() => form.set('a', 'y'))
    expect(seen).toEqual([{ isDirty: false }, { isDirty: true }])
  })
})

describe('createFormContext', () => {
  const { FormProvider, useFormContext } = createFormContext<{ city: string }>()
  const City = () => <>{useField(useFormContext(), 'city').value}</>

  test('hands down a form or a scope', () => {
    const home: Form<{ city: string }> = createForm({
      initialValues: { home: { city: 'Oslo' } },
    }).scope('home')
    expect(
      renderToString(
        <FormProvider form={home}>
          <City />
        </FormProvider>,
      ),
    ).toBe('Oslo')
  })

  test('says when the provider is missing', () => {
    expect(() => renderToString(<City />)).toThrow('needs a <FormProvider>')
  })
})
