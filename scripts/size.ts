// Prints what each import of the built package adds to an app, and fails on one over its ceiling.
import { gzipSync } from 'node:zlib'
import { build, type BuildOptions } from 'esbuild'
import { ROOT } from './packages.ts'
import { budgets, type Budget } from './size-budgets.ts'

const SOLO_ENTRIES = ['formweave', 'formweave/dom', 'formweave/react', 'formweave/vue']
const SYNC_CODE = /^dist\/(ot|sync)\//

async function bundle(contents: string): Promise<{ bytes: number; files: string[] }> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react', 'vue'],
    metafile: true,
    write: false,
  } satisfies BuildOptions)
  const bytes = gzipSync(outputFiles[0]!.contents, { level: 9 }).length
  return { bytes, files: Object.keys(metafile.inputs) }
}

function sourceOf({ imports }: Budget): string {
  return Object.entries(imports)
    .map(([entry, names]) => `export { ${names.join(', ')} } from '${entry}'`)
    .join('\n')
}

const kB = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`

function printRow(name: string, size: string, ceiling: string): void {
  console.log(`${name.padEnd(28)}${size.padStart(10)}${ceiling.padStart(10)}`)
}

function fail(message: string): void {
  console.error(message)
  process.exitCode = 1
}

printRow('Minified and gzipped', 'Size', 'Ceiling')
for (const [name, budget] of Object.entries(budgets)) {
  const { bytes } = await bundle(sourceOf(budget))
  printRow(name, kB(bytes), kB(budget.ceiling))
  if (bytes > budget.ceiling) {
    fail(`  ${bytes - budget.ceiling} bytes over its ceiling in scripts/size-budgets.ts`)
  }
}

for (const entry of SOLO_ENTRIES) {
  const { files } = await bundle(`export * from '${entry}'`)
  const pulled = files.filter((file) => SYNC_CODE.test(file))
  if (pulled.length) fail(`${entry} pulls in sync code: ${pulled.join(', ')}`)
  else console.log(`${entry} pulls in no sync code`)
}
