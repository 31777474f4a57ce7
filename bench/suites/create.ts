import { PEERS } from '../forms/library.ts'
import { figureTable, speedup } from '../report/format.ts'
import { lead } from './compare.ts'
import { formTrial } from './form-trial.ts'
import { SHAPES } from './keystroke.ts'
import type { Suite } from './suite.ts'

const LIMIT_MS = 12_000
const HEAP_WORDS: [string, string] = ['smaller', 'larger']

export const create: Suite = {
  name: 'create',

  async measure({ chosen, record }) {
    for (const shape of SHAPES) {
      const results = await formTrial(chosen(['Formweave', ...PEERS]), LIMIT_MS, (trials, name) =>
        trials.create(name, shape, 10_000),
      )
      for (const [name, medianOf] of results) {
        record(`${shape}, time`, name, medianOf('time'))
        record(`${shape}, heap`, name, medianOf('heap'))
      }
    }
  },

  table: (figures) =>
    figureTable(figures, {
      head: 'Against the best peer',
      of: (row) =>
        speedup(lead(figures[row], PEERS), row.endsWith('heap') ? HEAP_WORDS : undefined),
    }),

  verdicts(figures) {
    const leastLead = (measure: string): number =>
      Math.min(...SHAPES.map((shape) => lead(figures[`${shape}, ${measure}`], PEERS)))
    const [time, heap] = [leastLead('time'), leastLead('heap')]
    return [
      {
        work: 'Create and subscribe 10,000 fields',
        target: '2× faster than the fastest peer',
        result: speedup(time),
        isMet: time >= 2,
      },
      {
        work: 'The heap that takes',
        target: 'no more than any peer',
        result: speedup(heap, HEAP_WORDS),
        isMet: heap >= 1,
      },
    ]
  },
}
