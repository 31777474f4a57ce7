import { isEqual } from '@formweave/core'
import type { Change, Form, SpliceChange } from '@formweave/core'

const isTypedValue = (value: unknown): boolean =>
  value == null || typeof value === 'number' || value instanceof Date

/**
 * Whether a commit is a keystroke: a splice, or a number or date set in the focused field, after
 * nothing but the creation of missing parents.
 */
export function isKeystroke(changes: readonly Change[], form: Form): boolean {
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

/** Extends `step`, which undoes the typing so far, to undo `keystroke` too, if that carries on. */
export function joinKeystroke(step: Change, keystroke: Change): Change | undefined {
  if (!isEqual(step.path, keystroke.path)) return undefined
  if (step.type === 'splice' && keystroke.type === 'splice') return joinSplice(step, keystroke)
  // A number typed back to where it started stays apart, or its entry would undo nothing.
  if (step.type === 'set' && keystroke.type === 'set' && !isEqual(step.next, keystroke.next)) {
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
