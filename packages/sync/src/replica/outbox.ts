import { isEqual } from '@formweave/core'
import { isSamePath, startsWith } from '@formweave/core/internal'
import { invertOp, type Component, type Op } from '@formweave/ot'
import { addedBy, areRelated, isStart, isTextStep } from '@formweave/ot/internal'
import { followPath, isRowStep, rebase, removedBy, shiftedPath } from '@formweave/ot/internal'
import { isRepair, writeStamp, type EditKind } from './stamp.ts'
import { followOp, isBetweenLists, isInside, isMove, isReplacement, type Place } from './steps.ts'

/** What peers are to learn about an edit, through the stamp of the op that it goes in. */
export interface EditNotes {
  readonly kind?: EditKind
  /** It was made without sight of the ops from this version on, and overwrites one of them. */
  seen?: number
  /** It is an undo, a reset or a restore, so any row that it adds existed before. */
  readonly isReturn?: boolean
}

/** What the server takes or refuses as a whole: one commit, or a run of typing. */
export interface Edit extends EditNotes {
  op: Op
  /** For a run of typing, the length of its text before each keystroke but the first. */
  cuts?: number[]
  /** Its starts are not sent ahead of it, because the server has refused them alone. */
  readonly isWhole?: boolean
  /** As a loss's `shape`. */
  shape?: number
  /** Counts commits, so that `flush` can tell earlier edits from later ones. */
  serial: number
}

/**
 * The op in flight: the first `count` edits, which the server may have under the op id (`src`,
 * `seq`). The server applies an op id only once, so sending a flight again cannot double it.
 */
export interface Flight {
  readonly src: string
  readonly seq: number
  readonly count: number
}

/**
 * The op id of every start, a step that only creates an empty string, list or object. In json0, of
 * two people who create the same value, the later wipes out what the earlier has typed in it. So
 * starts are sent alone and under this one id, and the server skips the later as a duplicate.
 */
export const START = { src: 'fw.start', seq: 1 } as const

/** The most steps a server must take in one op. A larger commit is cut up. */
const MAX_EDIT_STEPS = 1000
/** Edits are sent together up to here. The server transforms a flight step by step, on its thread. */
const MAX_FLIGHT_STEPS = 200
const MAX_FLIGHT_LENGTH = 100_000

/**
 * The starts in `edit` that can be sent ahead of it, and whether any has to wait until the `earlier`
 * steps are confirmed. Adds the edit's other steps to `earlier`.
 */
function findStarts(edit: Edit, earlier: Component[]): { starts: Component[]; isHeld: boolean } {
  const starts: Component[] = []
  let isHeld = false
  edit.op.forEach((step, i) => {
    const isNeeded =
      !edit.isWhole &&
      isStart(step) &&
      (edit.op.every(isStart) || edit.op.some((later, j) => j > i && startsWith(later.p, step.p)))
    const obstacle = isNeeded ? earlier.findLast((other) => areRelated(other, step)) : undefined
    if (isNeeded && !obstacle) return void starts.push(step)
    // Nobody can race for a place inside a value that is still on its way.
    if (obstacle) isHeld ||= addedBy(obstacle) === undefined || !startsWith(step.p, obstacle.p)
    earlier.push(step)
  })
  return { starts, isHeld }
}

/** The kinds that a stamp claims for every step of its op that looks the part. */
const EXCLUSIVE_KINDS: (EditKind | undefined)[] = ['move', 'empty', 'reset', 'carry']

const exclusiveKind = ({ kind }: EditNotes): unknown => EXCLUSIVE_KINDS.includes(kind) && kind

/** Whether one stamp can speak for both. */
const canShareStamp = (a: EditNotes, b: EditNotes): boolean =>
  a.seen === b.seen && exclusiveKind(a) === exclusiveKind(b)

export interface StepOfEdit {
  readonly edit: Edit
  readonly step: Component
}

/** How far back an edit is compared with earlier ones, so that a long outbox does not slow typing. */
const MAX_REVERTED_EDITS = 1000

/** The steps of `edits` in one field or row, up to `end`, that leave it as they found it. None if they do not. */
function revertedBy(end: Component, edits: readonly Edit[]): StepOfEdit[] {
  const run: StepOfEdit[] = []
  let probe = end
  for (let i = edits.length; i--;) {
    const edit = edits[i]!
    for (let j = run.length ? edit.op.length : edit.op.indexOf(end) + 1; j--;) {
      const step = edit.op[j]!
      if (!areRelated(step, probe)) continue
      const isHere = isSamePath(step.p, probe.p) && isRowStep(step) === isRowStep(end)
      if (step === end || (isRowStep(end) ? isHere : isHere || isInside(step, probe.p))) {
        // Half a move cannot go, and a repair holds a peer's work.
        const isHalf = isMove(step, edit.op[j + 1]) || (j > 0 && isMove(edit.op[j - 1]!, step))
        if (isHalf || edit.kind === 'move' || isRepair(edit.kind)) return []
        if (run.push({ edit, step }) === 1) continue
        if (isHere && isEqual(removedBy(step), addedBy(end))) return run
        if (isRowStep(end)) return []
      } else {
        const p = !isRowStep(end) && isRowStep(step) && followPath(probe.p, invertOp([step])[0]!)
        if (!p) return []
        probe = { ...end, p }
      }
    }
  }
  return []
}

