import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import type { Browser } from 'playwright-core'
import type { Spec } from '../adapters/adapter.ts'
import type {} from './page.ts'

const here = fileURLToPath(new URL('.', import.meta.url))

const REACT_18 = /^react(-dom)?(\/(client|server))?$/

/** The script of a page that mounts forms with one binding. */
export async function bundle(binding: string) {
  const [adapter, version] = binding.split(' ')
  const { outputFiles } = await build({
    stdin: {
      contents: `import { adapter } from '../adapters/${adapter}.ts'
        import { install } from './page.ts'
        install(adapter)`,
      resolveDir: here,
    },
    bundle: true,
    write: false,
    define: {
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [
      {
        name: 'react-18',
        setup({ onResolve, resolve }) {
          onResolve({ filter: REACT_18 }, ({ path, importer, kind }) => {
            if (version !== '18' || importer.includes('node_modules')) return
            return resolve(`react-18/${path.split(/[-/]/).at(-1)}`, { kind, resolveDir: here })
          })
        },
      },
    ],
  })
  return outputFiles[0]!.text
}

/** Opens a page that runs `script`, with the means to act in it as a user does. */
export async function openStage(browser: Browser, script: string, url?: string) {
  const page = await browser.newPage({ locale: 'en-US' })
  const complaints: string[] = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => {
    if (/error|warning/.test(message.type())) complaints.push(message.text())
  })
  if (url) await page.goto(url)
  await page.setContent('<!doctype html><html lang="en"><main></main></html>')
  await page.evaluate(script)
  const devtools = await page.context().newCDPSession(page)
  const control = (name: string) => page.locator(`[name="${name}"]`)

  return {
    page,
    keyboard: page.keyboard,
    control,
    /** Empties the page, and returns what it threw or complained of since the last time. */
    async clear() {
      await page.evaluate(() => stage.clear())
      return complaints.splice(0)
    },
    travelTo: (timezoneId: string) =>
      devtools.send('Emulation.setTimezoneOverride', { timezoneId }),
    mount: (values: object, specs: Spec[], fields?: object) =>
      page.evaluate((args) => stage.mount(...args), [values, specs, fields] as Parameters<
        typeof stage.mount
      >),
    values: () => page.evaluate(() => stage.form.values),
    errors: () => page.evaluate(() => stage.form.errors),
    /** The focused control as `name: text`, with `|` at the caret or `[]` around the selection. */
    focused: () =>
      page.evaluate(() => {
        const { name, value, selectionStart, selectionEnd } =
          document.activeElement as HTMLInputElement
        const [start, end] = [selectionStart!, selectionEnd!]
        const selection = start === end ? '|' : `[${value?.slice(start, end)}]`
        return `${name}: ${value?.slice(0, start)}${selection}${value?.slice(end)}`
      }),
    select: (name: string, start: number, end = start) =>
      control(name).evaluate(
        (element: HTMLInputElement, [from, to]) => {
          element.focus()
          element.setSelectionRange(from!, to!)
        },
        [start, end],
      ),
    /** Copies `text` from a scratch control, and pastes it over a range of the named one, or all of it. */
    async paste(name: string, text: string, range?: [number, number]) {
      const scratch = await page.evaluateHandle((value) => {
        const element = Object.assign(document.createElement('textarea'), { value })
        document.body.append(element)
        element.focus()
        element.select()
        return element
      }, text)
      await page.keyboard.press('ControlOrMeta+c')
      await scratch.evaluate((element) => element.remove())
      await control(name).selectText()
      if (range)
        await control(name).evaluate(
          (it: HTMLInputElement, at) => it.setSelectionRange(...at),
          range,
        )
      await page.keyboard.press('ControlOrMeta+v')
    },
    /** Has the input method show `text` as its unfinished composition. */
    compose: (text: string) =>
      devtools.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    /** Has the input method finish with `text`. */
    commit: (text: string) => devtools.send('Input.insertText', { text }),
  }
}

export type Driver = Awaited<ReturnType<typeof openStage>>
