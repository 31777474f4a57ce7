import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer as createHttpServer } from 'node:http'
import { extname, join } from 'node:path'
import { createServer, memoryStore } from '@formweave/server'
import type { Page } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { launchChromium } from '../support/chromium.ts'

const TYPES = { '.html': 'text/html', '.js': 'text/javascript' }

/**
 * Serves `folder` as it is, with a sync server at `/sync`, and opens `file` in Chromium until the
 * test ends. The test fails if the page throws or logs an error.
 */
export async function openPage(folder: string, file: string) {
  const http = createHttpServer(({ url }, response) => {
    if (url === '/favicon.ico') return void response.end()
    readFile(join(folder, url)).then(
      (body) => response.writeHead(200, { 'content-type': TYPES[extname(url)] }).end(body),
      () => response.writeHead(404).end(),
    )
  })
  const collections = { notes: { access: () => 'write' as const, initialValues: { text: '' } } }
  const server = await createServer({ store: memoryStore(), collections })
  server.attach(http, { path: '/sync' })
  await once(http.listen(0, '127.0.0.1'), 'listening')

  const browser = await launchChromium()
  const errors = []
  onTestFinished(async () => {
    await browser.close()
    await server.close()
    http.close()
    expect(errors).toEqual([])
  })
  const page: Page = await browser.newPage()
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  await page.goto(`http://127.0.0.1:${http.address().port}/${file}`)
  return { page, stored: () => server.read('notes', 'one') }
}
