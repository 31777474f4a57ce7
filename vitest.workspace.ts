import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { TestProjectConfiguration, TestUserConfig } from 'vitest/config'

/** The tests in `folder`, with the settings of its own `vitest.config.ts` if it has one. */
function project(folder: string, name: string, test: TestUserConfig): TestProjectConfiguration {
  const root = join(import.meta.dirname, folder)
  const config = join(root, 'vitest.config.ts')
  const base = existsSync(config) ? { extends: config } : {}
  return { ...base, root, test: { name, testTimeout: 60_000, ...test } }
}

// Tests that keep to one process share the cores. Those that start servers, browsers or installers
// come after them, a file at a time, so that none times out waiting for another's processes.
const together = { sequence: { groupOrder: 1 }, maxWorkers: '100%' }
const alone = { sequence: { groupOrder: 2 }, maxWorkers: 1 }

export const projects: TestProjectConfiguration[] = [
  project('packages/core', 'core', together),
  project('packages/dom', 'dom', together),
  project('packages/react', 'react', together),
  project('packages/vue', 'vue', together),
  project('packages/ot', 'ot', together),
  project('scripts', 'repository', together),
  project('packages/sync', 'sync', alone),
  project('packages/server', 'server', alone),
  project('e2e', 'e2e', alone),
]
