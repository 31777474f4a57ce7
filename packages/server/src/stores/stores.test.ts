import { execFile } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import Database from 'libsql'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { deadEnd, serve, temporaryFile } from '../../test/serve.ts'
import { lacks, startPostgres, type Service } from '../../test/services.ts'
import { connectStock, submit, subscribed } from '../../test/stock.ts'
import { connectWire, eventually } from '../../test/wire.ts'
import { memoryStore, postgresStore, sqliteStore, type Store } from '../index.ts'
import { called, json0, ShareDB } from '../sharedb.ts'
import { storageOf } from './adapter.ts'
import { pagesOfOps } from './storage.ts'

const noPostgres = lacks('postgres')
let postgres: Service
let schemas = 0
beforeAll(async () => void (noPostgres || (postgres = await startPostgres())))
afterAll(() => postgres?.stop())

async function sql(text: string) {
  const client = new pg.Client(postgres.url)
  await client.connect()
  return client.query(text).finally(() => client.end())
}

/** Each makes an empty place, and returns a function that opens a store there. */
const places: Record<string, () => Promise<() => Store>> = {
  async memory() {
    const store = memoryStore()
    return () => store
  },
  async sqlite() {
    const file = temporaryFile()
    return () => sqliteStore(file)
  },
  async postgres() {
    const schema = `test_${++schemas}`
    await sql(`CREATE SCHEMA ${schema}`)
    return () => postgresStore(postgres.url, { options: `-c search_path=${schema}` })
  },
}

function opened(store: Store) {
  const storage = storageOf(store)
  onTestFinished(() => storage.close())
  return storage
}

const snapshot = (id: string, v: number, data: unknown) => ({ id, v, type: json0.uri, data, m: {} })

for (const [kind, place] of Object.entries(places)) {
  describe.skipIf(kind === 'postgres' && noPostgres)(`the ${kind} store`, () => {
    it("passes ShareDB's adapter suite", { timeout: 240_000 }, async () => {
      const cwd = fileURLToPath(new URL('../..', import.meta.url))
      const where = kind === 'postgres' ? postgres.url : dirname(temporaryFile())
      const { stdout } = await promisify(execFile)(
        process.execPath,
        ['--import', 'tsx', 'test/adapter-suite.ts', kind, where],
        { cwd, env: { ...process.env, NODE_PATH: `${cwd}/node_modules` } },
      ).catch((error) => Promise.reject(new Error(error.stdout + error.stderr)))
      expect(stdout).toContain('176 passing')
    })

    it('stores any string, in names and values, and keeps the order of keys', async () => {
      const storage = opened((await place())())
      const names = ['\0', '\0x', '\ud800', '\udc00', '\ufffd', '\\u0000', `'"\\`, '😀', '1', '01']
      for (const name of names) {
        const data = { zz: name, [name]: 1, a: 2 }
        const op = { v: 0, create: { type: json0.uri, data } }
        expect(await storage.append(name, name, [op], snapshot(name, 1, data))).toBe(true)
        expect(JSON.stringify((await storage.snapshot(name, name)).data)).toBe(JSON.stringify(data))
        expect(await storage.ops(name, name, 0)).toEqual([op])
        expect(await storage.versions(name, names)).toEqual(names.map((id) => Number(id === name)))
      }
    })

    it('takes a batch whole, and only at the version it expects', async () => {
      const open = await place()
      const storages = [opened(open()), opened(open())]
      const append = (by: number, from: number) => {
        const ops = [0, 1, 2].map((i) => ({ v: from + i, seq: by }))
        return storages[by]!.append('c', 'd', ops, snapshot('d', from + 3, { by }))
      }
      for (const from of [0, 3]) {
        const won = await Promise.all([append(0, from), append(1, from)])
        expect([...won].sort()).toEqual([false, true])
        const by = won.indexOf(true)
        expect((await storages[0]!.ops('c', 'd', from)).map(({ seq }) => seq)).toEqual([by, by, by])
        expect((await storages[1]!.snapshot('c', 'd')).data).toEqual({ by })
      }
      expect(await append(0, 7)).toBe(false)
    })

    it('reads a long history of large ops in pages', async () => {
      const storage = opened((await place())())
      const ops = Array.from({ length: 600 }, (_, v) => ({ v, src: 'x'.repeat(v < 5 ? 6e5 : 1) }))
      await storage.append('c', 'd', ops, snapshot('d', 600, {}))
      const pages = []
      for await (const page of pagesOfOps(storage, 'c', 'd', 1, 599)) pages.push(page)
      expect(pages.flat()).toEqual(ops.slice(1, 599))
      const lengths = kind === 'memory' ? [250, 250, 98] : [2, 2, 250, 250, 94]
      expect(pages.map(({ length }) => length)).toEqual(lengths)
    })

    it('purges a history, and still takes a client that was away up to the deletion', async () => {
      const store = (await place())()
      const { server, url } = await serve({ store })
      const away = connectStock(url)
      const doc = await subscribed(away)
      away.close()
      await submit(await subscribed(connectStock(url)), [{ p: ['notes', 0], si: 'secret' }])
      await server.delete('forms', 'a', { purge: true })

      expect(await storageOf(store).ops('forms', 'a', 0)).toEqual([
        { v: 2, del: true, m: { ts: expect.any(Number) } },
      ])
      away.reconnect()
      await eventually(() => expect([doc.version, doc.type]).toEqual([3, null]))
      const wire = await connectWire(url)
      expect((await wire.subscribe()).data).toMatchObject({ v: 4, data: { notes: '' } })
      expect(await wire.request({ a: 'nf', id: 1, v: 2 })).toMatchObject({ v: 2, type: null })
      expect((await wire.request({ a: 'fw.versions', id: 2 })).versions).toHaveLength(2)
      expect(JSON.stringify([away.heard, wire.heard])).not.toContain('secret')
    })
  })
}

