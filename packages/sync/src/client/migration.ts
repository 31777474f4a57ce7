// Bringing a document, and the edits that were made on it, up to a form's shape.
import { clone, SHAPE_KEY, valueAt, type Segments } from '@formweave/core/internal'
import { applyOp, type Component, type Json, type Op } from '@formweave/ot'
import { addedBy, diff, fieldOf, isStart, isTextStep, removedBy } from '@formweave/ot/internal'
import { replacement, WHOLE_TEXTS } from '@formweave/ot/internal'
import { asRefusal, byteLength, ENVELOPE_BYTES, RoomError } from '../protocol.ts'
import type { Message, Snapshot } from '../protocol.ts'
import { START } from '../replica/outbox.ts'
import { Replica } from '../replica/replica.ts'
import { within } from '../replica/rules.ts'
import { isReplacement } from '../replica/steps.ts'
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

/** The texts that the unsent edits have typed in, each with its path in `view`. */
function typedTexts({ outbox }: Replica, view: Json): Map<unknown, Segments> {
  const texts = new Map<unknown, Segments>()
  for (const edit of outbox.edits) {
    edit.op.forEach((step, i) => {
      if (!isTextStep(step)) return
      const { path } = outbox.locate({ path: fieldOf(step) }, edit, i + 1)
      texts.set(valueAt(view, path), path)
    })
  }
  return texts
}

/**
 * Turns the replacements in a translated `op` back into typing, where `migrate` has passed on one of
 * the `typed` texts as it is. Not if any of the old shape's `steps` may have replaced that text: a
 * splice would then mix two values.
 */
function retype(op: Op, typed: Map<unknown, Segments>, steps: Op, { rules }: Replica): Op {
  // By key and by value, as paths do not outlast a migration.
  const replaced = new Set<unknown>(
    steps
      .filter((step) => isReplacement(step) && !isStart(step))
      .flatMap((step) => [step.p.at(-1), addedBy(step)]),
  )
  return op.flatMap((step) => {
    const [before, after] = [removedBy(step), addedBy(step)]
    const isTyped = !replaced.has(after) && typed.get(after)?.every((key) => !replaced.has(key))
    return isTyped && typeof before === 'string' && after !== undefined
      ? diff(before, after, step.p, rules)
      : step
  })
}

/** Readies the edits of a replica that has not seen the document for being put on top of `document`. */
export function alignFirstEdits(replica: Replica, shape: Shape, document: Json): void {
  const isOlder = shape.needsMigrate(replica.document)
  if (!replica.outbox.edits.length || isOlder === shape.needsMigrate(document)) return
  const view = replica.view()
  const translated = isOlder ? shape.translate(replica.document, view) : undefined
  const op = retype(
    translated?.op ?? [],
    typedTexts(replica, view),
    replica.outbox.steps(),
    replica,
  )
  replica.restart(translated?.document ?? replica.document, op)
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
  const { outbox, version } = replica
  const oldShape = shape.versionOf(replica.document)
  const view = replica.view()
  const typed = typedTexts(replica, view)
  const steps: Component[] = [...outbox.steps()]
  const sent = isCommitted ? outbox.flight!.count : 0
  const hasUnsent = outbox.edits.length > sent
  const confirmed = applyOp(clone(replica.document), outbox.steps(sent)).document
  const translated = hasUnsent && shape.translate(confirmed, view)
  replica.keepEdits(sent)
  if (!isCommitted) replica.cancelFlight()
  const stop = replica.on('commit', ({ src, op }) => src === START.src || steps.push(...op))
  try {
    catchUp()
  } finally {
    stop()
  }
  replica.markShape(oldShape)
  if (!hasUnsent) return
  if (!translated) return setAside(replica, shape, view)

  const carrier = new Replica(version, translated.document)
  carrier.rules = replica.rules && within(replica.rules, [])
  carrier.edit(retype(translated.op, typed, steps, replica))
  carrier.jump(replica.version, replica.view())
  for (const { op } of carrier.outbox.edits) replica.edit(op)
  if (carrier.outbox.edits.some(({ seen }) => seen !== undefined)) outbox.markUnseen(version)
  replica.addLosses(carrier.losses.list)
}
