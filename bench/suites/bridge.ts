import type * as Trials from '../forms/bridge-trials.ts'
import { trial } from '../harness/trial.ts'
import { bytes, count, figureTable, times } from '../report/format.ts'
import { figureOf } from './compare.ts'
import { SHAPES, SIZES } from './keystroke.ts'
import type { Figures, Suite, Verdict } from './suite.ts'

const LIMIT_MS = 15_000

const columnOf = (size: number): string => `${count(size)} fields`

function growthOf(figures: Figures, row: string): number {
  return figureOf(figures[row], columnOf(10_000)) / figureOf(figures[row], columnOf(100))
}

function growth(figures: Figures, work: string, direction: string): Verdict {
  const most = Math.max(...SHAPES.map((shape) => growthOf(figures, `${shape}, ${direction}`)))
  return { work, target: 'at most 2× the time', result: times(most), isMet: most <= 2 }
}

export const bridge: Suite = {
  name: 'bridge',

  async measure({ record }) {
    for (const shape of SHAPES) {
      for (const size of SIZES) {
        const result = await trial(LIMIT_MS, async (launch) =>
          (await launch<typeof Trials>('forms/bridge-trials.ts')).keystroke(shape, size),
        )
        record(`${shape}, local`, columnOf(size), result?.send)
        record(`${shape}, remote`, columnOf(size), result?.receive)
        record(`${shape}, op size`, columnOf(size), result?.opBytes)
      }
    }
  },

  table: (figures) =>
    figureTable(figures, { head: 'Growth', of: (row) => times(growthOf(figures, row)) }),

  verdicts(figures) {
    const opBytes = Math.max(
      ...SHAPES.map((shape) => figureOf(figures[`${shape}, op size`], columnOf(10_000))),
    )
    return [
      growth(figures, 'Keystroke with the bridge, from 100 to 10,000 fields', 'local'),
      growth(figures, 'Remote keystroke, from 100 to 10,000 fields', 'remote'),
      {
        work: 'What a keystroke sends',
        target: 'one op of under 100 bytes',
        result: bytes(opBytes),
        isMet: opBytes < 100,
      },
    ]
  },
}
