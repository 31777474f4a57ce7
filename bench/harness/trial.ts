import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { bundleProgram } from './bundle.ts'
import type { Answer, Call } from './serve.ts'

/** A module's functions, as called from another process. */
export type Remote<Module> = {
  [Name in keyof Module]: Module[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never
}

/** Runs `module`, a path under `bench/`, in a fresh process that ends with the trial. */
export type Launch = <Module>(module: string) => Promise<Remote<Module>>

/** How long a process gets to exit by itself, which is when it writes its profile. */
const EXIT_MS = 2_000

const running = new Set<ChildProcess>()
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')))

function remoteOf<Module>(child: ChildProcess, module: string): Remote<Module> {
  const waiting = new Map<number, (answer: Omit<Answer, 'id'>) => void>()
  child.on('message', (answer: Answer) => waiting.get(answer.id)!(answer))
  child.on('exit', (code, signal) => {
    for (const settle of waiting.values()) settle({ error: `It exited with ${code ?? signal}` })
  })

  function call(name: string, args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const id = waiting.size
      waiting.set(id, ({ result, error }) =>
        error === undefined
          ? resolve(result)
          : reject(new Error(`${module}, ${name}(${args}): ${error}`)),
      )
      child.send({ id, name, args } satisfies Call, (error) => error && reject(error))
    })
  }

  return new Proxy({} as Remote<Module>, {
    get: (_, name: string) =>
      name === 'then' ? undefined : (...args: unknown[]) => call(name, args),
  })
}

async function end(child: ChildProcess, patienceMs: number): Promise<void> {
  if (child.exitCode === null && child.signalCode === null) {
    const timer = setTimeout(() => child.kill('SIGKILL'), patienceMs)
    if (child.connected) child.disconnect()
    await once(child, 'exit')
    clearTimeout(timer)
  }
  running.delete(child)
}

/** Gives what `work` gives, or `null` if it takes over `limitMs`. Either way its processes end. */
export async function trial<Result>(
  limitMs: number,
  work: (launch: Launch) => Promise<Result>,
): Promise<Result | null> {
  const children: ChildProcess[] = []
  let isOver = false

  async function launch<Module>(module: string): Promise<Remote<Module>> {
    const program = await bundleProgram(module)
    if (isOver) throw new Error('The trial is over')
    const profiles = process.env.BENCH_PROFILES
    const child = fork(program, {
      execArgv: ['--expose-gc', ...(profiles ? ['--cpu-prof', `--cpu-prof-dir=${profiles}`] : [])],
      env: { ...process.env, NODE_ENV: 'production' },
      serialization: 'advanced',
    })
    children.push(child)
    running.add(child)
    return remoteOf(child, module)
  }

  let timer: NodeJS.Timeout | undefined
  let patienceMs = EXIT_MS
  const limit = new Promise<null>((resolve) => {
    timer = setTimeout(() => {
      patienceMs = 0
      resolve(null)
    }, limitMs)
  })
  try {
    return await Promise.race([work(launch), limit])
  } finally {
    isOver = true
    clearTimeout(timer)
    // Last started, first ended: clients go before their server.
    for (const child of children.reverse()) await end(child, patienceMs)
  }
}
