// Makes a checkout's packages runnable, so that a release and today's code can meet in one test.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as core from '@formweave/core'
import * as dom from '@formweave/dom'
import * as server from '@formweave/server'
import * as sync from '@formweave/sync'
import { build, type BuildOptions } from 'esbuild'

export const today = { ...core, ...dom, ...sync, ...server }

/** The exports of one version. The tests use only what every release has. */
export type Build = typeof today

function manifestAt(folder: string) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

export function packagesIn(root: string) {
  return readdirSync(join(root, 'packages'), { withFileTypes: true })
    .filter((item) => item.isDirectory())
    .map(({ name }) => join(root, 'packages', name))
    .map((folder) => ({ folder, manifest: manifestAt(folder) }))
}

/** The source file behind each name that a checkout publishes, the `internal` entries included. */
export function modulesIn(root: string): Map<string, string> {
  const listed = (name: string, exports: object, sourceOf: (stem: string) => string) =>
    Object.entries(exports).flatMap(([subpath, files]): [string, string][] => {
      const stem = /^\.\/dist\/(.+)\.js$/.exec(files.default)?.[1]
      return stem ? [[name + subpath.slice(1), `${sourceOf(stem)}.ts`]] : []
    })
  const { name, exports } = manifestAt(root)
  return new Map([
    ...listed(name, exports, (stem) => join(root, 'packages', stem.replace('/', '/src/'))),
    ...packagesIn(root).flatMap(({ folder, manifest }) =>
      listed(manifest.name, manifest.publishConfig.exports, (stem) => join(folder, 'src', stem)),
    ),
  ])
}

/** The modules that users may import, by their root and by their scoped names. */
export function entriesIn(root: string): Map<string, string> {
  return new Map([...modulesIn(root)].filter(([name]) => !name.endsWith('/internal')))
}

/** Bundles with every import of Formweave taken from the checkout at `root`. */
export function bundle(root: string, options: BuildOptions) {
  const modules = modulesIn(root)
  return build({
    bundle: true,
    format: 'esm',
    metafile: true,
    absWorkingDir: root,
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    ...options,
    plugins: [
      {
        // Left to itself, esbuild would find today's packages in the workspace's node_modules.
        name: 'checkout',
        setup: ({ onResolve }) =>
          onResolve({ filter: /^@?formweave(\/|$)/ }, ({ path }) =>
            modules.has(path)
              ? { path: modules.get(path) }
              : { errors: [{ text: `${root} publishes no ${path}` }] },
          ),
      },
    ],
  })
}

/**
 * Builds a release for Node and imports it. ShareDB and json0 keep global state, so it gets copies
 * of its own: what today's code registers on them must not reach it.
 */
export async function loadRelease(root: string) {
  const outfile = join(root, 'release.mjs')
  const contents = [...entriesIn(root).keys()]
    .map((name) => `export * as '${name}' from '${name}'`)
    .join('\n')
  const { metafile } = await bundle(root, {
    stdin: { contents, resolveDir: root },
    outfile,
    platform: 'node',
    external: Object.keys(manifestAt(root).peerDependencies),
    // The CommonJS packages in the bundle require Node's own modules.
    banner: { js: `const require = (await import('node:module')).createRequire(import.meta.url)` },
  })
  const entries: Record<string, object> = await import(pathToFileURL(outfile).href)
  const parts = ['core', 'dom', 'sync', 'server'].map((name) => entries[`@formweave/${name}`])
  return { entries, build: Object.assign({}, ...parts) as Build, metafile: metafile! }
}
