// Takes peers' ops into the view, and settles what json0 gets wrong. The server has the last word on
// an op in flight, so the author who comes later repairs: they queue a further edit, and show its
// result at once. What cannot stand becomes a loss.
import { isEqual } from '@formweave/core'
import { clone, startsWith, valueAt, type Segments } from '@formweave/core/internal'
import { applyOp, invertOp, type Component, type Json, type Op } from '@formweave/ot'
import { addedBy, areRelated, diff, fieldOf, isRowStep, isTextStep } from '@formweave/ot/internal'
import { removedBy, replacement, reroot } from '@formweave/ot/internal'
import { Corrections } from './corrections.ts'
import { cross, type Crossing, type Overwrite, type Removal } from './crossing.ts'
import { Losses, type Loss } from './losses.ts'
import { Outbox, type Edit, type StepOfEdit } from './outbox.ts'
import { isRepair, readStamp, type Stamp } from './stamp.ts'
import { emptied, hasContent, isBetweenLists, isClearing, isEmptying } from './steps.ts'
import { isInside, isMove, isReplacement, placeOf } from './steps.ts'
import { Twins } from './twins.ts'
import { View } from './view.ts'
import type { Encounters, Write } from './writes.ts'

/** A peer's op, and what is known of it. */
export interface Arrival extends Partial<Encounters> {
  readonly op: Op
  readonly v: number
  readonly stamp: Stamp
}

/** The outcome of two ops on one value. All its paths lead to where the value now is. */
interface Merged {
  readonly value: Json
  /** This user's op, as it applies after the peer's. */
  readonly mine: Op
  /** The peer's, as it applies after this user's. */
  readonly theirs: Op
  readonly losses: readonly Omit<Loss, 'id'>[]
}

/** Merges two ops, relative to the value `base`, for which the value's place is now `path`. */
function mergeValue(path: Segments, base: Json, mine: Op, theirs: Op): Merged {
  // json0 spells a replacement one way in a list, and another in an object.
  const moveTo = (prefix: Segments, op: Op, depth: number): Op =>
    reroot(op, depth, prefix).map((step) =>
      isReplacement(step) ? replacement(step.p, removedBy(step), addedBy(step)) : step,
    )
  const own = moveTo([0], mine, 0)
  const view = new View(applyOp([clone(base)], own).document, new Outbox(), new Losses())
  view.outbox.add(own, {})
  new Merger(view).receive({ op: moveTo([0], theirs, 0), v: 0, stamp: readStamp(undefined) })
  return {
    value: view.read([0])!,
    mine: moveTo(path, view.outbox.steps(), 1),
    theirs: moveTo(path, view.steps, 1),
    losses: view.losses.list.map(({ id, ...loss }) => ({
      ...loss,
      path: [...path, ...loss.path.slice(1)],
    })),
  }
}

/** Whether the step only takes out a second copy of a choice. With an untick there would be two such. */
const isSecondCopy = ({ ld }: Component, { op, stamp }: Arrival): boolean =>
  ld !== undefined && stamp.has('unique') && op.filter((step) => isEqual(step.ld, ld)).length === 1

export class Merger {
  readonly view: View
  readonly corrections: Corrections
  readonly twins: Twins
  /** A text of this user's as it was before a peer's correction, made at version `v`, ran into it. By path. */
  readonly #uncorrected = new Map<string, { readonly v: number; readonly text: Json }>()
  #mayHaveEmpty = false

  constructor(view: View) {
    this.view = view
    this.twins = new Twins(view)
    this.corrections = new Corrections(view.outbox, {
      read: (path) => view.read(path),
      repair: (op, kind, since) => view.repair(op, kind, since),
      lose: (path, lost) => view.losses.put({ path, lost, reason: 'overwrote' }),
    })
  }

