import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const root = join(import.meta.dirname, '../..')
const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/**
 * Runs the root package's `start` script on a free port, with an SQLite file of its own.
 * `start()` rejects with the script's output and exit code if it ends without printing a URL.
 */
export function exampleServer(settings: Record<string, string> = {}) {
  let child, folder

  const server = {
    url: '',
    /** Starts the script; after `stop`, on the same port and file. */
    async start() {
      folder ??= mkdtempSync(join(tmpdir(), 'formweave-'))
      const [command, ...args] = scripts.start.split(' ')
      // Vitest's NODE_ENV would give the pages other builds of React and Vue than a user gets.
      const { NODE_ENV, ...inherited } = process.env
      const PORT = server.url ? new URL(server.url).port : '0'
      const env = { ...inherited, PORT, SQLITE_FILE: join(folder, 'orders.sqlite'), ...settings }
      child = spawn(command, args, { cwd: root, env })

      let output = ''
      server.url = await new Promise((resolve, reject) => {
        child.stderr.on('data', (text) => (output += text))
        child.stdout.on('data', (text) => {
          const url = /http:\S+(?=\s)/.exec((output += text))
          if (url) resolve(url[0])
        })
        child.on('error', reject)
        child.on('close', (code) => reject(new Error(`Exit ${code}: ${output}`)))
      })
    },
    /** Ends the script, and resolves with its exit code. */
    async stop(signal = 'SIGINT') {
      if (child?.kill(signal)) await once(child, 'exit')
      return child?.exitCode
    },
    async dispose() {
      await server.stop('SIGKILL')
      if (folder) rmSync(folder, { recursive: true, force: true })
    },
  }
  return server
}
