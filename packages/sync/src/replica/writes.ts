import { isSamePath, startsWith, type Segments } from '@formweave/core/internal'
import type { Component, Op } from '@formweave/ot'
import { fieldOf, isRowStep, isTextStep, removedBy } from '@formweave/ot/internal'
import type { Stamp } from './stamp.ts'
import { followMove, followOp, followStep, hasContent, isBetweenLists } from './steps.ts'
import { isReplacement, type Place } from './steps.ts'

/** The last time that this user, or any peer, entered something in a field or added a row. */
export interface Write extends Place {
  /** The version that the op was applied to. */
  readonly v: number
  readonly isPeers?: boolean
  /** The end of what this user has typed there in place of other text. */
  readonly typed?: string
}

/** Beyond this many, the oldest writes are forgotten. */
const MAX_WRITES = 1000
const MAX_TYPED = 200

/** What the step writes or removes: the text for a text step, and otherwise the field or row. */
const targetOf = (step: Component): Segments => (isTextStep(step) ? fieldOf(step) : step.p)

/**
 * Who wrote where in the confirmed document, and when. Set against the version that an op's author
 * had seen, it tells an overwrite that they knew nothing of from a deliberate later edit.
 */
export class Writes {
  /** Oldest first. */
  list: Write[] = []

  /** Records a committed op. Returns those of its steps that meet a write of this user's unseen. */
  record(op: Op, v: number, stamp: Stamp, isPeers: boolean): Map<Component, Write> {
    const met = new Map<Component, Write>()
    op.forEach((step, i) => {
      if (stamp.has('move') && isBetweenLists(step, op[i + 1])) {
        this.list = this.list.map((write) => followMove(write, step, op[i + 1]!))
        return
      }
      const write = isPeers && stamp.seen <= v && this.#find(step, stamp.seen, false)
      if (write) met.set(step, write)
      const isMoved = i > 0 && stamp.has('move') && isBetweenLists(op[i - 1]!, step)
      if (!isMoved) this.#follow(step)
      if (hasContent(step)) this.#add(step, v, isPeers, !isPeers && stamp.has('correct'))
    })
    return met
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

  #follow(step: Component): void {
    if (isRowStep(step)) {
      this.list = this.list.map((write) => followStep(write, step)).filter(({ isGone }) => !isGone)
    } else if (isReplacement(step) && removedBy(step) != null) {
      // A write that is on record where there is nothing was dropped by a move, and is being carried.
      this.list = this.list.filter(({ path }) => !startsWith(path, step.p))
    }
  }

  #add(step: Component, v: number, isPeers: boolean, isCorrection: boolean): void {
    const { list } = this
    const path = targetOf(step)
    const last = path.at(-1)
    const index = list.findLastIndex(
      (write) =>
        write.path[path.length - 1] === last &&
        !write.isPeers !== isPeers &&
        isSamePath(write.path, path),
    )
    let typed = index < 0 ? undefined : list.splice(index, 1)[0]!.typed
    if (isCorrection && step.si) typed = ((typed ?? '') + step.si).slice(-MAX_TYPED)
    if (list.push({ path, v, isPeers: isPeers || undefined, typed }) > MAX_WRITES) list.shift()
  }
}
