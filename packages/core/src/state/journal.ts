/** The steps that would take back what the open transaction has done, oldest first. */
export interface Journal {
  readonly undo: (() => void)[]
}

/** Sets a property so that a failing transaction takes it back. */
export function assign<Target, Key extends keyof Target>(
  journal: Journal,
  target: Target,
  key: Key,
  value: Target[Key],
): void {
  const previous = target[key]
  journal.undo.push(() => (target[key] = previous))
  target[key] = value
}

/** Empties a list that is about to be filled again. Setting its length would free its memory. */
export function empty(list: unknown[]): void {
  while (list.length) list.pop()
}