describe('sqliteStore', () => {
  it('leaves nothing of a purged document in its files', async () => {
    const file = temporaryFile()
    const { server, url } = await serve({ store: sqliteStore(file) })
    const doc = await subscribed(connectStock(url))
    const onDisk = () =>
      readdirSync(dirname(file)).some((name) =>
        readFileSync(`${dirname(file)}/${name}`).includes('secret'),
      )
    for (let i = 0; i < 5; i++) await submit(doc, [{ p: ['notes', 0], si: 'secret'.repeat(999) }])
    await server.delete('forms', 'a')
    expect(onDisk()).toBe(true)
    await server.delete('forms', 'a', { purge: true })
    expect(onDisk()).toBe(false)
  })

  it('is whole in its one file once closed', async () => {
    const [file, copy] = [temporaryFile(), temporaryFile()]
    const { server, url } = await serve({ store: sqliteStore(file) })
    await subscribed(connectStock(url))
    await server.close()
    writeFileSync(copy, readFileSync(file))
    expect((await opened(sqliteStore(copy)).snapshot('forms', 'a')).v).toBe(1)
  })

  it('opens a file in table format 1 with its history, and goes on writing', async () => {
    const file = temporaryFile()
    const script = new URL('../../test/table-format-1.sql', import.meta.url)
    new Database(file).exec(readFileSync(script, 'utf8'))
    const { server } = await serve({ store: sqliteStore(file) })
    const { form, room } = await server.open('forms', 'a')
    expect(await room.valuesAt(2)).toEqual({ title: 'Desks' })
    expect((await room.versions()).at(-1)).toEqual({
      version: 3,
      time: 1797733992075,
      user: { id: 'bot', name: 'Bot' },
      paths: ['due'],
    })
    form.editText('title', 'Desks!')
    await room.flush()
    expect(await server.read('forms', 'a')).toEqual({ title: 'Desks!', due: new Date(0) })
  })

  it('refuses tables of a later format, and a file that is no database', async () => {
    const file = temporaryFile()
    await (await serve({ store: sqliteStore(file) })).server.close()
    new Database(file).exec('UPDATE formweave_format SET version = 2')
    await expect(serve({ store: sqliteStore(file) })).rejects.toThrow('has table format 2')

    const text = temporaryFile()
    writeFileSync(text, 'not a database '.repeat(100))
    await expect(serve({ store: sqliteStore(text) })).rejects.toThrow(
      `cannot open the SQLite file ${text}: file is not a database`,
    )
  })

  it('acknowledges nothing that it could not write, and recovers', async () => {
    const file = temporaryFile()
    const { server, url } = await serve({ store: sqliteStore(file) })
    const wire = await connectWire(url)
    await wire.subscribe()
    const db = new Database(file)
    db.exec(`CREATE TRIGGER fail BEFORE INSERT ON formweave_ops BEGIN SELECT RAISE(FAIL, 'x'); END`)
    const op = [{ p: ['notes', 0], si: 'x' }]
    expect((await wire.submit(1, op)).error.code).toBe('FW_RETRY')
    expect(await server.read('forms', 'a')).toMatchObject({ notes: '' })
    db.exec('DROP TRIGGER fail')
    expect(await wire.submit(1, op)).not.toHaveProperty('error')
    expect(await server.read('forms', 'a')).toMatchObject({ notes: 'x' })
  })
})

