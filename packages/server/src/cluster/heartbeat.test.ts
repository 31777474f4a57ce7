import { expect, it, onTestFinished, vi } from 'vitest'
import { eventually } from '../../test/wire.ts'
import { consoleLogger } from '../logger.ts'
import { ShareDB } from '../sharedb.ts'
import { Bus } from './bus.ts'
import { watchProcesses } from './heartbeat.ts'

it('notices the end of a process that spoke, but never lived to send a beat', async () => {
  const pubsub = new (ShareDB as any).MemoryPubSub()
  const [watching, shortLived] = [new Bus(pubsub, consoleLogger), new Bus(pubsub, consoleLogger)]
  const [message, vanished] = [vi.fn(), vi.fn()]
  onTestFinished(watchProcesses(watching, 10, { appeared() {}, vanished }))
  watching.listen('room', { message, ready: () => shortLived.publish('room', { here: true }) })

  await eventually(() => expect(vanished).toHaveBeenCalledOnce())
  expect(message.mock.calls).toEqual([[{ here: true }, vanished.mock.calls[0]![0]]])
})
