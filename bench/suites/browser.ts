import { equal } from 'node:assert/strict'
import type { Browser, Page } from 'playwright-core'
import { launchChromium } from '../../e2e/support/chromium.ts'
import type { Timing } from '../browser/probe.ts'
import { bundleScript } from '../harness/bundle.ts'
import { median } from '../harness/statistics.ts'
import { figureTable, speedup } from '../report/format.ts'
import { lead } from './compare.ts'
import type { Figures, Suite, Verdict } from './suite.ts'

const APPS = {
  Formweave: 'browser/formweave.tsx',
  'react-hook-form register': 'browser/hook-form-register.tsx',
  'react-hook-form useController': 'browser/hook-form-controller.tsx',
}
const NAMES = Object.keys(APPS) as (keyof typeof APPS)[]
const PEERS = NAMES.slice(1)

const SIZE = 1_000
const ROUNDS = 9
const WARM_UP_KEYS = 10
const KEYS = 20

/** Without these, a paint waits for the display's next frame, which hides any difference. */
const UNCAPPED = ['--disable-frame-rate-limit', '--disable-gpu-vsync']
/** An isolated page has timers that count 5 µs, not 100. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

async function open(browser: Browser, script: string): Promise<Page> {
  const page = await browser.newPage()
  const body = '<!doctype html><body>'
  await page.route('**', (route) =>
    route.fulfill({ body, contentType: 'text/html', headers: ISOLATED }),
  )
  await page.goto('http://localhost/')
  await page.addScriptTag({ content: script })
  return page
}

/** Mounts the app in a new page, types in its middle field, and checks what the library made of it. */
async function visit(browser: Browser, script: string): Promise<{ mount: Timing; keys: Timing[] }> {
  const page = await open(browser, script)
  const mount = await page.evaluate((size) => probe.mount(size), SIZE)
  const name = `field${SIZE / 2}`
  const [input, save] = [page.locator(`[name=${name}]`), page.locator('button')]
  equal(await page.locator('input').count(), SIZE)
  equal(await save.isEnabled(), false)

  await input.press('End')
  const keys: Timing[] = []
  for (let i = 0; i < WARM_UP_KEYS + KEYS; i++) {
    await page.keyboard.press('x')
    keys.push(await page.evaluate(() => probe.lastKeyPress()))
  }
  const text = `text ${SIZE / 2}${'x'.repeat(keys.length)}`
  equal(await input.inputValue(), text)
  equal(await page.evaluate((name) => probe.read(name), name), text)
  equal(await save.isEnabled(), true)
  await page.close()
  return { mount, keys: keys.slice(WARM_UP_KEYS) }
}

function noSlower(figures: Figures, work: string, row: string): Verdict {
  const ratio = lead(figures[row], PEERS)
  const target = 'no slower than react-hook-form'
  return { work, target, result: speedup(ratio), isMet: ratio >= 1 }
}

export const browser: Suite = {
  name: 'browser',

  async measure({ chosen, record }) {
    const contenders = await Promise.all(
      chosen(NAMES).map(async (name) => ({
        name,
        script: await bundleScript(APPS[name]),
        timings: { 'Key press': [] as Timing[], Mount: [] as Timing[] },
      })),
    )
    const chromium = await launchChromium({ args: UNCAPPED })
    try {
      // The contenders take turns, so that a drift in the machine's speed reaches them all.
      for (let round = 0; round < ROUNDS; round++) {
        for (const { script, timings } of contenders) {
          const { mount, keys } = await visit(chromium, script)
          timings['Key press'].push(...keys)
          timings.Mount.push(mount)
        }
      }
    } finally {
      await chromium.close()
    }
    for (const { name, timings } of contenders) {
      for (const [work, samples] of Object.entries(timings)) {
        record(`${work}, until painted`, name, median(samples.map(({ painted }) => painted)))
        record(`${work}, scripts alone`, name, median(samples.map(({ script }) => script)))
      }
    }
  },

  table: (figures) =>
    figureTable(figures, {
      head: 'Against the faster',
      of: (row) => speedup(lead(figures[row], PEERS)),
    }),

  verdicts: (figures) => [
    noSlower(figures, 'Key press to paint in React, 1,000 fields', 'Key press, until painted'),
    noSlower(figures, 'Mounting them', 'Mount, until painted'),
  ],
}
