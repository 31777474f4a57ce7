import { Journal } from './journal.ts'
import type { Loss } from './losses.ts'
import { Session, type Address } from './session.ts'
import type { Shelf, Stored } from './shelf.ts'

/** What becomes of the work that closed tabs have left behind. */
export interface Heir {
  /** Takes over the conflicts, and resolves true once they are safe. */
  inherit(losses: readonly Loss[]): Promise<boolean>
  onError(error: unknown): void
}

const ignore = (): void => {}

/** Sends what a closed tab left unsent, as that tab would have. Its record goes once it is empty. */
async function deliver(
  { replica, claim }: Required<Stored>,
  address: Address,
  heir: Heir,
  signal: AbortSignal,
): Promise<void> {
  const journal = new Journal(claim, replica, heir.onError)
  let { outbox, losses } = replica
  if (outbox.edits.length && !signal.aborted) {
    let finish = ignore
    const check = (): void => {
      if (session.phase === 'offline' || !session.replica.outbox.edits.length) finish()
    }
    const session = new Session(address, replica, {
      onFirstSight: ignore,
      onConfirmed: ignore,
      onAccess: ignore,
      onIdle: ignore,
      onMessage: ignore,
      onError: ignore,
      onEnd: ignore,
      onVisible: check,
      onPhase: check,
    })
    session.follower.journal = journal
    await new Promise<void>((resolve) => {
      finish = resolve
      signal.addEventListener('abort', finish)
      session.start()
    })
    session.stop()
    ;({ outbox, losses } = session.replica)
  }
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
