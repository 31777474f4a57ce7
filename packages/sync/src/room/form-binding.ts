import type { Cause, Form } from '@formweave/core'
import { guardShared } from '@formweave/core/internal'
import { applyOp, invertOp, transformOps, type Op } from '@formweave/ot'
import type { RoomBridge } from '@formweave/ot/internal'
import type { Shape } from '../client/shape.ts'
import { UNSEEN, type Replica } from '../replica/replica.ts'

/**
 * Keeps a form showing its replica, and decides which of the form's commits are edits. As a rule the
 * form holds the replica's view. While the document is older than the form, it holds that upgraded.
 */
export class FormBinding {
  readonly dispose: () => void
  readonly #form: Form
  readonly #bridge: RoomBridge
  readonly #replica: Replica
  readonly #shape: Shape
  /** The version of the shape that the document had when the form was last loaded. */
  #loadedVersion: number
  /** The initial values that it got then. A `reset` that keeps them brings no record. */
  #loadedValues: unknown

  constructor(form: Form, bridge: RoomBridge, replica: Replica, shape: Shape) {
    this.#form = form
    this.#bridge = bridge
    this.#replica = replica
    this.#shape = shape
    this.#loadedVersion = shape.versionOf(replica.document)
    this.dispose = guardShared(
      form,
      (path) => replica.version !== UNSEEN && !!bridge.toDocumentPath(path),
    )
  }

  /** Gives the form the whole document, as its values and initial values. */
  load(): void {
    const replica = this.#replica
    this.#loadedVersion = this.#shape.versionOf(replica.document)
    if (this.#shape.isOlder(replica.document))
      this.#bridge.load(this.#shape.upgrade(replica.view()))
    else this.#bridge.load(replica.document, replica.outbox.steps())
    this.#loadedValues = this.#form.initialValues
  }

  /** Follows a change of the view. A migration is a load: what it brings is nobody's edit. */
  follow(op: Op, apply: (op: Op) => void): void {
    const { document } = this.#replica
    const isMigrated = this.#shape.versionOf(document) !== this.#loadedVersion
    if (isMigrated || (op.length && this.#shape.isOlder(document))) this.load()
    else if (op.length) apply(op)
  }

  /**
   * The op to send for a commit of the form, or `undefined` if that is no edit: a `reset` or `rebase`
   * before the room is ready is the app loading its record, and the document counts for more.
   */
  toEdit(op: Op, cause: Cause, isReady: boolean): Op | undefined {
    const replica = this.#replica
    const isLoad =
      !isReady &&
      (cause === 'reset' || cause === 'rebase') &&
      this.#form.initialValues !== this.#loadedValues
    if (this.#shape.needsMigrate(replica.document)) this.load()
    else if (isLoad && replica.version === UNSEEN) this.#startFrom(op)
    else if (isLoad) this.load()
    else if (!this.#shape.isOlder(replica.document)) return op
    else return [...this.#shape.fillsFor(replica.view(), op), ...op]
    return undefined
  }

  /** Takes `load` into what a missing document is created from, underneath the user's edits. */
  #startFrom(load: Op): void {
    const [, undo] = transformOps(load, invertOp(this.#replica.outbox.steps()))
    const current = this.#shape.mark(this.#bridge.snapshot())
    const { document, op } = applyOp(current, this.#form.isDirty ? undo : [])
    this.#replica.restart(document, invertOp(op))
    this.#loadedVersion = this.#shape.versionOf(document)
  }
}
