// The releases that today's code must go on working with, and their sources, taken from git.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { describe, test } from 'vitest'
import { ROOT } from '../../scripts/packages.ts'

/** Every test in this folder runs once for each. An entry is never changed or removed. */
const RELEASES = [{ version: '0.1.0', commit: 'cb67b945cd91f78662b7135e87becd822bc60d51' }]

/** Inside `node_modules`, where no tool looks for sources, and e2e's dependencies are in reach. */
const CACHE = join(ROOT, 'e2e/node_modules/.cache/releases')

function isInClone(commit: string): boolean {
  return spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status === 0
}

function checkOut(commit: string): string {
  const root = join(CACHE, commit)
  if (existsSync(root)) return root
  // It gets its name last, so that an interrupted run leaves nothing that looks complete.
  mkdirSync(CACHE, { recursive: true })
  const partial = mkdtempSync(`${root}-`)
  const input = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: Infinity })
  execFileSync('tar', ['-xf', '-'], { cwd: partial, input })
  renameSync(partial, root)
  return root
}

/**
 * `describe`, once for each release. `suite` gets the root of a checkout of it. A release that the
 * clone lacks is skipped with a message that says how to get it, except in CI, where it fails.
 */
export function describeReleases(name: string, suite: (root: string) => void): void {
  for (const { version, commit } of RELEASES) {
    const title = `${version}: ${name}`
    const howToGet = `Commit ${commit} is not in this clone. Get it with \`git fetch --unshallow\`.`
    if (isInClone(commit)) {
      describe(title, () => suite(checkOut(commit)))
    } else if (process.env.CI) {
      test(title, () => Promise.reject(new Error(howToGet)))
    } else {
      console.warn(`Skipping "${title}". ${howToGet}`)
      test.skip(title)
    }
  }
}
