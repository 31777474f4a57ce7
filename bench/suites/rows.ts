import { PEERS } from '../forms/library.ts'
import type * as Trials from '../forms/trials.ts'
import { trial } from '../harness/trial.ts'
import { figureTable, speedup } from '../report/format.ts'
import { lead } from './compare.ts'
import type { Suite } from './suite.ts'

const LIMIT_MS = 20_000
const EDITS = ['insert', 'move', 'remove'] as const

export const rows: Suite = {
  name: 'rows',

  async measure({ chosen, record }) {
    for (const name of chosen(['Formweave', ...PEERS])) {
      const result = await trial(LIMIT_MS, async (launch) =>
        (await launch<typeof Trials>('forms/trials.ts')).rows(name, 1_000, 2),
      )
      for (const edit of EDITS) record(edit, name, result?.[edit])
    }
  },

  table: (figures) =>
    figureTable(figures, {
      head: 'Against the fastest peer',
      of: (row) => speedup(lead(figures[row], PEERS)),
    }),

  verdicts(figures) {
    const least = Math.min(...EDITS.map((edit) => lead(figures[edit], PEERS)))
    return [
      {
        work: 'Insert, move or remove a row among 1,000',
        target: 'faster than the fastest peer',
        result: speedup(least),
        isMet: least > 1,
      },
    ]
  },
}
