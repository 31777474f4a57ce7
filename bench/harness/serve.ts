/** A call of one of a program's exports. */
export interface Call {
  readonly id: number
  readonly name: string
  readonly args: unknown[]
}

/** What the call with this `id` returned or threw. */
export interface Answer {
  readonly id: number
  readonly result?: unknown
  readonly error?: string
}

/** Answers the parent process's calls, and exits when the parent lets go or dies. */
export function serve(exports: Record<string, (...args: unknown[]) => unknown>): void {
  const answer = (message: Answer): void => void process.send!(message)
  process.on('disconnect', () => process.exit())
  process.on('message', async ({ id, name, args }: Call) => {
    try {
      answer({ id, result: await exports[name]!(...args) })
    } catch (error) {
      answer({ id, error: (error instanceof Error && error.stack) || String(error) })
    }
  })
}
