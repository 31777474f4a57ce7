import { diffText, invertChange, isEqual, parsePath } from '@formweave/core'
import type { Change, CommitEvent, Form, SpliceChange } from '@formweave/core'
import { startsWith } from '@formweave/core/internal'
import { areRelated, discardedPath, discardedValue, takeOutOwnContent } from './transform.ts'
import { transform, type Salvage } from './transform.ts'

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
  steps: readonly Change[]
}

const invert = (changes: readonly Change[]): Change[] => changes.map(invertChange).reverse()

const isTypedValue = (value: unknown): boolean =>
  value == null || /number|string/.test(typeof value) || value instanceof Date

/**
 * Whether a commit is a keystroke: a splice, or a text, number or date set in the focused field, after
 * nothing but the creation of missing parents.
 */
function isKeystroke(changes: readonly Change[], form: Form): boolean {
  const last = changes.at(-1)
  const isTyped =
    last?.type === 'splice' ||
    (last?.type === 'set' &&
      isTypedValue(last.previous) &&
      isTypedValue(last.next) &&
      form.isFocusedAt(last.path))
  return (
    isTyped &&
    changes.every((change) => change === last || (change.type === 'set' && change.previous == null))
  )
}

/** Extends `step`, which undoes the typing so far, to undo `keystroke` too, if that continues it. */
function joinKeystroke(step: Change, keystroke: Change): Change | undefined {
  if (!isEqual(step.path, keystroke.path)) return undefined
  if (step.type === 'splice' && keystroke.type === 'splice') return joinSplice(step, keystroke)
  // A number typed back to where it started stays apart, or its entry would undo nothing.
  if (step.type === 'set' && keystroke.type === 'set' && !isEqual(step.next, keystroke.next)) {
    if (typeof keystroke.previous === 'string') {
      // A text goes on growing or shrinking. Any other change of one is a choice, or a new entry.
      const { removed, inserted } = diffText(keystroke.previous, `${keystroke.next ?? ''}`)
      const wasTyping = diffText(`${step.next ?? ''}`, keystroke.previous).inserted
      if (wasTyping ? removed : inserted) return undefined
    }
    return { ...step, previous: keystroke.next }
  }
  return undefined
}

/** Typing and deleting never share an entry, so that text deleted by mistake can be had back. */
function joinSplice(step: SpliceChange, keystroke: SpliceChange): SpliceChange | undefined {
  const { index, removed, inserted } = keystroke
  const typed = step.removed
  const end = index + removed.length
  if (inserted) {
    // An IME or autocorrection rewrites the end of what was just typed.
    const carriesOn = typed && index >= step.index && end === step.index + typed.length
    return carriesOn
      ? { ...step, removed: typed.slice(0, index - step.index) + inserted }
      : undefined
  }
  if (typed) return undefined
  if (end === step.index) return { ...step, index, inserted: removed + step.inserted }
  return index === step.index ? { ...step, inserted: step.inserted + removed } : undefined
}

/** Cuts `changes` wherever the answer of `test` flips. */
function runsOf(changes: readonly Change[], test: (change: Change) => boolean): Change[][] {
  const runs: Change[][] = []
  for (const change of changes) {
    const run = runs.at(-1)
    if (run && test(run[0]!) === test(change)) run.push(change)
    else runs.push([change])
  }
  return runs
}

/** Redo's salvage. What a redo discards may be a peer's, so once a peer edits it, all of it stays. */
const leaveWhole: Salvage = () => []

/** Maps a stack, newest entry first, over a peer's changes, and drops the entries they void. */
function mapStack(stack: Entry[], theirs: readonly Change[], salvage: Salvage): void {
  for (let i = stack.length - 1; i >= 0 && theirs.length > 0; i--) {
    const entry = stack[i]!
    if (!entry.steps.some((step) => theirs.some((change) => areRelated(step, change)))) continue
    ;[entry.steps, theirs] = transform(entry.steps, theirs, salvage)
    if (entry.steps.length === 0) stack.splice(i, 1)
  }
}

/** Applies `steps` as one commit, or throws if one would discard a value it does not expect. */
function applySteps(form: Form, steps: readonly Change[]): void {
  form.batch(
    () => {
      for (const step of steps) {
        const path = discardedPath(step)
        if (path && !isEqual(form.get(path), discardedValue(step))) {
          throw new Error('Formweave: the form changed ahead of its history')
        }
        form.apply([step])
      }
    },
    { origin: 'history' },
  )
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
  const isInScope = ({ path }: Change): boolean => startsWith(path, scope)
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

  function record(changes: readonly Change[]): void {
    const time = Date.now()
    const isTyping = isKeystroke(changes, form)
    let entry = done.at(-1)
    const joined =
      isTyping &&
      changes.length === 1 &&
      typing &&
      typing.entry === entry &&
      time - typing.time < groupMs &&
      joinKeystroke(entry.steps[0]!, changes[0]!)
    if (entry && joined) entry.steps = [joined, ...entry.steps.slice(1)]
    else if (done.push((entry = { steps: invert(changes) })) > depth) done.shift()
    typing = isTyping ? { entry, time } : undefined
    undone.length = 0
  }

  function follow(changes: readonly Change[]): void {
    mapStack(done, changes, takeOutOwnContent)
    mapStack(undone, changes, leaveWhole)
  }

  function onCommit({ changes, origin }: CommitEvent): void {
    if (undeliveredReplays > 0) {
      // If another commit comes first, undo was called during a write, and the entries no longer fit.
      if (origin === 'history') undeliveredReplays--
      else history.clear()
    } else if (origin === 'local') {
      for (const run of runsOf(changes, isInScope)) (isInScope(run[0]!) ? record : follow)(run)
    } else {
      follow(changes)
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
