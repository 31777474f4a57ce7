import type { Change } from './change.ts'
import { matchRows } from './rows.ts'
import type { Segments } from './path.ts'
import { areAlike, childOf, copyIn, isEqual, isList, keysOf } from './value.ts'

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

function reconcileRows(path: Segments, before: unknown[], after: unknown[], log: Change[]): void {
  const sources = matchRows(before, after)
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
      log.push({
        type: 'insert',
        path,
        index: place,
        value: copyIn(after[index], [...path, index]),
      })
    } else if (unmoved.has(source)) {
      place = order.indexOf(source, place + 1)
    } else {
      const from = order.indexOf(source)
      if (from > place) place++
      order.splice(place, 0, ...order.splice(from, 1))
      log.push({ type: 'move', path, from, to: place })
    }
  })

  sources.forEach((from, to) => from < 0 || reconcile([...path, to], before[from], after[to], log))
}

/** The smallest changes that turn `previous`, the value at `path`, into a copy of `next`. */
export function reconcile(
  path: Segments,
  previous: unknown,
  next: unknown,
  log: Change[] = [],
): Change[] {
  if (previous === next) return log
  if (!areAlike(previous, next)) {
    if (!isEqual(previous, next))
      log.push({ type: 'set', path, previous, next: copyIn(next, path) })
  } else if (isList(previous)) {
    reconcileRows(path, previous, next as unknown[], log)
  } else {
    for (const key of keysOf(previous, next)) {
      reconcile([...path, key], childOf(previous, key), childOf(next, key), log)
    }
  }
  return log
}
