import { defer } from '../promises.ts'
import type { Loss } from '../replica/losses.ts'
import type { Replica } from '../replica/replica.ts'
import { Session, type Address } from '../session/session.ts'
import { Journal } from './journal.ts'
import type { Shelf, Stored } from './shelf.ts'

/** What becomes of the work that closed tabs have left behind. */
export interface Heir {
  /** Takes over the conflicts, and resolves true once they are safe. */
  inherit(losses: readonly Loss[]): Promise<boolean>
  onError(error: unknown): void
}

const ignore = (): void => {}

/** Runs a session with no form until its outbox is empty or it can do no more. Returns its replica. */
async function drain(
  replica: Replica,
  journal: Journal,
  address: Address,
  signal: AbortSignal,
): Promise<Replica> {
  const { promise: finished, resolve: finish } = defer()
  const check = (): void => {
    if (session.phase === 'offline' || !session.replica.outbox.edits.length) finish()
  }
  let isDeleted = false
  const session = new Session(address, replica, {
    onFirstSight: ignore,
    onConfirmed: ignore,
    onAccess: ignore,
    onIdle: ignore,
    onMessage: ignore,
    onError: ignore,
    onEnd: ({ code }) => (isDeleted = code === 'FW_DELETED'),
    onVisible: check,
    onPhase: check,
  })
  session.follower.journal = journal
  signal.addEventListener('abort', finish)
  session.start()
  await finished
  signal.removeEventListener('abort', finish)
  session.stop()
  if (!isDeleted) return session.replica

  // The edits were made to an earlier document of this name.
  const remains = session.replica.withoutWork()
  remains.losses.add({ path: [], lost: session.replica.view(), reason: 'rewritten' })
  return remains
}

/** Sends what a closed tab left unsent, as that tab would have. Its record goes once it is empty. */
async function deliver(
  { replica, claim }: Required<Stored>,
  address: Address,
  heir: Heir,
  signal: AbortSignal,
): Promise<void> {
  const journal = new Journal(claim, replica, heir.onError)
  const isDue = replica.outbox.edits.length > 0 && !signal.aborted
  const { outbox, losses } = isDue ? await drain(replica, journal, address, signal) : replica
  await journal.close(!outbox.edits.length && !signal.aborted && (await heir.inherit(losses.list)))
}

/** Delivers the records that no tab owns, until they are done, the link fails or `signal` aborts. */
export async function deliverOrphans(
  shelf: Shelf,
  address: Address,
  heir: Heir,
  signal: AbortSignal,
): Promise<void> {
  const orphans = await shelf.claimOrphans()
  await Promise.all(orphans.map((orphan) => deliver(orphan, address, heir, signal)))
}
