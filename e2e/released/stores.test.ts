import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Store } from '@formweave/server'
import { beforeAll, expect, test } from 'vitest'
import { loadRelease, today, type Build } from './builds.ts'
import { startPostgres } from './postgres.ts'
import { describeReleases } from './releases.ts'
import { AWKWARD, joinOrder, LONE_SURROGATE, ORDER, scratchFolder, serve, userOf } from './rooms.ts'

// The released server fills a store, and today's server opens it.

const AWKWARD_ID = `"it's" \\ 🪑 \u0000 ${LONE_SURROGATE}`

const EDITED = {
  ...ORDER,
  title: 'Desks 🪑\u0000',
  items: [
    { name: 'ash', parts: [] },
    { name: 'oak', parts: [{ name: 'top', $at: new Date(7) }] },
  ],
  awkward: { ...AWKWARD, constructor: 'changed' },
}

/** Every version of a document: when and by whom it was made, and its values. */
async function historyOf({ room }) {
  const history: any[] = []
  for (const { version, time, user, paths } of await room.versions()) {
    // The version that deleted the document has no values.
    const values = await room.valuesAt(version).catch(() => undefined)
    history.push({ version, time, user, paths, values })
  }
  return history
}

/** Leaves the server running, and returns the histories as the release itself reads them. */
async function fill(release: Build, store: Store) {
  const { server, url } = await serve(release, store)
  const ann = await joinOrder(release, url, 'ann')
  ann.type('title', ' 🪑\u0000')
  await ann.room.flush()
  ann.form.set('awkward', AWKWARD)
  await ann.room.flush()

  const bob = await joinOrder(release, url, 'bob')
  bob.form.batch(() => {
    bob.form.insert('items.0.parts', { name: 'top', $at: new Date(7) })
    bob.form.remove('items.0.parts', 0)
    bob.form.move('items', 0, 1)
  })
  await bob.room.flush()

  const anonymous = await joinOrder(release, url)
  anonymous.form.set('awkward.constructor', 'changed')
  await anonymous.room.flush()

  for (const id of [AWKWARD_ID, 'deleted', 'purged', 'revived']) {
    const { room, type } = await joinOrder(release, url, 'ann', { id })
    type('notes', 'first')
    await room.flush()
    await room.leave()
    if (id !== AWKWARD_ID) await server.delete('orders', id, { purge: id === 'purged' })
  }
  const revived = await joinOrder(release, url, 'bob', { id: 'revived' })

  const histories = { edited: await historyOf(ann), revived: await historyOf(revived) }
  await Promise.all([ann, bob, anonymous, revived].map(({ room }) => room.leave()))
  return { server, histories }
}

async function expectWhole(openStore: () => Store, histories) {
  const { server, url } = await serve(today, openStore())
  const read = (id) => server.read('orders', id)
  expect(await read('1')).toEqual(EDITED)
  expect(await read(AWKWARD_ID)).toEqual({ ...ORDER, notes: 'first' })
  expect(await read('revived')).toEqual(ORDER)
  expect([await read('deleted'), await read('purged')]).toEqual([undefined, undefined])

  const cat = await joinOrder(today, url, 'cat')
  expect(cat.form.values).toEqual(EDITED)
  expect(Object.keys(cat.form.get('awkward')!)).toEqual(Object.keys(AWKWARD))
  const history = await historyOf(cat)
  expect(history).toEqual(histories.edited)
  expect(history.map(({ user }) => user)).toEqual([
    ...['ann', 'ann', 'ann', 'bob'].map(userOf),
    null,
  ])
  expect([history[0].values, history.at(-1).values]).toEqual([ORDER, EDITED])
  const revived = await joinOrder(today, url, 'cat', { id: 'revived' })
  expect(await historyOf(revived)).toEqual(histories.revived)

  // A deleted document starts afresh, and has its earlier history unless that was purged.
  const authorsOf = async (id) => {
    const { form, room } = await joinOrder(today, url, 'cat', { id })
    expect(form.values).toEqual(ORDER)
    return (await room.versions()).flatMap(({ user }) => user?.id ?? [])
  }
  expect(await authorsOf('deleted')).toEqual(['ann', 'ann', 'cat'])
  expect(await authorsOf('purged')).toEqual(['cat'])

  cat.type('title', '!')
  cat.form.set('awkward.due', new Date(9))
  await cat.room.flush()
  expect([cat.room.conflicts, cat.errors]).toEqual([[], []])
  await server.close()

  const reopened = await serve(today, openStore())
  const longer = await historyOf(await joinOrder(today, reopened.url, 'cat'))
  expect(longer.slice(0, history.length)).toEqual(history)
  expect(longer.at(-1).user).toEqual(userOf('cat'))
  expect(await reopened.server.read('orders', '1')).toEqual({
    ...EDITED,
    title: `${EDITED.title}!`,
    awkward: { ...EDITED.awkward, due: new Date(9) },
  })
}

describeReleases("what its server stored opens whole in today's", (root) => {
  let release: Build
  beforeAll(async () => void ({ build: release } = await loadRelease(root)))

  test('a SQLite file', async () => {
    const file = join(scratchFolder(), 'forms.sqlite')
    const { server, histories } = await fill(release, release.sqliteStore(file))
    await server.close()
    await expectWhole(() => today.sqliteStore(file), histories)
  })

  test('a SQLite file and its write-ahead log, as a killed server leaves them', async () => {
    const [file, copy] = [scratchFolder(), scratchFolder()].map((it) => join(it, 'forms.sqlite'))
    const { histories } = await fill(release, release.sqliteStore(file))
    for (const suffix of ['', '-wal']) copyFileSync(file + suffix, copy + suffix)
    await expectWhole(() => today.sqliteStore(copy), histories)
  })

  test('a Postgres dump', async ({ skip }) => {
    const { run, urlOf } = startPostgres(skip)
    const { server, histories } = await fill(release, release.postgresStore(urlOf('postgres')))
    await server.close()
    run('pg_dump', '--file=dump.sql', 'postgres')
    run('createdb', 'restored')
    run('psql', '--set=ON_ERROR_STOP=1', '--file=dump.sql', 'restored')
    await expectWhole(() => today.postgresStore(urlOf('restored')), histories)
  })
})
