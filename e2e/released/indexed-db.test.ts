import { expect, onTestFinished, test } from 'vitest'
import { ROOT } from '../../scripts/packages.ts'
import { describeInChromium, launchChromium } from '../support/chromium.ts'
import { bundle, today } from './builds.ts'
import { describeReleases } from './releases.ts'
import { ORDER, serve } from './rooms.ts'

// queue.test.ts holds what the records say. This holds where a browser keeps them.

const PAGE = `
  import { createForm } from 'formweave'
  import { indexedDbStorage, joinRoom } from 'formweave/sync'

  window.form = createForm({ initialValues: ${JSON.stringify(ORDER)} })
  window.room = joinRoom(form, {
    url: \`ws://\${location.host}\`,
    collection: 'orders',
    id: '1',
    token: 'ann',
    storage: indexedDbStorage(),
  })
`

declare const form, room

describeReleases('its IndexedDB', (root) =>
  describeInChromium("opens whole in today's", () => {
    test('a reload into a new version sends the unsent edits, and keeps the conflicts', async () => {
      const { server, url } = await serve(today)
      const browser = await launchChromium()
      onTestFinished(() => browser.close())
      const page = await browser.newPage()
      // The page takes the server's address, since Web Locks need a secure context like loopback.
      const address = url.replace('ws:', 'http:')
      async function load(checkout: string) {
        const stdin = { contents: PAGE, resolveDir: checkout }
        const { outputFiles } = await bundle(checkout, { stdin, write: false, external: ['ws'] })
        await page.goto(address)
        await page.addScriptTag({ type: 'module', content: outputFiles![0]!.text })
        await page.waitForFunction(() => 'room' in window)
        await page.evaluate(() => room.ready)
      }

      await load(root)
      await page.evaluate(async () => {
        form.set('qty', -1)
        await room.flush()
        room.disconnect()
        form.editText('title', 'Desks 🪑')
        form.set('$due', new Date(7))
        await room.leave()
      })
      expect(await server.read('orders', '1')).toEqual(ORDER)

      await load(ROOT)
      await page.evaluate(() => room.flush())
      const values = { ...ORDER, title: 'Desks 🪑', $due: new Date(7) }
      expect(await server.read('orders', '1')).toEqual(values)
      expect(await page.evaluate(() => form.values)).toEqual(values)
      const conflicts = await page.evaluate(() => room.conflicts.map((it) => [it.path, it.lost]))
      expect(conflicts).toEqual([['qty', -1]])
    })
  }),
)
