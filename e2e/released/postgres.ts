// A throwaway Postgres with its own `pg_dump` and `psql`, reached through a socket in its folder.
import { execFileSync } from 'node:child_process'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { onTestFinished } from 'vitest'

const DEBIAN = '/usr/lib/postgresql'
const TOOLS = ['initdb', 'pg_ctl', 'createdb', 'pg_dump', 'psql']

const binaries = [
  ...(process.env.PATH ?? '').split(delimiter),
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN) : []).map((version) => `${DEBIAN}/${version}/bin`),
].find((folder) => TOOLS.every((tool) => existsSync(join(folder, tool))))

const HOW_TO_INSTALL = 'Postgres was not found. Install it (Debian: `apt-get install postgresql`).'

/** Starts one until the test ends. Without Postgres it skips the test, or fails it in CI. */
export function startPostgres(skip: (note: string) => never) {
  if (!binaries) {
    if (process.env.CI) throw new Error(HOW_TO_INSTALL)
    console.warn(`Skipping the Postgres dump. ${HOW_TO_INSTALL}`)
    skip(HOW_TO_INSTALL)
  }
  const folder = mkdtempSync(join(tmpdir(), 'formweave-postgres-'))
  // Postgres refuses to run as root.
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'postgres']))
  const owner = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined
  if (owner) chownSync(folder, owner.uid, owner.gid)
  const env = { LC_ALL: 'C', PGDATA: 'data', PGHOST: folder, PGUSER: 'postgres' }
  const run = (tool: string, ...args: string[]) =>
    execFileSync(join(binaries, tool), args, { cwd: folder, env, ...owner })

  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  run('initdb', '--username=postgres', '--auth=trust', '--encoding=UTF8', '--no-sync')
  run('pg_ctl', 'start', '--log=log', `--options=-F -h '' -k '${folder}'`)
  onTestFinished(() => void run('pg_ctl', 'stop', '--mode=immediate'))

  const urlOf = (database: string) =>
    `postgres:///${database}?${new URLSearchParams({ host: folder, user: 'postgres' })}`
  return { run, urlOf }
}
