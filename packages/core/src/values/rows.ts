// Who a row is: which row of one list continues which row of another.
import { identities } from './copy.ts'
import { childOf, isContainer, isEmpty, isEqual, isInstance, keysOf } from './value.ts'

export interface KeyOf {
  /** A row's key as text; `''` if it has none. */
  (row: unknown): string
  /** The key's name, if that says that it is an id. Only such a key can be a temporary one. */
  idName?: string
}

/** The keys that a `rowKey` rule gives. */
export function keysBy(rowKey: string | ((row: never) => unknown) = 'id'): KeyOf {
  const isName = typeof rowKey === 'string'
  const keyOf: KeyOf = (row) =>
    fingerprint(isName ? childOf(row, rowKey) : row == null ? row : rowKey(row as never))
  if (isName && /id$/i.test(rowKey)) keyOf.idName = rowKey
  return keyOf
}

/** Whether both have keys, and different ones. An edit of the one must then not land in the other. */
export function areOtherRecords(a: unknown, b: unknown, keyOf = keysBy()): boolean {
  return !!keyOf(a) && !!keyOf(b) && keyOf(a) !== keyOf(b)
}

/** What stands for a leaf when leaves are counted. The text of a date would lack its milliseconds. */
export const plain = (leaf: unknown): unknown =>
  (isInstance(leaf) && (leaf as { toJSON?(): unknown }).toJSON?.()) || leaf

/**
 * One text for each leaf that is not blank, with its name. That of a string starts with `s`. Case and
 * outer spaces do not count, since a server may tidy them.
 */
export function featuresOf(value: unknown, name = ''): string[] {
  if (!isContainer(value))
    return isEmpty(value) ? [] : [typeof value + name + fingerprint(value).trim().toLowerCase()]
  return keysOf(value).flatMap((key) => featuresOf(value[key], `${name}${key}.`))
}

/** The same for equal values and seldom for others, which spares comparing every pair of rows. */
const fingerprint = (value: unknown): string =>
  isContainer(value) ? featuresOf(value).sort().join() : String(plain(value) ?? '')

/** A feature that more rows than this share says too little to be worth counting. */
const MAX_SHARERS = 20

/**
 * For each row of `after`, the index of the row of `before` that it continues, or -1 for a new one.
 * Rows are matched by identity, equality and key. For the rest it guesses, where `mayGuess` lets it:
 * first by what two rows have in common, then by their place. `score` is 1 for a number that no other
 * row has, and more for such a text. By default it never takes two rows with different keys for one.
 */
export function matchRows(
  before: readonly unknown[],
  after: readonly unknown[],
  keyOf: KeyOf,
  mayGuess: (from: number, to: number, score: number) => unknown = (from, to) =>
    !keyOf(before[from]) || !keyOf(after[to]),
): number[] {
  const sources = after.map(() => -1)
  const free = new Set(before.keys())
  const match = (to: number, from: number): void => {
    if (sources[to]! < 0 && free.delete(from)) sources[to] = from
  }
  const guess = (to: number, from: number, score = 0): void => {
    if (sources[to]! >= 0 || !free.has(from)) return
    const key = keyOf(before[from])
    if ((key && key === keyOf(after[to])) || mayGuess(from, to, score)) match(to, from)
  }
  /** Calls `visit` for each unmatched row, with the rows of `before` that share each of its labels. */
  const byLabels = (
    labelsOf: (row: unknown) => unknown[],
    visit: (to: number, sharers: number[], label: unknown) => void,
  ): void => {
    if (!free.size || !sources.includes(-1)) return
    const sharers = new Map<unknown, number[]>()
    before.forEach((row, from) => {
      for (const label of labelsOf(row)) {
        if (!sharers.get(label)?.push(from)) sharers.set(label, [from])
      }
    })
    after.forEach((row, to) => {
      if (sources[to]! < 0)
        for (const label of labelsOf(row)) visit(to, sharers.get(label) ?? [], label)
    })
  }
  const matchBy = (labelOf: (row: unknown) => unknown, fits?: typeof isEqual): void =>
    byLabels(
      (row) => [labelOf(row)],
      (to, sharers, label) => {
        const isMatch = (from: number): boolean =>
          free.has(from) && (fits?.(before[from], after[to]) ?? (!!label && !sharers[1]))
        match(to, sharers.find(isMatch)!)
      },
    )

  matchBy((row) => identities.get(row!))
  // Among equal rows, prefer those that need no move: the common head, then the common tail.
  const growth = after.length - before.length
  for (const to of after.keys()) {
    if (isEqual(before[to], after[to])) match(to, to)
    else if (growth) break
  }
  for (let to = after.length; to-- && isEqual(before[to - growth], after[to]);) {
    match(to, to - growth)
  }
  matchBy(fingerprint, isEqual)
  // A key that several rows share, such as the 0 of those not yet saved, leaves them to the guesses.
  matchBy(keyOf)

  // A value in common counts for more the fewer rows have it, and a text for more than a number.
  const pairs: Record<string, [to: number, from: number, score: number]> = {}
  byLabels(featuresOf, (to, sharers, feature) => {
    if (sharers.length > MAX_SHARERS) return
    const weight = ((feature as string)[0] === 's' ? 1.5 : 1) / sharers.length
    for (const from of sharers) (pairs[`${to} ${from}`] ??= [to, from, 0])[2] += weight
  })
  const distance = ([to, from]: number[]): number => Math.abs(to! - from!)
  const best = Object.values(pairs).sort((a, b) => b[2] - a[2] || distance(a) - distance(b))
  for (const [to, from, score] of best) if (score >= 1) guess(to, from, score)

  for (const to of after.keys()) guess(to, (sources[to - 1] ?? -1) + 1)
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