  /** Rebases the outbox onto a peer's op, and shows what is left of that. */
  receive(arrival: Arrival): void {
    const { op } = arrival
    const { view } = this
    const { length } = view.steps
    this.twins.note(op, arrival.stamp.has('move'))
    for (let i = 0; i < op.length; i++) {
      const step = op[i]!
      if (this.#isMove(step, op[i + 1], arrival.stamp)) this.#receiveMove(step, op[++i]!, arrival)
      else this.#receiveStep(step, arrival)
      if (this.#mayHaveEmpty) this.view.outbox.dropEmpty()
      this.#mayHaveEmpty = false
    }
    this.twins.drop(view.steps.slice(length), op, arrival.stamp.has('move'))
    this.twins.commit(op)
  }

  /** Makes the repairs that wait for the end of a run of ops. */
  finish(): void {
    this.corrections.judge()
    this.view.dedupeSets()
    if (this.view.rules) this.view.losses.closeMoot(this.view.value)
  }

  /** Takes the flight's edits out of the view, and keeps what they held as losses. */
  rollBack(cause: Pick<Loss, 'reason' | 'message'>): void {
    const { view } = this
    const { outbox } = view
    this.corrections.clear()
    const { kind: refusedKind, seen } = outbox.edits[0]!
    const wasRepair = isRepair(refusedKind)
    // The halves of a move differ by what this user has entered in the row since.
    const isPair = refusedKind === 'move' ? isBetweenLists : isMove
    const refused = outbox.removeFlight()
    const isRelated = ({ op }: Edit): boolean =>
      op.some((step) => refused.some((other) => areRelated(step, other)))
    // A later edit of the field now overwrites what the refused one would have.
    for (const edit of seen === undefined ? [] : outbox.edits.filter(isRelated))
      edit.seen = Math.min(edit.seen ?? Infinity, seen!)
    // A repair is right only together with the edit that called for it.
    const isMoot = (edit: Edit): boolean =>
      !wasRepair &&
      isRepair(edit.kind) &&
      (edit.kind !== 'carry' || refusedKind === 'move' || refusedKind === 'empty') &&
      isRelated(edit)
    for (const edit of outbox.edits.filter(isMoot).reverse()) {
      while (edit.op.length) view.show(outbox.withdraw(edit, edit.op.length - 1))
    }

    const rollback = invertOp(refused).flatMap((step) => {
      const { reopened, visible } = this.#cross(step)
      return [...reopened, ...visible]
    })
    outbox.dropEmpty()
    view.showRollback(rollback, cause, isPair)
    if (!wasRepair) this.twins.drop(rollback)
  }

  /** Equal halves alone prove nothing: a blank row may be removed here and another added there. */
  #isMove(removal: Component, insertion: Component | undefined, stamp: Stamp): boolean {
    const { rules } = this.view
    if (!rules || !isBetweenLists(removal, insertion)) return false
    if (stamp.has('move')) return true
    return isMove(removal, insertion) && !!rules.rowKeysAt(fieldOf(removal))(removal.ld)
  }

  /** Whether `inner`, which is relative to the value that `outer` removes, writes a computed field. */
  #isComputed(outer: Component, inner: Component): boolean {
    return !!this.view.rules?.isComputed?.([...outer.p, ...inner.p])
  }

