// What a form's listeners write in answer to a load or a rollback. A listener that does not look at
// `cause` takes either for an edit, and what it writes then must not wipe out work, or go round for ever.
import { formatPath, isEqual, type Cause } from '@formweave/core'
import { anyRow, decodeKey, isEmpty, pathError, startsWith } from '@formweave/core/internal'
import type { Segments } from '@formweave/core/internal'
import { fieldOf } from '../json0/fields.ts'
import { areRelated, invertOp, removedBy, type Component, type Op } from '../json0/op.ts'

/** An effect answers later than a listener. It is known by its write being refused this often in a row, */
const MAX_REFUSALS = 4
/** and made again within this time. */
const EFFECT_MS = 250

/** What {@link Answers} needs of its bridge. Paths and ops are relative to the form. */
interface Host {
  send(op: Op, cause: Cause): void
  report(error: Error): void
  canWrite(path: Segments): boolean
  isFocusedAt(path: Segments): boolean
}

const pathOf = (step: Component): Segments => fieldOf(step).map(decodeKey)
const nameOf = (step: Component): string => formatPath(anyRow(pathOf(step)))
const touches = (a: Op, b: Op): boolean => a.some((x) => b.some((y) => areRelated(x, y)))
const removesContent = (step: Component): boolean => !isEmpty(step.sd ?? removedBy(step))

/** Stands between a form's ops and `send`, and holds back those that would do harm. */
export class Answers {
  /** What the form shows but has not sent, as the server would only refuse it again. */
  held: Op = []
  readonly #host: Host
  /** While a load is being delivered, the ops that answer it. */
  #answers: [Op, Cause][] | undefined
  /** The edit that was rolled back last, until another is sent. */
  #refused: { op: Op; count: number; time: number } | undefined
  #isRollingBack = false
  /** The patterns of the fields that a listener has been seen to insist on. */
  readonly #insisted = new Set<string>()

  constructor(host: Host) {
    this.#host = host
  }

  /** Takes each op that the form's commits amount to. */
  pass(op: Op, cause: Cause): void {
    if (this.#answers) return void this.#answers.push([op, cause])
    const { held } = this
    const isRepeat = isEqual(op, this.#refused?.op)
    if (this.#isInsistent(op, isRepeat)) {
      for (const step of op) this.#insisted.add(nameOf(step))
      // The refusal has told of the same edit already.
      if (!isRepeat && !held.length) {
        this.#host.report(pathError(pathOf(op[0]!), 'a write in answer to a refusal is not shared'))
      }
      this.held = [...held, ...op]
      return
    }
    const isFutile = (step: Component): boolean =>
      this.#insisted.has(nameOf(step)) && !this.#host.canWrite(pathOf(step))
    if (op.every(isFutile)) return void (this.held = [...held, ...op])

    if (!isRepeat) this.#refused = undefined
    if (touches(op, held)) {
      this.held = []
      // A new value for what is held may be accepted. Any other edit must not share its fate.
      const isOver = op.every(({ p }) => held.some((step) => startsWith(p, fieldOf(step))))
      if (isOver) op = [...held, ...op]
      else this.#host.send(held, 'edit')
    }
    this.#host.send(op, cause)
  }

  /** The steps that make the form ready for an incoming op: they take back what is held, if it is in the way. */
  clearFor(op: Op): Op {
    const { held } = this
    if (!touches(op, held)) return []
    this.held = []
    return invertOp(held)
  }

  /** Runs `write`, which makes the rollback `op` in the form. */
  rollBack(op: Op, write: () => void): void {
    const edit = invertOp(op)
    const count = isEqual(edit, this.#refused?.op) ? this.#refused!.count + 1 : 1
    this.#refused = { op: edit, count, time: Date.now() }
    this.#isRollingBack = true
    try {
      write()
    } finally {
      this.#isRollingBack = false
    }
  }

  /**
   * Runs `write`, which loads a document into the form. Of what listeners write in answer, that which
   * only adds is sent. Returns the op that takes back the rest.
   */
  load(write: () => void): Op {
    const answers: [Op, Cause][] = (this.#answers = [])
    try {
      write()
    } finally {
      this.#answers = undefined
    }
    this.held = []
    const wipes: Component[] = []
    for (const [op, cause] of answers) {
      const wipe = op.find(removesContent)
      if (wipe) {
        const problem = 'a listener that overwrote the loaded document is undone; use onEdit'
        this.#host.report(pathError(pathOf(wipe), problem))
      }
      if (wipe || touches(op, wipes)) wipes.push(...op)
      else this.pass(op, cause)
    }
    return invertOp(wipes)
  }

  #isInsistent(op: Op, isRepeat: boolean): boolean {
    const refused = this.#refused
    if (!refused) return false
    if (this.#isRollingBack) return touches(op, [...refused.op, ...this.held])
    return (
      isRepeat &&
      refused.count >= MAX_REFUSALS &&
      Date.now() - refused.time < EFFECT_MS &&
      !this.#host.isFocusedAt(pathOf(op[0]!))
    )
  }
}
