import { act, StrictMode } from 'react'
import { expect, test } from 'vitest'
import { Limited, Order } from '../test/order.compiled.tsx'
import { fill, render } from '../test/render.ts'

test('components that went through the React Compiler stay up to date', async () => {
  expect(`${Order}`).toContain('react.memo_cache_sentinel')
  const { container, inputs } = render(
    <StrictMode>
      <Order />
    </StrictMode>,
  )
  const form = container.querySelector('form')!
  const shown = () => [
    form.title,
    ...[...form.querySelectorAll('output')].map((it) => it.textContent),
  ]
  expect(shown()).toEqual(['clean', 'A', 'B'])

  fill(inputs()[0]!, 'C')
  expect(shown()).toEqual(['dirty', 'C', 'B'])
  act(() => form.querySelector('button')!.click())
  fill(inputs()[0]!, '')
  await act(async () => form.requestSubmit())
  expect(shown()).toEqual(['dirty', 'Required', 'C'])
})

test('a compiled component’s form follows its props', async () => {
  const { container, rerender } = render(<Limited max={10} />)
  await act(async () => container.querySelector('form')!.requestSubmit())
  expect(container.textContent).toBe('')
  rerender(<Limited max={5} />)
  expect(container.textContent).toBe('At most 5')
})
