import { expect, test } from 'vitest'
import { describeInChromium } from '../support/chromium.ts'
import { converged, EXAMPLES, useExamples } from '../support/examples.ts'

/** Each example is on each side once. */
const PAIRS = EXAMPLES.map((example, i) => [example, EXAMPLES[(i + 1) % EXAMPLES.length]])

/** The peers that a window draws: for each field, their names and how many carets it has. */
const drawnPeers = ({ page }) =>
  page.$$eval('[data-presence=field]', (fields) =>
    fields.map((field) => [
      field.dataset.path,
      field.textContent,
      field.querySelectorAll('[data-presence=caret]').length,
    ]),
  )

const leftOf = ({ page }, part) =>
  page.evaluate(
    (part) => document.querySelector(`[data-presence=${part}]`)?.getBoundingClientRect().left,
    part,
  )

describeInChromium('the purchase order', () => {
  const { share } = useExamples()

  test('is one document in a plain, a React and a Vue window', async () => {
    const [plain, react, vue] = await share(...EXAMPLES)
    await plain.field('title').fill('Fasteners')
    await plain.field('items.0.description').fill('Bolts')
    await react.field('supplier').fill('Acme')
    await react.field('priority').selectOption('Urgent')
    await react.field('items.0.quantity').fill('40')
    await vue.field('neededBy').fill('2027-05-03')
    await vue.field('items.0.unitPrice').fill('0.25')
    await vue.field('isApproved').check()

    expect(await converged(plain, react, vue)).toEqual({
      title: 'Fasteners',
      supplier: 'Acme',
      priority: 'Urgent',
      neededBy: '2027-05-03',
      'items.0.description': 'Bolts',
      'items.0.quantity': '40',
      'items.0.unitPrice': '0.25',
      notes: '',
      isApproved: true,
    })
    for (const { page, click } of [plain, react, vue]) {
      expect(await page.locator('.total strong').textContent()).toBe('€10.00')
      await click('Place order')
      await page.getByText('The order for €10.00 is complete').waitFor()
    }
  })

  test.each(PAIRS)('keeps every character and caret as %s and %s edit at once', async (a, b) => {
    const [buyer, approver] = await share(a, b)
    await buyer.field('notes').fill('[] ()')
    await buyer.field('items.0.description').fill('Bolts')
    await buyer.click('Add item')
    await buyer.click('Add item')
    await buyer.field('items.2.description').fill('Nuts')
    await converged(buyer, approver)

    const [mine, theirs] = ['deliver to the back door', 'ring twice 😀 and wait']
    await Promise.all([buyer.select('notes', 1), approver.select('notes', 4)])
    await Promise.all([buyer.type(mine), approver.type(theirs)])
    await converged(buyer, approver)
    expect(await buyer.cursor()).toEqual(['notes', `[${mine}`, '', `] (${theirs})`])
    expect(await approver.cursor()).toEqual(['notes', `[${mine}] (${theirs}`, '', ')'])

    await approver.select('items.0.description', 0)
    const reorder = async () => {
      await buyer.click('Move down: item 1')
      await buyer.click('Move down: item 2')
      await buyer.click('Remove: item 1')
    }
    await Promise.all([reorder(), approver.type('Zinc-plated, hexagon-headed M8 ')])
    expect(await converged(buyer, approver)).toMatchObject({
      'items.0.description': 'Nuts',
      'items.1.description': 'Zinc-plated, hexagon-headed M8 Bolts',
    })
    expect(await approver.cursor()).toEqual([
      'items.1.description',
      'Zinc-plated, hexagon-headed M8 ',
      '',
      'Bolts',
    ])
  })

  test.each(PAIRS)('in %s, shows a peer in %s, following their text and row', async (a, b) => {
    const [buyer, approver] = await share(a, b)
    const avatar = buyer.page.getByRole('img', { name: 'Approver' })
    await avatar.waitFor()
    await approver.field('items.0.description').fill('Bolts')
    await approver.select('items.0.description', 2, 5)
    await expect.poll(() => leftOf(buyer, 'selection')).toBeDefined()
    expect(await drawnPeers(buyer)).toEqual([['items.0.description', 'Approver', 1]])

    // With the peer silenced, only this window's own mapping can move their selection and row.
    const before = await leftOf(buyer, 'selection')
    await approver.page.evaluate(() => (WebSocket.prototype.send = () => {}))
    await buyer.select('items.0.description', 0)
    await buyer.type('Hex ')
    await expect.poll(() => leftOf(buyer, 'selection')).toBeGreaterThan(before + 15)
    await buyer.click('Add item')
    await buyer.click('Move down: item 1')
    await expect.poll(() => drawnPeers(buyer)).toEqual([['items.1.description', 'Approver', 1]])

    await approver.page.close()
    await avatar.waitFor({ state: 'detached' })
    await expect.poll(() => drawnPeers(buyer)).toEqual([])
  })

  test.each(PAIRS)("in %s, the undo keys spare a peer's text from %s", async (a, b) => {
    const [buyer, approver] = await share(a, b)
    await buyer.field('notes').fill('by Friday')
    await converged(buyer, approver)
    await approver.select('notes', 3)
    await approver.type('next ')
    await converged(buyer, approver)

    await buyer.page.keyboard.press('ControlOrMeta+z')
    expect(await converged(buyer, approver)).toMatchObject({ notes: 'next ' })
    await buyer.page.keyboard.press('ControlOrMeta+Shift+z')
    expect(await converged(buyer, approver)).toMatchObject({ notes: 'by next Friday' })
    await buyer.click('Undo')
    expect(await converged(buyer, approver)).toMatchObject({ notes: 'next ' })
  })
})
