import { budgets } from '../../scripts/size-budgets.ts'
import { numberIn, runNode } from '../harness/command.ts'
import { figureTable } from '../report/format.ts'
import type { Suite } from './suite.ts'

const LIMIT_MS = 120_000
const COLUMN = 'Minified and gzipped'

export const size: Suite = {
  name: 'size',

  async measure({ record }) {
    const build = runNode(['node_modules/tsdown/dist/run.mjs', '-l', 'warn'], LIMIT_MS)
    if (!build.isOk) throw new Error(`The build failed:\n${build.output}`)
    const { output } = runNode(['--import', 'tsx', 'scripts/size.ts'], LIMIT_MS)
    for (const name of Object.keys(budgets)) {
      const kilobytes = numberIn(output, new RegExp(`^${name} +([\\d.]+) kB`, 'm'))
      record(`${name}, size`, COLUMN, kilobytes * 1000)
    }
  },

  table: (figures) => figureTable(figures),

  // CI holds each size under its ceiling.
  verdicts: () => [],
}
