import { isEqual } from '@formweave/core'
import { clone, isContainer, isSamePath, valueAt } from '@formweave/core/internal'
import type { Segments } from '@formweave/core/internal'
import { applyOp, invertOp, type Component, type Json, type Op } from '@formweave/ot'
import { fieldOf, isRowStep, rebase, startAndFill } from '@formweave/ot/internal'
import { Caret } from './corrections.ts'
import type { Loss, Losses } from './losses.ts'
import type { Edit, Outbox } from './outbox.ts'
import type { MergeRules } from './rules.ts'
import type { EditKind } from './stamp.ts'
import { followOp, isMove, type Place } from './steps.ts'

/**
 * The document as this user sees it, which is the confirmed one with the outbox applied, and the
 * places that follow it: losses, the focus and the caret.
 */
export class View {
  value: Json
  readonly outbox: Outbox
  readonly losses: Losses
  /** Without rules, only json0 decides. */
  readonly rules: MergeRules | undefined
  /** What has happened to it that the form has not been given yet. */
  readonly steps: Component[] = []
  readonly caret = new Caret()
  #focus: Place | undefined
  /** The `'set'` fields that `steps` have added to. */
  #sets: Place[] = []

  constructor(value: Json, outbox: Outbox, losses: Losses, rules?: MergeRules) {
    this.value = value
    this.outbox = outbox
    this.losses = losses
    this.rules = rules
  }

  /** The field that the user is in. */
  get focus(): Segments | undefined {
    // The form can only be asked while it shows this view.
    if (this.steps.length) return this.#focus?.isGone ? undefined : this.#focus?.path
    const path = this.rules?.focus()
    this.#focus = path && { path }
    return path
  }

  read(path: Segments): Json | undefined {
    return valueAt(this.value, path) as Json | undefined
  }

  /** Applies an edit that the form has made itself. */
  edit(op: Op): void {
    this.value = applyOp(this.value, op).document
    this.losses.followOwn(op)
    this.#closeReturnedRows(op)
  }

  /** Applies an op that the form is to be given. */
  show(op: Op): void {
    if (!op.length) return
    const { focus } = this
    this.value = applyOp(this.value, op).document
    this.#focus = focus && followOp({ path: focus }, op)
    this.caret.follow(op)
    this.losses.follow(op)
    this.#closeReturnedRows(op)
    this.#sets = this.#sets.map((set) => followOp(set, op))
    this.#push(op)
    op.forEach((step, i) => {
      if (step.li === undefined || this.rules?.mergeAt(fieldOf(step)) !== 'set') return
      const set = followOp({ path: fieldOf(step) }, op.slice(i + 1))
      if (!this.#sets.some((other) => isEqual(other, set))) this.#sets.push(set)
    })
  }

  /** As `show`, for an op that takes back this user's edits. What it takes out becomes losses. */
  showRollback(op: Op, cause: Pick<Loss, 'reason' | 'message'>, isPair: typeof isMove): void {
    this.value = this.losses.addRolledBack(this.value, op, cause, isPair)
    this.caret.follow(op)
    // Repairs are not made again, or a server that refuses them would be asked for ever.
    this.#sets = []
    for (const step of op) this.steps.push(step)
  }

  /** Makes an edit in this user's name, to mend what json0 has made of two others. */
  repair(op: Op, kind?: EditKind, since?: number): Edit {
    const { outbox } = this
    if (since !== undefined) outbox.markUnseen(since)
    // With the `seen` of the edit before it, it can go in one op with that, and peers see no flaw.
    const edit = outbox.addRepair(op, { kind, seen: outbox.edits.at(-1)?.seen ?? since })
    this.show(op)
    return edit
  }

  /** The steps that put `value` at `path`, which holds nothing, and make its parents. None if that cannot be. */
  fill(path: Segments, value: Json): Op {
    const parent = path.slice(0, -1)
    const [found, holder] = [this.read(path), this.read(parent)]
    const key = path.at(-1)!
    if (holder == null && typeof key === 'string') return this.fill(parent, { [key]: value })
    const fits = isContainer(holder) && (Array.isArray(holder) ? found === null : found == null)
    const isWhole = (at: Segments): boolean => this.rules?.mergeAt(at) === 'replace'
    return fits ? startAndFill(path, found as null | undefined, value, isWhole) : []
  }

  /**
   * Takes out of each `'set'` the values that it now holds twice. Every replica keeps the first
   * copy, so any number of them may do this at once.
   */
  dedupeSets(): void {
    for (let set; (set = this.#sets.pop());) {
      const { path, isGone } = set
      const list = this.read(path)
      if (isGone || !Array.isArray(list) || !this.rules!.canWrite(path)) continue
      const op = list.flatMap((ld, index) =>
        list.findIndex((other) => isEqual(other, ld)) < index
          ? { p: [...path, index], ld: clone(ld) }
          : [],
      )
      if (op.length) this.repair(op.reverse(), 'unique')
    }
  }

  /**
   * Takes a peer's removal of a second copy from a `'set'`. If a move made the two replicas disagree
   * on which copy was first, each has taken out one, and this puts the choice back.
   */
  keepChoice(step: Component): void {
    const { p, ld } = step
    const list = this.read(fieldOf(step))
    const isOwnToo = ({ kind, op }: Edit): boolean =>
      kind === 'unique' && op.some((own) => isEqual(own.ld, ld))
    const isGone = Array.isArray(list) && !list.some((choice) => isEqual(choice, ld))
    if (isGone && this.outbox.edits.some(isOwnToo)) this.repair([{ p, li: ld }])
  }

  /** The form takes a removal and an equal insertion for a move, so two that are none change places. */
  #push([first, ...rest]: Op): void {
    const { steps } = this
    const last = steps.at(-1)
    if (last && isMove(last, first)) {
      const over = (step: Component, other: Op): Op =>
        rebase([step], other, { isSent: true })?.[0] ?? [step]
      const insertion = over(first!, invertOp([last]))
      steps.splice(-1, 1, ...insertion, ...over(last, insertion))
    } else {
      steps.push(first!)
    }
    for (const step of rest) steps.push(step)
  }

  /** Two people may hold a conflict over one row. When one restores it, the other must not add it again. */
  #closeReturnedRows(op: Op): void {
    for (const { id, path, lost, isRow, reason } of this.losses.list) {
      if (!isRow || reason === 'refused' || !this.rules) continue
      const list = path.slice(0, -1)
      const isBack = (step: Component, i: number): boolean =>
        step.li !== undefined &&
        isRowStep(step) &&
        isSamePath(fieldOf(step), list) &&
        !(i && isMove(op[i - 1]!, step)) &&
        isEqual(step.li, lost)
      if (op.some(isBack)) this.losses.remove(id)
    }
  }
}
