import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const BENCH = fileURLToPath(new URL('..', import.meta.url))
export const ROOT = join(BENCH, '..')

const SCRATCH = join(BENCH, 'dist', `run-${process.pid}`)
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }))

/**
 * An empty folder that lasts as long as this run. It is under `bench/`, where a program finds the
 * installed packages, and where a database is on a real disk.
 */
export function temporaryFolder(): string {
  mkdirSync(SCRATCH, { recursive: true })
  return mkdtempSync(join(SCRATCH, 'scratch-'))
}
