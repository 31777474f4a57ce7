// json0 keeps every character that anybody types. So when two people correct `hello` to `Hello` at
// once it gives `HHello`, and when they replace `red` by `blue` and by `pink` it gives `pinkblue`.
// Here the one whose correction reaches the server later notices, and takes the other out.
import { isSamePath, startsWith, type Segments } from '@formweave/core/internal'
import { applyOp, invertOp, type Component, type Op } from '@formweave/ot'
import { areRelated, fieldOf, followPath, isRowStep, isTextStep } from '@formweave/ot/internal'
import { rebase, reroot, shiftedPath } from '@formweave/ot/internal'
import type { Edit, Outbox } from './outbox.ts'
import type { EditKind, Stamp } from './stamp.ts'
import { followMove, isBetweenLists } from './steps.ts'
import { Weave } from './weave.ts'

/** Follows this user's typing, to tell a correction from text that is only added. */
export class Caret {
  /** The text, and the offset in it, at which the last edit ended. */
  #p: Segments | undefined
  /** How much the user has typed up to there. Deleting that again corrects nobody's text. */
  #typed = 0
  /** What typing there would be. */
  #kind: EditKind | undefined

  /** Takes an edit of this user's, and says whether it begins or continues a correction. */
  note(op: Op): EditKind | undefined {
    let kind: EditKind | undefined
    for (const step of op) {
      const { si = '', sd = '' } = step
      const isHere = isTextStep(step) && isSamePath(this.#p ?? [], shiftedPath(step, sd.length))
      if (!isHere || sd.length > this.#typed) {
        this.#typed = 0
        this.#kind = sd ? 'correct' : undefined
      } else {
        this.#typed -= sd.length
      }
      this.#typed += si.length
      this.#p = isTextStep(step) ? shiftedPath(step, si.length) : undefined
      if (!si || !this.#kind) continue
      kind ??= this.#kind
      this.#kind = /\s/.test(si) ? undefined : 'continue'
    }
    return kind
  }

  /** Follows any other change to the view. */
  follow(op: Op): void {
    const moved = this.#p && rebase([{ p: this.#p, si: ' ' }], op, { isSent: true })
    if (moved) this.#p = moved[0][0]?.p
  }
}

/** What {@link Corrections} needs of the view. */
interface Host {
  read(path: Segments): unknown
  /** Queues the op and shows it. `since` is the version of the peer's edit that made it necessary. */
  repair(op: Op, kind: EditKind, since?: number): Edit
  /** Reports the text as it would be with the peer's corrections in place of this user's. */
  lose(path: Segments, text: string): void
}

/** A text that a peer has edited while this user had unconfirmed edits. */
interface Contest {
  /** Its path in the confirmed document. */
  readonly source: Segments
  /** Its path in the view. */
  readonly path: Segments
  /** `undefined` if none of those edits are in this text. */
  readonly weave: Weave | undefined
  /** The version of the first peer's edit that has not been judged yet. */
  since?: number
  /** The version from which on a peer has seen all that this user typed here. */
  confirmedAt: number
  hasConflict?: boolean
}

/** Watches the texts in which edits cross, and repairs those where two corrections ran together. */
export class Corrections {
  readonly #outbox: Outbox
  readonly #host: Host
  /** By the path in the document. */
  readonly #contests = new Map<string, Contest>()
  /** The edits by the name of their field, if they all are typing, for one state of the outbox. */
  #typing: { readonly state: string; readonly byName?: Map<unknown, Edit[]> } | undefined

  constructor(outbox: Outbox, host: Host) {
    this.#outbox = outbox
    this.#host = host
  }

  /** Takes a peer's step, before the outbox is rebased onto it. */
  receive(step: Component, v: number, stamp: Stamp): void {
    if (!this.#contests.size && !this.#outbox.edits.length) return
    const field = fieldOf(step)
    if (!isTextStep(step)) return this.#end(({ source }) => startsWith(source, field))

    const key = JSON.stringify(field)
    let contest = this.#contests.get(key)
    // With all of this user's edits confirmed and seen, what a peer does now is deliberate.
    const isOver = contest?.weave && !contest.weave.isPending && stamp.seen >= contest.confirmedAt
    if (isOver) this.#end((other) => other === contest)
    if (!contest || isOver) this.#contests.set(key, (contest = this.#open(field)))
    if (!contest.weave) return
    contest.since ??= v
    contest.weave.addPeers(step, stamp)
  }

  /** Takes an edit that this user has just made. */
  edit(op: Op, edit: Edit): void {
    if (!this.#contests.size) return
    const moves = (path: Segments): boolean =>
      op.some((step) => !isTextStep(step) && startsWith(path, fieldOf(step)))
    this.#end(({ weave, path }) => !weave?.isHeld || moves(path))
    for (const { weave, path } of this.#contests.values()) {
      for (const step of op) if (isSamePath(fieldOf(step), path)) weave!.addOwn(step, edit)
    }
  }

  /** The server has confirmed `edits`, which are still in the outbox, and is now at `version`. */
  confirm(edits: readonly Edit[], version: number): void {
    this.#end(({ weave }) => !weave?.isHeld)
    this.#typing = undefined
    for (const contest of this.#contests.values()) {
      if (contest.weave!.confirm(edits)) contest.confirmedAt = version
    }
  }

  clear(): void {
    this.#contests.clear()
    this.#typing = undefined
  }

  /** Repairs what the peers' steps so far call for. Judging many at once spares half-typed words. */
  judge(): void {
    for (const contest of this.#contests.values()) this.#judge(contest)
  }

  #end(isEnding: (contest: Contest) => boolean): void {
    for (const [key, contest] of this.#contests) {
      if (!isEnding(contest)) continue
      // Judging may be what makes a contest last.
      this.#judge(contest)
      if (isEnding(contest)) this.#contests.delete(key)
    }
  }

  #judge(contest: Contest): void {
    const { weave, path, since } = contest
    contest.since = undefined
    if (since === undefined || weave!.text !== this.#host.read(path)) return
    const { steps, theirs, isDisputed, isOverruled } = weave!.judge(!!this.#outbox.flight)
    if (steps.length) {
      const kind = isOverruled ? 'overrule' : 'dedupe'
      const op = reroot(steps, 0, path)
      const edit = this.#host.repair(op, kind, since)
      for (const step of op) weave!.addOwn(step, edit)
    }
    contest.hasConflict ||= isDisputed
    if (contest.hasConflict && theirs !== undefined) this.#host.lose(path, theirs)
  }

  /** The edits that can bear on a text. Typing in fields of other names cannot, and a long merge is mostly that. */
  #editsNear(path: Segments): readonly Edit[] {
    const { edits, serial, revision } = this.#outbox
    const state = `${serial} ${revision} ${edits.length}`
    if (this.#typing?.state !== state) {
      const byName = edits.every(({ op }) => op.every(isTextStep)) ? new Map() : undefined
      for (const edit of byName ? edits : []) {
        for (const name of new Set(edit.op.map((step) => step.p.at(-2)))) {
          if (!byName!.get(name)?.push(edit)) byName!.set(name, [edit])
        }
      }
      this.#typing = { state, byName }
    }
    const { byName } = this.#typing
    // A row's index is no name: a peer's step may have shifted it since.
    return byName && typeof path.at(-1) === 'string' ? (byName.get(path.at(-1)) ?? []) : edits
  }

  /** Gathers the unconfirmed edits of the text that is at `source` in the document. */
  #open(source: Segments): Contest {
    const own: [Component, Edit][] = []
    const none = { source, path: source, weave: undefined, confirmedAt: 0 }
    let path = source
    let probe = { p: [...path, 0], si: '' }
    for (const edit of this.#editsNear(source)) {
      for (let i = 0; i < edit.op.length; i++) {
        const step = edit.op[i]!
        if (!areRelated(step, probe)) continue
        if (isTextStep(step)) {
          own.push([step, edit])
          continue
        }
        const moved =
          edit.kind === 'move' && isBetweenLists(step, edit.op[i + 1])
            ? followMove({ path }, step, edit.op[++i]!).path
            : isRowStep(step) && followPath(path, step)
        if (!moved) return none
        path = moved
        probe = { p: [...path, 0], si: '' }
      }
    }
    const text = own.length && this.#host.read(path)
    if (typeof text !== 'string') return none
    const steps = own.map(([step]) => ({ ...step, p: step.p.slice(-1) }))
    const weave = new Weave(applyOp(text, invertOp(steps)).document as string)
    for (const [step, edit] of own) weave.addOwn(step, edit)
    return { ...none, path, weave }
  }
}
