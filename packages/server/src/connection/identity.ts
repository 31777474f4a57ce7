import { createHash, randomBytes } from 'node:crypto'
import type { User } from '../options.ts'
import type { Author } from '../protocol.ts'

/** Who is behind a connection. */
export interface Identity {
  /** All that `authenticate` returned, for the application's own callbacks. */
  user: User | null
  author: Author | undefined
  /** The connection's id, under which its client sends ops and presence. */
  src: string
}

/**
 * The `src` that every client uses for an op that creates a missing string, list or object. Of two
 * such ops that race, the second counts as a repeat, so it cannot wipe out what was typed in between.
 * Migrations share it too, under a `seq` of their own.
 */
export const SHARED_SRC = 'fw.start'

/** The part of a user that peers and the history may see. */
export function authorOf(user: User | null): Author | undefined {
  if (!user) return undefined
  if (typeof user.id !== 'string' && typeof user.id !== 'number') {
    throw new TypeError('Formweave: authenticate must return null or a user with an id')
  }
  return { id: `${user.id}`, ...(typeof user.name === 'string' && { name: user.name }) }
}

/**
 * A new connection id. A client takes any op with its `src` and `seq` for the answer to its own, so
 * no other user may send under that `src`. It is a nonce followed by a hash of the nonce and the
 * user, which every process can check without a table or a secret.
 */
export function issueSrc(author: Author | undefined): string {
  return srcFor(randomBytes(9).toString('base64url'), author)
}

/** Whether `src` was issued to this user. A client may add a dot and a suffix of its own. */
export function ownsSrc(author: Author | undefined, src: string): boolean {
  return src.split('.', 1)[0] === srcFor(src.slice(0, 12), author)
}

function srcFor(nonce: string, author: Author | undefined): string {
  const hash = createHash('sha256').update(JSON.stringify([nonce, author?.id]))
  return nonce + hash.digest('base64url').slice(0, 16)
}
