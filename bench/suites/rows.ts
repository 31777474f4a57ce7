import { PEERS } from '../forms/library.ts'
import { figureTable, speedup } from '../report/format.ts'
import { lead } from './compare.ts'
import { formTrial } from './form-trial.ts'
import type { Suite } from './suite.ts'

const LIMIT_MS = 20_000
const EDITS = ['insert', 'move', 'remove'] as const

export const rows: Suite = {
  name: 'rows',

  async measure({ chosen, record }) {
    const results = await formTrial(chosen(['Formweave', ...PEERS]), LIMIT_MS, (trials, name) =>
      trials.rows(name, 1_000, 2),
    )
    for (const [name, medianOf] of results) {
      for (const edit of EDITS) record(edit, name, medianOf(edit))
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
