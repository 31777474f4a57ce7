import { transformAsync } from '@babel/core'
import type { Plugin } from 'vite'
import { defineProject } from 'vitest/config'

/** Runs the React Compiler on `*.compiled.tsx`. A component that it would skip is an error. */
const reactCompiler: Plugin = {
  name: 'react-compiler',
  enforce: 'pre',
  async transform(source, filename) {
    if (!filename.endsWith('.compiled.tsx')) return
    const result = await transformAsync(source, {
      filename,
      cwd: import.meta.dirname,
      parserOpts: { plugins: ['typescript', 'jsx'] },
      plugins: [['react-compiler', { panicThreshold: 'all_errors' }]],
    })
    return result?.code
  },
}

export default defineProject({
  plugins: [reactCompiler],
  test: {
    environment: 'jsdom',
    testTimeout: 60_000,
    typecheck: { enabled: true, tsconfig: 'tsconfig.type-tests.json' },
  },
})
