import { startPostgres, startRedis } from '../../packages/server/test/services.ts'
import { figureTable, speedup, times } from '../report/format.ts'
import { underLoad } from '../sync/load.ts'
import type { Cluster } from '../sync/server.ts'
import { STOCK, stacks, type StackName } from '../sync/stacks.ts'
import { lead } from './compare.ts'
import type { Figures, Recorder, Suite } from './suite.ts'

const STACKS = Object.keys(stacks) as StackName[]
const DELAY_WORDS: [string, string] = ['lower', 'higher']

async function measureDocument(
  { record }: Recorder,
  name: StackName,
  cluster?: Cluster,
): Promise<void> {
  const result = await underLoad(name, { rooms: 1, editorsPerRoom: 50, charsPerSecond: 5, cluster })
  record('p50', name, result?.p50)
  record('p99', name, result?.p99)
  record('CPU a keystroke, server', name, result?.serverCpu)
  record('CPU a keystroke, all editors', name, result?.editorsCpu)
}

function table(figures: Figures): string {
  return figureTable(figures, {
    head: 'Formweave against stock',
    of: (row) => speedup(lead(figures[row], [STOCK]), DELAY_WORDS),
  })
}

export const editors: Suite = {
  name: 'editors',

  async measure(recorder) {
    for (const name of recorder.chosen(STACKS)) await measureDocument(recorder, name)
  },

  table,

  verdicts(figures) {
    const ratio = 1 / lead(figures.p99, [STOCK])
    return [
      {
        work: '50 editors in one document, SQLite',
        target: 'p99 at most 2× stock ShareDB in memory',
        result: times(ratio),
        isMet: ratio <= 2,
      },
    ]
  },
}

export const cluster: Suite = {
  name: 'cluster',

  async measure(recorder) {
    for (const name of recorder.chosen(STACKS)) {
      const [postgres, redis] = await Promise.all([startPostgres(), startRedis()])
      try {
        await measureDocument(recorder, name, { postgres: postgres.url, redis: redis.url })
      } finally {
        await Promise.all([postgres.stop(), redis.stop()])
      }
    }
  },

  table,

  verdicts(figures) {
    const ratio = lead(figures.p50, [STOCK])
    return [
      {
        work: 'The same on Postgres and Redis, two processes',
        target: 'p50 30× lower than stock ShareDB',
        result: speedup(ratio, DELAY_WORDS),
        isMet: ratio >= 30,
      },
    ]
  },
}
