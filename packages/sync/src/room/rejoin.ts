// What one room hands on to the next. A component that is mounted twice leaves a room and joins it
// again at once, and must neither lose its unsent edits nor send them twice.
import type { Form } from '@formweave/core'
import type { RoomBridge } from '@formweave/ot/internal'
import { Replica, UNSEEN } from '../replica/replica.ts'
import type { RoomOptions } from './room.ts'

/** A form in a room. `key` names the document and the scope. */
export interface Membership {
  readonly form: Form
  readonly key: string
  readonly options: RoomOptions
}

interface ClosedRoom extends Membership {
  /** The form's, at the moment of closing. */
  readonly values: unknown
  readonly initialValues: unknown
  /** `undefined` if the document was deleted. */
  readonly replica: Replica | undefined
  /** Stops it sending at once. Resolves when it has let go of its record. */
  finish(): Promise<void>
}

/** The closed rooms that may still be sending their last edits or writing their records. */
const finishing = new Set<ClosedRoom>()
const lastRooms = new WeakMap<Form, ClosedRoom>()

/** Notes that a room has closed, and will be `done` some time later. */
export function handOver(room: ClosedRoom, done: Promise<void>): void {
  lastRooms.set(room.form, room)
  finishing.add(room)
  void done.then(() => finishing.delete(room))
}

/** What a new room takes over from those before it. */
interface Handover {
  /** The form was last in this very document, so its values came from there. */
  readonly isReturn: boolean
  /** Where it left off there, unless that is to be read from storage. */
  readonly replica: Replica | undefined
  /** Resolves when the records of the earlier rooms are free. */
  readonly released: Promise<unknown>
}

/** Ends the rooms whose work a new one takes over. */
export function takeOver({ form, key, options }: Membership): Handover {
  const { storage, url } = options
  const predecessors = [...finishing].filter(
    (other) =>
      other.key === key && (other.form === form || (storage && other.options.storage === storage)),
  )
  const released = Promise.all(predecessors.map((room) => room.finish()))
  const last = lastRooms.get(form)
  lastRooms.delete(form)
  const replica = last?.key === key && `${last.options.url}` === `${url}` ? last.replica : undefined
  if (!replica) return { isReturn: false, replica, released }
  const isReturn = replica.version !== UNSEEN
  // Work that is in a storage is read from there, or it would be sent twice.
  const isOnlyInMemory = replica.hasWork ? !last!.options.storage : isReturn && !storage
  return { isReturn, replica: isOnlyInMemory ? replica : undefined, released }
}

/** The form's values without the edits made outside any room. What its last room left is no edit. */
function untouchedValues(form: Form): unknown {
  if (!form.isDirty) return form.values
  const last = lastRooms.get(form)
  return last?.initialValues === form.initialValues ? last!.values : form.initialValues
}

/**
 * The replica of a form that has not seen the document yet. Whatever was entered since the form was
 * made, or since it left its last room, counts as its first edit.
 */
export function firstReplica(form: Form, bridge: RoomBridge): Replica {
  const before = untouchedValues(form)
  if (before === form.values) return new Replica(UNSEEN, bridge.snapshot())
  const { document, op } = bridge.editsSince(before)
  const replica = new Replica(UNSEEN, document)
  if (op.length) replica.edit(op)
  return replica
}