/** Where something is once the later edits have been applied. */
interface Located extends Place {
  /** One of them has put another value there. */
  readonly isReplaced?: boolean
  /** One of them has moved its row to another list. */
  readonly isMoved?: boolean
  /** The step that has removed its row. `path` is where it was just before. */
  readonly goneBy?: StepOfEdit
}

/** This user's edits that the server has not yet confirmed, oldest first. */
export class Outbox {
  edits: Edit[] = []
  flight: Flight | undefined
  /** The serial of the latest commit. */
  serial = 0
  /** Goes up when edits are added or rewritten in a way that takes the form's rules. */
  revision = 0

  /** The steps of the first `count` edits. */
  steps(count = this.edits.length): Op {
    const steps: Component[] = []
    for (let i = 0; i < count; i++) for (const step of this.edits[i]!.op) steps.push(step)
    return steps
  }

  /** Whether the server has answered every commit up to `serial`. */
  isAnswered(serial: number): boolean {
    return (this.edits[0]?.serial ?? Infinity) > serial
  }

  isSent(edit: Edit): boolean {
    return !!this.flight && this.edits.indexOf(edit) < this.flight.count
  }

  /** Adds a commit of this user's, and returns the edit that it ends in. */
  add(op: Op, notes: EditNotes): Edit {
    this.serial++
    return this.#push(op, notes)
  }

  /** Adds an op that counts as part of the latest commit, so that `flush` waits for it too. */
  addRepair(op: Op, notes: EditNotes): Edit {
    this.revision++
    return this.#push(op, notes)
  }

