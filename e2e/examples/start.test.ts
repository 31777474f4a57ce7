import { once } from 'node:events'
import { createServer } from 'node:net'
import ShareDB from 'sharedb/lib/client/index.js'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { describeInChromium } from '../support/chromium.ts'
import { converged, useExamples } from '../support/examples.ts'
import { exampleServer } from '../support/start.ts'

function start(settings) {
  const server = exampleServer(settings)
  onTestFinished(server.dispose)
  return server.start()
}

test('a taken port ends the start script with a message that says what to do', async () => {
  const occupant = createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void occupant.close())
  await once(occupant, 'listening')
  const { port } = occupant.address()
  await expect(start({ PORT: `${port}` })).rejects.toThrow(
    `Exit 1: Port ${port} is already in use. Set PORT to choose another`,
  )
})

test('so does a PORT that is no port', async () => {
  await expect(start({ PORT: 'eighty' })).rejects.toThrow('Exit 1: PORT must be a number')
})

describeInChromium('the start script', () => {
  const { server, open, join } = useExamples()

  test('prints a loopback URL that leads to a new order, whose address can be shared', async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
    const first = await open('/')
    await first.field('title').fill('Fasteners')
    expect(first.page.url()).toMatch(/\/collab\/\?id=\w+$/)

    const [second, stranger] = await Promise.all([open(first.page.url()), open('/vue')])
    expect(await converged(first, second)).toMatchObject({ title: 'Fasteners' })
    expect(await converged(stranger)).toMatchObject({ title: '' })
  })

  test('serves none of the files around the examples', async () => {
    for (const path of ['package.json', 'host/start.ts', 'collab/..%2f..%2fpackage.json']) {
      expect((await fetch(server.url + path)).status).toBe(404)
    }
  })

  test('lets a stock ShareDB client read and edit the same order', async () => {
    const buyer = await join('stock', 'collab', 'Buyer')
    await buyer.field('title').fill('Bolts')
    await buyer.field('neededBy').fill('2027-05-03')
    await buyer.saved()

    const connection = new ShareDB.Connection(new WebSocket(`${server.url}sync`))
    onTestFinished(() => connection.close())
    const doc = connection.get('orders', 'stock')
    doc.subscribe()
    await expect
      .poll(() => doc.data)
      .toMatchObject({ title: 'Bolts', neededBy: { $date: '2027-05-03T00:00:00.000Z' } })

    doc.submitOp([
      { p: ['title', 0], si: 'Hex ' },
      { p: ['items', 1], li: { description: 'Nuts', quantity: 40, unitPrice: 0.1 } },
    ])
    await expect
      .poll(buyer.values)
      .toMatchObject({ title: 'Hex Bolts', 'items.1.description': 'Nuts' })
  })

  test.each([
    ['stopped', 'SIGINT', 0],
    ['killed', 'SIGKILL', null],
  ])('once %s and started again, has lost nothing that was typed', async (id, signal, exitCode) => {
    const windows = await Promise.all([join(id, 'collab', 'Buyer'), join(id, 'react', 'Approver')])
    const [buyer, approver] = windows
    await buyer.field('notes').fill('before')
    await converged(...windows)

    expect(await server.stop(signal)).toBe(exitCode)
    for (const window of windows) await expect.poll(window.status).not.toBe('Saved')
    await Promise.all([buyer.select('notes', 0), approver.select('notes', 6)])
    await Promise.all([buyer.type('left '), approver.type(' right')])
    await server.start()

    expect(await converged(...windows)).toMatchObject({ notes: 'left before right' })
    const third = await join(id, 'vue', 'Finance')
    expect(await third.values()).toEqual(await buyer.values())
  })
})
