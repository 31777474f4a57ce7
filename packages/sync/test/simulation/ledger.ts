import type { Change } from '@formweave/core'

// Every character anyone types is a token used nowhere else: a CJK ideograph, or one beyond the
// BMP, where neighbours share their first surrogate as emoji do.

/** The tokens in a value, each as often as it occurs. */
export const tokensIn = (value: unknown): string[] =>
  JSON.stringify(value ?? null).match(/\P{ASCII}/gu) ?? []

interface Account {
  /** How often a user put it into their form: once by typing, then by undo, reset or restore. */
  entered: number
  /** How often a user who had it in their form took it out. */
  deleted: number
  wasLastEntered: boolean
}

/** The oracle. It knows only what each user did to their own form, and nothing of sync. */
export class Ledger {
  /** Tokens that the server refuses. */
  poison = new Set<string>()
  /** Tokens typed into local fields. */
  secrets = new Set<string>()
  #accounts = new Map<string, Account>()
  #count = 0

  newToken() {
    const n = this.#count++
    return String.fromCodePoint(n % 2 ? 0x4e00 + n : 0x1f600 + n)
  }

  /** Records a user's commit, and returns the tokens it put in and those it took out for good. */
  record(changes: readonly Change[]) {
    const entered: string[] = []
    const deleted = new Set<string>()
    for (const change of changes) {
      const [before, after] =
        change.type === 'set'
          ? [change.previous, change.next]
          : change.type === 'splice'
            ? [change.removed, change.inserted]
            : change.type === 'remove'
              ? [change.value]
              : [null, change.type === 'insert' ? change.value : null]
      for (const token of tokensIn(before)) {
        this.giveUp(token)
        deleted.add(token)
      }
      for (const token of tokensIn(after)) {
        const account = this.#account(token)
        account.entered++
        account.wasLastEntered = true
        entered.push(token)
        deleted.delete(token)
      }
    }
    return { entered, deleted }
  }

  /** A user who could see the token let go of it. */
  giveUp(token: string) {
    const account = this.#account(token)
    account.deleted++
    account.wasLastEntered = false
  }

  /** A restore moved the token out of a conflict, so entering it has made no further copy. */
  reclaim(token: string) {
    this.#account(token).deleted++
  }

  /** What is wrong with the state at rest. */
  audit(document: unknown, lost: unknown) {
    const problems: string[] = []
    const present = tokensIn(document)
    const reported = new Set(tokensIn(lost))
    if (/\\ud[89a-f]/.test(JSON.stringify(document))) problems.push('a lone surrogate')
    for (const [token, { entered, deleted, wasLastEntered }] of this.#accounts) {
      if (this.secrets.has(token)) continue
      const count = present.filter((other) => other === token).length
      const isOwed = wasLastEntered && entered > deleted
      if (count > entered) problems.push(`${token} is doubled`)
      if (!count && isOwed && !reported.has(token)) problems.push(`${token} is lost`)
      if (count && this.poison.has(token)) problems.push(`${token} was refused, but is there`)
    }
    return problems
  }

  #account(token: string) {
    const account = this.#accounts.get(token) ?? { entered: 0, deleted: 0, wasLastEntered: false }
    this.#accounts.set(token, account)
    return account
  }
}
