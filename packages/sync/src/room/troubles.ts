import { toRoomError, type RoomError } from '../protocol.ts'

/** A trouble with the server that ends sooner than this is a passing one, such as a token's renewal. */
const LASTING_MS = 10_000

export interface TroubleOptions {
  /** The errors for the values in the form that a document cannot hold. It reads all of them. */
  findUnshareable(): readonly Error[]
  onChange(): void
  onError(error: RoomError): void
}

/**
 * What keeps the values of an open room from the server. An event tells of every error once; this
 * holds those that do not pass by themselves, since a component may show one in place of its form.
 */
export class Troubles {
  /** The form holds a value that a document cannot. */
  value: RoomError | undefined
  readonly #options: TroubleOptions
  #shape: RoomError | undefined
  #server: RoomError | undefined
  /** `value` may yet turn out to be only a warning, about something that the form no longer holds. */
  #isUnchecked = false
  #isLasting = false
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(options: TroubleOptions) {
    this.#options = options
  }

  /** The one that matters most. */
  get first(): RoomError | undefined {
    return (
      this.#shape ??
      (this.#isUnchecked ? undefined : this.value) ??
      (this.#isLasting ? this.#server : undefined)
    )
  }

  /** Takes why the form cannot edit a document of its shape, or `undefined` when it can. */
  followShape(error: RoomError | undefined): void {
    if (error?.message === this.#shape?.message) return
    this.#shape = error
    if (!error) return
    this.#options.onChange()
    this.#options.onError(error)
  }

  /** Takes what is wrong between the room and its server, or `undefined` when nothing is. */
  followServer(error: RoomError | undefined): void {
    if (!error) {
      clearTimeout(this.#timer)
      this.#isLasting = false
    } else if (!this.#server) {
      this.#timer = setTimeout(() => {
        this.#isLasting = true
        this.#options.onChange()
      }, LASTING_MS)
    }
    this.#server = error
  }

  /** The bridge has left something out. The room is not `'synced'` from this moment on. */
  refuseValue(cause: Error): void {
    const error = toRoomError('FW_UNSHAREABLE', cause)
    this.#isUnchecked ||= !this.value
    this.value ??= error
    // Later, so that a value the form starts with is reported to a listener added after joining.
    queueMicrotask(() => {
      this.checkValues()
      this.#options.onError(error)
    })
  }

  /** Call after each commit. It costs nothing unless a value has been refused. */
  checkValues(): void {
    const { value } = this
    if (!value) return
    this.#isUnchecked = false
    const errors = this.#options.findUnshareable()
    if (!errors.some(({ message }) => message === value.message)) {
      this.value = errors[0] && toRoomError('FW_UNSHAREABLE', errors[0])
    }
    this.#options.onChange()
  }
}
