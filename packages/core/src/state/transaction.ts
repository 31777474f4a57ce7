import type { Change, Origin } from '../values/change.ts'
import { empty } from './journal.ts'
import { deliver, enqueue, unwake, type Listeners } from './listeners.ts'

export interface Transactions extends Listeners {
  /** Who is writing. Set exactly while a transaction is open. */
  origin?: Origin
  /** The open transaction's changes. */
  changes: Change[]
  /** Brings all that is derived from the values up to date, as a transaction's last step. */
  derive(): void
}

/** Ends the outermost transaction, and tells the listeners. */
function settle(state: Transactions): void {
  // A listener made this write, so its events wait behind those that are being delivered.
  const isDelivering = state.queue.length
  try {
    state.derive()
  } finally {
    enqueue(state, state.changes, state.origin!)
    state.origin = undefined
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
): Result {
  const { origin: outer, undo, changes, woken, announced } = state
  const undoMark = undo.length
  const changesMark = changes.length
  const wokenMark = woken.length
  const announcedMark = announced.length
  state.origin ??= origin ?? 'local'
  try {
    return write()
  } catch (error) {
    for (const step of undo.splice(undoMark).reverse()) step()
    unwake(state, wokenMark)
    undo.length = undoMark
    changes.length = changesMark
    announced.length = announcedMark
    throw error
  } finally {
    if (!outer) settle(state)
  }
}
