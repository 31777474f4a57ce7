import { toRoomError, type RoomError } from '../protocol.ts'

/**
 * - `shape`: the document has another shape than the form, which therefore cannot edit it.
 * - `value`: the form holds a value that a document cannot.
 * - `storage`: the last write to the storage failed.
 * - `notice`: an error with no end of its own, which stands until the user's next edit.
 */
type Kind = 'shape' | 'value' | 'storage' | 'notice'

export interface TroubleOptions {
  /** The errors for the values in the form that a document cannot hold. It reads all of them. */
  findUnshareable(): readonly Error[]
  onChange(): void
  onError(error: RoomError): void
}

/**
 * What is wrong with a room that carries on, apart from its connection. An event tells of a trouble
 * once; this holds it for as long as it lasts, for a component to show.
 */
export class Troubles {
  readonly #options: TroubleOptions
  readonly #open: Partial<Record<Kind, RoomError>> = {}

  constructor(options: TroubleOptions) {
    this.#options = options
  }

  /** The one that matters most. */
  get first(): RoomError | undefined {
    const { shape, value, storage, notice } = this.#open
    return shape ?? value ?? storage ?? notice
  }

  get(kind: Kind): RoomError | undefined {
    return this.#open[kind]
  }

  report(kind: Kind, error: RoomError): void {
    this.#open[kind] = error
    this.#options.onChange()
    this.#options.onError(error)
  }

  /** Tells nobody, so that the caller can show this together with its other changes. */
  clear(kind: Kind): void {
    this.#open[kind] = undefined
  }

  /** The bridge has left something out. The room is not `'synced'` from this moment on. */
  refuseValue(cause: Error): void {
    const error = toRoomError('FW_UNSHAREABLE', cause)
    this.#open.value ??= error
    // Later, so that a value the form starts with is reported to a listener added after joining.
    queueMicrotask(() => {
      this.checkValues()
      if (this.#open.value) this.#options.onError(error)
      else this.report('notice', error)
    })
  }

  /** Call after each commit. It costs nothing unless a value has been refused. */
  checkValues(): void {
    const { value } = this.#open
    if (!value) return
    const errors = this.#options.findUnshareable()
    if (!errors.some(({ message }) => message === value.message)) {
      this.#open.value = errors[0] && toRoomError('FW_UNSHAREABLE', errors[0])
    }
    this.#options.onChange()
  }
}
