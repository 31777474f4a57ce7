import { defineProject } from 'vitest/config'

// The timeouts are generous because a browser, a server and the tests may share two cores.
export default defineProject({
  test: {
    name: 'e2e',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000, interval: 25 } },
  },
})
