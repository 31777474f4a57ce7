import { createForm, type Form } from '@formweave/core'
import { createBridge, type Bridge } from '@formweave/ot'
import { diff } from '@formweave/ot/internal'
import { Replica, UNSEEN } from '../replica/replica.ts'
import type { RoomOptions } from '../room-types.ts'

// What one room hands on to the next. A component that is mounted twice leaves and joins at once.

/** A form in a room. `key` names the document and the scope. */
export interface Seat {
  readonly form: Form
  readonly key: string
  readonly options: RoomOptions
}

/** A room that has been left, but may still be sending its last edits or writing its record. */
interface Leaver extends Seat {
  /** Stops it sending at once. Resolves when it has let go of its record. */
  finish(): Promise<void>
}

/** How a form was left. It has no replica if the document was deleted. */
interface Parting extends Seat {
  readonly values: unknown
  readonly initialValues: unknown
  readonly replica: (() => Replica) | undefined
}

const leavers = new Set<Leaver>()
const partings = new WeakMap<Form, Parting>()

/** Notes that a form is leaving its room, which will be `done` some time later. */
export function part(leaver: Leaver, done: Promise<void>, replica?: () => Replica): void {
  const { form, key, options } = leaver
  const { values, initialValues } = form
  partings.set(form, { form, key, options, values, initialValues, replica })
  leavers.add(leaver)
  void done.then(() => leavers.delete(leaver))
}

/** What a new room takes over from those before it. */
export interface Handover {
  /** The form was last in this very document, so its values came from there. */
  readonly isReturn: boolean
  /** Where it left off there, unless that is to be read from storage. */
  readonly replica: Replica | undefined
  /** Resolves when the records of the earlier rooms are free. */
  readonly relieved: Promise<unknown>
}

/** Ends the rooms whose work a new one takes over. */
export function relieve({ form, key, options }: Seat): Handover {
  const { storage, url } = options
  const predecessors = [...leavers].filter(
    (other) =>
      other.key === key && (other.form === form || (storage && other.options.storage === storage)),
  )
  const relieved = Promise.all(predecessors.map((leaver) => leaver.finish()))
  const parting = partings.get(form)
  partings.delete(form)
  const isSameDocument = parting?.key === key && `${parting.options.url}` === `${url}`
  const replica = isSameDocument ? parting.replica?.() : undefined
  if (!replica) return { isReturn: false, replica, relieved }
  const isReturn = replica.version !== UNSEEN
  const isHeldHere = replica.hasWork ? !parting!.options.storage : isReturn && !storage
  return { isReturn, replica: isHeldHere ? replica : undefined, relieved }
}

/** The values before the edits that no room has been told of. What a room brought in is no edit. */
function untouchedValues(form: Form): unknown {
  if (!form.isDirty) return form.values
  const parting = partings.get(form)
  return parting?.initialValues === form.initialValues ? parting!.values : form.initialValues
}

/**
 * The replica of a form that has not seen the document yet. Whatever was entered since the form was
 * made, or since it left its last room, counts as its first edit.
 */
export function firstReplica(form: Form, bridge: Bridge, { scope, local }: RoomOptions): Replica {
  const current = bridge.snapshot()
  const before = untouchedValues(form)
  if (before === form.values) return new Replica(UNSEEN, current)

  const scratch = createForm({ initialValues: before as object })
  const document = createBridge(scratch, { scope, local, send() {}, onError() {} }).snapshot()
  const replica = new Replica(UNSEEN, document)
  // Nothing says whether a string was typed or chosen, and only typing may be merged.
  const op = diff(document, current, [], 'replace')
  if (op.length) replica.edit(op)
  return replica
}
