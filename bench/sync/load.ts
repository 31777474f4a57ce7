import { trial } from '../harness/trial.ts'
import type * as Crowd from './crowd.ts'
import type { Cluster } from './server.ts'
import { stacks, startServers, type StackName } from './stacks.ts'

const LIMIT_MS = 60_000

export interface Load {
  readonly rooms: number
  readonly editorsPerRoom: number
  readonly charsPerSecond: number
  readonly cluster?: Cluster
}

/** Delays from edit to peer and CPU time a keystroke, in milliseconds; memory a room, in bytes. */
type Reading = Record<'p50' | 'p99' | 'serverCpu' | 'editorsCpu' | 'memory', number>

/** Starts a meter of how much the sum of some readings grows. */
async function meter(readings: (() => Promise<number>)[]): Promise<() => Promise<number>> {
  async function total(): Promise<number> {
    const each = await Promise.all(readings.map((read) => read()))
    return each.reduce((sum, value) => sum + value)
  }
  const start = await total()
  return async () => (await total()) - start
}

/** Starts a stack's servers, and has a crowd type in them. */
export function underLoad(name: StackName, load: Load): Promise<Reading | null> {
  return trial(LIMIT_MS, async (launch) => {
    const { urls, servers } = await startServers(launch, name, load.cluster)
    const memory = await meter(servers.map((server) => server.liveBytes))
    const crowd = await launch<typeof Crowd>('sync/crowd.ts')
    await crowd.gather(stacks[name].client, urls, load.rooms, load.editorsPerRoom)

    const serverCpu = await meter(servers.map((server) => server.cpuTime))
    const editorsCpu = await meter([crowd.cpuTime])
    const { keystrokes, ...delays } = await crowd.type(load.charsPerSecond)
    return {
      ...delays,
      serverCpu: (await serverCpu()) / keystrokes,
      editorsCpu: (await editorsCpu()) / keystrokes,
      memory: (await memory()) / load.rooms,
    }
  })
}
