// Bringing a document, and the edits that were made on it, up to a form's shape.
import { clone, SHAPE_KEY, valueAt } from '@formweave/core/internal'
import { applyOp, type Json, type Op } from '@formweave/ot'
import { diff, replacement, WHOLE_TEXTS } from '@formweave/ot/internal'
import { asRefusal, byteLength, ENVELOPE_BYTES, RoomError } from '../protocol.ts'
import type { Message, Snapshot } from '../protocol.ts'
import { START } from '../replica/outbox.ts'
import { Replica } from '../replica/replica.ts'
import { within } from '../replica/rules.ts'
import type { Session } from './session.ts'
import type { Shape } from './shape.ts'

// Everyone sends these two under the same op ids, so of any number that race the server applies one.
const MIGRATION = { src: START.src, seq: 2 }
const REPAIR = { src: START.src, seq: 3 }

/**
 * Migrates the server's document if it is older than the form. Resolves with the snapshot to go on
 * from, and with the server's refusal if it is still older.
 */
export async function migrateDocument(
  session: Session,
  snapshot: Snapshot,
): Promise<[Snapshot, RoomError?]> {
  const { shape } = session.address
  while (shape.isOlder(snapshot.data)) {
    const { v, data } = snapshot
    const op = shape.migration(data!)
    const outcome = await submit(session, { v, op, ...MIGRATION })
    const isRefused = outcome instanceof RoomError
    if (!isRefused && (outcome.v as number) > v) await repair(session, outcome.v as number)
    snapshot = (await session.request({ a: 'f' })).data as Snapshot
    // A refusal may be due to an op that came in between, and then it is worth another try.
    if (isRefused && snapshot.v === v) return [snapshot, outcome]
  }
  return [snapshot]
}

function submit(session: Session, fields: { op: Op; v: number }): Promise<Message | RoomError> {
  const { messageBytes } = session.address.transport
  if (byteLength(fields.op) + ENVELOPE_BYTES > messageBytes) {
    return Promise.resolve(new RoomError('FW_LIMIT', `It takes over ${messageBytes} bytes`))
  }
  return session.request({ a: 'op', ...fields }).catch(asRefusal)
}

/**
 * Mends a migration that landed at `version`, behind edits which it had not seen. The server has
 * merged those in as they were, in the old shape, or else has dropped them with their fields.
 */
async function repair(session: Session, version: number): Promise<void> {
  const { shape } = session.address
  const fetch = async (v: number): Promise<Json | undefined> =>
    ((await session.request({ a: 'nf', v }).catch(asRefusal)) as Partial<Snapshot>).data
  const [before, after] = [await fetch(version), await fetch(version + 1)]
  if (!before || !after || !shape.isOlder(before)) return
  const wanted = shape.upgrade(before)
  const mark = shape.versionOf(wanted)
  const steps = diff(after, wanted, [], WHOLE_TEXTS)
  if (!steps.length || shape.versionOf(after) !== mark) return
  const op = [...steps, replacement([...shape.scope, SHAPE_KEY], mark, mark)]
  await submit(session, { v: version + 1, op, ...REPAIR })
}

/** Keeps edits that cannot be carried to another shape as one conflict, with all the form's values. */
function setAside(replica: Replica, shape: Shape, view: Json): void {
  const lost = valueAt(shape.isOlder(view) ? shape.upgrade(view) : view, shape.scope) as Json
  const message = 'These values were entered under another shape of the form'
  replica.addLosses([{ path: shape.scope, lost, reason: 'rewritten', message }])
}

/** Readies the edits of a replica that has not seen the document for being put on top of `document`. */
export function alignFirstEdits(replica: Replica, shape: Shape, document: Json): void {
  const isOlder = shape.needsMigrate(replica.document)
  if (!replica.outbox.edits.length || isOlder === shape.needsMigrate(document)) return
  const view = replica.view()
  const translated = isOlder ? shape.translate(replica.document, view) : undefined
  replica.restart(translated?.document ?? replica.document, translated?.op ?? [])
  if (!translated) setAside(replica, shape, view)
}

/**
 * Runs `catchUp`, which takes `replica` past a migration, and has its edits go through `migrate` too.
 * Merely rebased, they would land in the old shape. `isCommitted` says so of the op in flight.
 */
export function carryEdits(
  replica: Replica,
  shape: Shape,
  isCommitted: boolean,
  catchUp: () => void,
): void {
  const { outbox } = replica
  const view = replica.view()
  const sent = isCommitted ? outbox.flight!.count : 0
  if (outbox.edits.length === sent) return catchUp()
  const confirmed = applyOp(clone(replica.document), outbox.steps(sent)).document
  const translated = shape.translate(confirmed, view)
  replica.keepEdits(sent)
  if (!isCommitted) replica.cancelFlight()
  catchUp()
  if (!translated) return setAside(replica, shape, view)

  const carrier = new Replica(0, translated.document)
  carrier.rules = replica.rules && within(replica.rules, [])
  carrier.edit(translated.op)
  carrier.jump(0, replica.view())
  for (const { op } of carrier.outbox.edits) replica.edit(op)
  replica.addLosses(carrier.losses.list)
}
