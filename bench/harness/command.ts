import { spawnSync } from 'node:child_process'
import { ROOT } from './folders.ts'

/** Runs Node in the repository's root, and gives what it printed and whether it succeeded. */
export function runNode(args: string[], limitMs: number): { output: string; isOk: boolean } {
  const { stdout, status, error } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    timeout: limitMs,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  if (error) throw error
  return { output: stdout, isOk: status === 0 }
}

/** The number that the first group of `pattern` finds in a command's output. */
export function numberIn(output: string, pattern: RegExp): number {
  const match = pattern.exec(output)
  if (!match) throw new Error(`Nothing matches ${pattern} in:\n${output}`)
  return Number(match[1])
}
