// The part of a page that measures. It is the same for every contender.
import { createElement, type ComponentType } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { flat, type Layout } from '../forms/layout.ts'

/** Milliseconds until the page's scripts had finished, and until the result was painted. */
export interface Timing {
  readonly script: number
  readonly painted: number
}

/** What a page offers the suite that drives it. */
export interface Probe {
  mount(size: number): Promise<Timing>
  /** The timing of the key press under way or just finished. */
  lastKeyPress(): Promise<Timing>
  /** Gives the library's own idea of a field's value. */
  read(name: string): unknown
}

declare global {
  var probe: Probe
}

/** The props of a contender's app, which tells `expose` how its values are read. */
export interface AppProps {
  readonly layout: Layout
  expose(read: Probe['read']): void
}

/** A task posted from an animation frame runs once that frame has been laid out and painted. */
function afterPaint(): Promise<number> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = () => resolve(performance.now())
      port2.postMessage(null)
    })
  })
}

function watchKeyPresses(): () => Promise<Timing> {
  let pressedAt = 0
  let inputAt = 0
  let timing: Promise<Timing>
  addEventListener('keydown', (event) => (pressedAt = event.timeStamp), { capture: true })
  addEventListener('input', () => (inputAt = performance.now()), { capture: true })
  // The window hears last, after every other listener and the microtasks that they queued.
  addEventListener('input', () => {
    const script = performance.now() - inputAt
    timing = afterPaint().then((paintedAt) => ({ script, painted: paintedAt - pressedAt }))
  })
  return () => timing
}

/** Makes the page's probe. */
export function offer(App: ComponentType<AppProps>): void {
  globalThis.probe = {
    async mount(size) {
      const app = createElement(App, { layout: flat(size), expose: (read) => (probe.read = read) })
      const root = createRoot(document.body.appendChild(document.createElement('div')))
      await afterPaint()
      const start = performance.now()
      flushSync(() => root.render(app))
      await Promise.resolve()
      const script = performance.now() - start
      return { script, painted: (await afterPaint()) - start }
    },
    lastKeyPress: watchKeyPresses(),
    read: () => undefined,
  }
}
