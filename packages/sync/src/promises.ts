/** A promise with its own controls. Nobody has to be waiting when it is rejected. */
export interface Deferred {
  readonly promise: Promise<void>
  resolve(): void
  reject(error: unknown): void
}

export function defer(): Deferred {
  let controls!: Omit<Deferred, 'promise'>
  const promise = new Promise<void>((resolve, reject) => (controls = { resolve, reject }))
  promise.catch(() => {})
  return { promise, ...controls }
}
