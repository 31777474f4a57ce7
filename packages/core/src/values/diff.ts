import type { Change } from './change.ts'
import { identities, inherit } from './copy.ts'
import type { Segments } from './path.ts'
import { areOtherRecords, keysBy, matchRows, type KeyOf } from './rows.ts'
import { areAlike, childOf, isEqual, isList, keysOf } from './value.ts'

/** What comparing two values needs to know of a form's declarations. */
export interface Meaning {
  /** The keys of the rows of the list at `path`. */
  rowKeysAt(path: Segments): KeyOf
  isComputedAt(path: Segments): unknown
}

const UNDECLARED: Meaning = { rowKeysAt: () => keysBy(), isComputedAt: () => false }

/** The longest increasing subsequence of `sources`: the most rows that can stay where they are. */
function unmovedRows(sources: number[]): Set<number> {
  type Chain = [last: number, rest: Chain | undefined]
  const chains: Chain[] = []
  for (const from of sources) {
    let length = chains.length
    while (length && chains[length - 1]![0] > from) length--
    if (from >= 0) chains[length] = [from, chains[length - 1]]
  }
  const unmoved = new Set<number>()
  for (let chain = chains.pop(); chain; chain = chain[1]) unmoved.add(chain[0])
  return unmoved
}

/** Logs the removals, insertions and moves that give `before` the rows of `after`. */
function arrangeRows(
  path: Segments,
  before: unknown[],
  after: unknown[],
  sources: number[],
  log: Change[],
): void {
  const kept = new Set(sources)
  for (let index = before.length; index--;) {
    if (!kept.has(index)) log.push({ type: 'remove', path, index, value: before[index] })
  }

  // The list as it stands, by old index. Each row that must move goes right after its predecessor.
  const order = [...before.keys()].filter((from) => kept.has(from))
  const unmoved = unmovedRows(sources)
  let place = -1
  sources.forEach((source, index) => {
    if (source < 0) {
      order.splice(++place, 0, source)
      log.push({ type: 'insert', path, index: place, value: after[index] })
    } else if (unmoved.has(source)) {
      place = order.indexOf(source, place + 1)
    } else {
      const from = order.indexOf(source)
      if (from > place) place++
      order.splice(place, 0, ...order.splice(from, 1))
      log.push({ type: 'move', path, from, to: place })
    }
  })
}

/** Whether a row, or an object such as a chosen customer, is set to another record. */
function isOtherRecord(
  path: Segments,
  previous: unknown,
  next: unknown,
  meaning: Meaning,
): boolean {
  if (!path.length || identities.get(previous!) === identities.get(next!)) return false
  const isRow = typeof path.at(-1) === 'number'
  return areOtherRecords(previous, next, isRow ? meaning.rowKeysAt(path.slice(0, -1)) : undefined)
}

/** Two numbers or dates are taken for a range, whose ends keep their places. */
const isRange = (list: unknown[]): boolean =>
  list.length === 2 && list.every((end) => typeof end === 'number' || end instanceof Date)

/**
 * The smallest changes that turn `previous`, the value at `path`, into `next`, leaving computed
 * fields alone. They hold parts of both.
 */
export function reconcile(
  path: Segments,
  previous: unknown,
  next: unknown,
  meaning = UNDECLARED,
  log: Change[] = [],
): Change[] {
  if (previous === next || meaning.isComputedAt(path)) return log
  if (!areAlike(previous, next)) {
    if (!isEqual(previous, next)) log.push({ type: 'set', path, previous, next })
  } else if (isOtherRecord(path, previous, next, meaning)) {
    const [list, index] = [path.slice(0, -1), path.at(-1)]
    if (typeof index !== 'number') log.push({ type: 'set', path, previous, next })
    else
      log.push(
        { type: 'remove', path: list, index, value: previous },
        { type: 'insert', path: list, index, value: next },
      )
  } else if (isList(previous)) {
    const rows = next as unknown[]
    let sources = matchRows(previous, rows, meaning.rowKeysAt(path))
    if (isRange(previous) && isRange(rows) && sources.includes(-1)) sources = [0, 1]
    arrangeRows(path, previous, rows, sources, log)
    sources.forEach((from, to) => {
      // `next` may become the initial values, in which each row must be known again.
      if (from >= 0)
        reconcile([...path, to], previous[from], inherit(rows[to], previous[from]), meaning, log)
    })
  } else {
    for (const key of keysOf(previous, next)) {
      reconcile([...path, key], childOf(previous, key), childOf(next, key), meaning, log)
    }
  }
  return log
}
