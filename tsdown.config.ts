// Builds the package in the working directory: one of `packages/*`, or the root, which holds all.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join, relative } from 'node:path'
import { defineConfig } from 'tsdown'
import { allEntries, ROOT, type Entry } from './scripts/packages.ts'

const cwd = process.cwd()
const isRoot = relative(ROOT, cwd) === ''
const built = allEntries.filter(({ folder }) => isRoot || folder === basename(cwd))

const nameOf = ({ folder, stem }: Entry): string => (isRoot ? `${folder}/${stem}` : stem)

function json0Licence(): string {
  const readme = readFileSync(createRequire(import.meta.url).resolve('ot-json0/README.md'), 'utf8')
  const notice = /^Copyright[^]*/m.exec(readme)
  if (!notice) throw new Error("ot-json0's README no longer holds its licence")
  return `/*! This file includes ot-json0.\n\n${notice[0].trim()}\n*/`
}

export default defineConfig({
  cwd,
  entry: Object.fromEntries(built.map((entry) => [nameOf(entry), entry.source])),
  tsconfig: join(ROOT, 'tsconfig.build.json'),
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  hash: false,
  report: false,
  external: [/^@formweave\//, /^node:/],
  // ot-json0 is CommonJS, which a browser cannot load without a bundler, so it is built in.
  // So are the types of Standard Schema, which leaves the core with nothing to install.
  inlineOnly: ['ot-json0', '@standard-schema/spec'],
  inputOptions: { resolve: { mainFields: ['main'] }, checks: { pluginTimings: false } },
  outputOptions: {
    // In the root, the packages import each other by relative paths, and so share one core.
    paths: isRoot
      ? Object.fromEntries(allEntries.map((entry) => [entry.scopedName, `../${nameOf(entry)}.js`]))
      : {},
    chunkFileNames: 'chunks/[name].js',
    // Bundlers cannot shake CommonJS out of a file, but they drop a whole file that is not used.
    codeSplitting: { groups: [{ name: 'json0', test: /ot.src.json0.transform\.ts$/ }] },
    banner: ({ moduleIds }) =>
      moduleIds.some((id) => /node_modules.ot-json0/.test(id)) ? json0Licence() : '',
  },
})
