import { randomUUID } from 'node:crypto'
import { createRequire } from 'node:module'
import type { AxeResults } from 'axe-core'
import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from './chromium.ts'
import { exampleServer } from './start.ts'

export const EXAMPLES = ['collab', 'react', 'vue']

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')

/** What a test does with one window, and asks of it. */
function windowOf(page: Page) {
  const field = (path) => page.locator(`[name="${path}"]`)
  const status = () => page.locator('.status').textContent()
  return {
    page,
    field,
    status,
    valueOf: (path) => field(path).inputValue(),
    /** What every control shows, by path. */
    values: () =>
      page.$$eval('form [name]', (controls: HTMLInputElement[]) =>
        Object.fromEntries(
          controls.map(({ name, type, checked, value }) => [
            name,
            type === 'checkbox' ? checked : value,
          ]),
        ),
      ),
    /** The focused control's path, and its text before, in and after the selection. */
    cursor: () =>
      page.evaluate(() => {
        const control = document.activeElement as HTMLInputElement
        const { name, value, selectionStart: start, selectionEnd: end } = control
        return [name, value?.slice(0, start), value?.slice(start, end), value?.slice(end)]
      }),
    select: (path, start, end = start) =>
      field(path).evaluate(
        (control: HTMLInputElement, [start, end]) => {
          control.focus()
          control.setSelectionRange(start, end)
        },
        [start, end],
      ),
    type: (text) => page.keyboard.type(text, { delay: 10 }),
    click: (name) => page.getByRole('button', { name, exact: true }).click(),
    saved: () => expect.poll(status).toBe('Saved'),
    async setOffline(isOffline) {
      await page.getByRole('switch', { name: 'Work offline' }).setChecked(isOffline)
      await expect.poll(status).toBe(isOffline ? 'Offline' : 'Saved')
    },
    /** What axe objects to on the page as it is now. */
    async violations() {
      await page.addScriptTag({ path: AXE })
      const { violations } = await page.evaluate<AxeResults>('axe.run()')
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
    },
  }
}

/** Runs the examples' server and a browser for the enclosing suite. */
export function useExamples() {
  const server = exampleServer()
  let browser: Browser
  beforeAll(() => Promise.all([server.start(), launchChromium().then((b) => (browser = b))]))
  afterAll(() => Promise.all([server.dispose(), browser?.close()]))

  /** Opens `path` in a browser profile of its own. The test fails if the page throws. */
  async function open(path) {
    const context = await browser.newContext({ viewport: { width: 1200, height: 900 } })
    const errors = []
    context.on('weberror', (event) => errors.push(event.error()))
    onTestFinished(async () => {
      await context.close()
      expect(errors).toEqual([])
    })
    const page = await context.newPage()
    await page.goto(new URL(path, server.url).href)
    return windowOf(page)
  }

  /** Opens the order `id` in one of the examples, and waits until it is in sync. */
  async function join(id, example, role) {
    const window = await open(`/${example}/?id=${id}&as=${role}`)
    await window.saved()
    return window
  }

  /** Opens a new order in each of `examples`, as Buyer, Approver and Finance in that order. */
  function share(...examples) {
    const id = randomUUID()
    const roles = ['Buyer', 'Approver', 'Finance']
    return Promise.all(examples.map((example, i) => join(id, example, roles[i])))
  }

  return { server, open, join, share }
}

/** Waits until every window is in sync and shows the same values, and returns those. */
export async function converged(...windows) {
  let values
  await expect
    .poll(async () => {
      const states = await Promise.all(
        windows.map(async (window) => [await window.status(), await window.values()]),
      )
      values = states[0][1]
      const expected = JSON.stringify(['Saved', values])
      return states.filter((state) => JSON.stringify(state) !== expected)
    })
    .toEqual([])
  return values
}
