import { createServer as createHttpServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { createServer, memoryStore } from '@formweave/server'
import type { Browser, Page } from 'playwright-core'
import { build } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { describeInChromium, launchChromium } from './support/chromium.ts'

// indexedDbStorage through real reloads, crashes and tabs. The page is built by a plain Vite, with
// no polyfill and no alias.

const initialValues = { title: '', notes: '', password: '' }

describeInChromium('a room with indexedDbStorage', () => {
  const files = new Map([['/', '<script type="module" src="/page.js"></script>']])
  const http = createHttpServer(({ url }, response) => {
    const path = url!.split('?')[0]!
    response.setHeader('content-type', path === '/' ? 'text/html' : 'text/javascript')
    response.end(files.get(path))
  })
  let browser: Browser
  let server: Awaited<ReturnType<typeof createServer>>

  beforeAll(async () => {
    const input = join(import.meta.dirname, 'room-page.ts')
    const { output }: any = await build({
      configFile: false,
      logLevel: 'silent',
      build: { write: false, rollupOptions: { input, output: { entryFileNames: 'page.js' } } },
    })
    for (const { fileName, code } of output) files.set(`/${fileName}`, code)
    server = await createServer({
      store: memoryStore(),
      collections: { forms: { access: () => 'write' } },
    })
    server.attach(http, { path: '/sync' })
    await new Promise<void>((resolve) => http.listen(0, '127.0.0.1', resolve))
    browser = await launchChromium()
  })

  afterAll(async () => {
    await browser?.close()
    await server?.close()
    http.close()
  })

  /** A browser profile and a document, both new. */
  async function profile() {
    const id = crypto.randomUUID()
    const context = await browser.newContext()
    const errors: unknown[] = []
    context.on('weberror', (event) => errors.push(event.error()))
    onTestFinished(async () => {
      await context.close()
      expect(errors).toEqual([])
    })

    /** Loads the form. `network` is how its socket behaves, as the page defines. */
    async function load(page: Page, network = 'online') {
      const { port } = http.address() as AddressInfo
      await page.goto(`http://127.0.0.1:${port}/?id=${id}&network=${network}`)
      await page.evaluate('room.ready')
      return page
    }
    const open = async (network?: string) => load(await context.newPage(), network)
    return { context, load, open, read: () => server.read('forms', id) as Promise<any> }
  }

  async function type(page: Page, path: string, text: string) {
    await page.evaluate(`type(${JSON.stringify(path)}, ${JSON.stringify(text)})`)
    await expect.poll(() => page.evaluate('isStored()')).toBe(true)
  }

  test('offline edits survive two reloads, and arrive exactly once', async () => {
    const { load, open, read } = await profile()
    const page = await open()
    await type(page, 'title', 'online')
    await page.evaluate('room.flush().then(room.disconnect)')
    await type(page, 'password', 'hunter2')
    await type(page, 'title', ', offline')
    expect(await page.evaluate('stored()')).not.toContain('password')

    await load(page, 'offline')
    expect(await page.evaluate('[form.values, room.status]')).toEqual([
      { ...initialValues, title: 'online, offline' },
      'offline',
    ])
    await type(page, 'title', ', again')
    for (const reload of [1, 2]) {
      await (await load(page)).evaluate('room.flush()')
      expect(await read(), `reload ${reload}`).toEqual({
        title: 'online, offline, again',
        notes: '',
      })
    }
  })

  test('a tab that crashes before it hears of its op does not send it twice', async () => {
    const { context, open, read } = await profile()
    const page = await open()
    await page.evaluate('network.isDeaf = true')
    await type(page, 'title', 'one')
    await expect.poll(async () => (await read()).title).toBe('one')
    await type(page, 'title', ' two')
    const crashed = page.waitForEvent('crash')
    void (await context.newCDPSession(page)).send('Page.crash').catch(() => {})
    await crashed

    const next = await open()
    await next.evaluate('room.flush()')
    expect([(await read()).title, await next.evaluate('form.get("title")')]).toEqual([
      'one two',
      'one two',
    ])
  })

  test('two tabs keep their own edits, and a later one delivers those of both', async () => {
    const { open, read } = await profile()
    const first = await open()
    await type(first, 'title', 'a')
    await first.evaluate('room.flush().then(room.disconnect)')
    await type(first, 'title', 'b')
    const second = await open('offline')
    expect(await second.evaluate('form.get("title")')).toBe('a')
    await type(second, 'notes', 'c')

    const bystander = await open()
    await bystander.evaluate('room.flush()')
    expect(await read()).toEqual({ title: 'a', notes: '' })
    for (const page of [bystander, first, second]) await page.close()

    const later = await Promise.all([open(), open()])
    for (const page of later) {
      await expect
        .poll(() => page.evaluate('form.values'))
        .toEqual({ ...initialValues, title: 'ab', notes: 'c' })
    }
    await Promise.all(later.map((page) => page.evaluate('room.flush()')))
    expect(await read()).toEqual({ title: 'ab', notes: 'c' })
  })

  test('once the database is deleted, as at sign-out, no tab writes it back', async () => {
    const { open, read } = await profile()
    const tabs = [await open(), await open()]
    await type(tabs[0]!, 'title', 'a')
    await tabs[0]!.evaluate('clearDatabase()')
    for (const tab of tabs) {
      await type(tab, 'title', 'b')
      await tab.evaluate('room.disconnect(), room.connect(), room.flush().then(room.leave)')
    }
    expect(await tabs[0]!.evaluate('indexedDB.databases()')).toEqual([])
    expect([...(await read()).title].sort().join('')).toBe('abb')
    await tabs[1]!.evaluate('join().ready')
    await expect.poll(() => tabs[1]!.evaluate('stored()')).toContain('title')
  })

  test('when the site data is cleared under it, the record is written anew', async () => {
    const { context, load, open, read } = await profile()
    const page = await open()
    await page.evaluate('room.disconnect()')
    await type(page, 'title', 'a')
    const browser = await context.newCDPSession(page)
    const { origin } = new URL(page.url())
    await browser.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' })
    await type(page, 'title', 'b')
    await (await load(page)).evaluate('room.flush()')
    expect((await read()).title).toBe('ab')
  })
})
