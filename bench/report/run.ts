import { execFileSync } from 'node:child_process'
import { cpus, loadavg, totalmem, type } from 'node:os'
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
  /** The machine's load average at the start; near 0 when it was idle. */
  readonly load: number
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

export function describeRun(): Run {
  const cores = cpus()
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
  return {
    startedAt: new Date().toISOString(),
    commit: commit(),
    machine: `${cores.length} cores of ${cores[0]?.model}, ${memory}, ${type()}, Node ${process.versions.node}`,
    load: Number(loadavg()[0]!.toFixed(1)),
    peers: PEER_PACKAGES.map((name) => `\`${name}\` ${manifest.dependencies[name]}`).join(', '),
  }
}
