import { execFileSync } from 'node:child_process'
import { cpus, totalmem, type } from 'node:os'
import { setTimeout } from 'node:timers/promises'
import { ROOT } from '../harness/folders.ts'
import manifest from '../package.json' with { type: 'json' }

const PEER_PACKAGES = [
  '@formisch/vue',
  '@formisch/react',
  'react-hook-form',
  '@tanstack/form-core',
  'final-form',
  'sharedb',
  'sharedb-postgres',
  'react',
  'zod',
] as const

/** When, on what and against what a suite's figures were taken. */
export interface Run {
  /** As ISO text. It tells runs apart. */
  readonly startedAt: string
  readonly commit: string
  readonly machine: string
  /** Whether other work was using the machine when the run began. */
  readonly wasBusy: boolean
  readonly peers: string
}

function commit(): string {
  try {
    const args = ['describe', '--always', '--exclude=*']
    return execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' }).trim()
  } catch {
    return 'unknown'
  }
}

/** Whether the machine spends over half a core on something else while this process waits. */
async function isBusy(): Promise<boolean> {
  const workedMs = (): number =>
    cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0)
  const before = workedMs()
  await setTimeout(1_000)
  return workedMs() - before > 500
}

export async function describeRun(): Promise<Run> {
  const cores = cpus()
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
  return {
    startedAt: new Date().toISOString(),
    commit: commit(),
    machine: `${cores.length} cores of ${cores[0]?.model}, ${memory}, ${type()}, Node ${process.versions.node}`,
    wasBusy: await isBusy(),
    peers: PEER_PACKAGES.map((name) => `\`${name}\` ${manifest.dependencies[name]}`).join(', '),
  }
}
