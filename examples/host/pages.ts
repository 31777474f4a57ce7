import { extname } from 'node:path'
import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { build, type Rolldown } from 'vite'

/** A response that is ready to send. */
export interface Page {
  readonly type: string
  readonly body: string | Uint8Array
}

const root = fileURLToPath(new URL('..', import.meta.url))

const ENTRIES = ['collab', 'react', 'vue'].flatMap((example) => [
  `${root}${example}/index.html`,
  `${root}${example}/supplier.html`,
])

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
}

/**
 * Bundles the examples in memory, by URL path. Vite's dev server is not used because it reloads
 * every open page when the server comes back, and here a page is meant to ride that out.
 */
export async function buildPages(): Promise<Map<string, Page>> {
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [vue()],
    build: {
      write: false,
      reportCompressedSize: false,
      rolldownOptions: { input: ENTRIES, checks: { bundlerTimings: false } },
    },
  })) as Rolldown.RolldownOutput
  return new Map(
    output.map((file) => [
      `/${file.fileName}`,
      {
        type: TYPES[extname(file.fileName)] ?? 'application/octet-stream',
        body: file.type === 'chunk' ? file.code : file.source,
      },
    ]),
  )
}
