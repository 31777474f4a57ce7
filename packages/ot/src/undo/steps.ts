// The steps of a history: a form's changes, read with what its fields declare.
import { invertChange, isEqual, type Change, type Form, type RowChange } from '@formweave/core'
import { isComputedAt, isEditedAt, isSamePath, mergeAt, peekAt } from '@formweave/core/internal'
import { rowKeysAt, startsWith, type Segments } from '@formweave/core/internal'
import { asTyping, isTransfer, transferRow, wholeAt } from '../merging.ts'

/** A change, with what the transform has to know of it if it is someone else's. */
export type Part = Change & {
  /** For an insertion, whether it puts in this row: one with its key, or the same choice of a `'set'`. */
  readonly isSameRow?: (row: unknown) => boolean
  /** It takes back an edit of this user's that was refused. */
  readonly isRollback?: boolean
  /** That rollback gives the field a value which some entry would give it too. */
  readonly isOnRecord?: boolean
}

/** A row's move to another list. The insertion's path holds once the row is removed. */
export interface Transfer {
  readonly type: 'transfer'
  readonly parts: readonly [removal: RowChange & Part, insertion: RowChange & Part]
}

export type Step = Part | Transfer

export const partsOf = (step: Step): readonly Part[] =>
  step.type === 'transfer' ? step.parts : [step]

/** Whether one step is at, above or under the other. Steps that are not never interact. */
export function areRelated(a: Step, b: Step): boolean {
  if (a.type === 'transfer') return a.parts.some((part) => areRelated(b, part))
  if (b.type === 'transfer') return areRelated(b, a)
  return startsWith(a.path, b.path) || startsWith(b.path, a.path)
}

/** The path of the whole value that `change` discards, if it discards one. */
export function discardedPath(change: Change): Segments | undefined {
  if (change.type === 'set') return change.path
  return change.type === 'remove' ? [...change.path, change.index] : undefined
}

/** The value that a `set` or a `remove` discards. */
export const discardedValue = (change: Change): unknown =>
  change.type === 'set' ? change.previous : (change as RowChange).value

/** `parts` with each removal and insertion that are a move between lists as one step. */
function joinTransfers(parts: readonly Part[]): Step[] {
  const steps: Step[] = []
  for (let i = 0; i < parts.length; i++) {
    const [part, next] = [parts[i]!, parts[i + 1]]
    const isPair = isTransfer(part, next) && !isSamePath(part.path, next!.path)
    steps.push(isPair ? ({ type: 'transfer', parts: [part, parts[++i]] } as Transfer) : part)
  }
  return steps
}

function invertStep(step: Step): Step {
  if (step.type !== 'transfer') return invertChange(step)
  const [removal, insertion] = step.parts
  return { ...step, parts: [invertChange(insertion), invertChange(removal)] } as Transfer
}

/** The steps that undo `steps`. */
export const invert = (steps: readonly Step[]): Step[] => steps.map(invertStep).reverse()

/** A commit's changes as steps. Those of computed fields are none: the form makes them by itself. */
export function toSteps(form: Form, changes: readonly Change[]): Step[] {
  const parts = changes.flatMap((change): Change | Change[] => {
    if (isComputedAt(form, change.path)) return []
    const [path, index] = [change.path.slice(0, -1), change.path.at(-1)]
    if (change.type !== 'set' || typeof index !== 'number' || mergeAt(form, path) !== 'set') {
      return asTyping(form, change)
    }
    return [
      { type: 'remove', path, index, value: change.previous },
      { type: 'insert', path, index, value: change.next },
    ]
  })
  return joinTransfers(parts)
}

/**
 * Steps that are not this user's edit, as entries have to see them. Any change in a `'replace'`
 * field replaces all of it, so that no undo puts a part of an older value into it.
 */
export function asOthers(
  form: Form,
  steps: readonly Step[],
  marks: (part: Part) => object,
): Step[] {
  const parts = steps.flatMap(partsOf).map((part): Part => {
    const { type, path } = part
    const whole = wholeAt(form, path)
    if (whole && (type !== 'set' || path.length > whole.path.length)) {
      return { type: 'set', path: whole.path, previous: undefined, next: undefined }
    }
    if (type !== 'insert') return { ...part, ...marks(part) }
    const keyOf = rowKeysAt(form, path)
    const key = keyOf(part.value)
    const isSameRow = (row: unknown): boolean =>
      key ? keyOf(row) === key : mergeAt(form, path) === 'set' && isEqual(row, part.value)
    return { ...part, ...marks(part), isSameRow }
  })
  return joinTransfers(parts)
}

/** Applies `steps` as one commit, or throws if one would discard a value it does not expect. */
export function applySteps(form: Form, steps: readonly Step[]): void {
  function apply(step: Step): void {
    if (step.type === 'transfer') return transferRow(form, ...step.parts)
    const path = discardedPath(step)
    if (path && isEditedAt(form, path, peekAt(form, path), discardedValue(step))) {
      throw new Error('Formweave: the form changed ahead of its history')
    }
    form.apply([step])
  }
  form.batch(() => steps.forEach(apply), { origin: 'history' })
}
