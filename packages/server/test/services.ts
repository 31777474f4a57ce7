// Throwaway Postgres and Redis instances on loopback, from the binaries that are installed.
import { execFileSync, spawn } from 'node:child_process'
import type { ChildProcess, SpawnOptions } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'

export interface Service {
  url: string
  /** Stops it as a crash would. Its data and its port stay. */
  crash(): Promise<void>
  start(): Promise<void>
  /** Stops it for good, and removes its data. */
  stop(): Promise<void>
}

function findBinary(name: string): string | undefined {
  const debian = '/usr/lib/postgresql'
  const versions = existsSync(debian) ? readdirSync(debian).sort().reverse() : []
  return [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.map((v) => `${debian}/${v}/bin`),
  ]
    .map((directory) => join(directory, name))
    .find(existsSync)
}

const BINARIES = { postgres: 'initdb', redis: 'redis-server' }
const PACKAGES = { postgres: 'postgresql', redis: 'redis-server' }

/** Whether to skip what needs these services, having said why. With `CI=true` nothing is skipped. */
export function lacks(...services: (keyof typeof BINARIES)[]): boolean {
  const missing = services.filter((service) => !findBinary(BINARIES[service]))
  if (!missing.length || process.env.CI === 'true') return false
  const packages = missing.map((service) => PACKAGES[service]).join(' ')
  console.warn(`Skipping what needs ${missing.join(' and ')}. To run it: apt install ${packages}`)
  return true
}

function binary(name: string): string {
  const path = findBinary(name)
  if (!path) throw new Error(`${name} is not installed`)
  return path
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Resolves with the first match of `ready` in a process's output, or rejects if it exits first. */
export function whenReady(child: ChildProcess, ready: RegExp): Promise<RegExpExecArray> {
  let output: string | undefined = ''
  return new Promise((resolve, reject) => {
    const read = (chunk: Buffer): void => {
      const match = output === undefined ? null : ready.exec((output += chunk))
      if (!match) return
      output = undefined
      resolve(match)
    }
    child.stdout!.on('data', read)
    child.stderr!.on('data', read)
    child.on('error', reject)
    child.on('exit', () => reject(new Error(`${child.spawnfile} exited early:\n${output}`)))
  })
}

export async function endProcess(child: ChildProcess, signal: NodeJS.Signals): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return
  child.kill(signal)
  await once(child, 'exit')
}

async function supervise(
  url: string,
  directory: string,
  launch: () => ChildProcess,
  ready: RegExp,
  signal: NodeJS.Signals,
): Promise<Service> {
  let child: ChildProcess
  const endWithUs = (): void => void child.kill(signal)
  const service: Service = {
    url,
    start: async () => void (await whenReady((child = launch()), ready)),
    crash: () => endProcess(child, signal),
    async stop() {
      process.off('exit', endWithUs)
      await service.crash()
      rmSync(directory, { recursive: true, force: true })
    },
  }
  process.on('exit', endWithUs)
  await service.start()
  return service
}

/** Postgres with its default durability. It refuses to run as root, so root runs it as `postgres`. */
export async function startPostgres(): Promise<Service> {
  const directory = mkdtempSync(join(tmpdir(), 'formweave-postgres-'))
  const options: SpawnOptions = { cwd: directory, env: { LC_ALL: 'C' } }
  if (process.getuid?.() === 0) {
    const idOf = (flag: string): number => Number(execFileSync('id', [flag, 'postgres']))
    Object.assign(options, { uid: idOf('-u'), gid: idOf('-g') })
    chownSync(directory, options.uid!, options.gid!)
  }
  const initdb = binary('initdb')
  const setup = ['-D', 'data', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-sync']
  execFileSync(initdb, setup, options)
  const port = await freePort()
  const args = ['-D', 'data', '-h', '127.0.0.1', '-p', `${port}`, '-k', '']
  return supervise(
    `postgres://postgres@127.0.0.1:${port}/postgres`,
    directory,
    () => spawn(join(initdb, '../postgres'), args, options),
    /ready to accept connections/,
    'SIGQUIT',
  )
}

export async function startRedis(): Promise<Service> {
  const directory = mkdtempSync(join(tmpdir(), 'formweave-redis-'))
  const port = await freePort()
  const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '']
  return supervise(
    `redis://127.0.0.1:${port}`,
    directory,
    () => spawn(binary('redis-server'), args, { cwd: directory }),
    /Ready to accept connections/,
    'SIGKILL',
  )
}
