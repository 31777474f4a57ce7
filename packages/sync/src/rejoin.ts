import { createForm, type Form } from '@formweave/core'
import { createBridge, type Bridge } from '@formweave/ot'
import { diff } from './diff.ts'
import { Replica, UNSEEN } from './replica.ts'
import type { RoomOptions } from './room-types.ts'
import type { RoomStorage } from './storage.ts'

// What one room hands on to the next. A component that is mounted twice leaves and joins at once.

/** A room that has been left, but is still sending its last edits or writing its record. */
export interface Leaver {
  readonly key: string
  readonly form: Form
  readonly storage: RoomStorage | undefined
  /** Stops it sending at once. Resolves when it has let go of its record. */
  finish(): Promise<void>
}

/** How a form was left: its values then, and with no storage to hold it, its unfinished work. */
export interface Parting {
  readonly key: string
  readonly values: unknown
  readonly replica?: () => Replica
}

export const leavers = new Set<Leaver>()
export const partings = new WeakMap<Form, Parting>()

/** Ends the leavers whose work a new room is about to take over. */
export async function relieve({ key, form, storage }: Omit<Leaver, 'finish'>): Promise<void> {
  const isPredecessor = (leaver: Leaver): boolean =>
    leaver.key === key && (leaver.form === form || (!!storage && leaver.storage === storage))
  await Promise.all([...leavers].filter(isPredecessor).map((leaver) => leaver.finish()))
}

/**
 * The replica of a form that has not seen the document yet. Whatever was entered since the form was
 * made, or since it left its last room, counts as its first edit.
 */
export function firstReplica(form: Form, bridge: Bridge, { scope, local }: RoomOptions): Replica {
  const current = bridge.snapshot()
  const before = partings.get(form)?.values ?? (form.isDirty ? form.initialValues : form.values)
  if (before === form.values) return new Replica(UNSEEN, current)

  const scratch = createForm({ initialValues: before as object })
  const document = createBridge(scratch, { scope, local, send() {}, onError() {} }).snapshot()
  const replica = new Replica(UNSEEN, document)
  // Nothing says whether a string was typed or chosen, and only typing may be merged.
  const op = diff(document, current, [], 'replace')
  if (op.length) replica.edit(op)
  return replica
}
