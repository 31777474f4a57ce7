import { matchRows } from './rows.ts'
import { areAlike, childOf, isEqual, isList, keysOf, mapContainer } from './value.ts'

/**
 * The rows are theirs if I only edited rows that they still have, otherwise mine. Taking the new
 * rows of both would double any row that reached them by being saved.
 */
function mergeRows(base: unknown[], mine: unknown[], theirs: unknown[]): unknown[] {
  const mySources = matchRows(base, mine)
  const theirSources = matchRows(base, theirs)
  const onlyEdited =
    mine.length === base.length &&
    mySources.every(
      (from, i) => from === i && (theirSources.includes(i) || isEqual(base[i], mine[i])),
    )
  return onlyEdited
    ? theirSources.map((from, i) => merge(base[from], mine[from], theirs[i]))
    : mySources.map((from, i) => {
        const theirIndex = from < 0 ? from : theirSources.indexOf(from)
        return theirIndex < 0 ? mine[i] : merge(base[from], mine[i], theirs[theirIndex])
      })
}

/** A three-way merge: `theirs`, except where `mine` differs from `base`. */
export function merge(base: unknown, mine: unknown, theirs: unknown): unknown {
  if (isEqual(base, mine)) return theirs
  base ??= isList(mine) ? [] : {}
  if (!areAlike(mine, theirs) || !areAlike(base, mine)) return mine
  return isList(mine)
    ? mergeRows(base as unknown as unknown[], mine, theirs as unknown[])
    : mapContainer(mine, keysOf(theirs, mine), (key) =>
        merge(childOf(base, key), childOf(mine, key), childOf(theirs, key)),
      )
}
