// What one room hands on to the next. A component that is mounted twice leaves a room and joins it
// again at once, and must neither lose its unsent edits nor send them twice.
import { parsePath, type Form } from '@formweave/core'
import { encodeKey, writeAs } from '@formweave/core/internal'
import type { RoomBridge } from '@formweave/ot/internal'
import type { Shape } from '../client/shape.ts'
import { Replica, UNSEEN } from '../replica/replica.ts'
import type { RoomOptions } from './room.ts'

/** A form in a room. `key` names the document and the scope. */
export interface Membership {
  readonly form: Form
  readonly key: string
  readonly options: RoomOptions
  /** The form's initial values from before any room replaced them. */
  readonly defaults: unknown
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
/** The forms that have been reset since their last room, and so hold that room's document again. */
const resetForms = new WeakSet<Form>()
const watchedForms = new WeakSet<Form>()

export const keyOf = ({ collection, id, scope = '' }: RoomOptions): string =>
  JSON.stringify([collection, id, parsePath(scope).map((key) => `${encodeKey(key)}`)])

export const isSameDocument = (a: RoomOptions, b: RoomOptions): boolean =>
  keyOf(a) === keyOf(b) && `${a.url}` === `${b.url}`

/** Gives the form these values and initial values, as no edit of anyone's. */
export function clearForm(form: Form, defaults: unknown): void {
  writeAs(form, 'remote', 'reset', () => form.reset(defaults))
}

/** Has the form's next room take over nothing that is only in memory: it is another user's. */
export function forgetLastRoom(form: Form): void {
  lastRooms.delete(form)
}

/** Whether the form has not been in a room since the one that held `replica`. */
export function isLastRoom(form: Form, replica: Replica): boolean {
  return lastRooms.get(form)?.replica === replica
}

/**
 * Readies the form for a room, and returns its defaults. A `reset()` after leaving goes back to the
 * last document, though what the app meant by it is a blank form, so for another one it gets that.
 */
export function prepareForm(form: Form, options: RoomOptions): unknown {
  const last = lastRooms.get(form)
  if (!last || last.initialValues !== form.initialValues) return form.initialValues
  if (resetForms.has(form) && !isSameDocument(last.options, options)) {
    writeAs(form, 'remote', 'reset', () => form.rebase(last.defaults))
  }
  return last.defaults
}

/** Notes that a room has closed, and will be `done` some time later. */
export function handOver(room: ClosedRoom, done: Promise<void>): void {
  const { form } = room
  lastRooms.set(form, room)
  resetForms.delete(form)
  if (!watchedForms.has(form)) form.on('reset', () => form.isDirty || resetForms.add(form))
  watchedForms.add(form)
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
  const { storage } = options
  const predecessors = [...finishing].filter(
    (other) =>
      other.key === key && (other.form === form || (storage && other.options.storage === storage)),
  )
  const released = Promise.all(predecessors.map((room) => room.finish()))
  const last = lastRooms.get(form)
  lastRooms.delete(form)
  const replica = last && isSameDocument(last.options, options) ? last.replica : undefined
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
export function firstReplica(form: Form, bridge: RoomBridge, shape: Shape): Replica {
  const before = untouchedValues(form)
  if (before === form.values) return new Replica(UNSEEN, shape.mark(bridge.snapshot()))
  const { document, op } = bridge.editsSince(before)
  const replica = new Replica(UNSEEN, shape.mark(document))
  if (op.length) replica.edit(op)
  return replica
}
