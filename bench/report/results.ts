import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { BENCH } from '../harness/folders.ts'
import type { Figures } from '../suites/suite.ts'
import { writeFormatted } from './files.ts'
import type { Run } from './run.ts'

const FILE = join(BENCH, 'results.json')
const VERSION = 1

/** The latest figures of each suite, by its name. */
export type Results = Record<string, { readonly run: Run; readonly figures: Figures }>

export function readResults(): Results {
  if (!existsSync(FILE)) return {}
  const { version, suites } = JSON.parse(readFileSync(FILE, 'utf8'))
  return version === VERSION ? suites : {}
}

export function writeResults(suites: Results): Promise<void> {
  return writeFormatted(FILE, JSON.stringify({ version: VERSION, suites }))
}
