import type { Origin } from './values/change.ts'
import { publish, dropOutdated } from './issues.ts'
import { deliver, enqueue, unwake } from './listeners.ts'
import { updateConditions } from './rules.ts'
import { empty, report, type State } from './state.ts'
import { check } from './validation.ts'

/** Brings all derived state up to date with a finished transaction, then tells the listeners. */
export function settle(state: State): void {
  const isDelivering = state.queue.length
  try {
    updateConditions(state)
    dropOutdated(state)
    if (state.triggered) check(state, [])
  } catch (error) {
    report(state, error)
  } finally {
    publish(state)
    enqueue(state)
    state.origin = state.triggered = undefined
    state.changes = []
    empty(state.undo)
    empty(state.woken)
    empty(state.announced)
    if (!isDelivering) deliver(state)
  }
}

/**
 * Runs `write` so that it happens wholly or not at all. Every change of state goes through here.
 * Transactions nest, and the outermost one settles.
 */
export function transact<Result>(state: State, write: () => Result, origin?: Origin): Result {
  const { origin: outer, triggered, undo, changes, woken, announced } = state
  const undoMark = undo.length
  const changesMark = changes.length
  const wokenMark = woken.length
  const announcedMark = announced.length
  state.typing = undefined
  state.origin ??= origin ?? 'local'
  try {
    return write()
  } catch (error) {
    for (const step of undo.splice(undoMark).reverse()) step()
    unwake(state, wokenMark)
    undo.length = undoMark
    changes.length = changesMark
    announced.length = announcedMark
    state.triggered = triggered
    throw error
  } finally {
    if (!outer) settle(state)
  }
}
