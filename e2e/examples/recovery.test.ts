import { expect, test } from 'vitest'
import { describeInChromium } from '../support/chromium.ts'
import { converged, EXAMPLES, useExamples } from '../support/examples.ts'

/** Whether `text` has reached any of the page's IndexedDB databases. */
const isStored = async ({ page }, text) =>
  JSON.stringify(await page.context().storageState({ indexedDB: true })).includes(text)

/** Waits until one of the windows shows a conflict, and returns that one. */
async function withConflict(...windows) {
  let counts
  const count = ({ page }) => page.locator('.conflict').count()
  await expect.poll(async () => (counts = await Promise.all(windows.map(count)))).toContain(1)
  return windows[counts.indexOf(1)]
}

describeInChromium('the purchase order', () => {
  const { share } = useExamples()

  test.each(EXAMPLES)('in %s, opens offline with unsent edits and sends them once', async (a) => {
    const [buyer, approver] = await share(a, 'collab')
    await buyer.field('notes').fill('saved')
    await converged(buyer, approver)
    await buyer.setOffline(true)
    await buyer.click('Add item')
    await buyer.select('notes', 5)
    await buyer.type(', unsent~')
    await approver.select('notes', 0)
    await approver.type('all ')
    await expect.poll(() => isStored(buyer, '~')).toBe(true)

    await buyer.page.reload()
    await expect.poll(() => buyer.valueOf('notes')).toBe('saved, unsent~')
    expect(await buyer.status()).toBe('Offline')
    expect(await approver.valueOf('notes')).toBe('all saved')

    await buyer.setOffline(false)
    await buyer.page.reload()
    expect(await converged(buyer, approver)).toMatchObject({ notes: 'all saved, unsent~' })
    expect(await approver.page.locator('.items li').count()).toBe(2)
  })

  test('offers to restore a row that was removed while someone typed in it', async () => {
    const [buyer, approver] = await share('react', 'vue')
    await buyer.setOffline(true)
    await buyer.field('items.0.description').fill('<b>Bolts</b>')
    await approver.click('Remove: item 1')
    await approver.saved()
    await buyer.setOffline(false)

    const loser = await withConflict(buyer, approver)
    expect(await loser.page.locator('.conflict blockquote').textContent()).toContain('<b>Bolts</b>')
    expect(await loser.violations()).toEqual([])
    await loser.click('Restore')
    expect(await converged(buyer, approver)).toMatchObject({
      'items.0.description': '<b>Bolts</b>',
    })
    expect(await loser.page.locator('.conflict').count()).toBe(0)
  })

  test('offers the losing one of two choices, which can be dismissed', async () => {
    const [buyer, approver] = await share('vue', 'collab')
    await buyer.setOffline(true)
    await buyer.field('priority').selectOption('Low')
    await approver.field('priority').selectOption('Urgent')
    await approver.saved()
    await buyer.setOffline(false)

    const loser = await withConflict(buyer, approver)
    const lost = await loser.page.locator('.conflict blockquote').textContent()
    await loser.click('Dismiss')
    const { priority } = await converged(buyer, approver)
    expect([lost, priority].sort()).toEqual(['Low', 'Urgent'])
    expect(await loser.page.locator('.conflict').count()).toBe(0)
  })

  test('lists who changed what, and brings an old version back', async () => {
    const [buyer, approver] = await share('collab', 'react')
    await buyer.field('title').fill('Fasteners')
    await converged(buyer, approver)
    await approver.field('title').fill('Paint')
    await approver.field('items.0.unitPrice').fill('12')

    const history = buyer.page.locator('.history')
    await history.getByRole('button', { name: /^Approver.*title, item 1 unit price$/i }).waitFor()
    await history.getByRole('button', { name: /^Buyer.*title$/i }).click()
    await buyer.page.getByRole('dialog').getByText('Fasteners').waitFor()
    expect(await buyer.violations()).toEqual([])
    await buyer.click('Restore this version')
    expect(await converged(buyer, approver)).toMatchObject({
      title: 'Fasteners',
      'items.0.unitPrice': '',
    })
  })
})
