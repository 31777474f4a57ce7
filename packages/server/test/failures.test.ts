import { describe, expect, it, onTestFinished } from 'vitest'
import { postgresStore, sqliteStore } from '../src/index.ts'
import { storageOf } from '../src/stores/adapter.ts'
import { bundleServer, startServer } from './processes.ts'
import { joined } from './rooms.ts'
import { deadEnd, temporaryFile } from './serve.ts'
import { lacks, startPostgres, startRedis, type Service } from './services.ts'
import { connectStock, subscribed } from './stock.ts'
import { eventually } from './wire.ts'

/** Clients that all keep typing in one text, each word once, and note which the server has answered. */
function typists() {
  const typed: string[] = []
  const acknowledged: string[] = []
  const errors: unknown[] = []
  const all: { text(): string; reconnect(): void; count: number }[] = []
  const timers: NodeJS.Timeout[] = []
  const stop = () => timers.forEach(clearInterval)
  onTestFinished(stop)

  function add(text: () => string, reconnect: () => void, type: (word: string) => Promise<void>) {
    const typist = { text, reconnect, count: 0 }
    all.push(typist)
    const typeWord = () => {
      const word = `${typed.length} `
      typed.push(word)
      type(word).then(
        () => (acknowledged.push(word), typist.count++),
        (error) => errors.push(error),
      )
    }
    timers.push(setInterval(typeWord, 15))
  }

  return {
    acknowledged,
    async addRoom(url: string) {
      const { form, room } = await joined(url)
      room.on('conflict', (conflict) => errors.push(conflict))
      const text = () => form.get('notes') as string
      add(text, room.connect, (word) => {
        form.editText('notes', text() + word, text().length + word.length)
        return room.flush()
      })
    },
    async addStock(url: string) {
      const connection = connectStock(url)
      const doc = await subscribed(connection)
      const reconnect = () => connection.state === 'disconnected' && connection.reconnect()
      const submit = (si: string) =>
        new Promise<void>((resolve, reject) => {
          const op = [{ p: ['notes', doc.data.notes.length], si }]
          doc.submitOp(op, (error: unknown) => (error ? reject(error) : resolve()))
        })
      add(() => doc.data.notes, reconnect, submit)
    },
    /** Resolves when each of them has had more words acknowledged. */
    async progress(of = all.map((_, i) => i)) {
      const before = all.map(({ count }) => count)
      await eventually(() => {
        for (const i of of) all[i]!.reconnect()
        expect(of.filter((i) => all[i]!.count < before[i]! + 3)).toEqual([])
      })
    },
    /** Stops typing, and checks that everyone ends with every word, once. */
    async expectEveryWordOnce(stored: () => Promise<string>) {
      stop()
      await eventually(() => expect([errors, acknowledged.length]).toEqual([[], typed.length]))
      const text = await stored()
      await eventually(() => expect(all.map((each) => each.text())).toEqual(all.map(() => text)))
      expect(words(text).sort()).toEqual(typed.sort())
    },
  }
}

const words = (text: string): string[] => text.match(/\d+ /g) ?? []

async function started(start: () => Promise<Service>) {
  const service = await start()
  onTestFinished(() => service.stop())
  return service
}

/** Reads the text through a connection of its own. */
async function storedText(place: string): Promise<string> {
  const storage = storageOf(
    place.startsWith('postgres:') ? postgresStore(place) : sqliteStore(place),
  )
  const { data } = await storage.snapshot('forms', 'a').finally(() => storage.close())
  return (data as { notes: string }).notes
}

describe('killed 20 times while clients type, a server loses and doubles no edit', () => {
  async function killRepeatedly(STORE: string) {
    const server = await startServer(bundleServer(), { STORE })
    const clients = typists()
    await Promise.all([1, 2].map(() => clients.addRoom(server.url)))
    await clients.addStock(server.url)
    for (let kills = 0; kills < 20; kills++) {
      await clients.progress()
      await server.kill()
      // Looked at before any client can send anything again.
      const acknowledged = [...clients.acknowledged]
      const stored = new Set(words(await storedText(STORE)))
      expect(acknowledged.filter((word) => !stored.has(word))).toEqual([])
      await server.start()
    }
    await clients.progress()
    await clients.expectEveryWordOnce(() => storedText(STORE))
  }

  it('on SQLite', { timeout: 240_000 }, () => killRepeatedly(temporaryFile()))

  it.skipIf(lacks('postgres'))('on Postgres', { timeout: 240_000 }, async () => {
    await killRepeatedly((await started(startPostgres)).url)
  })
})

describe.skipIf(lacks('postgres', 'redis'))('two processes', () => {
  it(
    'converge while one is killed, and Postgres and Redis crash',
    { timeout: 240_000 },
    async () => {
      const [postgres, redis] = await Promise.all([started(startPostgres), started(startRedis)])
      const script = bundleServer()
      const settings = { STORE: postgres.url, REDIS: redis.url }
      const [left, right] = await Promise.all([1, 2].map(() => startServer(script, settings)))
      const clients = typists()

      for (const { url } of [left!, left!, right!, right!]) await clients.addRoom(url)
      const reader = await joined(left!.url)
      const seesPeers = (count: number) =>
        eventually(() => expect(reader.room.peers).toHaveLength(count))
      /** The reader sends nothing that would make its process notice what it has missed. */
      const readerKeepsUp = async () => {
        await clients.progress()
        const acknowledged = [...clients.acknowledged]
        await eventually(() => {
          const seen = new Set(words(reader.form.get('notes') as string))
          expect(acknowledged.filter((word) => !seen.has(word))).toEqual([])
        })
      }
      await seesPeers(4)
      await readerKeepsUp()

      await right!.kill()
      await clients.progress([0, 1])
      await seesPeers(2)
      await right!.start()
      await readerKeepsUp()
      await seesPeers(4)

      await redis.crash()
      await readerKeepsUp()
      await seesPeers(2)
      const newcomer = await joined(right!.url)
      await redis.start()
      await seesPeers(5)
      await eventually(() => expect(newcomer.room.peers).toHaveLength(5))

      await postgres.crash()
      await expect(reader.room.versions()).rejects.toMatchObject({ code: 'FW_RETRY' })
      await postgres.start()
      await readerKeepsUp()

      await clients.expectEveryWordOnce(() => storedText(postgres.url))
      const text = await storedText(postgres.url)
      await eventually(() => expect(reader.form.get('notes')).toBe(text))
      await eventually(() => expect(newcomer.form.get('notes')).toBe(text))
      expect([left!.isRunning(), right!.isRunning()]).toEqual([true, true])
    },
  )
})

it('says what to install when an optional package is missing', async () => {
  const script = bundleServer(['sharedb', 'ws', 'libsql'])
  const host = await deadEnd()
  await expect(startServer(script, { STORE: `postgres://${host}` })).rejects.toThrow(
    'postgresStore needs more packages. Run: npm install pg',
  )
  await expect(
    startServer(script, { STORE: ':memory:', REDIS: `redis://${host}` }),
  ).rejects.toThrow('Run: npm install redis@5 sharedb-redis-pubsub')
})
