import { execFile } from 'node:child_process'
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { entries, ROOT } from '../../scripts/packages.ts'

// What pnpm and Vitest put in the environment would let a project find the checkout's modules.
const LEAKS = /^(npm_(?!config_registry$)|NODE_PATH$|NODE_ENV$|VITEST)/
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEAKS.test(name)))

/** Resolves with a command's output, or rejects with it if the command fails. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)(command, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
  return stdout
}

/** Runs one of the checkout's tools. It resolves the imports of `cwd` from there alone. */
export function runTool(cwd: string, tool: string, ...args: string[]): Promise<string> {
  return run(cwd, join(ROOT, 'node_modules/.bin', tool), ...args)
}

/** A new folder outside the checkout, and a function that removes it. */
export function scratch(): [string, () => void] {
  const folder = mkdtempSync(join(realpathSync(tmpdir()), 'formweave-package-'))
  return [folder, () => rmSync(folder, { recursive: true, force: true })]
}

/** Makes `folder` a project with nothing installed, which imports Formweave by the given names. */
export function copyConsumer(folder: string, naming: 'rootName' | 'scopedName'): void {
  cpSync(join(import.meta.dirname, 'consumer'), folder, { recursive: true })
  const names = new Map(entries.map((entry) => [entry.rootName, entry[naming]]))
  for (const file of readdirSync(folder).map((name) => join(folder, name))) {
    const text = readFileSync(file, 'utf8')
    writeFileSync(
      file,
      text.replace(/(?<=from ')formweave[^']*/g, (name) => names.get(name)),
    )
  }
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
}
