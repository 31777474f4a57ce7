import { expect, test } from 'vitest'
import { describeInChromium } from '../support/chromium.ts'
import { converged, EXAMPLES, useExamples } from '../support/examples.ts'

const messages = ({ page }) => page.locator('.error:not(:empty):visible').allTextContents()

describeInChromium('validation in the examples', () => {
  const { open, share } = useExamples()

  test.each(EXAMPLES)('%s shows errors only to whoever submits, accessibly', async (example) => {
    const [buyer, approver] = await share(example, example)
    await approver.field('notes').fill('Ring twice')
    await converged(buyer, approver)
    await buyer.click('Place order')

    await expect
      .poll(() => messages(buyer))
      .toEqual([
        'Give the order a title',
        'Name the supplier',
        'Pick a date',
        'Describe the item',
        'Enter a price',
        'The budget needs approval',
      ])
    expect((await buyer.cursor())[0]).toBe('title')
    expect(await messages(approver)).toEqual([])
    await buyer.page.locator('[data-presence=tag]').waitFor()
    expect(await buyer.violations()).toEqual([])
  })

  test('a message that appears on leaving a field does not swallow the click', async () => {
    const [buyer] = await share('collab')
    await buyer.field('items.0.description').focus()
    await buyer.page.getByRole('button', { name: 'Add item' }).click({ delay: 50 })
    expect(await messages(buyer)).toEqual(['Describe the item'])
    expect(await buyer.page.locator('.items li').count()).toBe(2)
  })

  test.each(EXAMPLES)('%s has a solo form with async rules and sub-forms', async (example) => {
    const window = await open(`/${example}/supplier.html`)
    await window.field('name').fill('Acme Fasteners')
    await window.field('code').fill('acme')
    await window.field('office.street').fill('1 Mill Lane')
    await expect.poll(() => messages(window)).toEqual(['Another supplier has this code'])

    await window.field('code').fill('acmef')
    await window.field('office.city').fill('Leeds')
    await window.field('warehouse.street').fill('2 Dock Road')
    expect(await window.field('vatNumber').isVisible()).toBe(false)
    await window.field('isVatRegistered').check()
    await window.click('Add supplier')
    await expect.poll(() => messages(window)).toEqual(['Required', 'Enter the city'])
    expect(await window.violations()).toEqual([])

    await window.field('isVatRegistered').uncheck()
    await window.field('warehouse.city').fill('Hull')
    await window.click('Add supplier')
    await window.page.getByText('Acme Fasteners is complete').waitFor()
  })
})