  #push(op: Op, notes: EditNotes): Edit {
    const { kind, seen, isReturn } = notes
    if (!this.#continueTyping(op, notes)) {
      for (let i = 0; i < op.length; i += MAX_EDIT_STEPS) {
        this.edits.push({
          op: op.slice(i, i + MAX_EDIT_STEPS),
          serial: this.serial,
          kind,
          seen,
          isReturn,
        })
      }
    }
    return this.edits.at(-1)!
  }

  /** Notes that the edits so far cross the op at version `v`, and take something from its author. */
  markUnseen(v: number): void {
    for (const edit of this.edits) edit.seen ??= v
  }

  /** The `src` for the first `count` edits. It needs no stamp if they can take nothing from anyone. */
  stamp(src: string, count: number, version: number): string {
    const edits = this.edits.slice(0, count)
    const kinds = edits.flatMap(({ kind }) => kind ?? [])
    const mayRemove = (step: Component): boolean => isReplacement(step) || step.ld !== undefined
    const isPlain = !kinds.length && !this.steps(count).some(mayRemove)
    return isPlain ? src : writeStamp(src, edits[0]!.seen ?? version, kinds)
  }

  /** Follows `place`, which holds after the first `count` steps of `edit`, into the view. */
  locate(place: Located, edit: Edit, count: number): Located {
    for (const later of this.edits.slice(this.edits.indexOf(edit))) {
      const op = later === edit ? edit.op.slice(count) : later.op
      for (let i = 0; i < op.length; i++) {
        const step = op[i]!
        if (isTextStep(step)) continue
        if (later.kind === 'move' && isBetweenLists(step, op[i + 1])) {
          if (startsWith(place.path, step.p)) place = { ...place, isMoved: true }
          place = followOp(place, [step, op[++i]!], isBetweenLists)
        } else if (isReplacement(step) && startsWith(place.path, step.p)) {
          if (later.kind !== 'empty' && !isStart(step)) place = { ...place, isReplaced: true }
        } else {
          place = followOp(place, [step])
          if (place.isGone) return { ...place, goneBy: { edit: later, step } }
        }
      }
    }
    return place
  }

  /**
   * Takes one step out of an unsent edit, as if it had never been made, and returns what that does
   * to the view. It may leave edits empty.
   */
  withdraw(edit: Edit, index: number): Op {
    this.revision++
    let undo = invertOp([edit.op[index]!])
    const before = edit.op.slice(0, index)
    edit.op = edit.op.slice(index + 1)
    for (const later of this.edits.slice(this.edits.indexOf(edit))) {
      ;[later.op, undo] = rebase(later.op, undo, { isSent: false }) ?? [later.op, undo]
    }
    edit.op = [...before, ...edit.op]
    return undo
  }

  /**
   * Takes out the unsent steps that the last edit has taken back, and its own that did so. They add up
   * to nothing, and would still overwrite what a peer has put there meanwhile.
   */
  dropReverted(): void {
    const { op = [], isReturn } = this.edits.at(-1) ?? {}
    const ends = op.filter((step) => isReplacement(step) || (isReturn && step.li !== undefined))
    if (!ends.length) return
    const unsent = this.edits.slice(this.flight?.count).slice(-MAX_REVERTED_EDITS)
    for (const end of ends) {
      const run = revertedBy(end, unsent)
      for (const { edit, step } of run) edit.op = edit.op.filter((other) => other !== step)
      if (run.length) this.revision++
    }
    if (unsent.some(({ op }) => !op.length)) this.dropEmpty()
  }

  /** Joins `op` to the last edit, if that is unsent and `op` types on at its end. */
  #continueTyping(op: Op, notes: EditNotes): boolean {
    const last = this.edits.at(-1)
    if (!last || this.edits.length === this.flight?.count) return false
    const isApart = (kind?: EditKind): boolean => isRepair(kind) || kind === 'reset'
    if (last.kind !== notes.kind && (isApart(last.kind) || isApart(notes.kind))) return false
    const [run, step] = [last.op[0]!, op[0]!]
    if (last.op.length !== 1 || op.length !== 1 || !run.si || !step.si) return false
    if (!isSamePath(step.p, shiftedPath(run, run.si.length))) return false
    ;(last.cuts ??= []).push(run.si.length)
    last.op = [{ p: run.p, si: run.si + step.si }]
    return true
  }

  /** How many edits, `limit` at most, to send next, and whether their starts must go first. */
  plan(limit: number): { count: number; hasStarts: boolean } {
    const earlier: Component[] = []
    let [count, steps, length, hasStarts] = [0, 0, 0, false]
    for (const edit of this.edits) {
      const { starts, isHeld } = findStarts(edit, earlier)
      steps += edit.op.length
      length += JSON.stringify(edit.op).length
      const isFull = count === limit || steps > MAX_FLIGHT_STEPS || length > MAX_FLIGHT_LENGTH
      if (count && (isFull || isHeld || !canShareStamp(this.edits[0]!, edit))) break
      hasStarts ||= starts.length > 0
      count++
    }
    return { count, hasStarts }
  }

  /** Puts the first `count` edits in flight, or under the op id {@link START} only their starts. */
  startFlight({ src, seq, count }: Flight): Flight {
    if (src !== START.src) return (this.flight = { src, seq, count })
    const { serial } = this.edits[0]!
    const earlier: Component[] = []
    const ahead: Edit[] = []
    for (const edit of this.edits.slice(0, count)) {
      const { starts } = findStarts(edit, earlier)
      edit.op = edit.op.filter((step) => !starts.includes(step))
      ahead.push(...starts.map((step) => ({ op: [step], serial })))
    }
    this.edits = [...ahead, ...this.edits.filter((edit) => edit.op.length)]
    return (this.flight = { src, seq, count: ahead.length })
  }

  /** Ends the flight and returns its steps, which leave the outbox. */
  removeFlight(): Op {
    const { count } = this.flight!
    const steps = this.steps(count)
    this.flight = undefined
    this.edits.splice(0, count)
    return steps
  }

  /** Ends a flight that the server will never commit. Its edits are unsent again. */
  cancelFlight(): void {
    this.flight = undefined
    this.dropEmpty()
  }

  /** Drops the unsent edits of which nothing is left. */
  dropEmpty(): void {
    const sent = this.flight?.count ?? 0
    this.edits = this.edits.filter((edit, i) => i < sent || edit.op.length)
  }

  /**
   * After a refusal, cancels the flight and regroups its edits so that a next try may spare some of
   * them. False, and nothing changes, if the flight is one edit that cannot be tried another way.
   */
  regroup(): boolean {
    const edit = this.edits[0]!
    const canRetry =
      this.flight!.count > 1 || !edit.op.length || this.#halve(edit) || this.#joinStarts(edit)
    if (canRetry) this.cancelFlight()
    return canRetry
  }

  /** Cuts a run of typing in two, between keystrokes. */
  #halve({ op, cuts, ...rest }: Edit): boolean {
    if (!cuts?.length) return false
    const run = op[0]!
    const si = run.si!
    const middle = cuts.length >> 1
    const cut = cuts[middle]!
    const laterCuts = cuts.slice(middle + 1).map((later) => later - cut)
    this.edits.splice(
      0,
      1,
      { op: [{ p: run.p, si: si.slice(0, cut) }], cuts: cuts.slice(0, middle), ...rest },
      { op: [{ p: shiftedPath(run, cut), si: si.slice(cut) }], cuts: laterCuts, ...rest },
    )
    return true
  }

  /** Joins refused starts to the edit that fills them: a server may refuse only the empty value. */
  #joinStarts({ op, serial }: Edit): boolean {
    if (!op.every(isStart)) return false
    const touchesStart = (step: Component): boolean => op.some((start) => areRelated(start, step))
    const index = this.edits.findIndex((edit, i) => i > 0 && edit.op.some(touchesStart))
    const filler = this.edits[index]
    if (!filler?.op.some((step) => op.some((start) => startsWith(step.p, start.p)))) return false
    this.edits[index] = { ...filler, op: [...op, ...filler.op], cuts: undefined, isWhole: true }
    this.edits.shift()
    this.edits[0]!.serial = serial
    return true
  }
}
