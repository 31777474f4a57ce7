import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { describe, expect, it, onTestFinished } from 'vitest'
import { join, joined } from './rooms.ts'
import { temporaryFile } from './serve.ts'
import { endProcess, lacks, startPostgres, startRedis, whenReady } from './services.ts'
import { eventually } from './wire.ts'

const cwd = fileURLToPath(new URL('../../../examples/server', import.meta.url))
const JWT_SECRET = 'a secret that is only for this test'

async function start(env: Record<string, string>) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'main.ts'], { cwd, env })
  onTestFinished(() => endProcess(child, 'SIGKILL'))
  let output = ''
  child.stdout.on('data', (chunk) => (output += chunk))
  const [, port] = await whenReady(child, /"port":(\d+),"msg":"listening"/)
  return {
    url: `ws://127.0.0.1:${port}/sync`,
    health: () => fetch(`http://127.0.0.1:${port}/health`),
    /** Sends SIGTERM, and resolves with the exit code and the log. */
    async stop() {
      child.kill('SIGTERM')
      const [code] = await once(child, 'close')
      return {
        code,
        log: output
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line).msg),
      }
    },
  }
}

const tokenFor = (...args: string[]) =>
  execFileSync(process.execPath, ['--import', 'tsx', 'print-token.ts', ...args], {
    cwd,
    env: { JWT_SECRET },
    encoding: 'utf8',
  }).trim()

describe('the deployable example', () => {
  it('serves those with a token, reports its health, and shuts down cleanly', async () => {
    const server = await start({ JWT_SECRET, PORT: '0', SQLITE_FILE: temporaryFile() })
    const token = tokenFor('ann', 'a', 'write')
    const { form, room } = await joined(server.url, { token })
    form.set('title', 'Kept')
    await room.flush()
    expect(await room.versions()).toContainEqual(expect.objectContaining({ paths: ['title'] }))
    expect(await (await server.health()).json()).toEqual({ ok: true, connections: 1, documents: 1 })
    for (const options of [{}, { token: `${token}x` }, { token, id: 'b' }]) {
      await expect(join(server.url, options).room.ready).rejects.toMatchObject({
        code: 'FW_DENIED',
      })
    }
    const { code, log } = await server.stop()
    expect([code, log[0], ...log.slice(-2)]).toEqual([0, 'listening', 'shutting down', 'stopped'])
  })

  it.skipIf(lacks('postgres', 'redis'))('runs on Postgres and Redis', async () => {
    const [postgres, redis] = await Promise.all([startPostgres(), startRedis()])
    onTestFinished(async () => void (await Promise.all([postgres.stop(), redis.stop()])))
    const env = { JWT_SECRET, PORT: '0', DATABASE_URL: postgres.url, REDIS_URL: redis.url }
    const server = await start(env)
    expect((await server.health()).status).toBe(200)
    await postgres.crash()
    await eventually(async () => expect((await server.health()).status).toBe(503))
    expect((await server.stop()).code).toBe(0)
  })

  it('does not start without a secret', async () => {
    await expect(start({})).rejects.toThrow('JWT_SECRET: set it to')
  })
})
