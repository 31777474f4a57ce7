// An undo, a reset, a restore or a move inserts a row that existed before. If a peer has brought the
// same row back at the same time, or moved it, json0 keeps both copies.
import { isEqual } from '@formweave/core'
import { isContainer, isSamePath, startsWith, type Segments } from '@formweave/core/internal'
import type { Json, Op } from '@formweave/ot'
import { addedBy, fieldOf, isRowStep, removedBy } from '@formweave/ot/internal'
import type { Edit } from './outbox.ts'
import { followOp } from './steps.ts'
import type { View } from './view.ts'

interface Row {
  readonly key: string
  readonly path: Segments
}

/** The rows with a key in `value`, which stands at `path`. Outer ones come first. */
function keyedRows(view: View, value: Json | undefined, path: Segments): Row[] {
  if (!isContainer(value)) return []
  const key = typeof path.at(-1) === 'number' && view.rules!.rowKeysAt(path.slice(0, -1))(value)
  const inner = Object.entries(value).flatMap(([name, part]) =>
    keyedRows(view, part as Json, [...path, Array.isArray(value) ? Number(name) : name]),
  )
  return key ? [{ key, path }, ...inner] : inner
}

/** The rows with a key in what the steps of `op` add or remove. */
const rowsIn = (view: View, op: Op, valueOf: typeof addedBy): Row[] =>
  op.flatMap((step) => keyedRows(view, valueOf(step), step.p))

/** Finds the rows that a merge has put in twice, and takes out this user's copy. */
export class Twins {
  readonly #view: View
  /** The keys of the rows that have changed lists. Any other key may stand for one row in each list. */
  readonly #moved = new Set<string>()
  /** The keys of the rows that last left the document inside something else. */
  readonly #orphans = new Set<string>()

  constructor(view: View) {
    this.#view = view
  }

  /** Takes anybody's op. A move may have lost either half, if someone removed the list that it was in. */
  note(op: Op, isMove: boolean): void {
    const { rules } = this.#view
    const keysOf = (half: 'ld' | 'li'): string[] =>
      op.flatMap((step) => (step[half] && rules?.rowKeysAt(fieldOf(step))(step[half])) || [])
    const [left, entered] = [new Set(keysOf('ld')), keysOf('li')]
    const moved = isMove ? [...left, ...entered] : entered.filter((key) => left.has(key))
    for (const key of moved) this.#moved.add(key)
  }

  /** Takes each op that the server commits, once it has been merged. */
  commit(op: Op): void {
    for (const step of this.#view.rules ? op : []) {
      for (const { key, path } of keyedRows(this.#view, removedBy(step), step.p)) {
        if (path === step.p) this.#orphans.delete(key)
        else this.#orphans.add(key)
      }
    }
  }

  /** Whether `op` inserts a row that has changed lists. */
  addsMoved(op: Op): boolean {
    return rowsIn(this.#view, op, addedBy).some(({ key }) => this.#moved.has(key))
  }

  /**
   * Takes out this user's unconfirmed copy of each row that the steps `shown` have put in too, for a
   * peer's op `cause` or a refusal. Only rows that come back or move count: two new rows with one key
   * may be different rows.
   */
  drop(shown: Op, cause: Op = [], isMove = false): void {
    const view = this.#view
    const { outbox } = view
    if (!view.rules) return
    const edits = outbox.edits.filter(
      ({ kind, isReturn, op }) =>
        isReturn || kind === 'move' || (kind === 'carry' && this.addsMoved(op)),
    )
    if (!edits.length) return
    for (const { op, kind } of edits) this.note(op, kind === 'move')
    // A row that the steps take out as often as they put it in has only changed places.
    const growth = new Map<string, number>()
    const grow = (key: string, by: number): unknown => growth.set(key, (growth.get(key) ?? 0) + by)
    for (const { key } of rowsIn(view, shown, addedBy)) grow(key, 1)
    for (const { key } of rowsIn(view, shown, removedBy)) grow(key, -1)
    if (![...growth.values()].some((count) => count > 0)) return
    const taken = rowsIn(view, cause, removedBy)

    const dropIn = (edit: Edit, i: number): boolean => {
      const step = edit.op[i]!
      for (const { key, path: start } of keyedRows(view, addedBy(step), step.p)) {
        if (!(growth.get(key)! > 0)) continue
        const { path, isGone, isReplaced, isMoved } = outbox.locate({ path: start }, edit, i + 1)
        // A peer whose move has crossed a removal or move of the row itself takes out their own copy.
        const mayYield = isMove && !this.#orphans.has(key)
        if (isGone || isReplaced || (mayYield && !edit.isReturn)) continue
        const hasMoved = (!mayYield && this.#moved.has(key)) || taken.some((row) => row.key === key)
        // A copy that is never sent cannot be refused, or be seen by anyone.
        const canWithdraw = start === step.p && isRowStep(step) && !isMoved && !outbox.isSent(edit)
        const withdraw = canWithdraw ? () => outbox.withdraw(edit, i) : undefined
        if (!this.#dropCopy({ key, path }, hasMoved, withdraw)) continue
        grow(key, -1)
        if (withdraw) return true
      }
      return false
    }
    for (const edit of edits) for (let i = 0; i < edit.op.length;) if (!dropIn(edit, i)) i++
    outbox.dropEmpty()
  }

  /** Takes `own` out if it has a twin: in its own list, or with `hasMoved` in any. */
  #dropCopy(own: Row, hasMoved: boolean, withdraw?: () => Op): boolean {
    const view = this.#view
    const { key, path } = own
    const isBeside = (row: Row): boolean => isSamePath(row.path.slice(0, -1), path.slice(0, -1))
    const copies = keyedRows(view, view.value, []).filter((row) => row.key === key)
    const others = copies.filter((row) => !startsWith(row.path, path))
    const twin = others.find(isBeside) ?? (hasMoved && others[0])
    if (!twin || !copies.some((row) => isSamePath(row.path, path))) return false
    const lost = structuredClone(view.read(path))
    const isSame = isBeside(twin) && isEqual(lost, view.read(twin.path))
    const removal = [{ p: path, ld: lost }]
    const place = followOp(twin, removal).path
    if (withdraw) view.show(withdraw())
    else view.repair(removal, 'dedupe')
    if (!isSame) view.losses.put({ path: place, isRow: true, lost, reason: 'removed' })
    return true
  }
}
