import { onTestFinished } from 'vitest'
import { createApp, type Component } from 'vue'

/** Mounts an app in the document until the test ends. */
export function mount(root: Component) {
  const container = document.body.appendChild(document.createElement('div'))
  const app = createApp(root)
  app.mount(container)
  onTestFinished(() => {
    app.unmount()
    container.remove()
  })
  return { container, inputs: () => [...container.querySelectorAll('input')] }
}

export function fill(input: HTMLInputElement, text: string) {
  input.value = text
  input.dispatchEvent(new Event('input'))
}
