import { defineProject } from 'vitest/config'

export default defineProject({
  test: {
    environment: 'jsdom',
    testTimeout: 60_000,
    typecheck: { enabled: true, tsconfig: 'tsconfig.type-tests.json' },
  },
})
