import type { TestProjectConfiguration } from 'vitest/config'

/** Every package is a project; one that needs settings has a `vitest.config.ts` of its own. */
export const projects: TestProjectConfiguration[] = ['packages/*', 'e2e']
