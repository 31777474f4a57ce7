// Builds the package in the working directory: one of `packages/*`, or the root, which holds all.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join, relative } from 'node:path'
import { defineConfig, type Rolldown } from 'tsdown'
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

/**
 * An import map lists each scoped package by its name alone, so a page without a bundler could not
 * resolve `@formweave/core/internal`. In their builds, the main entry therefore passes on the internal
 * one's exports, untyped and with `_` in front, and the other packages import them from there.
 */
const internalsByMainEntry: Rolldown.Plugin = {
  name: 'internals-by-main-entry',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !chunk.fileName.endsWith('.js')) continue
      chunk.code = chunk.code.replace(
        /^import \{ (.+) \} from "(@formweave\/\w+)\/internal";$/gm,
        (_, names: string, name: string) =>
          `import { ${names.replace(/(\w+)( as [\w$]+)?/g, (_, it, as) => `_${it}${as ?? ` as ${it}`}`)} } from "${name}";`,
      )
      const internal = bundle['internal.js']
      if (chunk.fileName === 'index.js' && internal?.type === 'chunk') {
        const names = internal.exports.map((name) => `${name} as _${name}`)
        chunk.code += `\nexport { ${names.join(', ')} } from "./internal.js";\n`
      }
    }
  },
}

export default defineConfig({
  cwd,
  plugins: isRoot ? [] : [internalsByMainEntry],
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
