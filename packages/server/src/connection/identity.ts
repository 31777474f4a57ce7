import { createHash, randomBytes } from 'node:crypto'
import type { User } from '../options.ts'
import type { Author } from '../sharedb.ts'

/**
 * The one `src` that everybody uses, for ops that start a missing string, list or object. Of two
 * that race, the second counts as a repeat of the first, so neither wipes out what follows the other.
 */
export const SHARED_SRC = 'fw.start'

export function authorOf(user: User | null): Author | undefined {
  if (!user) return undefined
  if (typeof user.id !== 'string' && typeof user.id !== 'number') {
    throw new TypeError('Formweave: authenticate must return null or a user with an id')
  }
  return { id: `${user.id}`, ...(typeof user.name === 'string' && { name: user.name }) }
}

/**
 * A new connection id. A client takes any op with its own `src` and `seq` for its own, so nobody
 * else may use that `src`. It ends in a hash of its start and the user, which every process can
 * check without a table or a secret.
 */
export function issueSrc(author: Author | undefined): string {
  return sealed(randomBytes(9).toString('base64url'), author)
}

/** Whether `src` was issued to this user. A client may add a dot and a suffix of its own. */
export function ownsSrc(author: Author | undefined, src: string): boolean {
  return src.split('.', 1)[0] === sealed(src.slice(0, 12), author)
}

function sealed(nonce: string, author: Author | undefined): string {
  const hash = createHash('sha256').update(JSON.stringify([nonce, author?.id]))
  return nonce + hash.digest('base64url').slice(0, 16)
}
