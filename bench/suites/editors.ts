import { startPostgres, startRedis } from '../../packages/server/test/services.ts'
import { trial } from '../harness/trial.ts'
import { figureTable, speedup, times } from '../report/format.ts'
import type * as Crowd from '../sync/crowd.ts'
import type { Cluster } from '../sync/server.ts'
import { STOCK, stacks, startServers, type StackName } from '../sync/stacks.ts'
import { lead } from './compare.ts'
import type { Figures, Recorder, Suite } from './suite.ts'

const LIMIT_MS = 60_000
const STACKS = Object.keys(stacks) as StackName[]
const DELAY_WORDS: [string, string] = ['lower', 'higher']

async function measureDocument(
  { record }: Recorder,
  name: StackName,
  cluster?: Cluster,
): Promise<void> {
  const delays = await trial(LIMIT_MS, async (launch) => {
    const { urls } = await startServers(launch, name, cluster)
    const crowd = await launch<typeof Crowd>('sync/crowd.ts')
    await crowd.gather(stacks[name].client, urls, 1, 50)
    return crowd.type(5)
  })
  record('p50', name, delays?.p50)
  record('p99', name, delays?.p99)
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