describe.skipIf(noPostgres)('postgresStore', () => {
  it('lets several processes create the tables at once', async () => {
    const open = await places.postgres!()
    const servers = await Promise.all([1, 2, 3, 4].map(() => serve({ store: open() })))
    for (const { server } of servers) expect((await server.health()).ok).toBe(true)
  })

  it('survives the loss of its idle connections', async () => {
    const { server, logged } = await serve({ store: (await places.postgres!())() })
    await sql(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
               WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()`)
    await eventually(() => expect(logged).toMatchObject([{ level: 'warn' }]))
    expect((await server.health()).ok).toBe(true)
  })

  it('holds back other writers during a locked write, and undoes one that fails', async () => {
    const open = await places.postgres!()
    const [mine, theirs] = [opened(open()), opened(open())]
    const append = (storage: typeof mine, v: number) =>
      storage.append('c', 'd', [{ v }], snapshot('d', v + 1, {}))
    await append(mine, 0)
    const failing = mine.exclusively!('c', 'd', async (locked) => {
      await append(locked, 1)
      throw new Error('changed my mind')
    })
    await expect(failing).rejects.toThrow('changed my mind')

    let racing
    const won = await mine.exclusively!('c', 'd', async (locked) => {
      racing = append(theirs, 1)
      const waiting = `SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock'`
      await eventually(async () => expect((await sql(waiting)).rowCount).toBe(1))
      return append(locked, 1)
    })
    expect([won, await racing]).toEqual([true, false])
  })

  it('fails at the start when Postgres cannot be reached', async () => {
    const store = postgresStore(`postgres://postgres@${await deadEnd()}/postgres`)
    await expect(serve({ store })).rejects.toThrow(/Connection terminated|ECONNRESET|EPIPE/)
  })
})

describe('another ShareDB database', () => {
  const { MemoryDB } = ShareDB as unknown as { MemoryDB: new () => Store }

  it('gets the snapshots and metadata that a ShareDB server would give it', async () => {
    const clock = vi.spyOn(Date, 'now')
    onTestFinished(() => clock.mockRestore())
    const [ours, theirs] = [new MemoryDB(), new MemoryDB()]
    const forms = { access: () => 'admin' as const, initialValues: undefined }
    const wire = await connectWire((await serve({ store: ours, forms })).url)
    const backend = new (ShareDB as any).Backend({ db: theirs, suppressPublish: true })
    const create = { create: { type: 'json0', data: { count: 1 } } }
    const changes = [create, { op: [{ p: ['count'], na: 1 }] }, { op: [] }, { del: true }, create]
    for (const [v, change] of changes.entries()) {
      const time = 1000 + v
      clock.mockReturnValue(time)
      const op = { src: wire.src, seq: v + 1, v, ...structuredClone(change) }
      await wire.request({ a: 'op', ...op })
      await called((done) => backend.submit({ custom: {} }, 'forms', 'a', op, null, done))
      const [stored, expected] = [storageOf(ours), storageOf(theirs)]
      expect(await stored.snapshot('forms', 'a')).toEqual(await expected.snapshot('forms', 'a'))
      // ShareDB also keeps a deleted document in its deletion's metadata, out of a purge's reach.
      expect(await stored.ops('forms', 'a', v)).toEqual([{ ...op, m: { ts: time } }])
    }
  })

  it('serves as the store, but cannot be purged', async () => {
    const { server, url } = await serve({ store: new MemoryDB() })
    const docs = await Promise.all([1, 2, 3].map(() => subscribed(connectStock(url))))
    await Promise.all(docs.map((doc) => submit(doc, [{ p: ['count'], na: 1 }])))
    await expect(server.delete('forms', 'a', { purge: true })).rejects.toThrow('can purge')
    expect(await server.read('forms', 'a')).toMatchObject({ count: 4 })
    await server.delete('forms', 'a')
    await eventually(() => expect(docs.map((doc) => doc.type)).toEqual([null, null, null]))
  })
})
