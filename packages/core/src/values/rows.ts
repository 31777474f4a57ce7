import { isContainer, isEqual } from './value.ts'

/** The same for equal values and seldom for others, which spares comparing every pair of rows. */
function fingerprint(value: unknown): string {
  return isContainer(value)
    ? Object.values(value).map(fingerprint).sort().join('')
    : String(value ?? '')
}

/**
 * For each row of `after`, the index of the row of `before` that it continues, or -1 for a new one.
 * Rows are matched by identity, then by equality; one left over continues the row whose place it
 * takes, if that is left over too.
 */
export function matchRows(before: readonly unknown[], after: readonly unknown[]): number[] {
  const sources = after.map(() => -1)
  const free = new Set(before.keys())
  const match = (to: number, from: number | undefined): void => {
    if (sources[to]! < 0 && free.delete(from!)) sources[to] = from!
  }

  const places = new Map(before.map((row, from) => [row, from]))
  after.forEach((row, to) => isContainer(row) && match(to, places.get(row)))

  // Among equal rows, prefer those that need no move: the common head, then the common tail.
  const growth = after.length - before.length
  for (const to of after.keys()) {
    if (isEqual(before[to], after[to])) match(to, to)
    else if (growth) break
  }
  for (let to = after.length; to-- && isEqual(before[to - growth], after[to]);) {
    match(to, to - growth)
  }

  const similar: Record<string, number[]> = Object.create(null)
  for (const from of free) (similar[fingerprint(before[from])] ??= []).push(from)
  after.forEach((row, to) => {
    if (sources[to]! >= 0) return
    const candidates = similar[fingerprint(row)]
    match(
      to,
      candidates?.find((from) => free.has(from) && isEqual(before[from], row)),
    )
  })

  for (const to of after.keys()) match(to, (sources[to - 1] ?? -1) + 1)
  return sources
}

/** A copy of `array` with `item` at `index`, or at the end. */
export function addItem<Item>(
  array: readonly Item[],
  item: Item,
  index: number = array.length,
): Item[] {
  return [...array.slice(0, index), item, ...array.slice(index)]
}

/** A copy of `array` without the item at `index`. An index out of range removes nothing. */
export function removeItem<Item>(array: readonly Item[], index: number): Item[] {
  return array.filter((_, i) => i !== index)
}