  #cross(step: Component): Crossing {
    const crossing = cross(this.view.outbox, step, !!this.view.rules)
    this.#mayHaveEmpty ||= crossing.mayBeEmpty
    return crossing
  }

  #watchTexts(step: Component, { v, stamp }: Arrival): void {
    if (this.view.rules) this.corrections.receive(step, v, stamp)
  }

  #receiveStep(step: Component, arrival: Arrival): void {
    this.#watchTexts(step, arrival)
    this.#settle(step, this.#cross(step), arrival)
  }

  #settle(step: Component, crossing: Crossing, arrival: Arrival): void {
    const { view } = this
    const { reopened, visible, dropped, rival } = crossing
    const empties = (arrival.stamp.has('empty') ? isClearing : isEmptying)(step)
    view.show(reopened)
    const refills = empties && !!view.rules
    const loss = visible[0] && !refills && this.#lossBy(step, crossing, arrival)
    view.show(visible)
    if (loss) view.losses.put({ ...loss, reason: 'removed' })
    // A loss of its own, since that row lacks what has been entered in it since the move.
    const lost = view.rules && visible[0] && arrival.uncarried?.get(step)
    if (lost) view.losses.put({ ...placeOf(visible[0]!), lost, reason: 'removed' })
    if (view.rules && visible[0] && isSecondCopy(step, arrival)) view.keepChoice(visible[0])
    this.#settleOverwrites(crossing, arrival, empties, !!arrival.unseen?.has(step))

    if (refills && visible[0] && dropped.length)
      this.#refill(visible[0].p, removedBy(step)!, dropped)
    const copy = rival && this.#takeBack(rival)
    if (!copy) return
    // The peer removed a row that this user had moved.
    view.show([copy])
    view.losses.put({ ...placeOf(copy), lost: copy.ld, reason: 'removed' })
  }

  /** What this user loses by a step that is about to be shown. */
  #lossBy(
    step: Component,
    { visible, dropped, hasRemovedMine }: Crossing,
    arrival: Arrival,
  ): Omit<Loss, 'id' | 'reason'> | undefined {
    const shown = visible[0]!
    const write = this.view.rules && arrival.unseen?.get(step)
    if (isTextStep(shown)) return write && this.#textLostBy(shown, write, arrival)
    const lost = removedBy(shown)
    if (lost === undefined) return undefined

    const { focus, rules } = this.view
    const isRow = isRowStep(shown)
    const isDerived = dropped.length > 0 && dropped.every((own) => this.#isComputed(shown, own))
    const isUnconfirmed = hasRemovedMine && !isDerived && !isEqual(lost, removedBy(step))
    // A choice that two people ticked is taken out once, and stays.
    const isChoice =
      isRow && rules?.mergeAt(fieldOf(shown)) === 'set' && !arrival.stamp.has('reset')
    const holdsFocus =
      !!focus &&
      startsWith(focus, shown.p) &&
      (isRow || focus.slice(shown.p.length).some((key) => typeof key === 'number'))
    const isOwn = (write || holdsFocus) && !isChoice && !isEqual(lost, addedBy(shown))
    return isUnconfirmed || isOwn ? { ...placeOf(shown), lost } : undefined
  }

  /** A peer can only delete text that they have seen, unless they reset it or overrule a correction. */
  #textLostBy(
    step: Component,
    write: Write,
    { v, stamp }: Arrival,
  ): Omit<Loss, 'id' | 'reason'> | undefined {
    const path = fieldOf(step)
    const text = this.view.read(path)!
    const { sd } = step
    if (stamp.has('reset')) return sd ? { path, lost: text } : undefined
    const { typed } = write
    if (!typed) return undefined
    const key = JSON.stringify(path)
    let before = this.#uncorrected.get(key)
    if (!before || before.v < stamp.seen) this.#uncorrected.set(key, (before = { v, text }))
    const isOverruled = sd && stamp.has('overrule') && (typed.includes(sd) || sd.includes(typed))
    if (!isOverruled) return undefined
    // This user may have typed it after the correction ran in.
    if (!`${before.text}`.includes(sd)) this.#uncorrected.set(key, (before = { v, text }))
    return { path, lost: before.text }
  }

  /** Records what the peer loses by this user's unconfirmed edits, or carries it to where it belongs. */
  #settleOverwrites(
    { overwrites, agreed }: Crossing,
    { v }: Arrival,
    empties: boolean,
    meetsOwn: boolean,
  ): void {
    const { outbox, losses } = this.view
    const record = (
      step: Component,
      { edit, before }: Pick<Overwrite, 'edit' | 'before'>,
      lost: Json,
      isEntry: boolean,
    ): void => {
      const index = edit.op.indexOf(step)
      const { isReplaced, isMoved, goneBy, ...place } = outbox.locate(
        placeOf(step),
        edit,
        index < 0 ? edit.op.length : index + 1,
      )
      // That both passed through one value is no agreement, if this user has gone on to another.
      const isAgreed = (isEqual(lost, addedBy(step)) && !isReplaced) || isEqual(lost, before)
      if (isEntry && !isAgreed) outbox.markUnseen(v)
      losses.addOverwritten(place, before, lost, isEntry && !isAgreed)
    }

    for (const [step, overwrite] of overwrites) {
      if (this.view.rules && !empties && this.#carry(step, overwrite, meetsOwn)) continue
      const isEntry = (each: Component): boolean =>
        hasContent(each) && !this.#isComputed(step, each)
      record(step, overwrite, removedBy(step)!, !empties && overwrite.theirs.some(isEntry))
    }
    if (!agreed) return
    const { edit, step } = agreed
    record(step, { edit, before: removedBy(step) }, addedBy(step)!, !empties && hasContent(step))
  }

  /** Takes a peer's move to another list, and sends this user's edits in the row after it. */
  #receiveMove(removal: Component, insertion: Component, arrival: Arrival): void {
    const { view } = this
    this.#watchTexts(removal, arrival)
    this.#watchTexts(insertion, arrival)
    // The edits that go after the row are made anew, and must still say what their author had seen.
    const seen = view.outbox.edits.find((edit) => edit.seen !== undefined)?.seen
    const out = this.#cross(removal)
    if (out.overwrites.size) {
      // This user has removed or moved the list that the row came from, so they see only its arrival.
      this.#settle(removal, out, arrival)
      return this.#receiveStep(insertion, arrival)
    }

    // If both have moved the row, the move that is committed stands.
    const lifted = out.rival ? this.#takeBack(out.rival) : out.visible[0]
    const into = this.#cross(insertion)
    const p = into.visible[0]?.p
    if (lifted && p) {
      // Equal halves, so that the form takes it for a move and the row keeps its state.
      view.show([lifted, ...into.reopened, { p, li: lifted.ld }])
      const base = removal.ld!
      const mine = out.rival ? this.#diff(p, base, lifted.ld!) : out.dropped
      // The halves differ by the edits that the move crossed, which its author will carry. A field
      // that those started stays, empty, if this user has gone on in it.
      const theirs = this.#diff(p, base, insertion.li!).flatMap((step) =>
        isClearing(step) && mine.some((own) => isInside(own, step.p))
          ? diff(removedBy(step)!, emptied(removedBy(step))!, step.p)
          : step,
      )
      const starts = diff(insertion.li!, applyOp(clone(base), theirs).document, p, view.rules)
      const merged = mergeValue(p, base, mine, theirs)
      view.show(merged.theirs)
      if (merged.theirs.length) view.losses.keepOpen(p)
      const carried = [...starts, ...merged.mine]
      const isReturn = this.twins.addsMoved(carried) || undefined
      if (carried.length) view.outbox.addRepair(carried, { seen, isReturn })
      for (const loss of merged.losses) if (loss.reason === 'removed') view.losses.put(loss)
      return
    }

    if (lifted) {
      view.show([lifted])
      const isLost = !isEqual(lifted.ld, removal.ld)
      if (isLost) view.losses.put({ ...placeOf(lifted), lost: lifted.ld, reason: 'removed' })
    }
    this.#settle(insertion, into, arrival)
    if (!p || !out.rival) return
    // This user had removed the row, and that stands.
    view.outbox.markUnseen(arrival.v)
    const removed = [{ p, ld: insertion.li }]
    view.outbox.addRepair(removed, { seen: out.rival.edit.seen ?? arrival.v })
    view.show(removed)
    view.losses.put({ path: p, isRow: true, lost: insertion.li, reason: 'overwrote' })
  }

  /** The op, relative to a value that stands at `path`, that turns `before` into `after`. */
  #diff(path: Segments, before: Json, after: Json): Op {
    return reroot(diff(before, after, path, this.view.rules), path.length)
  }

  /** The index in its edit of the step that inserts a moved row, and where the row is in the view. */
  #findCopy({ edit, moved }: Removal): [index: number, ReturnType<Outbox['locate']>] | undefined {
    const index = edit.op.findIndex((step) => isRowStep(step) && isEqual(step.li, moved))
    if (moved === undefined || index < 0) return undefined
    return [index, this.view.outbox.locate({ path: edit.op[index]!.p }, edit, index + 1)]
  }

  /** Undoes the second half of this user's move. Returns the step for the view, not yet shown. */
  #takeBack(move: Removal): Component | undefined {
    const { view } = this
    const [index, place] = (view.rules && this.#findCopy(move)) ?? []
    if (!place || place.isGone || place.isReplaced) return undefined
    const step = { p: place.path, ld: clone(view.read(place.path)) }
    if (place.isMoved || view.outbox.isSent(move.edit)) view.outbox.addRepair([step], {})
    else view.outbox.withdraw(move.edit, index!)
    return step
  }

  /**
   * Enters a peer's steps again, if `step` swallowed them only by moving their row or emptying their
   * field. False if it is an ordinary removal, or there is no place for them any more.
   * With `meetsOwn`, the peer had not seen what this user wrote there, so what they replace is a loss.
   */
  #carry(step: Component, overwrite: Overwrite, meetsOwn: boolean): boolean {
    const { view } = this
    const { edit, before, theirs } = overwrite
    const place =
      edit.kind === 'empty' && isClearing(step) && before != null
        ? view.outbox.locate({ path: step.p }, edit, edit.op.indexOf(step) + 1)
        : this.#findCopy(overwrite)?.[1]
    if (place?.goneBy) this.#carryIntoRemoval(place.path, place.goneBy, overwrite)
    if (!place || place.isGone || place.isReplaced) return false

    const { path } = place
    const found = view.read(path)
    const mine = this.#diff(path, before!, found ?? emptied(before) ?? null)
    const merged = mergeValue(path, before!, mine, theirs)
    const op = found == null ? view.fill(path, merged.value) : merged.theirs
    if (found == null && !op.length) return false
    for (const each of meetsOwn ? op : []) {
      const lost = removedBy(each)
      if (lost != null) view.losses.put({ ...placeOf(each), lost, reason: 'removed' })
    }
    if (op.length) view.repair(op, 'carry')
    for (const loss of merged.losses) view.losses.put(loss)
    return true
  }

  /**
   * Enters a peer's steps at `path` just before the unsent step that removes it. They do not stand,
   * but the peer then sees what is removed with their work in it, and is told of that.
   */
  #carryIntoRemoval(
    path: Segments,
    { edit, step }: StepOfEdit,
    { before, theirs }: Overwrite,
  ): void {
    const { outbox } = this.view
    const row = [clone(step.ld!)]
    const inRow = [0, ...path.slice(step.p.length)]
    const found = valueAt(row, inRow) as Json | undefined
    if (found == null || outbox.isSent(edit)) return
    const merged = mergeValue(path, before!, this.#diff(path, before!, found), theirs)
    const [ld] = applyOp(row, reroot(merged.theirs, step.p.length, [0])).document as Json[]
    edit.op = edit.op.flatMap((each) =>
      each === step ? [...merged.theirs, { ...step, ld }] : each,
    )
    outbox.revision++
  }

  /** Puts back this user's `steps`, which a peer dropped by emptying the field at `path`. */
  #refill(path: Segments, base: Json, steps: Op): void {
    const { view } = this
    // What `base` holds was committed before the emptying, whose author will carry it.
    const empty = emptied(base)!
    const { value, losses } = mergeValue(path, base, steps, this.#diff(path, base, empty))
    const op = isEqual(value, emptied(value)) ? [] : view.fill(path, value)
    if (op.length) view.repair(op)
    for (const loss of losses) if (loss.reason === 'removed') view.losses.put(loss)
  }
}
