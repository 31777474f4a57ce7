import type { Form } from '@formweave/core'
import type { RoomBridge } from '@formweave/ot/internal'
import { toRoomError, type RoomError } from '../protocol.ts'

/**
 * What is wrong with a room that carries on, apart from its connection. An event tells of a trouble
 * once; this holds it for as long as it lasts, for a component to show.
 */
export class Troubles {
  /** The form holds a value that a document cannot. */
  unshareable: RoomError | undefined
  /** The document has another shape than the form, which therefore cannot edit it. */
  shape: RoomError | undefined
  /** The last write to the storage failed. */
  storage: RoomError | undefined
  /** An error with no end of its own. It stands until the user's next edit. */
  notice: RoomError | undefined

  get first(): RoomError | undefined {
    return this.shape ?? this.unshareable ?? this.storage ?? this.notice
  }

  /** Looks through all the form's values, so call it only when one is known to have been unshareable. */
  checkValues(form: Form, bridge: RoomBridge): void {
    const errors: Error[] = []
    bridge.encode(form.values, (error) => errors.push(error))
    if (errors.some(({ message }) => message === this.unshareable?.message)) return
    this.unshareable = errors[0] && toRoomError('FW_UNSHAREABLE', errors[0])
  }
}
