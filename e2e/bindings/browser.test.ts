import type { Browser } from 'playwright-core'
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest'
import { describeInChromium, launchChromium } from '../support/chromium.ts'
import { controls } from './browser/controls.ts'
import { bundle, openStage, type Driver } from './browser/driver.ts'
import { entries } from './browser/entries.ts'
import { rows } from './browser/rows.ts'
import { typing } from './browser/typing.ts'

describeInChromium('in Chromium', () => {
  let browser: Browser
  beforeAll(async () => void (browser = await launchChromium()))
  afterAll(() => browser?.close())

  describe.each(['dom', 'react 18', 'react 19', 'vue'])('%s', (binding) => {
    let driver: Driver
    beforeAll(async () => void (driver = await openStage(browser, await bundle(binding))))
    afterEach(async () => expect(await driver.clear()).toEqual([]))
    afterAll(() => driver.page.close())

    controls(() => driver)
    typing(() => driver)
    entries(() => driver)
    rows(() => driver)
  })
})
