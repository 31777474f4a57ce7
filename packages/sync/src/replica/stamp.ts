// A committed op shows neither what its author had seen nor what they meant, and json0 has no field
// for that. So an op says it at the end of its `src`, which every server stores and passes on
// (docs/formats.md): `<session>~<seen><letters>`.

const LETTERS = {
  /** Takes a row out of one list and puts it into another. */
  move: 'm',
  /** Turns an empty string, list or object back into `null` or nothing. */
  empty: 'e',
  reset: 'r',
  /** Begins to type where this user has just deleted text. */
  correct: 'c',
  /** Types the rest of that word. */
  continue: 'c',
  /** A repair: takes out a peer's correction that differs from this user's. */
  overrule: 'o',
  /** A repair: enters again a peer's edit that this user's move or emptying made the server drop. */
  carry: 'k',
  /** A repair: takes out the second copy of a correction that two people made. */
  dedupe: '',
  /** A repair: takes out the second copy of a choice that two people ticked. */
  unique: 'u',
} as const

/** What an edit does, where its steps alone do not say. */
export type EditKind = keyof typeof LETTERS

export const isRepair = (kind: EditKind | undefined): boolean =>
  kind === 'overrule' || kind === 'carry' || kind === 'dedupe' || kind === 'unique'

export interface Stamp {
  /** The `src` of the author's session. */
  readonly author: string | undefined
  /** The author had not seen the ops from this version on. `Infinity` if the op does not say. */
  readonly seen: number
  /** Whether the op holds an edit of this kind. */
  has(kind: EditKind): boolean
}

export function writeStamp(src: string, seen: number, kinds: readonly EditKind[]): string {
  return `${src}~${Math.max(seen, 0)}${[...new Set(kinds.map((kind) => LETTERS[kind]))].join('')}`
}

/** Any `src` will do. One from a stock client has no stamp, and says nothing. */
export function readStamp(src: string | undefined): Stamp {
  const [, author = src, seen = Infinity, letters = ''] =
    /^(.*)~(\d+)([a-z]*)$/.exec(`${src}`) ?? []
  return { author, seen: Number(seen), has: (kind) => letters.includes(LETTERS[kind]) }
}
