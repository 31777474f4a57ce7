// @vitest-environment jsdom
import { createForm, type Form } from '@formweave/core'
import { useRoom as useReactRoom } from '@formweave/react/sync'
import { createServer, memoryStore } from '@formweave/server'
import { memoryStorage, type RoomOptions, type RoomState } from '@formweave/sync'
import { useRoom as useVueRoom } from '@formweave/vue/sync'
import { createElement, StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp, nextTick, shallowRef } from 'vue'
import { WebSocket } from 'ws'

// `useRoom` when one user signs out and another in, against the Formweave server.

/** Each mounts `useRoom`, and returns its state and a way to render it with other options. */
const frameworks = {
  React(form: Form, first: RoomOptions) {
    let state: RoomState
    const Page = ({ options }) => ((state = { ...useReactRoom(form, options()) }), null)
    const root = createRoot(document.createElement('div'))
    onTestFinished(() => root.unmount())
    const render = async (options: () => RoomOptions) =>
      flushSync(() =>
        root.render(createElement(StrictMode, null, createElement(Page, { options }))),
      )
    void render(() => first)
    return { render, state: () => state }
  },
  Vue(form: Form, first: RoomOptions) {
    const source = shallowRef(() => first)
    let refs: object
    const app = createApp({
      setup: () => ((refs = useVueRoom(form, () => source.value())), () => null),
    })
    app.mount(document.createElement('div'))
    onTestFinished(() => app.unmount())
    return {
      render: (options: () => RoomOptions) => ((source.value = options), nextTick()),
      state: () =>
        Object.fromEntries(
          Object.entries(refs).map(([key, ref]) => [key, ref.value]),
        ) as unknown as RoomState,
    }
  },
}

const blank = { title: '', notes: '', pin: '' }

describe.each(Object.entries(frameworks))('in %s', (_, mount) => {
  /** A token is a user's id, and may have a suffix. Ann has typed a title, and a local pin. */
  async function signedIn(more: Partial<RoomOptions> = {}) {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    const server = await createServer({
      store: memoryStore(),
      logger: { info() {}, warn() {}, error() {} },
      authenticate: ({ token }) => ({ id: token!.split(' ')[0]! }),
      collections: { forms: { access: ({ user }) => (user?.id === 'eve' ? 'none' : 'write') } },
    })
    onTestFinished(() => server.close())
    const { url } = await server.listen()
    const socket = vi.fn(() => new WebSocket(url))
    const optionsFor = (rest: Partial<RoomOptions>) => ({
      socket,
      collection: 'forms',
      id: 'doc',
      local: ['pin'],
      ...rest,
    })
    const form = createForm({ initialValues: blank }) as Form
    const { render, state } = mount(form, optionsFor({ token: 'ann', ...more }))
    const synced = () => expect.poll(() => state().isReady && state().status).toBe('synced')
    await synced()
    form.set({ title: 'by ann', notes: '', pin: '1234' })
    await state().room!.flush()
    return {
      form,
      state,
      synced,
      socket,
      read: () => server.read('forms', 'doc'),
      render: (rest: () => Partial<RoomOptions>) => render(() => optionsFor(rest())),
      /** Makes an edit, and resolves with whom the server took it from. */
      async author() {
        form.set('title', 'next')
        await state().room!.flush()
        return (await state().room!.versions()).at(-1)!.user!.id
      },
    }
  }

  test.each([
    ['a string', (id: string) => id],
    ['a function', (id: string) => () => id],
  ])("with another token (%s) and storage, each user's edits are their own", async (_, token) => {
    const [anns, bobs] = [memoryStorage(), memoryStorage()]
    const page = await signedIn({ token: token('ann'), storage: anns })
    const first = page.state().room!
    first.disconnect()
    page.form.set('notes', 'unsent')
    await page.render(() => ({ token: token('bob'), storage: bobs }))
    await expect.poll(() => first.status).toBe('closed')
    await page.synced()
    expect(page.form.values).toEqual({ ...blank, title: 'by ann' })
    expect(await page.author()).toBe('bob')

    await page.render(() => ({ token: token('ann'), storage: anns }))
    await expect.poll(page.read).toEqual({ title: 'next', notes: 'unsent' })
    expect(await page.author().then(() => page.state().error)).toBeUndefined()
  })

  test("with another user's token alone, nothing of the last user's goes out or stays", async () => {
    const page = await signedIn()
    const first = page.state().room!
    first.disconnect()
    page.form.set('notes', 'unsent')
    await page.render(() => ({ token: 'bob' }))
    first.connect()
    await expect.poll(() => first.status).toBe('closed')
    await page.synced()
    expect(page.form.values).toEqual({ ...blank, title: 'by ann' })
    expect(await page.author()).toBe('bob')
  })

  test("a user who is denied sees nothing of the last user's copy", async () => {
    const storage = memoryStorage()
    const page = await signedIn({ storage })
    await page.render(() => ({ token: 'eve', storage }))
    await expect.poll(() => page.state().error?.code).toBe('FW_DENIED')
    expect(page.form.values).toEqual(blank)
    await page.render(() => ({ token: 'ann', storage }))
    await expect.poll(() => page.form.get('title')).toBe('by ann')
  })

  test('a renewed token of the same user keeps the room and the form', async () => {
    const page = await signedIn()
    const { room } = page.state()
    await page.render(() => ({ token: 'ann 2' }))
    expect(await page.author()).toBe('ann')
    expect([page.state().room, page.form.get('pin')]).toEqual([room, '1234'])
  })

  test('a token function and a storage that are written inline cause no rejoin', async () => {
    const inline = () => ({ token: () => 'ann', storage: memoryStorage() })
    const page = await signedIn(inline())
    const { room } = page.state()
    page.socket.mockClear()
    for (let i = 0; i < 3; i++) await page.render(() => inline())
    await page.author()
    expect([page.state().room, page.socket.mock.calls]).toEqual([room, []])
  })

  test('an error that does not close the room is shown while it lasts', async () => {
    const page = await signedIn()
    page.form.set('title', NaN)
    await expect
      .poll(page.state)
      .toMatchObject({ status: 'saving', error: { code: 'FW_UNSHAREABLE' } })
    page.form.set('title', 'mended')
    await expect.poll(page.state).toMatchObject({ status: 'synced', error: undefined })
  })
})
