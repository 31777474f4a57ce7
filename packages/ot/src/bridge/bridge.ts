import { formatPath, parsePath } from '@formweave/core'
import type { Cause, CommitEvent, Form, Path, Segment } from '@formweave/core'
import { clone, decodeKey, isContainer, pathError, startsWith } from '@formweave/core/internal'
import { writeAs } from '@formweave/core/internal'
import { encode, fromDocument, type Refuse } from '../document.ts'
import { applyOp } from '../json0/apply.ts'
import { invertOp, reroot, type Component, type Json, type Op } from '../json0/op.ts'
import { applyToForm, encodeChange, encodePath, isLocal, keepLocal } from './changes.ts'
import { fillGap, findScope, narrow, nest, parseScope } from './scope.ts'

/** The options of {@link createBridge}. */
export interface BridgeOptions {
  /** Gets one op for each commit that changes the document, except those that came from it. */
  send(op: Op): void
  /** Where the form's values stand in the document, so that several forms can share one. */
  readonly scope?: Path
  /** Paths of the form, with `*` for any index or key, whose values never leave this device. */
  readonly local?: readonly Path[]
  /** Gets the error for a value that a document cannot hold. Omitted: the form reports it. */
  onError?(error: Error): void
}

/** Keeps a form and a json0 document in step. Its methods need no `this`. */
export interface Bridge {
  /**
   * Applies a remote op, already transformed, as one commit. It is never echoed. An op that does
   * not fit throws and changes nothing.
   */
  receive(op: Op): void
  /**
   * Adopts a document as the form's values and initial values. `unconfirmed` is an op of this
   * user's that the values keep on top of it. A document that lacks the scope leaves the form as it
   * is, and gets the scope with the next edit.
   */
  load(snapshot: unknown, unconfirmed?: Op): void
  /** The form as a document of its own: its shared values, at its scope. */
  snapshot(): Json
  /** A field's path in the document; `undefined` if it is local, or the scope's row is gone. */
  toDocumentPath(path: Path): readonly Segment[] | undefined
  /** The field at a path of the document; `undefined` if that is outside the scope. */
  toFormPath(path: readonly Segment[]): string | undefined
  /** Stops sending and receiving. The form keeps its values. */
  dispose(): void
}

/** The options of {@link createRoomBridge}. */
interface RoomBridgeOptions extends Omit<BridgeOptions, 'send'> {
  /** Also gets the cause of the commit that the op stands for. */
  send(op: Op, cause: Cause): void
}

/** A bridge with what only a room needs of it. */
export interface RoomBridge extends Bridge {
  /** As `receive`, for an op that takes back edits of this user's that were refused. */
  rollBack(op: Op): void
  /** The values that a part of a document stands for, with the form's `valueTypes`. */
  decode(part: unknown): unknown
}

/**
 * Translates a form's commits into json0 ops and back, over any transport.
 *
 * @example
 * ```ts
 * const bridge = createBridge(form, { send: (op) => client.submit(op) })
 * client.onRemoteOp(bridge.receive)
 * ```
 */
export function createBridge<Values>(target: Form<Values>, options: BridgeOptions): Bridge {
  // `send` may be a method that would take a second argument for something else.
  return createRoomBridge(target as Form, { ...options, send: (op) => options.send(op) })
}

export function createRoomBridge(form: Form, options: RoomBridgeOptions): RoomBridge {
  const local = (options.local ?? []).map(parsePath)
  const initialScope = parseScope(options.scope ?? '')
  let scope = initialScope
  let isDisposed = false

  /** Reports refused values only after `work`, so that a throw cannot leave an edit half sent. */
  function refusing(work: (refuse: Refuse) => void): void {
    const errors: Error[] = []
    work((error) => errors.push(error))
    for (const error of errors) {
      if (!options.onError) throw error
      options.onError(error)
    }
  }

  /** The scope's part of the document, as every op so far has left it. */
  let shared: Json = null
  refusing((refuse) => (shared = encode(form.values, [], local, refuse) ?? {}))

  const decode = (part: Json, current: unknown): unknown =>
    keepLocal(fromDocument(part), current, [], local)

  function sendCommit({ changes, origin, cause }: CommitEvent): void {
    if (origin === 'remote') return
    refusing((refuse) => {
      const op: Component[] = []
      for (const change of changes) {
        const applied = applyOp(shared, encodeChange(change, shared, local, refuse))
        shared = applied.document
        op.push(...applied.op)
      }
      const { path, gap } = scope
      if (!op.length) return
      if (!path)
        return refuse(pathError(initialScope.path!, 'the document has no row for the form'))
      scope = { path }
      if (gap) options.send([fillGap(path, gap, clone(shared))], cause)
      else options.send(path.length ? reroot(op, 0, path) : op, cause)
    })
  }

  function receive(op: Op, cause: Cause): void {
    if (isDisposed) return
    const [nextScope, inside] = narrow(scope, op)
    const applied = applyOp(shared, inside)
    shared = applied.document
    const write = (): void => {
      try {
        for (const step of applied.op) applyToForm(form, step, local)
      } catch {
        // The form cannot follow step by step where it holds a date or a refused value.
        form.set(decode(shared, form.values))
      }
    }
    const previousScope = scope
    scope = nextScope
    try {
      if (applied.op.length) writeAs(form, 'remote', cause, write)
    } catch (error) {
      // The op fits the document, but gives values that no form can hold.
      shared = applyOp(shared, invertOp(applied.op)).document
      scope = previousScope
      throw error
    }
  }

  function load(snapshot: unknown, unconfirmed: Op = []): void {
    if (isDisposed) return
    if (!isContainer(snapshot)) throw pathError([], 'a document must be an object or an array')
    const [confirmedScope, initial] = findScope(scope.path ?? initialScope.path!, snapshot as Json)
    const [nextScope, inside] = narrow(confirmedScope, unconfirmed)
    const previous = [scope, shared] as const
    const next = applyOp(clone(initial ?? shared), inside).document
    const write = (): void => {
      const values = decode(next, form.values)
      if (initial) form.rebase(decode(initial, form.initialValues))
      form.set(values)
    }
    ;[scope, shared] = [nextScope, next]
    try {
      if (initial || inside.length) writeAs(form, 'remote', 'load', write)
    } catch (error) {
      ;[scope, shared] = previous
      throw error
    }
  }

  const stop = form.on('commit', sendCommit)
  return {
    receive: (op) => receive(op, 'peer'),
    rollBack: (op) => receive(op, 'rollback'),
    decode: fromDocument,
    load,
    snapshot: () => nest(scope.path ?? initialScope.path!, clone(shared)),
    toDocumentPath(path) {
      const segments = parsePath(path)
      if (!scope.path || isLocal(segments, local)) return undefined
      return [...scope.path, ...encodePath(shared, segments)]
    },
    toFormPath(path) {
      const prefix = scope.path
      if (!prefix || !startsWith(path, prefix)) return undefined
      return formatPath(path.slice(prefix.length).map(decodeKey))
    },
    dispose() {
      isDisposed = true
      stop()
    },
  }
}
