import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type Browser, type LaunchOptions } from 'playwright-core'
import { describe, test } from 'vitest'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

const HOW_TO_INSTALL =
  'Chromium was not found. Install it (Debian: `apt-get install chromium`), ' +
  'or set CHROMIUM_PATH to the executable of any Chrome or Chromium.'

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK)
    return true
  } catch {
    return false
  }
}

function findChromium(): string | undefined {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  return [
    ...NAMES.flatMap((name) => folders.map((folder) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ].find(isExecutable)
}

/** Starts the headless Chromium named by `CHROMIUM_PATH`, or else the first one on `PATH`. */
export async function launchChromium(options: LaunchOptions = {}): Promise<Browser> {
  const executablePath = findChromium()
  if (!executablePath) throw new Error(HOW_TO_INSTALL)
  return chromium.launch({
    executablePath,
    ...options,
    args: ['--disable-gpu', '--disable-quic', ...(options.args ?? [])],
  })
}

/**
 * `describe` for tests that need Chromium. Without one the suite is skipped with a message that
 * says how to get it, except in CI, where it runs and `launchChromium` fails.
 */
export function describeInChromium(name: string, suite: () => void): void {
  if (process.env.CI || findChromium()) {
    describe(name, suite)
  } else {
    console.warn(`Skipping "${name}". ${HOW_TO_INSTALL}`)
    test.skip(name)
  }
}
