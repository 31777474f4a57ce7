import { Census, valueAt, type Sighting } from './census.ts'
import { initialValues, LISTS, mayWrite, type Role } from './order-form.ts'
import type { Story } from './story.ts'

/** Whoever enters something. */
export interface Author {
  readonly name: string
  readonly role: Role
}

/** All that users have done with one token. */
interface Account extends Pick<Sighting, 'kind' | 'home'> {
  /** Who put it into their form, each time: first by entering it, then by undo, reset or restore. */
  authors: (Author | undefined)[]
  /** How often a user who could see it let go of it. */
  deleted: number
  wasLastEntered: boolean
  /** Whether anyone who entered it may write there. */
  isPermitted: boolean
  /** Several people entered it as one and the same edit, so that it must land once. */
  isShared?: boolean
}

/** The oracle. It knows only what each user saw in their form before and after they acted. */
export class Ledger {
  /** Tokens that the server refuses. */
  poison = new Set<string>()
  /** Tokens typed into local fields. */
  secrets = new Set<string>()
  /** Tokens that a tab entered or deleted in its last instant, or after its room had closed. */
  inDoubt = new Set<string>()
  #accounts = new Map<string, Account>()
  #wholes = new Set<string>()
  #count = 0

  constructor(readonly story: Story) {
    this.record(undefined, new Census({}), new Census(initialValues))
  }

  newNumber() {
    return ++this.#count
  }

  /** A CJK ideograph, or a character beyond the BMP, where neighbours share their first surrogate. */
  newCharacter() {
    const n = this.newNumber()
    return String.fromCodePoint(n % 2 ? 0x4e00 + n : 0x1f600 + n)
  }

  /** Records what a user's action changed, and returns the tokens that it put in and took out. */
  record(author: Author | undefined, before: Census, after: Census) {
    const entered = after.sightings.filter(({ token }) => after.count(token) > before.count(token))
    const deleted = before.sightings.filter(({ token }) => !after.count(token))
    for (const { token, kind, home, path } of entered) {
      const blank = {
        kind,
        home,
        authors: [],
        deleted: 0,
        wasLastEntered: true,
        isPermitted: false,
      }
      const account = this.#accounts.get(token) ?? blank
      this.#accounts.set(token, account)
      account.authors.push(author)
      account.wasLastEntered = true
      account.isPermitted ||= !author || mayWrite(author.role, path)
    }
    for (const { token } of deleted) this.giveUp(token)
    return {
      entered: entered.map(({ token }) => token),
      deleted: deleted.map(({ token }) => token),
    }
  }

  /** The user meant what these fields now hold. */
  recordWholes({ wholes }: Census) {
    for (const whole of wholes) this.#wholes.add(whole)
  }

  /** The entries of a token so far were one and the same edit. */
  share(token: string) {
    const account = this.#accounts.get(token)
    if (account) account.isShared = true
  }

  /** A user who could see the token let go of it. */
  giveUp(token: string) {
    const account = this.#accounts.get(token)
    if (account) Object.assign(account, { deleted: account.deleted + 1, wasLastEntered: false })
  }

  /** A restore moved the token out of a conflict, so entering it has made no further copy. */
  reclaim(token: string) {
    this.#accounts.get(token)!.deleted++
  }

  timesEntered(token: string) {
    return this.#accounts.get(token)?.authors.length ?? 0
  }

  /** Checks what must hold in every form at every moment. */
  inspect(where: string, { sightings, wholes }: Census) {
    for (const whole of wholes) {
      if (!this.#wholes.has(whole)) this.story.fail('whole', `nobody entered ${whole} (${where})`)
    }
    for (const { token, home } of sightings) {
      const own = this.#accounts.get(token)?.home
      if (!own) this.story.fail('once', `nobody entered ${token} (${where})`)
      else if (own !== home) this.story.fail('home', `${token} of ${own} is in ${home} (${where})`)
    }
  }

  /** Works out the computed fields of a form's values anew. */
  inspectComputed(where: string, values: any, hasTotal: boolean) {
    const expect = (path: string, right: number) => {
      const shown = valueAt(values, path)
      if (shown !== right)
        this.story.fail('computed', `${path} is ${shown}, not ${right} (${where})`)
    }
    let total = 0
    for (const list of LISTS) {
      for (const [i, item] of (valueAt(values, list) ?? []).entries()) {
        expect(`${list}.${i}.letters`, (item.name ?? '').length)
        if (list === 'order.open') total += item.quantity ?? 0
      }
    }
    if (hasTotal) expect('order.total', total)
  }

  /**
   * Checks the document at rest. `reports` has what each open tab's conflicts hold. In a run that
   * `onlyMerges`, every edit must have had its full effect.
   */
  audit(document: Census, reports: Map<Author, Census>, onlyMerges: boolean) {
    const { story } = this
    this.inspect('the document', document)
    for (const [token, account] of this.#accounts) {
      const { kind, home, authors, deleted, wasLastEntered, isPermitted, isShared } = account
      if (kind === 'local') continue
      const count = document.count(token)
      const copies = authors.length - (isShared ? 1 : 0)
      const name = kind === 'row' ? token : `${token} of ${home}`
      if (count > (kind === 'content' ? copies : 1)) {
        const check = ({ row: 'row', choice: 'choices', content: 'once' } as const)[kind]
        story.fail(check, `${name} is there ${count} times`)
      }
      if (count && (this.poison.has(token) || !isPermitted))
        story.fail('refused', `${name} is there`)
      if (this.inDoubt.has(token)) continue

      // Equal entries merge into one, which a single deletion may then take out.
      const mergesWithItself = kind !== 'content' || isShared
      const isOwed = mergesWithItself ? !deleted : wasLastEntered && copies > deleted
      if (!count && isOwed) {
        const told = [...reports].filter(([, lost]) => lost.count(token)).map(([tab]) => tab)
        const [author] = authors
        if (!told.length) story.fail('lost', `${name} is gone, and in no conflict`)
        else if (authors.length === 1 && reports.has(author!) && !told.includes(author!)) {
          story.fail('told', `${name} is gone, and ${author!.name} has no conflict for it`)
        }
      }
      if (onlyMerges && count && authors.length === 1 && deleted) {
        story.fail('merge', `${name} was deleted, but is there`)
      }
    }
  }
}
