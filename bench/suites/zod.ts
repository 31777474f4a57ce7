import type * as Trials from '../forms/zod-trials.ts'
import { inRounds } from '../harness/rounds.ts'
import { trial } from '../harness/trial.ts'
import { figureTable, times } from '../report/format.ts'
import { lead } from './compare.ts'
import { SHAPES } from './keystroke.ts'
import type { Figures, Suite } from './suite.ts'

const LIMIT_MS = 15_000
const ROUNDS = 3

function overSchema(figures: Figures, row: string): number {
  return 1 / lead(figures[row], ['zod alone'])
}

export const zod: Suite = {
  name: 'zod',

  async measure({ chosen, record }) {
    for (const shape of SHAPES) {
      const results = await inRounds(
        chosen(['Formweave', 'zod alone'] as const),
        () => ROUNDS,
        (name) =>
          trial(LIMIT_MS, async (launch) => {
            const trials = await launch<typeof Trials>('forms/zod-trials.ts')
            return { time: await trials.keystroke(name, shape, 1_000) }
          }),
      )
      for (const [name, medianOf] of results) record(shape, name, medianOf('time'))
    }
  },

  table: (figures) =>
    figureTable(figures, { head: 'Ratio', of: (row) => times(overSchema(figures, row)) }),

  verdicts(figures) {
    const most = Math.max(...SHAPES.map((shape) => overSchema(figures, shape)))
    return [
      {
        work: 'Keystroke with a zod schema, 1,000 fields',
        target: 'at most 1.3× the schema alone',
        result: times(most),
        isMet: most <= 1.3,
      },
    ]
  },
}
