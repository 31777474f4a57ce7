// The published packages, as their manifests describe them.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'

export interface Manifest {
  name: string
  version: string
  exports: Record<string, string>
  dependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

/** Something to import: `@formweave/react/sync`, which the root offers as `formweave/react/sync`. */
export interface Entry {
  /** The package's folder in `packages/`. */
  folder: string
  /** The name of its source file and of its built files, without an extension. */
  stem: string
  source: string
  scopedName: string
  rootName: string
}

export const ROOT = join(import.meta.dirname, '..')

export const folders: string[] = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
  .filter((item) => item.isDirectory())
  .map((item) => item.name)

export function manifestAt(...path: string[]): Manifest {
  return JSON.parse(readFileSync(join(ROOT, ...path, 'package.json'), 'utf8'))
}

/** What is built: the public entries, and the `internal` ones by which the packages share code. */
export const allEntries: Entry[] = folders.flatMap((folder) => {
  const { name, exports } = manifestAt('packages', folder)
  return Object.entries(exports).map(([subpath, file]) => ({
    folder,
    stem: basename(file, '.ts'),
    source: join(ROOT, 'packages', folder, file),
    scopedName: name + subpath.slice(1),
    rootName: (folder === 'core' ? 'formweave' : `formweave/${folder}`) + subpath.slice(1),
  }))
})

/** What users may import. */
export const entries: Entry[] = allEntries.filter(({ stem }) => stem !== 'internal')
