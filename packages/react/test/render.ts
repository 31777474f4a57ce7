import { act, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { onTestFinished } from 'vitest'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })

/** Renders into the document until the test ends. */
export function render(node: ReactNode) {
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container)
  const rerender = (next: ReactNode) => act(() => root.render(next))
  rerender(node)
  onTestFinished(() => {
    rerender(null)
    container.remove()
  })
  return { container, rerender, inputs: () => [...container.querySelectorAll('input')] }
}

/** Types as a browser does: past the setter that React watches. */
export function fill(input: HTMLInputElement, text: string) {
  Reflect.set(HTMLInputElement.prototype, 'value', text, input)
  act(() => void input.dispatchEvent(new Event('input', { bubbles: true })))
}
