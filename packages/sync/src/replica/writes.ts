import { isEqual } from '@formweave/core'
import { clone, isContainer, isSamePath, startsWith, valueAt } from '@formweave/core/internal'
import type { Segments } from '@formweave/core/internal'
import { applyOp, type Component, type Json, type Op } from '@formweave/ot'
import {
  addedBy,
  fieldOf,
  isRowStep,
  isTextStep,
  removedBy,
  replacement,
} from '@formweave/ot/internal'
import type { Stamp } from './stamp.ts'
import { followMove, followOp, followStep, hasContent, isBetweenLists } from './steps.ts'
import { isReplacement, type Place } from './steps.ts'

/** The last time that this user, or any peer, entered something in a field or added a row. */
export interface Write extends Place {
  /** The version that the op was applied to. */
  readonly v: number
  readonly isPeers?: boolean
  /** The end of what this user has typed there. */
  readonly typed?: string
  /**
   * A peer's move has dropped it, and they have yet to carry it. This is the row that still held it,
   * and its path in that row.
   */
  readonly uncarried?: { readonly row: Json; readonly inRow: Segments }
}

/** The steps of an op that bear on this user's confirmed writes. */
export interface Encounters {
  /** Those that meet a write which their author had not seen. */
  readonly unseen: ReadonlyMap<Component, Write>
  /** Those that remove a row into which a write had yet to be carried, each with the row that still held it. */
  readonly uncarried: ReadonlyMap<Component, Json>
}

/** Beyond this many, the oldest writes are forgotten. */
const MAX_WRITES = 1000
const MAX_TYPED = 200

/** What the step writes or removes: the text for a text step, and otherwise the field or row. */
const targetOf = (step: Component): Segments => (isTextStep(step) ? fieldOf(step) : step.p)

/** Whether `next` is `previous` typed on in, and not another value: half of some text in it is left. */
function buildsOn(previous: unknown, next: unknown): boolean {
  if (isContainer(previous))
    return Object.entries(previous).some(([key, part]) => buildsOn(part, valueAt(next, [key])))
  if (!previous || typeof previous !== 'string' || typeof next !== 'string') return false
  let [head, tail] = [0, 0]
  while (head < previous.length && previous[head] === next[head]) head++
  while (tail < previous.length && previous.at(~tail) === next.at(~tail)) tail++
  return 2 * (head + tail) >= previous.length
}

/** `write` after a move, whose halves differ by the edits that it crossed. */
function moveWrite(
  write: Write,
  removal: Component,
  insertion: Component,
  isPeers: boolean,
): Write {
  const moved = followMove(write, removal, insertion)
  if (write.isPeers || !startsWith(write.path, removal.p)) return moved
  const inRow = write.path.slice(removal.p.length)
  const { uncarried } = write
  if (uncarried) {
    // If an inner row has left the one on record, only that part is still this write's row.
    const depth = Math.max(0, uncarried.inRow.length - inRow.length)
    const row = valueAt(uncarried.row, uncarried.inRow.slice(0, depth)) as Json
    return { ...moved, uncarried: { row, inRow: uncarried.inRow.slice(depth) } }
  }
  const isDropped =
    isPeers &&
    inRow.length > 0 &&
    !isEqual(valueAt(removal.ld, inRow), valueAt(insertion.li, inRow))
  return isDropped ? { ...moved, uncarried: { row: clone(removal.ld!), inRow } } : moved
}

/**
 * Who wrote where in the confirmed document, and when. Set against the version that an op's author
 * had seen, it tells an overwrite that they knew nothing of from a deliberate later edit.
 */
export class Writes {
  /** Oldest first. */
  list: Write[] = []

  /** Records a committed op, and says what it does to this user's earlier writes. */
  record(op: Op, v: number, stamp: Stamp, isPeers: boolean): Encounters {
    const unseen = new Map<Component, Write>()
    const uncarried = new Map<Component, Json>()
    op.forEach((step, i) => {
      if (stamp.has('move') && isBetweenLists(step, op[i + 1])) {
        this.list = this.list.map((write) => moveWrite(write, step, op[i + 1]!, isPeers))
        return
      }
      const write = isPeers && stamp.seen <= v && this.#meet(step, stamp.seen)
      if (write) unseen.set(step, write)
      const row = this.#withUncarried(step)
      if (row !== undefined) uncarried.set(step, row)
      if (isPeers && stamp.seen <= v && hasContent(step)) this.#noteCarried(step, v, stamp)
      const isMoved = i > 0 && stamp.has('move') && isBetweenLists(op[i - 1]!, step)
      if (!isMoved) this.#follow(step, isPeers && !write)
      if (hasContent(step)) this.#add(step, v, isPeers)
    })
    return { unseen, uncarried }
  }

