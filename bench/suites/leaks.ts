import { numberIn, runNode } from '../harness/command.ts'
import { figureTable } from '../report/format.ts'
import { figureOf } from './compare.ts'
import type { Suite } from './suite.ts'

const LIMIT_MS = 240_000
const TOLERANCE = 0.01
const OPEN = "An open room's heap"
const LEFT = "A left room's heap"

export const leaks: Suite = {
  name: 'leaks',

  async measure({ record }) {
    const { output, isOk } = runNode(['--import', 'tsx', 'bench/server-memory.ts'], LIMIT_MS)
    const open = numberIn(output, /takes (\d+) bytes/)
    const left = numberIn(output, /keeps (-?\d+)/)
    if (!isOk && left <= TOLERANCE * open) throw new Error(`Rooms stayed open:\n${output}`)
    record(OPEN, 'Formweave', open)
    record(LEFT, 'Formweave', left)
  },

  table: (figures) => figureTable(figures),

  verdicts(figures) {
    const share = figureOf(figures[LEFT], 'Formweave') / figureOf(figures[OPEN], 'Formweave')
    return [
      {
        work: 'What the server keeps of a room once it is left',
        target: 'at most 1%',
        result: `${(share * 100).toFixed(1)}%`,
        isMet: share <= TOLERANCE,
      },
    ]
  },
}
