import { createServer as createHttpServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createServer, memoryStore } from '@formweave/server'
import type { Browser } from 'playwright-core'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { describeInChromium, launchChromium } from '../support/chromium.ts'
import type { Spec } from './adapters/adapter.ts'
import { bundle, openStage, type Driver } from './browser/driver.ts'

const input = (type = 'text'): Spec[] => [{ path: 'a', attributes: { type } }]
const textarea: Spec[] = [{ path: 'a', tag: 'textarea' }]
const checkboxes: Spec[] = [{ path: 'a', attributes: { type: 'checkbox' }, choices: ['x', 'y'] }]
const multiple: Spec[] = [
  { path: 'a', tag: 'select', attributes: { multiple: '' }, choices: ['x', 'y'] },
]
const lists: Spec[] = ['todo', 'done'].map((list) => ({ list, row: [{ path: 'a' }] }))

describeInChromium('two pages in one room', () => {
  const http = createHttpServer((_, response) =>
    response.setHeader('content-type', 'text/html').end(),
  )
  let server: Awaited<ReturnType<typeof createServer>>
  let browser: Browser
  let host: string

  beforeAll(async () => {
    const access = () => 'write' as const
    const draftSchema = z.object({ a: z.string().max(6) })
    server = await createServer({
      store: memoryStore(),
      collections: { forms: { access }, short: { access, draftSchema } },
    })
    server.attach(http)
    await new Promise<void>((resolve) => http.listen(0, '127.0.0.1', resolve))
    host = `127.0.0.1:${(http.address() as AddressInfo).port}`
    browser = await launchChromium()
  })

  afterAll(async () => {
    await browser?.close()
    await server?.close()
    http.close()
  })

  describe.each(['dom', 'react 19', 'vue'])('%s', (binding) => {
    let one: Driver
    let two: Driver
    let stored: () => Promise<any>
    const both = <Result>(act: (user: Driver, index: number) => Result) =>
      Promise.all([one, two].map(act))

    beforeAll(async () => {
      const script = await bundle(binding)
      one = await openStage(browser, script, `http://${host}`)
      two = await openStage(browser, script, `http://${host}`)
    })
    afterEach(async () => expect(await both((user) => user.clear())).toEqual([[], []]))
    afterAll(() => both((user) => user.page.close()))

    async function share(
      values: object,
      specs: Spec[],
      { lag = 0, collection = 'forms', fields = {} } = {},
    ) {
      const id = crypto.randomUUID()
      stored = () => server.read(collection, id)
      for (const { mount, page } of [one, two]) {
        await mount(values, specs, fields)
        await page.evaluate((args) => stage.join(...args), [
          `ws://${host}`,
          collection,
          id,
          lag,
        ] as const)
      }
    }

    /** Waits until both forms hold what the server does, and returns that. */
    async function settled() {
      await expect
        .poll(async () => {
          await both(({ page }) => page.evaluate(() => stage.room!.flush().catch(() => {})))
          const expected = JSON.stringify(await stored())
          return (await both((user) => user.values())).filter(
            (it) => JSON.stringify(it) !== expected,
          )
        })
        .toEqual([])
      return stored()
    }

    /** Each user acts without hearing of the other. The second one's edits reach the server last. */
    async function apart(act: (user: Driver, index: number) => Promise<unknown>) {
      await both(({ page }) => page.evaluate(() => stage.room!.disconnect()))
      await act(one, 0)
      await act(two, 1)
      for (const { page } of [one, two]) {
        await page.evaluate(() => (stage.room!.connect(), stage.room!.flush()))
      }
      return settled()
    }

    const lostBy = ({ page }: Driver) =>
      page.evaluate(() => stage.room!.conflicts.map((it) => it.lost))

    async function typeOver({ control, keyboard }: Driver, text: string, delay = 0) {
      await control('a').selectText()
      await keyboard.type(text, { delay })
    }

    async function shownOnLeaving() {
      await both(({ control }) => control('a').blur())
      return both(({ control }) => control('a').inputValue())
    }

    test.each([
      ['a number', 10, input(), {}, 250],
      ['tel', '10', input('tel'), {}, '250'],
      ['text', '10', input(), {}, '250'],
      ['text that the new one begins with', '2', input('tel'), {}, '250'],
      ['text that merges', '10', textarea, { a: { merge: 'text' } }, '250'],
    ])(
      'a caret at the end of %s stays at the end of a replacement',
      async (_, a, specs, fields, expected) => {
        await share({ a }, specs, { fields })
        await one.control('a').press('End')
        await two.control('a').selectText()
        for (const key of '25') {
          await two.keyboard.type(key)
          await settled()
        }
        await one.keyboard.type('0')
        expect(await settled()).toEqual({ a: expected })
      },
    )

    test('a caret after a word stays after the word that a peer types in its place', async () => {
      await share({ a: 'red car' }, input())
      for (const { control, keyboard } of [one, two]) {
        await control('a').press('Home')
        for (let i = 0; i < 3; i++) await keyboard.press('ArrowRight')
      }
      for (const key of ['Backspace', 'Backspace', 'Backspace', ...'tan']) {
        await two.keyboard.press(key)
        await settled()
      }
      await one.keyboard.type('k')
      expect(await settled()).toEqual({ a: 'tank car' })
    })

    test.each(['text', 'email'])(
      'the same address, entered twice in %s, is there once',
      async (type) => {
        await share({ a: '' }, input(type))
        expect(await apart((user) => typeOver(user, 'ann@x.com'))).toEqual({ a: 'ann@x.com' })
        expect(await both(lostBy)).toEqual([[], []])
      },
    )

    test.each([
      ['text', input()],
      ['tel', input('tel')],
      ['a textarea', textarea],
    ])(
      'of two numbers pasted over a third in %s, one stands and both users are told',
      async (_, specs) => {
        await share({ a: '555-1234' }, specs)
        const values = await apart((user, i) => user.paste('a', ['555-9876', '777-1234'][i]!))
        expect(values).toEqual({ a: '777-1234' })
        await expect.poll(() => both(lostBy)).toEqual([['555-9876'], ['555-9876']])
        expect(await shownOnLeaving()).toEqual(['777-1234', '777-1234'])
      },
    )

    test.each([
      [['Jones', 'Brown'], '', input()],
      [['Jones', 'James'], 'Smith', input()],
      [['Jones', 'Brown'], 'Smith', textarea],
      [[15, 20], null, input('number')],
    ])('of %j, typed at once with lag over %j, one stands whole', async (entered, a, specs) => {
      await share({ a }, specs, { lag: 60 })
      await both((user, i) => typeOver(user, `${entered[i]}`, 70))
      const { a: stands } = await settled()
      expect(entered).toContain(stands)
      const lost = entered.filter((it) => it !== stands)
      await expect.poll(() => both(lostBy)).toEqual([lost, lost])
      expect(await shownOnLeaving()).toEqual([`${stands}`, `${stands}`])
    })

    test('the same correction lands once', async () => {
      await share({ a: 'hello' }, input())
      const values = await apart(async ({ select, keyboard }) => {
        await select('a', 0, 1)
        await keyboard.type('H')
      })
      expect([values, await both(lostBy)]).toEqual([{ a: 'Hello' }, [[], []]])
    })

    describe.each([
      ['checkboxes', checkboxes, (user: Driver, it: string) => user.page.check(`[value=${it}]`)],
      [
        'a multiple select',
        multiple,
        (user: Driver, it: string) => user.page.click(`[value=${it}]`),
      ],
    ])('in %s', (_, specs, choose) => {
      test.each([
        [[], 'xx', ['x']],
        [null, 'xx', ['x']],
        [null, 'xy', ['x', 'y']],
        [undefined, 'xy', ['x', 'y']],
      ])('that start as %j, the choices %s give %j', async (a, choices, expected) => {
        await share({ a }, specs)
        const values = await apart((user, i) => choose(user, choices[i]!))
        expect([values.a.toSorted(), await both(lostBy)]).toEqual([expected, [[], []]])
      })
    })

    test.each([
      ['a textarea', textarea],
      ['an input', input()],
    ])('typing at both ends of %s leaves the line ends between', async (_, specs) => {
      await share({ a: 'a\r\nb\r\nc' }, specs)
      const values = await apart(async ({ control, keyboard }, i) => {
        await control('a').press(i ? 'ControlOrMeta+End' : 'ControlOrMeta+Home')
        await keyboard.type(i ? '>>' : '<<')
      })
      expect(values).toEqual({ a: '<<a\r\nb\r\nc>>' })
    })

    test('a peer’s selection counts line ends as the value has them, and is drawn as they are shown', async () => {
      await share({ a: 'a\r\nb\r\ni\r\nWWWW' }, textarea)
      await one.select('a', 4, 5)
      await expect
        .poll(() => two.page.evaluate(() => stage.room!.peers[0]?.selection))
        .toEqual({ start: 6, end: 7 })
      await two.control('a').evaluate((it: HTMLTextAreaElement) => (it.rows = 5))
      const drawnLine = () =>
        two.control('a').evaluate((it) => {
          const drawn = document.querySelector('[data-presence=selection]')?.getBoundingClientRect()
          return drawn && Math.round((drawn.top - it.getBoundingClientRect().top) / drawn.height)
        })
      await expect.poll(drawnLine).toBe(2)
    })

    test('typing past a maximum is one conflict, and the control is not rewritten meanwhile', async () => {
      await share({ a: 'Oslo' }, input(), { collection: 'short' })
      await one.control('a').selectText()
      for (const key of 'Trondheim') {
        await one.keyboard.type(key)
        await settled()
      }
      expect([await one.focused(), await lostBy(one)]).toEqual(['a: Trondheim|', ['Trondheim']])
      expect(await shownOnLeaving()).toEqual(['Trondh', 'Trondh'])
      expect(await one.clear()).toEqual([expect.stringContaining('"a" was not saved')])
    })

    test('undo after a refused paste changes nothing', async () => {
      await share({ a: 'Oslo' }, input(), { collection: 'short' })
      const history = await one.page.evaluateHandle(() => stage.createHistory())
      await one.paste('a', 'Trondheim')
      await expect.poll(() => lostBy(one)).toEqual(['Trondheim'])
      expect(await history.evaluate((it) => it.undo())).toBe(false)
      expect([await settled(), await shownOnLeaving()]).toEqual([{ a: 'Oslo' }, ['Oslo', 'Oslo']])
      expect(await one.clear()).toEqual([expect.stringContaining('"a" was not saved')])
    })

    test('when a peer removes the row that I typed in, I am told, and my next keys land nowhere', async () => {
      await share({ todo: [{ a: 'one' }, { a: 'two' }], done: [] }, lists)
      await one.select('todo.0.a', 3)
      await one.keyboard.type('!')
      await settled()
      await two.page.evaluate(() => stage.form.remove('todo', 0))
      await expect.poll(() => lostBy(one)).toEqual([{ a: 'one!' }])
      await one.keyboard.type('more')
      expect(await one.page.evaluate(() => document.activeElement!.localName)).toBe('li')
      expect(await settled()).toEqual({ todo: [{ a: 'two' }], done: [] })
    })

    test('when a peer moves my row to another list, I type on in it', async () => {
      await share({ todo: [{ a: 'one' }, { a: 'two' }], done: [] }, lists, { lag: 60 })
      await one.select('todo.0.a', 1)
      await two.page.evaluate(() => stage.form.moveTo('todo', 0, 'done'))
      await one.keyboard.type('123456', { delay: 30 })
      expect(await settled()).toEqual({ todo: [{ a: 'two' }], done: [{ a: 'o123456ne' }] })
      expect([await one.focused(), await both(lostBy)]).toEqual(['done.0.a: o123456|ne', [[], []]])
    })

    test.each([
      [{}, undefined],
      [{ a: { merge: 'replace' } }, 'hunter2'],
    ])('with the rules %j, the server has the password as %s', async (fields, expected) => {
      await share({ a: '', b: '' }, [...input('password'), { path: 'b' }], { fields })
      await typeOver(one, 'hunter2')
      await one.control('b').fill('after')
      await expect.poll(() => two.control('b').inputValue()).toBe('after')
      expect([(await stored()).a, await two.control('a').inputValue()]).toEqual([
        expected,
        expected ?? '',
      ])
      expect(await one.values()).toEqual({ a: 'hunter2', b: 'after' })
    })

    test('a password stays with me when I move its row to a list that has had no control', async () => {
      const row = [...input('password'), { path: 'b' }]
      const specs = ['todo', 'done'].map((list) => ({ list, row }))
      await share({ todo: [{ a: '', b: 'row' }], done: [] }, specs)
      await one.control('todo.0.a').fill('hunter2')
      await one.page.evaluate(() => stage.form.moveTo('todo', 0, 'done'))
      await expect.poll(() => two.control('done.0.b').inputValue()).toBe('row')
      expect(JSON.stringify(await stored())).not.toContain('hunter2')
      expect(await one.control('done.0.a').inputValue()).toBe('hunter2')
    })
  })
})
