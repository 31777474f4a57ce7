import { spawn } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { onTestFinished } from 'vitest'
import { temporaryFile } from './serve.ts'
import { endProcess, freePort, whenReady } from './services.ts'

const here = dirname(fileURLToPath(import.meta.url))

/** `server-process.ts` as one file, which starts much sooner, beside links to these packages. */
export function bundleServer(
  packages = ['sharedb', 'ws', 'libsql', 'pg', 'redis', 'sharedb-redis-pubsub'],
): string {
  const outfile = temporaryFile('node_modules/server.mjs')
  buildSync({
    entryPoints: [join(here, 'server-process.ts')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['sharedb', 'ws', 'pg', 'redis', 'sharedb-redis-pubsub'],
  })
  for (const name of packages) {
    symlinkSync(join(here, '../node_modules', name), join(dirname(outfile), name))
  }
  return outfile
}

/** A server process that can be killed and started again on the same port. It ends with the test. */
export async function startServer(script: string, settings: { STORE: string; REDIS?: string }) {
  const port = await freePort()
  const launch = () => spawn(process.execPath, [script], { env: { ...settings, PORT: `${port}` } })
  let child = launch()
  const kill = () => endProcess(child, 'SIGKILL')
  onTestFinished(kill)
  await whenReady(child, /Serving \S+ now/)
  return {
    url: `ws://127.0.0.1:${port}`,
    kill,
    start: async () => void (await whenReady((child = launch()), /Serving \S+ now/)),
    isRunning: () => child.exitCode === null && child.signalCode === null,
  }
}
