import { createForm, type Form } from '@formweave/core'
import { showPresence } from '@formweave/dom'
import { createHistory, type History } from '@formweave/ot'
import { joinRoom, type Room } from '@formweave/sync'
import type { Adapter, Mounted, Spec } from '../adapters/adapter.ts'

/** What a test's code has at hand inside the page. */
export interface Stage {
  form: Form
  room?: Room
  mount(initialValues: object, specs: Spec[], fields?: object): void
  /** Shares the mounted form, over a socket that sends each message `lag` milliseconds late. */
  join(url: string, collection: string, id: string, lag: number): Promise<void>
  /** Shows server-rendered HTML, and returns the function that hydrates it. */
  prerender(initialValues: object, specs: Spec[]): Promise<() => Promise<void>>
  createHistory(): History
  asPeer(write: (form: Form) => void): void
  /** Makes way for the next test. */
  clear(): void
}

declare global {
  var stage: Stage
  var hydrate: () => Promise<void>
}

export function install(adapter: Adapter) {
  let container = document.querySelector('main')!
  let mounted: Mounted | undefined
  let hidePresence: (() => void) | undefined
  const create = (initialValues: object, fields = {}) =>
    createForm({ initialValues, fields }) as Form
  globalThis.stage = {
    form: create({}),
    mount(initialValues, specs, fields) {
      stage.form = create(initialValues, fields)
      mounted = adapter.mount(container, stage.form, specs)
    },
    join(url, collection, id, lag) {
      function socket() {
        const webSocket = new WebSocket(url)
        const send = webSocket.send.bind(webSocket)
        webSocket.send = (data) => setTimeout(() => webSocket.readyState === 1 && send(data), lag)
        return webSocket
      }
      stage.room = joinRoom(stage.form, { socket, collection, id })
      hidePresence = showPresence(container, stage.room)
      return stage.room.ready
    },
    async prerender(initialValues, specs) {
      container.innerHTML = await adapter.renderToString(create(initialValues), specs)
      stage.form = create(initialValues)
      return () => adapter.hydrate(container, stage.form, specs)
    },
    clear() {
      hidePresence?.()
      void stage.room?.leave()
      stage.room = hidePresence = undefined
      mounted?.unmount()
      mounted = undefined
      container.replaceWith((container = document.createElement('main')))
    },
    createHistory: () => createHistory(stage.form),
    asPeer: (write) => stage.form.batch(() => write(stage.form), { origin: 'remote' }),
  }
}
