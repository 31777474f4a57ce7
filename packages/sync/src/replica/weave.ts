import type { Component } from '@formweave/ot'
import type { Edit } from './outbox.ts'
import type { Stamp } from './stamp.ts'

/** A stretch of text with one history. It is there from the start unless somebody typed it. */
interface Piece {
  text: string
  /** The edit of this user's that typed it. */
  typedIn?: Edit
  /** The peer's op that typed it. */
  typedBy?: Stamp
  /** The edit of this user's that deleted it. */
  cutIn?: Edit
  isCutByPeer?: boolean
  inView: boolean
  inDocument: boolean
  /** It is in a spot in which this user's correction has been upheld against these authors'. */
  rivals?: Set<string | undefined>
}

/** The repair that a text needs. */
interface Verdict {
  /** Their paths are offsets alone. */
  readonly steps: Component[]
  /** The text with the peers' corrections in place of this user's, where they differ. Absent if none met. */
  readonly theirs: string | undefined
  /** Some do differ. */
  readonly isDisputed: boolean
  /** A peer is to be told that their correction went. */
  readonly isOverruled: boolean
}

/** One word, or a part of one, in a script that sets its words apart. */
const WORD = /^[\p{Cased}\p{N}\p{M}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Hangul}]+$/u

const isOriginal = (piece: Piece): boolean => !piece.typedIn && !piece.typedBy
const isEdited = (piece: Piece): boolean => !isOriginal(piece) || !piece.inView
const isOwnTyping = (piece: Piece): boolean => !!piece.typedIn && piece.inView
const isPending = (piece: Piece): boolean => piece.inView !== piece.inDocument

const textOf = (pieces: Piece[], isIn: (piece: Piece) => unknown): string =>
  pieces.reduce((text, piece) => (isIn(piece) ? text + piece.text : text), '')

const viewOf = (pieces: Piece[]): string => textOf(pieces, (piece) => piece.inView)

/** Whether `longer` is `text`, or `text` with further words after it. */
const leadsTo = (text: string, longer: string): boolean =>
  longer.startsWith(text) && !WORD.test(longer.charAt(text.length))

/**
 * Whether two people who typed `text` between `before` and `after` may only have begun alike, as
 * "and" and "also" do. Then both keep it.
 */
function mayBeTypingOn(before: string, text: string, after: string): boolean {
  const isBrief = /^[\p{L}\p{N}\p{M}\s]*$/u.test(text) && new Set(text.trim()).size < 3
  const isNewWord = !WORD.test(before.slice(-1)) || /^\s/.test(text)
  return isBrief && (!after || (isNewWord && !WORD.test(after[0]!)))
}

/**
 * A text with all that this user and their peers have typed and deleted in it at the same time, and
 * who did which. From it each person's version of a word can be read.
 */
export class Weave {
  /** A correction of this user's has been upheld, and will be against what the peer types on. */
  isHeld = false
  readonly #pieces: Piece[]

  constructor(text: string) {
    this.#pieces = text ? [{ text, inView: true, inDocument: true }] : []
  }

