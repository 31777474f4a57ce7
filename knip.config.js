// Listed here is only what knip cannot see: files and packages that are reached without an import.

const pages = { entry: ['{order,supplier}.{ts,tsx}'] }

/** @type {import('knip').KnipConfig} */
export default {
  // A type that an exported signature mentions is exported with it.
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    '.': {
      ignoreDependencies: [
        // For the packages' code, which the root's build holds.
        'libsql',
        'ot-json0',
        'sharedb',
        // Run by e2e/package.
        '@arethetypeswrong/cli',
      ],
    },
    bench: {
      // Each trial and server is bundled and started in a process of its own.
      entry: [
        'server-memory.ts',
        'harness/serve.ts',
        'browser/*.tsx',
        'forms/*trials.ts',
        'sync/*-server.ts',
      ],
      ignoreDependencies: ['@teamwork/websocket-json-stream', 'redis', /^sharedb-/],
    },
    e2e: {
      entry: ['room-page.ts', 'bindings/browser/page.ts'],
      ignore: ['package/consumer/**'],
      ignoreDependencies: ['react-18'],
    },
    'examples/collab': pages,
    'examples/react': pages,
    'examples/vue': pages,
    'packages/core': { ignoreDependencies: ['typescript-latest'] },
    'packages/react': {
      entry: ['test/react-18/*.js'],
      ignoreDependencies: ['babel-plugin-react-compiler', 'react-18'],
    },
    'packages/sync': { entry: ['test/simulation/run.ts'] },
    'packages/server': {
      entry: ['test/adapter-suite.ts', 'test/server-process.ts', 'test/simulation/run.ts'],
      // ShareDB's own adapter tests require these.
      ignoreDependencies: ['chai', 'ot-json1', 'rich-text', 'sinon', 'sinon-chai'],
    },
  },
}
