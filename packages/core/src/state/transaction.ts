import type { Cause, Change, Origin } from '../values/change.ts'
import { empty } from './journal.ts'
import { deliver, enqueue, unwake, type Listeners } from './listeners.ts'

export interface Transactions extends Listeners {
  /** Who is writing. Set exactly while a transaction is open. */
  origin?: Origin
  /** The open transaction's changes. */
  changes: Change[]
  /** Why the open transaction changes values, if its opener says so, and as far as its writes tell. */
  statedCause?: Cause
  cause?: Cause
  /** Brings the computed fields up to date. If it throws, the transaction fails. */
  compute(): void
  /** Brings all else that is derived from the values up to date, once the transaction stands. */
  derive(): void
}

/** Ends the outermost transaction, and tells the listeners. */
function settle(state: Transactions): void {
  // A listener made this write, so its events wait behind those that are being delivered.
  const isDelivering = state.queue.length
  try {
    state.derive()
  } finally {
    enqueue(state, {
      changes: state.changes,
      origin: state.origin!,
      cause: state.statedCause ?? state.cause ?? 'load',
    })
    state.origin = state.statedCause = state.cause = undefined
    state.changes = []
    empty(state.undo)
    empty(state.woken)
    empty(state.announced)
    if (!isDelivering) deliver(state)
  }
}

/**
 * Runs `write` so that it happens wholly or not at all, and listeners see no state in between.
 * Every change of state goes through here. Transactions nest.
 */
export function transact<Result>(
  state: Transactions,
  write: () => Result,
  origin?: Origin,
  statedCause?: Cause,
): Result {
  const { origin: outer, cause, undo, changes, woken, announced } = state
  const undoMark = undo.length
  const changesMark = changes.length
  const wokenMark = woken.length
  const announcedMark = announced.length
  if (!outer) {
    state.origin = origin ?? 'local'
    state.statedCause = statedCause
  }
  try {
    const result = write()
    if (!outer) state.compute()
    return result
  } catch (error) {
    for (const step of undo.splice(undoMark).reverse()) step()
    unwake(state, wokenMark)
    undo.length = undoMark
    changes.length = changesMark
    announced.length = announcedMark
    state.cause = cause
    throw error
  } finally {
    if (!outer) settle(state)
  }
}
