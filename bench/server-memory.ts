// Does a server's memory return to its level after 1,000 rooms are opened and left?
// Run from the repository's root: node --import tsx bench/server-memory.ts
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { createForm } from '../packages/core/src/index.ts'
import { createServer, sqliteStore, type Health } from '../packages/server/src/index.ts'
import { joinRoom, type Room } from '../packages/sync/src/index.ts'

const ROOMS = 1_000
const EDITORS = 2
const ROUNDS = 5
const AT_ONCE = 50

/** The share of what open rooms take that a round may leave behind. */
const TOLERANCE = 0.01

const initialValues = { notes: '', items: Array.from({ length: 20 }, (_, qty) => ({ qty })) }

type Reading = Health & NodeJS.MemoryUsage

/** The server has a process of its own, so that the clients' memory is not counted. */
async function serve(file: string): Promise<void> {
  const collections = { forms: { access: () => 'write' as const, initialValues } }
  const server = await createServer({ store: sqliteStore(file), collections })
  process.on('disconnect', () => void server.close())
  process.on('message', async () => {
    const health = await server.health()
    gc!()
    process.send!({ ...health, ...process.memoryUsage() })
  })
  process.send!((await server.listen()).url)
}

async function edit(url: string, id: string): Promise<Pick<Room, 'leave'>> {
  const form = createForm({ initialValues })
  const room = joinRoom(form, { url, collection: 'forms', id })
  await room.ready
  form.focus('notes')
  form.editText('notes', `${form.get('notes')}Some words. `)
  await room.flush()
  return room
}

async function measure(): Promise<void> {
  const directory = mkdtempSync(join(tmpdir(), 'formweave-memory-'))
  const server = fork(fileURLToPath(import.meta.url), [join(directory, 'forms.sqlite')], {
    execArgv: [...process.execArgv, '--expose-gc'],
  })
  const [url] = await once(server, 'message')
  const read = async (): Promise<Reading> => (
    server.send('read'),
    (await once(server, 'message'))[0]
  )

  const rounds: { open: Reading; left: Reading }[] = []
  for (let round = 1; round <= ROUNDS; round++) {
    const rooms = []
    for (let i = 0; i < ROOMS; i += AT_ONCE) {
      const ids = Array.from({ length: AT_ONCE * EDITORS }, (_, j) => i + (j % AT_ONCE))
      const editors = ids.map((id) => edit(url, `${round}-${id}`))
      rooms.push(...(await Promise.all(editors)))
    }
    const open = await read()
    await Promise.all(rooms.map((room) => room.leave()))
    let left = await read()
    for (let tries = 0; (left.connections || left.documents) && tries < 60; tries++) {
      await setTimeout(1_000)
      left = await read()
    }
    rounds.push({ open, left })
  }
  server.disconnect()
  await once(server, 'exit')
  rmSync(directory, { recursive: true })

  const megabytes = (bytes: number): number => Number((bytes / 1e6).toFixed(2))
  console.table(
    rounds.map(({ open, left }) => ({
      'heap, open (MB)': megabytes(open.heapUsed),
      'heap, left (MB)': megabytes(left.heapUsed),
      'RSS, left (MB)': megabytes(left.rss),
      'documents, open': open.documents,
      'documents, left': left.documents,
      'connections, left': left.connections,
    })),
  )

  // The first round also compiles the code, so the level is the one after it.
  const [first, last] = [rounds[0]!, rounds.at(-1)!]
  const taken = last.open.heapUsed - last.left.heapUsed
  const kept = (last.left.heapUsed - first.left.heapUsed) / (ROUNDS - 1)
  console.log(`A room of ${EDITORS} editors takes ${Math.round(taken / ROOMS)} bytes of heap.`)
  console.log(`Once left, it keeps ${Math.round(kept / ROOMS)}.`)
  if (kept > TOLERANCE * taken || last.left.documents || last.left.connections) process.exitCode = 1
}

const [file] = process.argv.slice(2)
await (file ? serve(file) : measure())
