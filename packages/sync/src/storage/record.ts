import type { Json, Op } from '@formweave/ot'
import type { Committed } from '../protocol.ts'
import type { Loss } from '../replica/losses.ts'
import type { Edit, Flight } from '../replica/outbox.ts'
import { Replica } from '../replica/replica.ts'

// The stored queue, format 1: a checkpoint of a replica, then what has happened to it since.

const FORMAT = 1

interface Checkpoint {
  readonly format: number
  readonly version: number
  readonly document: Json
  readonly edits: readonly Omit<Edit, 'serial'>[]
  readonly flight?: Flight
  readonly losses: readonly Omit<Loss, 'id'>[]
}

export type Entry =
  { readonly edit: Op } | { readonly flight: Flight } | { readonly committed: Committed }

export function toCheckpoint({ version, document, outbox, losses }: Replica): string {
  return JSON.stringify({
    format: FORMAT,
    version,
    document,
    edits: outbox.edits.map(({ serial, ...edit }) => edit),
    flight: outbox.flight,
    losses: losses.list.map(({ id, ...loss }) => loss),
  } satisfies Checkpoint)
}

/** The replica that a record describes. Throws if the record is damaged or from a later release. */
export function fromRecord([first, ...rest]: readonly string[]): Replica {
  const { format, version, document, edits, flight, losses } = JSON.parse(first!) as Checkpoint
  if (format !== FORMAT) throw new Error(`Formweave: a stored queue has unknown format ${format}`)
  const replica = new Replica(version, document)
  replica.outbox.edits = edits.map((edit) => ({ ...edit, serial: 0 }))
  replica.outbox.flight = flight
  for (const loss of losses) replica.losses.add(loss)

  for (const text of rest) {
    const entry = JSON.parse(text) as Entry
    if ('edit' in entry) replica.edit(entry.edit)
    else if ('flight' in entry) replica.outbox.depart(entry.flight)
    else replica.receive(entry.committed)
  }
  // Throws now if the edits do not fit, while the record can still be left alone.
  replica.view()
  return replica
}
