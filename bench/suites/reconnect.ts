import { setTimeout } from 'node:timers/promises'
import { median } from '../harness/statistics.ts'
import { trial, type Launch } from '../harness/trial.ts'
import { duration, figureTable, speedup } from '../report/format.ts'
import type * as Bystander from '../sync/bystander.ts'
import type * as Reunion from '../sync/reunion.ts'
import { STOCK, stacks, startServers, type StackName } from '../sync/stacks.ts'
import { figureOf, lead } from './compare.ts'
import type { Suite } from './suite.ts'

const SET_UP_MS = 60_000
const LIMIT_MS = 90_000
/** No new sample starts after this long, which leaves a slow contender with one. */
const SAMPLING_MS = 20_000
const STALL_MS = 100
const TIME = 'Until both have every edit'
const WAIT = "Another room's longest wait"

async function sample(launch: Launch, name: StackName): Promise<{ time: number; wait: number }> {
  const { client } = stacks[name]
  const url = (await startServers(launch, name)).urls[0]!
  const reunion = await launch<typeof Reunion>('sync/reunion.ts')
  const bystander = await launch<typeof Bystander>('sync/bystander.ts')
  await reunion.part(client, url, 2_000)
  await bystander.start(client, url)
  const time = await Promise.race([reunion.reunite(), setTimeout(LIMIT_MS, null, { ref: false })])
  return time === null ? { time: Infinity, wait: Infinity } : { time, wait: await bystander.stop() }
}

export const reconnect: Suite = {
  name: 'reconnect',

  async measure({ chosen, record }) {
    for (const name of chosen(['Formweave', STOCK])) {
      const deadline = Date.now() + SAMPLING_MS
      const times: number[] = []
      const waits: number[] = []
      while (times.length < 3 && Date.now() < deadline) {
        const result = await trial(SET_UP_MS + LIMIT_MS, (launch) => sample(launch, name))
        if (!result) throw new Error(`${name} took too long over the edits before reconnecting`)
        times.push(result.time)
        waits.push(result.wait)
      }
      record(TIME, name, median(times))
      record(WAIT, name, median(waits))
    }
  },

  table: (figures) =>
    figureTable(figures, { head: 'Ratio', of: (row) => speedup(lead(figures[row], [STOCK])) }),

  verdicts(figures) {
    const stock = figureOf(figures[TIME], STOCK)
    const ratio = Math.min(stock, LIMIT_MS) / figureOf(figures[TIME], 'Formweave')
    const wait = figureOf(figures[WAIT], 'Formweave')
    return [
      {
        work: 'Reconnect, 2,000 offline edits against 2,000',
        target: '20× faster than stock ShareDB',
        result: `${stock > LIMIT_MS ? 'over ' : ''}${speedup(ratio)}`,
        isMet: ratio >= 20,
      },
      {
        work: 'Another room meanwhile',
        target: `no stall: no wait over ${duration(STALL_MS)}`,
        result: duration(wait),
        isMet: wait <= STALL_MS,
      },
    ]
  },
}