  /** The steps of `op` that take out what peers wrote from version `since` on. `earlier` precede it. */
  takenFromPeers(op: Op, earlier: Op, since: number): Component[] {
    const writes = new Writes()
    for (const write of this.list) {
      if (write.isPeers && write.v >= since) writes.list.push(followOp(write, earlier))
    }
    return op.filter((step) => {
      const isRemoval = !!step.sd || removedBy(step) != null
      const write = isRemoval && writes.#find(step, since, true)
      writes.#follow(step)
      return write
    })
  }

  /** The row that `step` removes, as it would be with the writes that wait to be carried into it. */
  #withUncarried({ p, ld }: Component): Json | undefined {
    let whole: Json | undefined
    for (const { path, uncarried } of ld === undefined ? [] : this.list) {
      if (!uncarried || path.length <= p.length || !startsWith(path, p)) continue
      const { row, inRow } = uncarried
      const depth = path.length - inRow.length
      const part = clone(valueAt(row, inRow.slice(0, Math.max(0, p.length - depth)))) as Json
      const at = path.slice(p.length, depth)
      const found = valueAt(whole ?? ld, at) as Json | undefined
      if (found === undefined || part === undefined) continue
      const put = [replacement(at, found, part)]
      whole = at.length ? applyOp(whole ?? clone(ld!), put).document : part
    }
    return whole
  }

  /** Dates anew the writes that a peer's step carries, since others see them only from here on. */
  #noteCarried(step: Component, v: number, stamp: Stamp): void {
    const isCarried = ({ path, uncarried, v: written }: Write): boolean =>
      !!uncarried &&
      (stamp.has('carry') || stamp.seen <= written) &&
      step.p.length > path.length - uncarried.inRow.length &&
      startsWith(path, fieldOf(step))
    if (!this.list.some(isCarried)) return
    this.list = this.list.map((own) => (isCarried(own) ? { ...own, v, uncarried: undefined } : own))
  }

  /** The write of this user's that a peer's step takes, or types beside, without having seen it. */
  #meet(step: Component, since: number): Write | undefined {
    const target = targetOf(step)
    const write = this.#find(step, since, false)
    // In a row that this user added or moved, a field that a peer has filled since is the peer's.
    const isPeers =
      write &&
      write.path.length < target.length &&
      isReplacement(step) &&
      this.list.some(
        (later) => later.isPeers && later.v > write.v && isSamePath(later.path, target),
      )
    return isPeers ? undefined : write
  }

  #find(step: Component, since: number, isPeers: boolean): Write | undefined {
    const target = targetOf(step)
    return this.list.findLast(
      (write) =>
        write.v >= since &&
        !write.isPeers !== isPeers &&
        !write.isGone &&
        (startsWith(write.path, target) || startsWith(target, write.path)),
    )
  }

  /** With `isKnowing`, the step is a peer's who had seen what they replace, and may keep some of it. */
  #follow(step: Component, isKnowing = false): void {
    if (isRowStep(step)) {
      this.list = this.list.map((write) => followStep(write, step)).filter(({ isGone }) => !isGone)
    } else if (isReplacement(step) && removedBy(step) != null) {
      if (isKnowing && buildsOn(removedBy(step), addedBy(step))) return
      // A write that is on record where there is nothing was dropped by a move, and is being carried.
      this.list = this.list.filter(({ path }) => !startsWith(path, step.p))
    }
  }

  #add(step: Component, v: number, isPeers: boolean): void {
    const { list } = this
    const path = targetOf(step)
    const last = path.at(-1)
    const index = list.findLastIndex(
      (write) =>
        write.path[path.length - 1] === last &&
        !write.isPeers !== isPeers &&
        isSamePath(write.path, path),
    )
    const earlier = index < 0 ? undefined : list.splice(index, 1)[0]
    let typed = earlier?.typed
    if (!isPeers && step.si) typed = ((typed ?? '') + step.si).slice(-MAX_TYPED)
    if (list.push({ ...earlier, path, v, isPeers: isPeers || undefined, typed }) > MAX_WRITES)
      list.shift()
  }
}