  /** The text as this user sees it. */
  get text(): string {
    return viewOf(this.#pieces)
  }

  /** Whether the server has yet to confirm an edit in it. */
  get isPending(): boolean {
    return this.#pieces.some(isPending)
  }

  /** Takes a step that applies to the view. */
  addOwn({ p, si, sd }: Component, edit: Edit): void {
    const pieces = this.#pieces
    const offset = p.at(-1) as number
    const start = this.#split(offset, true)
    if (si) pieces.splice(start, 0, { text: si, typedIn: edit, inView: true, inDocument: false })
    for (const piece of sd ? pieces.slice(start, this.#split(offset + sd.length, true)) : []) {
      if (piece.inView) Object.assign(piece, { inView: false, cutIn: edit })
    }
  }

  /** Takes a step that applies to the confirmed document. */
  addPeers({ p, si, sd }: Component, stamp: Stamp): void {
    const pieces = this.#pieces
    const offset = p.at(-1) as number
    let start = this.#split(offset, false)
    // In json0, of two insertions at one place the one that is committed later comes first.
    while (pieces[start]?.inDocument === false) start++
    if (si) pieces.splice(start, 0, { text: si, typedBy: stamp, inView: true, inDocument: true })
    for (const piece of sd ? pieces.slice(start, this.#split(offset + sd.length, false)) : []) {
      if (!piece.inDocument) continue
      Object.assign(piece, { inView: false, inDocument: false, isCutByPeer: true })
    }
  }

  /** Takes `edits` as confirmed. True if they typed anything here. */
  confirm(edits: readonly Edit[]): boolean {
    let hasTyped = false
    for (const piece of this.#pieces) {
      if (edits.includes(piece.typedIn!)) piece.inDocument = hasTyped = true
      if (edits.includes(piece.cutIn!)) piece.inDocument = false
    }
    return hasTyped
  }

  /** Finds the words in which two corrections ran together. `isLive`: a peer may be in mid-word. */
  judge(isLive: boolean): Verdict {
    const pieces = this.#pieces
    const repairs: Component[][] = []
    let theirs = ''
    let offset = 0
    let hasRival = false
    let isDisputed = false
    let isOverruled = false
    for (let start = 0, end = 1; start < pieces.length; start = end++) {
      if (isEdited(pieces[start]!)) end = this.#endOfSpot(start)
      const spot = pieces.slice(start, end)
      const [before = '', after = ''] = [pieces[start - 1]?.text, pieces[end]?.text]
      const rival = spot.length > 1 ? this.#findRival(spot, before, after) : undefined
      const shown = viewOf(spot)
      if (rival) {
        const { own, other } = rival
        const isAgreed = leadsTo(own, other) || leadsTo(other, own)
        const extra = leadsTo(own, other) ? other.slice(own.length) : ''
        const steps = uphold(spot, offset, extra.length)
        const isUnfinished = isLive && (own.startsWith(other) || other.startsWith(own))
        hasRival = true
        isDisputed ||= !isAgreed
        isOverruled ||= steps.length > 0 && !isAgreed && !isUnfinished
        repairs.push(steps)
        theirs += isAgreed ? own + extra : other
      } else {
        repairs.push(putCarriedFirst(spot, offset))
        theirs += shown
      }
      offset += shown.length
    }
    return {
      steps: repairs.reverse().flat(),
      theirs: hasRival ? theirs : undefined,
      isDisputed,
      isOverruled,
    }
  }

  /** The end of the edits that touch the piece at `start`, or are in one word with it. */
  #endOfSpot(start: number): number {
    let end = start + 1
    for (let i = end, piece; (piece = this.#pieces[i]); i++) {
      if (isEdited(piece)) end = i + 1
      else if (!WORD.test(piece.text)) break
    }
    return end
  }

  /** This user's version of a spot and a peer's, if they must not both stand. */
  #findRival(spot: Piece[], before: string, after: string): { own: string; other: string } | void {
    const typed = spot.filter((piece) => isOwnTyping(piece) && isPending(piece))
    const kinds = typed.map((piece) => piece.typedIn!.kind)
    const peers = spot.filter((piece) => piece.typedBy && !piece.isCutByPeer)
    const hasCut = spot.some((piece) => isOriginal(piece) && piece.cutIn)
    const hasPeerCut = spot.some((piece) => isOriginal(piece) && piece.isCutByPeer)
    // If both upheld their own, both corrections would go. It is for the one who began later, and
    // who therefore meets the other's while the first letter of their own is still unconfirmed.
    const isLater =
      !spot.some((piece) => piece.typedIn && (piece.inDocument || piece.isCutByPeer)) &&
      (typed.length ? kinds.some((kind) => !kind || kind === 'correct') : spot.some(isPending))
    const authors = new Set(peers.map((piece) => piece.typedBy!.author))
    const rivals = spot.find((piece) => piece.rivals)?.rivals
    // Someone who came later still now has the say.
    const isHeld = !!rivals && (isLater || [...authors].every((author) => rivals.has(author)))
    if (!(isHeld || isLater) || !(peers.length || hasPeerCut)) return
    if (peers.some((piece) => piece.typedBy!.has('carry'))) return

    const own = textOf(spot, (piece) => (isOriginal(piece) ? !piece.cutIn : isOwnTyping(piece)))
    const versionOf = (author: string | undefined): string =>
      textOf(
        spot,
        (piece) =>
          !piece.isCutByPeer &&
          (isOriginal(piece) || (piece.typedBy && piece.typedBy.author === author)),
      )
    const versions = [...(authors.size ? authors : [undefined])].map(versionOf)
    const other =
      versions.findLast((text) => !leadsTo(own, text) && !leadsTo(text, own)) ??
      versions.findLast((text) => text !== own) ??
      own

    const corrects = typed.length > 0 && (hasCut || kinds.includes('correct'))
    const peerCorrects = peers.some((piece) => hasPeerCut || piece.typedBy!.has('correct'))
    if (peers.length && (isHeld || (corrects && peerCorrects))) {
      this.isHeld = true
      for (const piece of spot) piece.rivals = authors
      return { own, other }
    }
    const isAdded = !corrects && !peerCorrects && !hasCut
    if (other === own && !(isAdded && mayBeTypingOn(before, own, after))) return { own, other }
  }

  /** Cuts a piece at an offset of the view or the document. Returns the first index at that offset. */
  #split(offset: number, isOfView: boolean): number {
    const pieces = this.#pieces
    let i = 0
    for (; offset > 0 && i < pieces.length; i++) {
      const piece = pieces[i]!
      if (!(isOfView ? piece.inView : piece.inDocument)) continue
      if (piece.text.length > offset) {
        pieces.splice(i + 1, 0, { ...piece, text: piece.text.slice(offset) })
        piece.text = piece.text.slice(0, offset)
      }
      offset -= piece.text.length
    }
    return i
  }
}

/**
 * The steps that give a spot, at `offset`, this user's version, last first. They leave the last
 * `spare` characters that peers typed.
 */
function uphold(spot: Piece[], offset: number, spare: number): Component[] {
  const steps: Component[] = []
  let at = offset + viewOf(spot).length
  for (const piece of [...spot].reverse()) {
    const { text } = piece
    if (piece.inView) at -= text.length
    if (piece.typedBy && piece.inView) {
      if (spare < text.length) steps.push({ p: [at], sd: text.slice(0, text.length - spare) })
      spare = Math.max(0, spare - text.length)
    } else if (isOriginal(piece) && piece.isCutByPeer && !piece.cutIn) {
      // From here on the copy stands for it.
      piece.cutIn = { op: [], serial: 0 }
      steps.push({ p: [at], si: text })
    }
  }
  return steps
}

/**
 * The steps that put carried text ahead of this user's unconfirmed typing at the same place. It is
 * what they had typed just before, so json0's order, the later first, would scramble their word.
 */
function putCarriedFirst(spot: Piece[], offset: number): Component[] {
  const steps: Component[] = []
  let ahead = 0
  for (const piece of spot) {
    if (!piece.inView) continue
    const { text } = piece
    if (!piece.inDocument && piece.typedIn!.kind !== 'carry') ahead += text.length
    else if (!piece.typedBy?.has('carry')) ahead = 0
    else if (ahead) steps.push({ p: [offset], sd: text }, { p: [offset - ahead], si: text })
    offset += text.length
  }
  return steps
}
