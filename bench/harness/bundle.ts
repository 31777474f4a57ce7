import { join } from 'node:path'
import { build, type BuildOptions } from 'esbuild'
import { BENCH, temporaryFolder } from './folders.ts'

/** What an application's bundler does. Formweave's packages resolve to their sources. */
const PRODUCTION: BuildOptions = {
  absWorkingDir: BENCH,
  tsconfig: 'tsconfig.json',
  bundle: true,
  target: 'es2022',
  define: { 'process.env.NODE_ENV': '"production"' },
  // An alias resolves from this folder, so that Formweave and the peers share one React.
  alias: { react: 'react', 'react-dom': 'react-dom' },
  logLevel: 'error',
}

/** Packages that a Node program loads as they are installed. */
const UNBUNDLED = ['@teamwork/*', 'jsdom', 'libsql', 'pg', 'redis', 'sharedb', 'sharedb-*', 'ws']

const programs = new Map<string, Promise<string>>()

async function buildProgram(module: string): Promise<string> {
  const outdir = temporaryFolder()
  const contents = `
    import * as exports from './${module}'
    import { serve } from './harness/serve.ts'
    serve(exports)`
  await build({
    ...PRODUCTION,
    stdin: { contents, resolveDir: BENCH },
    platform: 'node',
    format: 'esm',
    mainFields: ['module', 'main'],
    splitting: true,
    external: UNBUNDLED,
    banner: {
      js: `const require = (await import('node:module')).createRequire(import.meta.url)`,
    },
    outdir,
  })
  return join(outdir, 'stdin.js')
}

/** The file of a program that answers calls to the exports of `module`. Built once a run. */
export function bundleProgram(module: string): Promise<string> {
  if (!programs.has(module)) programs.set(module, buildProgram(module))
  return programs.get(module)!
}

/** `module` as the minified script of a page. */
export async function bundleScript(module: string): Promise<string> {
  const { outputFiles } = await build({
    ...PRODUCTION,
    entryPoints: [module],
    minify: true,
    write: false,
  })
  return outputFiles[0]!.text
}
