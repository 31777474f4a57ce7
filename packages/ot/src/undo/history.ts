import { isEqual, parsePath, type CommitEvent, type Form } from '@formweave/core'
import { isEmpty, isSamePath, startsWith } from '@formweave/core/internal'
import { applySteps, areRelated, asOthers, invert, partsOf, toSteps } from './steps.ts'
import type { Part, Step } from './steps.ts'
import { leaveWhole, takeOutOwnContent, transform, type Salvage } from './transform.ts'
import { joinKeystroke, keystrokeIn } from './typing.ts'

/** The options of {@link createHistory}. */
export interface HistoryOptions {
  /** How many edits can be undone; older ones are forgotten. Omitted: 100. */
  readonly depth?: number
  /** The pause in typing, in milliseconds, that starts a new edit. Omitted: 1000. */
  readonly groupMs?: number
}

/** Undo and redo of this user's own edits. Its methods need no `this`. */
export interface FormHistory {
  /** Whether any edit of this user's is left to take back. */
  readonly canUndo: boolean
  /** Whether an undone edit can be made again. A new edit by this user ends that. */
  readonly canRedo: boolean
  /** Takes back this user's latest edit, sparing what peers wrote. False if there was none. */
  undo(): boolean
  /** Makes the latest undone edit again, sparing what peers wrote since. False if there was none. */
  redo(): boolean
  /** Forgets every edit so far, for example once the form shows another record. */
  clear(): void
  /** Calls `listener` when `canUndo` or `canRedo` changes. Returns a function that stops it. */
  subscribe(listener: () => void): () => void
  /** Stops recording, and forgets every edit and listener. */
  dispose(): void
}

/** The steps that take back one edit. They fit the values once all newer entries are replayed. */
interface Entry {
  steps: readonly Step[]
}

/** Cuts `steps` wherever the answer of `test` flips. */
function runsOf(steps: readonly Step[], test: (step: Step) => boolean): Step[][] {
  const runs: Step[][] = []
  for (const step of steps) {
    const run = runs.at(-1)
    if (run && test(run[0]!) === test(step)) run.push(step)
    else runs.push([step])
  }
  return runs
}

/** Whether the step only removes the empty string, list or object that was made to hold an edit. */
const removesStart = (step: Step): boolean =>
  step.type === 'set' && step.next == null && (isEmpty(step.previous) || isEqual(step.previous, {}))

/** Maps a stack, newest entry first, over changes that are no edit, and drops the entries they void. */
function mapStack(stack: Entry[], theirs: readonly Step[], salvage: Salvage): void {
  const isRollback = theirs.flatMap(partsOf).some((part) => part.isRollback)
  for (let i = stack.length - 1; i >= 0 && theirs.length > 0; i--) {
    const entry = stack[i]!
    if (!entry.steps.some((step) => theirs.some((change) => areRelated(step, change)))) continue
    ;[entry.steps, theirs] = transform(entry.steps, theirs, salvage)
    // A server may accept the start of a field and refuse what was entered in it.
    if (isRollback ? entry.steps.every(removesStart) : entry.steps.length === 0) {
      theirs = [...theirs, ...invert(entry.steps)]
      stack.splice(i, 1)
    }
  }
}

/**
 * Records the edits this user makes to a form, solo or shared, so that they can be undone and
 * redone. Entries follow peers' changes, and never remove or overwrite what a peer wrote.
 */
export function createHistory<Values>(
  target: Form<Values>,
  { depth = 100, groupMs = 1000 }: HistoryOptions = {},
): FormHistory {
  // Only the whole form's commits tell of a change above a scope, such as its row moving.
  const form = target.root
  const scope = parsePath(target.path)
  const isInScope = (step: Step): boolean =>
    partsOf(step).some(({ path }) => startsWith(path, scope))
  const done: Entry[] = []
  const undone: Entry[] = []
  const listeners = new Set<() => void>()
  /** The entry that the next keystroke may join. */
  let typing: { entry: Entry; time: number } | undefined
  /** Undos and redos that have been made, but whose commits have not been heard yet. */
  let undeliveredReplays = 0
  let announced = { canUndo: false, canRedo: false }

  function announce(): void {
    const { canUndo, canRedo } = history
    if (canUndo === announced.canUndo && canRedo === announced.canRedo) return
    announced = { canUndo, canRedo }
    for (const listener of [...listeners]) {
      try {
        listener()
      } catch (error) {
        console.error(error)
      }
    }
  }

  function record(steps: readonly Step[]): void {
    const time = Date.now()
    const key = keystrokeIn(form, steps)
    let entry = done.at(-1)
    const joined =
      key &&
      typing &&
      typing.entry === entry &&
      time - typing.time < groupMs &&
      joinKeystroke(form, entry.steps, steps, key)
    if (entry && joined) entry.steps = joined
    else if (done.push((entry = { steps: invert(steps) })) > depth) done.shift()
    typing = key && { entry, time }
    undone.length = 0
  }

  function follow(steps: readonly Step[], isRollback = false): void {
    function mapOver(stack: Entry[], salvage: Salvage): void {
      const isOnRecord = ({ path, next }: Part & { type: 'set' }): boolean =>
        stack.some((entry) =>
          entry.steps.some(
            (step) =>
              step.type === 'set' && isSamePath(step.path, path) && isEqual(step.next, next),
          ),
        )
      const marks = (part: Part): object =>
        isRollback ? { isRollback, isOnRecord: part.type === 'set' && isOnRecord(part) } : {}
      if (stack.length) mapStack(stack, asOthers(form, steps, marks), salvage)
    }
    mapOver(done, takeOutOwnContent)
    mapOver(undone, leaveWhole)
  }

  function onCommit({ changes, origin, cause }: CommitEvent): void {
    const steps = toSteps(form, changes)
    if (undeliveredReplays > 0) {
      // If another commit comes first, undo was called during a write, and the entries no longer fit.
      if (origin === 'history') undeliveredReplays--
      else history.clear()
    } else if (origin === 'local' && (cause === 'edit' || cause === 'reset')) {
      for (const run of runsOf(steps, isInScope)) {
        if (isInScope(run[0]!)) record(run)
        else follow(run)
      }
    } else {
      follow(steps, cause === 'rollback')
    }
    announce()
  }

  function replay(from: Entry[], to: Entry[]): boolean {
    const entry = from.pop()
    if (!entry) return false
    typing = undefined
    to.push({ steps: invert(entry.steps) })
    undeliveredReplays++
    try {
      applySteps(form, entry.steps)
    } catch (error) {
      history.clear()
      throw error
    }
    return true
  }

  const stops = [form.on('commit', onCommit), form.on('blur', () => (typing = undefined))]

  const history: FormHistory = {
    get canUndo() {
      return done.length > 0
    },
    get canRedo() {
      return undone.length > 0
    },
    undo: () => replay(done, undone),
    redo: () => replay(undone, done),
    clear() {
      done.length = undone.length = undeliveredReplays = 0
      typing = undefined
      announce()
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    dispose() {
      for (const stop of stops) stop()
      listeners.clear()
      history.clear()
    },
  }
  return history
}
