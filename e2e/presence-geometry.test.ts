import { build } from 'esbuild'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { describeInChromium, launchChromium } from './support/chromium.ts'

const PAGE_SCRIPT = `
  import { createForm } from '@formweave/core'
  import { showPresence } from '@formweave/dom'
  import { createFakeRoom } from '../packages/dom/test/fake-room.ts'

  window.room = createFakeRoom(createForm({ initialValues: {} }))
  showPresence(document.querySelector('form'), room)`

const LONG_TEXT = 'Deliver to the loading bay behind building two.\n\nRing twice 😀, then\twait.\n'

describeInChromium('showPresence', () => {
  let browser, script
  beforeAll(async () => {
    const stdin = { contents: PAGE_SCRIPT, resolveDir: import.meta.dirname }
    script = (await build({ stdin, bundle: true, write: false })).outputFiles[0].text
    browser = await launchChromium()
  })
  afterAll(() => browser?.close())

  async function open(html) {
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    await page.setContent(`<!doctype html><body style="margin:40px">${html}`)
    await page.addScriptTag({ content: script })

    const frames = () =>
      page.evaluate(() => new Promise((r) => requestAnimationFrame(() => requestAnimationFrame(r))))
    const boxesOf = (selector) =>
      page.$$eval(selector, (all) => all.map((each) => each.getBoundingClientRect().toJSON()))
    return {
      page,
      boxesOf,
      async showPeer(start?, end = start) {
        const selection = start === undefined ? undefined : { start, end }
        const peer = { user: { name: 'Buyer', color: 'teal' }, path: 'field', selection }
        await page.evaluate((peer) => room.setPeers([peer]), peer)
        await frames()
      },
      /** The browser's own answer to which character the caret is drawn at. */
      async offsetUnderCaret() {
        await frames()
        const [caret] = await boxesOf('[data-presence=caret]')
        if (!caret) return undefined
        const point = [caret.x + caret.width / 2, caret.y + caret.height / 2]
        return page.evaluate(([x, y]) => document.caretPositionFromPoint(x, y).offset, point)
      },
      async expectOutlineOn(selector) {
        await expect.poll(() => boxesOf('[data-presence=outline]')).toEqual(await boxesOf(selector))
      },
    }
  }

  const textarea = (style) => `<textarea name="field" style="${style}">${LONG_TEXT}</textarea>`
  const input = (style, value = 'Hex bolts') =>
    `<input name="field" value="${value}" style="${style}">`

  test.each([
    [
      'a wrapping textarea',
      textarea('width:210.5px;height:200px;font:17px/1.6 serif;padding:9px 14px;border:3px solid'),
      [0, 9, 30, 47, 48, 49, 62, LONG_TEXT.length - 3, LONG_TEXT.length],
    ],
    ['a tall input', input('height:60px;font:20px serif;letter-spacing:2px'), [0, 4, 9]],
    ['a right-aligned input', input('text-align:right;padding:4px 30px'), [0, 4, 9]],
    ['a right-to-left input', input('direction:rtl;font-size:20px', 'שלום עולם'), [1, 5, 8]],
  ])('draws a caret on its character in %s', async (_, control, offsets) => {
    const view = await open(`<form>${control}</form>`)
    const found = []
    for (const offset of offsets) {
      await view.showPeer(offset)
      found.push(await view.offsetUnderCaret())
    }
    expect(found).toEqual(offsets)
  })

  test.each([
    ['textarea', textarea('width:200px;height:50px'), 70],
    ['input', input('width:100px', 'x'.repeat(80)), 76],
  ])("follows the %s's own scrolling", async (_, control, offset) => {
    const view = await open(`<form>${control}</form>`)
    await view.showPeer(offset)
    expect(await view.offsetUnderCaret()).toBeUndefined()
    await view.page.$eval('[name=field]', (field) => field.scrollTo(9999, 9999))
    await expect.poll(view.offsetUnderCaret).toBe(offset)
  })

  test('draws a selection a line at a time, and clamps one that is out of range', async () => {
    const view = await open('<form><textarea name="field" rows="4">one\ntwo\nsix</textarea></form>')
    const linesSelected = async () =>
      new Set((await view.boxesOf('[data-presence=selection]')).map((box) => box.y)).size
    await view.showPeer(1, 6)
    expect([await linesSelected(), await view.offsetUnderCaret()]).toEqual([2, 6])
    await view.showPeer(-5, 1e9)
    expect([await linesSelected(), await view.offsetUnderCaret()]).toEqual([3, 11])
  })

  test('draws no caret in a password', async () => {
    const view = await open('<form><input name="field" type="password" value="secret"></form>')
    await view.showPeer(3)
    await view.expectOutlineOn('input')
    expect(await view.boxesOf('[data-presence=caret]')).toEqual([])
  })

  test('follows the window resizing, text wrapping anew, and the page shifting', async () => {
    const view = await open(`<form>${textarea('width:50%;height:200px')}</form>`)
    await view.showPeer(40)
    await view.page.setViewportSize({ width: 400, height: 600 })
    await view.expectOutlineOn('textarea')
    await view.page.evaluate(() => document.body.prepend(document.createElement('hr')))
    await view.expectOutlineOn('textarea')
    expect(await view.offsetUnderCaret()).toBe(40)
  })

  test('shows nothing for a field that is scrolled out of its panel, or hidden', async () => {
    const view = await open(`<form style="height:100px;overflow:auto">
      <div style="height:300px"></div><p>${input('')}</p></form>`)
    await view.showPeer()
    expect(await view.boxesOf('[data-presence=field]')).toEqual([])
    await view.page.$eval('form', (form) => form.scrollTo(0, 9999))
    await view.expectOutlineOn('input')
    await view.page.$eval('p', (paragraph) => (paragraph.hidden = true))
    await expect.poll(() => view.boxesOf('[data-presence=field]')).toEqual([])
  })

  test('outlines a group of radios as one field', async () => {
    const radio = '<input type="radio" name="field">'
    const view = await open(
      `<form><fieldset style="height:40px">${radio + radio}</fieldset></form>`,
    )
    await view.showPeer()
    await view.expectOutlineOn('fieldset')
  })

  test.each([
    ['a modal dialog', `<dialog><form>${input('')}</form></dialog>`],
    [
      'a raised panel',
      `<form style="position:fixed;z-index:50;background:#fff">${input('')}</form>`,
    ],
  ])('is painted over a form in %s', async (_, html) => {
    const view = await open(html)
    await view.page.evaluate(() => document.querySelector('dialog')?.showModal())
    await view.showPeer()
    await view.expectOutlineOn('input')
    const topmost = await view.page.$eval('[data-presence=layer]', (layer) => {
      layer.inert = false
      layer.style.pointerEvents = 'auto'
      const { x, y } = document.querySelector('input').getBoundingClientRect()
      return document.elementFromPoint(x + 5, y + 5).dataset.presence
    })
    expect(topmost).toBe('outline')
  })
})
