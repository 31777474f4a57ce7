import type { Shape } from '../forms/layout.ts'
import { PEERS } from '../forms/library.ts'
import { count, figureTable, speedup, times } from '../report/format.ts'
import { figureOf, lead } from './compare.ts'
import { formTrial } from './form-trial.ts'
import type { Figures, Suite, Verdict } from './suite.ts'

const LIMIT_MS = 20_000
const OURS = ['Formweave', 'Formweave editText'] as const
const STEADY = ['first', 'middle', 'last', 'scattered'] as const
const CASES = [...STEADY, 'flipping'] as const

export const SHAPES: readonly Shape[] = ['flat', 'rows of 10']
export const SIZES = [100, 1_000, 10_000]

type Case = (typeof CASES)[number]

export function keystrokeRow(size: number, shape: Shape, kind: Case): string {
  return `${count(size)}, ${shape}, ${kind}`
}

function leadIn(figures: Figures, row: string): number {
  return lead(figures[row], PEERS, [...OURS])
}

function againstPeers(figures: Figures, work: string, cases: readonly Case[]): Verdict[] {
  return SIZES.map((size) => {
    const rows = SHAPES.flatMap((shape) => cases.map((kind) => keystrokeRow(size, shape, kind)))
    const least = Math.min(...rows.map((row) => leadIn(figures, row)))
    return {
      work: `${work}, ${count(size)} fields`,
      target: 'within 3× of the fastest peer',
      result: speedup(least),
      isMet: least >= 1 / 3,
    }
  })
}

function growth(figures: Figures): Verdict {
  const growths = SHAPES.flatMap((shape) =>
    CASES.flatMap((kind) =>
      OURS.map((name) => {
        const at = (size: number): number =>
          figureOf(figures[keystrokeRow(size, shape, kind)], name)
        return at(10_000) / at(100)
      }),
    ),
  )
  const most = Math.max(...growths)
  const work = 'Keystroke, from 100 to 10,000 fields'
  return { work, target: 'at most 2× the time', result: times(most), isMet: most <= 2 }
}

export const keystroke: Suite = {
  name: 'keystroke',

  async measure({ chosen, record }) {
    for (const size of SIZES) {
      for (const shape of SHAPES) {
        const results = await formTrial(chosen([...OURS, ...PEERS]), LIMIT_MS, (trials, name) =>
          trials.keystroke(name, shape, size),
        )
        for (const [name, medianOf] of results) {
          for (const kind of CASES) record(keystrokeRow(size, shape, kind), name, medianOf(kind))
        }
      }
    }
  },

  table: (figures) =>
    figureTable(figures, {
      head: 'Against the fastest peer',
      of: (row) => speedup(leadIn(figures, row)),
    }),

  verdicts: (figures) => [
    ...againstPeers(figures, 'Keystroke in a dirty form', STEADY),
    ...againstPeers(figures, 'Keystroke that flips `isDirty`', ['flipping']),
    growth(figures),
  ],
}
