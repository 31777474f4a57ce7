import { count, figureTable, speedup, times } from '../report/format.ts'
import { underLoad } from '../sync/load.ts'
import { STOCK } from '../sync/stacks.ts'
import { figureOf, lead } from './compare.ts'
import type { Figures, Suite, Verdict } from './suite.ts'

const MEMORY = 'per-room memory'

const rowOf = (rooms: number, measure: string): string => `${count(rooms)} rooms, ${measure}`

function growthOf(figures: Figures, measure: string): number {
  const at = (rooms: number): number => figureOf(figures[rowOf(rooms, measure)], 'Formweave')
  return at(1_000) / at(100)
}

function linear(work: string, growth: number): Verdict {
  return { work, target: 'at most 10× (linear)', result: times(growth), isMet: growth <= 10 }
}

export const rooms: Suite = {
  name: 'rooms',

  async measure({ chosen, record }) {
    for (const size of [100, 1_000]) {
      for (const name of chosen(['Formweave', STOCK])) {
        const result = await underLoad(name, { rooms: size, editorsPerRoom: 2, charsPerSecond: 1 })
        record(rowOf(size, 'p50'), name, result?.p50)
        record(rowOf(size, 'p99'), name, result?.p99)
        record(rowOf(size, 'CPU a keystroke, server'), name, result?.serverCpu)
        record(rowOf(size, 'CPU a keystroke, all editors'), name, result?.editorsCpu)
        record(rowOf(size, MEMORY), name, result?.memory)
      }
    }
  },

  table: (figures) =>
    figureTable(figures, {
      head: 'Ratio',
      of: (row) => speedup(lead(figures[row], [STOCK]), ['lower', 'higher']),
    }),

  verdicts: (figures) => [
    linear('From 100 to 1,000 rooms, p99', growthOf(figures, 'p99')),
    linear("From 100 to 1,000 rooms, the server's memory", 10 * growthOf(figures, MEMORY)),
  ],
}
